/** The small expressions of states and annotations, such as `F_TWO_SIDED ? NONE : BACK`. */
import { readNumber } from '../../hlsl/literals';
import { applyBinary, applyUnary } from '../../hlsl/operators';
import type { Token } from '../../hlsl/token';
import { type ExpressionBuilder, readTokenExpression } from '../../hlsl/token-expression';

/** An operation gives its result from the values of its operands. A choice's operands are `a ? b : c`. */
export type Expression =
  | { readonly kind: 'leaf'; readonly token: Token }
  | {
      readonly kind: 'operation';
      readonly operands: readonly Expression[];
      apply(...values: number[]): number;
    }
  | { readonly kind: 'choice'; readonly operands: readonly [Expression, Expression, Expression] };

const TREE: ExpressionBuilder<Expression> = {
  leaf: (token) => (token.kind === 'punctuator' ? undefined : { kind: 'leaf', token }),
  unary: (operator, ...operands) => ({ kind: 'operation', operands, apply: (a) => applyUnary(operator, a) }),
  binary: (operator, ...operands) => ({
    kind: 'operation',
    operands,
    apply: (a, b) => applyBinary(operator, a, b),
  }),
  choice: (...operands) => ({ kind: 'choice', operands }),
};

/** Bounds the recursion. */
const MAX_TOKENS = 400;

/** Undefined when the tokens are not one such expression. */
export function parseExpression(tokens: readonly Token[]): Expression | undefined {
  if (tokens.length > MAX_TOKENS) return undefined;
  const { value, length } = readTokenExpression(tokens, TREE, MAX_TOKENS);
  return length === tokens.length ? value : undefined;
}

/** The values that the expression may give, whichever way its choices go. */
export function outcomesOf(expression: Expression): Expression[] {
  return expression.kind === 'choice' ? expression.operands.slice(1).flatMap(outcomesOf) : [expression];
}

/** True when it holds no name and no choice. */
export function isConstant(expression: Expression): boolean {
  if (expression.kind === 'leaf') return literalValue(expression.token) !== undefined;
  return expression.kind === 'operation' && expression.operands.every(isConstant);
}

export type Lookup = (name: string) => number | undefined;

/** A name that `lookup` does not know stays a word as an outcome, and counts as 0 in arithmetic. */
export function evaluate(expression: Expression, lookup: Lookup): number | string {
  if (expression.kind === 'leaf')
    return literalValue(expression.token) ?? lookup(expression.token.text) ?? expression.token.text;
  const numberOf = (operand: Expression) => Number(evaluate(operand, lookup)) || 0;
  if (expression.kind === 'operation') return expression.apply(...expression.operands.map(numberOf));
  const [condition, whenTrue, whenFalse] = expression.operands;
  return evaluate(numberOf(condition) === 0 ? whenFalse : whenTrue, lookup);
}

export function literalValue({ kind, text }: Token): number | undefined {
  if (kind === 'number') return readNumber(text)?.value;
  return /^true$/i.test(text) ? 1 : /^false$/i.test(text) ? 0 : undefined;
}

export function evaluateTokens(tokens: readonly Token[], lookup: Lookup): number | string | undefined {
  const expression = parseExpression(tokens);
  return expression && evaluate(expression, lookup);
}
