import assert from 'node:assert/strict';
import { escapePattern } from '../../../server/src/features/convert';
import { editor, finish, inFrag } from '../../support/features';

const urp = (code, properties = '') => `Shader "A" {
  Properties {
    ${properties}
  }
  SubShader { Tags { "RenderPipeline" = "UniversalPipeline" } Pass {
    HLSLPROGRAM
    #pragma vertex vert
    #pragma fragment frag
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
    float4 vert(float4 p : POSITION) : SV_POSITION { return p; }
    ${code}
    ENDHLSL
  } }
}`;

/** Applies the action, after which the shader must be clean. */
async function check(contents, title: RegExp, result: RegExp) {
  const { service, uri, position, apply, diagnostics } = await editor(contents);
  const actions = finish(service.codeActions(uri, { start: position, end: position }));
  const action = actions.find((each) => title.test(each.title));
  assert.ok(action, `offered: ${actions.map((each) => each.title).join('; ')}`);
  assert.match(apply(action.edit), result);
  assert.deepEqual(
    diagnostics().map(({ message }) => message),
    [],
  );
}

describe('quick fixes', () => {
  it('fixes a spelling', () => check(inFrag('float glow = 1; return gl$0wo;'), /glow/, /return glow;/));
  it("declares a property's variable", () =>
    check(inFrag('return _G$0low;', '', '_Glow ("", Float) = 0'), /declare/i, /float _Glow;/));
  it('moves a variable into UnityPerMaterial', () =>
    check(
      urp('float _G$0low;\nfloat4 frag() : SV_Target { return _Glow; }', '_Glow ("", Float) = 0'),
      /UnityPerMaterial/,
      /UnityPerMaterial\)\s+float _Glow;/,
    ));
  it("swaps in the other pipeline's function", () =>
    check(
      urp('float4 frag() : SV_Target { return UnityObject$0ToClipPos(float3(0, 0, 0)); }'),
      /TransformObjectToHClip/,
      /return TransformObjectToHClip/,
    ));
  it('adds a missing include after the others', () =>
    check(
      urp('float4 frag() : SV_Target { return GetMain$0Light().color.x; }'),
      /#include/,
      /Core.hlsl"\n {4}#include "Packages\/[^"]+Lights?(ing)?.hlsl"\n/,
    ));
  it('adds it where the branch of the use reads it', () =>
    check(
      urp(
        '#if 0\n#include "unused.hlsl"\n#else\nfloat4 frag() : SV_Target { return GetMain$0Light().color.x; }\n#endif',
      ),
      /#include/,
      /Core.hlsl"\n {4}#include "Packages\/[^"]+Lights?(ing)?.hlsl"\n/,
    ));
  it('adds a property for a variable', () =>
    check(
      inFrag('return _Rim$0Color * _A;', 'float4 _RimColor; float _A;', '  _A ("", Float) = 0 // last'),
      /Add a property/,
      /\/\/ last\n {2}_RimColor \("Rim Color", Color\) = \(1, 1, 1, 1\)\n\}/,
    ));
  for (const [type, property] of [
    ['uint', 'Int) = 0'],
    ['half2', 'Vector) = (0, 0, 0, 0)'],
    ['Texture2D', '2D) = "white" {}'],
    ['samplerCUBE', 'Cube) = "" {}'],
    ['Texture3D', '3D) = "" {}'],
    ['Texture2DArray', '2DArray) = "" {}'],
    ['TextureCubeArray', 'CubeArray) = "" {}'],
  ]) {
    it(`adds a property for a ${type}`, () =>
      check(
        inFrag('return 1;', `${type} _Th$0ing;`),
        /Add a property/,
        new RegExp(escapePattern(`_Thing ("Thing", ${property}`)),
      ));
  }
  it('adds the Properties block too', () =>
    check(
      inFrag('return tex2D(_Bu$0mp, i.uv);', 'sampler2D _Bump;').replace(/Properties \{\s*\}/, ''),
      /Add a property/,
      /Properties\s+\{\s+_Bump \("Bump", 2D\) = "bump" \{\}/,
    ));
  it('silences a warning', () =>
    check(
      inFrag('  float2 a = i.p$0os;\nreturn a.x;'),
      /Silence/,
      /\n {2}\/\/ sconce-ignore implicit-truncation\n {2}float2 a/,
    ));
  it("writes the file's own line ends", () =>
    check(
      inFrag('float2 a = i.p$0os;\nreturn a.x;').replaceAll('\n', '\r\n'),
      /Silence/,
      /^([^\r\n]*\r\n)*$/,
    ));
});
