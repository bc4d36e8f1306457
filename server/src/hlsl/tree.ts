/**
 * The checked tree. Every implicit conversion is a `convert` node, so operands, arguments, initializers and
 * returned values have exactly the type that their place needs, unless a comment here says otherwise.
 */
import type { Attribute, BuiltinCall, FunctionSymbol, VariableSymbol } from './symbols';
import type { Token } from './token';
import type { Type } from './types';

export interface Node {
  readonly first: Token;
  readonly last: Token;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type BinaryOperator = ArithmeticOperator | '<' | '>' | '<=' | '>=' | '==' | '!=' | '&&' | '||';

export type ExpressionData =
  /** A scalar; `true` is 1. Enum members become literals. An unsuffixed literal `adapts` to the other operand. */
  | { kind: 'literal'; value: number; adapts: boolean }
  | { kind: 'string'; value: string }
  | { kind: 'variable'; symbol: VariableSymbol }
  /** A bare member name in a method is a `field` of `this`. */
  | { kind: 'this' }
  /** `base` may be a `ConstantBuffer<T>`, or a struct derived from the field's owner. */
  | { kind: 'field'; base: Expression; field: VariableSymbol }
  /** On a scalar or vector, component indices. On a matrix, `row * 4 + column`. One component gives a scalar. */
  | { kind: 'swizzle'; base: Expression; components: readonly number[] }
  /** Of an array, vector, matrix (a row) or object. The index is an `int` or `uint`, or the object's index type. */
  | { kind: 'index'; base: Expression; index: Expression }
  | { kind: 'unary'; operator: '+' | '-' | '!' | '~'; operand: Expression }
  | { kind: 'update'; operator: '++' | '--'; prefix: boolean; target: Expression }
  /** Both sides have one type, scalars being spread. That holds for shifts too. */
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  /** With an operator: convert the target's value to `value.type`, apply it, and convert the result back. */
  | { kind: 'assign'; operator: ArithmeticOperator | undefined; target: Expression; value: Expression }
  /** The condition is a `bool`, or bools in the result's shape. */
  | { kind: 'conditional'; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: 'comma'; left: Expression; right: Expression }
  /**
   * One component spreads to every component, of structs and arrays too. A matrix to a smaller matrix keeps
   * the top left corner. Anything else is flattened in row order and cut to length. May be an assignment target.
   */
  | { kind: 'convert'; operand: Expression; explicit: boolean }
  /** A constructor or a `{ }` list. Parts are NOT converted: flatten them in row order, then convert each scalar. */
  | { kind: 'construct'; parts: readonly Expression[] }
  /**
   * Defaults are filled in. `out` and `inout` arguments are NOT converted: they are assignable, and convert on
   * the way in and back. `callee` may be a prototype: see `Program.definitionOf`.
   */
  | {
      kind: 'call';
      name: Token;
      callee: FunctionSymbol;
      receiver: Expression | undefined;
      arguments: readonly Expression[];
    }
  /** An intrinsic or an object's method. Arguments are as for `call`; optional ones are not filled in. */
  | {
      kind: 'builtin';
      name: Token;
      callee: BuiltinCall;
      receiver: Expression | undefined;
      arguments: readonly Expression[];
    }
  /** Follows an error or a missing include. */
  | { kind: 'invalid'; parts: readonly Expression[] };

export type Expression = Node & { readonly type: Type } & Readonly<ExpressionData>;
export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export interface SwitchCase {
  /** Adjacent labels share a case. Without a `break` it falls through. */
  readonly labels: readonly (number | 'default')[];
  readonly body: readonly Statement[];
}

/** Conditions are `bool` scalars. */
export type StatementData =
  | { kind: 'block'; body: readonly Statement[] }
  | { kind: 'declaration'; variables: readonly VariableSymbol[] }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'if'; condition: Expression; then: Statement; otherwise: Statement | undefined }
  /** A variable declared in `initializer` stays visible after the loop. */
  | {
      kind: 'for';
      initializer: Statement | undefined;
      condition: Expression | undefined;
      step: Expression | undefined;
      body: Statement;
    }
  | { kind: 'while' | 'do'; condition: Expression; body: Statement }
  | { kind: 'switch'; selector: Expression; cases: readonly SwitchCase[] }
  | { kind: 'return'; value: Expression | undefined }
  | { kind: 'break' | 'continue' | 'discard' | 'empty' };

export type Statement = Node & { readonly attributes?: readonly Attribute[] } & Readonly<StatementData>;
export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };
