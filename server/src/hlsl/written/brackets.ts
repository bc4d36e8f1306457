import { type Span, textOf } from '../../text/source';
import { makeToken, type Token } from '../token';
import { matchesInCode } from './comments';
import type { CodePiece, DirectiveLine } from './pieces';

const MAX_DEPTH = 256;
const BRACE = /[{}]/;

export const CLOSERS: ReadonlyMap<string, string> = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

/** Only the braces, which is many times quicker than lexing. */
export function bracesIn(span: Span): Token[] {
  const braces: Token[] = [];
  if (!BRACE.test(textOf(span))) return braces;
  for (const { 0: brace, index } of matchesInCode(span, BRACE))
    braces.push(makeToken('punctuator', brace, span.file, index, index + 1));
  return braces;
}

/**
 * Each opening bracket's partner, without preprocessing. Every branch of an `#if` starts from the brackets that
 * were open before it, so two function headers that share one body both end at its brace.
 */
export function matchBrackets(
  pieces: readonly (DirectiveLine | Pick<CodePiece, 'name' | 'tokens'>)[],
): Map<Token, Token> {
  const partners = new Map<Token, Token>();
  /** For each `#if`: the brackets open before it, then those open at the end of each finished branch. */
  const openAround = new Map<DirectiveLine, Token[][]>();
  /** For an opening bracket, those that earlier branches left open in its place. */
  const twins = new Map<Token, Token[]>();
  let open: Token[] = [];

  function followConditional({ role, opener }: DirectiveLine): void {
    if (!opener) return;
    if (role === 'opens') return void openAround.set(opener, [[...open]]);
    const states = openAround.get(opener)!;
    if (role === 'continues') {
      states.push(open);
      open = [...states[0]!];
      return;
    }
    openAround.delete(opener);
    for (const earlier of states.slice(1)) {
      for (const [depth, bracket] of open.entries()) {
        const twin = earlier[depth];
        if (twin !== bracket && twin?.text === bracket.text)
          twins.set(bracket, [...(twins.get(bracket) ?? []), twin]);
      }
    }
  }

  function follow(token: Token): void {
    if (CLOSERS.has(token.text)) {
      if (open.length < MAX_DEPTH) open.push(token);
      return;
    }
    // A brace also ends the parentheses that were left open inside it.
    const depth = token.text === '}' ? open.findLastIndex(({ text }) => text === '{') : open.length - 1;
    const opener = open[depth];
    if (!opener || CLOSERS.get(opener.text) !== token.text) return;
    for (const each of [opener, ...(twins.get(opener) ?? [])]) partners.set(each, token);
    open.length = depth;
  }

  for (const piece of pieces) {
    if (piece.name !== undefined) followConditional(piece);
    else for (const token of piece.tokens) if (token.kind === 'punctuator') follow(token);
  }
  return partners;
}
