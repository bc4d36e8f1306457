import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inFrag } from '../support/features';
import { CLI, folderWith } from '../support/lsp';

describe("the command in a user's Unity set-up", () => {
  let folder;
  afterEach(() => folder.remove());
  const at = (path) => join(folder.root, path);
  const run = (args, variables = {}) => {
    const env = {
      ...process.env,
      HOME: at('home'),
      APPDATA: at('home/roaming'),
      XDG_CONFIG_HOME: '',
      ...variables,
    };
    return spawnSync(process.execPath, [CLI, ...args], { cwd: folder.root, encoding: 'utf8', env });
  };

  describe('finds the editor', () => {
    const SETTINGS = {
      win32: ['roaming/UnityHub'],
      darwin: ['Library/Application Support/UnityHub'],
    }[process.platform] ?? [
      '.config/UnityHub',
      '.config/unityhub',
      'xdg/unityhub',
      '.var/app/com.unity.UnityHub/config/unityhub',
    ];
    const version = '2022.3.5f1';
    const located = () => ({ version, location: [at(`editors/${version}/Editor/Unity.exe`)] });
    const FILES = {
      'secondaryInstallPath.json': () => at('editors'),
      'editors-v2.json': () => ({ data: [null, { version, location: 7 }, located()] }),
      'editors.json': () => ({ [version]: located() }),
    };
    const cases = [
      ...SETTINGS.map((settings) => [settings, 'secondaryInstallPath.json']),
      [SETTINGS[0], 'editors-v2.json'],
      [SETTINGS[0], 'editors.json'],
    ];
    for (const [settings, file] of cases) {
      it(`through ${settings}/${file}`, () => {
        folder = folderWith({
          'game/ProjectSettings/ProjectVersion.txt': `m_EditorVersion: ${version}`,
          'game/Assets/A.shader': inFrag('return 1;', '#include "OnlyInTheEditor.cginc"').replace(
            '#include "UnityCG.cginc"',
            '',
          ),
          [`editors/${version}/Editor/Data/CGIncludes/OnlyInTheEditor.cginc`]: '',
          [`home/${settings}/${file}`]: '{ damaged',
        });
        const check = () => run(['check', 'game'], { XDG_CONFIG_HOME: at('home/xdg') }).stdout;
        assert.match(check(), /missing-include/);
        folder.write(`home/${settings}/${file}`, JSON.stringify(FILES[file]()));
        assert.equal(check(), '');
      });
    }
  });

  describe('names a manifest that cannot be parsed', () => {
    const USES_PACKAGE = inFrag('return f();', '#include "Packages/com.x/f.hlsl"');
    const project = (files) => (folder = folderWith({ 'Assets/A.shader': USES_PACKAGE, ...files }));
    const TRAILING_COMMA = '{\n"dependencies": {\n"com.x": "file:../x",\n}\n}';

    it('at the include that is missing for it, and in the preview', () => {
      project({ 'Packages/manifest.json': TRAILING_COMMA, 'x/f.hlsl': 'float f() { return 1; }' });
      const cause = /Packages\/manifest\.json is not valid JSON \(.+, on line 4\)/;
      const [found, ...others] = JSON.parse(run(['check', '--json', 'Assets']).stdout);
      assert.deepEqual([found.code, others], ['missing-include', []]);
      assert.match(found.message, cause);
      assert.match(run(['wgsl', 'Assets/A.shader']).stderr, cause);
      folder.write('Packages/manifest.json', `\uFEFF${TRAILING_COMMA.replace(',', '')}`);
      assert.equal(run(['check', 'Assets']).stdout, '');
    });

    it('of an embedded package too', () => {
      project({
        'Packages/manifest.json': '{}',
        'Packages/x/package.json': '<<<<<<< HEAD\n{}',
        'Packages/x/f.hlsl': '',
      });
      assert.match(
        run(['check', 'Assets']).stdout,
        /Packages\/x\/package\.json is not valid JSON \(Unexpected token '<'\)/,
      );
    });

    it('under a picture, since the pipeline is then unknown, but not at an include that is in no package', () => {
      project({
        'Packages/manifest.json': TRAILING_COMMA,
        'Assets/A.shader': inFrag('return 1;'),
        'Assets/B.shader': inFrag('return 1;', '#include "absent.hlsl"'),
      });
      assert.match(
        run(['wgsl', 'Assets/A.shader']).stderr,
        /^warning: Packages\/manifest\.json is not valid JSON/m,
      );
      assert.match(run(['check', 'Assets/B.shader']).stdout, /are not checked\. \[missing-include\]/);
    });
  });
});
