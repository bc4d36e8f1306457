import { RULES } from '../rules';
import type { ExpressionSyntaxOf } from '../syntax/ast';
import type { Token } from '../token';
import type { ArithmeticOperator, BinaryOperator, Expression } from '../tree';
import { BOOL, familyOf, isNumeric, type NumericType, type Scalar, typeName, withScalar } from '../types';
import { requireAssignable } from './assignable';
import { type Checker, invalid } from './context';
import {
  adapts,
  commonScalar,
  commonShape,
  conversion,
  conversionCost,
  convert,
  isSingle,
} from './conversions';
import { checkExpression } from './expressions';

const COMPARISONS = new Set(['<', '>', '<=', '>=', '==', '!=']);
const BITWISE = new Set(['&', '|', '^', '<<', '>>', '~']);

const promoted = (scalar: Scalar): Scalar => (scalar === 'bool' ? 'int' : scalar);

/** False, after any error that is due, unless every operand is a number that the operator takes. */
function areNumbers(
  checker: Checker,
  operator: Token,
  text: string,
  operands: readonly Expression[],
): boolean {
  if (operands.some(({ type }) => type.kind === 'unknown')) return false;
  for (const operand of operands) {
    const { type } = operand;
    if (isNumeric(type) && !(BITWISE.has(text) && familyOf(type.scalar) === 'float')) continue;
    // A struct may have an operator of its own.
    if (type.kind === 'struct' && type.symbol.members.some(({ name }) => name === 'operator')) return false;
    const needs = isNumeric(type) ? 'integers' : 'numbers';
    checker.error(
      RULES.typeMismatch,
      operand,
      `'${operator.text}' works on ${needs}, not on a '${typeName(type)}'.`,
    );
    return false;
  }
  return true;
}

/** The type that both operands are converted to. */
function operandType(
  checker: Checker,
  operator: Token,
  text: string,
  left: Expression,
  right: Expression,
): NumericType | undefined {
  if (!areNumbers(checker, operator, text, [left, right]) || !isNumeric(left.type) || !isNumeric(right.type))
    return undefined;
  const shape = commonShape(left.type, right.type);
  if (!shape) {
    const hint = text === '*' ? " Use 'mul' for a matrix product." : '';
    const message = `'${operator.text}' cannot combine a '${typeName(left.type)}' and a '${typeName(right.type)}'.${hint}`;
    checker.error(RULES.typeMismatch, { first: left.first, last: right.last }, message);
    return undefined;
  }
  if (text === '&&' || text === '||') return withScalar(shape, 'bool');
  const scalar =
    (text === '<<' || text === '>>') && !adapts(left) ? left.type.scalar : commonScalar([left, right]);
  return withScalar(shape, text === '==' || text === '!=' ? scalar : promoted(scalar));
}

export function checkBinary(checker: Checker, syntax: ExpressionSyntaxOf<'binary'>): Expression {
  const { first, last, operator: token } = syntax;
  const left = checkExpression(checker, syntax.left);
  const right = checkExpression(checker, syntax.right);
  const type = operandType(checker, token, token.text, left, right);
  if (!type) return invalid(syntax, [left, right]);
  return {
    kind: 'binary',
    type: COMPARISONS.has(token.text) ? withScalar(type, 'bool') : type,
    first,
    last,
    operator: token.text as BinaryOperator,
    left: convert(checker, left, type, token),
    right: convert(checker, right, type, token),
  };
}

export function checkAssignment(checker: Checker, syntax: ExpressionSyntaxOf<'assign'>): Expression {
  const { first, last, operator: token } = syntax;
  const target = checkExpression(checker, syntax.left);
  // In `float a = a = b`, the inner `a` stands for a value that is about to be overwritten.
  const isOwnInitializer = isVariableBeingInitialized(checker, target);
  if (!isOwnInitializer) requireAssignable(checker, target);
  const written = checkExpression(checker, syntax.right);
  const { type } = target;
  if (isOwnInitializer) return convert(checker, written, type, token);
  const assignment = { kind: 'assign', type, first, last, target, operator: undefined } as const;
  if (token.text === '=') return { ...assignment, value: convert(checker, written, type, token) };
  const operator = token.text.slice(0, -1) as ArithmeticOperator;
  const working = operandType(checker, token, operator, target, written);
  if (!working || !isNumeric(type)) return invalid(syntax, [target, written]);
  return {
    ...assignment,
    operator,
    value: convert(checker, written, withScalar(type, working.scalar), token),
  };
}

function isVariableBeingInitialized(checker: Checker, target: Expression): boolean {
  if ('base' in target) return isVariableBeingInitialized(checker, target.base);
  return target.kind === 'convert' && target.first.text === checker.initializing.name;
}

export function checkUnary(checker: Checker, syntax: ExpressionSyntaxOf<'prefix' | 'postfix'>): Expression {
  const { first, last, operator: token } = syntax;
  const operand = checkExpression(checker, syntax.operand);
  const operator = token.text as '+' | '-' | '!' | '~' | '++' | '--';
  if (!areNumbers(checker, token, operator, [operand]) || !isNumeric(operand.type))
    return invalid(syntax, [operand]);
  if (operator === '++' || operator === '--') {
    requireAssignable(checker, operand);
    return {
      kind: 'update',
      type: operand.type,
      first,
      last,
      operator,
      prefix: syntax.kind === 'prefix',
      target: operand,
    };
  }
  const type = withScalar(operand.type, operator === '!' ? 'bool' : promoted(operand.type.scalar));
  return { kind: 'unary', type, first, last, operator, operand: conversion(operand, type) };
}

export function checkConditional(checker: Checker, syntax: ExpressionSyntaxOf<'conditional'>): Expression {
  const { first, last, operator } = syntax;
  const condition = checkExpression(checker, syntax.condition);
  const a = checkExpression(checker, syntax.whenTrue);
  const b = checkExpression(checker, syntax.whenFalse);
  const failed = () => invalid(syntax, [condition, a, b]);
  if (!areNumbers(checker, operator, '?', [condition]) || !isNumeric(condition.type)) return failed();
  if (a.type.kind === 'unknown' || b.type.kind === 'unknown') return failed();
  let type = conversionCost(b.type, a.type) === undefined ? undefined : a.type;
  if (isNumeric(a.type) && isNumeric(b.type)) {
    const branches = commonShape(a.type, b.type);
    const shape = branches && (isSingle(condition.type) ? branches : commonShape(branches, condition.type));
    type = shape && withScalar(shape, commonScalar([a, b]));
  }
  if (!type) {
    checker.error(
      RULES.typeMismatch,
      syntax,
      `'?:' cannot choose between a '${typeName(a.type)}' and a '${typeName(b.type)}'.`,
    );
    return failed();
  }
  const conditionType = isSingle(condition.type) || !isNumeric(type) ? BOOL : withScalar(type, 'bool');
  return {
    kind: 'conditional',
    type,
    first,
    last,
    condition: convert(checker, condition, conditionType, operator),
    whenTrue: convert(checker, a, type, operator),
    whenFalse: convert(checker, b, type, operator),
  };
}
