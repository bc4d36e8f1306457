/** Finds what a kernel wrote at a pixel of the picture that shows it. */
import { numbersIn, type StorageTextureBinding } from '../plan';
import type { PixelReading } from '../report';
import type { Size } from '../scene';
import type { Frame } from './frame';

/** A texture that the kernel wrote, or a grid with a cell for each of a buffer's first elements. */
export type KernelPicture = { scale: [number, number] } & (
  | { kind: 'texture'; binding: StorageTextureBinding; texture: GPUTexture }
  | { kind: 'buffer'; name: string; side: number; cells: number }
);

/** The frame's size over that of a picture which is centred in it and as large as fits. */
export function scaleToFit(frame: Size, picture: Size): [number, number] {
  const wider = frame.width / frame.height / (picture.width / picture.height);
  return [Math.max(1, wider), Math.max(1, 1 / wider)];
}

/** Undefined beside the picture. The arithmetic is that of `computeOutputPass`. */
export async function readKernelPicture(
  frame: Frame,
  picture: KernelPicture,
  { column, row }: { column: number; row: number },
): Promise<PixelReading | undefined> {
  const u = 0.5 + ((column + 0.5) / frame.size.width - 0.5) * picture.scale[0];
  const v = 0.5 + ((row + 0.5) / frame.size.height - 0.5) * picture.scale[1];
  if (Math.min(u, v) < 0 || Math.max(u, v) >= 1) return undefined;
  if (picture.kind === 'texture') return readTexel(frame, picture.binding, picture.texture, u, v);
  const index = Math.floor(v * picture.side) * picture.side + Math.floor(u * picture.side);
  return index < picture.cells ? readElement(frame, picture.name, index) : undefined;
}

async function readTexel(
  { resources }: Frame,
  { name, dimension, format, components }: StorageTextureBinding,
  texture: GPUTexture,
  u: number,
  v: number,
): Promise<PixelReading> {
  const origin = [Math.floor(u * texture.width), Math.floor(v * texture.height)];
  if (dimension !== '2d') origin.push(dimension === '3d' ? Math.floor(texture.depthOrArrayLayers / 2) : 0);
  const family = format.endsWith('uint') ? 'uint' : format.endsWith('sint') ? 'int' : 'float';
  const channels = format.indexOf('32');
  const numbers = numbersIn(await resources.gpu.readTexelBytes(texture, origin), family);
  return {
    element: `${name}[${origin.join(', ')}]`,
    values: [{ numbers: numbers.slice(0, components ?? channels), family, rows: 1 }],
  };
}

async function readElement({ storage }: Frame, name: string, index: number): Promise<PixelReading> {
  const cells = (await storage.table(name, index + 1)).rows[index] ?? [];
  const fields = storage.buffers.get(name)?.binding.fields ?? [];
  return {
    element: `${name}[${index}]`,
    values: fields.map(({ name: field, scalar, rows, array }, column) => ({
      numbers: cells[column] ?? [],
      family: scalar,
      rows: array ? 1 : rows,
      ...(fields.length > 1 && { field }),
    })),
  };
}
