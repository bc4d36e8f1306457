import { OBJECT_TYPES } from '../builtins/objects';
import { RULES } from '../rules';
import type { Reference } from '../symbols';
import type { Expression } from '../tree';
import type { Checker } from './context';

/** Reports a target that cannot be written, and marks the reference to one that can. */
export function requireAssignable(checker: Checker, target: Expression): void {
  const reason = obstacle(checker, target);
  if (reason) checker.error(RULES.notAssignable, target, reason);
}

function obstacle(checker: Checker, target: Expression): string | undefined {
  switch (target.kind) {
    case 'variable':
      markWritten(checker, target);
      // Uniforms may be written: in their compatibility modes FXC and DXC give each invocation a copy.
      return target.symbol.modifiers.includes('const')
        ? `'${target.symbol.name}' is const, so it cannot be changed.`
        : undefined;
    case 'swizzle':
      if (new Set(target.components).size < target.components.length)
        return 'A swizzle that repeats a component cannot be written to.';
      return obstacle(checker, target.base);
    case 'field':
      markWritten(checker, target);
      return obstacle(checker, target.base);
    case 'index': {
      const { type } = target.base;
      if (type.kind !== 'object') return obstacle(checker, target.base);
      if (!OBJECT_TYPES.get(type.name)?.writable && !type.name.endsWith('Patch')) {
        return `A '${type.name}' is read-only. Only 'RW' resources can be written to.`;
      }
      markWritten(checker, target.base);
      return undefined;
    }
    case 'convert':
      return obstacle(checker, target.operand);
    case 'assign':
    case 'update':
    case 'this':
    case 'invalid':
      return undefined;
    default:
      return target.type.kind === 'unknown'
        ? undefined
        : 'This is a temporary value, so it cannot be written to.';
  }
}

/** Only a function body writes, and its references are a plain array. */
function markWritten({ output }: Checker, node: Expression): void {
  if (!Array.isArray(output.references)) return;
  const references = output.references as Reference[];
  const index = references.findLastIndex(
    ({ token }, at) => token === node.last || at < references.length - SEARCH_BACK,
  );
  const reference = references[index];
  if (reference?.token === node.last) references[index] = { ...reference, role: 'write' };
}

const SEARCH_BACK = 500;
