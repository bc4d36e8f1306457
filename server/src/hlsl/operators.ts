import type { BinaryOperator } from './tree';

const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
];

export const UNARY_OPERATORS: readonly string[] = ['+', '-', '!', '~'];

/** From 1, the loosest. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((operators, index) => operators.map((operator) => [operator, index + 1] as const)),
);

const OPERATIONS: Record<BinaryOperator, (a: number, b: number) => number | boolean> = {
  '||': (a, b) => a !== 0 || b !== 0,
  '&&': (a, b) => a !== 0 && b !== 0,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => (a < 0 ? a >> b : a >>> b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/** The result before it is cut to an integer type. */
export function applyBinary(operator: BinaryOperator, left: number, right: number): number {
  return Number(OPERATIONS[operator](left, right));
}

export function applyUnary(operator: string, operand: number): number {
  if (operator === '!') return Number(operand === 0);
  if (operator === '~') return ~operand;
  return operator === '-' ? -operand : operand;
}
