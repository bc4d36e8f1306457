/** Taking values apart and putting them together. */
import { asFamily } from '../../hlsl/constant';
import {
  componentCount,
  familyOf,
  scalarType,
  vectorType,
  type Family,
  type NumericType,
  type Type,
} from '../../hlsl/types';
import type { Unit } from '../code/unit';
import { resourcesAt, resourcesOf, resourcesUnder, stepInto } from './resources';
import { call, shapeOf, retyped, type Value } from './value';

/** Whether it is one WGSL scalar or vector. */
export function isRow(type: Type): type is NumericType & { kind: 'scalar' | 'vector' } {
  return type.kind === 'scalar' || type.kind === 'vector';
}

export function rowType(type: NumericType, width = type.columns): NumericType {
  return width === 1 ? scalarType(type.scalar) : vectorType(type.scalar, width);
}

/** The types of its fields, elements, rows or components. */
export function partTypes(unit: Unit, type: Type): Type[] {
  if (type.kind === 'struct') {
    unit.checkSize(type);
    return type.symbol.fields.map((field) => field.type);
  }
  const count =
    type.kind === 'array'
      ? unit.lengthOf(type)
      : type.kind === 'matrix'
        ? type.rows
        : shapeOf({ type }).columns;
  return new Array<Type>(count).fill(partType(type, 0));
}

export function partType(type: Type, index: number): Type {
  if (type.kind === 'struct') return type.symbol.fields[index]!.type;
  if (type.kind === 'array') return type.element;
  const shape = shapeOf({ type });
  return rowType(shape, shape.kind === 'matrix' ? shape.columns : 1);
}

/** Where a part starts, when a value of each type takes up `sizeOf` units. */
export function partOffset(type: Type, index: number, sizeOf: (type: Type) => number): number {
  if (type.kind !== 'struct') return index * sizeOf(partType(type, 0));
  return type.symbol.fields.slice(0, index).reduce((sum, field) => sum + sizeOf(field.type), 0);
}

export function scalarCount(type: Type): number {
  return componentCount(type) ?? 0;
}

/** A field by its position, or an element, row or component by a position or an index. */
export function partOf(unit: Unit, whole: Value, index: number | Value): Value {
  const position = typeof index === 'number' ? index : index.numbers?.[0];
  const type = partType(whole.type, position ?? 0);
  if (isRow(whole.type) && whole.type.columns === 1) return retyped(whole, type);
  const resources = resourcesAt(whole.resources, stepInto(whole.type, position));
  if (position === undefined) return { type, code: `${whole.code}[${(index as Value).code}]`, resources };
  if (whole.numbers) {
    const start = partOffset(whole.type, position, scalarCount);
    return literal(unit, type, whole.numbers.slice(start, start + scalarCount(type)));
  }
  return { type, code: whole.code + selector(unit, whole.type, position), stable: whole.stable, resources };
}

function selector(unit: Unit, type: Type, position: number): string {
  if (type.kind === 'struct') return `.${unit.fieldName(type.symbol, type.symbol.fields[position]!)}`;
  return type.kind === 'vector' ? `.${'xyzw'[position]}` : `[${position}]`;
}

/** Components of a scalar or vector. */
export function swizzle(unit: Unit, row: Value, components: readonly number[]): Value {
  const from = shapeOf(row);
  const type = rowType(from, components.length);
  const { numbers, stable } = row;
  if (numbers)
    return literal(
      unit,
      type,
      components.map((index) => numbers[index]!),
    );
  if (components.length === from.columns && components.every((each, index) => each === index))
    return retyped(row, type);
  if (from.columns === 1) return call(type, unit.type(type), [row]);
  return { type, code: `${row.code}.${components.map((index) => 'xyzw'[index]).join('')}`, stable };
}

/** From parts that have the right types. A vector may be made of smaller vectors. */
export function compose(unit: Unit, type: Type, parts: readonly Value[]): Value {
  if (isRow(type) && parts.length === 1) return retyped(parts[0]!, type);
  if (parts.every((part) => part.numbers))
    return literal(
      unit,
      type,
      parts.flatMap((part) => part.numbers!),
    );
  const held = parts.map((part, index) => ({
    resources: resourcesUnder(stepInto(type, index), part.resources),
  }));
  return { type, code: call(type, unit.type(type), parts).code, resources: resourcesOf(held) };
}

/** A number as a variable of that family holds it. */
export function represent(family: Family, number: number): number {
  return family === 'float' ? Math.fround(number) : asFamily(number, family);
}

/** `numbers` must be as `represent` gives them. One number fills the whole value. */
export function literal(unit: Unit, type: Type, numbers: readonly number[]): Value {
  // Spelling the type refuses one that is too large to fill.
  unit.type(type);
  const count = scalarCount(type);
  const all = numbers.length === count ? numbers : new Array<number>(count).fill(numbers[0] ?? 0);
  const code = literalCode(unit, type, all);
  return { type, code, stable: true, numbers: all.every(Number.isFinite) ? all : undefined };
}

function literalCode(unit: Unit, type: Type, numbers: readonly number[]): string {
  const name = unit.type(type);
  if (type.kind === 'object') return '0u';
  if (isRow(type) && type.columns === 1) return scalarCode(unit, familyOf(type.scalar), numbers[0]!);
  if (numbers.every((number) => Object.is(number, 0))) return `${name}()`;
  if (isRow(type) && numbers.every((number) => Object.is(number, numbers[0]))) {
    return `${name}(${scalarCode(unit, familyOf(type.scalar), numbers[0]!)})`;
  }
  let start = 0;
  const parts = partTypes(unit, type).map((part) =>
    literalCode(unit, part, numbers.slice(start, (start += scalarCount(part)))),
  );
  return `${name}(${parts.join(', ')})`;
}

function scalarCode(unit: Unit, family: Family, number: number): string {
  if (family === 'bool') return number ? 'true' : 'false';
  if (family === 'uint') return `${number}u`;
  if (family === 'int') return number < 0 ? `i32(${number})` : `${number}i`;
  if (!Number.isFinite(number)) {
    const bits = Number.isNaN(number) ? '7fc00000' : number > 0 ? '7f800000' : 'ff800000';
    return `${unit.helper('fromBits', () => '(bits: u32) -> f32 { return bitcast<f32>(bits); }')}(0x${bits}u)`;
  }
  const digits = shortestDigits(Math.abs(number));
  return number < 0 || Object.is(number, -0) ? `(-${digits}f)` : `${digits}f`;
}

const LARGEST_FLOAT = 2 ** 128 - 2 ** 104;

function shortestDigits(float: number): number {
  if (Math.abs(float) < 1000 && Number.isInteger(float * 8)) return float;
  for (let precision = 6; precision <= 9; precision++) {
    const rounded = Number(float.toPrecision(precision));
    if (Math.fround(rounded) === float && rounded <= LARGEST_FLOAT) return rounded;
  }
  return float;
}
