import { conventionsOf } from '../conventions/registry';
import { resolveState } from '../gpu/state';
import { loadTangentLibrary } from '../meshes/tangents';
import { bindingsOf, INSTRUMENTS, type RenderPlan } from '../plan';
import type { FrameReport, ProbeRecord } from '../report';
import type { Scene, Size, Vector3 } from '../scene';
import { Material } from '../textures/material';
import { placement } from '../view/space';
import { dispatchKernel, outputsOf } from './dispatch';
import { drawEffect, drawObject, drawSkybox } from './draw-plan';
import { Frame, type FrameRequest, objectConventions, type Placed, type Resources } from './frame';
import { makeFrameTexture } from './frame-textures';
import type { KernelPicture } from './kernel-picture';
import { VisibleDraws } from './visible-draws';

export interface DrawnFrame {
  frame: Frame;
  color: GPUTexture;
  before?: GPUTexture;
  values?: VisibleDraws['values'];
  kernelPicture?: KernelPicture;
  isBlank: boolean;
  probes: ProbeRecord[];
}

const SAMPLES = 4;
const BLANK =
  'The shader ran but changed no pixel. With these values it is transparent, clipped, culled, masked or out of view.';

export async function drawFrame(
  resources: Resources,
  request: Pick<FrameRequest, 'plan' | 'scene' | 'size' | 'probe' | 'looksForBlank' | 'showsLowBits'>,
): Promise<DrawnFrame> {
  const { plan, scene, size } = request;
  await loadTangentLibrary();
  const material = await Material.load(plan, scene.values, resources.textures);
  const hasObject = plan.kind === 'surface' || plan.kind === 'sprite';
  const object = hasObject ? await placeObject(resources, plan, scene, size, material) : undefined;
  const samples = sampleCount(plan, scene, material);
  const frame = new Frame(resources, { ...request, material, object, samples }, makeFrameTexture);

  const draws = new VisibleDraws(frame, frame.target('frame'));
  let before: GPUTexture | undefined;
  let kernelPicture: KernelPicture | undefined;
  if (object) await drawObject(frame, draws, object);
  else if (plan.kind === 'skybox') await drawSkybox(frame, draws);
  else if (plan.kind === 'effect') before = await drawEffect(frame, draws);
  else kernelPicture = await dispatchKernel(frame, draws.target);
  const color = frame.finish('frame', draws.target.color);
  const isBlank = await draws.leftUnchanged(color);
  if (isBlank) frame.note('warning', BLANK);
  return { frame, color, before, isBlank, values: draws.values, kernelPicture, probes: draws.probes };
}

async function placeObject(
  resources: Resources,
  plan: RenderPlan,
  scene: Scene,
  size: Size,
  material: Material,
): Promise<Placed> {
  const conventions = objectConventions(plan, scene);
  const art = plan.kind === 'sprite' && scene.mesh === 'quad' ? material.mainPicture() : undefined;
  const longest = art ? Math.max(art.width, art.height) : 1;
  const natural: Vector3 = art ? [art.width / longest, art.height / longest, 1] : [1, 1, 1];
  const stretch: Vector3 = scene.fillFrame ? [size.width / size.height, 1, 1] : natural;
  return {
    mesh: await resources.meshes.chosen(scene.fillFrame ? 'quad' : scene.mesh, conventions),
    objectToWorld: placement(conventions, [0, 0, 0], stretch),
  };
}

/** Inspection needs one sample for each pixel, and alpha to coverage needs several. */
function sampleCount(plan: RenderPlan, scene: Scene, material: Material): number {
  const passes = plan.passes.filter((pass) => pass.role !== 'grab' && pass.role !== 'compute');
  const isInspected = passes.some(
    (pass) => pass.showsValue ?? bindingsOf(pass).some(({ name }) => name === INSTRUMENTS.probe),
  );
  const usesCoverage = passes.some(
    ({ state }) =>
      resolveState(state, conventionsOf(plan), (name) => material.numbers(name)?.[0]).alphaToCoverage,
  );
  return !isInspected && (usesCoverage || scene.antialias) ? SAMPLES : 1;
}

export async function reportOf(frame: Frame): Promise<FrameReport> {
  const { missing } = frame.request.material;
  for (const [name, reason] of Object.entries(missing))
    frame.note('warning', `${reason} ${name} shows its default.`);
  const flag = frame.storage.buffers.get(INSTRUMENTS.loopFlag)?.buffer;
  const loopBoundHit =
    flag !== undefined && new Uint32Array(await frame.resources.gpu.readBuffer(flag))[0] !== 0;
  if (loopBoundHit)
    frame.note(
      'warning',
      "A loop ran past the preview's bound and was cut short, so the picture may be wrong.",
    );
  return {
    notes: frame.notes,
    missingTextures: missing,
    loopBoundHit,
    animated: frame.readsTime,
    outputs: outputsOf(frame),
  };
}
