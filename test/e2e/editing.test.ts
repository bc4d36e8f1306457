import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { useEditor, type Editor } from './support/launch';
import { flatShader, GAMMA_PROJECT, SURFACE_SHADER } from './support/shaders';
import { eventually } from './support/wait';

const materialOf = (name, guid, entries) => ({
  [`Assets/${name}.shader.meta`]: `guid: ${guid}\n`,
  [`Assets/${name}.mat`]: `--- !u!21 &2100000\nMaterial:\n  m_Shader: {fileID: 4800000, guid: ${guid}, type: 3}\n${entries}\n`,
});

const files = {
  ...GAMMA_PROJECT,
  'Assets/Surface.shader': SURFACE_SHADER,
  'Assets/Lamp.cs': 'class Lamp { void Start() { material.SetFloat("_Gloss", 1); } }\n',
  'Assets/Wet.shader': flatShader('Wet', {
    declarations: '#pragma shader_feature _WET',
    body: '#ifdef _WET\nreturn float4(0, 0, 1, 1);\n#else\nreturn float4(1, 1, 0, 1);\n#endif',
  }),
  ...materialOf('Wet', '1'.repeat(32), '  m_ShaderKeywords: _WET'),
  'Assets/Glow.shader': flatShader('Glow', {
    properties: '[Toggle] _Glow ("Glow", Float) = 0',
    declarations: '#pragma shader_feature _GLOW_ON',
    body: '#ifdef _GLOW_ON\nreturn float4(1, 0, 1, 1);\n#else\nreturn float4(0, 1, 1, 1);\n#endif',
  }),
  ...materialOf(
    'Glow',
    '2'.repeat(32),
    '  m_ShaderKeywords: _GLOW_ON\n  m_SavedProperties:\n    m_Floats:\n    - _Glow: 0',
  ),
  'Assets/Switch.shader': flatShader('Switch', {
    properties: '_Level ("Level", Float) = 1',
    declarations: '#pragma multi_compile _ _GREEN\n            float _Level;',
    body: `#ifdef _GREEN
                return float4(0, _Level, 0, 1);
                #else
                return float4(_Level, 0, 0, 1) + 0 * _Time;
                #endif`,
  }),
};

describe('editing in VS Code', function () {
  let code: Editor;
  useEditor(this, { files }, (editor) => (code = editor));
  const picker = () => code.page.locator('.statusbar-item[id$="sconce.variant"]');
  const expectDimmed = (dimmed: string, bright: string) =>
    eventually(async () =>
      assert.deepEqual([(await code.lookOf(dimmed)).opacity, (await code.lookOf(bright)).opacity], [0.5, 1]),
    );

  it('dims the inactive branch', async () => {
    await code.open('Switch.shader');
    await expectDimmed('float4(0, _Level', 'float4(_Level');
  });

  it('shares the keyword from the status bar with the editor and the preview', async () => {
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.showsColor([255, 0, 0]);
    await picker().click();
    await code.pick('_GREEN');
    await code.panel.showsColor([0, 255, 0]);
    await expectDimmed('float4(_Level', 'float4(0, _Level');
    await picker().getByText('_GREEN').waitFor();
  });

  it('keeps the choice when the server restarts', async () => {
    await code.command('Sconce: Restart Language Server');
    await code.replace('float4(0, _Level, 0', 'float4(0, _Level, 1');
    await code.panel.showsColor([0, 255, 255]);
  });

  it('shares the keyword from the preview with the editor', async () => {
    await code.panel.field('_GREEN').click();
    await code.panel.showsColor([255, 0, 0]);
    await expectDimmed('float4(0, _Level', 'float4(_Level');
    await picker().getByText('Default variant').waitFor();
  });

  it("shares a material's keyword with the editor, where it can be turned off", async () => {
    await code.open('Wet.shader');
    await code.panel.showsColor([0, 0, 255]);
    await expectDimmed('float4(1, 1, 0', 'float4(0, 0, 1');
    await picker().getByText('_WET').click();
    await code.pick('_WET');
    await code.panel.showsColor([255, 255, 0]);
    await expectDimmed('float4(0, 0, 1', 'float4(1, 1, 0');
    await picker().click();
    await code.pick('Reset to the default variant');
    await expectDimmed('float4(1, 1, 0', 'float4(0, 0, 1');
  });

  it("follows a material's keyword where its toggle disagrees, and then the toggle", async () => {
    await code.open('Glow.shader');
    await code.panel.showsColor([255, 0, 255]);
    await expectDimmed('float4(0, 1, 1', 'float4(1, 0, 1');
    await code.panel.field('Glow').check();
    await code.panel.field('Glow').uncheck();
    await code.panel.showsColor([0, 255, 255]);
    await expectDimmed('float4(1, 0, 1', 'float4(0, 1, 1');
    await code.open('Switch.shader');
  });

  it('renames a property with its variable, in inactive code too', async () => {
    await code.rename('float _Le|vel;', '_Power');
    await code.showsText(/_Power \("Level"[^]*float _Power;[^]*float4\(0, _Power[^]*float4\(_Power/);
  });

  it('offers a quick fix that mends the error', async () => {
    await code.replace('_Time', '_Tiem');
    await code.editor.locator('.squiggly-error').waitFor();
    await code.quickFix('_Ti|em', /_Time/);
    await code.showsText(/0 \* _Time;/);
    await code.editor.locator('.squiggly-error').waitFor({ state: 'detached' });
  });

  it('opens a definition in the library as a read-only document', async () => {
    await code.cursorAt('_Ti|me');
    await code.press('F12');
    await code.editor.locator('.monaco-editor[data-uri^="sconce-library:"]').waitFor();
    await code.showsText(/float4 _Time/);
    await code.page.keyboard.type('x');
    await code.page.getByText('Cannot edit in read-only editor').first().waitFor();
  });

  it('leads from a name in a C# string to the property', async () => {
    await code.open('Lamp.cs');
    await code.cursorAt('"_Glo|ss"');
    await code.press('F12');
    await code.opened('Surface.shader');
  });

  it('shows the code that is generated for a surface shader', async () => {
    await code.command('Sconce: Show Generated Code');
    await code.editor.locator('.monaco-editor[data-uri^="sconce-generated:"]').waitFor();
    await code.select('SV_Target');
  });

  it('makes a new shader from a template, and the preview follows it', async () => {
    await code.open('Switch.shader');
    await code.command('Sconce: New Shader');
    await code.pick('Unlit');
    await code.answer('Fresh Paint');
    await code.opened('Fresh Paint.shader');
    assert.match(
      readFileSync(path.join(code.workspace, 'Assets/Fresh Paint.shader'), 'utf8'),
      /Shader ".*Fresh Paint"/,
    );
    await code.page.locator('.tab', { hasText: 'Preview Fresh Paint.shader' }).waitFor();
    await code.panel.drawn();
  });
});
