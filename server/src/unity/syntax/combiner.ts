/** `Combine texture * primary DOUBLE, one - texture alpha`. */
import type { SyntaxNode } from '../../shader/grammar';
import { closestChoice } from '../../text/spelling';
import { RULES } from '../rules';
import type { Combiner, CombineSource } from '../structure';
import { COMBINER_WORDS } from '../vocabulary/commands';
import type { Reading } from './reading';

const SOURCES = ['previous', 'primary', 'texture', 'constant'] as const;
const SUMS = { '+': 'add', '-': 'subtract', '+-': 'signed-add' } as const;

class Fault extends Error {}

export interface Combiners {
  readonly color?: Combiner;
  readonly alpha?: Combiner;
  readonly rest: readonly SyntaxNode[];
}

export function readCombiners(reading: Reading, command: SyntaxNode): Combiners {
  const tokens = command.children.flatMap((node) => (node.type === 'tuple' ? node.children : node));
  let at = 1;

  const accept = (word: string) => {
    const matches = at < tokens.length && reading.text(tokens[at]!).toLowerCase() === word;
    if (matches) at++;
    return matches;
  };

  const fail = (expected: string): never => {
    const found = tokens[at];
    const message = `Combine needs ${expected} here.`;
    const names = COMBINER_WORDS.map(({ name }) => name);
    if (found?.type === 'word')
      reading.reportMisspelt(
        RULES.badState,
        reading.named(found),
        message,
        closestChoice(reading.text(found), names),
      );
    else reading.report(RULES.badState, reading.span(found ?? tokens[at - 1]!), message);
    throw new Fault();
  };

  const source = (): CombineSource => {
    const inverted = accept('one') && (accept('-') || fail("'-'"));
    const name = SOURCES.find(accept) ?? fail('texture, primary, previous or constant');
    return { source: name, inverted, alpha: accept('alpha') };
  };

  const sum = () => {
    if (accept('+')) return SUMS[accept('-') ? '+-' : '+'];
    return accept('-') ? SUMS['-'] : undefined;
  };

  const formula = (): Omit<Combiner, 'scale'> => {
    const first = source();
    if (accept('lerp')) {
      if (!accept('(')) fail("'('");
      const amount = source();
      if (!accept(')')) fail("')'");
      return { operation: 'lerp', sources: [first, amount, source()] };
    }
    if (accept('dot3') || accept('dot3rgba')) return { operation: 'dot3', sources: [first, source()] };
    const factor = accept('*') ? source() : undefined;
    const operation = sum();
    if (!factor)
      return operation
        ? { operation, sources: [first, source()] }
        : { operation: 'replace', sources: [first] };
    if (!operation) return { operation: 'multiply', sources: [first, factor] };
    return { operation: `multiply-${operation}`, sources: [first, factor, source()] };
  };

  const combiner = (): Combiner => ({ ...formula(), scale: accept('double') ? 2 : accept('quad') ? 4 : 1 });

  try {
    return { color: combiner(), alpha: accept(',') ? combiner() : undefined, rest: tokens.slice(at) };
  } catch (error) {
    if (error instanceof Fault) return { rest: [] };
    throw error;
  }
}
