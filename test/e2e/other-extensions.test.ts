import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { useEditor, type Editor } from './support/launch';
import { flatShader, GAMMA_PROJECT, SBOX_INCLUDE, SBOX_SHADER } from './support/shaders';
import { claiming } from './support/stand-in';
import { eventually } from './support/wait';

const files = {
  ...GAMMA_PROJECT,
  'notes.md': '# Notes\n',
  'Assets/Tint.hlsl': '// The colour of the wall.\nfloat4 WallTint() { return float4(0, 1, 0, 1); }\n',
  'Assets/Wall.shader': flatShader('Wall', {
    declarations: '#include "Tint.hlsl"',
    body: 'float4 tint = WallTint();\n                return tint;',
  }),
  'Assets/LOUD.SHADER': flatShader('Loud', { body: 'return float4(1, 0, 0, 1);' }),
  'Assets/painted.shader': SBOX_SHADER,
  'Assets/paint.hlsl': SBOX_INCLUDE,
};

const SET_UPS = [
  { name: "beside Microsoft's Unity extension", shader: 'UnityShader', extensions: claiming('UnityShader') },
  {
    name: 'beside an extension that Sconce never heard of',
    shader: 'zeta-fx',
    extensions: claiming('zeta-fx'),
  },
  {
    name: 'with file associations that say nothing of the content',
    shader: 'plaintext',
    include: 'shaderlab',
    settings: { 'files.associations': { '*.shader': 'plaintext', '*.hlsl': 'shaderlab' } },
  },
];

for (const { name, shader, include = shader, ...options } of SET_UPS) {
  describe(name, function () {
    let code: Editor;
    useEditor(this, { files, ...options }, (editor) => (code = editor));
    const serverRuns = () =>
      execFileSync('ps', ['-eww', '-o', 'args'], { encoding: 'utf8' })
        .split('\n')
        .some((line) => line.includes(code.profile) && line.includes('cli.js lsp'));
    const countsProblems = (label: string) =>
      code.page.locator(`.statusbar-item[id="status.problems"] [aria-label^="${label}"]`).waitFor();

    it('starts no server until a shader is opened', async () => {
      await code.open('notes.md');
      await code.command('Developer: Show Running Extensions');
      await code.page.locator('.runtime-extensions-editor .name', { hasText: 'Sconce' }).waitFor();
      assert.equal(serverRuns(), false);
      await code.open('Wall.shader');
      await code.editor.locator(`[data-mode-id="${shader}"]`).waitFor();
      await eventually(async () => assert.ok(serverRuns()));
    });

    it('hovers and completes', async () => {
      await code.expectHover('Wall|Tint()', /The colour of the wall/);
      await code.cursorAt('WallT|int()');
      await code.expectCompletion(/WallTint\s*float4|WallTint\(\)/);
    });

    it('opens the preview with its key, and has its menus', async () => {
      await code.press('ControlOrMeta+k');
      await code.press('v');
      await code.panel.showsColor([0, 255, 0]);
      await code.line('return tint').click({ button: 'right' });
      await code.page.getByRole('menuitem', { name: /Toggle Value View/ }).waitFor();
      await code.press('Escape');
    });

    it('reads an include file through its shader', async () => {
      await code.open('Tint.hlsl');
      await code.editor.locator(`[data-mode-id="${include}"]`).waitFor();
      await code.replace('0, 1, 0', '0, 1, 1');
      await code.panel.showsColor([0, 255, 255]);
    });

    it('tells an s&box shader by its content, and knows an ending in capitals', async () => {
      await code.open('painted.shader');
      await code.expectHover('Cull|Mode', /CullMode/);
      await code.panel.showsColor([0, 0, 255]);
      await code.open('LOUD.SHADER');
      await code.editor.getByRole('button', { name: /Open Preview to the Side/ }).click();
      await code.panel.showsColor([255, 0, 0]);
    });

    if (!options.extensions) return;
    const advice = () =>
      code.page.locator('.notifications-center .notification-list-item', { hasText: 'both check' });

    it('says once how to turn one of two checkers off', async () => {
      await code.replace('return float4', 'return tnit + float4');
      await countsProblems('Errors: 1, Warnings: 1');
      await code.page.locator('.notification-toast', { hasText: 'both check' }).waitFor();
      await code.press('Escape');
      await code.open('Wall.shader');
      await code.replace('return tint', 'return tnit');
      await countsProblems('Errors: 2, Warnings: 2');
      await code.command('Notifications: Show Notifications');
      await advice().first().waitFor();
      assert.equal(await advice().count(), 1);
      assert.match(await advice().innerText(), /Sconce and "Stand-in" both check LOUD.SHADER/);
    });

    it('hides its own problems when asked, and goes on serving', async () => {
      await advice().getByRole('button', { name: "Hide Sconce's Problems" }).click();
      await countsProblems('Warnings: 2');
      await code.expectHover('Wall|Tint()', /The colour of the wall/);
    });
  });
}
