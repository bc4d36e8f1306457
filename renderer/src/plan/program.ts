/** Compiled stages and what they need bound. Every `name` is the variable's name in the HLSL source. */

/** A `bool` is stored as a 32-bit 0 or 1. */
export type ScalarType = 'float' | 'int' | 'uint' | 'bool';

/**
 * A scalar, vector or matrix in a buffer, or an array of them. Structs are flattened to `light.color` and
 * `lights[1].color`. Element i, row r, column c is at byte
 * `offset + i * arrayStride + r * rowStride + c * columnStride`.
 */
export interface BufferField {
  name: string;
  scalar: ScalarType;
  offset: number;
  /** As in HLSL: a `float3` has 1 row and 3 columns, a `float3x4` has 3 rows and 4 columns. */
  rows: number;
  columns: number;
  /** 16 when left out. */
  rowStride?: number;
  /** 4 when left out. */
  columnStride?: number;
  array?: { length: number; stride: number };
  /** The initialiser's numbers, element by element and row by row. */
  initial?: number[];
}

interface BindingSlot {
  name: string;
  group: number;
  binding: number;
}

export interface UniformBinding extends BindingSlot {
  kind: 'uniforms';
  /** In bytes. */
  size: number;
  fields: BufferField[];
}

export type TextureDimension = '2d' | '2d-array' | 'cube' | 'cube-array' | '3d';

/** With the name of a storage texture, it holds that texture as it was before the dispatch. */
export interface TextureBinding extends BindingSlot {
  kind: 'texture';
  dimension: TextureDimension;
  sampleType: 'float' | 'depth' | 'sint' | 'uint';
}

export interface SamplerBinding extends BindingSlot {
  kind: 'sampler';
  comparison: boolean;
  /** The texture whose import settings it follows, as for the sampler half of a `sampler2D`. */
  texture?: string;
}

export type StorageFormat = `${'r' | 'rg' | 'rgba'}32${'float' | 'sint' | 'uint'}`;

export interface StorageTextureBinding extends BindingSlot {
  kind: 'storage-texture';
  dimension: '2d' | '2d-array' | '3d';
  format: StorageFormat;
  /** Given when the shader's type has fewer than the format has channels: there is no format of three. */
  components?: number;
  access: 'write-only' | 'read-only' | 'read-write';
}

export interface StorageBufferBinding extends BindingSlot {
  kind: 'storage-buffer';
  writable: boolean;
  /** Bytes per element. */
  stride: number;
  /** One element's layout, for the table of a buffer's contents. */
  fields: BufferField[];
  /** A fixed number of elements. Left out, the scene decides. */
  length?: number;
}

export type Binding =
  UniformBinding | TextureBinding | SamplerBinding | StorageTextureBinding | StorageBufferBinding;

/** A place in one of the user's files. Lines and characters count from zero. */
export interface SourcePosition {
  uri: string;
  line: number;
  character: number;
}

export interface SourceMap {
  uris: string[];
  /** For each line of the WGSL, the user's code that it came from. For library code, that is its first use. */
  lines: ([uriIndex: number, line: number, character: number] | null)[];
}

/** The two stages of a pass may share a slot when it means the same in both, or use a group each. */
export interface Stage {
  code: string;
  entryPoint: string;
  bindings: Binding[];
  sourceMap?: SourceMap;
}

/** The GPU's compiler counts `wgslLine` from one. */
export function sourcePositionOf({ sourceMap }: Stage, wgslLine: number): SourcePosition | undefined {
  const mapped = sourceMap?.lines[wgslLine - 1];
  const uri = mapped && sourceMap.uris[mapped[0]];
  return uri ? { uri, line: mapped[1], character: mapped[2] } : undefined;
}

/** `zero` is (0, 0, 0, 1), as Direct3D reads data that a mesh lacks. */
export type VertexStream = 'position' | 'normal' | 'tangent' | 'color' | 'uv0' | 'uv1' | 'zero';

export interface VertexInput {
  location: number;
  /** In upper case, with its index: `POSITION0`, `TEXCOORD1`. */
  semantic: string;
  /** Integer inputs read zero. */
  scalar: ScalarType;
  /** Overrides what the semantic would select. */
  stream?: VertexStream;
}

export interface VertexStage extends Stage {
  inputs: VertexInput[];
}

export interface FragmentStage extends Stage {
  /** Whether there is a `vec4f` at `@location(0)`. Other locations are dropped. */
  writesColor: boolean;
}

export interface ComputeStage extends Stage {
  workgroupSize: [number, number, number];
}

/** Names that the renderer fills and reads in instrumented code. */
export const INSTRUMENTS = {
  /** A writable buffer of one `u32`, set to other than zero when a loop was cut short. */
  loopFlag: 'sconce_LoopFlag',
  /** A writable buffer with a fixed `length`, zeroed before each draw and returned by `Renderer.probe`. */
  probe: 'sconce_Probe',
  /**
   * A `float4` uniform. A fragment records when `floor(position.xy)` equals xy and `position.z >= z`, which
   * leaves out hidden surfaces. xy is -1 when nothing is probed.
   */
  probePixel: 'sconce_ProbePixel',
  /**
   * A `float` uniform. A float holds only 24 bits of an integer, so while this is 1, a pass with `showsValue`
   * returns the 16 lowest bits of its integer instead.
   */
  lowBits: 'sconce_LowBits',
} as const;

/** What a pass with `showsValue` returns for a pixel that never reached the line. Exact as a 32-bit float. */
export const NOT_REACHED = -(2 ** 127);

export function readsMatrix({ bindings }: Stage): boolean {
  return bindings.some(
    (binding) => binding.kind === 'uniforms' && binding.fields.some(({ rows }) => rows > 1),
  );
}

/** A WGSL `override` that chooses the forms that FXC can compile. It is true unless the pipeline says otherwise. */
export const FXC_SWITCH = 'compilesWithFxc';
