import assert from 'node:assert/strict';
import { planOf, program, shader } from '../../support/plan';

const opaque = (body: string, declarations = '') =>
  shader(`Tags { "RenderType" = "Opaque" } Pass { ${program(body, declarations)} }`);
const BLIT = 'Texture2D _BlitTexture; float4 source() { return _BlitTexture.Load(0); }';

describe("a shader's purpose", () => {
  it('is an effect when it reads the blit texture, in an include too', async () => {
    assert.equal((await planOf(opaque('return source();', BLIT))).kind, 'effect');
    const files = { 'A.shader': opaque('return source();', '#include "Source.hlsl"'), 'Source.hlsl': BLIT };
    assert.equal((await planOf(files)).kind, 'effect');
  });

  it('is an effect when it ignores depth and declares the depth texture for a keyword to read', async () => {
    const kindWith = async (declarations) =>
      (await planOf(shader(`ZTest Always Pass { ${program('return 1;', declarations)} }`))).kind;
    assert.equal(await kindWith('sampler2D _CameraDepthTexture;'), 'effect');
    assert.equal(await kindWith('// sampler2D _CameraDepthTexture;'), 'surface');
  });

  for (const mention of [
    '// Not the _BlitTexture of a full-screen pass.',
    '/* #include "Packages/com.unity.render-pipelines.core/Runtime/Utilities/Blit.hlsl" */',
    '/*\n#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"\n*/',
    '// The normal of worldPos.xz, for UNITY_BRDF_PBS',
    '// worldPos.xz',
    `#if 0\n${BLIT}\n#endif`,
  ]) {
    it(`does not change with ${JSON.stringify(mention)}`, async () => {
      const { kind, conventions, scene, notes } = await planOf(opaque('return i.uv.x;', mention));
      assert.deepEqual([kind, conventions, scene.mesh, notes], ['surface', 'unity-built-in', 'quad', []]);
    });
  }
});

describe('the suggested mesh', () => {
  const meshOf = async (result: string) => {
    const code = `CGPROGRAM\n#pragma vertex vert\n#pragma fragment frag\n#include "UnityCG.cginc"
      float4 vert(appdata_base v, out float2 passed : TEXCOORD0) : SV_POSITION {
        float3 worldPos = mul(unity_ObjectToWorld, v.vertex); passed = ${result}; return UnityObjectToClipPos(v.vertex);
      }
      float4 frag(float2 passed : TEXCOORD0) : SV_Target { return passed.xyxy; }\nENDCG`;
    return (await planOf(shader(`Pass { ${code} }`))).scene.mesh;
  };
  it('is a quad for a pattern in uv', async () => assert.equal(await meshOf('v.texcoord'), 'quad'));
  it('is a plane for a pattern on the ground', async () =>
    assert.equal(await meshOf('worldPos.xz'), 'plane'));
  it('is the usual one for a fixed-function pass, although its generated code reads uv', async () =>
    assert.equal((await planOf(shader('Pass { Color (0, 0, 1, 1) }'))).scene.mesh, undefined));
  it('is the usual one when normals are read', async () =>
    assert.equal(await meshOf('v.texcoord + v.normal.xy'), undefined));
});

describe('a pragma that names a macro', () => {
  it('starts the preview at the function that the macro stands for', async () => {
    const code = `CGPROGRAM\n#pragma vertex VERTEX\n#pragma fragment frag\n#define VERTEX placed
      float4 placed(float4 p : POSITION) : SV_POSITION { return p; }\nfloat4 frag() : SV_Target { return 1; }\nENDCG`;
    assert.match((await planOf(shader(`Pass { ${code} }`))).passes[0].vertex.code, /fn placed/);
  });
});
