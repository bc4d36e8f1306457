/** What the text around a cursor looks like, before preprocessing. It may be unfinished. */
import type { Token } from '../../hlsl/token';
import { endsStatement } from '../../hlsl/written/calls';
import { endsInComment } from '../../hlsl/written/comments';
import type { DirectiveLine } from '../../hlsl/written/pieces';
import { writtenView } from '../../hlsl/written/view';
import { countBefore } from '../../text/sorted';
import type { Span } from '../../text/source';

export function tokensOf(segment: Span): readonly Token[] {
  return writtenView(segment).tokens;
}

/** The last token that starts before the offset, or -1. */
export function indexBefore(tokens: readonly Token[], offset: number): number {
  return countBefore(tokens, offset, (token) => token.start) - 1;
}

/** The identifier that the cursor is in or beside, or -1. */
export function identifierIndexAt(tokens: readonly Token[], offset: number): number {
  const next = indexBefore(tokens, offset + 1);
  return (
    [next, next - 1].find((index) => tokens[index]?.kind === 'identifier' && offset <= tokens[index].end) ??
    -1
  );
}

export function isInCommentOrString(segment: Span, offset: number): boolean {
  const tokens = tokensOf(segment);
  const before = tokens[indexBefore(tokens, offset)];
  const isClosed = before?.kind === 'string';
  if (before?.text.startsWith('"') && (offset < before.end || (offset === before.end && !isClosed)))
    return true;
  // The lexer reads on after a `/*` that nothing closes yet.
  const unclosed = tokens.find(({ text }) => text === '/*');
  return (
    (unclosed !== undefined && unclosed.end <= offset) ||
    endsInComment(segment.file.span(before?.end ?? segment.start, offset))
  );
}

/** The preprocessor line that the token at that index is part of. */
export function directiveAround(segment: Span, index: number): DirectiveLine | undefined {
  const view = writtenView(segment);
  const token = view.tokens[index];
  return token && view.directiveAt(token.end);
}

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[' };
const isCloser = (text: string | undefined) => text === ')' || text === ']';
const NOT_CALLABLE = new Set(['if', 'for', 'while', 'switch', 'return', 'else', 'do', 'case']);

function openerOf(tokens: readonly Token[], closer: number): number {
  const close = tokens[closer]!.text;
  let depth = 0;
  for (let index = closer; index >= 0 && tokens[index]!.text !== ';'; index--) {
    const { text } = tokens[index]!;
    if (text === close) depth++;
    else if (text === OPENERS[close] && --depth === 0) return index;
  }
  return closer;
}

/** The chain such as `lights[i].color` or `f(x).y` that ends with the token. */
export function chainEndingAt(tokens: readonly Token[], last: number): Span | undefined {
  const end = tokens[last];
  if (!end) return undefined;
  let first = last;
  for (;;) {
    if (isCloser(tokens[first]!.text)) {
      first = openerOf(tokens, first);
      const before = tokens[first - 1];
      const isApplied =
        before?.kind === 'identifier'
          ? !NOT_CALLABLE.has(before.text)
          : tokens[first]!.text === '[' && isCloser(before?.text);
      if (!isApplied || tokens[first]!.startsLine) break;
      first--;
    } else if (first >= 2 && ['.', '::'].includes(tokens[first - 1]!.text)) first -= 2;
    else break;
  }
  return end.file.span(tokens[first]!.start, end.end);
}

export interface OpenCall {
  /** The index of the name before the parenthesis. */
  readonly callee: number;
  readonly argument: number;
}

/** The innermost call whose parenthesis is still open after the token. */
export function openCallAt(tokens: readonly Token[], last: number): OpenCall | undefined {
  let argument = 0;
  for (let index = last; index >= 0; index--) {
    const { text } = tokens[index]!;
    // A call in a directive ends with it. One in code goes on past a directive among its arguments.
    const isPassed = text === '#' && tokens.slice(index + 1, last + 1).some(({ startsLine }) => startsLine);
    if (endsStatement(tokens[index]!) && !isPassed) break;
    if (isCloser(text)) index = openerOf(tokens, index);
    else if (text === ',') argument++;
    else if (text === '(' || text === '[') {
      const name = tokens[index - 1];
      if (text === '(' && name?.kind === 'identifier' && !NOT_CALLABLE.has(name.text))
        return { callee: index - 1, argument };
      argument = 0;
    }
  }
  return undefined;
}

/** The token itself, or else the last one before it, that is not part of a directive. */
export function skipDirectivesBack(segment: Span, index: number): number {
  let at = index;
  for (let directive; (directive = directiveAround(segment, at));)
    at = indexBefore(tokensOf(segment), directive.line.start);
  return at;
}

/** Whether a colon is followed by a semantic, unlike those of `?:`, `case` and a base class. */
export function introducesSemantic(tokens: readonly Token[], colon: number): boolean {
  if (tokens[colon]?.text !== ':') return false;
  for (let index = colon - 1; index >= 0 && !/^[;{}]$/.test(tokens[index]!.text); index--) {
    if (/^(\?|case|default)$/.test(tokens[index]!.text)) return false;
  }
  return !/^(struct|class|enum)$/.test(tokens[colon - 2]?.text ?? '');
}

/** Whether a bracket opens an attribute, not an index. */
export function opensAttribute(segment: Span, bracket: number): boolean {
  const tokens = tokensOf(segment);
  if (tokens[bracket]?.text !== '[') return false;
  const before = tokens[skipDirectivesBack(segment, bracket - 1)];
  return (
    !before || /^([;{}]|else)$/.test(before.text) || (tokens[bracket].startsLine && isCloser(before.text))
  );
}
