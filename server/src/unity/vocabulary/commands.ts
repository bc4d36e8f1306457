/** ShaderLab's commands. The reader, completion, hover and signature help all work from these forms. */
import { getOrAdd } from '../../text/collections';
import {
  ALPHA_TESTS,
  BLEND_FACTORS,
  BLEND_OPERATIONS,
  CHANNEL_TARGETS,
  COLOR_MASKS,
  COLOR_MATERIALS,
  CULL_MODES,
  DEPTH_TESTS,
  findTerm,
  FOG_MODES,
  onOff,
  STENCIL_OPERATIONS,
  STENCIL_TESTS,
  type Term,
  type ValueSet,
} from './values';

/** A block, by its node type in the grammar. */
export type BlockType =
  | 'source_file'
  | 'shader'
  | 'category'
  | 'sub_shader'
  | 'pass'
  | 'grab_pass'
  | 'stencil'
  | 'fog'
  | 'material'
  | 'set_texture'
  | 'bind_channels';

export interface Parameter {
  /** Where the reader files the argument: a state or fixed-function field, when there is one. */
  readonly key: string;
  readonly label: string;
  readonly kind: 'value' | 'number' | 'string' | 'color' | 'property';
  readonly values?: ValueSet;
  readonly range?: readonly [number, number];
  /** `[_Name]` cannot stand for it. */
  readonly literal?: boolean;
}

export type Form = readonly (Parameter | ',' | '=')[];

export interface Command extends Term {
  readonly places: readonly BlockType[];
  readonly forms: readonly Form[];
  /** From the fixed-function pipeline. */
  readonly legacy?: boolean;
}

const value = (key: string, label: string, values: ValueSet): Parameter => ({
  key,
  label,
  kind: 'value',
  values,
});
const number = (key: string, label: string, range?: Parameter['range']): Parameter => ({
  key,
  label,
  kind: 'number',
  range,
});
const text = (key: string): Parameter => ({ key, label: `"${key}"`, kind: 'string', literal: true });
const color = (key: string): Parameter => ({ key, label: '(r, g, b, a)', kind: 'color' });
const literal = (parameter: Parameter): Parameter => ({ ...parameter, literal: true });
const toggle = (key: string, on: string, off: string): Form[] => [[value(key, 'On | Off', onOff(on, off))]];

function off(doc: string): Parameter {
  const values = onOff('', doc).values.filter((each) => each.number === 0);
  return literal(value('off', 'Off', { noun: 'value', values }));
}

const TARGET = literal(number('target', 'target', [0, 7]));
const forEachTarget = (...forms: Form[]): Form[] => [...forms, ...forms.map((form) => [TARGET, ...form])];

const COLOR_FACTORS = [
  value('sourceColor', 'source', BLEND_FACTORS),
  value('destinationColor', 'destination', BLEND_FACTORS),
];
const ALPHA_FACTORS = [
  value('sourceAlpha', 'sourceAlpha', BLEND_FACTORS),
  value('destinationAlpha', 'destinationAlpha', BLEND_FACTORS),
];
const COLOR_OPERATION = value('colorOperation', 'operation', BLEND_OPERATIONS);
const MASK = value('colorMask', 'channels', COLOR_MASKS);
const ALPHA_TEST = value('alphaTest', 'comparison', ALPHA_TESTS);

export const SETUP_BLOCKS: readonly BlockType[] = ['category', 'sub_shader', 'pass'];

type Row = readonly [name: string, forms: readonly Form[], doc: string];

const within = (places: readonly BlockType[], rows: readonly Row[], legacy = false): Command[] =>
  rows.map(([name, forms, doc]) => ({ name, forms, doc, places, legacy }));

const RENDER_STATES: Row[] = [
  [
    'Blend',
    forEachTarget(
      COLOR_FACTORS,
      [...COLOR_FACTORS, ',', ...ALPHA_FACTORS],
      [off('Overwrites the target. The default.')],
    ),
    "Mixes the shader's output (the source) with what is in the target (the destination). Each is multiplied by its factor, and `BlendOp` combines the two.",
  ],
  [
    'BlendOp',
    forEachTarget(
      [COLOR_OPERATION],
      [COLOR_OPERATION, ',', value('alphaOperation', 'alphaOperation', BLEND_OPERATIONS)],
    ),
    'How `Blend` combines source and destination. Without a `Blend` command it does nothing.',
  ],
  [
    'Cull',
    [[value('cull', 'side', CULL_MODES)]],
    'Which side of each triangle is left undrawn. The default is `Back`.',
  ],
  [
    'ZTest',
    [[value('depthCompare', 'comparison', DEPTH_TESTS)]],
    "How a pixel's depth must compare with the depth buffer for it to be drawn. The default is `LEqual`: in front, or level.",
  ],
  [
    'ZWrite',
    toggle(
      'depthWrite',
      'Stores depth, so the pass hides what lies behind. The default.',
      'Leaves depth as it is, as transparent passes usually do.',
    ),
    'Whether drawn pixels store their depth in the depth buffer.',
  ],
  [
    'ZClip',
    toggle(
      'depthClip',
      'Cuts triangles at the near and far planes. The default.',
      'Clamps depth to the near and far planes instead of cutting.',
    ),
    'What happens to geometry beyond the near and far planes.',
  ],
  [
    'Offset',
    [[number('depthBiasSlope', 'factor'), ',', number('depthBias', 'units')]],
    "Shifts depth, so that coplanar surfaces such as decals do not flicker. `factor` scales with the surface's slope and `units` is a constant; negative values pull towards the camera.",
  ],
  [
    'ColorMask',
    [[MASK], [MASK, TARGET]],
    'Which channels of the target are written: any of the letters R, G, B and A, or 0 for none.',
  ],
  [
    'AlphaToMask',
    toggle(
      'alphaToCoverage',
      'Alpha decides how many MSAA samples a pixel covers.',
      'Alpha has no effect on coverage. The default.',
    ),
    'Turns output alpha into MSAA coverage, which smooths cut-out edges such as leaves.',
  ],
  [
    'Conservative',
    toggle(
      'conservative',
      'Draws every pixel that a triangle touches.',
      'Draws the pixels whose centre is covered. The default.',
    ),
    'Whether a triangle covers every pixel that it touches at all.',
  ],
];

const FIXED_FUNCTION: Row[] = [
  [
    'Lighting',
    toggle(
      'lighting',
      'Lights each vertex with the `Material` block.',
      'Uses `Color`, or the vertex colours. The default.',
    ),
    'Turns fixed-function vertex lighting on. A pass with a program ignores it.',
  ],
  ['Color', [[color('color')]], 'The flat colour of a fixed-function pass whose lighting is off.'],
  [
    'ColorMaterial',
    [[literal(value('colorMaterial', 'mode', COLOR_MATERIALS))]],
    "Takes part of the `Material` block from the mesh's vertex colours.",
  ],
  [
    'SeparateSpecular',
    toggle(
      'separateSpecular',
      'Adds highlights after texturing.',
      'Highlights are textured like the rest. The default.',
    ),
    'Whether fixed-function highlights are added after the textures are applied.',
  ],
  [
    'AlphaTest',
    [[ALPHA_TEST, number('alphaReference', 'cutoff')], [ALPHA_TEST]],
    'Drops the pixels of a fixed-function pass whose alpha fails a comparison. In a program, use `clip`.',
  ],
];

const STENCIL_SIDES = [
  ['', 'stencil', ''],
  ['Front', 'frontStencil', ' For faces turned to the camera.'],
  ['Back', 'backStencil', ' For faces turned away.'],
] as const;

const STENCIL_FIELDS = [
  [
    'Comp',
    'Compare',
    'How `Ref` must compare with the stored value for the pixel to be drawn. The default is `Always`.',
  ],
  ['Pass', 'Pass', 'What happens to the stored value when both the stencil and the depth test pass.'],
  ['Fail', 'Fail', 'What happens to the stored value when the stencil test fails.'],
  [
    'ZFail',
    'DepthFail',
    'What happens to the stored value when the stencil test passes but the depth test fails.',
  ],
] as const;

const BYTE = [0, 255] as const;

const STENCIL: Row[] = [
  [
    'Ref',
    [[number('stencilReference', 'value', BYTE)]],
    'The value, 0 to 255, that `Comp` compares and `Replace` stores. The default is 0.',
  ],
  [
    'ReadMask',
    [[number('stencilReadMask', 'bits', BYTE)]],
    'The bits that take part in the comparison. The default is 255.',
  ],
  [
    'WriteMask',
    [[number('stencilWriteMask', 'bits', BYTE)]],
    'The bits that an operation may change. The default is 255.',
  ],
  ...STENCIL_SIDES.flatMap(([side, prefix, note]) =>
    STENCIL_FIELDS.map(([name, field, doc]): Row => {
      const parameter =
        field === 'Compare'
          ? value(prefix + field, 'comparison', STENCIL_TESTS)
          : value(prefix + field, 'operation', STENCIL_OPERATIONS);
      return [name + side, [[parameter]], doc + note];
    }),
  ),
];

export const COMMANDS: readonly Command[] = [
  ...within(SETUP_BLOCKS, RENDER_STATES),
  ...within(
    ['pass', 'grab_pass', 'sub_shader', 'category'],
    [
      [
        'Name',
        [[text('name')]],
        'Names the pass, for `UsePass`, `Material.FindPass` and the Frame Debugger. Unity keeps it in capitals.',
      ],
    ],
  ),
  ...within(
    ['sub_shader', 'category', 'pass'],
    [
      [
        'LOD',
        [[literal(number('lod', 'level'))]],
        'How costly the SubShader is. Unity passes it over when this is above `Shader.maximumLOD`. It has nothing to do with distance.',
      ],
    ],
  ),
  ...within(
    ['sub_shader'],
    [['UsePass', [[text('Shader/PASS')]], 'Draws a named pass of another shader here.']],
  ),
  ...within(
    ['shader', 'category'],
    [
      [
        'Fallback',
        [
          [text('shader')],
          [off('No other shader stands in.')],
          [text('shader'), ',', literal(number('lod', 'level'))],
        ],
        'The shader that stands in when no SubShader can run. It also supplies passes that are missing here, such as the shadow caster.',
      ],
      ['CustomEditor', [[text('class')]], "The C# `ShaderGUI` class that draws the material's inspector."],
      [
        'CustomEditorForRenderPipeline',
        [[text('class'), text('pipelineAsset')]],
        "The C# `ShaderGUI` class that draws the material's inspector under one render pipeline.",
      ],
      [
        'Dependency',
        [[text('role'), '=', text('shader')]],
        "A companion shader that the engine looks up by its role, such as a terrain's `BaseMapShader`.",
      ],
    ],
  ),
  ...within(['stencil'], STENCIL),
  ...within(SETUP_BLOCKS, FIXED_FUNCTION, true),
  ...within(
    ['fog'],
    [
      ['Mode', [[literal(value('fogMode', 'mode', FOG_MODES))]], 'How fog grows with distance, or `Off`.'],
      ['Color', [[color('fogColor')]], 'The colour that distant pixels fade to.'],
      ['Density', [[number('fogDensity', 'density')]], 'How quickly exponential fog thickens.'],
      [
        'Range',
        [[number('fogStart', 'start'), ',', number('fogEnd', 'end')]],
        'The distances at which linear fog begins and is complete.',
      ],
    ],
    true,
  ),
  ...within(
    ['material'],
    [
      ['Diffuse', [[color('diffuse')]], 'The colour that direct light is multiplied by.'],
      ['Ambient', [[color('ambient')]], "The colour that the scene's ambient light is multiplied by."],
      ['Specular', [[color('specular')]], 'The colour of highlights.'],
      ['Emission', [[color('emission')]], 'The colour that the surface has without any light.'],
      [
        'Shininess',
        [[number('shininess', 'amount')]],
        'How tight highlights are, from 0 (broad) to 1 (a pinpoint).',
      ],
    ],
    true,
  ),
  ...within(
    ['set_texture'],
    [
      [
        'Combine',
        [],
        "How this stage's colour is worked out, as in `texture * primary DOUBLE`. After a comma comes a separate formula for alpha.",
      ],
      ['ConstantColor', [[color('constantColor')]], 'The colour that `constant` stands for in `Combine`.'],
      [
        'Matrix',
        [[{ key: 'matrix', label: '[_Matrix]', kind: 'property' }]],
        "A matrix that transforms this stage's texture coordinates.",
      ],
    ],
    true,
  ),
  ...within(
    ['bind_channels'],
    [
      [
        'Bind',
        [[text('source'), ',', literal(value('channel', 'target', CHANNEL_TARGETS))]],
        "Feeds one of the mesh's attributes to a fixed-function channel.",
      ],
    ],
    true,
  ),
];

const commandsByBlock = new Map<BlockType, readonly Command[]>();

export function commandsIn(place: BlockType): readonly Command[] {
  return getOrAdd(commandsByBlock, place, () => COMMANDS.filter((command) => command.places.includes(place)));
}

/** The grammar lets a state stand in a GrabPass too, where it means the same as in a Pass. */
export function findCommand(name: string, place: BlockType): Command | undefined {
  return findTerm(commandsIn(place), name) ?? (place === 'grab_pass' ? findCommand(name, 'pass') : undefined);
}

export function spellForm(command: Command, form: Form): string {
  const parts = form.map((part) => (typeof part === 'string' ? part : part.label));
  return [command.name, ...parts].join(' ').replaceAll(' ,', ',');
}

export const COMBINER_WORDS: readonly Term[] = [
  { name: 'texture', doc: "This stage's texture." },
  { name: 'primary', doc: 'The lit colour of the vertex, or its own colour when lighting is off.' },
  { name: 'previous', doc: 'The result of the stage before.' },
  { name: 'constant', doc: 'The colour given by `ConstantColor`.' },
  { name: 'one', doc: 'In `one - source`, the inverse of that source.' },
  { name: 'alpha', doc: 'After a source, its alpha alone.' },
  { name: 'lerp', doc: '`a lerp(b) c` goes from `c` to `a` as the alpha of `b` goes from 0 to 1.' },
  { name: 'dot3', doc: 'The dot product of two colours read as directions.' },
  { name: 'Double', doc: 'Makes the result twice as bright.' },
  { name: 'Quad', doc: 'Makes the result four times as bright.' },
];

export const CHANNEL_SOURCES: readonly Term[] = [
  { name: 'Vertex', doc: "The mesh's positions." },
  { name: 'Normal', doc: "The mesh's normals." },
  { name: 'Tangent', doc: "The mesh's tangents." },
  { name: 'Color', doc: "The mesh's vertex colours." },
  { name: 'Texcoord', doc: "The mesh's first set of texture coordinates." },
  { name: 'Texcoord1', doc: "The mesh's second set of texture coordinates." },
];
