import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { hostTarget } from '../../scripts/setup/dawn.mjs';
import { gpuProcessesOf } from './support/gpu-process';
import { useEditor, type Editor } from './support/launch';
import { isGreen, isNear, isOrange } from './support/picture';
import { flatShader, GAMMA_PROJECT, SBOX_INCLUDE, SBOX_SHADER } from './support/shaders';
import { eventually } from './support/wait';

const TINTED = flatShader('Tinted', {
  properties: `_Tint ("Paint colour", Color) = (1, 0, 0, 1)
        _Level ("Light level", Range(0, 1)) = 1
        _MainTex ("Art", 2D) = "white" {}`,
  declarations: `#include "Mix.cginc"
            float4 _Tint;
            float _Level;
            sampler2D _MainTex;`,
  body: `float seconds = _Time.y;
                return float4(Mix(_Tint.rgb * tex2D(_MainTex, i.uv).rgb) * saturate(_Level), 1);`,
}).replace('CGPROGRAM', 'Cull Back\n            CGPROGRAM');

const files = {
  ...GAMMA_PROJECT,
  'Assets/Tinted.shader': TINTED,
  'Assets/Mix.cginc': 'float3 Mix(float3 color)\n{\n    return color.rgb;\n}\n',
  'Source/game.sbproj': '{}',
  'Source/Assets/shaders/painted.shader': SBOX_SHADER,
  'Source/Assets/shaders/paint.hlsl': SBOX_INCLUDE,
};

describe('the installed extension', function () {
  let code: Editor;
  useEditor(this, { files, target: hostTarget }, (editor) => (code = editor));

  /** Destroys the device in the frame that `change` causes. With `isBarred`, the page gets no adapter again. */
  async function loseDeviceOn(change: () => Promise<void>, isBarred = false) {
    await code.panel.frame.locator('body').evaluate(({ dataset }, isBarred) => {
      const { requestAdapter } = GPU.prototype;
      dataset.adapterRequests = '0';
      GPU.prototype.requestAdapter = function (...args) {
        dataset.adapterRequests = String(Number(dataset.adapterRequests) + 1);
        return isBarred ? Promise.resolve(null) : requestAdapter.apply(this, args);
      };
      const { createCommandEncoder } = GPUDevice.prototype;
      GPUDevice.prototype.createCommandEncoder = function (...args) {
        GPUDevice.prototype.createCommandEncoder = createCommandEncoder;
        this.destroy();
        return createCommandEncoder.apply(this, args);
      };
    }, isBarred);
    await change();
    await code.panel.frame.getByRole('alert').getByText('The graphics device was lost').waitFor();
  }

  it('explains an s&box shader', async () => {
    await code.open('painted.shader');
    await code.expectHover('Cull|Mode', /CullMode[^]*(face|triangle)/i);
    await code.expectHover('g_fl|Time', /float[^]*seconds/i);
    await code.cursorAt('Filter( |POINT');
    await code.expectCompletion(/ANISO|BILINEAR/i);
  });

  it('explains a Unity shader', async () => {
    await code.open('Tinted.shader');
    await code.expectHover('saturate(_Le|vel)', /Light level[^]*0[^]*1/);
    await code.expectHover('_Ti|me.y', /float4[^]*seconds/i);
    await code.cursorAt('Cull |Back');
    await code.expectCompletion(/Front/);
    await code.cursorAt('i.|uv');
    await code.expectCompletion(/pos/);
  });

  it('opens the preview from the title bar', async () => {
    await code.editor.getByRole('button', { name: /Open Preview to the Side/ }).click();
    await code.panel.showsColor([255, 0, 0]);
  });

  it('has a slider, a colour picker and a texture slot that change the picture', async () => {
    const { panel } = code;
    await panel.field('Light level').fill('0.5');
    await panel.showsColor([128, 0, 0]);
    await panel.field('Paint colour').fill('#ff8000');
    await panel.showsColor([128, 64, 0]);
    const flat = (await panel.picture()).find(isNear([128, 64, 0])).share;
    await panel.field('Try checker as Art').click();
    await panel.shows((picture) => assert.ok(picture.find(isNear([128, 64, 0])).share < flat * 0.7));
    await panel.field('Reset all values').click();
    await panel.showsColor([255, 0, 0]);
  });

  it('follows an unsaved edit in an include file', async () => {
    await code.open('Mix.cginc');
    await code.replace('color.rgb', 'color.gbr');
    await code.panel.showsColor([0, 0, 255]);
    assert.match(readFileSync(path.join(code.workspace, 'Assets/Mix.cginc'), 'utf8'), /color\.rgb/);
  });

  it('keeps the last good frame, dimmed, with an error that leads to its line', async () => {
    await code.replace('color.gbr', 'colour.gbr');
    await code.open('Tinted.shader');
    await code.panel.shows((picture) => {
      const [r, g, b] = picture.at(0.5, 0.5);
      assert.ok(b > 50 && b < 140 && r < b / 3 && g < b / 3, `${[r, g, b]} is no dim blue`);
    });
    await code.panel.frame.getByRole('button', { name: /colour.*Mix\.cginc:3/ }).click();
    await code.opened('Mix.cginc');
    await code.page.locator('.statusbar-item', { hasText: /Ln 3, .*6 selected/ }).waitFor();
    await code.paste('color');
    await code.panel.showsColor([0, 0, 255]);
  });

  it('pauses after a lost device, and asks for no other until Retry', async () => {
    await loseDeviceOn(() => code.panel.field('Light level').fill('0.5'));
    assert.equal(await code.panel.evaluate(() => document.body.dataset.adapterRequests), '0');
    await code.panel.frame.getByRole('button', { name: 'Retry' }).click();
    await code.panel.showsColor([0, 0, 128]);
  });

  it('opens the torchlight, whose torch follows a drag', async () => {
    const { panel } = code;
    await code.command('Sconce: Open Torchlight Sample');
    await code.opened('Torchlight.shader');
    await panel.choose('Step', 'Height');
    for (const y of [0.25, 0.75]) {
      await panel.drag([0.4, 0.5], [0.5, y]);
      await panel.shows((picture) => {
        const lit = picture.find(isOrange);
        assert.ok(lit.share > 0.01 && Math.abs(lit.y - y) < 0.17, `The light is at ${JSON.stringify(lit)}`);
      });
    }
  });

  it('has a green torch too', async () => {
    await code.panel.field('Green Torch 1').click();
    await code.panel.shows((picture) => {
      assert.ok(picture.find(isGreen).share > 0.01);
      assert.ok(picture.find(isOrange).share < 0.001);
    });
  });

  it("changes the picture with the shader's maths, in a copy of the sample", async () => {
    await code.replace('>= _Cutoff', '>= _Cutoff + 1');
    await code.panel.shows((picture) => assert.ok(picture.find(isGreen).share < 0.002));
    await code.press('ControlOrMeta+s');
    const copy = path.join(
      code.profile,
      'data/User/globalStorage/sconce.sconce/samples/unity/Assets/Torchlight/Torchlight.shader',
    );
    await eventually(async () => assert.match(readFileSync(copy, 'utf8'), /_Cutoff \+ 1/));
  });

  it('goes on in the GPU process when the page is barred from WebGPU', async () => {
    await code.open('Tinted.shader');
    await code.panel.showsColor([0, 0, 128]);
    await code.panel.drawn();
    assert.deepEqual(gpuProcessesOf(code), []);
    await loseDeviceOn(() => code.panel.field('Light level').fill('1'), true);
    await code.panel.frame.getByRole('button', { name: 'Retry' }).click();
    await code.panel.showsColor([0, 0, 255]);
    await eventually(async () => assert.equal(gpuProcessesOf(code).length, 1));
  });
});

describe('the universal package without a GPU', function () {
  let code: Editor;
  useEditor(this, { files, gpu: false }, (editor) => (code = editor));

  it('says why there is no picture and what to do, and still explains code', async () => {
    await code.open('Tinted.shader');
    await code.expectHover('_Ti|me.y', /float4/);
    await code.press('ControlOrMeta+k');
    await code.press('v');
    const advice = await code.panel.frame.getByRole('alert').innerText();
    assert.match(advice, /no graphics adapter/);
    assert.match(advice, new RegExp(`universal package.*one for ${process.platform}-${process.arch}`));
    assert.match(advice, process.platform === 'linux' ? /--enable-unsafe-webgpu/ : /graphics acceleration/);
    await code.expectHover('satu|rate', /0[^]*1/);
  });
});
