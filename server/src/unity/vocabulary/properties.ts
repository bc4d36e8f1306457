import type { PropertyType } from '../../shader/model';
import type { Term } from './values';

export interface PropertyKind extends Term {
  readonly type: PropertyType;
  /** The default to suggest. */
  readonly example: string;
  readonly rare?: boolean;
}

const kind = (name: string, type: PropertyType, example: string, doc: string): PropertyKind => ({
  name,
  type,
  example,
  doc,
});

export const PROPERTY_KINDS: readonly PropertyKind[] = [
  kind('Float', 'float', '0', 'A number, shown as a text field. HLSL reads it as `float` or `half`.'),
  kind(
    'Range',
    'range',
    '0.5',
    'A number, shown as a slider between two bounds. HLSL reads it as `float` or `half`.',
  ),
  kind(
    'Color',
    'color',
    '(1, 1, 1, 1)',
    'Red, green, blue and alpha, shown as a colour picker. HLSL reads it as `float4`, converted from sRGB in a linear project.',
  ),
  kind(
    'Vector',
    'vector',
    '(0, 0, 0, 0)',
    'Four numbers. HLSL reads them as `float4`, with no colour conversion.',
  ),
  kind(
    '2D',
    'texture2D',
    '"white" {}',
    'A texture, with tiling and offset. HLSL reads it as `sampler2D` or `Texture2D`, and gets `_ST` and `_TexelSize` variables with it.',
  ),
  kind(
    'Integer',
    'integer',
    '0',
    'A whole number, stored as one. HLSL reads it as `int`. Needs Unity 2021.1.',
  ),
  kind(
    'Int',
    'float',
    '0',
    'A number that is stored as a float, despite the name. For a true whole number, use `Integer`.',
  ),
  kind(
    'Cube',
    'textureCube',
    '"" {}',
    'A cubemap: six faces, looked up by direction. HLSL reads it as `samplerCUBE` or `TextureCube`.',
  ),
  kind('3D', 'texture3D', '"" {}', 'A volume texture. HLSL reads it as `sampler3D` or `Texture3D`.'),
  kind(
    '2DArray',
    'texture2DArray',
    '"" {}',
    'A stack of textures of one size. HLSL reads it as `Texture2DArray`.',
  ),
  kind('CubeArray', 'textureCubeArray', '"" {}', 'A stack of cubemaps. HLSL reads it as `TextureCubeArray`.'),
  kind('Any', 'textureAny', '"" {}', 'A texture of any shape.'),
  { ...kind('Rect', 'texture2D', '"white" {}', 'An old name for `2D`.'), rare: true },
];

export interface PropertyAttribute extends Term {
  /** Each way to write its arguments. */
  readonly forms: readonly (readonly string[])[];
}

const attribute = (name: string, doc: string, ...forms: string[][]): PropertyAttribute => ({
  name,
  doc,
  forms,
});

export const PROPERTY_ATTRIBUTES: readonly PropertyAttribute[] = [
  attribute(
    'HDR',
    'Lets a colour go above 1, with an intensity control. On a texture, asks for a high-dynamic-range one.',
  ),
  attribute('HideInInspector', 'Keeps the property out of the inspector. Materials still store it.'),
  attribute('NoScaleOffset', "Hides a texture's tiling and offset fields."),
  attribute('Normal', 'Makes the inspector warn when the texture is not imported as a normal map.'),
  attribute(
    'MainTexture',
    'Makes this the texture that `Material.mainTexture` means, in place of `_MainTex`.',
  ),
  attribute('MainColor', 'Makes this the colour that `Material.color` means, in place of `_Color`.'),
  attribute(
    'Gamma',
    'Marks a number or vector as sRGB, so that a linear project converts it as it does colours.',
  ),
  attribute(
    'PerRendererData',
    'The value comes from a `MaterialPropertyBlock`, so the inspector does not offer it.',
  ),
  attribute(
    'NonModifiableTextureData',
    "The texture is set in the shader's import settings, and materials cannot change it.",
  ),
  attribute(
    'Toggle',
    'A checkbox that stores 0 or 1. Ticked, it turns on the given keyword, or else `NAME_ON` after the property in capitals.',
    ['keyword'],
    [],
  ),
  attribute(
    'ToggleOff',
    'A checkbox that stores 0 or 1. Unticked, it turns on the given keyword, or else `NAME_OFF` after the property in capitals.',
    ['keyword'],
    [],
  ),
  attribute('ToggleUI', 'A checkbox that stores 0 or 1 and turns on no keyword.'),
  attribute(
    'Enum',
    'A drop-down that stores a number, from a C# enum or from pairs of a name and a number.',
    ['type'],
    ['name', 'number', '…'],
  ),
  attribute(
    'KeywordEnum',
    "A drop-down that stores the choice's index and turns on the keyword `NAME_CHOICE`, in capitals.",
    ['choice', '…'],
  ),
  attribute('IntRange', 'Makes a `Range` slider stop at whole numbers.'),
  attribute('PowerSlider', 'Bends a `Range` slider by a power, for finer control at one end.', ['power']),
  attribute('Header', 'A heading above the property. The text takes no quotes.', ['text']),
  attribute('Space', 'A gap above the property, optionally of so many pixels.', ['pixels'], []),
  attribute('MaterialToggle', 'Another name for `Toggle`.', ['keyword'], []),
  attribute('MaterialEnum', 'Another name for `Enum`.', ['type'], ['name', 'number', '…']),
];

export const TEXTURE_DEFAULTS: readonly Term[] = [
  { name: 'white', doc: 'Samples as (1, 1, 1, 1) until a texture is assigned.' },
  { name: 'black', doc: 'Samples as (0, 0, 0, 0) until a texture is assigned.' },
  {
    name: 'gray',
    doc: 'Samples as an sRGB mid grey until a texture is assigned. An empty or unknown name means this too.',
  },
  { name: 'grey', doc: 'Samples as an sRGB mid grey until a texture is assigned.' },
  {
    name: 'linearGrey',
    doc: 'Samples as exactly 0.5, with no sRGB conversion, until a texture is assigned.',
  },
  { name: 'bump', doc: 'Samples as a flat normal map, (0.5, 0.5, 1), until a texture is assigned.' },
  { name: 'red', doc: 'Samples as pure red until a texture is assigned.' },
];

export const TEXTURE_OPTIONS: readonly Term[] = [
  {
    name: 'TexGen',
    doc: "Makes a fixed-function pass work out this texture's coordinates instead of reading them from the mesh.",
  },
  { name: 'LightmapMode', doc: "An old option that took the texture from the renderer's lightmap." },
];
