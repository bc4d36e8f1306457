import type { BufferField, UniformBinding } from '../../../../renderer/src/plan';
import { familyOf, isNumeric, sameType, vectorType, type NumericType, type Type } from '../../hlsl/types';
import { range } from '../../text/collections';
import type { Unit } from '../code/unit';
import { reinterpret } from '../values/convert';
import { scalarCount, swizzle } from '../values/parts';
import type { Resource } from '../values/resources';
import { shapeOf, retyped, type Value } from '../values/value';
import { fieldOf, leavesOf, REGISTERS, sizeOf, type Leaf, type Memory } from './memory';

/** WebGPU's limit for one buffer, which is Direct3D's too. */
const MAX_BYTES = 65536;

interface UniformBuffer {
  readonly binding: Omit<UniformBinding, 'group' | 'binding'>;
  readonly members: string[];
}

/** What the application sets: buffers for the numbers that are read, and a resource for each object. */
export class Uniforms {
  private readonly buffers: UniformBuffer[] = [];
  private nextId = 1;

  constructor(private readonly unit: Unit) {}

  add(name: string, type: Type, initial?: readonly number[]): Memory {
    const { unit } = this;
    const leaves = leavesOf(unit, REGISTERS, name, type);
    const size = sizeOf(unit, REGISTERS, type);
    const firstId = this.nextId;
    this.nextId += size;
    const resources = leaves.flatMap((leaf): Resource[] =>
      leaf.type.kind === 'object'
        ? [{ id: firstId + leaf.address, name: leaf.name, type: leaf.type, path: '' }]
        : [],
    );
    const register = registerType(type);
    let member: string | undefined;
    return {
      layout: REGISTERS,
      read: (out, address, wanted): Value => {
        if (wanted.kind === 'object') return handleAt(address, firstId, wanted, resources);
        member ??= this.addMember(name, register, size, fieldsOf(unit, leaves, initial));
        const row = { type: register, code: size === 1 ? member : `${member}[${address.code}]` };
        const { columns, scalar } = shapeOf({ type: wanted });
        return retyped(reinterpret(out, swizzle(unit, row, range(0, columns)), scalar), wanted);
      },
      write: () => unit.report.fail(`The preview cannot write to the uniform '${name}' here.`),
    };
  }

  private addMember(name: string, register: NumericType, size: number, fields: BufferField[]): string {
    const { unit } = this;
    const bytes = size * REGISTERS.step;
    if (bytes > MAX_BYTES) unit.report.fail(`'${name}' is past WebGPU's limit of 64 KB for a uniform.`);
    const { binding, members } =
      this.buffers.find((each) => each.binding.size + bytes <= MAX_BYTES) ?? this.addBuffer();
    for (const field of fields) binding.fields.push({ ...field, offset: field.offset + binding.size });
    binding.size += bytes;
    const member = unit.name(name);
    const type = unit.type(register);
    members.push(`  ${member}: ${size === 1 ? type : `array<${type}, ${size}>`},\n`);
    return `${binding.name}.${member}`;
  }

  private addBuffer(): UniformBuffer {
    const suffix = this.buffers.length === 0 ? '' : this.buffers.length + 1;
    const buffer: UniformBuffer = {
      binding: { kind: 'uniforms', name: `uniforms${suffix}`, size: 0, fields: [] },
      members: [],
    };
    this.unit.declare(() => `struct Uniforms${suffix} {\n${buffer.members.join('')}}`);
    this.unit.bind(buffer.binding, () => `var<uniform> uniforms${suffix}: Uniforms${suffix}`);
    this.buffers.push(buffer);
    return buffer;
  }
}

function registerType(type: Type): NumericType {
  if (type.kind === 'array') return registerType(type.element);
  const family = isNumeric(type) ? familyOf(type.scalar) : 'uint';
  return vectorType(family === 'bool' ? 'uint' : family, 4);
}

function handleAt(address: Value, firstId: number, type: Type, resources: readonly Resource[]): Value {
  const known = address.numbers?.[0];
  if (known === undefined)
    return {
      type,
      code: `(${firstId}u + ${address.code})`,
      resources: resources.filter((each) => sameType(each.type, type)),
    };
  const id = firstId + known;
  // Its code is constant, but no operation takes an object.
  return {
    type,
    code: `${id}u`,
    stable: true,
    resources: resources.filter((resource) => resource.id === id),
  };
}

function fieldsOf(
  unit: Unit,
  leaves: readonly Leaf[],
  initial: readonly number[] | undefined,
): BufferField[] {
  let start = 0;
  return leaves.flatMap((leaf) => {
    const numbers = initial?.slice(start, (start += scalarCount(leaf.type)));
    const field = fieldOf(unit, REGISTERS, leaf);
    return !field ? [] : numbers ? { ...field, initial: numbers } : field;
  });
}
