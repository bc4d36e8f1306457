import type { Binding, StageName } from '../../../../renderer/src/plan';
import type { StructSymbol, VariableSymbol } from '../../hlsl/symbols';
import type { Node } from '../../hlsl/tree';
import {
  componentCount,
  contentsOf,
  familyOf,
  typeName,
  type NumericType,
  type Type,
} from '../../hlsl/types';
import { getOrAdd } from '../../text/collections';
import { type Reporter, userSiteOf } from './reporter';

export interface Stages {
  /** The HLSL stage that the code was written for. It decides what the code may do and what that means. */
  readonly source: StageName | 'hull' | 'domain' | 'geometry';
  /** The WebGPU stage that the code runs in. It decides what can be bound and written. */
  readonly target: StageName;
}

export interface Line {
  readonly text: string;
  readonly node?: Node;
}

type WithoutSlot<Each> = Each extends unknown ? Omit<Each, 'group' | 'binding'> : never;

const MAX_ARRAY_SCALARS = 65536;
const MAX_PARTS = 262_144;
const MAX_TYPE_DEPTH = 255;
/** Ten times what the largest shaders in use need. */
const MAX_INLINED_LINES = 65_536;
const SCALAR_NAMES = { bool: 'bool', int: 'i32', uint: 'u32', float: 'f32' };
const VECTOR_SUFFIXES = { bool: '<bool>', int: 'i', uint: 'u', float: 'f' };

/** WGSL has only float matrices of at least 2×2. The others are arrays of rows. */
export function isNativeMatrix(type: NumericType): boolean {
  return type.rows > 1 && type.columns > 1 && familyOf(type.scalar) === 'float';
}

/** One stage's WGSL module as it is being written: its names, types, helpers and bindings. */
export class Unit {
  readonly bindings: Binding[] = [];
  /** What `discard` does. */
  onDiscard = ['discard;'];
  /** Whether any code so far waits at a barrier or takes a derivative, as sampling with an automatic mip level does. */
  needsUniformFlow = false;
  /** The lines so far, with a function's counted at each call, since GPU compilers inline them all. */
  inlinedLines = 0;
  /** How much `groupshared` memory the code so far has declared. */
  groupSharedBytes = 0;
  private readonly nameCounts = new Map<string, number>();
  private readonly made = new Map<unknown, unknown>();
  /** `cause` is the user's code that first needed the declaration or function. */
  private readonly declarations: { text: string | (() => string); cause?: Node }[] = [];
  private readonly functions: { lines: readonly Line[]; cause?: Node }[] = [];

  constructor(
    readonly stage: Stages,
    readonly report: Reporter,
  ) {}

  /** A name that is unique in the module. It ends in `_` or `_2`, so it clashes with none of WGSL's or ours. */
  name(wanted: string): string {
    const stem = /^[A-Za-z]\w*$/.test(wanted)
      ? wanted
      : wanted.replace(/\W+/g, '_').replace(/^(?=__|_?$|\d)/, 'x');
    const count = (this.nameCounts.get(stem) ?? 0) + 1;
    this.nameCounts.set(stem, count);
    return count === 1 ? `${stem}_` : `${stem}_${count}`;
  }

  once<Result>(key: unknown, make: () => Result): Result {
    return getOrAdd(this.made, key, make) as Result;
  }

  /** Text given as a function is made last, when all uses are known. */
  declare(text: string | (() => string)): void {
    this.declarations.push({ text, cause: this.report.userNode });
  }

  /** Declares `fn name` followed by the text, on first use. */
  helper(name: string, text: () => string): string {
    this.once(name, () => this.declare(() => `fn ${name}${text()}`));
    return name;
  }

  countLines(count: number): void {
    if ((this.inlinedLines += count) <= MAX_INLINED_LINES) return;
    this.report.fail(
      `With each call written out in place, as the GPU needs it, the code is past the preview's limit of ${MAX_INLINED_LINES} lines.`,
    );
  }

  addFunction(lines: readonly Line[]): void {
    this.functions.push({ lines, cause: this.report.userNode });
  }

  bind<Given extends WithoutSlot<Binding>>(binding: Given, declaration: () => string): Given {
    const slot = { group: this.stage.target === 'fragment' ? 1 : 0, binding: this.bindings.length };
    const given: WithoutSlot<Binding> = binding;
    this.bindings.push(Object.assign(given, slot));
    this.declare(() => `@group(${slot.group}) @binding(${slot.binding}) ${declaration()};`);
    return binding;
  }

  /** Binds, once, a buffer through which the preview reports. It has one word until its `length` is raised. */
  bindInstrument(name: string, variable: string): { length: number } {
    const declaration = () => `var<storage, read_write> ${variable}`;
    return this.once(name, () =>
      this.bind(
        { kind: 'storage-buffer', name, writable: true, stride: 4, fields: [], length: 1 },
        declaration,
      ),
    );
  }

  /** An HLSL row is a WGSL column, so `m[i]` means the same in both. An object is a `u32` that identifies it. */
  type(type: Type): string {
    switch (type.kind) {
      case 'scalar':
      case 'vector':
        return this.rowType(type);
      case 'matrix':
        return isNativeMatrix(type)
          ? `mat${type.rows}x${type.columns}f`
          : `array<${this.rowType(type)}, ${type.rows}>`;
      case 'array':
        return `array<${this.type(type.element)}, ${this.lengthOf(type)}>`;
      case 'struct':
        return this.once(type.symbol, () => this.declareStruct(type.symbol));
      case 'object':
        return 'u32';
      default:
        return this.report.fail(`A value of type '${typeName(type)}' cannot be used here.`);
    }
  }

  lengthOf(type: Extract<Type, { kind: 'array' }>): number {
    if ((componentCount(type) ?? 0) > MAX_ARRAY_SCALARS) {
      this.report.fail(
        `'${typeName(type)}' is past the preview's limit of ${MAX_ARRAY_SCALARS} numbers in an array.`,
      );
    }
    this.checkSize(type);
    return type.length || this.report.fail(`WebGPU needs the length of '${typeName(type)}' to be known.`);
  }

  /** Call before taking a type apart. */
  checkSize(type: Type): void {
    const { parts, depth } = contentsOf(type);
    if (depth > MAX_TYPE_DEPTH)
      this.report.fail(
        `'${typeName(type)}' is past the preview's limit of ${MAX_TYPE_DEPTH} structs and arrays within each other.`,
      );
    if (parts > MAX_PARTS)
      this.report.fail(
        `'${typeName(type)}' is past the preview's limit of ${MAX_PARTS} fields and elements in one value.`,
      );
  }

  /** A derived struct may repeat a name of its base. */
  fieldName(struct: StructSymbol, field: VariableSymbol): string {
    const first = struct.fields.find((each) => each.name === field.name);
    const stem = field.name.replace(/^(?=__|_$)/, 'x');
    return first === field ? `${stem}_` : `${stem}_${struct.fields.indexOf(field)}`;
  }

  /** The module's text, and for each of its lines the user's code that it came from. */
  finish(): { code: string; lineNodes: (Node | undefined)[] } {
    // HLSL allows derivatives and sampling under any branch.
    const head = this.stage.target === 'fragment' ? ['diagnostic(off, derivative_uniformity);'] : [];
    const parts: Line[] = head.map((text) => ({ text }));
    for (const { text, cause } of this.declarations)
      parts.push({ text: typeof text === 'string' ? text : text(), node: cause });
    for (const { lines, cause } of this.functions) {
      parts.push({ text: '' });
      for (const { text, node } of lines) parts.push({ text, node: node && userSiteOf(node) ? node : cause });
    }
    return {
      code: parts.map(({ text }) => `${text}\n`).join(''),
      lineNodes: parts.flatMap(({ text, node }) => text.split('\n').map(() => node)),
    };
  }

  private rowType({ scalar, columns }: NumericType): string {
    if (scalar.endsWith('64_t')) this.report.fail('WebGPU has no 64-bit integers.');
    if (scalar === 'double') this.report.warn("WebGPU has no 'double', so the preview uses 'float'.");
    const family = familyOf(scalar);
    return columns === 1 ? SCALAR_NAMES[family] : `vec${columns}${VECTOR_SUFFIXES[family]}`;
  }

  private declareStruct(struct: StructSymbol): string {
    this.checkSize(struct.type);
    const packed = struct.fields.find((field) => field.isBitField);
    if (packed)
      this.report.fail(`'${struct.name}.${packed.name}' is a bit-field, which the preview cannot run.`);
    const name = this.name(struct.name);
    const members = struct.fields.map(
      (field) => `  ${this.fieldName(struct, field)}: ${this.type(field.type)},\n`,
    );
    this.declare(`struct ${name} {\n${members.join('') || '  empty: u32,\n'}}`);
    return name;
  }
}
