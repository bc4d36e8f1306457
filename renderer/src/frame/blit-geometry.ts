/** What an effect is drawn on. */
import type { Conventions } from '../conventions/conventions';
import { blitQuad } from '../meshes/pack';
import { type DrawPass, type FragmentStage, readsMatrix } from '../plan';
import { blitCamera } from '../view/camera';
import type { Frame } from './frame';
import { drawPlanPass, type PlanDraw } from './plan-draw';

const COVER: FragmentStage = {
  code: '@fragment fn main() -> @location(0) vec4f { return vec4f(1); }',
  entryPoint: 'main',
  bindings: [],
  writesColor: true,
};

const blits = new WeakMap<DrawPass, Conventions['blit']>();

export async function blitGeometry(frame: Frame, pass: DrawPass): Promise<PlanDraw['geometry']> {
  if (pass.vertexCount !== undefined) return pass.vertexCount;
  const blit =
    blits.get(pass) ?? ((await expectsClipSpace(frame, pass)) ? 'clip-space' : frame.conventions.blit);
  blits.set(pass, blit);
  return quadFor(frame, blit);
}

function quadFor({ resources, conventions }: Frame, blit: Conventions['blit']): PlanDraw['geometry'] {
  return resources.meshes.built(`${blit} quad`, () => blitQuad(blit), conventions, { screenSpace: true });
}

/**
 * Unity's post-processing package and URP's full-screen mesh give positions from -1 to 1, and nothing in a shader
 * declares that. Such a shader uses no matrix, and turns the unit square into a quarter of the frame.
 */
async function expectsClipSpace(frame: Frame, pass: DrawPass): Promise<boolean> {
  if (frame.conventions.blit === 'clip-space' || readsMatrix(pass.vertex)) return false;
  const { gpu, drawer } = frame.resources;
  const color = gpu.attachment('coverage', { width: 2, height: 2 }, 'rgba8unorm');
  drawer.clear({ color });
  await drawPlanPass(
    frame,
    { ...pass, fragment: COVER, state: { cull: 'none' } },
    {
      role: 'draw',
      target: { color },
      geometry: quadFor(frame, 'unit-square'),
      camera: blitCamera(frame.conventions, frame.camera),
    },
  );
  return (await gpu.readBytes(color)).includes(0);
}
