import assert from 'node:assert/strict';
import { workspaceEditOf } from '../../../server/src/features/code-actions';
import { locationOf } from '../../../server/src/features/convert';
import { material, slot } from '../../support/sbox';
import { cg, editor, finish, inFrag, sbox } from '../../support/features';

/** Exactly the marked ranges change, and the shader has no more errors than before. */
async function check(contents, newName = '_New') {
  const { service, uri, position, assertMarked, apply, diagnostics } = await editor(contents);
  const errors = () =>
    diagnostics(uri, { allKeywords: true }).filter(({ severity }) => severity === 'error').length;
  const before = errors();
  const edits = finish(service.rename(uri, position, newName));
  assertMarked(edits.map(({ span }) => locationOf(span)));
  const text = apply(workspaceEditOf(edits));
  assert.equal(errors(), before);
  return { text, edits };
}

async function refuses(contents, reason: RegExp, newName = '_New') {
  const { service, uri, position } = await editor(contents);
  assert.throws(() => finish(service.rename(uri, position, newName)), reason);
}

const surface = (code: string, model = 'Lambert', output = 'SurfaceOutput') =>
  `Shader "A" { SubShader { CGPROGRAM\n#pragma surface surf ${model}\n${code}\nvoid surf(Input i, inout ${output} o) {}\nENDCG } }`;

describe('rename', () => {
  for (const from of ['1', '2', '3', '4']) {
    it(`changes a texture with its derived names, from place ${from}`, () =>
      check(
        inFrag(
          'return «@2_Main».Sample(sam@3pler«_Main», TRANSFORM_TEX(i.uv, «_Main»)) * «_Main»_Texel@4Size * _MainColor;',
          'Texture2D «_Main»; SamplerState sampler«_Main»; float4 «_Main»_ST, «_Main»_TexelSize, «_Main»_HDR, _MainColor; // _Main',
          '«@1_Main» ("_Main", 2D) = "" {}',
        ).replace(/@(\d)/g, (_, place) => (place === from ? '$0' : '')),
      ));
  }
  it("changes a surface shader's uv member", () =>
    check(`Shader "A" { Properties { «_Ma$0in» ("", 2D) = "" {} } SubShader { CGPROGRAM
#pragma surface surf Lambert
sampler2D «_Main»; struct Input { float2 uv«_Main»; };
void surf(Input i, inout SurfaceOutput o) { float2 uv_Main = i.uv«_Main»; o.Albedo = tex2D(«_Main», uv_Main); }
ENDCG } }`));
  it('changes a property in every pass and state', () => {
    const pass = 'Pass { Cull [«_A»] CGPROGRAM\nfloat «_A»;\nENDCG }';
    return check(`Shader "A" { Properties { «$0_A» ("", Float) = 0 } SubShader { ${pass} ${pass} } }`);
  });
  it("changes the keywords of a property's control", async () => {
    const { text } = await check(
      cg(
        '#pragma shader_feature «_FANCY»_ON\n#ifdef «_FANCY»_ON\n#endif',
        '[Toggle] «_Fan$0cy» ("", Float) = 0',
      ),
    );
    assert.match(text, /shader_feature _NEW_ON\n#ifdef _NEW_ON/);
  });
  it('respects shadowing', () =>
    check(
      inFrag(
        'float b = «_A»; { float _A = 1; b += _A; } S s; return «_A» + s._A;',
        'float «$0_A»; struct S { float _A; };',
      ),
    ));
  it('reaches inactive branches, and respects shadowing in them', () =>
    check(
      inFrag(
        '#if X\nreturn «_A»;\n#elif Y\n{ float _A = 1; return _A; }\n#endif\nreturn «$0_A»;',
        'float «_A»;\n#if 0\nfloat f(float _A) { return _A; }\n#endif',
      ),
    ));
  it('joins the declarations of two branches', () =>
    check(inFrag('#ifdef X\nfloat «a» = 1;\n#else\nhalf «a» = 2;\n#endif\nreturn «$0a»;')));
  it('changes a member, not its namesakes', () =>
    check(
      inFrag(
        'A a; B b;\n#ifdef X\na.«size» = b.size;\n#endif\nreturn a.«si$0ze» + b.size;',
        'struct A { float «size»; }; struct B { float size; };',
      ),
    ));
  it('reaches the bodies of macros, used or not', () =>
    check(cg('float «$0_A»;\n#define UNUSED («_A» * 2)\n#define OWN(_A) _A')));
  it('reaches a macro that only an inactive branch uses', () =>
    check(
      inFrag(
        'float «$0a» = 1;\n#ifdef X\nTWICE;\n#endif\nreturn «a»;',
        '#define GROW «a» += 1\n#define TWICE GROW; GROW',
      ),
    ));
  it('reaches plain uses in any number of inactive branches', () =>
    check(
      inFrag(
        Array.from({ length: 1000 }, (_, n) => `#ifdef K${n}\n«a» = max(1, «a»);\n#endif\n`).join(''),
        'static float «$0a»;',
      ),
    ));
  it('changes the property of a surface option', () =>
    check(`Shader "A" { Properties { «$0_Cut» ("", Float) = 0 } SubShader { CGPROGRAM
#pragma surface surf Lambert alphatest:«_Cut»
struct Input { float3 worldPos; }; void surf(Input i, inout SurfaceOutput o) {}
ENDCG } }`));
  it('changes a macro', () =>
    check(
      inFrag('#if «LEVEL» > 1\n#endif\nreturn «LE$0VEL»;', '#ifndef «LEVEL»\n#define «LEVEL» 1\n#endif'),
    ));
  it('changes an entry point with its pragma', () =>
    check(cg('float4 «fr$0ag»() : SV_Target { return 1; }').replace('fragment frag', 'fragment «frag»')));
  it('changes a lighting function with its pragma', async () => {
    const { text } = await check(
      `Shader "A" { SubShader { CGPROGRAM
#pragma surface surf «Toon»
struct Input { float3 worldPos; }; void surf(Input i, inout SurfaceOutput o) {}
half4 «Lighting$0Toon»(SurfaceOutput s, half3 l, half a) { return 1; }
ENDCG } }`,
      'LightingCel',
    );
    assert.match(text, /surface surf Cel\n/);
  });
  it('follows a shared variable to the properties of other shaders', () =>
    check({
      'A.shader': cg('#include "in.hlsl"', '«$0_A» ("", Float) = 0'),
      'B.shader': cg('#include "in.hlsl"', '«_A» ("", Float) = 0'),
      'C.shader': cg('float _A;', '_A ("", Float) = 0'),
      'in.hlsl': 'float «_A»;',
    }));
  it('marks the edits of scripts and materials', async () => {
    const { edits } = await check({
      'A.shader': cg('', '«$0_A» ("", Float) = 0'),
      'A.shader.meta': 'guid: aa',
      'A.mat': 'm_Shader: {guid: aa}\n - «_A»: 1',
      'A.cs': 'm.SetFloat("«_A»", 1);',
    });
    assert.deepEqual(
      edits.map((edit) => edit.in),
      [undefined, 'script', 'material'],
    );
  });
  it('changes an s&box variable in every stage', () =>
    check(
      sbox(
        'float4 MainPs( PixelInput i ) : SV_Target0 { return «g_fl$0A»; }',
        'float «g_flA» < Default( 1 ); >;\nfloat f() { return «g_flA»; }',
      ),
    ));
  it('changes an s&box combo', () =>
    check(
      sbox(
        'StaticCombo( «S_$0A», F_A, Sys( ALL ) );\nfloat4 MainPs( PixelInput i ) : SV_Target0 {\n#if «S_A»\nreturn 0;\n#endif\nreturn «S_A»; }',
        '',
        'Feature( F_A, 0..1, "G" );',
      ),
      'S_B',
    ));

  it('changes the functions that are named after a lighting function', () =>
    check(
      surface(
        'struct Input { float3 worldPos; };\nhalf4 «Lighting$0Toon»(SurfaceOutput s, half3 v, UnityGI g) { return 1; }\n' +
          'void «LightingToon»_GI(SurfaceOutput s, UnityGIInput d, inout UnityGI g) {}',
        '«Toon»',
      ),
      'LightingCel',
    ));
  it('changes the string that names a patch constant function', () =>
    check(cg('float «$0edges»() { return 1; }\n[patchconstantfunc("«edges»")] void hull() {}')));
  it("changes a GrabPass's texture", () =>
    check(
      cg('sampler2D «$0_Grab»;').replace(
        'SubShader {',
        'SubShader { GrabPass { Tags { "A" = "_Grab" } "«_Grab»" }',
      ),
    ));
  it("changes an interface's method with those that implement it", () =>
    check(cg('interface I { float «$0m»(); };\nclass B : I { float «m»() { return 1; } };')));
  it('changes the C# constants that are passed to a call, and offers the others', async () => {
    const { edits } = await check({
      'A.shader': cg('', '«$0_A» ("", Float) = 0'),
      'Names.cs':
        'class Names { public const string Far = "«_A»", Near = "«_A»", Label = "«_A»"; void F(Material m) { m.SetFloat(Near, 1); Log(Label); } }',
      'Use.cs': 'c.SetGlobalFloat(Names.Far, 1); m.SetFloat(Label, 1);',
    });
    assert.deepEqual(
      edits.slice(1).map(({ isDoubtful }) => isDoubtful),
      [false, false, true],
    );
  });
  it('puts a string in the place of nameof', async () => {
    const { edits } = await check({
      'A.shader': cg('', '«$0_A» ("", Float) = 0'),
      'A.cs': 'static int _A = Shader.PropertyToID(«nameof(Ids._A)»);',
    });
    assert.equal(edits.at(-1).text, '"_New"');
  });
  it("leaves the engine's words alone that an s&box variable is named like", () =>
    check(material('float3 «$0Color» < UiType( Color ); >;', 'return «Color».x;')));
  it('changes an s&box slot in any letter case and in includes', () =>
    check({
      'A.shader': material(
        `${slot('«$0Mask»')}\nTexture2D a < Channel( R, Box( «mask» ), Linear ); >;\n#include "b.hlsl"`,
      ),
      'b.hlsl': 'Texture2D b < Channel( R, Box( «Mask» ), Linear ); >;',
    }));
  it("changes a property that has the name of one of the engine's variables", () =>
    check(cg('float3 «$0_LightDirection»;', '«_LightDirection» ("", Vector) = (0, 0, 0)')));

  for (const [what, contents] of Object.entries({
    struct: surface('struct $0Input { float3 worldPos; };'),
    member: surface('struct Input { float3 $0worldPos; };'),
    'member by': surface('struct Input { float3 worldPos; }; struct O { half3 $0Albedo; };', 'Lambert', 'O'),
    buffer: cg('CBUFFER_START($0UnityPerMaterial)\nfloat _A;\nCBUFFER_END'),
    variable: cg('sampler2D $0_CameraDepthTexture;'),
    sampler: cg('SamplerState $0sampler_point_clamp;'),
    attribute: material('Texture2D t < Attribute( "Color$0Buffer" ); >;'),
  })) {
    it(`refuses where the engine finds a ${what} name`, () =>
      refuses(contents, new RegExp(`finds this ${what}`)));
  }
  it("changes a compute shader's variable that is named like one of the engine's", () =>
    check({ 'A.compute': 'float «$0_Time»;' }));
  it('refuses a new name that means something to the engine', async () => {
    await refuses(surface('struct Input { float3 $0own; };'), /meaning of its own/, 'worldPos');
    await refuses(cg('float $0a;'), /ends a program/, 'ENDCG');
  });

  it('proposes the name that a derived one holds', async () => {
    const { service, uri, position, assertMarked } = await editor(cg('sampler2D _A; float4 «_$0A»_ST;'));
    const prepared = finish(service.prepareRename(uri, position));
    assertMarked([prepared]);
    assert.equal(prepared.placeholder, '_A');
  });

  it('refuses a library symbol', () => refuses(inFrag('return _Ti$0me;'), /library/));
  it('refuses a name in more inactive branches than it can check', () =>
    refuses(
      inFrag(
        Array.from({ length: 1000 }, (_, n) => `#ifdef K${n}\n{ float a; }\n#endif\n`).join(''),
        'float $0a;',
      ),
      /more inactive branches/,
    ));
  it('refuses a name that a library macro relies on in another variant', async () => {
    await refuses(
      cg('float f(appdata_base $0v) { float z;\n#ifdef SOFT\nCOMPUTE_EYEDEPTH(z);\n#endif\nreturn z; }'),
      /COMPUTE_EYEDEPTH/,
    );
    await refuses(
      cg(
        '#include "AutoLight.cginc"\nstruct V { float4 p$0os : SV_Position; SHADOW_COORDS(0) };\nV f(appdata_base v) { V o; TRANSFER_SHADOW(o) return o; }',
      ),
      /TRANSFER_SHADOW/,
    );
  });
  it('refuses an intrinsic', () => refuses(inFrag('return si$0n(1);'), /part of HLSL/));
  it('refuses a name that a library macro relies on', () =>
    refuses(cg('float4 f(appdata_tan $0v) { TANGENT_SPACE_ROTATION; return rotation[0].x; }'), /uses it/));
  it('refuses a name that a macro pastes together', () =>
    refuses(inFrag('return GET(A);', 'float $0_xA;\n#define GET(n) _x##n'), /##/));
  it('refuses an s&box entry point', () =>
    refuses(sbox('float4 Main$0Ps( PixelInput i ) : SV_Target0 { return 1; }'), /entry point/));
  for (const [what, contents, name] of [
    ['a global', cg('float $0a; float b;'), 'b'],
    ['a library name', cg('float $0a;'), '_Time'],
    ['a macro', cg('float $0a;'), 'UNITY_PI'],
    ['a property', cg('', '$0_A ("", Float) = 0\n_B ("", Float) = 0'), '_B'],
    ['a derived name', cg('sampler2D $0_A; float4 _A_ST; float _B_ST;'), '_B'],
    ['a keyword that is off', cg('#pragma multi_compile _ FANCY\nvoid f(float $0a) {}'), 'FANCY'],
    ['a global of an inactive branch', cg('float $0a;\n#ifdef X\nfloat b;\n#endif'), 'b'],
    ['a local of an inactive branch', inFrag('float $0a;\n#ifdef X\nfloat b;\n#endif\nreturn a;'), 'b'],
    ['a local, for a keyword', inFrag('float b;', '#pragma multi_compile _ $0FANCY'), 'b'],
    ['a member', cg('struct S { float $0a; float b; };'), 'b'],
    ['a parameter', cg('void f(float $0a, float b) {}'), 'b'],
    ['a local that would hide it', inFrag('float b; return a;', 'float $0a;'), 'b'],
    ['a global that it would hide', inFrag('float $0a; return b;', 'float b;'), 'b'],
  ]) {
    it(`refuses a clash with ${what}`, () => refuses(contents, /already taken/, name));
  }
  it('allows a name that is taken only elsewhere', () =>
    check(cg('void f(float «$0a») { «a» = 1; } void g() {\n#if 0\nfloat b;\n#endif\n}'), 'b'));
  it('reaches inactive branches in a file too large to copy for each', () =>
    check(
      inFrag(
        '#ifdef X\nreturn «a»;\n#endif\n#ifdef Y\n{ float a = 1;\n#ifdef Z\nreturn a;\n#endif\n}\n#endif\nreturn «a»;',
        `float «$0a»;\n${'// padding\n'.repeat(100_000)}`,
      ),
    ));
  it('refuses what is not a name', async () => {
    await refuses(cg('float $0a;'), /not a name/, '2 x');
    await refuses(cg('float $0a;'), /word of HLSL/, 'float3');
  });
});
