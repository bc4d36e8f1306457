import { INTRINSICS } from '../builtins/intrinsics';
import { readNumber } from '../literals';
import { RULES } from '../rules';
import type { StructSymbol } from '../symbols';
import type { ExpressionSyntax, ExpressionSyntaxOf } from '../syntax/ast';
import type { Expression, Node } from '../tree';
import { BOOL, byteSize, INT, scalarType, STRING, typeName, UINT } from '../types';
import { checkCall } from './calls';
import { checkConstructor } from './construction';
import { type Checker, invalid, isValueSymbol, literal } from './context';
import { canCast, conversion } from './conversions';
import { checkIndex, checkMember } from './members';
import { checkAssignment, checkBinary, checkConditional, checkUnary } from './operations';
import { resolveType, withSizes } from './type-syntax';

export function checkExpression(checker: Checker, syntax: ExpressionSyntax): Expression {
  const { first, last } = syntax;
  switch (syntax.kind) {
    case 'number':
      return checkNumber(checker, syntax);
    case 'string':
      return { kind: 'string', type: STRING, first, last, value: first.text.slice(1, -1) };
    case 'name':
      return checkName(checker, syntax);
    case 'parentheses': {
      const inner = checkExpression(checker, syntax.inner);
      // A name keeps the token by which its reference is found, and a macro's argument its own place.
      const wrapsArgument = first.expansion !== undefined && inner.first.expansion !== first.expansion;
      return inner.kind === 'variable' || wrapsArgument ? inner : { ...inner, first, last };
    }
    case 'member':
      return checkMember(checker, syntax);
    case 'index':
      return checkIndex(checker, syntax);
    case 'call':
      return checkCall(checker, syntax);
    case 'construct': {
      const parts = syntax.arguments.map((argument) => checkExpression(checker, argument));
      return checkConstructor(checker, syntax, resolveType(checker, syntax.type), parts);
    }
    case 'sizeof': {
      const { operand } = syntax;
      const value = byteSize(
        'kind' in operand ? checkExpression(checker, operand).type : resolveType(checker, operand),
      );
      return value === undefined ? invalid(syntax) : literal(syntax, UINT, value);
    }
    case 'cast':
      return checkCast(checker, syntax);
    case 'prefix':
    case 'postfix':
      return checkUnary(checker, syntax);
    case 'binary':
      return checkBinary(checker, syntax as ExpressionSyntaxOf<'binary'>);
    case 'assign':
      return checkAssignment(checker, syntax as ExpressionSyntaxOf<'assign'>);
    case 'comma': {
      const left = checkExpression(checker, syntax.left);
      const right = checkExpression(checker, syntax.right);
      return { kind: 'comma', type: right.type, first, last, left, right };
    }
    case 'conditional':
      return checkConditional(checker, syntax);
    case 'list':
    case 'missing':
      return invalid(syntax);
  }
}

function checkNumber(checker: Checker, syntax: Node): Expression {
  const number = readNumber(syntax.first.text);
  if (number) return literal(syntax, scalarType(number.scalar), number.value, !number.hasSuffix);
  checker.error(RULES.syntax, syntax.first, `'${syntax.first.text}' is not a number.`);
  return invalid(syntax);
}

export function thisOf({ type }: StructSymbol, { first }: Node): Expression {
  return { kind: 'this', type, first, last: first };
}

function checkName(checker: Checker, syntax: ExpressionSyntaxOf<'name'>): Expression {
  const { first, last, path } = syntax;
  const { text } = path.name;
  if (text === 'true' || text === 'false') return literal(syntax, BOOL, Number(text === 'true'));
  const symbols = checker.resolve(path, isValueSymbol);
  if (!symbols) return invalid(syntax);
  const symbol = symbols.at(-1);
  const owner = checker.function?.isStatic === false ? checker.function.owner : undefined;
  if (symbol) checker.refer(path.name, symbol, 'read');
  if (symbol?.kind === 'enumMember') return literal(syntax, INT, symbol.value, true);
  if (symbol?.kind === 'variable') {
    if (symbol.storage !== 'field') return { kind: 'variable', type: symbol.type, first, last, symbol };
    if (owner)
      return { kind: 'field', type: symbol.type, first, last, base: thisOf(owner, syntax), field: symbol };
    checker.error(RULES.undeclared, syntax, `'${text}' belongs to an instance, and there is none here.`);
    return invalid(syntax);
  }
  if (text === 'this' && owner) return thisOf(owner, syntax);
  if (text === checker.initializing.name) {
    // Legal, and undefined: zero is as good a value as any.
    return conversion(literal(syntax, INT, 0, true), checker.initializing.type, true);
  }
  const [other] = checker.resolve(path, () => true) ?? [];
  if (other) checker.refer(path.name, other, other.kind === 'function' ? 'call' : 'type');
  if (other?.kind === 'function' || checker.isType(text)) {
    const what = other?.kind === 'function' ? 'a function: call it with ( )' : 'a type, not a value';
    checker.error(RULES.undeclared, syntax, `'${text}' is ${what}.`, { doubtful: true });
  } else if (INTRINSICS.has(text)) {
    const message = `'${text}' is an intrinsic function, and no variable has that name.`;
    checker.error(RULES.undeclared, syntax, message, { doubtful: true, subject: text });
  } else checker.reportUndeclared(path.name, 'name');
  return invalid(syntax);
}

function checkCast(checker: Checker, syntax: ExpressionSyntaxOf<'cast'>): Expression {
  const type = withSizes(checker, resolveType(checker, syntax.type), syntax.sizes);
  const operand = checkExpression(checker, syntax.operand);
  if (type.kind === 'unknown') return invalid(syntax, [operand]);
  if (!canCast(operand.type, type)) {
    checker.error(
      RULES.typeMismatch,
      syntax,
      `Cannot cast '${typeName(operand.type)}' to '${typeName(type)}'.`,
    );
  }
  return { kind: 'convert', type, first: syntax.first, last: syntax.last, operand, explicit: true };
}
