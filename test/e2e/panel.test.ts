import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { decode } from 'fast-png';
import { TOO_DEEP_FOR_THE_GPU } from '../support/refused';
import { useEditor, type Editor } from './support/launch';
import { isNear, onePixel, Picture } from './support/picture';
import { flatShader, GAMMA_PROJECT } from './support/shaders';
import { eventually } from './support/wait';

const MARKUP = '<img src=x onerror=alert(1)>';

const files = {
  ...GAMMA_PROJECT,
  'Assets/Paint.shader': flatShader('Paint', {
    properties: `[Header(Paint)] _Level ("Level", Range(0, 1)) = 1
        _MainTex ("Art", 2D) = "white" {}
        [Toggle(_SWAP)] _Swap ("Swap", Float) = 0
        [HideInInspector] _Secret ("Secret", Float) = 0
        _Zero ("${MARKUP}", Float) = 0`,
    declarations: '#pragma shader_feature _SWAP\n float _Level, _Secret, _Zero; sampler2D _MainTex;',
    body: `float3 color = tex2D(_MainTex, i.uv).rgb * _Level + _Secret + _Zero;
                #ifdef _SWAP
                color = color.bgr;
                #endif
                return float4(color, 1);`,
  }),
  'Assets/Pulse.shader': flatShader('Pulse', { body: 'return float4(frac(_Time.y / 10), 1, 0, 1);' }),
  'Assets/Broken.shader': flatShader('Broken', { body: 'return nothing;' }),
  'Assets/Endless.shader': flatShader('Endless', {
    body: 'float sum = 0; while (i.uv.x < 2) sum += 1; return sum;',
  }).replace('"Plane"', '"Sphere"'),
  'Assets/Powers.compute': `#pragma kernel Square
#pragma kernel Cube
RWStructuredBuffer<uint> Powers;
[numthreads(8, 1, 1)] void Square(uint3 id : SV_DispatchThreadID) { Powers[id.x] = id.x * id.x; }
[numthreads(8, 1, 1)] void Cube(uint3 id : SV_DispatchThreadID) { Powers[id.x] = id.x * id.x * id.x; }
`,
  'Assets/Rust.png': onePixel([200, 100, 0]),
};

describe('the preview panel', function () {
  let code: Editor;
  useEditor(this, { files, size: { width: 1200, height: 760 } }, (editor) => (code = editor));
  const frames = () => code.panel.viewport.locator('canvas').getAttribute('data-frames');

  it("honours a property's attributes, and shows its label as text", async () => {
    const { frame } = code.panel;
    await code.open('Paint.shader');
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.showsColor([255, 255, 255]);
    await frame.getByRole('heading', { name: 'Paint' }).waitFor();
    await frame.getByText(MARKUP).waitFor();
    assert.equal(await frame.locator('img').count(), 0);
    assert.equal(await frame.getByText('Secret').count(), 0);
  });

  it('runs no script but its own', async () => {
    const blocked = await code.panel.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
          addEventListener('ran', () => resolve('the script ran'));
          document.body.append(
            Object.assign(document.createElement('script'), { text: 'dispatchEvent(new Event("ran"))' }),
          );
        }),
    );
    assert.equal(blocked, 'script-src-elem');
  });

  it('loads a picture from the workspace, and again when it changes on disk', async () => {
    await code.panel.field('Art: None').click();
    await code.pick('Rust.png');
    await code.panel.showsColor([200, 100, 0]);
    writeFileSync(path.join(code.workspace, 'Assets/Rust.png'), onePixel([200, 50, 0]));
    await code.panel.showsColor([200, 50, 0]);
  });

  it('switches a keyword with a toggle, from the keyboard', async () => {
    await code.panel.field('Swap').press('Space');
    await code.panel.showsColor([0, 50, 200]);
  });

  it('writes values to the defaults as one edit', async () => {
    await code.panel.field('Level value').fill('0.5');
    await code.panel.field('Write values to defaults').click();
    await code.showsText(/Range\(0, 1\)\) = 0\.5[^]*"Swap", Float\) = 1/);
    await code.editor.locator('.monaco-editor.focused').waitFor();
    await code.press('ControlOrMeta+z');
    await code.showsText(/Range\(0, 1\)\) = 1\n[^]*"Swap", Float\) = 0/);
    await code.panel.field('Reset Level').waitFor();
    await code.panel.showsColor([0, 25, 100]);
  });

  it('saves the picture as a PNG', async () => {
    const file = path.join(code.workspace, 'Assets/Paint preview.png');
    await code.panel.field('Save as PNG').click();
    await code.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await eventually(async () =>
      assert.ok(existsSync(file) && isNear([0, 25, 100])(new Picture(readFileSync(file)).at(0.5, 0.5))),
    );
    assert.equal(
      decode(readFileSync(file)).width,
      Math.round((await code.panel.viewport.boundingBox()).width),
    );
  });

  it('stays on a locked shader, with its values, through a reload', async () => {
    await code.panel.field('Lock to this shader').click();
    await code.page.locator('.tab', { hasText: '[Preview] Paint.shader' }).waitFor();
    await code.open('Pulse.shader');
    await code.reload();
    await code.panel.showsColor([0, 25, 100]);
    await code.open('Pulse.shader');
    await code.panel.field('Lock to this shader').click();
    await code.editor.locator('.tab.active').click();
    await code.panel.showsColor([0, 255, 0]);
  });

  it('keeps its column when a file is opened while it has the focus', async () => {
    await code.page.locator('.tab', { hasText: 'Preview Pulse.shader' }).click();
    await code.page.locator('.explorer-folders-view').getByText('Paint.shader').click();
    await code.opened('Paint.shader');
    await code.panel.showsColor([0, 25, 100]);
    await code.open('Pulse.shader');
  });

  it('scrubs and plays time, and stops drawing when hidden', async () => {
    const { panel } = code;
    await panel.field('Time').fill('5');
    await panel.showsColor([128, 255, 0]);
    await panel.field('Play').click();
    const start = Number(await frames());
    await eventually(async () => assert.ok(Number(await frames()) > start + 3));

    await code.page.locator('.tab', { hasText: 'Preview Pulse.shader' }).click();
    await code.command('View: Toggle Editor Group Lock');
    await code.command('File: New Untitled Text File');
    await eventually(async () => {
      const before = await frames();
      await code.page.waitForTimeout(3000);
      assert.equal(await frames(), before);
    });
    const hidden = await frames();
    await code.command('View: Close Editor');
    await eventually(async () => assert.notEqual(await frames(), hidden));
    await panel.field('Pause').click();
  });

  it('is magenta for a shader that has never had a good frame', async () => {
    await code.open('Broken.shader');
    await code.panel.showsColor([255, 0, 255]);
    await code.panel.frame.getByRole('button', { name: /nothing.*Broken\.shader/ }).waitFor();
  });

  it('cuts an endless loop short and says so', async () => {
    await code.open('Endless.shader');
    await code.panel.frame.getByRole('status').getByText(/loop/i).waitFor();
  });

  it("shows a kernel's buffer as a table", async () => {
    await code.open('Powers.compute');
    await code.panel.frame.getByRole('row', { name: '7 49', exact: true }).waitFor();
  });

  it('shares the choice of kernel with the status bar', async () => {
    const picker = code.page.locator('.statusbar-item[id$="sconce.variant"]');
    await code.panel.choose('Kernel', 'Cube');
    await code.panel.frame.getByRole('row', { name: '7 343', exact: true }).waitFor();
    await picker.getByText('Cube').click();
    await code.pick('Square');
    await code.panel.frame.getByRole('row', { name: '7 49', exact: true }).waitFor();
    await code.panel.choose('Kernel', 'Cube');
    await code.panel.frame.getByRole('row', { name: '7 343', exact: true }).waitFor();
    await picker.getByText('Cube').click();
    await code.pick('Automatic');
    await code.panel.frame.getByRole('row', { name: '7 49', exact: true }).waitFor();
  });
});

describe("an error from the GPU's compiler", function () {
  let code: Editor;
  const deep = {
    'Assets/Deep.shader': flatShader('Deep', {
      declarations: '#include "Deep.cginc"',
      body: 'return deep(i.uv.x);',
    }),
    'Assets/Deep.cginc': `// One\n// Two\n${TOO_DEEP_FOR_THE_GPU}\n`,
  };
  useEditor(this, { files: { ...GAMMA_PROJECT, ...deep } }, (editor) => (code = editor));

  it('names its HLSL line in the panel, and a click goes there', async () => {
    await code.open('Deep.shader');
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.showsColor([255, 0, 255]);
    await code.panel.frame.getByRole('button', { name: /The GPU refused.*Deep\.cginc:3/ }).click();
    await code.opened('Deep.cginc');
    await code.page.locator('.statusbar-item', { hasText: /Ln 3, Col \d+/ }).waitFor();
  });
});

describe('the preview panel in Restricted Mode', function () {
  let code: Editor;
  useEditor(
    this,
    { files, trusted: false, settings: { 'security.workspace.trust.startupPrompt': 'never' } },
    (editor) => (code = editor),
  );

  it('runs no shader until the workspace is trusted, while hover works', async () => {
    await code.open('Pulse.shader');
    await code.expectHover('_Ti|me', /float4/);
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.frame.getByRole('button', { name: 'Manage Workspace Trust' }).click();
    await code.page
      .getByRole('button', { name: /^Trust/ })
      .first()
      .click();
    // By its tab, since the focus may be in either group by now.
    await code.page.getByRole('tab', { name: /^Workspace Trust/ }).click({ button: 'middle' });
    await code.panel.showsColor([0, 255, 0]);
  });
});
