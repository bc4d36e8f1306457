import { TEXTURE_SUFFIXES } from '../../../renderer/src/plan';

interface Affix {
  readonly prefix: string;
  readonly suffix: string;
  /** The start of a sentence that the texture's name ends. */
  readonly meaning: string;
}

const { tiling, size, decode } = TEXTURE_SUFFIXES;

/** What stands around a texture's name in the names that an engine fills from it. */
export const TEXTURE_AFFIXES: readonly Affix[] = [
  { prefix: '', suffix: tiling, meaning: 'Tiling in `xy` and offset in `zw` of' },
  { prefix: '', suffix: size, meaning: '`(1 / width, 1 / height, width, height)` of' },
  { prefix: '', suffix: decode, meaning: 'The values that decode the HDR colours of' },
  { prefix: '', suffix: '_MipInfo', meaning: 'The mipmap streaming state of' },
  { prefix: 'sampler', suffix: '', meaning: 'Samples with the filter and wrap settings of' },
  { prefix: '', suffix: '_sampler', meaning: 'The sampler declared with' },
  ...['uv', 'uv2', 'uv3', 'uv4'].map((prefix) => ({
    prefix,
    suffix: '',
    meaning: "In a surface shader's `Input`, the mesh's coordinates with the tiling and offset of",
  })),
];

/** The textures that the name could be derived from. */
export function derivationOf(name: string): { base: string; meaning: string }[] {
  return TEXTURE_AFFIXES.filter(({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix))
    .map(({ prefix, suffix, meaning }) => ({
      base: name.slice(prefix.length, name.length - suffix.length),
      meaning,
    }))
    .filter(({ base }) => base !== '');
}
