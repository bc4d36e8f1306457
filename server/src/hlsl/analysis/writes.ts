/** Which variables an expression writes to. */
import type { FunctionSymbol, VariableSymbol } from '../symbols';
import type { Expression } from '../tree';

/** A variable, or the one member of it that is named. */
export interface Access {
  readonly variable: VariableSymbol | 'this';
  readonly member?: VariableSymbol;
}

export interface Write extends Access {
  /** Set when it is handed to a function as an `out` argument or as the receiver. That function decides. */
  readonly through?: { readonly callee: FunctionSymbol; readonly position: number | 'this' };
}

/** Undefined for a temporary value, and for an element of a buffer or texture, which no variable holds. */
export function accessOf(node: Expression): Access | undefined {
  if (node.kind === 'variable') return { variable: node.symbol };
  if (node.kind === 'this') return { variable: 'this' };
  if (node.kind === 'convert') return accessOf(node.operand);
  if (!('base' in node) || (node.kind === 'index' && node.base.type.kind === 'object')) return undefined;
  const access = accessOf(node.base);
  return access && node.kind === 'field' ? { member: node.field, ...access } : access;
}

/** The writes of the node itself, without those of its operands. */
export function writesBy(node: Expression): Write[] {
  const writeTo = (target: Expression, position?: number | 'this'): Write[] => {
    const access = accessOf(target);
    if (!access || node.kind !== 'call' || position === undefined) return access ? [access] : [];
    return [{ ...access, through: { callee: node.callee, position } }];
  };
  if (node.kind === 'assign' || node.kind === 'update') return writeTo(node.target);
  if (node.kind !== 'call' && node.kind !== 'builtin') return [];
  return [
    ...(node.kind === 'call' && node.receiver ? writeTo(node.receiver, 'this') : []),
    ...outputsOf(node).flatMap((output) => writeTo(output, node.arguments.indexOf(output))),
  ];
}

/** The `out` and `inout` arguments of a call. */
export function outputsOf(call: Extract<Expression, { arguments: unknown }>): Expression[] {
  return call.arguments.filter((_, at) => (call.callee.parameters[at]?.direction ?? 'in') !== 'in');
}
