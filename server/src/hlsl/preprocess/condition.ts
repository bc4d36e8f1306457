import { readNumber } from '../literals';
import { applyBinary, applyUnary } from '../operators';
import type { Token } from '../token';
import { readTokenExpression } from '../token-expression';

export interface Condition {
  readonly value: number;
  /** Why the expression cannot be read. */
  readonly fault: string | undefined;
}

/** Evaluates expanded tokens as `#if` does: a name that is left counts as 0. */
export function evaluateCondition(tokens: readonly Token[], isDefined: (name: Token) => boolean): Condition {
  // The engines ignore what follows a whole condition, such as a stray `)` or `;`.
  const { value = 0, fault } = readTokenExpression<number>(tokens, {
    leaf({ kind, text }) {
      if (kind === 'identifier') return Number(text === 'true');
      return kind === 'number' ? readNumber(text)?.value : undefined;
    },
    defined: (name) => Number(isDefined(name)),
    unary: applyUnary,
    binary(operator, left, right) {
      const result = applyBinary(operator, left, right);
      if (operator !== '/' && operator !== '%') return result;
      return Number.isFinite(result) ? Math.trunc(result) : 0;
    },
    choice: (condition, whenTrue, whenFalse) => (condition ? whenTrue : whenFalse),
  });
  return { value, fault };
}
