import { familyOf, type NumericType } from '../../hlsl/types';
import { range } from '../../text/collections';
import { isNativeMatrix } from '../code/unit';
import type { Writer } from '../code/writer';
import { assemble, cast, convert, scalarsOf } from '../values/convert';
import { binary } from '../values/operators';
import { call, shapeOf, retyped, type Value } from '../values/value';
import { applyFormula, applyFunction } from './componentwise';
import type { Call, Lowering } from './call';

const isWideFloatVector = (type: NumericType) =>
  type.kind === 'vector' && type.columns > 1 && familyOf(type.scalar) === 'float';

/** Rows of scalars. A vector is one row, or one column when `upright`. */
function gridOf(out: Writer, value: Value, upright = false): Value[][] {
  const { kind, rows, columns } = shapeOf(value);
  const scalars = scalarsOf(out, value).map((scalar) => out.pin(scalar));
  if (upright && kind === 'vector') return scalars.map((scalar) => [scalar]);
  return range(0, rows).map((row) => scalars.slice(row * columns, (row + 1) * columns));
}

function dot({ out, inputs, callee }: Call): Value {
  const [a, b] = inputs as [Value, Value];
  if (shapeOf(a).columns > 1) return applyFunction(out, 'dot', inputs, callee.returnType);
  return retyped(binary(out, '*', a, b), callee.returnType);
}

function mul({ out, inputs, callee }: Call): Value {
  const result = shapeOf({ type: callee.returnType });
  const scalar = result.scalar === 'bool' ? 'int' : result.scalar;
  const [a, b] = inputs.map((input) => cast(out, input, scalar)) as [Value, Value];
  const [left, right] = [shapeOf(a), shapeOf(b)];
  if (left.kind === 'scalar' || right.kind === 'scalar') {
    return binary(out, '*', convert(out, a, result), convert(out, b, result));
  }
  const depth = right.kind === 'vector' ? right.columns : right.rows;
  const isNative = [left, right].every((type) => isNativeMatrix(type) || isWideFloatVector(type));
  if (isNative && left.columns === depth) {
    if (left.kind === 'vector' && right.kind === 'vector') return applyFunction(out, 'dot', [a, b], result);
    // WGSL sees both transposed, so they change sides.
    const [first, second] = out.notAllConstant([a, b]) as [Value, Value];
    return { type: result, code: `(${second.code} * ${first.code})` };
  }
  const rightRows = gridOf(out, b, true);
  const sums = gridOf(out, a).flatMap((row) =>
    rightRows[0]!.map((_, column) =>
      range(0, Math.min(row.length, depth))
        .map((index) => binary(out, '*', row[index]!, rightRows[index]![column]!))
        .reduce((sum, term) => binary(out, '+', sum, term)),
    ),
  );
  return assemble(out, result, sums);
}

function transpose({ out, inputs, callee }: Call): Value {
  if (isNativeMatrix(shapeOf(inputs[0]!)))
    return call(callee.returnType, 'transpose', out.notAllConstant(inputs));
  const rows = gridOf(out, inputs[0]!);
  return assemble(
    out,
    callee.returnType,
    rows[0]!.flatMap((_, column) => rows.map((row) => row[column]!)),
  );
}

/** WGSL has these for vectors only. */
function geometric(name: string, onScalars: string): Lowering {
  return ({ out, inputs, callee }) =>
    shapeOf(inputs[0]!).columns > 1
      ? applyFunction(out, name, inputs, callee.returnType)
      : applyFormula(out, name, onScalars, inputs, callee.returnType);
}

export const LINEAR_ALGEBRA: Record<string, Lowering> = {
  determinant({ out, inputs, callee }) {
    const { rows, columns } = shapeOf(inputs[0]!);
    if (rows !== columns) out.unit.report.fail('Only a square matrix has a determinant.');
    return rows > 1
      ? applyFunction(out, 'determinant', inputs, callee.returnType)
      : convert(out, inputs[0]!, callee.returnType);
  },
  dot,
  faceforward: geometric('faceForward', 'return select(-a, a, b * c < 0);'),
  mul,
  normalize: geometric('normalize', 'return a / abs(a);'),
  reflect: geometric('reflect', 'return a - 2 * a * b * b;'),
  refract: geometric('refract', 'return refract(vec2f(a, 0), vec2f(b, 0), c).x;'),
  transpose,
};
