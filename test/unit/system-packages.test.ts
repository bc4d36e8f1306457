import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/lsp';

// The stand-ins for apt-get, env and sudo are shell scripts.
if (process.platform !== 'win32') {
  describe('a system package that the tests need', () => {
    let folder;
    beforeEach(() => {
      const record = '#!/bin/sh\necho "$@" >> "${0%/*}/calls"\n';
      folder = folderWith({ 'apt-get': record, env: record, sudo: record });
      for (const name of ['apt-get', 'env', 'sudo']) chmodSync(join(folder.root, name), 0o755);
    });
    afterEach(() => folder.remove());

    function askFor(CI) {
      const script = `import('./scripts/setup/system-packages.mjs').then((m) => m.requireTools('It', { rg: 'ripgrep' }))`;
      return spawnSync(process.execPath, ['-e', script], {
        env: { PATH: folder.root, CI },
        encoding: 'utf8',
      });
    }

    it('is named with its command, and not installed', () => {
      for (const CI of [undefined, 'false'])
        assert.match(askFor(CI).stderr, /run: sudo apt-get install .*ripgrep/);
      assert.equal(existsSync(join(folder.root, 'calls')), false);
    });

    it('is installed in CI', () => {
      assert.equal(askFor('true').status, 0);
      assert.match(readFileSync(join(folder.root, 'calls'), 'utf8'), /apt-get install .*ripgrep/);
    });
  });
}
