import assert from 'node:assert/strict';
import { writeDefaults } from '../../../server/src/preview';
import { samplerFromName } from '../../../server/src/unity/preview/samplers';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { planOf, program, shader } from '../../support/plan';
import { fixture } from '../../support/workspace';

describe('controls', () => {
  const cases: [string, object][] = [
    [
      '_A ("Size", Range(1, 5)) = 2',
      { kind: 'number', label: 'Size', range: { min: 1, max: 5 }, integer: false },
    ],
    ['[IntRange] _A ("", Range(1, 5)) = 2', { label: '_A', integer: true }],
    ['[PowerSlider(3.0)] _A ("", Range(0, 1)) = 0', { power: 3 }],
    ['_A ("", Color) = (1, 1, 1, 1)', { kind: 'color', srgb: true, hdr: false }],
    ['[HDR] _A ("", Color) = (2, 1, 1, 1)', { kind: 'color', srgb: false, hdr: true }],
    ['[Toggle] _A ("", Float) = 0', { kind: 'toggle', keyword: '_A_ON' }],
    ['[MaterialToggle(FANCY)] _A ("", Float) = 0', { kind: 'toggle', keyword: 'FANCY' }],
    ['[MaterialToggleDrawer] _A ("", Float) = 0', { kind: 'toggle', keyword: '_A_ON' }],
    ['[ToggleDrawer] _A ("", Float) = 0', { kind: 'number' }],
    ['[ToggleOff] _A ("", Float) = 1', { keyword: '_A_OFF', inverted: true }],
    [
      '[Enum(Two sides, 0, One, 2)] _A ("", Float) = 0',
      {
        options: [
          { label: 'Two sides', value: 0 },
          { label: 'One', value: 2 },
        ],
      },
    ],
    [
      '[Enum(UnityEngine.Rendering.CullMode)] _A ("", Float) = 0',
      { options: ['Off', 'Front', 'Back'].map((label, value) => ({ label, value })) },
    ],
    ['[Enum(Game.Unknown)] _A ("", Float) = 0', { kind: 'number' }],
    [
      '[KeywordEnum(Soft light)] _A ("", Float) = 0',
      { options: [{ label: 'Soft light', value: 0, keyword: '_A_SOFT_LIGHT' }] },
    ],
    [
      '[Space(20)] [Header(Rim light)] _A ("", Float) = 0',
      {
        decorators: [
          { kind: 'space', height: 20 },
          { kind: 'header', text: 'Rim light' },
        ],
      },
    ],
    ['[HideInInspector] _A ("", Vector) = (0, 0, 0)', { kind: 'vector', hidden: true }],
    [
      '[NoScaleOffset] [Normal] _A ("", 2D) = "" {}',
      { kind: 'texture', scaleOffset: false, normalMap: true },
    ],
    ['_A ("", Cube) = "" {}', { dimension: 'cube' }],
  ];
  for (const [property, expected] of cases) {
    it(property, async () => {
      const [control] = (await planOf(shader(`Pass { ${program()} }`, property))).controls;
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, control[key]])), expected);
    });
  }

  it('offers a variable without a property, and drops its initial value as Unity does', async () => {
    const plan = await planOf(
      shader(`Pass { ${program('return _Gain * _LightColor0;', 'float _Gain = 2; float4 _LightColor0;')} }`),
    );
    assert.deepEqual(
      plan.controls.map(({ name }) => name),
      ['_Gain'],
    );
    assert.deepEqual(plan.defaults, { _Gain: 0 });
    assert.match(plan.notes.at(-1).message, /ignores the initial value of _Gain/);
  });
});

describe('engine variables', () => {
  it('are not offered as script values, in whichever pipeline they are filled', async () => {
    const names = ['_LightColor0', '_ScaledScreenParams', '_TextureSampleAdd', '_Other_TexelSize', '_Own'];
    const code = program(`return ${names.join(' + ')};`, `float4 ${names.join(', ')};`);
    const { controls } = await planOf(shader(`Pass { ${code} }`));
    assert.deepEqual(
      controls.map(({ name }) => name),
      ['_Own'],
    );
  });
});

describe('keywords', () => {
  const branches = ['_MODE_A', '_MODE_B', '_GLOW_ON', 'FREE'].map(
    (name) => `\n#ifdef ${name}\nsum += ${name}_value;\n#endif\n`,
  );
  const declarations = `#pragma multi_compile _MODE_A _MODE_B\n#pragma shader_feature _GLOW_ON\n#pragma multi_compile _ FREE
    float _MODE_A_value, _MODE_B_value, _GLOW_ON_value, FREE_value;`;
  const text = shader(
    `Pass { ${program(`float sum = 0; ${branches.join('')} return sum;`, declarations)} }`,
    '[KeywordEnum(A, B)] _Mode ("", Float) = 1 [Toggle] _Glow ("", Float) = 1',
  );
  const active = async (choices) =>
    (await planOf(text, choices)).controls
      .slice(2)
      .map(({ name }) => name.replace('_value', ''))
      .sort();

  it('follow the defaults', async () => assert.deepEqual(await active({}), ['_GLOW_ON', '_MODE_B']));
  it('follow changed controls', async () =>
    assert.deepEqual(await active({ values: { _Mode: 0, _Glow: 0 } }), ['_MODE_A']));
  it('can be named and refused', async () => {
    assert.deepEqual(await active({ keywords: ['_MODE_A', 'FREE'], keywordsOff: ['_GLOW_ON'] }), [
      'FREE',
      '_MODE_A',
    ]);
  });
  it('are reported when the shader has none of that name', async () => {
    assert.match(
      (await planOf(text, { keywords: ['FREE', 'FRE'] })).notes[0].message,
      /keyword FRE changes nothing/,
    );
  });
  it('move the control that owns them, and are offered only when none does', async () => {
    const plan = await planOf(text, { keywords: ['_MODE_A'] });
    assert.equal(plan.defaults._Mode, 0);
    assert.deepEqual(plan.keywords, [{ label: 'FREE', options: ['', 'FREE'], selected: '' }]);
  });
});

describe('sampler names', () => {
  const read = (name: string) => samplerFromName(name, (texture) => texture === '_PointClamp');
  it("follow a texture's settings", () =>
    assert.deepEqual(read('sampler_PointClamp'), { kind: 'texture', texture: '_PointClamp' }));
  it('spell a state', () => {
    const settings = { filter: 'trilinear', wrapU: 'clamp', wrapV: 'mirror', wrapW: 'repeat', anisotropy: 8 };
    assert.equal(read('my_point_mirrorOnce').settings.wrapU, 'mirror-once');
    assert.deepEqual(read('my_Trilinear_ClampU_MirrorV_aniso8'), { kind: 'fixed', settings });
  });
  it('need both a filter and a wrap mode', () => assert.equal(read('sampler_Linear'), undefined));
});

describe('writing values to defaults', () => {
  it('edits the changed numbers and names what a default cannot hold', async () => {
    const properties = (a: string, c: string) =>
      `_A ("", Float) = ${a} _B ("", Float) = .5 _C ("", Color) = ${c} _T ("", 2D) = "white" {}`;
    const { workspace, uri, file } = await fixture(shader('Pass { }', properties('1', '(1,1,1)')));
    const values = {
      _A: 0.00000012,
      _B: 0.5,
      _C: [0.123456789, 1, 0, 1],
      _T: { kind: 'pattern', pattern: 'noise' },
      _T_ST: [2, 2, 0, 0],
    };
    const { edits, skipped } = writeDefaults(workspace, { uri, values });
    const edited = TextDocument.applyEdits(TextDocument.create(uri, 'shaderlab', 1, file.text), edits);
    assert.equal(edited, shader('Pass { }', properties('0.00000012', '(0.12346, 1, 0, 1)')));
    assert.deepEqual(skipped, ['_T', '_T_ST']);
  });

  it('loses no digit of a number, and names each value that a default now holds', async () => {
    const properties = (a: string, v: string) =>
      `_A ("", Float) = ${a} _B ("", Float) = .5 _V ("", Vector) = ${v}`;
    const { workspace, uri, file } = await fixture(shader('Pass { }', properties('1', '(0,0,0,0)')));
    const values = { _A: 1.000001, _B: 0.5, _V: [100009, 123.45678, 1e-9, 1e21], _Unknown: 1 };
    const { edits, written } = writeDefaults(workspace, { uri, values });
    assert.equal(
      TextDocument.applyEdits(TextDocument.create(uri, 'shaderlab', 1, file.text), edits),
      shader('Pass { }', properties('1.000001', '(100009, 123.45678, 0.000000001, 1000000000000000000000)')),
    );
    assert.deepEqual(written, ['_A', '_B', '_V']);
  });
});
