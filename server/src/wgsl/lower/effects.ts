/** What can be told of an expression without translating it. */
import { outputsOf } from '../../hlsl/analysis/writes';
import type { Expression } from '../../hlsl/tree';
import { operandsOf } from '../../hlsl/walk';
import { getOrAdd } from '../../text/collections';

const WRITING_METHODS = /^(Append|Consume|Store\d?|Interlocked\w+|(In|De)crementCounter)$/;

const known = new WeakMap<Expression, boolean>();

/** Whether evaluating it may change a variable or a buffer. */
export function hasEffects(node: Expression): boolean {
  if (node.kind === 'literal' || node.kind === 'variable') return false;
  return getOrAdd(known, node, () => writes(node) || operandsOf(node).some(hasEffects));
}

function writes(node: Expression): boolean {
  if (node.kind !== 'builtin')
    return node.kind === 'assign' || node.kind === 'update' || node.kind === 'call';
  return WRITING_METHODS.test(node.callee.name) || outputsOf(node).length > 0;
}

export function isAssignable(node: Expression): boolean {
  switch (node.kind) {
    case 'variable':
      return !node.symbol.modifiers.includes('const');
    case 'index':
      return node.base.type.kind === 'object'
        ? /^(RW|RasterizerOrdered)/.test(node.base.type.name)
        : isAssignable(node.base);
    case 'field':
    case 'swizzle':
      return isAssignable(node.base);
    case 'convert':
      return isAssignable(node.operand);
    default:
      return node.kind === 'this';
  }
}
