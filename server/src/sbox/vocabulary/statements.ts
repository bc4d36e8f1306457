/** The calls that speak to the engine from among the code, and those that nest in their arguments. */
import { COLOR_SPACES, IMAGE_PROCESSORS } from './sampling';
import { SWITCH } from './states';
import { type Accepts, type Form, type Parameter, type FormContext, valueSet } from './terms';

const PLATFORMS = valueSet(
  'a platform',
  [
    ['ALL', 'The combo is compiled for every platform.'],
    ['PC', 'The combo is compiled for desktop platforms.'],
  ],
  { open: true },
);

const FLAGS = valueSet(
  'a material flag',
  [
    ['translucent', 'Draws the material after the opaque scene, sorted back to front, without shadows.'],
    ['alphatest', 'Tells the engine that the material drops pixels.'],
    [
      'bWantsFBCopyTexture',
      'Asks for a copy of the scene so far, as the attribute `FrameBufferCopyTexture`.',
    ],
    ['renderbackfaces', 'Tells the engine that the material is seen from both sides.'],
    ['DoNotCastShadows', 'Keeps the material out of shadow maps.'],
    ['NoZPrepass', 'Keeps the material out of the depth prepass.'],
    ['sky', 'Marks a skybox material.'],
    ['unlit', 'Tells the engine that the material needs no lighting data.'],
    ['SupportsMappingDimensions', 'Offers world-space mapping sizes in the material editor.'],
    [
      'VertexNeedsPropOrigin',
      "Keeps static models from being merged, so that each one's object space survives.",
    ],
    ['sprite', "Makes Sconce's preview start on a flat quad. The engine ignores it."],
  ],
  { open: true },
);

const TEXTURE_ROLES = valueSet(
  'a role',
  [
    ['RepresentativeTexture', 'The texture that tools show for the material.'],
    ['LightSim_DiffuseAlbedoTexture', 'The colour that the light baker bounces off the material.'],
    ['LightSim_Opacity_A', 'The opacity that the light baker sees.'],
    ['LightSim_SelfIllumMaskTexture', 'Where the light baker sees the material glow.'],
  ],
  { open: true },
);

function form(place: FormContext, name: string, doc: string, ...rows: [string, Accepts, string?][]): Form {
  const parameters = rows.map(([label, accepts, example]): Parameter => ({ name: label, accepts, example }));
  return { name, doc, places: [place], parameters };
}

function inputSlot(name: string, what: string): Form {
  return form(
    'statement',
    name,
    `Adds a slot for ${what} to the material editor. It is not a variable: a texture takes it in with \`Channel\`.`,
    ['name', 'new-name', 'TextureColor'],
    ['colorSpace', COLOR_SPACES, 'Srgb'],
    ['bits', 'number', '8'],
    ['processor', IMAGE_PROCESSORS, '""'],
    ['fileSuffix', 'string', '_color'],
    ['group', 'string', 'Material,10/10'],
    ['default', { nested: 'slot-default' }, 'Default3( 1, 1, 1 )'],
  );
}

const SYSTEMS: [string, Accepts, string] = ['systems', { nested: 'systems' }, 'Sys( ALL )'];

const STATEMENTS = [
  form(
    'statement',
    'RenderState',
    'Sets a state of the pipeline: culling, depth, stencil or blending. The value may be an expression over features and combos, and the last one written counts.',
    ['state', 'state-name'],
    ['value', 'state-value'],
  ),
  inputSlot('CreateInputTexture2D', 'a picture'),
  inputSlot('CreateInputTextureCube', 'a cubemap'),
  inputSlot('CreateInputTexture3D', 'a volume texture'),
  {
    ...form(
      'statement',
      'StaticCombo',
      "Compiles the stage once for each value of a macro. A material's feature, or a mode, picks the value. In newer engine versions, `ShaderConstant()` as the last argument makes it a constant for plain `if`, with one compile for all values.",
      ['name', 'new-name', 'S_NAME'],
      ['featureOrRange', 'feature-or-range', 'F_NAME'],
      SYSTEMS,
      ['option', 'free'],
    ),
    required: 3,
  },
  form(
    'statement',
    'DynamicCombo',
    'Compiles the stage once for each value of a macro. C# picks the value at run time, with `Attributes.SetCombo`.',
    ['name', 'new-name', 'D_NAME'],
    ['range', 'range', '0..1'],
    SYSTEMS,
  ),
  form(
    'statement',
    'DynamicComboFromFeature',
    'A dynamic combo whose value comes from a feature.',
    ['name', 'new-name', 'D_NAME'],
    ['range', 'range', '0..1'],
    ['feature', 'feature'],
    SYSTEMS,
  ),
  form(
    'statement',
    'StaticComboRule',
    'Leaves out the mixes of static combos that break the rule, which shortens the compile.',
    ['rule', { nested: 'combo-rule' }],
  ),
  form(
    'statement',
    'DynamicComboRule',
    'Leaves out the mixes of dynamic combos that break the rule, which shortens the compile.',
    ['rule', { nested: 'combo-rule' }],
  ),
  form(
    'statement',
    'BoolAttribute',
    'Gives materials of this shader a flag that the engine or C# can read.',
    ['name', FLAGS],
    ['value', 'free', 'true'],
  ),
  form(
    'statement',
    'FloatAttribute',
    'Gives materials of this shader a number that the engine or C# can read.',
    ['name', 'new-name'],
    ['value', 'free'],
  ),
  form(
    'statement',
    'Float3Attribute',
    'Gives materials of this shader a vector that the engine or C# can read.',
    ['name', 'new-name'],
    ['value', 'free'],
  ),
  form(
    'statement',
    'TextureAttribute',
    "Tells the engine's tools which texture variable plays a role.",
    ['role', TEXTURE_ROLES],
    ['texture', 'free'],
  ),
  form('statement', 'SrgbWrite', 'Short for `RenderState( SrgbWriteEnable0, enabled )`.', [
    'enabled',
    SWITCH,
  ]),
  {
    ...form('systems', 'Sys', 'The platforms that a combo is compiled for.', ['platform', PLATFORMS, 'ALL']),
    variadic: true,
  },
];

const RULES = [
  ['Allow0', 'None of them may be on.'],
  ['Allow1', 'At most one of them may be on.'],
  ['Allow2', 'At most two of them may be on.'],
  ['Requires1', 'The first may be on only when at least one of the others is.'],
  ['Requires2', 'The first may be on only when at least two of the others are.'],
  ['ChildOf', 'The first is offered only when the second is on.'],
] as const;

/** How a mip method fills its channels from its slots. */
export type Packing = 'copy' | 'invert' | 'multiply' | 'normal-roughness' | 'roughness';

const MIP_METHODS: readonly (readonly [string, number, string, Packing?])[] = [
  [
    'Box',
    1,
    'Copies the picture, and makes each mip level by averaging four texels. The usual choice.',
    'copy',
  ],
  ['None', 1, 'Copies the picture and makes no mip levels.', 'copy'],
  ['Nice', 1, 'Copies the picture, with sharper mip levels than `Box` makes.', 'copy'],
  ['WrapGaussian', 1, 'Copies the picture, with blurred mip levels.', 'copy'],
  [
    'PreserveCoverage',
    1,
    'Copies an opacity mask, and keeps the share that passes the alpha test equal in every mip level.',
    'copy',
  ],
  [
    'AlphaWeighted',
    2,
    'Copies a colour picture, and keeps its transparent texels, which the second slot marks, out of the mip levels.',
    'copy',
  ],
  ['BoxInverse', 1, 'Like `Box`, with every value replaced by 1 minus it.', 'invert'],
  ['MultiplyBox', 2, 'The product of two pictures, with mip levels like `Box`.', 'multiply'],
  ['MultiplyNoMip', 2, 'The product of two pictures, without mip levels.', 'multiply'],
  [
    'HemiOctIsoRoughness_RG_B',
    2,
    'Packs a normal map into red and green, for `DecodeHemiOctahedronNormal`, and roughness into blue.',
    'normal-roughness',
  ],
  [
    'HemiOctAnisoRoughness_RG_BA',
    2,
    'Packs a normal map into red and green, and roughness along two tangents into blue and alpha.',
    'normal-roughness',
  ],
  [
    'AnisoRoughness_RG',
    2,
    'Stores roughness along two tangents, raised in mip levels where the normal map is busy.',
    'roughness',
  ],
  ['HemiOctNormal', 1, 'Packs a normal map into green and alpha.'],
  ['AutoLevels', 1, "Like `Box`, with the picture's values stretched over the whole range."],
];

/** `Box3` is `Box` with at most three mip levels. */
export function mipMethodName(written: string): string {
  return written.replace(/^Box\d+$/, 'Box');
}

export function packingOf(method: string): Packing | undefined {
  return MIP_METHODS.find(([name]) => name === mipMethodName(method))?.[3];
}

export const STATEMENT_FORMS: readonly Form[] = [
  ...STATEMENTS,
  ...RULES.flatMap(([name, doc]) => [
    { ...form('feature-rule', name, doc, ['feature', 'feature']), variadic: true },
    { ...form('combo-rule', name, doc, ['combo', 'combo']), variadic: true },
  ]),
  ...MIP_METHODS.map(([name, slots, doc]) => {
    const parameters = ['slot', 'secondSlot']
      .slice(0, slots)
      .map((label): [string, Accepts] => [label, 'slot']);
    return { ...form('mip-method', name, doc, ...parameters), required: 1 };
  }),
  {
    ...form(
      'features',
      'Feature',
      'A switch in the material editor: a tick box for `0..1`, or a choice for `0..2 ( 0="A", 1="B", 2="C" )`. Code sees it through a `StaticCombo`.',
      ['name', 'new-name', 'F_NAME'],
      ['range', 'range', '0..1'],
      ['heading', 'string', 'Rendering'],
    ),
    required: 2,
  },
  {
    ...form(
      'features',
      'FeatureRule',
      'Forbids some mixes of features; the material editor shows the message as the reason.',
      ['rule', { nested: 'feature-rule' }],
      ['message', 'string'],
    ),
    required: 1,
  },
  form(
    'features',
    'FeatureUpgrade',
    'Hides a feature and gives it this value in new materials, while existing ones keep 0. Only newer engine versions have it.',
    ['feature', 'feature'],
    ['value', 'number', '1'],
  ),
];
