import { RULES } from '../rules';
import type { Token } from '../token';
import type { Expression } from '../tree';
import {
  componentCount,
  familyOf,
  isNumeric,
  type NumericType,
  type ObjectType,
  sameType,
  type Scalar,
  SCALARS,
  type Type,
  typeName,
} from '../types';
import { swizzleOf, truncationFixes } from './component-fixes';
import { type Checker, invalid } from './context';
import { derivesFrom } from './scope';

/** Each kind of conversion outweighs any likely number of the cheaper ones. */
const COST = {
  promotion: 1,
  narrowing: 8,
  family: 64,
  reshape: 512,
  spread: 4096,
  truncation: 65536,
} as const;

const size = (type: NumericType) => type.rows * type.columns;
export const isSingle = (type: NumericType) => size(type) === 1;
const isLine = (type: NumericType) => type.rows === 1 || type.columns === 1;

/** An unsuffixed literal, which takes on the type that it meets. */
export function adapts(expression: Expression): boolean {
  return expression.kind === 'literal'
    ? expression.adapts
    : expression.kind === 'unary' && adapts(expression.operand);
}

function scalarCost(from: Scalar, to: Scalar, isLiteral: boolean): number {
  if (from === to) return 0;
  const [source, target] = [familyOf(from), familyOf(to)];
  if (source === target)
    return isLiteral || SCALARS.indexOf(to) > SCALARS.indexOf(from) ? COST.promotion : COST.narrowing;
  if (source !== 'float' && target !== 'float' && target !== 'bool')
    return COST.narrowing * 2 + Number(to !== 'int');
  return COST.family + (to === 'float' ? 0 : target === 'float' ? 1 : target === 'bool' ? 4 : 2);
}

function shapeCost(from: NumericType, to: NumericType): number | undefined {
  if (from.rows === to.rows && from.columns === to.columns) return from.kind === to.kind ? 0 : COST.promotion;
  if (size(from) === 1) return COST.spread;
  const lost = COST.truncation + (size(from) - size(to)) * COST.reshape;
  if (size(to) === 1) return lost;
  if (from.kind === to.kind) return from.rows >= to.rows && from.columns >= to.columns ? lost : undefined;
  if (size(from) === size(to)) return COST.reshape;
  return isLine(from) && isLine(to) && size(from) > size(to) ? lost : undefined;
}

function objectCost(from: ObjectType, to: ObjectType): number | undefined {
  if (from.name === to.name) return !to.element || sameType(from, to) ? 0 : elementCost(from, to);
  const names = [from.name, to.name];
  if (names.includes('sampler') && names.every((name) => /^sampler/i.test(name))) return COST.family;
  return names.includes('texture') && names.every((name) => /^texture/i.test(name)) ? COST.family : undefined;
}

function elementCost(from: ObjectType, to: ObjectType): number | undefined {
  if (!from.element || !to.element) return 0;
  if (isNumeric(from.element) && isNumeric(to.element)) {
    return (
      scalarCost(from.element.scalar, to.element.scalar, false) +
      (size(from.element) === size(to.element) ? 0 : COST.spread)
    );
  }
  return conversionCost(from.element, to.element);
}

/** Undefined when there is no implicit conversion. */
export function conversionCost(from: Type, to: Type, isLiteral = false): number | undefined {
  if (from === to || from.kind === 'unknown' || to.kind === 'unknown') return 0;
  if (isNumeric(from) && isNumeric(to)) {
    const shape = shapeCost(from, to);
    return shape === undefined ? undefined : shape + scalarCost(from.scalar, to.scalar, isLiteral);
  }
  if (from.kind === 'object' && to.kind === 'object') return objectCost(from, to);
  if (from.kind === 'object' && from.name === 'ConstantBuffer' && from.element)
    return conversionCost(from.element, to);
  if (from.kind === 'struct' && to.kind === 'struct') {
    if (from.symbol === to.symbol) return 0;
    if (derivesFrom(from.symbol, to.symbol)) return COST.family;
    return haveSameLayout(from.symbol.fields, to.symbol.fields) ? COST.truncation : undefined;
  }
  if (from.kind === 'array' && to.kind === 'array') {
    if (from.length !== to.length && from.length !== undefined && to.length !== undefined) return undefined;
    const each = conversionCost(from.element, to.element);
    return each !== undefined && each < COST.spread ? each : undefined;
  }
  return undefined;
}

/** FXC, and DXC before HLSL 2021, convert between structs whose fields match one for one. */
function haveSameLayout(a: readonly { type: Type }[], b: readonly { type: Type }[]): boolean {
  const fits = ({ type }: { type: Type }, index: number) =>
    (conversionCost(type, b[index]!.type) ?? Infinity) < COST.family;
  return a.length > 0 && a.length === b.length && a.every(fits);
}

export function canCast(from: Type, to: Type): boolean {
  if (to.kind === 'void' || conversionCost(from, to) !== undefined) return true;
  if ([from, to].some(({ kind }) => kind === 'object' || kind === 'void' || kind === 'string')) return false;
  if (isNumeric(from) && isNumeric(to)) return false;
  const [given, needed] = [componentCount(from), componentCount(to)];
  return given === undefined || needed === undefined || given === 1 || given >= needed;
}

export function conversion(operand: Expression, type: Type, explicit = false): Expression {
  if (!explicit && (operand.type.kind === 'unknown' || type.kind === 'unknown' || type.kind === 'object'))
    return operand;
  if (!explicit && sameType(operand.type, type)) return operand;
  return { kind: 'convert', type, first: operand.first, last: operand.last, operand, explicit };
}

/** `cause` is the operator or name that asks for the conversion. */
export function convert(checker: Checker, operand: Expression, type: Type, cause: Token): Expression {
  const from = operand.type;
  if (from === type) return operand;
  if (conversionCost(from, type) === undefined) {
    checker.error(RULES.typeMismatch, operand, mismatch(from, type));
    return invalid(operand, [operand]);
  }
  const isUsers = !cause.expansion || cause.file.origin === 'user';
  if (isUsers && isNumeric(from) && isNumeric(type) && size(from) > size(type)) {
    const remedy = from.kind === 'vector' ? `'${swizzleOf(size(type))}'` : 'a cast';
    const message = `'${typeName(from)}' is cut down to '${typeName(type)}'. Use ${remedy} to show that this is meant.`;
    checker.error(RULES.truncation, operand, message, { fixes: () => truncationFixes(operand, size(type)) });
  }
  return conversion(operand, type);
}

function mismatch(from: Type, to: Type): string {
  if (from.kind === 'void') return `This gives no value, but a '${typeName(to)}' is needed.`;
  const base = `Cannot convert '${typeName(from)}' to '${typeName(to)}'`;
  return isNumeric(from) && isNumeric(to) && size(from) < size(to)
    ? `${base}: it has ${size(from)} components, and ${size(to)} are needed.`
    : `${base}.`;
}

/** The shape in which two operands meet; undefined when they cannot. */
export function commonShape(a: NumericType, b: NumericType): NumericType | undefined {
  if (size(a) === 1 && size(b) === 1) return a.kind === 'scalar' ? b : a;
  if (size(a) === 1 || size(b) === 1) return size(a) === 1 ? b : a;
  if (shapeCost(b, a) !== undefined) return a;
  return shapeCost(a, b) === undefined ? undefined : b;
}

/** The component type in which values meet. */
export function commonScalar(operands: readonly Expression[]): Scalar {
  let scalar: Scalar = 'bool';
  let literal: Scalar = 'bool';
  const wider = (a: Scalar, b: Scalar) => (a === b || SCALARS.indexOf(a) > SCALARS.indexOf(b) ? a : b);
  for (const operand of operands) {
    if (!isNumeric(operand.type)) continue;
    if (adapts(operand)) literal = wider(literal, operand.type.scalar);
    else scalar = wider(scalar, operand.type.scalar);
  }
  const takesLiteral = scalar === 'bool' || (familyOf(literal) === 'float' && familyOf(scalar) !== 'float');
  return takesLiteral ? literal : scalar;
}
