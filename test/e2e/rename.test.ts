import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/setup/run.mjs';
import { type Editor, useEditor } from './support/launch';
import { flatShader, GAMMA_PROJECT } from './support/shaders';
import { eventually } from './support/wait';

const files = {
  ...GAMMA_PROJECT,
  'Assets/Lamp.shader': flatShader('Lamp', {
    properties: '_Glow ("Glow", Float) = 0\n        _Tint ("Tint", Color) = (1, 1, 1, 1)',
    declarations: 'float _Glow;\n            float4 _Tint;\n            #define SCALED(x) (x * _Glow)',
    body: 'return SCALED(_Tint);',
  }),
  'Assets/Lamp.shader.meta': `guid: ${'1'.repeat(32)}\n`,
  'Assets/Lamp.mat': `--- !u!21 &2100000
Material:
  m_Shader: {fileID: 4800000, guid: ${'1'.repeat(32)}, type: 3}
  m_SavedProperties:
    m_Floats:
    - _Glow: 0.75
    m_Colors:
    - _Tint: {r: 1, g: 0, b: 0, a: 1}
`,
  'Assets/Dimmer.cs':
    'class Dimmer {\n  Material lamp;\n  void Start() { lamp.SetFloat("_Glow", 1); lamp.SetColor("_Tint", red); }\n}\n',
  'Assets/Fader.cs': 'class Fader {\n  void Start() { lamp.DOColor(red, "_Tint", 2); }\n}\n',
};

describe('Renaming', function () {
  let code: Editor;
  useEditor(this, { files, gpu: false }, (editor) => (code = editor).open('Lamp.shader'));

  const saved = (name: string) => readFileSync(path.join(code.workspace, 'Assets', name), 'utf8');
  const isSaved = (name: string, pattern: RegExp) =>
    eventually(async () => assert.match(saved(name), pattern));
  const message = (text: string) => code.page.locator('.notification-toast', { hasText: text }).waitFor();
  const keepPicture = (name: string) =>
    code.page.screenshot({ path: path.join(root, 'test-results', `rename-${name}.png`) });

  it('says why it refuses', async () => {
    await code.rename('float _Gl|ow;', 'x');
    await message("'x' is already taken");
    await keepPicture('refused');
    await code.command('Notifications: Clear All Notifications');
  });

  it("keeps the material's value and the script's call with F2 and Enter", async () => {
    await code.rename('float _Gl|ow;', '_Heat');
    await isSaved('Lamp.mat', /- _Heat: 0\.75/);
    await isSaved('Dimmer.cs', /SetFloat\("_Heat"/);
    await isSaved('Lamp.shader', /float _Heat;/);
  });

  it('has the certain uses ticked, and after Apply names the file that was left', async () => {
    await code.open('Lamp.shader');
    await code.rename('float4 _Ti|nt;', '_Hue');
    const preview = code.page.locator('.bulk-edit-panel');
    const box = (file: string) =>
      preview.locator('.monaco-list-row', { hasText: file }).locator('input').first();
    await preview.locator('.monaco-list-row').first().waitFor();
    await code.command('View: Toggle Maximized Panel');
    for (const file of ['Lamp.shader', 'Lamp.mat', 'Dimmer.cs']) assert.ok(await box(file).isChecked(), file);
    assert.ok(!(await box('Fader.cs').isChecked()));
    await keepPicture('preview');
    await preview.getByRole('button', { name: 'Apply' }).click();
    await isSaved('Lamp.mat', /- _Hue: \{r: 1, g: 0/);
    await message("The old name '_Tint' is still in Fader.cs.");
    await keepPicture('applied');
    assert.match(saved('Fader.cs'), /"_Tint"/);
    await code.command('Notifications: Clear All Notifications');
  });

  it('does not edit a script at the positions of its saved text', async () => {
    await code.open('Dimmer.cs');
    await code.replace('Material lamp;', 'Material lamp;\n  int more;');
    await code.open('Lamp.shader');
    await code.rename('float _He|at;', '_Warmth');
    await message('Save Dimmer.cs first');
  });
});
