/**
 * A pass is a list of steps over named buffers. Most have one step, a draw or a dispatch. A pass with `steps` can
 * make its geometry in kernels and then draw as much of it as they made.
 */
import type { NumberFamily } from './numbers';
import type { Binding, ComputeStage, FragmentStage, Stage, VertexStage } from './program';
import type { RenderState } from './state';

export interface DrawPass {
  /**
   * - `draw`: once, with the sun as its light.
   * - `per-light`: once for each point light.
   * - `shadow-caster`: into the sun's shadow map. A plan without one casts no shadow.
   */
  role: 'draw' | 'per-light' | 'shadow-caster';
  /** Shown to the user, in errors and in the choice of pass. */
  name: string;
  vertex: VertexStage;
  fragment?: FragmentStage;
  /** States left out take the values of `DEFAULT_STATE`. */
  state: Partial<RenderState>;
  /** In an effect: draw this many vertices with no mesh, for a triangle made from the vertex id. */
  vertexCount?: number;
  /** The fragment stage returns an inspected value, or `NOT_REACHED` in every channel, in place of its colour. */
  showsValue?: ShownType;
  /** Run in order, each time that the pass is drawn. Left out: one `draw`. */
  steps?: Step[];
  /** The size in bytes of each buffer that belongs to the steps. These hold zeros when the first step starts. */
  buffers?: Record<string, Amount>;
}

/** Copies the picture so far into the texture variable of this name. */
export interface GrabPass {
  role: 'grab';
  texture: string;
}

export interface ComputePass {
  role: 'compute';
  name: string;
  compute: ComputeStage;
}

export type Pass = DrawPass | GrabPass | ComputePass;

/** With `per`, the count is for each vertex or triangle of each instance of the mesh. */
export interface Amount {
  count: number;
  per?: 'vertex' | 'triangle';
}

/** The threads of one instance lie along x, rounded up to whole groups, and the instances along y. */
export interface DispatchStep {
  kind: 'dispatch';
  kernel: ComputePass;
  threads: Amount;
}

/** Draws the mesh, or `vertexCount` vertices, with the pass's stages and state. */
export interface DrawStep {
  kind: 'draw';
}

/** Draws with the pass's stages and state and no mesh: the vertex stage reads buffers by the vertex id. */
export interface IndirectDrawStep {
  kind: 'draw-indirect';
  /** One of the pass's `buffers`, holding four `uint`s: vertex count, instance count, first vertex, zero. */
  arguments: string;
  topology: 'point-list' | 'line-list' | 'triangle-list';
}

export type Step = DispatchStep | DrawStep | IndirectDrawStep;

/** Buffers that any step of a pass with a mesh can read. */
export const MESH_BUFFERS = {
  /** For each vertex a `float4` of each `VertexStream`, in the order of that type, and then one of zeros. */
  vertices: 'sconce_MeshVertices',
  /** Three `uint`s for each triangle. */
  indices: 'sconce_MeshIndices',
} as const;

export type StageName = 'vertex' | 'fragment' | 'compute';

/** What a pass has the GPU compile, one pipeline each: the kernels of its steps, and then the pass itself. */
export function pipelinesOf(pass: Pass): (DrawPass | ComputePass)[] {
  if (pass.role === 'grab') return [];
  const steps = pass.role === 'compute' ? [] : (pass.steps ?? []);
  return [...steps.flatMap((step) => (step.kind === 'dispatch' ? [step.kernel] : [])), pass];
}

/** The stages of one pipeline, so without the kernels of a pass's steps. */
export function stagesOf(pass: DrawPass | ComputePass): [StageName, Stage][] {
  if (pass.role === 'compute') return [['compute', pass.compute]];
  const vertex: [StageName, Stage] = ['vertex', pass.vertex];
  return pass.fragment ? [vertex, ['fragment', pass.fragment]] : [vertex];
}

/** What any step of the pass binds. */
export function bindingsOf(pass: Pass): Binding[] {
  return pipelinesOf(pass)
    .flatMap(stagesOf)
    .flatMap(([, stage]) => stage.bindings);
}

/** The type of an inspected value. What is left out is that of a vector of floats. */
export interface ShownType {
  components: number;
  family?: NumberFamily;
  rows?: number;
}
