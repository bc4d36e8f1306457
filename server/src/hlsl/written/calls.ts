/** `Name( arguments )` in unexpanded tokens, finished or not. */
import type { Token } from '../token';

export type Argument = readonly Token[];

/** What a written call and a macro use have in common. */
export interface Invocation {
  readonly name: Token;
  readonly arguments: readonly Argument[];
}

export interface Call extends Invocation {
  readonly open: Token;
  readonly commas: readonly Token[];
  readonly close: Token | undefined;
  /** The offset of the closing parenthesis, or of whatever cut the call short. */
  readonly limit: number;
  /** The index of the first token after it. */
  readonly next: number;
}

/** Far above any real call. It bounds the work on text full of unclosed parentheses. */
const MAX_CALL_TOKENS = 1000;

export function endsStatement({ text, startsLine }: Token): boolean {
  return text === ';' || text === '{' || text === '}' || (text === '#' && startsLine);
}

export function readCall(tokens: readonly Token[], index: number): Call | undefined {
  const [name, open] = [tokens[index], tokens[index + 1]];
  if (name?.kind !== 'identifier' || open?.text !== '(') return undefined;
  const groups: Token[][] = [[]];
  const commas: Token[] = [];
  const finish = (close: Token | undefined, limit: number, next: number): Call => {
    const isEmpty = commas.length === 0 && groups[0]?.length === 0;
    return { name, open, commas, close, limit, next, arguments: isEmpty ? [] : groups };
  };
  for (let at = index + 2, depth = 0; ; at++) {
    const token = tokens[at];
    if (!token) return finish(undefined, open.file.text.length, at);
    if (endsStatement(token) || at - index > MAX_CALL_TOKENS) return finish(undefined, token.start, at);
    if (depth === 0 && token.text === ')') return finish(token, token.start, at + 1);
    if (depth === 0 && token.text === ',') {
      commas.push(token);
      groups.push([]);
      continue;
    }
    if (token.text === '(' || token.text === '[') depth++;
    if (depth > 0 && (token.text === ')' || token.text === ']')) depth--;
    groups.at(-1)?.push(token);
  }
}
