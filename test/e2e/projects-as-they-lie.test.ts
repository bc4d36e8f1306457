import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { useEditor, type Editor } from './support/launch';
import { flatShader, GAMMA_PROJECT } from './support/shaders';

describe('a project whose packages VS Code does not watch', function () {
  let code: Editor;
  /** Each package gives one channel of the colour. */
  const CHANNELS = {
    red: '../linked/c.inc',
    green: '../local/c.hlsl',
    blue: 'Library/PackageCache/com.cached@1/c.hlsl',
  };
  const set = (workspace, channel, value) => {
    const file = path.join(workspace, CHANNELS[channel]);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, `static const float ${channel} = ${value};`);
  };
  useEditor(
    this,
    {
      settings: { 'files.watcherExclude': { '**/Library/**': true } },
      files: {
        ...GAMMA_PROJECT,
        'Packages/manifest.json': JSON.stringify({ dependencies: { 'com.local': 'file:../../local' } }),
        'Assets/Mixed.shader': flatShader('Mixed', {
          declarations: ['com.linked/c.inc', 'com.local/c.hlsl', 'com.cached/c.hlsl']
            .map((file) => `#include "Packages/${file}"`)
            .join('\n'),
          body: 'return float4(red, green, blue, 1);',
        }),
      },
      prepare(workspace) {
        for (const channel of Object.keys(CHANNELS)) set(workspace, channel, Number(channel === 'red'));
        symlinkSync(
          path.join(workspace, '../linked'),
          path.join(workspace, 'Packages/com.linked'),
          'junction',
        );
      },
    },
    (editor) => (code = editor),
  );

  it('draws the changes of a file: package, a linked one and a cached one', async () => {
    await code.open('Mixed.shader');
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.showsColor([255, 0, 0]);
    set(code.workspace, 'green', 1);
    await code.panel.showsColor([255, 255, 0]);
    set(code.workspace, 'red', 0);
    await code.panel.showsColor([0, 255, 0]);
    set(code.workspace, 'blue', 1);
    await code.panel.showsColor([0, 255, 255]);
  });

  it('marks the include while its package is gone', async () => {
    const warning = code.page.locator('.squiggly-warning').first();
    rmSync(path.join(code.workspace, 'Library'), { recursive: true });
    await warning.waitFor({ state: 'attached' });
    set(code.workspace, 'blue', 0);
    await warning.waitFor({ state: 'detached' });
    await code.panel.showsColor([0, 255, 0]);
  });
});

describe('include paths in Restricted Mode', function () {
  let code: Editor;
  const FOLDERS = ['mine', 'mineSlang', 'theirs', 'theirsSlang'];
  const pathsTo = (owner) => ({
    'sconce.includePaths': [owner],
    'slang.additionalSearchPaths': [`${owner}Slang`],
  });
  useEditor(
    this,
    {
      trusted: false,
      settings: { 'security.workspace.trust.startupPrompt': 'never', ...pathsTo('mine') },
      files: {
        '.vscode/settings.json': JSON.stringify(pathsTo('theirs')),
        ...Object.fromEntries(FOLDERS.map((name) => [`${name}/${name}.hlsl`, `float ${name}Value;`])),
        'Assets/Paths.shader': flatShader('Paths', {
          declarations: FOLDERS.map((name) => `#include "${name}.hlsl"`).join('\n'),
          body: 'return mineValue + mineSlangValue;',
        }),
      },
    },
    (editor) => (code = editor),
  );

  it("are the user's own, and not the workspace's", async () => {
    await code.open('Paths.shader');
    await code.expectHover('mine|Value', /float mineValue/);
    await code.expectHover('mineSlang|Value', /float mineSlangValue/);
    await code.expectHover('the|irs.hlsl', /Cannot find 'theirs\.hlsl'/);
    await code.expectHover('theirs|Slang.hlsl', /Cannot find 'theirsSlang\.hlsl'/);
  });
});
