/** Pictures and colours into GPU textures of any dimension. */
import type { Conventions } from '../conventions/conventions';
import { toHalves } from '../gpu/half';
import { cubeFaces, faceDirection, FACES } from '../images/cubemap';
import { flipRows } from '../images/image';
import { cutSlices, importPicture } from '../images/import';
import { mipChain } from '../images/mipmaps';
import type { ImportSettings, Rgba, TextureBinding, TextureDimension } from '../plan';
import { type Picture, RenderError } from '../report';
import type { Size, Vector3 } from '../scene';
import { studioDirection } from '../view/space';

export type TextureShape = Pick<TextureBinding, 'dimension' | 'sampleType'>;

const INTEGER_FORMATS: Partial<Record<TextureBinding['sampleType'], GPUTextureFormat>> = {
  uint: 'rgba8uint',
  sint: 'rgba8sint',
};

export function isCube({ dimension }: TextureShape): boolean {
  return dimension === 'cube' || dimension === 'cube-array';
}

/** `settings.srgb` must already be off in gamma colour space. */
export function uploadPicture(
  device: GPUDevice,
  source: Picture,
  settings: ImportSettings,
  shape: TextureShape,
  conventions: Conventions,
): GPUTexture {
  const picture = importPicture(source, settings);
  const isLayered = shape.dimension === '3d' || shape.dimension === '2d-array';
  const layers = isCube(shape)
    ? cubeFaces(picture, (direction) => studioDirection(conventions, direction))
    : cutSlices(picture, isLayered ? settings.slices : [1, 1]).map((slice) =>
        conventions.origin === 'bottom-left' ? flipRows(slice) : slice,
      );
  const hasMips = settings.mipmaps && shape.dimension !== '3d';
  const chains = layers.map((layer) => (hasMips ? mipChain(layer, settings.srgb) : [layer]));
  const format = INTEGER_FORMATS[shape.sampleType] ?? (settings.srgb ? 'rgba8unorm-srgb' : 'rgba8unorm');
  return createFilled(device, format, shape, chains);
}

export function uploadColor(device: GPUDevice, color: Rgba, shape: TextureShape): GPUTexture {
  const integerFormat = INTEGER_FORMATS[shape.sampleType];
  const data = integerFormat ? Uint8Array.from(color) : toHalves(color);
  const chains = Array.from({ length: isCube(shape) ? 6 : 1 }, () => [{ width: 1, height: 1, data }]);
  return createFilled(device, integerFormat ?? 'rgba16float', shape, chains);
}

/** A cubemap of `2 ** (levels - 1)` texels a side, each mip level painted on its own. */
export function uploadCube(
  device: GPUDevice,
  levels: number,
  color: (direction: Vector3, level: number) => Vector3,
): GPUTexture {
  const chains = FACES.map((face) =>
    Array.from({ length: levels }, (_, level) => {
      const size = 2 ** (levels - 1 - level);
      const channels: number[] = [];
      for (let texel = 0; texel < size * size; texel++) {
        const direction = faceDirection(face, texel % size, Math.floor(texel / size), size);
        channels.push(...color(direction, level), 1);
      }
      return { width: size, height: size, data: toHalves(channels) };
    }),
  );
  return createFilled(device, 'rgba16float', { dimension: 'cube', sampleType: 'float' }, chains);
}

function checkDeviceLimits(limits: GPUSupportedLimits, dimension: TextureDimension, size: Vector3): void {
  const [needed, allowed, what] =
    dimension === '3d'
      ? [Math.max(...size), limits.maxTextureDimension3D, 'texels along a side of a 3D texture']
      : [size[2], limits.maxTextureArrayLayers, 'slices in a texture array'];
  if (needed > allowed) throw new RenderError(`This GPU allows ${allowed} ${what}, and one needs ${needed}.`);
}

/** `chains` holds each layer's mip levels. */
function createFilled(
  device: GPUDevice,
  format: GPUTextureFormat,
  { dimension }: TextureShape,
  chains: (Size & { data: Uint8Array | Uint16Array })[][],
): GPUTexture {
  const [levels = []] = chains;
  const size: Vector3 = [levels[0]?.width ?? 1, levels[0]?.height ?? 1, chains.length];
  checkDeviceLimits(device.limits, dimension, size);
  const texture = device.createTexture({
    size,
    dimension: dimension === '3d' ? '3d' : '2d',
    mipLevelCount: levels.length,
    format,
    usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
  });
  chains.forEach((chain, layer) =>
    chain.forEach(({ width, height, data }, mipLevel) => {
      const layout = { bytesPerRow: data.byteLength / height };
      device.queue.writeTexture({ texture, mipLevel, origin: [0, 0, layer] }, data, layout, [width, height]);
    }),
  );
  return texture;
}
