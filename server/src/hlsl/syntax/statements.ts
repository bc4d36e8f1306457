import { RULES } from '../rules';
import type { Token } from '../token';
import type { CaseSyntax, ExpressionSyntax, StatementData, StatementSyntax } from './ast';
import type { Cursor } from './cursor';
import { atDeclaration, parseDeclaration } from './declarations';
import { parseAttributes } from './declarators';
import { missing, parseAssignment, parseExpression, skipToClose } from './expressions';

export function parseStatement(cursor: Cursor): StatementSyntax {
  return cursor.nested(statement);
}

function statement(cursor: Cursor, branches = 0): StatementSyntax {
  cursor.beginStatement();
  const first = cursor.token;
  const attributes = parseAttributes(cursor);
  const data = statementData(cursor, branches);
  return Object.assign(data, { first, last: cursor.previous, attributes });
}

function statementData(cursor: Cursor, branches: number): StatementData {
  const { token } = cursor;
  switch (token.text) {
    case '{': {
      cursor.advance();
      const body = statementsUntil(cursor, (next) => next.text === '}');
      cursor.expect('}');
      return { kind: 'block', body };
    }
    case ';':
      cursor.advance();
      return { kind: 'empty' };
    case 'if':
      return ifStatement(cursor, branches);
    case 'for':
      return forStatement(cursor);
    case 'while':
      cursor.advance();
      return { kind: 'while', condition: bracketed(cursor), body: parseStatement(cursor) };
    case 'do':
      return doStatement(cursor);
    case 'switch':
      return switchStatement(cursor);
    case 'return': {
      cursor.advance();
      const value =
        cursor.at(';') || cursor.at('}') || cursor.at('else') ? undefined : parseExpression(cursor);
      cursor.endStatement();
      return { kind: 'return', value };
    }
    case 'break':
    case 'continue':
    case 'discard':
      cursor.advance();
      cursor.endStatement();
      return { kind: token.text };
    case 'else':
      cursor.fail(RULES.syntax, cursor.advance(), "This 'else' has no 'if' before it.");
      return { kind: 'empty' };
    default:
      return simpleStatement(cursor);
  }
}

function simpleStatement(cursor: Cursor): StatementData {
  if (atDeclaration(cursor)) return { kind: 'declaration', declaration: parseDeclaration(cursor) };
  const start = cursor.index;
  const expression = parseExpression(cursor);
  if (cursor.index === start && !cursor.at('}')) cursor.advance();
  cursor.endStatement();
  return { kind: 'expression', expression };
}

function statementsUntil(cursor: Cursor, ends: (next: Token) => boolean): StatementSyntax[] {
  const body: StatementSyntax[] = [];
  while (!cursor.atEnd && !ends(cursor.token)) {
    const start = cursor.index;
    body.push(parseStatement(cursor));
    if (cursor.index === start) cursor.advance();
  }
  return body;
}

function bracketed(cursor: Cursor): ExpressionSyntax {
  const start = cursor.index;
  const opened = cursor.expect('(');
  const expression = parseExpression(cursor);
  if (!cursor.expect(')') && opened) skipToClose(cursor, start);
  return expression;
}

function ifStatement(cursor: Cursor, branches: number): StatementData {
  cursor.limitChain(branches);
  cursor.advance();
  const condition = bracketed(cursor);
  const then = parseStatement(cursor);
  let otherwise: StatementSyntax | undefined;
  if (cursor.accept('else'))
    otherwise = cursor.at('if') ? statement(cursor, branches + 1) : parseStatement(cursor);
  return { kind: 'if', condition, then, otherwise };
}

function forStatement(cursor: Cursor): StatementData {
  cursor.advance();
  const start = cursor.index;
  cursor.expect('(');
  const initializer = parseStatement(cursor);
  const condition = cursor.at(';') ? undefined : parseExpression(cursor);
  cursor.expect(';');
  const step = cursor.at(')') ? undefined : parseExpression(cursor);
  if (!cursor.expect(')')) {
    skipToClose(cursor, start);
    cursor.skipLine();
  }
  return { kind: 'for', initializer, condition, step, body: parseStatement(cursor) };
}

function doStatement(cursor: Cursor): StatementData {
  cursor.advance();
  const body = parseStatement(cursor);
  const condition = cursor.expect('while') ? bracketed(cursor) : missing(cursor);
  cursor.endStatement();
  return { kind: 'do', condition, body };
}

function switchStatement(cursor: Cursor): StatementData {
  cursor.advance();
  const selector = bracketed(cursor);
  const cases: CaseSyntax[] = [];
  if (!cursor.expect('{')) return { kind: 'switch', selector, cases };
  const isLabel = ({ text }: Token) => text === 'case' || text === 'default';
  while (!cursor.atEnd && !cursor.at('}')) {
    cursor.beginStatement();
    const labels: (ExpressionSyntax | undefined)[] = [];
    if (!isLabel(cursor.token) && !cursor.at(';')) cursor.expected("'case' or 'default'");
    while (isLabel(cursor.token)) {
      labels.push(cursor.advance().text === 'case' ? parseAssignment(cursor) : undefined);
      cursor.expect(':');
    }
    const body = statementsUntil(cursor, (next) => next.text === '}' || isLabel(next));
    if (labels.length > 0) cases.push({ labels, body });
  }
  cursor.expect('}');
  return { kind: 'switch', selector, cases };
}
