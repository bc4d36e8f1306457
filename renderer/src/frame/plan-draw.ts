/** Runs the steps of one of the plan's passes, once. */
import type { IndirectGeometry, Target } from '../gpu/drawer';
import type { Gpu } from '../gpu/gpu';
import { resolveState } from '../gpu/state';
import { checkLimit } from '../limits';
import type { GpuMesh } from '../meshes/mesh-store';
import {
  type Amount,
  bindingsOf,
  type DrawPass,
  type IndirectDrawStep,
  MESH_BUFFERS,
  type ResolvedState,
  type Step,
} from '../plan';
import { RenderError } from '../report';
import type { Frame } from './frame';
import { type DrawSettings, PlanInputs } from './plan-inputs';
import { groupsCovering } from './workgroups';

export interface PlanDraw extends DrawSettings {
  target: Target;
  /** A mesh, or a number of vertices without one. */
  geometry: GpuMesh | number;
  state?: Partial<ResolvedState>;
}

/** What an `Amount` is counted in. */
type Counts = GpuMesh['counts'] & { instance: number };

const ONE_DRAW: Step[] = [{ kind: 'draw' }];

export async function drawPlanPass(frame: Frame, pass: DrawPass, draw: PlanDraw): Promise<void> {
  const { gpu, drawer } = frame.resources;
  const { geometry, target } = draw;
  const state = stateOf(frame, pass, draw);
  for (const binding of bindingsOf(pass))
    if (binding.kind === 'storage-texture') frame.storage.texture(binding);

  const instances = frame.plan.kind === 'effect' ? 1 : frame.scene.instances;
  const shape =
    typeof geometry === 'number' ? { vertex: geometry, triangle: Math.floor(geometry / 3) } : geometry.counts;
  const counts = { ...shape, instance: instances };
  const buffers = buffersOf(gpu, pass, geometry, counts);
  const inputs = new PlanInputs(frame, draw, buffers);
  const common = { pass, state, inputs, target, frontFace: frame.frontFace };

  for (const step of pass.steps ?? ONE_DRAW) {
    if (step.kind === 'dispatch')
      await drawer.dispatch(
        step.kernel,
        inputs,
        groupsCovering(step.kernel, [...extentOf(step.threads, counts), 1]),
      );
    else if (step.kind === 'draw') await drawer.draw({ ...common, geometry, instances });
    else await drawer.draw({ ...common, geometry: indirectGeometry(pass, step, buffers) });
  }
}

function stateOf(frame: Frame, pass: DrawPass, draw: PlanDraw): ResolvedState {
  const material = draw.material ?? frame.request.material;
  const state = {
    ...resolveState(pass.state, frame.conventions, (name) => material.numbers(name)?.[0]),
    ...draw.state,
  };
  if (!state.depthClip && !frame.resources.gpu.device.features.has('depth-clip-control')) {
    frame.note('warning', `This GPU cannot turn depth clipping off, so ${pass.name} is clipped.`);
  }
  if (
    state.wireframe &&
    pass.steps?.some((step) => 'topology' in step && step.topology === 'triangle-list')
  ) {
    frame.note(
      'warning',
      `${pass.name} makes its triangles on the GPU, so they are filled, not a wireframe.`,
    );
  }
  return state;
}

/** The amount for one instance, and the number of instances that it is needed for. */
function extentOf({ count, per }: Amount, counts: Counts): [number, number] {
  return per ? [count * counts[per], counts.instance] : [count, 1];
}

function buffersOf(
  gpu: Gpu,
  pass: DrawPass,
  geometry: PlanDraw['geometry'],
  counts: Counts,
): Map<string, GPUBuffer> {
  const buffers = new Map<string, GPUBuffer>();
  if (typeof geometry !== 'number')
    buffers.set(MESH_BUFFERS.vertices, geometry.vertices).set(MESH_BUFFERS.indices, geometry.triangles);
  for (const [name, amount] of Object.entries(pass.buffers ?? {})) {
    const [bytes, instances] = extentOf(amount, counts);
    checkLimit('bufferBytes', bytes * instances);
    const buffer = gpu.buffer(bytes * instances, GPUBufferUsage.STORAGE | GPUBufferUsage.INDIRECT);
    gpu.encoder.clearBuffer(buffer);
    buffers.set(name, buffer);
  }
  return buffers;
}

function indirectGeometry(
  pass: DrawPass,
  step: IndirectDrawStep,
  buffers: ReadonlyMap<string, GPUBuffer>,
): IndirectGeometry {
  const buffer = buffers.get(step.arguments);
  if (!buffer)
    throw new RenderError(`${pass.name} draws from ${step.arguments}, which is none of its buffers.`);
  return { arguments: buffer, topology: step.topology };
}
