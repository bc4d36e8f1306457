import assert from 'node:assert/strict';
import { cg, editor, inFrag } from '../../support/features';
import { inPass, inProperties, urp } from '../../support/unity';

const MODE = '_Mode ("Cull mode", Float) = 2 _Tint ("", Color) = (1,1,1,1) _Main ("", 2D) = "white" {}';
const labelOf = (text: string) => JSON.stringify(/[^\n]*\$0[^\n]*/.exec(text)![0].slice(-70));

describe('ShaderLab completion', () => {
  /** The list must start with `first`, and hold none of `absent`. */
  const CASES: [text: string, first: string, absent?: string][] = [
    ['$0', 'Shader', 'Pass'],
    ['Shader "A" { $0', 'Properties SubShader', 'Cull'],
    ['Shader "A" { SubShader { Pass { Cu$0', 'Blend BlendOp Cull', 'Pass Ref Fallback'],
    ['Shader "A" { SubShader { Pass { Cull $0', 'Back Front Off', 'Blend'],
    [inPass('cull F$0ront', MODE), 'Back Front Off [_Mode]', '[_Tint] [_Main]'],
    [inPass('Cull Off $0'), 'Blend', 'Back'],
    [inPass('Cull Off\nZ$0\nZTest Less'), 'ZTest', 'Back'],
    [inPass('Blend SrcAlpha $0'), 'Zero One', 'Off'],
    [inPass('Blend One One, $0'), 'Zero One', 'Off'],
    [inPass('Blend 1 $0'), 'Zero One'],
    [inPass('ZTest $0'), 'Never Less Equal LEqual', 'False'],
    [inPass('Cull [$0]', MODE), '_Mode', '_Tint Back'],
    [inPass('Cull [_M$0', MODE), '_Mode'],
    [inPass('Color [$0]', MODE), '_Tint', '_Mode'],
    [inPass('SetTexture [$0]', MODE), '_Main', '_Mode'],
    [inPass('SetTexture [_Main] { Combine texture * $0 }'), 'texture primary'],
    [inPass('Stencil { $0 }'), 'Ref ReadMask WriteMask Comp Pass', 'Cull'],
    [inPass('Stencil {\nRef 1\nPass $0\n}'), 'Keep Zero Replace'],
    [inPass('Stencil { Ref 1 } $0'), 'Blend', 'Ref'],
    [inPass('Fog { Mode $0 }'), 'Off Linear'],
    [inPass('Tags { "$0" }'), 'LightMode', 'Queue'],
    [inPass('Tags { "LightMode" = "Forw$0\n'), 'ForwardBase ForwardAdd'],
    ['Shader "A" { SubShader { Tags { "Queue" = "Geometry" $0 } } }', 'RenderType', 'Queue LightMode'],
    ['Shader "A" { SubShader { Tags { "Queue" = $0 } } }', 'Background Geometry AlphaTest'],
    ['Shader "A" { Fallback "$0" }', 'Diffuse'],
    [inProperties('[$0'), 'HDR HideInInspector'],
    [inProperties('[H$0] _A ("", Float) = 0'), 'HDR'],
    [inProperties('[Enum(UnityEngine.$0)] _A ("", Float) = 0'), 'UnityEngine.Rendering.CullMode'],
    [inProperties('_A ("A", $0\n_B ("B", Float) = 0'), 'Float Range Color'],
    [inProperties('_A ("A", 2$0) = 0'), 'Float Range Color'],
    [inProperties('_A ("A", 2D) = "$0" {}'), 'white black'],
    [inProperties('_A ("A", 2D) = $0'), 'white black'],
    [inProperties('_A ("A", Float) = 0\n$0'), 'Float Range', 'Cull'],
    [cg('#pragma $0'), 'vertex fragment', 'kernel float'],
    [cg('#pragma target $0'), '2.0 2.5'],
    [cg('#pragma geometry $0\nvoid grow() {}'), 'grow', 'vert_img'],
    [cg('#pragma surface surf $0\nhalf4 LightingToon() { return 0; }'), 'Toon Standard'],
    [cg('#pragma surface surf Lambert $0'), 'fullforwardshadows addshadow'],
    [cg('#pragma surface surf Lambert vertex:$0\nvoid bend() {}'), 'bend'],
    [
      cg(
        '#pragma shader_feature $0',
        '[KeywordEnum(Low, Very High)] _Q ("", Float) = 0 [Toggle(WET)] _W ("", Float) = 0',
      ),
      '_Q_LOW _Q_VERY_HIGH WET',
    ],
    [cg('Texture2D _Mask;\nSamplerState $0', MODE), 'sampler_Mask sampler_Main sampler_linear_clamp'],
    [cg('SamplerComparisonState s$0'), 'sampler_linear_clamp_compare'],
  ];
  for (const [text, first, absent = ''] of CASES) {
    it(labelOf(text), async () => {
      const labels = (await editor(text)).completions().map(({ label }) => label);
      assert.equal(labels.slice(0, first.split(' ').length).join(' '), first);
      assert.deepEqual(
        absent.split(' ').filter((label) => labels.includes(label)),
        [],
      );
    });
  }

  for (const text of [
    inPass('// Cull $0'),
    inPass('/* a\n$0 */'),
    inPass('Name "$0"'),
    inPass('Tags { "Light\n$0Mode" = "A" }'),
    inProperties('_A ("La$0bel", Float) = 0'),
    'Shader "$0" {}',
    inPass('GLSLPROGRAM $0 ENDGLSL'),
  ]) {
    it(`is silent at ${labelOf(text)}`, async () => assert.deepEqual((await editor(text)).completions(), []));
  }

  it('shows the numbers of queues and of enum values', async () => {
    const detailOf = async (text: string, label: string) =>
      (await editor(text)).completions().find((item) => item.label === label)?.detail;
    assert.equal(await detailOf('Shader "A" { SubShader { Tags { "Queue" = "$0" } } }', 'AlphaTest'), '2450');
    assert.equal(await detailOf(inPass('ZTest $0'), 'LEqual'), 'CompareFunction.LessEqual = 4');
  });
  it('finishes a property whose header is open', async () => {
    const item = (await editor(inProperties('_A ("A", $0')))
      .completions()
      .find(({ label }) => label === '2D');
    assert.equal(item?.textEdit?.newText, '2D) = ${3:"white" {\\}}');
  });
});

describe('ShaderLab hover', () => {
  const CASES: [string, ...RegExp[]][] = [
    [
      inPass('Bl$0end SrcAlpha OneMinusSrcAlpha'),
      /Alpha blending/,
      /result = src \* src\.a \+ dst \* \(1 - src\.a\)/,
    ],
    [inPass('BlendOp RevSub Bl$0end One One'), /Subtractive/, /result = dst - src\n/],
    [
      inPass('Bl$0end DstColor Zero, Zero One'),
      /Multiply/,
      /result\.rgb = src\.rgb \* dst\.rgb\nresult\.a = dst\.a\n/,
    ],
    [inPass('Bl$0end [_Mode] [_Global]', MODE), /src \* dst \+ dst \* \[_Global\]/, /_Mode = 2/],
    [inPass('Blend One One Blend$0Op Max'), /max\(src, dst\)/],
    [inPass('Blend One Src$0Alpha'), /output alpha/, /BlendMode\.SrcAlpha = 5/],
    [
      inPass('Sten$0cil { Ref 2 Comp NotEqual Pass Replace ZFail IncrWrap WriteMask 7 }'),
      /only where 2 is different from the stored value\. Where it draws, the stored value is set to 2\. Where it is hidden by depth, the stored value is raised by 1, wrapping to 0\. Only the bits of 7 are written/,
    ],
    [inPass('Sten$0cil { PassBack Zero }'), /Front faces:.*left as it is/, /Back faces:.*set to 0/],
    [inPass('Stencil { Pa$0ss Keep }'), /both the stencil and the depth test/],
    [inPass('Stencil { Comp Le$0ss }'), /reference value is less than/],
    [inPass('ZTest le$0ss'), /distance from the camera is less than/],
    [inPass('ZWrite Off$0\n'), /Leaves depth/],
    [inPass('ColorMask R$0B'), /R, B/, /10/],
    [inPass('Cull [_Mo$0de]', MODE), /_Mode \("Cull mode", Float\) = 2/],
    [inPass('Cull [_Glo$0bal]'), /not a property/],
    ['Shader "A" { SubShader { Tags { "Queue" = "Geom$0etry + 1" } } }', /\*\*2001\*\*.*opaque/],
    ['Shader "A" { SubShader { Pass { Cull Fr$0ont', /face the camera/],
    [inProperties('_$0A ("[x](http://a.b)", Float) = 0'), /\\\[x\\\]/],
    [
      inProperties('[Enum(UnityEngine.Rendering.Cull$0Mode)] _A ("", Float) = 0'),
      /Off = 0, Front = 1, Back = 2/,
    ],
    [inProperties('[Mi$0ne] _A ("", Float) = 0'), /MineDrawer/],
    [cg('').replace('ENDCG', '$0ENDCG'), /Ends a `CGPROGRAM`/],
    [cg('#pragma multi_com$0pile_fog'), /FOG_LINEAR/],
    [cg('#pragma surface surf Lambert alpha:fa$0de'), /Fades the whole surface/],
    [
      inFrag('#if W$0ET\n#endif', '#pragma shader_feature WET', '[Toggle(WET)] _W ("", Float) = 0'),
      /off in the default variant.*_W/,
    ],
    [
      urp('', 'SAMPLER(my_point_clampU_mirrorV$0);'),
      /nearest texel.*In u it stretches.*in v it tiles the texture, flipping/,
    ],
  ];
  for (const [text, ...patterns] of CASES) {
    it(labelOf(text), async () => {
      const markdown = (await editor(text)).hover();
      for (const pattern of patterns) assert.match(markdown, pattern);
    });
  }
  it('says nothing in a comment', async () =>
    assert.equal((await editor(inPass('// Cu$0ll Off'))).hover(), ''));
});

describe('ShaderLab signature help', () => {
  const CASES = [
    [inPass('Blend $0'), 'Blend source destination', 'source'],
    [
      inPass('Blend One One, One Ze$0'),
      'Blend source destination, sourceAlpha destinationAlpha',
      'destinationAlpha',
    ],
    [inPass('Blend 1 One $0'), 'Blend target source destination', 'destination'],
    [inPass('Offset -1, -$01'), 'Offset factor, units', 'units'],
    [inProperties('_A ("a, b", $0'), '_Name ("label", Type) = default', 'Type'],
    [inProperties('_A ("", Range(0, $0)) = 1'), 'Range(min, max)', 'max'],
    [inProperties('[Enum(A, 0, B, $0)]'), '[Enum(name, number, …)]', 'number'],
    [cg('#pragma surface surf $0'), '#pragma surface function lightingModel option…', 'lightingModel'],
  ];
  for (const [text, label, parameter] of CASES) {
    it(labelOf(text), async () => {
      const { model, offset } = await editor(text);
      const { signatures, activeSignature, activeParameter } = model.callHelp(offset, () => undefined)!;
      assert.deepEqual(
        [signatures[activeSignature].label, signatures[activeSignature].parameters[activeParameter]],
        [label, parameter],
      );
    });
  }
  it('ends with the command', async () => {
    const { model, offset } = await editor(inPass('Cull Off $0'));
    assert.equal(
      model.callHelp(offset, () => undefined),
      undefined,
    );
  });
});
