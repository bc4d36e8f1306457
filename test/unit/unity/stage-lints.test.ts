import { inFrag } from '../../support/features';
import { assertClean, assertFinds, assertFixes, inPass, urp, URP_CORE } from '../../support/unity';

const FRAG = 'float4 frag() : SV_Target { return 1; }';

const stages = (vertex: string, fragment = FRAG, pragma = '') =>
  inPass(`CGPROGRAM\n#pragma vertex vert\n#pragma fragment frag\n${pragma}\n#include "UnityCG.cginc"
    sampler2D _T; float _On;\n${vertex}\n${fragment}\nENDCG`);
const inVert = (body: string, before = '') =>
  stages(`${before}\nfloat4 vert(float4 p : POSITION) : SV_POSITION { ${body} }`);
const VERT = 'float4 vert(float4 p : POSITION) : SV_POSITION { return p; }';

describe('what only a fragment shader can do', () => {
  const finds = (text, message?: RegExp) => assertFinds(text, 'fragment-only', message);
  it('is found in a vertex function', async () => {
    await finds(inVert('float h = «tex2D»(_T, p.xy).r; p.y += h; return p;'), /Use tex2Dlod/);
    await finds(inVert('if (_On > 0) p += «ddx»(p); return p;'));
    await finds(inVert('v2f_img o; o.pos = p; o.uv = «tex2D»(_T, p.xy).xy; return (o.uv * 2).xyxy;'));
    await finds(inVert('float4 a; read(a); return a;', 'void read(out float4 a) { a = «tex2D»(_T, 0); }'));
    await finds(inVert('«clip»(p.x); return p;'));
    await finds(inVert('if (p.x < 0) «discard»; return p;'));
  });
  // As FXC has it.
  it('is found where some path keeps its value', async () => {
    await finds(inVert('float4 a = «ddx»(p); if (_On > 0) a = p; return a;'));
    await finds(
      inVert('float4 a = p, b = 0; for (int i = 0; i < 2; i++) { b += a; a = «ddx»(p); } return b;'),
    );
  });
  it('is found in the derivative of a value that a branch makes vary', () =>
    finds(inVert('float k = _On; if (p.x > 0) k = 2; return p + «ddx»(k);')));
  it('is found in the derivative of a uniform under DXC, which does not fold it', () =>
    finds(inVert('return p + «ddx»(_On);', '#pragma use_dxc')));
  it('is found through a function and a macro', () =>
    finds(
      inVert(
        'return height(p.xy);',
        'UNITY_DECLARE_TEX2D(_H);\nfloat height(float2 uv) { return «UNITY_SAMPLE_TEX2D(_H, uv)».r; }',
      ),
      /Use UNITY_SAMPLE_TEX2D_LOD/,
    ));
  it('is found in a kernel', () =>
    finds(
      {
        'A.compute': `#pragma kernel K\nTexture2D T; SamplerState samplerT; RWTexture2D<float4> R;
          [numthreads(1, 1, 1)] void K(uint2 id : SV_DispatchThreadID) { R[id] = T.«Sample»(samplerT, id); }`,
      },
      /SampleLevel/,
    ));
  const accepted = {
    'a given level or gradient': ['return tex2Dlod(_T, p) + tex2D(_T, p.xy, 0, 0);'],
    'a value that nothing reads': ['float4 a = tex2D(_T, p.xy), b; b = a * 2; return p;'],
    'a branch that an argument decides': [
      'return read(p, true);',
      'float4 read(float4 p, bool lod) { if (lod) return tex2Dlod(_T, p); return tex2D(_T, p.xy); }',
    ],
    'a result that is dropped': [
      'tex2D(_T, p.xy); float4 a; read(a); return p;',
      'void read(out float4 a) { a = tex2D(_T, 0); }',
    ],
    'a member that nothing reads': [
      'S s; s.a = p; s.b = tex2D(_T, p.xy); return s.a;',
      'struct S { float4 a, b; };',
    ],
    'an argument that is not read': [
      'return first(p, tex2D(_T, p.xy));',
      'float4 first(float4 a, float4 b) { return a; }',
    ],
    'a value that is replaced': ['float4 a = ddx(p); a = p; return a;'],
    'a value that both branches replace': ['float4 a = ddx(p); if (_On > 0) a = p; else a = 1; return a;'],
    'a value that is stored after the last read': ['float4 a = p; float4 b = a; a = ddx(p); return b;'],
    'the derivative of a uniform value': ['float k = sin(_On) * 2; return p + ddx(k) + fwidth(_On);'],
    'a clip that never discards': ['clip(1); return p;'],
    'a product with zero': ['return p + 0 * tex2D(_T, p.xy);'],
    'a condition with a constant part': [
      'if (OFF && _On > 0) p = tex2D(_T, p.xy); return p;',
      'static const bool OFF = false;',
    ],
    'a constant condition': ['return false ? tex2D(_T, p.xy) : p;'],
    'an output that the caller may drop': [
      'float4 a, b; both(p, a, b); return a;',
      'void both(float4 p, out float4 a, out float4 b) { a = p; b = tex2D(_T, p.xy); }',
    ],
  };
  for (const [name, [body, before]] of Object.entries(accepted))
    it(`does not include ${name}`, () => assertClean(inVert(body, before)));
});

describe("a sampler's name", () => {
  const reading = (name: string, body = `return _T.Sample(${name.replace(/[«»]/g, '')}, i.uv);`) =>
    inFrag(body, `Texture2D _T, Noise; SamplerState ${name};`);
  it('must tell its state', async () => {
    for (const name of ['mySampler', 'sampler_Other', 'sampler_linear'])
      await assertFinds(reading(`«${name}»`), 'bad-sampler-name', /as in sampler_T,/);
  });
  it("may be a texture's, or name a filter and a wrap mode", async () => {
    for (const name of ['sampler_T', 'samplerNoise', 'sampler_Noise', 'MyPointClampSampler'])
      await assertClean(reading(name));
  });
  it('is free while nothing samples with it', () => assertClean(reading('mySampler', 'return 1;')));
});

describe('an entry point', () => {
  it('needs a body, not only a prototype', () =>
    assertFinds(
      stages('float4 vert(float4 p : POSITION) : SV_POSITION;').replace('vertex vert', 'vertex «vert»'),
      'missing-entry-point',
    ));
});

describe('a semantic', () => {
  it('must fit its type and number', async () => {
    const wrong = [
      stages(VERT, 'float4 frag() : «SV_Target8» { return 1; }'),
      stages(VERT, 'float4 frag() : «SV_Depth» { return 1; }'),
      stages('float3 vert(float3 p : POSITION) : «SV_POSITION» { return p; }'),
      stages('float4 vert(float id : «SV_VertexID») : SV_POSITION { return id; }'),
    ];
    for (const text of wrong) await assertFinds(text, 'bad-semantic');
    await assertClean(stages(VERT, 'float4 frag() : SV_Target7 { return 1; }'));
  });
  it('does not go on a function that returns a struct', () =>
    assertFixes(
      stages('v2f_img vert(appdata_img v) : «SV_POSITION» { return vert_img(v); }'),
      'bad-semantic',
    ));
  it('must give the position, unless a later stage can', async () => {
    const vertex = 'float4 «vert»(float4 p : POSITION) : TEXCOORD0 { return p; }';
    await assertFinds(stages(vertex), 'missing-position');
    const geometry = `struct P { float4 p : SV_POSITION; };
      [maxvertexcount(1)] void geom(point float4 p[1] : TEXCOORD0, inout PointStream<P> s) { s.Append((P)p[0]); }`;
    await assertClean(stages(vertex.replace(/[«»]/g, '') + geometry, FRAG, '#pragma geometry geom'));
  });
});

describe("a pragma's argument", () => {
  const withPragma = (pragma: string) => stages(VERT, FRAG, `#pragma ${pragma}`);
  it('must be a target that exists', async () => {
    for (const pragma of ['target «7.3»', '«target»'])
      await assertFinds(withPragma(pragma), 'bad-pragma-value');
    for (const pragma of ['target 4.5 FANCY', 'target es3.0']) await assertClean(withPragma(pragma));
  });
  it('is corrected when it is nearly a known one', async () => {
    await assertFixes(withPragma('require «tesselation»'), 'misspelt-name', /tessellation/);
    await assertFixes(withPragma('instancing_options «procedual»:vert'), 'misspelt-name', /procedural/);
  });
});

describe("both pipelines' headers in one program", () => {
  it('are one error, on the header that does not belong', () =>
    assertFinds(urp('', `#include «"UnityCG.cginc"»\n${FRAG}`), 'mixed-pipelines'));
  it('are told from CGPROGRAM', () =>
    assertFinds(
      inPass(
        `CGPROGRAM\n#pragma vertex vert\n#pragma fragment frag\n#include «"${URP_CORE}"»\n${VERT}\n${FRAG}\nENDCG`,
      ),
      'mixed-pipelines',
      /HLSLPROGRAM/,
    ));
});

describe("a surface shader's generated code", () => {
  const surface = ({
    pragma = 'Lambert',
    input = 'struct Input { float3 worldPos; };',
    code = '',
    body = '',
  }) =>
    `Shader "A" { Properties { _MainTex ("", 2D) = "white" {} } SubShader {\nCGPROGRAM\n#pragma surface surf ${pragma}
    sampler2D _MainTex;\n${input}\n${code}\nvoid surf(Input IN, inout SurfaceOutput o) { ${body} }\nENDCG\n} }`;
  const refuses = (parts, message: RegExp) => assertFinds(surface(parts), 'bad-surface-shader', message);

  it('needs a member in Input', () => refuses({ input: 'struct «Input» { };' }, /at least one/));
  it('needs functions of the right form', async () => {
    await refuses(
      { pragma: 'Lambert vertex:bend', code: 'float4 «bend»(float4 p) { return p; }' },
      /appdata_full/,
    );
    await refuses({ pragma: 'Lambert finalcolor:tint', code: 'void «tint»(inout half4 c) { }' }, /Input IN/);
    await refuses(
      { pragma: 'Toon', code: 'half4 «LightingToon»(SurfaceOutput s) { return 1; }' },
      /lightDir/,
    );
    await refuses(
      { pragma: '«Toon»', code: 'half4 LightingToon(SurfaceOutput s, UnityGI gi) { return 1; }' },
      /LightingToon_GI/,
    );
  });
  it('finds its functions through macros, and after a space', () =>
    assertClean(
      surface({
        pragma: 'Toon vertex:BEND finalcolor: tint',
        code: `#define BEND bend\n#define LightingToon_GI LightingLambert_GI\nvoid bend(inout appdata_full v) { }
          void tint(Input IN, SurfaceOutput o, inout half4 c) { }
          half4 LightingToon(SurfaceOutput s, UnityGI gi) { return 1; }`,
      }),
    ));
  it('may have the members of Input in another variant', () =>
    assertClean(surface({ input: 'struct Input {\n#ifdef LIT\nfloat3 worldPos;\n#endif\n};' })));
  it('does not need the function of the light pre-pass', () =>
    assertClean(surface({ pragma: 'Lambert finalprepass:gone' })));
  it('needs INTERNAL_DATA for a world normal that is read beside a written one', async () => {
    const body = 'o.Normal = 1; o.Albedo = IN.worldNormal;';
    await assertFixes(
      surface({ input: 'struct Input { float3 «worldNormal»; };', body }),
      'bad-surface-shader',
    );
    await assertClean(surface({ input: 'struct Input { float3 worldNormal; };', body: 'o.Normal = 1;' }));
  });
  it('declares the tiling of coordinates that are read', async () => {
    const input = 'struct Input { float2 uv_MainTex; };';
    await refuses({ input, code: 'float4 «_MainTex_ST»;', body: 'o.Alpha = IN.uv_MainTex.x;' }, /declares/);
    await assertClean(surface({ input, code: 'float4 _MainTex_ST;' }));
  });
  it('runs the vertex function in the vertex stage', () =>
    assertFinds(
      surface({
        pragma: 'Lambert vertex:bend',
        code: 'void bend(inout appdata_full v) { v.vertex += «tex2D»(_MainTex, 0); }',
      }),
      'fragment-only',
    ));
  it('passes over misspelt members and options', async () => {
    const misspelt = [
      [{ input: 'struct Input { float3 «worldpos»; };', body: 'o.Albedo = IN.worldpos;' }, /'worldPos'/],
      [
        { input: 'struct Input { float2 «uv_mainTex»; };', body: 'o.Alpha = IN.uv_mainTex.x;' },
        /'uv_MainTex'/,
      ],
      [{ pragma: 'Lambert alpha:«fad»' }, /'fade'/],
    ] as const;
    for (const [parts, message] of misspelt) await assertFinds(surface(parts), 'misspelt-name', message);
  });
});

describe('a Shader Graph function', () => {
  it("may call what the graph's nodes bring in", () =>
    assertClean({
      'Depth.hlsl':
        'void Depth_float(float2 uv, out float d) { Hash_Tchou_2_1_float(uv, d); d += SampleSceneDepth(uv); }',
    }));
});
