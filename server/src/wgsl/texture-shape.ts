import type { TextureDimension } from '../../../renderer/src/plan';

export interface TextureShape {
  /** A 1D texture is bound as a 2D one, because WebGPU's have no mip levels. */
  readonly dimension: Exclude<TextureDimension, '1d'>;
  /** Coordinates within a slice, as HLSL counts them. */
  readonly axes: number;
  readonly layered: boolean;
  readonly cube: boolean;
}

/** From any name that spells a shape, such as `RWTexture2DArray`, `texCUBElod` or a property's `textureCube`. */
export function textureShape(name: string): TextureShape {
  const cube = /cube/i.test(name);
  const layered = name.endsWith('Array');
  const axes = cube ? 3 : Number(/(\d)D/.exec(name)?.[1] ?? 2);
  const flat = cube ? 'cube' : '2d';
  return { dimension: axes === 3 && !cube ? '3d' : layered ? `${flat}-array` : flat, axes, layered, cube };
}
