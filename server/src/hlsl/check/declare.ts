import { RULES } from '../rules';
import type { DeclaredSymbol } from '../symbols';
import { siteOf, type Token } from '../token';
import type { Node } from '../tree';
import { sameParameters } from './calls';
import type { Checker } from './context';

/** The fields that every symbol has. */
export function declaredAt(token: Token, { first, last }: Node = { first: token, last: token }) {
  return { name: token.text, token, first, last };
}

/** Enters a symbol into the current scope, reporting a clash. */
export function declare(checker: Checker, symbol: DeclaredSymbol): void {
  const { scope, globals } = checker;
  checker.refer(symbol.token, symbol, 'declaration');
  let earlier: readonly (DeclaredSymbol | undefined)[];
  if (scope?.kind === 'block') {
    earlier = [scope.names.get(symbol.name)];
    scope.names.set(symbol.name, symbol);
  } else if (scope?.kind === 'struct') {
    earlier = scope.members.filter((member) => member.name === symbol.name);
    scope.members.push(symbol);
  } else {
    const key = scope?.path ? `${scope.path}::${symbol.name}` : symbol.name;
    earlier = globals.lookup(key);
    if (givesWay(symbol) && earlier.some((other) => other && clashes(other, symbol))) return;
    globals.declare?.(key, symbol);
  }
  const clash = earlier.find((other) => other && !givesWay(other) && clashes(other, symbol));
  if (!clash) return;
  const related = () => [{ span: siteOf(clash.token), message: 'The first definition' }];
  const details = { related, subject: symbol.name, doubtful: scope?.kind !== 'block' };
  checker.error(RULES.redefinition, symbol.token, () => redefinitionMessage(clash, symbol), details);
}

function redefinitionMessage(earlier: DeclaredSymbol, later: DeclaredSymbol): string {
  const { file, start } = siteOf(earlier.token);
  const where = file === siteOf(later.token).file ? `on line ${file.lineAt(start) + 1}` : `in ${file.name}`;
  return `'${later.name}' is already defined ${where}.`;
}

function clashes(earlier: DeclaredSymbol, later: DeclaredSymbol): boolean {
  if (earlier.kind === 'function' && later.kind === 'function') {
    const isKnown = later.parameters.every(({ type }) => type.kind !== 'unknown');
    return (
      isKnown &&
      earlier.bodyTokens !== undefined &&
      later.bodyTokens !== undefined &&
      sameParameters(earlier, later)
    );
  }
  // Strings carry effect metadata, such as a render state, where the last one wins.
  if (earlier.kind === 'variable' && later.kind === 'variable') return later.type.kind !== 'string';
  return earlier.kind === 'struct' && later.kind === 'struct' && earlier.members.length > 0;
}

/**
 * A `.versioned.hlsl` file of ours holds names that only some versions of an engine or compiler declare.
 * Shaders for the others declare them themselves, and theirs count.
 */
export function givesWay(symbol: DeclaredSymbol): boolean {
  const { origin, uri } = siteOf(symbol.token).file;
  return (
    (origin === 'library' || origin === 'generated') &&
    (uri.endsWith('.versioned.hlsl') || isOlderForm(symbol))
  );
}

/** Our library marks with `[sconce_older]` a function that only older versions of an engine have. */
export function isOlderForm(symbol: DeclaredSymbol): boolean {
  return symbol.kind === 'function' && symbol.attributes.some(({ name }) => name.text === 'sconce_older');
}
