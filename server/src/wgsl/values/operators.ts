import { foldBinary } from '../../hlsl/constant';
import { applyUnary } from '../../hlsl/operators';
import type { BinaryOperator, ExpressionOf } from '../../hlsl/tree';
import { isNumeric, withScalar } from '../../hlsl/types';
import type { Writer } from '../code/writer';
import { byRow, cast } from './convert';
import { isRow, literal, represent } from './parts';
import { resourcesOf } from './resources';
import { call, familyOfValue, shapeOf, type Value } from './value';

const COMPARISONS = new Set<BinaryOperator>(['<', '>', '<=', '>=', '==', '!=']);

/** What WGSL can do with bools. `&` and `|` take vectors too, and evaluate both sides. */
const ON_BOOLS: Partial<Record<BinaryOperator, string>> = {
  '&&': '&',
  '||': '|',
  '&': '&',
  '|': '|',
  '^': '!=',
  '==': '==',
  '!=': '!=',
};

/** Both sides have one type. */
export function binary(out: Writer, operator: BinaryOperator, left: Value, right: Value): Value {
  const family = familyOfValue(left);
  if (family === 'bool' && !ON_BOOLS[operator]) {
    return cast(out, binary(out, operator, cast(out, left, 'int'), cast(out, right, 'int')), 'bool');
  }
  const compares = COMPARISONS.has(operator);
  const result = compares ? withScalar(shapeOf(left), 'bool') : left.type;
  const divides = operator === '/' || operator === '%';
  return byRow(out, result, [left, right], (rows, type) => {
    const a = rows[0]!;
    let b = rows[1]!;
    if (divides && b.numbers?.includes(0)) b = out.atRunTime(b);
    const known = b.numbers;
    if (a.numbers && known) {
      const fold = (number: number, index: number) => foldBinary(operator, number, known[index]!, family);
      return literal(
        out.unit,
        type,
        a.numbers.map((number, index) => represent(compares ? 'bool' : family, fold(number, index))),
      );
    }
    if (operator === '<<' || operator === '>>') {
      b = cast(
        out,
        known
          ? literal(
              out.unit,
              b.type,
              known.map((bits) => bits & 31),
            )
          : b,
        'uint',
      );
    }
    return { type, code: `(${a.code} ${family === 'bool' ? ON_BOOLS[operator] : operator} ${b.code})` };
  });
}

export function unary(out: Writer, operator: ExpressionOf<'unary'>['operator'], operand: Value): Value {
  const family = familyOfValue(operand);
  if (operator === '+') return operand;
  if (operator === '!' && family !== 'bool') return unary(out, operator, cast(out, operand, 'bool'));
  if (operator !== '!' && family === 'bool')
    return cast(out, unary(out, operator, cast(out, operand, 'int')), 'bool');
  const fold = (number: number) => represent(family, applyUnary(operator, number));
  return byRow(out, operand.type, [operand], ([row], type) => {
    if (row!.numbers) return literal(out.unit, type, row!.numbers.map(fold));
    return {
      type,
      code: operator === '-' && family === 'uint' ? `(0u - ${row!.code})` : `(${operator}${row!.code})`,
    };
  });
}

/** Picks between two values that are both evaluated. */
export function choose(out: Writer, condition: Value, whenTrue: Value, whenFalse: Value): Value {
  const { type } = whenTrue;
  if (condition.numbers?.length === 1) return condition.numbers[0] ? whenTrue : whenFalse;
  if (isRow(type) || (isNumeric(type) && condition.type.kind === 'matrix')) {
    return byRow(out, type, [whenFalse, whenTrue, condition], (rows, row) =>
      call(row, 'select', out.notAllConstant(rows)),
    );
  }
  const name = out.variable(type, whenFalse);
  out.branch(condition, () => out.line(`${name} = ${whenTrue.code};`));
  return { type, code: name, resources: resourcesOf([whenTrue, whenFalse]) };
}
