/**
 * The small expressions that stand outside HLSL code, in an `#if` or in an engine's annotation: HLSL's operators,
 * parentheses and `?:`, with no types or calls.
 */
import { LimitError, LIMITS } from './limits';
import { PRECEDENCE, UNARY_OPERATORS } from './operators';
import { siteOf, type Token } from './token';
import type { BinaryOperator } from './tree';

/** What to make of each part, such as its value or a node of a tree. */
export interface ExpressionBuilder<Value> {
  /** Undefined for a token that is no operand. */
  leaf(token: Token): Value | undefined;
  /** Without this, `defined` is a name like any other. */
  defined?(name: Token): Value;
  unary(operator: string, operand: Value): Value;
  binary(operator: BinaryOperator, left: Value, right: Value): Value;
  choice(condition: Value, whenTrue: Value, whenFalse: Value): Value;
}

/** `length` counts the tokens read, which may not be all. There is either a value or a fault. */
export function readTokenExpression<Value>(
  tokens: readonly Token[],
  build: ExpressionBuilder<Value>,
  maxDepth: number = LIMITS.nesting,
): { value: Value | undefined; fault: string | undefined; length: number } {
  let at = 0;
  let depth = 0;
  let fault: string | undefined;

  const accept = (text: string) => tokens[at]?.text === text && ++at > 0;
  const fail = (expected: string): undefined => {
    const found = tokens[at];
    fault ??= `Expected ${expected} ${found ? `before '${found.text}'` : 'at the end of the condition'}.`;
  };

  function choice(): Value | undefined {
    const condition = binary(1);
    if (condition === undefined || !accept('?')) return condition;
    const whenTrue = nested(choice);
    if (whenTrue === undefined || !accept(':')) return fail("':'");
    const whenFalse = nested(choice);
    return whenFalse === undefined ? undefined : build.choice(condition, whenTrue, whenFalse);
  }

  function binary(loosest: number): Value | undefined {
    let left = unary();
    for (let level; left !== undefined && (level = PRECEDENCE.get(tokens[at]?.text ?? '') ?? 0) >= loosest;) {
      const operator = tokens[at++]!.text as BinaryOperator;
      const right = binary(level + 1);
      left = right === undefined ? undefined : build.binary(operator, left, right);
    }
    return left;
  }

  function nested(read: () => Value | undefined): Value | undefined {
    if (++depth > maxDepth) throw new LimitError(siteOf(tokens[at - 1]!), maxDepth, 'levels of nesting');
    const value = read();
    depth--;
    return value;
  }

  function unary(): Value | undefined {
    const operator = UNARY_OPERATORS.find(accept);
    if (operator) {
      const operand = nested(unary);
      return operand === undefined ? undefined : build.unary(operator, operand);
    }
    if (accept('(')) {
      const inner = nested(choice);
      return accept(')') ? inner : fail("')'");
    }
    if (build.defined && accept('defined')) {
      const isBracketed = accept('(');
      if (tokens[at]?.kind !== 'identifier') return fail("a name after 'defined'");
      const value = build.defined(tokens[at++]!);
      return !isBracketed || accept(')') ? value : fail("')'");
    }
    const token = tokens[at];
    const value = token && build.leaf(token);
    if (!token || value === undefined) return fail('a value');
    if (tokens[++at]?.text !== '(' || token.kind !== 'identifier') return value;
    fault ??= `'${token.text}' is not a macro that takes arguments.`;
    return undefined;
  }

  const value = choice();
  return { value, fault, length: at };
}
