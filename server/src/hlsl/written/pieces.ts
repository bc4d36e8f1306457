/** A span cut into directives and the code between them, with its `#if`s linked into a tree. */
import { type Span, textOf } from '../../text/source';
import { lex, triviaEnd } from '../lexer';
import type { Directive } from '../program';
import type { Token } from '../token';
import { STRING } from './comments';

/** The code between two directives. It is lexed when first read, so inactive branches cost almost nothing. */
export class CodePiece {
  readonly name = undefined;
  private lexed: readonly Token[] | undefined;

  constructor(readonly span: Span) {}

  get tokens(): readonly Token[] {
    return (this.lexed ??= lex(this.span));
  }
}

type ConditionalRole = 'opens' | 'continues' | 'closes';

const CONDITIONAL_ROLES = new Map<string, ConditionalRole>([
  ...['if', 'ifdef', 'ifndef'].map((name) => [name, 'opens'] as const),
  ...['elif', 'elifdef', 'elifndef', 'else'].map((name) => [name, 'continues'] as const),
  ['endif', 'closes'],
]);

/** In the `#if` tree, a branch is the directive that starts it, and a whole conditional is its `#if`. */
export class DirectiveLine implements Directive {
  readonly name: string;
  /** What it does to a conditional. Undefined for other directives, such as `#define`. */
  readonly role: ConditionalRole | undefined;
  /** The `#if` of its conditional. Undefined for other directives, and for an `#else` or `#endif` without one. */
  readonly opener: DirectiveLine | undefined;
  /** The innermost branch that holds it, or that holds its whole conditional. */
  readonly enclosing: DirectiveLine | undefined;
  /** For a branch: the `#elif`, `#else` or `#endif` that ends it, unless that is missing. */
  next: DirectiveLine | undefined;
  private lexed: Pick<Directive, 'tokens' | 'span'> | undefined;

  /** `line` runs from the `#` to the line's end. `index` is its place among the pieces. */
  constructor(
    readonly line: Span,
    readonly index: number,
    openBranch: DirectiveLine | undefined,
  ) {
    PLAIN_NAME.lastIndex = line.start;
    this.name = PLAIN_NAME.exec(line.file.text)?.[1] ?? lex(line)[1]?.text ?? '';
    this.role = CONDITIONAL_ROLES.get(this.name);
    const ended = this.role === 'continues' || this.role === 'closes' ? openBranch : undefined;
    this.opener = this.role === 'opens' ? this : ended?.opener;
    this.enclosing = ended ? ended.enclosing : openBranch;
    if (ended) ended.next = this;
  }

  /** The innermost branch that holds the text after it. */
  get branchAfter(): DirectiveLine | undefined {
    return this.opener && this.role !== 'closes' ? this : this.enclosing;
  }

  /** The tokens after its name. */
  get tokens(): readonly Token[] {
    return this.read().tokens;
  }

  /** From the `#` to the last token. */
  get span(): Span {
    return this.read().span;
  }

  /** True for `#if`, `#elif`, `#undef` and their kin, in which a word is a macro's name whether or not it is defined. */
  get namesMacros(): boolean {
    return /^(if|elif|undef)/.test(this.name);
  }

  /** Whether a token of its line is the `#` or the name after it. */
  isHead({ start }: Token): boolean {
    return start < (this.tokens[0]?.start ?? Infinity);
  }

  /** For an include, the text between its quotes or angle brackets. */
  get includedPath(): Span | undefined {
    const first = this.name.startsWith('include') ? this.tokens[0] : undefined;
    const path = first && /^["<]([^">]+)[">]/.exec(textOf({ ...this.span, start: first.start }))?.[1];
    return first && path ? first.file.span(first.start + 1, first.start + 1 + path.length) : undefined;
  }

  private read(): Pick<Directive, 'tokens' | 'span'> {
    if (this.lexed) return this.lexed;
    const { file, start } = this.line;
    const tokens = lex(this.line);
    return (this.lexed = { tokens: tokens.slice(2), span: { file, start, end: tokens.at(-1)!.end } });
  }
}

/** The tokens from `(` to `)` after the name in a `#define`, or to the line's end if that is missing. Else none. */
export function parameterListOf({ name, tokens }: Directive): readonly Token[] {
  if (name !== 'define' || tokens[1]?.text !== '(' || tokens[1].spaceBefore) return [];
  const close = tokens.findIndex(({ text }) => text === ')');
  return tokens.slice(1, close < 0 ? undefined : close + 1);
}

export type Piece = DirectiveLine | CodePiece;

const PLAIN_NAME = /#[ \t]*([a-z_]+)\b/y;
/** What can hide or start a directive, and what can hide or end a directive's line. */
const IN_CODE = new RegExp(String.raw`${STRING}|\/[/*]|#`, 'g');
const IN_DIRECTIVE = new RegExp(String.raw`${STRING}|\/[/*]|[\\\r\n]`, 'g');
const SPACE = /[^\S\r\n]|\u200b/;

export function splitIntoPieces({ file, start, end }: Span): Piece[] {
  const text = file.text.slice(0, end);
  const pieces: Piece[] = [];
  let codeStart = start;
  let openBranch: DirectiveLine | undefined;
  /** The end of a comment that has nothing before it on its line. */
  let blankUntil = start;
  const startsLine = (offset: number) => {
    let at = offset;
    for (let code; at > blankUntil; at--) {
      code = text.charCodeAt(at - 1);
      if (code !== 32 && code !== 9 && !SPACE.test(text[at - 1]!))
        return (code === 10 || code === 13) && !isSpliced(text, at);
    }
    return true;
  };
  for (let at = start, match; (IN_CODE.lastIndex = at), (match = IN_CODE.exec(text));) {
    const { index } = match;
    at = IN_CODE.lastIndex;
    if (text[index] === '/') {
      at = triviaEnd(text, index);
      if (at < 0) break;
      if (match[0] === '/*' && startsLine(index)) blankUntil = at;
    } else if (text[index] === '#' && startsLine(index)) {
      at = directiveEnd(text, index);
      const directive = new DirectiveLine({ file, start: index, end: at }, pieces.length + 1, openBranch);
      pieces.push(new CodePiece({ file, start: codeStart, end: index }), directive);
      openBranch = directive.branchAfter;
      codeStart = at;
    }
  }
  pieces.push(new CodePiece({ file, start: codeStart, end }));
  return pieces;
}

function isSpliced(text: string, lineStart: number): boolean {
  return text.endsWith('\\', lineStart - (text.endsWith('\r\n', lineStart) ? 2 : 1));
}

function directiveEnd(text: string, start: number): number {
  for (let at = start, match; (IN_DIRECTIVE.lastIndex = at), (match = IN_DIRECTIVE.exec(text));) {
    const character = text[match.index];
    if (character === '\r' || character === '\n') return match.index;
    at = Math.max(IN_DIRECTIVE.lastIndex, character === '"' ? 0 : triviaEnd(text, match.index));
    if (match[0] === '/*' && at === match.index + 2) return match.index;
  }
  return text.length;
}
