/** Runs a kernel and shows what it wrote. */
import { PICTURE } from '../built-in/backdrop-passes';
import { computeOutputPass } from '../built-in/conversion-passes';
import type { Target } from '../gpu/drawer';
import { paint } from '../images/image';
import { mergeSettings } from '../images/import';
import { bindingsOf, type ComputePass, formatNumber, INSTRUMENTS, type StorageTextureBinding } from '../plan';
import { type FrameReport, RenderError } from '../report';
import type { Vector3 } from '../scene';
import { FLAT_2D } from '../textures/material-textures';
import { drawBackdrop } from './backdrop';
import type { Frame } from './frame';
import { type KernelPicture, scaleToFit } from './kernel-picture';
import { PlanInputs } from './plan-inputs';
import { CLAMPED } from './texture-inputs';
import { groupsCovering } from './workgroups';

const MAX_BUFFER_CELLS = 4096;
const INSTRUMENT_NAMES: string[] = Object.values(INSTRUMENTS);

export function outputsOf({ storage }: Frame): FrameReport['outputs'] {
  const buffers = [...storage.buffers.values()].map(({ binding }) => binding);
  return {
    textures: [...storage.textures.keys()],
    buffers: buffers
      .filter(({ name, writable }) => writable && !INSTRUMENT_NAMES.includes(name))
      .map(({ name }) => name),
  };
}

/** Undefined when the kernel writes nothing. */
export async function dispatchKernel(frame: Frame, target: Target): Promise<KernelPicture | undefined> {
  const { plan, scene, storage } = frame;
  const chosen = plan.passes[scene.compute.kernel];
  const pass = chosen?.role === 'compute' ? chosen : plan.passes.find((each) => each.role === 'compute');
  if (!pass) throw new RenderError('The shader has no kernel to run.');

  const inputs = new PlanInputs(frame, { role: 'compute', size: storage.textureSize });
  const written = bindingsOf(pass).filter((binding) => binding.kind === 'storage-texture');
  for (const binding of written) await prepareTexture(frame, inputs, binding);
  await frame.resources.drawer.dispatch(pass, inputs, groupCounts(frame, pass, written[0]));

  await drawBackdrop(frame, target);
  const shown = written.find(({ name }) => name === scene.compute.show) ?? written[0];
  if (shown) {
    const texture = storage.texture(shown);
    const scale = scaleToFit(frame.size, scene.fillFrame ? frame.size : texture);
    await showTexture(frame, target, shown, texture, scale);
    return { kind: 'texture', binding: shown, texture, scale };
  }
  const [buffer] = outputsOf(frame).buffers;
  if (buffer !== undefined) return showBuffer(frame, target, buffer);
  frame.note('warning', `${pass.name} writes no texture or buffer, so there is nothing to show.`);
  return undefined;
}

/** A texture that the plan or the user gives a picture starts with it, for kernels that work in place. */
async function prepareTexture(
  frame: Frame,
  inputs: PlanInputs,
  binding: StorageTextureBinding,
): Promise<void> {
  const { gpu, textures } = frame.resources;
  const written = frame.storage.texture(binding);
  if (binding.dimension !== '2d' || !binding.format.endsWith('float') || !inputs.textures.has(binding.name))
    return;
  const picture = await inputs.textures.view({ ...binding, kind: 'texture', ...FLAT_2D });
  const filtering = textures.sampler(CLAMPED);
  // Reads go to a second texture, which must be as large as the one written.
  const readable = gpu.attachment(`${binding.name} before`, written, gpu.floatFormat);
  for (const color of [written, readable]) {
    await frame.drawBuiltIn(PICTURE, {
      target: { color },
      uniforms: { scale: [1, 1] },
      resources: { picture, filtering },
    });
  }
  frame.grabbed.set(binding.name, readable);
}

function groupCounts(frame: Frame, pass: ComputePass, texture: StorageTextureBinding | undefined): Vector3 {
  const threads: Vector3 = texture ? frame.storage.extentOf(texture) : [frame.storage.bufferLength, 1, 1];
  return frame.scene.compute.groups ?? groupsCovering(pass, threads);
}

async function showTexture(
  frame: Frame,
  target: Target,
  shape: Pick<StorageTextureBinding, 'dimension' | 'format'>,
  texture: GPUTexture,
  scale: KernelPicture['scale'],
): Promise<void> {
  await frame.drawBuiltIn(computeOutputPass(shape), {
    target,
    uniforms: { scale },
    resources: { output: texture.createView({ dimension: shape.dimension }) },
  });
}

async function showBuffer(frame: Frame, target: Target, name: string): Promise<KernelPicture> {
  const { rows } = await frame.storage.table(name, MAX_BUFFER_CELLS);
  const cells = rows.map((row) =>
    row
      .flat()
      .slice(0, 3)
      .map((value) => (Number.isFinite(value) ? value : 0)),
  );
  const [low, high] = [Math.min(0, ...cells.flat()), Math.max(1, ...cells.flat())];
  const side = Math.ceil(Math.sqrt(cells.length));
  const make = () =>
    paint(side, side, (x, y) => {
      const [red = 0, green, blue = 0] = (cells[y * side + x] ?? []).map(
        (value) => (value - low) / (high - low),
      );
      return green === undefined ? [red, red, red, 1] : [red, green, blue, 1];
    });
  const texture = frame.pictures.picture(cells, make, mergeSettings({ mipmaps: false }), FLAT_2D);
  const scale = scaleToFit(frame.size, texture);
  await showTexture(frame, target, { dimension: '2d', format: 'rgba32float' }, texture, scale);
  const range = [low, high].map(formatNumber).join(' to ');
  frame.note('information', `Each cell shows the first numbers of an element of ${name}, from ${range}.`);
  return { kind: 'buffer', name, side, cells: cells.length, scale };
}
