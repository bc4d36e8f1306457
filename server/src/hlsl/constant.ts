import { getOrAdd } from '../text/collections';
import { applyBinary, applyUnary } from './operators';
import type { BinaryOperator, Expression, ExpressionOf } from './tree';
import { componentCount, type Family, familyOf, isNumeric, type Type } from './types';

type Values = readonly number[];

const FUNCTIONS: Readonly<Record<string, (...values: number[]) => number>> = {
  abs: Math.abs,
  ceil: Math.ceil,
  cos: Math.cos,
  exp: Math.exp,
  floor: Math.floor,
  log: Math.log,
  log2: Math.log2,
  max: Math.max,
  min: Math.min,
  pow: Math.pow,
  sin: Math.sin,
  sqrt: Math.sqrt,
  tan: Math.tan,
  clamp: (x, low, high) => Math.min(Math.max(x, low), high),
  degrees: (x) => (x * 180) / Math.PI,
  exp2: (x) => 2 ** x,
  lerp: (a, b, t) => a + (b - a) * t,
  radians: (x) => (x * Math.PI) / 180,
  rcp: (x) => 1 / x,
  saturate: (x) => Math.min(Math.max(x, 0), 1),
};

const MOST_COMPONENTS = 1 << 16;
const knownConstants = new WeakMap<Expression, Values | undefined>();

/** The value's scalars in row order, or undefined when it is not known at compile time. */
export function constantValue(node: Expression): Values | undefined {
  const values = evaluate(node);
  const families = values && familiesOf(node.type);
  return families?.length === values?.length
    ? values?.map((value, index) => asFamily(value, families![index]!))
    : undefined;
}

/** Wraps an integer to 32 bits. A float keeps its full precision. */
export function asFamily(value: number, family: Family): number {
  if (family === 'bool') return Number(value !== 0);
  return family === 'int' ? value | 0 : family === 'uint' ? value >>> 0 : value;
}

function familiesOf(type: Type): Family[] | undefined {
  const count = componentCount(type);
  if (count === undefined || count > MOST_COMPONENTS) return undefined;
  if (count === 0) return [];
  if (isNumeric(type)) return Array<Family>(count).fill(familyOf(type.scalar));
  if (type.kind === 'struct') return type.symbol.fields.flatMap((field) => familiesOf(field.type) ?? []);
  const each = type.kind === 'array' ? familiesOf(type.element) : undefined;
  return each && Array.from({ length: count }, (_, index) => each[index % each.length]!);
}

function allOf(nodes: readonly Expression[]): Values[] | undefined {
  const all: Values[] = [];
  for (const node of nodes) {
    const values = constantValue(node);
    if (!values) return undefined;
    all.push(values);
  }
  return all;
}

function evaluate(node: Expression): Values | undefined {
  switch (node.kind) {
    case 'literal':
      return [node.value];
    case 'variable': {
      const { initializer, modifiers, storage } = node.symbol;
      if (!initializer || !modifiers.includes('const') || (storage !== 'static' && storage !== 'local'))
        return undefined;
      return getOrAdd(knownConstants, initializer, () => constantValue(initializer));
    }
    case 'unary':
      return constantValue(node.operand)?.map((value) => applyUnary(node.operator, value));
    case 'binary':
      return evaluateBinary(node);
    case 'conditional': {
      const [condition, whenTrue, whenFalse] = allOf([node.condition, node.whenTrue, node.whenFalse]) ?? [];
      return whenTrue?.map((value, index) =>
        (condition![index] ?? condition![0]) ? value : whenFalse![index]!,
      );
    }
    case 'convert':
      return evaluateConversion(node);
    case 'construct':
      return allOf(node.parts)?.flat();
    case 'swizzle': {
      const { type } = node.base;
      const base = constantValue(node.base);
      const columns = isNumeric(type) ? type.columns : 1;
      return base && node.components.map((each) => base[(each >> 2) * columns + (each & 3)]!);
    }
    case 'index': {
      const [index, base] = allOf([node.index, node.base]) ?? [];
      const count = componentCount(node.type);
      const at = index?.[0] ?? -1;
      return count && at >= 0 ? base?.slice(at * count, (at + 1) * count) : undefined;
    }
    case 'builtin': {
      const apply =
        node.receiver || !Object.hasOwn(FUNCTIONS, node.callee.name)
          ? undefined
          : FUNCTIONS[node.callee.name];
      const all = apply && allOf(node.arguments);
      return all?.[0]?.map((_, index) => apply!(...all.map((values) => values[index]!)));
    }
    default:
      return undefined;
  }
}

function evaluateBinary(node: ExpressionOf<'binary'>): Values | undefined {
  const [left, right] = allOf([node.left, node.right]) ?? [];
  const { operator, type } = node;
  const family = isNumeric(type) ? familyOf(type.scalar) : 'float';
  if (!left || !right || (family !== 'float' && (operator === '/' || operator === '%') && right.includes(0)))
    return undefined;
  return left.map((value, index) => foldBinary(operator, value, right[index]!, family));
}

/** A product of two integers can be too large for a double to hold its low bits. */
export function foldBinary(operator: BinaryOperator, left: number, right: number, family: Family): number {
  return operator === '*' && family !== 'float' ? Math.imul(left, right) : applyBinary(operator, left, right);
}

function evaluateConversion({ operand, type }: ExpressionOf<'convert'>): Values | undefined {
  const values = constantValue(operand);
  const count = componentCount(type);
  if (!values || count === undefined || count > MOST_COMPONENTS) return undefined;
  if (values.length === 1) return Array<number>(count).fill(values[0]!);
  const from = operand.type;
  if (from.kind !== 'matrix' || type.kind !== 'matrix') return values.slice(0, count);
  return values.filter((_, index) => index % from.columns < type.columns).slice(0, count);
}
