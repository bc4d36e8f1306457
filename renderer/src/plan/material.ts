/** Material values, and where textures and samplers come from. */
import type { Comparison } from './state';

export type Rgba = [number, number, number, number];

export type Filter = 'point' | 'bilinear' | 'trilinear';
/** WebGPU lacks `mirror-once`, so the renderer uses `mirror` and says so. */
export type Wrap = 'repeat' | 'clamp' | 'mirror' | 'mirror-once';

export interface SamplerSettings {
  filter: Filter;
  wrapU: Wrap;
  wrapV: Wrap;
  wrapW: Wrap;
  /** 1 to 16. */
  anisotropy: number;
}

export interface ImportSettings extends SamplerSettings {
  /** The picture holds sRGB colours, decoded when sampled in linear colour space. */
  srgb: boolean;
  mipmaps: boolean;
  /** `from-height` makes a normal map from the picture's grey values, with `bumpiness` as its strength. */
  normalMap: boolean | 'from-height';
  bumpiness: number;
  alpha: 'input' | 'none' | 'from-grey';
  /** Columns and rows of the slices, when the picture is bound as an array or a volume. */
  slices: [number, number];
}

export const TEST_PATTERNS = [
  'checker',
  'uv-grid',
  'noise',
  'normal-map',
  'ramp',
  'soft-dot',
  'sky',
] as const;
export type TestPattern = (typeof TEST_PATTERNS)[number];

/**
 * Any of these can fill a slot of any dimension. As a cubemap, a picture is read by its shape: a cross, a strip of
 * six faces, a 2:1 panorama, or else the same picture on every face.
 */
export type TextureValue =
  /** One texel, as the shader reads it unless `srgb` is set. */
  | { kind: 'color'; color: Rgba; srgb?: boolean }
  | { kind: 'pattern'; pattern: TestPattern; settings?: Partial<ImportSettings> }
  /** A PNG, JPEG or TGA file. One that cannot be read is reported, and the shader's default stands in. */
  | { kind: 'file'; uri: string; settings?: Partial<ImportSettings> };

/**
 * Numbers are as the inspector shows them, so colours are not yet linear. Matrices go row by row. A texture's
 * tiling and offset is the value `NAME_ST`.
 */
export type MaterialValue = number | number[] | TextureValue;
export type MaterialValues = Record<string, MaterialValue>;

/** The `float4` values that come with a texture, by what follows the texture's name in theirs. */
export const TEXTURE_SUFFIXES = { tiling: '_ST', size: '_TexelSize', decode: '_HDR' } as const;

/** The name of the value that holds a texture's tiling and offset. */
export const tilingOf = (texture: string) => texture + TEXTURE_SUFFIXES.tiling;

/** Splits a name such as `_MainTex_ST`. Undefined for a name without one of the `TEXTURE_SUFFIXES`. */
export function splitTextureSuffix(name: string): { texture: string; suffix: string } | undefined {
  const suffix = Object.values(TEXTURE_SUFFIXES).find((each) => name.endsWith(each));
  return suffix && { texture: name.slice(0, -suffix.length), suffix };
}

/** Textures that the renderer makes for each frame. */
export type FrameTexture =
  /** The opaque scene, or the input of an effect. */
  | 'scene-color'
  /** The depth buffer's value in the red channel: 1 at the near plane, 0 at the far plane. */
  | 'scene-depth'
  /** World-space normals from -1 to 1. */
  | 'scene-normals'
  /** Unity's packing: a stereographic view-space normal in rg, linear 0 to 1 depth in ba. */
  | 'scene-depth-normals'
  /** The sun's shadow map, reversed like the depth buffer. */
  | 'shadow-map'
  /** The sun's visibility at each pixel of the opaque scene. */
  | 'screen-shadows'
  /** A cubemap of the surroundings in linear light. Mip m of 0 to 6 is blurred for roughness m / 6. */
  | 'reflection'
  /** A point light's strength, by squared distance over squared range. */
  | 'light-falloff';

/** Some channels of a packed texture, taken from the first channels of a material value. */
export interface PackedChannels {
  /** The channels to fill, such as `rgb` or `a`. */
  channels: string;
  /** The name of a texture value. */
  from: string;
  invert?: boolean;
  /** The name of another texture value, whose first channel multiplies these. */
  times?: string;
  /** The source is a normal map, stored in two channels. */
  encode?: 'hemi-octahedron';
}

export type TextureInput =
  | { kind: 'value'; from: string; settings?: Partial<ImportSettings> }
  | { kind: 'frame'; texture: FrameTexture }
  | { kind: 'constant'; value: TextureValue }
  /** Bytes are copied as they are; `srgb` decodes rgb when sampled. Channels left unfilled read (0, 0, 0, 1). */
  | { kind: 'packed'; parts: PackedChannels[]; srgb: boolean };

export type SamplerInput =
  /** Follows a texture's import settings, as Unity's `sampler_MainTex` does. */
  | { kind: 'texture'; texture: string }
  /** A comparison sampler passes `greater-equal` unless `compare` says otherwise. */
  | { kind: 'fixed'; settings: Partial<SamplerSettings>; compare?: Comparison };

export function isTextureValue(value: MaterialValue | undefined): value is TextureValue {
  return typeof value === 'object' && !Array.isArray(value);
}
