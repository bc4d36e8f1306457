import type { SourceFile, Span } from '../text/source';

export type TokenKind = 'identifier' | 'number' | 'string' | 'punctuator' | 'invalid' | 'end';

/**
 * As a `Span`, a token is where its text was written, which may be inside a `#define`. The tokens of a declaration
 * that outlives an edit move to the new text, so a cache that outlives one keeps tokens, never spans made from them.
 */
export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  readonly startsLine: boolean;
  readonly spaceBefore: boolean;
  /** The use whose macro body gave this token. A macro's arguments keep their own tokens. */
  readonly expansion: MacroUse | undefined;
}

export interface Macro {
  readonly kind: 'macro';
  readonly name: string;
  /** The name in the `#define`. Predefined macros live in a `generated` file. */
  readonly token: Token;
  /** Undefined for an object-like macro. A variadic one ends with `__VA_ARGS__`. */
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly Token[];
  /** The whole directive. */
  readonly span: Span;
}

export interface MacroUse {
  readonly macro: Macro;
  readonly name: Token;
  /** The closing parenthesis, or the name again. */
  readonly last: Token;
  /** As written, not expanded. */
  readonly arguments: readonly (readonly Token[])[];
}

/** Where the token entered the program: itself, or the outermost macro use that gave it. */
export function siteOf(token: Token): Span {
  let use = token.expansion;
  if (!use) return token;
  while (use.name.expansion) use = use.name.expansion;
  const { name, last } = use;
  const end = last.file === name.file && !last.expansion ? Math.max(last.end, name.end) : name.end;
  return { file: name.file, start: name.start, end };
}

/** The written text that a run of tokens came from. */
export function siteOfRange(first: Token, last: Token): Span {
  const from = siteOf(first);
  const to = siteOf(last);
  if (from.file !== to.file) return { file: from.file, start: from.start, end: from.end };
  return { file: from.file, start: Math.min(from.start, to.start), end: Math.max(from.end, to.end) };
}

/** Whether the token, or a macro use that gave it, is written in such a file. */
export function comesFrom(token: Token, isWanted: (file: SourceFile) => boolean): boolean {
  return isWanted(token.file) || (token.expansion !== undefined && comesFrom(token.expansion.name, isWanted));
}

export function copyToken({
  kind,
  text,
  file,
  start,
  end,
  startsLine,
  spaceBefore,
  expansion,
}: Token): Token {
  return makeToken(kind, text, file, start, end, startsLine, spaceBefore, expansion);
}

/** A token that the parser makes up in the place of another, and that follows that one when it moves. */
export class StandInToken implements Token {
  constructor(
    readonly kind: TokenKind,
    readonly text: string,
    private readonly original: Token,
    readonly startsLine = original.startsLine,
    readonly spaceBefore = original.spaceBefore,
  ) {}

  get file() {
    return this.original.file;
  }

  get start() {
    return this.original.start;
  }

  get end() {
    return this.original.end;
  }

  get expansion() {
    return this.original.expansion;
  }
}

/** Tokens as one line of text. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaceBefore ? ' ' : '') + token.text).join('');
}

/** Every token is made here, so that they all share one shape in the JavaScript engine. */
export function makeToken(
  kind: TokenKind,
  text: string,
  file: SourceFile,
  start: number,
  end: number,
  startsLine = false,
  spaceBefore = false,
  expansion?: MacroUse,
): Token {
  return { kind, text, file, start, end, startsLine, spaceBefore, expansion };
}
