/** Calls an entry function, with its signature cut into one scalar or vector for each semantic. */
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import { MAX_STAGE_VALUES, sourceOf, type StageValue } from '../../hlsl/analysis/signature';
import { isNumeric, typeName, type NumericType, type Type } from '../../hlsl/types';
import type { Unit } from '../code/unit';
import type { Frame } from '../lower/context';
import { evaluate } from '../lower/expressions';
import { invoke, type Argument } from '../lower/invoke';
import { assemble, rowsOf } from '../values/convert';
import { isRow, partTypes } from '../values/parts';
import type { Value } from '../values/value';

export interface Slot {
  /** In upper case, without its index. */
  readonly name: string;
  /** With its index, as in `TEXCOORD0`. */
  readonly semantic: string;
  readonly type: NumericType;
  readonly modifiers: readonly string[];
  readonly symbol: StageValue['symbol'];
}

export interface Output {
  readonly slot: Slot;
  readonly value: Value;
}

export function slotsOf(unit: Unit, values: readonly StageValue[]): Slot[] {
  if (values.length >= MAX_STAGE_VALUES)
    failAt(unit, values[0]!.root, 'Too many values pass between stages here.');
  return values.flatMap(({ symbol, type: whole, semantic, registers, modifiers }) => {
    const rowTypes = (type: Type): NumericType[] => {
      if (type.kind !== 'array' && !isNumeric(type))
        return failAt(unit, symbol, `A '${typeName(type)}' cannot pass between stages.`);
      return isRow(type) ? [type] : partTypes(unit, type).flatMap(rowTypes);
    };
    return rowTypes(whole).map((type, row) => {
      const { name, index } =
        semantic ?? failAt(unit, symbol, `'${symbol.name}' passes between stages, so it needs a semantic.`);
      // A float4x3 has more rows than registers, and the next index may be another value's.
      const suffix = row < registers ? index + row : `${index}_${row}`;
      return { name, semantic: `${name}${suffix}`, type, modifiers, symbol };
    });
  });
}

export function failAt(unit: Unit, { token }: Slot['symbol'], message: string): never {
  return unit.report.within({ first: token, last: token }, () => unit.report.fail(message));
}

export function warnAt(unit: Unit, { token }: Slot['symbol'], message: string): void {
  unit.report.within({ first: token, last: token }, () => unit.report.warn(message));
}

/** Calls the entry point. `read` gives each input in its slot's type. */
export function callEntry(
  out: Frame,
  { symbol: entry, signature }: EntryInfo,
  read: (slot: Slot) => Value,
): Output[] {
  const outputs: Output[] = [];
  const slotsIn = (values: readonly StageValue[], root: StageValue['root']) =>
    slotsOf(
      out.unit,
      values.filter((value) => value.root === root),
    );
  const collect = (root: StageValue['root'], value: Value) => {
    const slots = slotsIn(signature.outputs, root);
    rowsOf(out, value).forEach((row, index) => outputs.push({ slot: slots[index]!, value: row }));
  };
  // FXC turns an index into an array of plain inputs into one into its input registers, which it then refuses.
  const readIndexable = (slot: Slot): Value => {
    const value = read(slot);
    const isElement = slot.symbol.kind === 'variable' && !isRow(slot.symbol.type);
    return isElement && slot.type.scalar !== 'bool'
      ? { type: value.type, code: `(${value.code} * 1)` }
      : value;
  };
  const given = entry.parameters.map((parameter): Argument => {
    const { type, direction } = parameter;
    if (sourceOf(parameter) === 'uniform') return out.linker.global(out, parameter).load();
    if (sourceOf(parameter) === 'default') return evaluate(out, parameter.initializer!);
    const initial =
      direction === 'out'
        ? undefined
        : assemble(out, type, slotsIn(signature.inputs, parameter).map(readIndexable));
    return direction === 'in' ? initial! : { type, initial, store: (value) => collect(parameter, value) };
  });
  const result = invoke(out, entry, undefined, given);
  if (entry.returnType.kind !== 'void') collect(entry, result);
  return outputs;
}
