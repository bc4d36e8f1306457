/** Values in buffers, which have a layout of ours so that bools, arrays and atomics need no WGSL type. */
import type { BufferField } from '../../../../renderer/src/plan';
import { familyOf, holdsObjects, isNumeric, UINT, type NumericType, type Type } from '../../hlsl/types';
import type { Unit } from '../code/unit';
import type { Writer } from '../code/writer';
import { cast } from '../values/convert';
import { binary } from '../values/operators';
import { compose, isRow, literal, partOf, partOffset, partType, partTypes } from '../values/parts';
import type { Value } from '../values/value';
import { partPlace, temporaryPlace, throughCopy, type Place } from './place';

export interface Layout {
  /** How many bytes an address step is. */
  readonly step: number;
  /** How many steps a scalar or vector takes. */
  rowSize(type: NumericType): number;
}

/** Each row has a register of 16 bytes to itself. */
export const REGISTERS: Layout = { step: 16, rowSize: () => 1 };
/** Tightly packed, as in a structured buffer. */
export const WORDS: Layout = { step: 4, rowSize: (type) => type.columns };

export interface Memory {
  readonly layout: Layout;
  /** A scalar, vector or object. */
  read(out: Writer, address: Value, type: Type): Value;
  write(out: Writer, address: Value, row: Value): void;
  /** The WGSL pointer to a word as an `atomic<u32>`, and whether the address is in range. */
  atomic?(address: Value): { pointer: string; inRange: string };
}

export interface MemoryPlace extends Place {
  readonly memory: Memory;
  readonly address: Value;
}

/** Longer arrays are copied by a loop. */
const UNROLLED_LENGTH = 8;

export function sizeOf(unit: Unit, layout: Layout, type: Type): number {
  if (isNumeric(type)) return type.rows * layout.rowSize(type);
  if (type.kind === 'array') return unit.lengthOf(type) * sizeOf(unit, layout, type.element);
  if (type.kind !== 'struct') return 1;
  return partTypes(unit, type).reduce((sum, field) => sum + sizeOf(unit, layout, field), 0);
}

/** `address + index * stride`. */
export function advance(out: Writer, address: Value, index: number | Value, stride = 1): Value {
  const steps = typeof index === 'number' ? literal(out.unit, UINT, [index]) : cast(out, index, 'uint');
  const distance = stride === 1 ? steps : binary(out, '*', steps, literal(out.unit, UINT, [stride]));
  if (distance.numbers?.[0] === 0) return address;
  return address.numbers?.[0] === 0 ? distance : binary(out, '+', address, distance);
}

export function memoryPlace(
  out: Writer,
  memory: Memory,
  type: Type,
  address = literal(out.unit, UINT, [0]),
): MemoryPlace {
  const { unit } = out;
  const size = (of: Type) => sizeOf(unit, memory.layout, of);
  const isLeaf = isRow(type) || type.kind === 'object';
  const loopLength =
    type.kind === 'array' && !holdsObjects(type) && unit.lengthOf(type) > UNROLLED_LENGTH && type.length;
  const forEachElement = (work: (index: Value) => void) => {
    const code = out.freshName();
    out.block(`for (var ${code} = 0u; ${code} < ${loopLength}u; ${code}++)`, () =>
      work({ type: UINT, code }),
    );
  };
  const part = (index: number | Value): Place => {
    const inner = partType(type, typeof index === 'number' ? index : 0);
    if (isLeaf && memory.layout === REGISTERS)
      return throughCopy(out, place, inner, (copy) => partPlace(out, copy, index));
    const start =
      typeof index === 'number'
        ? advance(out, address, partOffset(type, index, size))
        : advance(out, address, index, size(inner));
    return memoryPlace(out, memory, inner, start);
  };
  const place: MemoryPlace = {
    type,
    memory,
    address,
    part,
    load() {
      if (isLeaf) return memory.read(out, address, type);
      if (!loopLength)
        return compose(
          unit,
          type,
          partTypes(unit, type).map((_, index) => part(index).load()),
        );
      const copy = temporaryPlace(out, type);
      forEachElement((index) => partPlace(out, copy, index).store(part(index).load()));
      return copy.load();
    },
    store(value) {
      if (isLeaf) return memory.write(out, address, value);
      const whole = out.pin(value);
      const storePart = (index: number | Value) => part(index).store(partOf(unit, whole, index));
      if (loopLength) forEachElement(storePart);
      else partTypes(unit, type).forEach((_, index) => storePart(index));
    },
  };
  return place;
}

export interface Leaf {
  /** Such as `lights[1].color`. */
  readonly name: string;
  /** A numeric type, an array of one, or an object. */
  readonly type: Type;
  readonly address: number;
}

export function leavesOf(unit: Unit, layout: Layout, name: string, type: Type, address = 0): Leaf[] {
  if (type.kind !== 'struct' && (type.kind !== 'array' || isNumeric(type.element)))
    return [{ name, type, address }];
  return partTypes(unit, type).flatMap((part, index) => {
    const step = type.kind === 'struct' ? `${name && '.'}${type.symbol.fields[index]!.name}` : `[${index}]`;
    const offset = partOffset(type, index, (of) => sizeOf(unit, layout, of));
    return leavesOf(unit, layout, name + step, part, address + offset);
  });
}

/** Undefined for an object. */
export function fieldOf(unit: Unit, layout: Layout, { name, type, address }: Leaf): BufferField | undefined {
  const element = type.kind === 'array' ? type.element : type;
  if (!isNumeric(element)) return undefined;
  const { rows, columns } = element;
  const rowStride = layout.rowSize(element) * layout.step;
  const field = {
    name,
    scalar: familyOf(element.scalar),
    offset: address * layout.step,
    rows,
    columns,
    rowStride,
  };
  return type.kind === 'array'
    ? { ...field, array: { length: unit.lengthOf(type), stride: rows * rowStride } }
    : field;
}
