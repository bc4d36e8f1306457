import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../server/src/features/diagnostics/check';
import { nodeFileSystem } from '../../server/src/node/file-system';
import { createNodeWorkspace } from '../../server/src/node/workspace';
import { DEFAULT_SETTINGS } from '../../server/src/workspace/settings';
import { finish } from '../../server/src/text/task';
import { inFrag } from '../support/features';
import { CAN_LINK, CLI, folderWith, startServer, WITHOUT_PRIVILEGE } from '../support/lsp';

describe('walking folders', () => {
  let folder;
  afterEach(() => folder.remove());
  const at = (path) => join(folder.root, path);
  const link = (path, target) => symlinkSync(at(target), at(path), 'junction');
  const run = (...args) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd: folder.root, encoding: 'utf8' });
  const filesOf = ({ stdout }) => JSON.parse(stdout).map(({ file }) => file.replaceAll('\\', '/'));
  const open = async (files = nodeFileSystem) => {
    const workspace = await createNodeWorkspace(undefined, files);
    workspace.configure([{ uri: folder.uri(), settings: DEFAULT_SETTINGS }], DEFAULT_SETTINGS);
    return workspace;
  };
  const FAULTY = 'float f(){return typo;}';

  it('finds a file at any depth', () => {
    const deep = `${'d/'.repeat(40)}f.hlsl`;
    folder = folderWith({ [deep]: FAULTY });
    assert.deepEqual(filesOf(run('check', '--json', '.')), [deep]);
  });

  describe('with links', () => {
    if (!CAN_LINK) return;
    const NAMES = [...'abcdef'];
    const PATHS = NAMES.map((name) => `${name}/${name}.hlsl`);
    const linkAll = () => {
      folder = folderWith(Object.fromEntries(PATHS.map((path) => [path, FAULTY])));
      for (const from of NAMES) for (const to of NAMES) link(`${from}/${to}`, to);
    };

    it('lists each folder once', async () => {
      linkAll();
      const listed = [];
      const readDirectory = (uri) => {
        assert.ok(listed.push(uri) <= NAMES.length + 1, `${uri} is one listing too many`);
        return nodeFileSystem.readDirectory(uri);
      };
      const { tree } = await open({ ...nodeFileSystem, readDirectory });
      assert.deepEqual(tree.filesUnder(folder.uri(), ['.hlsl']), PATHS.map(folder.uri));
    });

    it('checks and formats each file once, however it is named', () => {
      linkAll();
      for (const paths of [['.'], NAMES, ['*'], ['**/*.hlsl'], ['a/b/c/c.hlsl', '.']])
        assert.deepEqual(filesOf(run('check', '--json', ...paths)).sort(), PATHS, paths.join());
      assert.equal(filesOf(run('check', '--json', 'a')).length, NAMES.length);
      assert.equal(run('format', '.').stderr, '6 of 6 files changed.\n');
    });

    it('does not walk up, but finds an include through a link that does', () => {
      folder = folderWith({
        'beside.hlsl': 'float g() { return 1; }',
        'faulty.hlsl': FAULTY,
        'inner/A.shader': inFrag('return g();', '#include "up/beside.hlsl"'),
      });
      link('inner/up', '');
      assert.equal(run('check', 'inner').stderr, '0 errors and 0 warnings in 1 file.\n');
    });

    it('reads a file that is opened through a link with its includer, and not as its own twin', async () => {
      folder = folderWith({
        'ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 2022.3.1f1',
        'Assets/real/A.shader': inFrag('return g();', 'float k;\n#include "g.hlsl"'),
        'Assets/real/g.hlsl': 'float g() { return k; }',
      });
      link('Assets/alias', 'Assets/real');
      const workspace = await open();
      for (const path of ['alias/g.hlsl', 'alias/A.shader', 'real/g.hlsl', 'real/A.shader']) {
        const file = workspace.source(folder.uri(`Assets/${path}`));
        assert.deepEqual(finish(check(workspace, file)), [], path);
        const side = path.split('/')[0];
        const shaders = finish(workspace.index.filesIn(workspace.searchScope(file), ['.shader']));
        assert.deepEqual(shaders, [folder.uri(`Assets/${side}/A.shader`)]);
      }
    });
  });

  describe('with what cannot be read', () => {
    // Windows has no modes.
    if (process.platform === 'win32') return;
    beforeEach(() => {
      folder = folderWith({
        'top/locked/a.hlsl': '',
        'top/open.hlsl': FAULTY,
        'top/secret.hlsl': '',
        'user/A.shader': inFrag('return 1;', '#include "../top/secret.hlsl"'),
      });
      symlinkSync('gone.hlsl', at('top/broken.hlsl'));
      symlinkSync('gone', at('top/unrelated'));
      for (const path of ['top/locked', 'top/secret.hlsl']) chmodSync(at(path), 0);
    });
    afterEach(() => chmodSync(at('top/locked'), 0o700));
    const unprivileged = (...args) => {
      const [program, ...rest] = [...WITHOUT_PRIVILEGE, process.execPath, CLI, ...args];
      return spawnSync(program, rest, { cwd: folder.root, encoding: 'utf8' });
    };

    it('has the server say that its index is not complete', async () => {
      const server = await startServer({ rootUri: folder.uri() }, undefined, WITHOUT_PRIVILEGE);
      try {
        await server.open(folder.uri('B.shader'), inFrag('return 1;'));
        const { message } = await server.next('window/showMessage');
        assert.match(message, /cannot read .*broken\.hlsl \(it is a link to nothing\) and 1 more/);
      } finally {
        await server.stop();
      }
    });

    it('names each with its cause, and checks the rest', () => {
      const { status, stdout } = unprivileged('check', '--json', 'top');
      assert.equal(status, 1);
      assert.deepEqual(
        JSON.parse(stdout).map(
          ({ file, code, message }) => `${file} ${code === 'unreadable-file' ? message : code}`,
        ),
        [
          'top/open.hlsl undeclared-name',
          'top/secret.hlsl This file cannot be read: permission denied.',
          'top/broken.hlsl This file cannot be read: it is a link to nothing.',
          'top/locked This folder cannot be read: permission denied.',
        ],
      );
    });

    it('fails for a locked folder however it is named', () => {
      for (const command of ['check', 'format'])
        for (const path of ['top/locked', 'top/locked/a.hlsl', 'top/*/a.hlsl', 'top/locked/*', '**/a.hlsl']) {
          const { status, stdout, stderr } = unprivileged(command, path);
          assert.equal(status, 1, `${command} ${path}`);
          assert.match(stdout + stderr, /top\/locked.* cannot be read: permission denied\./);
        }
    });

    it('fails for an include', () => {
      const { status, stdout } = unprivileged('check', 'user');
      assert.equal(status, 1);
      assert.match(stdout, /error: secret\.hlsl, which this file needs, cannot be read: perm.*\n.*#include/);
    });
  });
});
