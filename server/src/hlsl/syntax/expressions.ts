import { PRECEDENCE, UNARY_OPERATORS } from '../operators';
import type { ExpressionSyntax, TypeSyntax } from './ast';
import type { Cursor } from './cursor';
import { atOpenBracket, parseArraySizes, parseModifiers, parsePath, parseType, typeLength } from './types';
import { MODIFIERS } from './words';

const ASSIGNMENTS = new Set(['=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=']);
const PREFIXES = new Set([...UNARY_OPERATORS, '++', '--']);

export function parseExpression(cursor: Cursor): ExpressionSyntax {
  return chain(cursor, 'comma', ',', parseAssignment);
}

/** Operands with one operator between them, grouped from the left. */
function chain(
  cursor: Cursor,
  kind: 'comma' | 'binary',
  text: string,
  operand: typeof unary,
): ExpressionSyntax {
  let left = operand(cursor);
  for (let length = 0; cursor.at(text); cursor.limitChain(++length)) {
    const [operator, right] = [cursor.advance(), operand(cursor)];
    left = { kind, first: left.first, last: right.last, operator, left, right };
  }
  return left;
}

export function parseAssignment(cursor: Cursor): ExpressionSyntax {
  return cursor.nested(assignment);
}

/** An expression or a `{ }` list. */
export function parseInitializer(cursor: Cursor): ExpressionSyntax {
  const first = cursor.token;
  if (!cursor.at('{')) return parseAssignment(cursor);
  const start = cursor.index;
  cursor.advance();
  const items: ExpressionSyntax[] = [];
  while (!cursor.at('}') && !cursor.atEnd) {
    items.push(cursor.nested(parseInitializer));
    if (!cursor.accept(',')) break;
  }
  if (cursor.accept('}')) return { kind: 'list', first, last: cursor.previous, items };
  cursor.expected("',' or '}'");
  cursor.moveTo(start);
  cursor.skipBrackets();
  return { kind: 'missing', first, last: cursor.previous };
}

/** Stops before `>`. */
export function parseTemplateValue(cursor: Cursor): ExpressionSyntax {
  return chain(cursor, 'binary', '|', () => binary(cursor, PRECEDENCE.get('+')!));
}

/** The cursor is on `(`. A list that cannot be read ends with a `missing` argument. */
export function parseArguments(cursor: Cursor): ExpressionSyntax[] {
  const list: ExpressionSyntax[] = [];
  const start = cursor.index;
  cursor.advance();
  if (cursor.accept(')')) return list;
  do list.push(parseAssignment(cursor));
  while (cursor.accept(','));
  if (cursor.accept(')')) return list;
  cursor.expected("',' or ')'");
  skipToClose(cursor, start);
  return [...list, missing(cursor)];
}

/** Moves past the `)` of the `(` at `start`, if the statement has one. */
export function skipToClose(cursor: Cursor, start: number): void {
  for (let index = start, depth = 0; index < cursor.tokens.length; index++) {
    const { text } = cursor.tokens[index]!;
    if (text === ';' || text === '{' || text === '}') return;
    if (text === '(') depth++;
    else if (text === ')' && --depth === 0) return cursor.moveTo(Math.max(index + 1, cursor.index));
  }
}

export function missing({ previous }: Cursor): ExpressionSyntax {
  return { kind: 'missing', first: previous, last: previous };
}

function assignment(cursor: Cursor): ExpressionSyntax {
  const left = binary(cursor, 1);
  const operator = cursor.token;
  if (cursor.accept('?')) {
    const whenTrue = parseExpression(cursor);
    const whenFalse = cursor.expect(':') ? parseAssignment(cursor) : missing(cursor);
    const [first, last] = [left.first, whenFalse.last];
    return { kind: 'conditional', first, last, operator, condition: left, whenTrue, whenFalse };
  }
  if (!ASSIGNMENTS.has(operator.text)) return left;
  cursor.advance();
  const right = parseAssignment(cursor);
  return { kind: 'assign', first: left.first, last: right.last, operator, left, right };
}

function binary(cursor: Cursor, loosest: number): ExpressionSyntax {
  let left = unary(cursor);
  for (let length = 0, level; (level = PRECEDENCE.get(cursor.token.text) ?? 0) >= loosest;) {
    cursor.limitChain(++length);
    const operator = cursor.advance();
    const right = binary(cursor, level + 1);
    left = { kind: 'binary', first: left.first, last: right.last, operator, left, right };
  }
  return left;
}

function unary(cursor: Cursor): ExpressionSyntax {
  const first = cursor.token;
  if (first.kind !== 'punctuator') return postfix(cursor);
  if (PREFIXES.has(first.text)) {
    cursor.advance();
    const operand = cursor.nested(unary);
    return { kind: 'prefix', first, last: operand.last, operator: first, operand };
  }
  if (first.text !== '(' || !atCast(cursor)) return postfix(cursor);
  cursor.advance();
  parseModifiers(cursor);
  const type = parseType(cursor);
  const sizes = parseArraySizes(cursor);
  cursor.expect(')');
  const operand = cursor.nested(unary);
  return { kind: 'cast', first, last: operand.last, type, sizes, operand };
}

function atCast(cursor: Cursor): boolean {
  let start = 1;
  while (MODIFIERS.has(cursor.peek(start).text)) start++;
  const length = typeLength(cursor, start);
  if (length === 0) return false;
  const name = cursor.peek(start).text;
  const close = start + length;
  if (cursor.peek(close).text === '[') return length === 1 && cursor.isType(name);
  if (cursor.peek(close).text !== ')') return false;
  const next = cursor.peek(close + 1);
  if (PREFIXES.has(next.text))
    return length === 1 ? cursor.isType(name) : cursor.peek(close - 1).text === '>';
  if (next.kind !== 'number' && next.text !== '(' && !cursor.atName(close + 1)) return false;
  return cursor.isType(name) || !cursor.onNewLine(close + 1);
}

function postfix(cursor: Cursor): ExpressionSyntax {
  let base = primary(cursor);
  const { first } = base;
  for (let length = 0; cursor.token.kind === 'punctuator'; cursor.limitChain(++length)) {
    const operator = cursor.token;
    if (cursor.accept('.')) {
      base = member(cursor, base);
    } else if (
      cursor.at('(') ? base.kind === 'name' || base.kind === 'member' : atTypeArgument(cursor, base)
    ) {
      const typeArgument = cursor.at('<') ? parseTypeArgument(cursor) : undefined;
      const list = parseArguments(cursor);
      base = { kind: 'call', first, last: cursor.previous, callee: base, typeArgument, arguments: list };
    } else if (atOpenBracket(cursor)) {
      cursor.advance();
      const index = parseExpression(cursor);
      cursor.expect(']');
      base = { kind: 'index', first, last: cursor.previous, base, index };
    } else if ((cursor.at('++') || cursor.at('--')) && !(operator.startsLine && cursor.atName(1))) {
      base = { kind: 'postfix', first, last: cursor.advance(), operator, operand: base };
    } else break;
  }
  return base;
}

/** `buffer.Load<float4>(0)`. */
function atTypeArgument(cursor: Cursor, base: ExpressionSyntax): boolean {
  if (!cursor.at('<') || (base.kind !== 'member' && base.kind !== 'name')) return false;
  return cursor.peek(2).text === '>' && cursor.peek(3).text === '(' && cursor.isType(cursor.peek().text);
}

function parseTypeArgument(cursor: Cursor): TypeSyntax {
  cursor.advance();
  const type = parseType(cursor);
  cursor.advance();
  return type;
}

function member(cursor: Cursor, base: ExpressionSyntax): ExpressionSyntax {
  const startsDeclaration = cursor.token.startsLine && cursor.atName(1);
  const name = cursor.atName() && !startsDeclaration ? cursor.advance() : undefined;
  if (!name) cursor.expected("a member's name");
  return { kind: 'member', first: base.first, last: cursor.previous, base, name };
}

function sizeOf(cursor: Cursor): ExpressionSyntax {
  const first = cursor.advance();
  cursor.advance();
  const isType = cursor.isType(cursor.token.text) && cursor.peek(typeLength(cursor, 0)).text === ')';
  const operand = isType ? parseType(cursor) : parseExpression(cursor);
  cursor.expect(')');
  return { kind: 'sizeof', first, last: cursor.previous, operand };
}

function primary(cursor: Cursor): ExpressionSyntax {
  const first = cursor.token;
  if (first.kind === 'number' || first.kind === 'string') {
    cursor.advance();
    while (first.kind === 'string' && cursor.token.kind === 'string') cursor.advance();
    return { kind: first.kind, first, last: first };
  }
  if (cursor.at('(')) {
    const start = cursor.index;
    cursor.advance();
    const inner = parseExpression(cursor);
    if (!cursor.expect(')')) skipToClose(cursor, start);
    return { kind: 'parentheses', first, last: cursor.previous, inner };
  }
  if (cursor.at('sizeof') && cursor.peek().text === '(') return sizeOf(cursor);
  const startsDeclaration = first.startsLine && cursor.atName(1) && cursor.isType(first.text);
  if (startsDeclaration || !(cursor.atName() || (cursor.at('::') && cursor.atName(1)))) {
    cursor.expected('a value');
    return missing(cursor);
  }
  if (cursor.at('unsigned') || (cursor.peek().text === '<' && cursor.host.isTemplate(first.text))) {
    const length = typeLength(cursor, 0);
    if (length > 1 && cursor.peek(length).text === '(') {
      const type = parseType(cursor);
      const list = parseArguments(cursor);
      return { kind: 'construct', first, last: cursor.previous, type, arguments: list };
    }
  }
  const path = parsePath(cursor);
  return { kind: 'name', first, last: path.last, path };
}
