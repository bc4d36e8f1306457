import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { useEditor, type Editor } from './support/launch';
import { isNear, onePixel } from './support/picture';
import { flatShader, GAMMA_PROJECT, SURFACE_SHADER } from './support/shaders';

const [SHADER_GUID, PICTURE_GUID] = ['1'.repeat(32), '2'.repeat(32)];

const MATERIAL = `%YAML 1.1
%TAG !u! tag:unity3d.com,2011:
--- !u!21 &2100000
Material:
  m_Shader: {fileID: 4800000, guid: ${SHADER_GUID}, type: 3}
  m_SavedProperties:
    m_TexEnvs:
    - _MainTex:
        m_Texture: {fileID: 2800000, guid: ${PICTURE_GUID}, type: 3}
        m_Scale: {x: 1, y: 1}
        m_Offset: {x: 0, y: 0}
    m_Colors:
    - _Glow: {r: 0, g: 1, b: 1, a: 1}
`;

const INVERT = `Shader "Hidden/Invert" {
  Properties { _MainTex ("Input", 2D) = "white" {} }
  SubShader {
    Cull Off ZWrite Off ZTest Always
    Pass {
      CGPROGRAM
      #pragma vertex vert_img
      #pragma fragment frag
      #include "UnityCG.cginc"
      sampler2D _MainTex;
      float4 frag(v2f_img i) : SV_Target { return float4(1 - tex2D(_MainTex, i.uv).rgb, 1); }
      ENDCG
    }
  }
}`;

const includer = (name: string, color: string) =>
  flatShader(name, {
    declarations: `#define COLOR float4(${color}, 1)\n#include "Shared.cginc"`,
    body: 'return Shared();',
  });

const files = {
  ...GAMMA_PROJECT,
  'Assets/Glow.shader': flatShader('Glow', {
    properties: '[HDR] _Glow ("Glow", Color) = (1, 0, 0, 1)\n_MainTex ("Art", 2D) = "white" {}',
    declarations: 'float4 _Glow; sampler2D _MainTex;',
    body: 'return float4(_Glow.rgb * tex2D(_MainTex, i.uv).rgb / 2, 1);',
  }),
  'Assets/Glow.shader.meta': `guid: ${SHADER_GUID}\n`,
  'Assets/Glow.mat': MATERIAL,
  'Assets/Art/Moss.png': 'not a picture yet',
  'Assets/Art/Moss.png.meta': `guid: ${PICTURE_GUID}\n`,
  'Assets/Art/Wedge.obj': ['v -1 -1 0', 'v 1 -1 0', 'v 0 1 0', 'f 1 2 3', 'f 3 2 1', ''].join('\n'),
  'Assets/Invert.shader': INVERT,
  'Assets/Surface.shader': SURFACE_SHADER,
  'Assets/Shared.cginc': 'float4 Shared() { return COLOR; }\n',
  'Assets/Blue.shader': includer('Blue', '0, 0, 1'),
  'Assets/Yellow.shader': includer('Yellow', '1, 1, 0'),
};

describe("the preview's materials and scenes", function () {
  let code: Editor;
  useEditor(this, { files, size: { width: 1200, height: 760 } }, (editor) => (code = editor));
  const RED = isNear([255, 0, 0]);

  it('loads the material that uses the shader, and says that its picture is broken until it is mended', async () => {
    await code.open('Glow.shader');
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.showsColor([0, 128, 128]);
    await code.panel.frame.locator('.missing', { hasText: 'Moss.png' }).waitFor();
    writeFileSync(path.join(code.workspace, 'Assets/Art/Moss.png'), onePixel([0, 200, 100]));
    await code.panel.showsColor([0, 100, 50]);
    await code.panel.frame.locator('.missing').waitFor({ state: 'detached' });
  });

  it('goes back to the defaults, and takes an HDR intensity', async () => {
    await code.panel.choose('Material file', 'None');
    await code.panel.showsColor([128, 0, 0]);
    await code.panel.field('Glow intensity').fill('2');
    await code.panel.showsColor([255, 0, 0]);
  });

  it('zooms, orbits and resets the camera', async () => {
    const { panel } = code;
    const whole = (await panel.picture()).find(RED).share;
    const covers = (least: number, most: number) =>
      panel.shows((picture) => {
        const part = picture.find(RED).share / whole;
        assert.ok(part > least && part < most, `It covers ${part} of what it did`);
      });
    await panel.viewport.press('-');
    await covers(0.6, 0.8);
    await panel.drag([0.3, 0.5], [0.65, 0.5]);
    await covers(0.05, 0.5);
    await panel.field('Reset the camera').click();
    await covers(0.95, 1.1);
  });

  it("draws on the user's mesh", async () => {
    await code.panel.choose('Mesh', 'File…');
    await code.pick('Wedge.obj');
    // A triangle's centre of area is below its middle.
    await code.panel.shows((picture) => assert.ok(picture.find(RED).y > 0.55));
  });

  it('lights a surface with a sun that is dragged', async () => {
    const { panel } = code;
    await code.open('Surface.shader');
    await panel.field('Gloss').waitFor();
    const rightOverLeft = (picture) => picture.at(0.68, 0.5)[0] - picture.at(0.32, 0.5)[0];
    await panel.dragHandle('Move Sun', [0.72, 0.5]);
    await panel.shows((picture) => assert.ok(rightOverLeft(picture) > 30));
    await panel.dragHandle('Move Sun', [0.28, 0.5]);
    await panel.shows((picture) => assert.ok(rightOverLeft(picture) < -30));
  });

  it("runs an image effect over the user's picture, with a wipe", async () => {
    await code.open('Invert.shader');
    await code.panel.field('Input: Built-in scene').click();
    await code.pick('Moss.png');
    await code.panel.showsColor([255, 55, 155], [0.25, 0.3]);
    await code.panel.drag([0.04, 0.5], [0.5, 0.5]);
    await code.panel.showsColor([0, 200, 100], [0.25, 0.3]);
    await code.panel.showsColor([255, 55, 155], [0.75, 0.3]);
  });

  it('draws an include file through the shader chosen in the status bar', async () => {
    await code.open('Shared.cginc');
    for (const [shader, color] of [
      ['Yellow', [255, 255, 0]],
      ['Blue', [0, 0, 255]],
    ]) {
      await code.page.locator('.statusbar-item', { hasText: 'via ' }).click();
      await code.pick(shader);
      await code.panel.showsColor(color);
    }
  });

  it('draws an untitled shader that is written with a snippet', async () => {
    await code.command('File: New Untitled Text File');
    await code.command('Change Language Mode');
    await code.pick('ShaderLab');
    await code.editor.locator('[data-mode-id=shaderlab] .view-lines').click();
    await code.paste('Shader "New" { SubShader { Cull Off // here\n} }');
    await code.select('// here');
    await code.command('Snippets: Insert Snippet');
    await code.pick('pass');
    await code.showsText(/ENDCG/);
    await code.paste('float4(0, 1, 1, 1)');
    await code.panel.showsColor([0, 255, 255]);
  });
});
