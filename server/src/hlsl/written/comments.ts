/** Searches of text that know comments and strings, for when lexing all of it would cost too much. */
import { type Span, textOf } from '../../text/source';
import { triviaEnd } from '../lexer';
import { applyChanges } from './rewriter';

export interface Comment extends Span {
  readonly kind: 'comment';
  readonly text: string;
}

/** Every language that Sconce reads has C's comments. They differ in what carries one over a line's end. */
export interface CommentSyntax {
  readonly opener: RegExp;
  /** True when a backslash at the end of a `//` comment carries it on to the next line. */
  readonly joinsLines: boolean;
}

const HLSL_COMMENTS: CommentSyntax = { opener: /\/[/*]/, joinsLines: true };
/** The comments of C# and of the engines' own files, which a backslash does not continue. */
export const PLAIN_COMMENTS: CommentSyntax = { ...HLSL_COMMENTS, joinsLines: false };
export const STRING = String.raw`"(?:[^"\\\r\n]|\\(?:\r\n|[^]))*"?`;
const NOTHING = /(?!)/;
const REST_OF_LINE = /[^\r\n]*/y;

function commentEnd(text: string, start: number, { joinsLines }: CommentSyntax): number {
  if (joinsLines || text[start + 1] === '*') {
    const end = triviaEnd(text, start);
    return end < 0 ? text.length : end;
  }
  REST_OF_LINE.lastIndex = start;
  return start + REST_OF_LINE.exec(text)![0].length;
}

const searches = new WeakMap<RegExp, { syntax: CommentSyntax; search: RegExp }>();

/** Kept for a pattern that is a constant, since a huge file is searched in tens of thousands of pieces. */
function searchFor(pattern: RegExp, syntax: CommentSyntax): RegExp {
  const known = searches.get(pattern);
  if (known?.syntax === syntax) return known.search;
  const search = new RegExp(`${STRING}|(${syntax.opener.source})|${pattern.source}`, `g${pattern.flags}`);
  searches.set(pattern, { syntax, search });
  return search;
}

/** The span's comments, and the matches of the pattern that start outside comments and strings. */
function* scan({ file, start, end }: Span, syntax: CommentSyntax, pattern: RegExp) {
  const text = file.text.slice(0, end);
  const search = searchFor(pattern, syntax);
  // Other scans use the same search between this one's steps.
  for (let at = start, match; (search.lastIndex = at), (match = search.exec(text));) {
    at = search.lastIndex;
    if (match[1] !== undefined) {
      at = commentEnd(text, match.index, syntax);
      yield {
        kind: 'comment',
        text: text.slice(match.index, at),
        file,
        start: match.index,
        end: at,
      } satisfies Comment;
    } else if (text[match.index] !== '"') yield match;
  }
}

/** A match's `index` is its offset in the file. Read the pattern's groups by name, since their numbers shift. */
export function* matchesInCode(
  span: Span,
  pattern: RegExp,
  syntax = HLSL_COMMENTS,
): Generator<RegExpExecArray> {
  for (const found of scan(span, syntax, pattern)) if (Array.isArray(found)) yield found;
}

/** A block comment that is not closed runs to the end of the span. */
export function commentsIn(span: Span, syntax = HLSL_COMMENTS): Comment[] {
  if (!syntax.opener.test(textOf(span))) return [];
  return [...scan(span, syntax, NOTHING)].filter((found) => 'kind' in found);
}

/** The tokens of a span, with the comments that stand between them put back. */
export function withComments<Part extends Span>(
  { file, start, end }: Span,
  parts: readonly Part[],
  syntax = HLSL_COMMENTS,
): (Part | Comment)[] {
  const all: (Part | Comment)[] = [];
  for (let index = 0; index <= parts.length; index++) {
    const part = parts[index];
    const gap = file.span(parts[index - 1]?.end ?? start, part?.start ?? end);
    if (gap.end - gap.start > 1) for (const comment of commentsIn(gap, syntax)) all.push(comment);
    if (part) all.push(part);
  }
  return all;
}

/** The span's text with a space for each comment. */
export function withoutComments({ file, start, end }: Span, syntax = HLSL_COMMENTS): string {
  const blanks = commentsIn(file.span(start, end), syntax).map((comment) => ({ ...comment, text: ' ' }));
  return applyChanges(file.text.slice(0, end), blanks).slice(start);
}

export function isUnclosed({ text }: Pick<Comment, 'text'>): boolean {
  return text.startsWith('/*') && !text.slice(2).endsWith('*/');
}

/** True when a cursor at the span's end is in a comment. The span must start outside comments and strings. */
export function endsInComment(span: Span, syntax = HLSL_COMMENTS): boolean {
  const last = commentsIn(span, syntax).at(-1);
  return last?.end === span.end && (!last.text.startsWith('/*') || isUnclosed(last));
}
