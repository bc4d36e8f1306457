import { StandInToken, type Token } from '../token';
import type { ArraySizes, ExpressionSyntax, PathSyntax, TypeSyntax } from './ast';
import type { Cursor } from './cursor';
import { parseExpression, parseTemplateValue } from './expressions';
import { CONTEXTUAL_MODIFIERS, FLOW_ATTRIBUTES, MODIFIERS } from './words';

const NONE: readonly never[] = [];

export function atModifier(cursor: Cursor): boolean {
  const { text } = cursor.token;
  if (MODIFIERS.has(text)) return true;
  return CONTEXTUAL_MODIFIERS.has(text) && cursor.peek().kind === 'identifier' && !cursor.isType(text);
}

export function parseModifiers(cursor: Cursor): readonly string[] {
  if (!atModifier(cursor)) return NONE;
  const modifiers: string[] = [];
  while (atModifier(cursor)) modifiers.push(cursor.advance().text);
  return modifiers;
}

export function simplePath(name: Token): PathSyntax {
  return { first: name, last: name, isGlobal: false, qualifiers: NONE, name };
}

export function parsePath(cursor: Cursor): PathSyntax {
  const first = cursor.token;
  const isGlobal = cursor.accept('::');
  let name = cursor.advance();
  let qualifiers: readonly Token[] = NONE;
  while (cursor.accept('::')) {
    if (!cursor.atName() || (cursor.onNewLine() && cursor.atName(1))) {
      cursor.expected('a name');
      break;
    }
    qualifiers = [...qualifiers, name];
    name = cursor.advance();
  }
  return { first, last: name, isGlobal, qualifiers, name };
}

export function namedType(path: PathSyntax): TypeSyntax {
  const { first, last } = path;
  return { first, last, path, isUnsigned: false, element: undefined, counts: NONE, definition: undefined };
}

/** The cursor is on a name. */
export function parseType(cursor: Cursor): TypeSyntax {
  const first = cursor.token;
  const isUnsigned = cursor.at('unsigned') && /^int/.test(cursor.peek().text) && cursor.accept('unsigned');
  const path = parsePath(cursor);
  let element: TypeSyntax | undefined;
  const counts: ExpressionSyntax[] = [];
  if (cursor.accept('<')) {
    while (!atTemplateEnd(cursor) && !cursor.failed) {
      parseModifiers(cursor);
      const isElement = counts.length === 0 && path.name.text !== 'RayQuery' && cursor.atName();
      if (isElement && (!element || cursor.isType(cursor.token.text))) element = cursor.nested(parseType);
      else counts.push(parseTemplateValue(cursor));
      parseArraySizes(cursor);
      if (!cursor.accept(',')) break;
    }
    closeTemplate(cursor);
  }
  return { first, last: cursor.previous, path, isUnsigned, element, counts, definition: undefined };
}

function atTemplateEnd(cursor: Cursor): boolean {
  return cursor.at('>') || cursor.at('>>');
}

/** `>>` closes two lists: the inner one only takes its first half. */
function closeTemplate(cursor: Cursor): void {
  if (cursor.at('>>')) cursor.token = new StandInToken('punctuator', '>', cursor.token);
  else cursor.expect('>');
}

/** How many tokens a type takes up, `ahead` of the cursor; 0 when none starts there. */
export function typeLength(cursor: Cursor, ahead: number): number {
  let at = ahead;
  if (
    cursor.peek(at).text === '::' ||
    (cursor.peek(at).text === 'unsigned' && /^int/.test(cursor.peek(at + 1).text))
  )
    at++;
  if (!cursor.atName(at)) return 0;
  while (cursor.peek(at + 1).text === '::' && cursor.atName(at + 2)) at += 2;
  if (cursor.peek(++at).text !== '<') return at - ahead;
  const known = cursor.host.isTemplate(cursor.peek(at - 1).text);
  if (!known && !cursor.isType(cursor.peek(at + 1).text)) return at - ahead;
  for (let depth = 0, end = at; end < at + 64; end++) {
    const { text } = cursor.peek(end);
    if (text === ';' || text === '' || (text === '(' && !known)) break;
    depth += text === '<' ? 1 : text === '>' ? -1 : text === '>>' ? -2 : 0;
    if (depth <= 0) return end + 1 - ahead;
  }
  return at - ahead;
}

/** `[unroll]` at the start of a line is no index or size, even when the `;` before it is missing. */
export function atOpenBracket(cursor: Cursor): boolean {
  return cursor.at('[') && !(FLOW_ATTRIBUTES.has(cursor.peek().text) && cursor.onNewLine());
}

export function parseArraySizes(cursor: Cursor): ArraySizes {
  if (!cursor.at('[')) return NONE;
  const sizes: (ExpressionSyntax | undefined)[] = [];
  while (atOpenBracket(cursor) && !(cursor.onNewLine() && cursor.peek(2).text === '(')) {
    cursor.advance();
    cursor.limitChain(sizes.push(cursor.at(']') ? undefined : parseExpression(cursor)));
    cursor.expect(']');
  }
  return sizes;
}
