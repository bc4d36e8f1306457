import assert from 'node:assert/strict';
import { cg, editor, inFrag, sbox } from '../../support/features';
import { compute } from '../../support/sbox';
import { Typist } from '../../support/typing';

async function check(contents, has: string[], lacks: string[] = []) {
  const labels = (await editor(contents)).completions().map(({ label }) => label);
  assert.deepEqual(
    has.filter((label) => !labels.includes(label)),
    [],
    `missing among ${labels.slice(0, 20).join(' ')}`,
  );
  assert.deepEqual(
    lacks.filter((label) => labels.includes(label)),
    [],
    'offered',
  );
}

const labelsOf = async (contents) => (await editor(contents)).completions().map(({ label }) => label);
const LIGHT =
  'struct Lamp { float3 color; float range; float power() { return range; } static float unit() { return 1; } };';

describe('completion', () => {
  it('offers locals, parameters, globals, intrinsics, macros and the library', () =>
    check(inFrag('float glow = 1;\n$0', 'float4 _Tint;\n#define TWICE(x) (2 * x)'), [
      'glow',
      'i',
      '_Tint',
      'TWICE',
      'lerp',
      '_Time',
      'UnityObjectToClipPos',
      'float3',
      'return',
    ]));
  it('leaves out what is out of scope or declared below', () =>
    check(
      cg('float4 frag() : SV_Target { { float inner; } $0\n float later; }\nfloat below;'),
      [],
      ['inner', 'later', 'below'],
    ));
  it("hides the library's private names", async () => {
    assert.deepEqual(
      (await labelsOf(inFrag('$0'))).filter((label) => /^sconce_|_INCLUDED$/i.test(label)),
      [],
    );
  });
  it('filters by the letters typed', () => check(inFrag('return oTC$0'), ['UnityObjectToClipPos'], ['lerp']));

  for (const [name, body] of Object.entries({
    'at the end of a line': 'Lamp lamp;\nlamp.$0\nreturn 1;',
    'in an open call': 'Lamp lamp;\nreturn max(1, lamp.$0',
    'in an open condition': 'Lamp lamp;\nif (lamp.$0',
    'after an index': 'Lamp lamps[2];\nlamps[int(i.uv.x)].$0',
    'after a call': 'make(1).$0',
    'after a cast in brackets': '((Lamp)0).$0',
    'after a condition': 'Lamp lamp;\nif (true) (lamp).$0',
    'in a macro argument': 'Lamp lamp;\nUNITY_TRANSFER_FOG(i, lamp.$0);',
    'after a broken statement': 'Lamp lamp = ;\nfloat x = 1 +;\nlamp.$0',
    'in a loop header': 'Lamp lamp;\nfor (int n = 0; n < lamp.$0',
    'in an inactive branch': '#ifdef OFF\nLamp lamp;\nlamp.$0\n#endif',
    'in a nested inactive else': '#if 1\n#else\n#if defined(A) && B > 2\nLamp lamp;\nlamp.$0\n#endif\n#endif',
  })) {
    it(`offers members ${name}`, () =>
      check(
        inFrag(body, `${LIGHT} Lamp make(int n) { return (Lamp)0; }`),
        ['color', 'range', 'power'],
        ['lerp'],
      ));
  }
  it('works in a function that is not closed', () =>
    check(cg(`${LIGHT}\nfloat4 frag() : SV_Target {\nLamp lamp;\nlamp.$0`), ['color']));
  it('offers locals past the last token of a function that is not closed', () =>
    check(cg('float4 frag() : SV_Target {\nfloat glow;\nreturn 1 + $0'), ['glow', 'lerp']));
  it('offers locals and intrinsics in a file of statements that no shader includes', () =>
    check({ 'body.hlsl': 'float own = 1;\nif (own > 0) own = 2;\n$0' }, ['own', 'lerp']));
  it('offers methods where one is defined', () => check(cg(`${LIGHT}\nfloat Lamp::$0`), ['power']));
  it('offers a property that has no variable yet', () =>
    check(inFrag('return _Gl$0', '', '_Glow ("", Float) = 0'), ['_Glow']));
  it('does not offer what needs more than an include', async () => {
    await check(sbox('float f() { return F_DO$0 }'), [], ['F_DO_NOT_CAST_SHADOWS']);
    await check(sbox('float f() { return Process$0 }'), [], ['ProcessVertex', 'UI_CommonProcessing_Pre']);
    await check(compute('', 'vNorm$0'), [], ['vNormalWs', 'vNormalOs']);
  });
  it('offers a member declared under the same condition', () =>
    check(
      inFrag(
        'Data d;\n#if defined(FOG)\nd.$0\n#endif',
        'struct Data { float a;\n#ifdef FOG\nfloat fog;\n#endif\n};',
      ),
      ['a', 'fog'],
    ));
  it('offers only the swizzles that the vector has', () =>
    check(inFrag('i.uv.$0'), ['x', 'y', 'xy', 'rg'], ['z', 'xyz']));
  it('extends the swizzle being typed', () => check(inFrag('i.pos.wz$0'), ['wz', 'wzy'], ['wzr']));
  it('offers matrix cells', () => check(inFrag('float2x3 m; m.$0'), ['_m00', '_m12'], ['_m20']));
  it('offers texture methods', () =>
    check(inFrag('_Map.$0', 'Texture2D _Map;'), ['Sample', 'SampleLevel', 'Load'], ['x']));
  it('offers statics after ::', () => check(inFrag('Lamp::$0', LIGHT), ['unit'], ['color']));
  it('offers semantics', () =>
    check(cg('struct V { float2 uv : $0'), ['TEXCOORD0', 'SV_Position'], ['lerp']));
  it('does not take ?: for a semantic', () => check(inFrag('return true ? 1 : $0'), ['lerp'], ['TEXCOORD0']));
  it('offers attributes at the start of a statement', () => check(inFrag('[$0'), ['unroll'], ['lerp']));
  it('offers names in an index', () => check(inFrag('int n; i.uv[$0'), ['n'], ['unroll']));
  it('offers directives', () => check(cg('#$0'), ['include', 'define'], ['lerp']));
  it('offers keywords in a condition', () =>
    check(cg('#pragma multi_compile _ FANCY\n#if defined($0'), ['FANCY'], ['lerp']));
  it('offers pragmas', () => check(cg('#pragma $0'), ['multi_compile'], ['lerp']));
  it('offers state values', () => check(cg('', '', 'Cull $0'), ['Back', 'Front', 'Off'], ['lerp']));
  for (const [code, labels] of Object.entries({
    'sampler2D $0': ['_Main'],
    'Texture2D<float4> $0': ['_Main'],
    'UNITY_DECLARE_TEX2D($0': ['_Main'],
    'SamplerState $0': ['sampler_Main'],
    'fixed4 $0': ['_Main_ST', '_Main_TexelSize', '_Tint'],
    'float _Used, $0': ['_Free'],
    'struct Input { float2 $0 };': ['uv_Main'],
    'struct Other { float $0 };': [],
    'void f(float $0': [],
    'Texture2D t : register($0': [],
  })) {
    it(`offers the undeclared properties that suit ${code}`, async () => {
      const properties =
        '_Used ("", Float) = 0\n_Free ("", Float) = 0\n_Main ("", 2D) = "" {}\n_Tint ("", Color) = (1, 1, 1)';
      const offered = await labelsOf(cg(code, properties));
      assert.deepEqual(
        offered.filter((label) => /_(Used|Free|Main|Tint)|lerp/.test(label)),
        labels,
      );
    });
  }
  for (const code of ['$0', 'struct S { $0 };', 'float4 f($0', 'float4 f(float a, $0) { return 1; }']) {
    it(`offers only what can start a declaration in ${code}`, () =>
      check(
        cg(`${LIGHT} float _A;\n${code}`),
        ['Lamp', 'float3', 'fixed4', 'const'],
        ['lerp', '_A', 'return'],
      ));
  }
  for (const code of [
    'static float b = $0',
    'static float b[2] = { 1, $0',
    'void f(float b = $0',
    'float b[$0',
  ]) {
    it(`offers values in ${code}`, () => check(cg(`static const int A = 1;\n${code}`), ['A', 'lerp']));
  }
  it('leaves out the variable being declared and the enclosing function', () =>
    check(inFrag('float a = 1, b = max(1, $0'), ['a'], ['b', 'frag']));
  it("offers a macro's parameters in its body", () => check(cg('#define F(alpha) al$0'), ['alpha', 'all']));
  it('offers the locals of a file that is included inside a function, and their members', async () => {
    const within = (text) => ({
      'A.shader': inFrag('Lamp outer;\n#include "body.cginc"\nreturn 1;', LIGHT),
      'body.cginc': text,
    });
    await check(
      within('float own; { float inner; } $0\nfloat later;'),
      ['outer', 'i', 'own'],
      ['inner', 'later'],
    );
    await check(within('outer.$0'), ['color', 'range']);
    await check(within('outer.color.$0'), ['xyz']);
  });
  for (const body of ['// l$0', '/* l$0 */', 'float x = 1.$0', 'float na$0']) {
    it(`offers nothing in ${body}`, async () => assert.deepEqual(await labelsOf(inFrag(body)), []));
  }

  for (const [typed, opens] of [
    ['i.', true],
    ['#include "', true],
    ['#include "Packages/', true],
    ['#include "a"', false],
    ['x = a /', false],
    ['max(', false],
    ['if (a <', false],
    ['x = a ? b :', false],
  ]) {
    it(`${opens ? 'opens' : 'stays shut'} by itself after ${typed}`, async () => {
      const { service, uri, position } = await editor(inFrag(`${typed}$0`));
      assert.equal(service.completion(uri, position, true).items.length > 0, opens);
    });
  }

  it('ranks by scope', async () => {
    const labels = await labelsOf(inFrag('float lenient; len$0', 'float lens;'));
    assert.deepEqual(labels.slice(0, 3), ['lenient', 'lens', 'length']);
  });
  for (const use of ['float3 v = $0', 'return take($0']) {
    it(`ranks by the expected type in ${use}`, async () => {
      const labels = await labelsOf(
        inFrag(`float3 wide; float narrow; ${use}`, 'float4 take(float3 v) { return 1; }'),
      );
      assert.ok(labels.indexOf('wide') < labels.indexOf('narrow'));
    });
  }

  for (const [use, first] of Object.entries({
    'tex2D($0': '_Old',
    'tex2D(_Old, $0': 'pair',
    '_Map.Sample($0': 'sampler_Map',
    'UNITY_SAMPLE_TEX2D(_Map, $0': 'pair',
    'distance(pair, $0': 'pair',
    'float4(wide, $0': 'narrow',
    'list[$0': 'count',
    'return pair + $0': 'pair',
    'return true ? pair : $0': 'pair',
  })) {
    it(`ranks ${first} first in ${use}`, async () => {
      const globals = 'sampler2D _Old; Texture2D _Map; SamplerState sampler_Map;';
      const locals = 'float3 wide; float narrow; float2 pair; float list[2]; bool flag;';
      const labels = await labelsOf(
        inFrag(`${locals} ${first === 'count' ? 'int count;' : ''} ${use}`, globals),
      );
      assert.equal(labels[0], first);
    });
  }
  it('ranks the textures first where a macro pastes its argument', async () => {
    const labels = await labelsOf(
      inFrag('float near; TRANSFORM_TEX(i.uv, $0', 'sampler2D _Old; Texture2D _Map;'),
    );
    assert.deepEqual(labels.slice(0, 2).sort(), ['_Map', '_Old']);
  });
  for (const [sign, contents, first] of [
    ['is common', inFrag('return UnityObj$0'), 'UnityObjectToClipPos'],
    ['is common among intrinsics', inFrag('return sm$0'), 'smoothstep'],
    ['is used in the file', inFrag('float a;\nif (a > 0) a = 1;\nreturn asin(a);\nreturn as$0'), 'asin'],
    [
      'came next the last time',
      cg('CBUFFER_START(A)\nCBUFFER_END\nCBUFFER_START(B)\nfloat b;\nCBU$0'),
      'CBUFFER_END',
    ],
    ['ShaderLab uses nearby', cg('', '', 'ZTest Less\nBlendOp Add\n} Pass {\nZTest Less\nBle$0'), 'BlendOp'],
    ['is not used yet', inFrag('float glowB = 1, glowA = 2;\nclip(glowA);\nreturn gl$0'), 'glowB'],
    [
      'shares a part with the line',
      inFrag('float3 normal = UnityObjectToWorld$0'),
      'UnityObjectToWorldNormal',
    ],
    [
      'is used in the project',
      { 'A.shader': inFrag('return as$0'), 'B.shader': inFrag('return asint(1);') },
      'asint',
    ],
    [
      'is used in another project',
      { 'A.shader': inFrag('return as$0'), 'B.shader': inFrag('return asin(1);') },
      'asin',
    ],
  ]) {
    it(`ranks first the name that ${sign}`, async () =>
      assert.equal((await Typist.at(contents)).ask().shown[0], first));
  }
  it("ranks the engine's samplers above locals that are none", async () => {
    const labels = await labelsOf(
      sbox('Texture2D g_tA;\nfloat4 MainPs( PixelInput i ) : SV_Target0 { Tex2DS( g_tA, $0'),
    );
    assert.match(labels[0], /^g_s/);
  });
  it('ranks the semantics of a result, and the bindings of a global, first', async () => {
    assert.equal((await labelsOf(cg('float4 f() : $0')))[0], 'SV_Target');
    assert.equal((await labelsOf(cg('Texture2D t : $0')))[0], 'register');
  });

  it('offers include paths one folder at a time', async () => {
    const files = { 'Assets/Lib/Noise.hlsl': '', 'Assets/Lib/notes.txt': '' };
    await check({ ...files, 'Assets/A.shader': cg('#include "$0') }, ['Lib/', 'UnityCG.cginc', 'Packages/']);
    await check(
      { ...files, 'Assets/A.shader': cg('#include "Lib/$0"') },
      ['Noise.hlsl'],
      ['notes.txt', 'UnityCG.cginc'],
    );
    await check(cg('#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/$0'), [
      'Core.hlsl',
    ]);
  });
  it('adds the include of a library name', async () => {
    const { completions, apply, uri, diagnostics } = await editor(inFrag('return _LightColor0$0;'));
    const item = completions().find(({ label }) => label === '_LightColor0');
    assert.match(
      apply({ changes: { [uri]: item.additionalTextEdits } }),
      /UnityCG.cginc"\n#include "\w+.cginc"\n/,
    );
    assert.deepEqual(diagnostics(), []);
  });
  it("does not offer the other pipeline's names", () =>
    check(inFrag('TransformObj$0'), [], ['TransformObjectToHClip']));
  it('documents an item when it is resolved', async () => {
    const { completions, service } = await editor(inFrag('$0', '// How bright.\nfloat _Glow;'));
    const item = service.resolveCompletion(completions().find(({ label }) => label === '_Glow'));
    assert.deepEqual([item.detail, item.documentation.value], ['float _Glow', 'How bright.']);
  });
  it("sees the includer's names in an include file", () =>
    check({ 'A.shader': cg('float _Outer;\n#include "b.cginc"'), 'b.cginc': 'float f() { return $0 }' }, [
      '_Outer',
    ]));

  it('offers s&box globals, members and statics', async () => {
    const main = (body) => sbox(`float4 MainPs( PixelInput i ) : SV_Target0\n{\n${body}\n}`);
    await check(main('g_$0'), ['g_flTime', 'g_sAniso']);
    await check(main('Material m = Material::Init( i );\nm.$0'), ['Albedo', 'Roughness']);
    await check(main('Material::$0'), ['Init', 'From']);
    await check(main('i.$0'), ['vPositionSs'], ['vPositionPs']);
  });
});
