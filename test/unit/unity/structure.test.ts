import assert from 'node:assert/strict';
import { textOf } from '../../../server/src/text/source';
import type { DrawPass } from '../../../server/src/unity/structure';
import { COMMANDS } from '../../../server/src/unity/vocabulary/commands';
import { inPass, inProperties, read } from '../../support/unity';

const plain = (record) =>
  Object.fromEntries(
    Object.entries<{ value; name }>(record).flatMap(([key, operand]) =>
      operand ? [[key, operand.value ?? operand.name ?? operand]] : [],
    ),
  );

async function passOf(text: string) {
  const model = await read(text);
  assert.deepEqual(
    model.diagnostics.map(({ message }) => message),
    [],
  );
  return model.subShaders[0].passes[0] as DrawPass;
}

const statesOf = async (commands: string) =>
  plain((await passOf(inPass(commands).replace('"A"', '"Hidden/A"'))).states);

describe('Unity properties', () => {
  it('have their type, range, default and attributes', async () => {
    const { properties } = await read(
      inProperties(`[Header(Surface(RGB))] [HDR] _C ("a {b}\n// c", color) = (1,.5,0.)
        [Enum(Not At All, 0, 2 Sided, 1)] _I ("", int) = -1  _R ("", RANGE(-1, 1e1)) = 2
        _T ("", 2darray) = "bump" {} _N ("", Integer) = 3 _V ("", Vector, 2) = (1, 2, 0, 0)`),
    );
    assert.deepEqual(
      properties.map((each) => [each.name, each.type, each.default, each.range]),
      [
        ['_C', 'color', [1, 0.5, 0, 1], undefined],
        ['_I', 'float', [-1], undefined],
        ['_R', 'range', [2], [-1, 10]],
        ['_T', 'texture2DArray', 'bump', undefined],
        ['_N', 'integer', [3], undefined],
        ['_V', 'vector', [1, 2, 0, 0], undefined],
      ],
    );
    assert.equal(properties[0].label, 'a {b}\n// c');
    assert.deepEqual(
      properties.flatMap(({ attributes }) => attributes.map((each) => [each.name, ...each.arguments])),
      [['Header', 'Surface(RGB)'], ['HDR'], ['Enum', 'Not At All', '0', '2 Sided', '1']],
    );
  });
  it('know their uses in states', async () => {
    const { properties } = await read(
      inPass('Cull [_M ] Stencil { Ref [_M] } ZTest [unity_GUIZTestMode]', '_M ("", Float) = 0'),
    );
    assert.deepEqual(properties[0].uses.map(textOf), ['_M', '_M']);
  });
});

describe('Unity render states', () => {
  const ADDITIVE = { sourceColor: 1, destinationColor: 1, sourceAlpha: 1, destinationAlpha: 1 };
  const blend = (
    sourceColor,
    destinationColor,
    sourceAlpha = sourceColor,
    destinationAlpha = destinationColor,
  ) => ({ sourceColor, destinationColor, sourceAlpha, destinationAlpha });
  const CASES: [string, object][] = [
    ['cull FRONT zwrite false Ztest gequal', { cull: 1, depthWrite: 0, depthCompare: 7 }],
    ['ZTest\nOff', { depthCompare: 0 }],
    ['Blend SrcAlpha OneMinusSrcAlpha', blend(5, 10)],
    ['Blend DstColor [_D], Zero OneMinusSrcColor', blend(2, '_D', 0, 6)],
    ['Blend One One Blend Off', blend(1, 0)],
    ['Blend 0 One One Blend 1 Off ColorMask 0 1', blend(1, 1)],
    ['Blend One One BlendOp RevSub', { ...ADDITIVE, colorOperation: 2, alphaOperation: 2 }],
    ['Blend One One BlendOp 0 Min, Max', { ...ADDITIVE, colorOperation: 3, alphaOperation: 4 }],
    ['ColorMask aR', { colorMask: 9 }],
    ['ColorMask 0', { colorMask: 0 }],
    ['Offset -1, - 2', { depthBiasSlope: -1, depthBias: -2 }],
    [
      'Stencil { Ref 3 Pass Invert CompBack Equal }',
      { stencilReference: 3, frontStencilPass: 5, backStencilPass: 5, backStencilCompare: 3 },
    ],
    ['Stencil { Comp Less CompBack Equal }', { frontStencilCompare: 2, backStencilCompare: 2 }],
  ];
  for (const [commands, expected] of CASES) {
    it(JSON.stringify(commands), async () => assert.deepEqual(await statesOf(commands), expected));
  }

  it('are inherited from the Category and the SubShader, as tags are', async () => {
    const pass = await passOf(`Shader "A" { Category { Cull Off ZWrite Off Tags { "QUEUE" = "Geometry + 1" }
      SubShader { ZWrite On ZTest Less Pass { ZTest Equal Tags { "LightMode" = "Always" } } } } }`);
    assert.deepEqual(plain(pass.states), { cull: 0, depthCompare: 3, depthWrite: 1 });
    assert.deepEqual([...pass.tags.keys()], ['queue', 'lightmode']);
  });

  it('hold only for the passes after them', async () => {
    const { subShaders } = await read(`Shader "A" { SubShader { Pass { } Cull Front
      CGPROGRAM\nENDCG Cull Back ZWrite Off CGPROGRAM\nENDCG ZTest Less } }`);
    assert.deepEqual(
      subShaders[0].passes.map(({ states }) => plain(states)),
      [{}, { cull: 1 }, { cull: 2, depthWrite: 0 }],
    );
  });

  it('can be written in every form and place of the vocabulary', async () => {
    const AROUND = {
      shader: 'Shader "Hidden/A" { $ }',
      category: 'Shader "Hidden/A" { Category { $ } }',
      sub_shader: 'Shader "Hidden/A" { SubShader { $ } }',
      pass: inPass('$'),
      grab_pass: 'Shader "A" { SubShader { GrabPass { $ } } }',
      stencil: inPass('Stencil { $ }'),
      fog: inPass('Fog { $ }'),
      material: inPass('Material { $ }'),
      set_texture: inPass('SetTexture [_T] { $ }'),
      bind_channels: inPass('BindChannels { $ }'),
    };
    const examples = { number: '1', string: '"a/b"', color: '(1, 1, 1, 1)', property: '[_P]' };
    for (const { name, places, forms } of COMMANDS) {
      for (const place of places) {
        const lines = forms.map((form) =>
          [
            name,
            ...form.map((part) =>
              typeof part === 'string' ? part : (part.values?.values[0].name ?? examples[part.kind]),
            ),
          ].join(' '),
        );
        const { diagnostics } = await read(AROUND[place].replace('$', lines.join('\n')));
        assert.deepEqual(
          diagnostics.map(({ message }) => message),
          [],
          `${name} in ${place}`,
        );
      }
    }
  });
});

describe('fixed-function passes', () => {
  const spell = (combiner) =>
    combiner &&
    [
      combiner.operation,
      ...combiner.sources.map(
        (each) => `${each.inverted ? '1-' : ''}${each.source}${each.alpha ? '.a' : ''}`,
      ),
      combiner.scale,
    ].join(' ');
  const COMBINERS = {
    texture: ['replace texture 1', undefined],
    'texture * primary DOUBLE, texture * constant': [
      'multiply texture primary 2',
      'multiply texture constant 1',
    ],
    'texture lerp (one - constant) previous': ['lerp texture 1-constant previous 1', undefined],
    'previous +- texture alpha quad': ['signed-add previous texture.a 4', undefined],
    'previous - texture': ['subtract previous texture 1', undefined],
    'texture * previous + constant': ['multiply-add texture previous constant 1', undefined],
  };
  for (const [formula, expected] of Object.entries(COMBINERS)) {
    it(`Combine ${formula}`, async () => {
      const [stage] = (await passOf(inPass(`SetTexture [_T] { combine ${formula} }`))).fixedFunction
        .textures!;
      assert.deepEqual([spell(stage.color), spell(stage.alpha)], expected);
    });
  }
  it('have their material, fog, alpha test and texture generation', async () => {
    const { textures, channels, ...rest } = (
      await passOf(
        inPass(
          `Lighting On ColorMaterial emission Material { Diffuse [_C] Shininess 0.5 } Fog { Mode exp2 Color (0,0,1) }
           AlphaTest Greater .5 BindChannels { Bind "Color", color } SetTexture [_T] { constantColor (1,0,0,0) Matrix [_M] }`,
          '_T ("", 2D) = "" { TexGen spheremap }',
        ),
      )
    ).fixedFunction;
    assert.deepEqual(plain(rest), {
      lighting: 1,
      colorMaterial: 'Emission',
      diffuse: '_C',
      shininess: 0.5,
      alphaTest: 5,
      alphaReference: 0.5,
      fogMode: 'Exp2',
      fogColor: [0, 0, 1, 1],
    });
    assert.deepEqual(channels, [{ source: 'color', target: 'color' }]);
    assert.deepEqual(plain(textures![0]), {
      texture: '_T',
      constantColor: [1, 0, 0, 0],
      matrix: '_M',
      texGen: 'SphereMap',
    });
  });
});

describe('a Unity shader', () => {
  const TEXT = `Shader "Wood/Oak" { Properties { _A ("", Float) = 1 _C ("", Color) = (1, 0.5, 0, 1) _V ("", Vector) = (1, 1, 1, 1) }
    SubShader { Tags { "Queue" = "Transparent-100" } LOD 200 GrabPass { "_Behind" } UsePass "Other/Shader/OUTLINE"
      Pass { Name "Main" Tags { "LightMode" = "ForwardBase" } CGPROGRAM ENDCG }
      Pass { GLSLPROGRAM vec4 x; ENDGLSL } }
    Dependency "BaseMapShader" = "Far" Fallback "Diffuse" }`;

  it('lists its passes in order', async () => {
    const { subShaders, programs } = await read(TEXT);
    const [{ queue, passes }] = subShaders;
    assert.equal(queue, 2900);
    assert.deepEqual(
      passes.map((pass) =>
        pass.kind === 'grab' ? pass.texture?.name : pass.kind === 'use' ? pass.pass : pass.isGlsl,
      ),
      ['_Behind', 'OUTLINE', false, true],
    );
    assert.deepEqual(
      programs.map(({ label }) => label),
      ['Pass 2 (Main)'],
    );
  });
  it('has an outline', async () => {
    const lines = (nodes, indent = '') =>
      nodes.flatMap(({ name, children }) => [indent + name, ...lines(children, `${indent} `)]);
    assert.deepEqual(lines((await read(TEXT)).outline), [
      'Wood/Oak',
      ' Properties',
      '  _A',
      '  _C',
      '  _V',
      ' SubShader',
      '  Tags',
      '  GrabPass',
      '  UsePass',
      '  Pass "Main"',
      '   Tags',
      '   CGPROGRAM',
      '  Pass',
      '   GLSLPROGRAM',
    ]);
  });
  it('links to other shaders', async () => {
    const { links } = await read(TEXT);
    assert.deepEqual(
      links.map(({ shader, pass }) => [shader, pass]),
      [
        ['Other/Shader', 'OUTLINE'],
        ['Far', undefined],
        ['Diffuse', undefined],
      ],
    );
  });
  it('has a swatch for each colour, and none for a vector', async () => {
    const [color, ...others] = (await read(TEXT)).colors();
    assert.deepEqual([color.rgba, others], [[1, 0.5, 0, 1], []]);
    assert.equal(color.write([1 / 3, 0, 1, 1]), '(0.333, 0, 1, 1)');
  });
});
