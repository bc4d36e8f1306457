import assert from 'node:assert/strict';
import { useEditor, type Editor } from './support/launch';
import { GAMMA_PROJECT } from './support/shaders';
import { claiming } from './support/stand-in';
import { Typist, WITNESS_EXTENSION } from './support/typist';

const UNITY_SHADER = `Shader "Typed/Glow"
{
    Properties
    {
        _Tint ("Tint", Color) = (1, 1, 1, 1)
    }
    SubShader
    {
        Tags { "Queue" = "Transparent" }
        Cull Off
        Blend One One
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #pragma shader_feature _DIM
            #include "UnityCG.cginc"
            float4 _Tint;
            struct v2f
            {
                float4 pos : SV_POSITION;
                UNITY_VERTEX_OUTPUT_STEREO
            };

            v2f vert(float4 vertex : POSITION)
            {
                v2f o;
                o.pos = UnityObjectToClipPos(vertex);
                return o;
            }
            float4 frag(v2f i) : SV_Target
            {
                #ifdef _DIM
                clip(_Tint.a);
                #endif
                if (i.pos.x < 1)
                    discard;
                else
                {
                    switch (int(i.pos.y))
                    {
                    case 0:
                        return 0;
                    default:
                        break;
                    }
                }
                return _Tint;
            }
            ENDCG
        }
    }
}`;

const SBOX_SHADER = `MODES
{
    Forward();
}
COMMON
{
    #include "common/shared.hlsl"
}
struct VertexInput
{
    #include "common/vertexinput.hlsl"
};
struct PixelInput
{
    #include "common/pixelinput.hlsl"
};
VS
{
    #include "common/vertex.hlsl"
    PixelInput MainVs( VertexInput i )
    {
        return FinalizeVertex( ProcessVertex( i ) );
    }
}
PS
{
    RenderState( CullMode, NONE );
    float g_flGlow < Default( 1 ); >;
    float4 MainPs( PixelInput i ) : SV_Target0
    {
        float glow = 0;
        for ( int n = 0; n < 2; n++ )
            glow += g_flGlow;
        return glow;
    }
}`;

const files = {
  ...GAMMA_PROJECT,
  'Assets/Glow.shader': '',
  'Assets/lamp.shader': '',
  'Assets/Paths.hlsl': '',
  'Assets/Snippets.shader': 'Shader "Snippets" { SubShader {\n// here\n} }',
};
const withoutIndentation = (text: string) => text.replace(/^[ \t]+/gm, '');

describe('typing with default settings', function () {
  let code: Editor;
  let typist: Typist;
  useEditor(this, { files, gpu: false, extensions: WITNESS_EXTENSION }, async (editor) => {
    [code, typist] = [editor, await Typist.in(editor, 'Paths.hlsl')];
  });

  it('completes an include path folder after folder', async () => {
    await typist.type('#include "Pa\nuniv\nShaderL\nCor\n"');
    await typist.saved('Assets/Paths.hlsl', (text) =>
      assert.equal(text, '#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"'),
    );
  });

  for (const [file, shader] of Object.entries({ 'Glow.shader': UNITY_SHADER, 'lamp.shader': SBOX_SHADER })) {
    it(`gives ${file}, indented and with each bracket closed once`, async () => {
      await code.open(file);
      await typist.typeWithEditorsHelp(shader);
      await typist.saved(`Assets/${file}`, (text) => assert.equal(text, shader));
    });
  }

  it('expands a snippet from its prefix, and ends the line after `pass`', async () => {
    await code.open('Snippets.shader');
    await code.select('// here');
    await typist.type('transparent\t\npass');
    assert.match((await typist.list.allInnerTexts()).join(), /^pass\s*and a new line,pass\s*A built-in/);
    await typist.type('\n{}');
    await typist.saved('Assets/Snippets.shader', (text) =>
      assert.match(text, /\nTags .*\nBlend SrcAlpha OneMinusSrcAlpha\nZWrite Off\npass\n\{\}\n/),
    );
  });
});

describe("typing under another extension's language id", function () {
  let code: Editor;
  let typist: Typist;
  const extensions = { ...WITNESS_EXTENSION, ...claiming('zeta-fx') };
  useEditor(this, { files, gpu: false, extensions }, async (editor) => {
    [code, typist] = [editor, await Typist.in(editor, 'Paths.hlsl')];
  });

  it('completes a word that is begun', async () => {
    await code.open('Snippets.shader');
    await code.editor.locator('[data-mode-id="zeta-fx"]').waitFor();
    await code.select('// here');
    await typist.type('ZWr\n Of\n');
    await typist.saved('Assets/Snippets.shader', (text) => assert.match(text, /\nZWrite Off\n} }/));
  });

  // This language closes no bracket and indents nothing, and without a grammar it suggests in comments too.
  for (const [file, shader] of Object.entries({ 'Glow.shader': UNITY_SHADER, 'lamp.shader': SBOX_SHADER })) {
    it(`gives ${file} as it is typed`, async () => {
      const typed = `// Glows as a glow\n${withoutIndentation(shader)}`;
      await code.open(file);
      await typist.type(typed);
      await typist.saved(`Assets/${file}`, (text) => assert.equal(text, typed));
    });
  }
});
