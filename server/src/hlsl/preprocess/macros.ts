import { LRUCache } from 'lru-cache';
import { SourceFile } from '../../text/source';
import { parameterListOf } from '../written/pieces';
import { scanDirectives } from '../written/view';
import type { Directive } from '../program';
import type { Macro } from '../token';

const definitions = new WeakMap<Directive, Macro>();
const predefined = new LRUCache<string, Macro>({ max: 4096 });

/** The macro of a `#define`, always the same object; or why there is none. */
export function macroOf(directive: Directive): Macro | string {
  const macro = definitions.get(directive) ?? readDefinition(directive);
  if (typeof macro !== 'string') definitions.set(directive, macro);
  return macro;
}

export function predefinedMacro(name: string, value: string): Macro | undefined {
  const text = `#define ${name} ${value}`;
  let macro: Macro | string | undefined = predefined.get(text);
  if (macro) return macro;
  macro = readDefinition(
    scanDirectives(new SourceFile('sconce-generated:/predefined', text, 'generated').span())[0]!,
  );
  if (typeof macro === 'string') return undefined;
  predefined.set(text, macro);
  return macro;
}

export function sameDefinition(a: Macro, b: Macro): boolean {
  return (
    a.parameters?.join() === b.parameters?.join() &&
    a.body.length === b.body.length &&
    a.body.every((token, index) => token.text === b.body[index]!.text)
  );
}

function readDefinition(directive: Directive): Macro | string {
  const { tokens, span } = directive;
  const [token] = tokens;
  if (token?.kind !== 'identifier') return "'#define' needs the name of the macro.";
  const name = token.text;
  const head = parameterListOf(directive);
  const body = tokens.slice(1 + head.length);
  if (head.length === 0) return { kind: 'macro', name, token, parameters: undefined, body, span };

  const list = head.slice(1, -1);
  const fits = list.every((each, index) =>
    index % 2 === 1 ? each.text === ',' : each.kind === 'identifier' || each.text === '...',
  );
  if (head.at(-1)!.text !== ')' || !fits)
    return `The parameters of '${name}' must be names between commas, closed by ')'.`;
  const parameters = list
    .filter((_, index) => index % 2 === 0)
    .map(({ text }) => text.replace('...', '__VA_ARGS__'));
  return { kind: 'macro', name, token, parameters, body, span };
}
