/** HLSL's conversions: between component types, spreading, truncation and flattening. */
import {
  familyOf,
  isNumeric,
  sameType,
  withScalar,
  type Family,
  type Scalar,
  type Type,
} from '../../hlsl/types';
import { range } from '../../text/collections';
import type { Unit } from '../code/unit';
import type { Writer } from '../code/writer';
import {
  compose,
  isRow,
  literal,
  partOf,
  partTypes,
  represent,
  rowType,
  scalarCount,
  swizzle,
} from './parts';
import { call, familyOfValue, shapeOf, retyped, type Value } from './value';

export function convert(out: Writer, value: Value, to: Type): Value {
  const { unit } = out;
  const from = value.type;
  if (sameType(from, to)) return value;
  if (to.kind === 'void') return { type: to, code: '' };
  if (from.kind === 'object' && to.kind === 'object') return retyped(value, to);
  if (value.numbers?.length === 1 && Object.is(value.numbers[0], 0)) return literal(unit, to, [0]);
  if (isNumeric(from) && scalarCount(from) === 1) return spread(out, rowsOf(out, value)[0]!, to);
  if (from.kind === 'matrix' && to.kind === 'matrix' && to.rows <= from.rows && to.columns <= from.columns) {
    if (unit.type(from) === unit.type(to)) return retyped(value, to);
    const rows = rowsOf(out, value).slice(0, to.rows);
    return assemble(
      out,
      to,
      rows.map((row) => swizzle(unit, row, range(0, to.columns))),
    );
  }
  if (isRow(from) && isRow(to) && to.columns <= from.columns) {
    return retyped(castRow(unit, swizzle(unit, value, range(0, to.columns)), to.scalar), to);
  }
  return assemble(out, to, rowsOf(out, value));
}

/** The same shape with another component type. */
export function cast(out: Writer, value: Value, scalar: Scalar): Value {
  return convert(out, value, withScalar(shapeOf(value), scalar));
}

function castNumber(number: number, from: Family, to: Family): number {
  if (from !== 'float' || to === 'bool') return represent(to, number);
  const [low, high] = to === 'int' ? [-(2 ** 31), 2 ** 31 - 1] : [0, 2 ** 32 - 1];
  return represent(to, Math.min(Math.max(number, low), high));
}

function castRow(unit: Unit, row: Value, scalar: Scalar): Value {
  const type = withScalar(shapeOf(row), scalar);
  const from = familyOfValue(row);
  const to = familyOf(scalar);
  const name = unit.type(type);
  if (from === to) return retyped(row, type);
  return row.numbers
    ? literal(
        unit,
        type,
        row.numbers.map((number) => castNumber(number, from, to)),
      )
    : call(type, name, [row]);
}

function spread(out: Writer, single: Value, to: Type): Value {
  const { unit } = out;
  if (to.kind === 'object') return literal(unit, to, [0]);
  if (isRow(to)) {
    return retyped(
      swizzle(unit, castRow(unit, single, to.scalar), new Array<number>(to.columns).fill(0)),
      to,
    );
  }
  const pinned = out.pin(single);
  return compose(
    unit,
    to,
    partTypes(unit, to).map((part) => spread(out, pinned, part)),
  );
}

/** Flattens it in row order, down to scalars, vectors and objects. */
export function rowsOf(out: Writer, value: Value): Value[] {
  if (isRow(value.type) || value.type.kind === 'object') return [value];
  const whole = out.pin(value);
  return partTypes(out.unit, value.type).flatMap((_, index) => rowsOf(out, partOf(out.unit, whole, index)));
}

export function scalarsOf(out: Writer, value: Value): Value[] {
  return rowsOf(out, value).flatMap((row) => {
    if (!isRow(row.type) || row.type.columns === 1) return [row];
    const pinned = out.pin(row);
    return range(0, row.type.columns).map((index) => partOf(out.unit, pinned, index));
  });
}

/** Fills a value of the type from the rows, converting each component. What is left over is dropped. */
export function assemble(out: Writer, type: Type, rows: readonly Value[]): Value {
  const { unit } = out;
  const pending = rows.toReversed();
  const next = () => pending.pop() ?? unit.report.fail('There are too few values to fill this type.');
  const build = (wanted: Type): Value => {
    if (wanted.kind === 'object') return retyped(next(), wanted);
    if (!isRow(wanted)) return compose(unit, wanted, partTypes(unit, wanted).map(build));
    const pieces: Value[] = [];
    for (let missing = wanted.columns; missing > 0;) {
      let piece = next();
      const { columns } = shapeOf(piece);
      if (columns > missing) {
        piece = out.pin(piece);
        pending.push(swizzle(unit, piece, range(missing, columns)));
        piece = swizzle(unit, piece, range(0, missing));
      }
      pieces.push(castRow(unit, piece, wanted.scalar));
      missing -= columns;
    }
    return compose(unit, wanted, pieces);
  };
  return build(type);
}

/** Cuts a scalar or vector to a width, or pads it as Direct3D does: with 0, and with 1 in the fourth place. */
export function resize(out: Writer, row: Value, to: Type): Value {
  const from = shapeOf(row);
  const padding = range(from.columns, 4).map((index) =>
    literal(out.unit, rowType(from, 1), [index === 3 ? 1 : 0]),
  );
  return assemble(out, to, [row, ...padding]);
}

/** Applies an operation on scalars and vectors to operands of one shape, row by row for matrices. */
export function byRow(
  out: Writer,
  result: Type,
  operands: readonly Value[],
  operation: (rows: readonly Value[], type: Type) => Value,
): Value {
  if (result.kind !== 'matrix') return operation(operands, result);
  const pinned = operands.map((operand) => out.pin(operand));
  const rows = partTypes(out.unit, result).map((type, index) =>
    operation(
      pinned.map((operand) => (operand.type.kind === 'matrix' ? partOf(out.unit, operand, index) : operand)),
      type,
    ),
  );
  return compose(out.unit, result, rows);
}

/** The same bits as another family. A `bool` is 0 or 1. */
export function reinterpret(out: Writer, row: Value, scalar: Scalar): Value {
  const families = [familyOfValue(row), familyOf(scalar)];
  if (families[0] === families[1] || families.includes('bool') || !families.includes('float'))
    return cast(out, row, scalar);
  const type = withScalar(shapeOf(row), scalar);
  return call(type, `bitcast<${out.unit.type(type)}>`, out.notAllConstant([row]));
}
