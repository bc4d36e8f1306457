import assert from 'node:assert/strict';
import { cg, editor, inFrag } from '../../support/features';
import { assertClean, assertFinds, assertFixes, inPass, inProperties, urp } from '../../support/unity';

const GLOW = '_Glow ("Glow", Float) = 1';
const MAIN = '_Main ("Main", 2D) = "white" {}';
const frag = (value: string) => `float4 frag() : SV_Target { return ${value}; }`;
const buffer = (variables: string) => `CBUFFER_START(UnityPerMaterial)\n    ${variables}\nCBUFFER_END\n`;

describe('a property without its variable', () => {
  const fixes = (text: string) => assertFixes(text, 'property-without-variable');
  it('gets one before the functions', async () =>
    assert.match(await fixes(inFrag('return «_Glow»;', '', GLOW)), /float _Glow;\n\nfloat4 frag/));
  it('gets a sampler2D in the built-in pipeline', async () =>
    assert.match(await fixes(inFrag('return tex2D(«_Main», i.uv);', '', MAIN)), /sampler2D _Main;/));
  it('gets the tiling that a macro needs', async () =>
    assert.match(
      await fixes(inFrag('return TRANSFORM_TEX(i.uv, «_Main»).xyxy;', 'sampler2D _Main;', MAIN)),
      /float4 _Main_ST;/,
    ));
  it('gets one in the material buffer in URP', async () => {
    const fixed = await fixes(urp(`${GLOW} _A ("", Float) = 0`, buffer('float _A;') + frag('«_Glow» + _A')));
    assert.match(fixed, / {4}float _A;\n {4}float _Glow;\nCBUFFER_END/);
  });
  it('gets a material buffer when there is none', async () =>
    assert.ok((await fixes(urp(GLOW, frag('«_Glow»')))).includes(buffer('float _Glow;'))));
  it('is told when the variable comes too late', () =>
    assertFinds(cg(`${frag('«_Glow»')}\nfloat _Glow;`, GLOW), 'property-without-variable', /further down/));
});

describe('property lints', () => {
  it('finds a variable of the wrong type', async () => {
    await assertFixes(
      inFrag('return _C;', 'float «_C»;', '_C ("", Color) = (1,1,1,1)'),
      'property-type-mismatch',
      /float4/,
    );
    await assertFixes(
      inFrag('return 1;', 'samplerCUBE «_Main»;', MAIN),
      'property-type-mismatch',
      /sampler2D/,
    );
    await assertClean(
      inFrag(
        'return _C.r * _Glow;',
        'half3 _C; int _Glow; Texture2D<float> _Main;',
        `_C ("", Color) = (1,1,1,1) ${GLOW} ${MAIN}`,
      ),
    );
  });
  it('finds a duplicate', () =>
    assertFixes(inProperties(`${GLOW}\n«_Glow» ("", Float) = 2`), 'duplicate-property'));
  it('finds one that nothing reads', async () => {
    assert.doesNotMatch(
      await assertFixes(inFrag('return 1;', '', '«_Glow» ("", Float) = 1'), 'unused-property'),
      /_Glow/,
    );
  });
  it("takes code in the user's include as a reader, and no comment there", async () => {
    const shader = inFrag('return 1;', '#include "a.cginc"', GLOW);
    await assertClean({ 'a.shader': shader, 'a.cginc': 'float _Glow;' }, { hints: true });
    const { diagnostics } = await editor({ 'a.shader': shader, 'a.cginc': '// float _Glow;' });
    assert.deepEqual(
      diagnostics().map(({ code }) => code),
      ['unused-property'],
    );
  });
  it('takes a state, another variant, a toggle and an inspector class as readers', async () => {
    const readers = [
      cg(frag('1'), GLOW, 'Cull [_Glow]'),
      inFrag('#ifdef LIT\nreturn _Glow;\n#endif\nreturn 1;', '', GLOW),
      inFrag('return 1;', '', `[Toggle] ${GLOW}`),
      inFrag('return 1;', '', GLOW).replace(/}\n$/, 'CustomEditor "Inspector" }'),
    ];
    for (const text of readers) await assertClean(text, { hints: true });
  });
});

describe('names that Unity would pass over', () => {
  const CASES = [
    inProperties(`[«HiddenInInspector»] ${GLOW}`),
    inPass('Tags { "«LigthMode»" = "Always" }'),
    inPass('Tags { "LightMode" = "«ForwardBas»" }'),
    inPass('Cull [«_CulMode»]', '_CullMode ("", Float) = 0'),
    inFrag('return 1;', '#pragma «shader_featur» A'),
    cg('float4 frag(float4 p : «SV_POSITON») : SV_Target { return p; }'),
  ];
  for (const text of CASES) it(/«(.*)»/.exec(text)![1], () => assertFixes(text, 'misspelt-name'));
  it('are not the author’s own names', () =>
    assertClean(
      inPass(
        'Tags { "LightMode" = "Outline" "Mine" = "A" } Cull [_MaskB] ZTest [_MaskA2]',
        `[ToggleLeft] [lilEnum] [Header2] _MaskA ("", Float) = 0`,
      ),
    ));
});

describe('tags', () => {
  const shader = (outer: string, inner: string) =>
    `Shader "A" {\n  SubShader {\n    ${outer}\n    Pass {\n      ${inner}\n    }\n  }\n}`;
  it('of a SubShader are moved out of a Pass', async () => {
    const fixed = await assertFixes(shader('LOD 100', 'Tags { "«Queue»" = "Overlay" }'), 'misplaced-tag');
    assert.match(fixed, /SubShader {\n {4}Tags { "Queue" = "Overlay" }\n {4}LOD/);
  });
  it('of a Pass are moved into it', async () => {
    const fixed = await assertFixes(
      shader('Tags { "«LightMode»" = "Always" }', 'Tags { "A" = "B" }'),
      'misplaced-tag',
    );
    assert.match(fixed, /"A" = "B" "LightMode" = "Always"/);
  });
  it('need a value that Unity knows', async () => {
    await assertFixes(shader('Tags { "Queue" = "«Transparnt+1»" }', ''), 'bad-tag-value', /'Transparent\+1'/);
    await assertFinds(shader('Tags { "Queue" = "«Overlay+2000»" }', ''), 'bad-tag-value', /6000/);
    await assertFinds(shader('Tags { "IgnoreProjector" = "«Yes»" }', ''), 'bad-tag-value', /True or False/);
  });
  it('put a blended pass in the transparent queue', async () => {
    await assertFixes(shader('', 'Blend SrcAlpha «OneMinusSrcAlpha»'), 'blend-in-opaque-queue');
    await assertFixes(shader('Tags { "Queue" = "Geometry" }', 'Blend One «One»'), 'blend-in-opaque-queue');
  });
  it('leave additive light passes and image effects in theirs', async () => {
    await assertClean(shader('Pass { }', 'Blend One One'));
    await assertClean(shader('ZTest Always', 'Blend One One'));
  });
});

describe('the SRP Batcher', () => {
  const TWO = `${GLOW} _A ("", Float) = 0`;
  it('needs a property in the material buffer', async () => {
    const fixed = await assertFixes(
      urp(TWO, `float «_Glow»;\n${buffer('float _A;')}${frag('_Glow + _A')}`),
      'outside-material-buffer',
    );
    assert.match(fixed, /float _A;\n {4}float _Glow;/);
  });
  it('gets one buffer for all of them', async () => {
    const fixed = await assertFixes(
      urp(`${GLOW} ${MAIN}`, `float «_Glow»;\nfloat _Global;\nfloat4 «_Main_ST»;\n${frag('_Glow')}`),
      'outside-material-buffer',
    );
    assert.ok(fixed.includes(`${buffer('float _Glow;\n    float4 _Main_ST;')}float _Global;\nfloat4 frag`));
  });
  it('needs one layout in every pass', async () => {
    const [first, second] = ['float _Glow; float _A;', 'float _A; float _Glow;'].map(
      (variables) => buffer(variables) + frag('_Glow'),
    );
    await assertClean(urp(TWO, first, first, frag('0')));
    await assertFinds(
      urp(TWO, first, second.replace('UnityPerMaterial', '«UnityPerMaterial»')),
      'material-buffer-layout',
      /'float _A' in this pass where Pass 0 has 'float _Glow'/,
    );
  });
  it('leaves instanced properties alone', () =>
    assertClean(
      urp(
        GLOW,
        `UNITY_INSTANCING_BUFFER_START(P) UNITY_DEFINE_INSTANCED_PROP(float, _Glow) UNITY_INSTANCING_BUFFER_END(P)\n${frag('_Glow')}`,
      ),
    ));
  it('has no say in the built-in pipeline', () => assertClean(inFrag('return _Glow;', 'float _Glow;', GLOW)));
});

describe('entry points', () => {
  const stages = (code: string) =>
    inPass(`CGPROGRAM\n#pragma vertex vert\n#pragma fragment frag\n${code}\nENDCG`);
  const passing = (members: string) =>
    stages(
      `struct V { float4 p : SV_POSITION; ${members} };\nV vert() { return (V)0; }\nfloat4 frag(V v) : COLOR { return 1; }`,
    );

  it('must be defined', () =>
    assertFixes(
      cg(frag('1')).replace('fragment frag', 'fragment «frga»'),
      'missing-entry-point',
      /Did you mean 'frag'/,
    ));
  it('may be named by a macro', () =>
    assertClean(cg('#define frag shade\nfloat4 shade() : SV_Target { return 1; }')));
  it('must both be named', () =>
    assertFinds(
      inPass(`«CGPROGRAM»\n#pragma fragment frag\n${frag('1')}\nENDCG`),
      'missing-stage',
      /#pragma vertex/,
    ));
  it('must be in a Pass', () =>
    assertFixes(
      cg(frag('1')).replace('Pass {', '').replace('} } }', '} }').replace('CGPROGRAM', '«CGPROGRAM»'),
      'program-outside-pass',
    ));
  it('must be named in a compute shader', () =>
    assertFinds({ 'A.compute': '«// Empty»\n' }, 'missing-stage'));
  const kernel = (head: string) => ({ 'A.compute': `#pragma kernel Fill\n#define SIDE 32\n${head}() {}` });
  it('need a thread group in a compute shader', () =>
    assertFinds(kernel('void «Fill»'), 'bad-stage-attribute', /\[numthreads\(8, 8, 1\)\]/));
  it('keep their thread group within the limits', async () => {
    await assertClean(kernel('[NumThreads(SIDE, SIDE, 1)] void Fill'));
    await assertFinds(kernel('[«numthreads»(SIDE, SIDE, 2)] void Fill'), 'bad-stage-attribute', /has 2048/);
    await assertFinds(kernel('[«numthreads»(1, 1, 65)] void Fill'), 'bad-stage-attribute', /at most 64/);
    await assertFinds(kernel('[«numthreads»(8, 0, 1)] void Fill'), 'bad-stage-attribute', /at least 1/);
    await assertFinds(kernel('[«numthreads»(8, 8)] void Fill'), 'bad-stage-attribute', /three sizes/);
  });
  it('need a vertex count in a geometry stage', () =>
    assertFinds(
      inFrag(
        'return 1;',
        '#pragma geometry geom\nvoid «geom»(point v2f_img i[1], inout PointStream<v2f_img> s) {}',
      ),
      'bad-stage-attribute',
      /maxvertexcount/,
    ));
  it('need a semantic on their result', async () => {
    assert.match(
      await assertFixes(cg('float4 «frag»() // (none)\n{ return 1; }'), 'missing-semantic'),
      /frag\(\) : SV_Target \/\//,
    );
  });
  it('need one on each member', async () => {
    assert.match(
      await assertFixes(passing('float2 a : TEXCOORD0; float2 «b»;'), 'missing-semantic'),
      /b : TEXCOORD1;/,
    );
  });
  it('need one that the stage can write', () =>
    assertFixes(cg('float4 frag() : «SV_Taget1» { return 1; }'), 'bad-semantic', /SV_Target1/));
  it('cannot use one twice', async () => {
    await assertFixes(
      passing('float2 a : TEXCOORD; float2 b : «texcoord0»;'),
      'duplicate-semantic',
      /taken by 'a'/,
    );
    await assertFixes(passing('float3 rows[3] : TEXCOORD0; float2 b : «TEXCOORD2»;'), 'duplicate-semantic');
  });
  it('are not blamed for a syntax error that hides them', () =>
    assertFinds(cg(`float f() { return «1» }\n${frag('1')}`), 'missing-semicolon'));
});

describe('a surface shader', () => {
  const SURF =
    'struct Input { float3 worldPos; };\nvoid surf(Input IN, inout SurfaceOutput o) { o.Albedo = 1; }';
  const surface = (pragma: string, code = SURF) =>
    `Shader "A" { SubShader {\nCGPROGRAM\n#pragma surface ${pragma}\n${code}\nENDCG } }`;
  const TOON = `${SURF}\nhalf4 LightingToon(SurfaceOutput s, half3 l, half a) { return a; }`;

  it('is clean with its own lighting function', () => assertClean(surface('surf Toon noshadow', TOON)));
  it('needs that function', () =>
    assertFixes(surface('surf «Tooon»', TOON), 'bad-surface-shader', /'LightingTooon' is not defined/));
  it('needs the functions of its options', () =>
    assertFinds(surface('surf Lambert vertex:«bend»'), 'missing-entry-point'));
  it("needs its lighting model's output", () =>
    assertFixes(
      surface('surf Standard', SURF.replace('SurfaceOutput', '«SurfaceOutput»')),
      'bad-surface-shader',
      /SurfaceOutputStandard/,
    ));
  it('needs to write that output', () =>
    assertFinds(
      surface('surf Lambert', SURF.replace('inout ', '').replace('surf', '«surf»')),
      'bad-surface-shader',
    ));
  it('cannot be in a Pass', () =>
    assertFinds(
      inPass(`CGPROGRAM\n«#pragma surface surf Lambert»\n${SURF}\nENDCG`),
      'bad-surface-shader',
      /not in a Pass/,
    ));
  it('has its options checked', () => assertFixes(surface('surf Lambert «addshadw»'), 'misspelt-name'));
});

describe('names of another pipeline or version', () => {
  it('built-in in URP', async () => {
    await assertFixes(
      urp('', frag('«UnityObjectToClipPos»(float3(0, 0, 0))')),
      'wrong-pipeline',
      /TransformObjectToHClip/,
    );
    await assertFixes(urp('', '«fixed4» frag() : SV_Target { return 1; }'), 'wrong-pipeline', /half4/);
  });
  it('URP in built-in', () =>
    assertFixes(
      inFrag('return «TransformObjectToHClip»(i.pos.xyz);'),
      'wrong-pipeline',
      /UnityObjectToClipPos/,
    ));
  it('from before 5.4 are warnings, since Unity upgrades them', () =>
    assertFixes(inFrag('return mul(«_Object2World», i.pos); // _World2Object'), 'old-name'));
  it("that only Unity's own header has are noted, not refused", async () => {
    const [{ severity }] = await assertFinds(
      inFrag('return «unity_HalfStereoSeparation»;'),
      'library-gap',
      /UnityShaderVariables/,
    );
    assert.equal(severity, 'information');
  });
  it('are left alone when the shader declares them', () =>
    assertClean(inFrag('return _LightMatrix0[0];', 'float4x4 _LightMatrix0;')));
});
