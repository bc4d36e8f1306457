/** Storage buffers and `groupshared` variables, both kept as arrays of 32-bit words. */
import { UINT, type Type } from '../../hlsl/types';
import { range } from '../../text/collections';
import type { Unit } from '../code/unit';
import { reinterpret, scalarsOf } from '../values/convert';
import { compose, rowType } from '../values/parts';
import type { Resource } from '../values/resources';
import { bare, call, shapeOf, type Value } from '../values/value';
import { advance, fieldOf, leavesOf, sizeOf, WORDS, type Memory } from './memory';

/** As in Direct3D, a read out of range gives zero and a write is dropped. */
class Words implements Memory {
  readonly layout = WORDS;
  /** Once one word is used atomically, WGSL wants all of them to be. */
  private isAtomic = false;

  constructor(
    private readonly unit: Unit,
    private readonly name: string,
    private readonly length: string,
    private readonly whyReadOnly?: string,
  ) {}

  get wordType(): string {
    return this.isAtomic ? 'atomic<u32>' : 'u32';
  }

  read(...[out, address, type]: Parameters<Memory['read']>): Value {
    const load = this.unit.helper(`${this.name}load`, () => {
      const word = this.isAtomic ? `atomicLoad(&${this.name}[at])` : `${this.name}[at]`;
      return `(at: u32) -> u32 { return select(0u, ${word}, at < ${this.length}); }`;
    });
    const shape = shapeOf({ type });
    const start = shape.columns > 1 ? out.pin(address) : address;
    const words = range(0, shape.columns).map((index) => call(UINT, load, [advance(out, start, index)]));
    return {
      ...reinterpret(out, compose(this.unit, rowType(UINT, shape.columns), words), shape.scalar),
      type,
    };
  }

  write(...[out, address, row]: Parameters<Memory['write']>): void {
    this.requireWritable();
    const store = this.unit.helper(`${this.name}store`, () => {
      const write = this.isAtomic ? `atomicStore(&${this.name}[at], word)` : `${this.name}[at] = word`;
      return `(at: u32, word: u32) { if (at < ${this.length}) { ${write}; } }`;
    });
    scalarsOf(out, reinterpret(out, row, 'uint')).forEach((word, index) =>
      out.line(`${store}(${bare(advance(out, address, index).code)}, ${bare(word.code)});`),
    );
  }

  atomic(address: Value): { pointer: string; inRange: string } {
    this.requireWritable();
    this.isAtomic = true;
    return { pointer: `&${this.name}[${address.code}]`, inRange: `${address.code} < ${this.length}` };
  }

  private requireWritable(): void {
    if (this.whyReadOnly) this.unit.report.fail(this.whyReadOnly);
  }
}

export function groupShared(unit: Unit, wanted: string, type: Type): Memory {
  if (unit.stage.source !== 'compute')
    unit.report.fail(`'${wanted}' is groupshared, so only a compute shader can use it.`);
  const name = unit.name(wanted);
  const length = Math.max(sizeOf(unit, WORDS, type), 1);
  unit.groupSharedBytes += Math.ceil((length * WORDS.step) / 16) * 16;
  const words = new Words(unit, name, `${length}u`);
  unit.declare(() => `var<workgroup> ${name}: array<${words.wordType}, ${length}>;`);
  return words;
}

export interface StorageBuffer {
  readonly memory: Memory;
  /** WGSL for how many words it has. */
  readonly wordCount: string;
}

function bindBuffer(
  unit: Unit,
  label: string,
  element: Type,
  mayWrite: boolean,
  length?: number,
): StorageBuffer {
  const name = unit.name(label);
  const writable = mayWrite && unit.stage.target !== 'vertex';
  const wordCount = `arrayLength(&${name})`;
  const memory = new Words(
    unit,
    name,
    wordCount,
    writable ? undefined : `WebGPU cannot write to '${label}' in this stage.`,
  );
  const fields = leavesOf(unit, WORDS, element.kind === 'struct' ? '' : 'value', element).flatMap(
    (leaf) => fieldOf(unit, WORDS, leaf) ?? [],
  );
  const stride = Math.max(sizeOf(unit, WORDS, element), 1) * WORDS.step;
  unit.bind(
    { kind: 'storage-buffer', name: label, writable, stride, fields, ...(length && { length }) },
    () => `var<storage, ${writable ? 'read_write' : 'read'}> ${name}: array<${memory.wordType}>`,
  );
  return { memory, wordCount };
}

export function storageBuffer(unit: Unit, { id, name, type }: Resource): StorageBuffer {
  const mayWrite = /^(RW|Append|Consume|RasterizerOrdered)/.test(type.name);
  return unit.once(`buffer ${id}`, () => bindBuffer(unit, name, type.element ?? UINT, mayWrite));
}

/** The hidden count of an append, consume or counter buffer. */
export function counterOf(unit: Unit, { id, name }: Resource): Memory {
  return unit.once(`counter ${id}`, () => bindBuffer(unit, `${name}.count`, UINT, true, 1)).memory;
}
