import assert from 'node:assert/strict';
import { textOf } from '../../../server/src/text/source';
import { versionNumber } from '../../../server/src/unity/includes/installation';
import { cg, editor, inFrag } from '../../support/features';
import { assertClean, assertFinds, inPass, read } from '../../support/unity';

const programOf = async (pragmas: string, around = '') =>
  (await read(inPass(`${around} HLSLPROGRAM\n${pragmas}\nENDHLSL`))).programs[0];

async function definesOf(
  pragmas: string,
  keywords: string[] = [],
  stage: 'vertex' | 'fragment' = 'fragment',
  around = '',
) {
  return (await programOf(pragmas, around)).input(stage, { keywords, headers: 'best' }).defines;
}

describe('keywords', () => {
  const CASES: [string, string[], string][] = [
    ['multi_compile A B', [], 'A'],
    ['multi_compile A B', ['B'], 'B'],
    ['multi_compile __ A B', [], ''],
    ['multi_compile A _', [], ''],
    ['multi_compile A', [], 'A'],
    ['shader_feature A', [], ''],
    ['shader_feature_local A B;', [], 'A'],
    ['shader_feature A', ['A', 'B'], 'A'],
    ['multi_compile_vertex A B', [], ''],
    ['multi_compile_local_fragment A B', [], 'A'],
    ['dynamic_branch A B', ['A'], ''],
    ['multi_compile A B\n#pragma skip_variants A', [], 'B'],
    ['multi_compile_fwdadd', [], 'POINT'],
    ['multi_compile_fwdadd_fullshadows', ['SHADOWS_SCREEN'], 'DIRECTIONAL SHADOWS_SCREEN'],
    ['multi_compile_shadowcaster', [], 'SHADOWS_DEPTH'],
  ];
  for (const [pragma, keywords, expected] of CASES) {
    it(`${JSON.stringify(pragma)} with [${keywords}] defines [${expected}]`, async () => {
      const defined = Object.keys(await definesOf(`#pragma ${pragma}`, keywords));
      assert.equal(defined.filter((name) => !/^(SHADER|UNITY)_|_DECLARED$/.test(name)).join(' '), expected);
    });
  }
  it('can be tested with `if`, on or off', () =>
    assertClean(
      inFrag(
        'if (WET || FAST || HIGH) return 1; return 0;',
        '#pragma shader_feature WET\n#pragma dynamic_branch _ FAST\n#pragma multi_compile HIGH LOW',
      ),
    ));
  it('leave a variable of the same name alone', () =>
    assertClean(inFrag('return WET;', '#pragma shader_feature WET\nfloat WET;')));
  it('are checked in turn on request, and named in what is found', async () => {
    const { diagnostics, uri } = await editor(
      inFrag('#if WET\nreturn puddle;\n#endif\nreturn 0;', '#pragma shader_feature WET'),
    );
    assert.deepEqual(diagnostics(), []);
    assert.match(diagnostics(uri, { allKeywords: true })[0].message, /WET.*puddle/);
  });
});

describe('pragmas', () => {
  it('follow conditions on the platform and on the program’s own macros', async () => {
    const { keywordSets } = await programOf(`#define LEVEL 2
      #if 0\n#pragma multi_compile A\n#elif LEVEL > 1 && defined(SHADER_API_D3D11)\n#pragma multi_compile B\n#else\n#pragma multi_compile C\n#endif
      #ifndef LEVEL\n#if 1\n#pragma multi_compile D\n#endif\n#endif`);
    assert.deepEqual(
      keywordSets.flatMap(({ choices }) => choices),
      ['B'],
    );
  });
  it('follow a condition that calls a macro', async () => {
    const { keywordSets } = await programOf(`#define AT_LEAST(n) (3 >= n)
      #if AT_LEAST(2)\n#pragma multi_compile A\n#endif\n#if AT_LEAST(4)\n#pragma multi_compile B\n#endif`);
    assert.deepEqual(
      keywordSets.flatMap(({ choices }) => choices),
      ['A'],
    );
  });
  it('follow #elifdef and #elifndef', async () => {
    const { keywordSets } = await programOf(`#define SET
      #if 0\n#elifdef SET\n#pragma multi_compile A\n#else\n#pragma multi_compile B\n#endif
      #if 1\n#elifndef UNSET\n#pragma multi_compile C\n#endif
      #if 0\n#elifndef SET\n#pragma multi_compile D\n#elifndef UNSET\n#pragma multi_compile E\n#endif`);
    assert.deepEqual(
      keywordSets.flatMap(({ choices }) => choices),
      ['A', 'E'],
    );
  });
  it('come from #include_with_pragmas, and not from #include', async () => {
    const { programs } = await read({
      'A.shader': inPass('HLSLPROGRAM\n#include "a.hlsl"\n#include_with_pragmas "b.hlsl"\nENDHLSL'),
      'a.hlsl': '#pragma vertex one',
      'b.hlsl': '#pragma fragment two\n#include_with_pragmas "b.hlsl"',
    });
    assert.deepEqual(
      programs[0].stages.map(({ stage, entry }) => `${stage} ${entry?.name}`),
      ['fragment two'],
    );
  });
  it('set the target, the stage, the platform and the pass', async () => {
    const defines = await definesOf(
      '#pragma target 3.5\n#pragma target 4.5 DOTS\n#pragma only_renderers metal',
      [],
      'vertex',
      'Tags { "LightMode" = "ForwardAdd" }',
    );
    assert.equal(defines.SHADER_TARGET, '35');
    const flags = [
      'SHADER_STAGE_VERTEX',
      'SHADER_STAGE_FRAGMENT',
      'SHADER_API_METAL',
      'SHADER_API_D3D11',
      'UNITY_PASS_FORWARDADD',
    ];
    assert.deepEqual(
      flags.filter((name) => name in defines),
      ['SHADER_STAGE_VERTEX', 'SHADER_API_METAL', 'UNITY_PASS_FORWARDADD'],
    );
    assert.equal((await definesOf('#pragma geometry g')).SHADER_TARGET, '40');
    assert.equal(
      (await definesOf('#pragma multi_compile_instancing', ['INSTANCING_ON'])).SHADER_TARGET,
      '35',
    );
  });
  it('describe a surface shader', async () => {
    const { surface } = await programOf(
      '#pragma surface surf Lambert alpha:fade Vertex : bend addshadow // noshadow',
    );
    assert.deepEqual([surface!.function!.name, surface!.lightingModel!.name], ['surf', 'Lambert']);
    assert.deepEqual(
      [...surface!.options].map(([name, { value }]) => [name, value && textOf(value.span)]),
      [
        ['alpha', 'fade'],
        ['vertex', 'bend'],
        ['addshadow', undefined],
      ],
    );
  });
  it('give each kernel its own macros', () =>
    assertFinds(
      {
        'A.compute':
          '#pragma kernel Small NAME=Small SIZE = 4\n#pragma kernel «Large» NAME=Big SIZE=8\n[numthreads(SIZE, 1, 1)] void NAME() {}',
      },
      'missing-entry-point',
    ));
});

describe('what a program sees', () => {
  it('has the shared blocks around it, and not those of another SubShader', async () => {
    const { programs } = await read(`Shader "A" { CGINCLUDE top ENDCG HLSLINCLUDE other ENDHLSL
      SubShader { Pass { CGPROGRAM one ENDCG } CGINCLUDE first ENDCG }
      SubShader { Pass { CGPROGRAM two ENDCG } Pass { HLSLPROGRAM three ENDHLSL } } }`);
    assert.deepEqual(
      programs.map(({ spans }) => spans.map((span) => textOf(span).trim()).join(' ')),
      ['top first one', 'top two', 'other three'],
    );
  });
  it('has engine variables in CGPROGRAM, and none in HLSLPROGRAM', async () => {
    const code =
      '\n#pragma vertex v\n#pragma fragment f\nfloat4 v() : SV_POSITION { return 0; }\nfloat4 f() : SV_Target { return «_Time»; }\n';
    await assertClean(inPass(`CGPROGRAM${code}ENDCG`));
    await assertFinds(inPass(`HLSLPROGRAM${code}ENDHLSL`), 'undeclared-name');
  });
  it('passes over GLSL', () =>
    assertClean(inPass('GLSLPROGRAM\nvarying vec4 x; void main() { gl_FragColor = x; }\nENDGLSL')));
  it('passes over a GLSL compute shader', () =>
    assertClean({ 'A.compute': '#pragma kernel main\nGLSLPROGRAM\n#version 430\nENDGLSL' }));
  it('has geometry stages', () =>
    assertClean(
      cg(
        '#pragma geometry geom\n[maxvertexcount(3)] void geom(triangle v2f_img i[3], inout TriangleStream<v2f_img> s) { s.Append(i[0]); }\nfloat4 frag() : SV_Target { return 1; }',
      ),
    ));
  it('has the version of the project', async () => {
    assert.deepEqual(
      ['2019.4.40f1', '2022.3.5f1', '6000.2.11f1'].map(versionNumber),
      [201949, 202235, 60020011],
    );
    const { programs } = await read({
      'Assets/A.compute': '',
      'ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 2021.3.2f1',
    });
    assert.equal(
      programs[0].input('compute', { keywords: [], headers: 'best' }).defines.UNITY_VERSION,
      '202132',
    );
  });
});

describe('an include file that nothing includes', () => {
  const URP_PROJECT = {
    'Packages/manifest.json': '{ "dependencies": { "com.unity.render-pipelines.universal": "17.0.3" } }',
  };
  it("sees its project's pipeline, where an unknown name is an error", async () => {
    const code = 'void Light_float(out float3 d) { d = GetMainLight().direction * «missing»; }';
    await assertFinds({ 'Assets/Node.hlsl': code, ...URP_PROJECT }, 'undeclared-name');
  });
  it('sees the built-in pipeline when it is a .cginc', () =>
    assertClean({
      'Assets/a.cginc': 'fixed4 f(float3 p) { return UnityObjectToClipPos(p) * _LightColor0; }',
      ...URP_PROJECT,
    }));
  it('is told from its names when no project says', async () => {
    const node = (value: string) => ({ 'Node.hlsl': `void Light_float(out float3 d) { d = ${value}; }` });
    await assertFinds(node('_WorldSpaceLightPos0.xyz * «missing»'), 'undeclared-name');
    await assertFinds(node('GetMainLight().color * «missing»'), 'undeclared-name');
    await assertClean(node('TransformWorldToObject(_WorldSpaceLightPos0.xyz)'));
  });
  it('is read by itself when it stands in for the pipeline', () =>
    assertClean({
      'Assets/Std.hlsl':
        'static const float PI = 3.14;\nstruct Light { float x; };\nfloat f(Light l) { return l.x * PI; }',
      ...URP_PROJECT,
    }));
  it('may be a part of a function', async () => {
    await assertClean({
      'Loop.hlsl': 'float sum = 0;\nfor (int n = 0; n < count; n++) { sum += n; }\nreturn sum;',
    });
    await assertFinds({ 'Loop.hlsl': 'if (lit) { float2 a = 1; a.«z» = 0; }' }, 'unknown-member');
  });
  it('is read by itself when its headers wait to be told their pipeline', async () => {
    const files = (body: string) => ({
      'Assets/Depth.hlsl': '$0#include "Common.hlsl"',
      'Assets/Common.hlsl': `float4 ToClip(float3 p) {\n#ifdef BUILT_IN\nreturn UnityObjectToClipPos(p);\n#else\n${body}\n#endif\n}`,
      'ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 6000.0.1f1',
    });
    await assertClean(files('return TransformObjectToHClip(p);'));
    const { diagnostics } = await editor(files('return posiiton;'));
    assert.match(diagnostics()[0].message, /'posiiton' is not declared/);
  });
  it('may define what the pipeline has too', () =>
    assertClean({ 'a.cginc': 'half Luminance(half3 c) { return c.g; }' }));
});
