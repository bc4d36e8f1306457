import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inFrag } from '../support/features';
import { CLI, folderWith } from '../support/lsp';

describe('sconce check', () => {
  const named = (name, text) => text.replace('Test', name);
  let folder;
  before(() => {
    folder = folderWith({
      'good/A.shader': inFrag('return _Time;'),
      'bad/Typo.shader': inFrag('\treturn _Tmie;'),
      'shared/A.shader': named('A', inFrag('return 1;', '#include "f.hlsl"')),
      'shared/B.shader': named('B', inFrag('return 1;', '#include "f.hlsl"')),
      'shared/f.hlsl': 'float f() { return typo; }',
      'options/A.shader': inFrag(
        '#ifdef ON\nreturn hidden;\n#endif\nreturn a() + b();',
        '#pragma multi_compile _ ON\n#include "a.hlsl"\n#include "Packages/com.x/b.hlsl"',
      ),
      'shared/A.shader.meta': 'guid: 1',
      'odd [1] (x)/deep/odd.cginc': '',
      'odd [1] (x)/f.inc': '',
      'odd [1] (x)/Assets/note.txt': '',
      'odd [1] (x)/Library/PackageCache/p/p.hlsl': '',
      'elsewhere/a.hlsl': 'float a() { return 1; }',
      'package/b.hlsl': 'float b() { return 1; }',
    });
  });
  after(() => folder.remove());
  const run = (...args) =>
    spawnSync(process.execPath, [CLI, 'check', ...args], { cwd: folder.root, encoding: 'utf8' });
  const records = (...args) => JSON.parse(run('--json', ...args).stdout);

  it('is silent on standard output for a clean folder', () => {
    const { status, stdout, stderr } = run('good');
    assert.deepEqual([status, stdout, stderr], [0, '', '0 errors and 0 warnings in 1 file.\n']);
  });
  it('prints the place, the code and the line', () => {
    const { status, stdout } = run('bad');
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^bad.Typo\.shader:13:9: error: .*_Time.* \[undeclared-name\]\n {2}\treturn _Tmie;\n {2}\t {7}\^{5}\n/,
    );
  });
  it('expands wildcards, as cmd and PowerShell do not', () => {
    const counted = (...args) => Number(/in (\d+) file/.exec(run(...args).stderr)?.[1]);
    const patterns = {
      'shared/*.shader': 2,
      [join('shared', '?.SHADER')]: 2,
      'shared/*': 3,
      '*/A.shader': 3,
      'go*': 1,
      '**/?.hlsl': 3,
      'odd [1] (x)/**': 1,
      'odd [1]*/*.inc': 1,
      [join(folder.root, 'b?d', '*')]: 1,
    };
    for (const [pattern, count] of Object.entries(patterns)) assert.equal(counted(pattern), count, pattern);
    assert.deepEqual(records('bad/*.shader'), records('bad/Typo.shader'));
    const { status, stderr } = run('good/*.compute');
    assert.deepEqual([status, stderr], [2, "sconce: No shader file matches 'good/*.compute'.\n"]);
  });
  it('takes a pattern for one shader only if it matches one', () => {
    const wgsl = (path) =>
      spawnSync(process.execPath, [CLI, 'wgsl', path], { cwd: folder.root, encoding: 'utf8' });
    assert.match(wgsl('good/*.shader').stdout, /@fragment/);
    assert.match(wgsl('shared/*.shader').stderr, /matches 2 files/);
  });
  it('prints JSON', () => {
    const [{ message, ...rest }] = records('bad/Typo.shader');
    assert.deepEqual(rest, {
      file: join('bad', 'Typo.shader'),
      line: 13,
      column: 9,
      severity: 'error',
      code: 'undeclared-name',
    });
    assert.match(message, /_Tmie/);
  });
  it("reports an include's fault once, in the include if that is checked too", () => {
    assert.deepEqual(
      records('shared').map(({ file }) => file),
      [join('shared', 'f.hlsl')],
    );
    assert.deepEqual(
      records('shared/A.shader').map(({ file }) => file),
      [join('shared', 'A.shader')],
    );
  });
  it('takes include folders, packages, keywords and levels', () => {
    const found = ['-I', 'elsewhere', '--package', 'com.x=package'];
    assert.equal(records('options').length, 2);
    assert.deepEqual(records('options', ...found), []);
    assert.match(records('options', '--all-keywords', ...found)[0].message, /^With ON: /);
    assert.equal(run('options', '--level', 'missing-include=error').status, 1);
  });
  for (const [args, cause] of [
    [['absent'], /no file or folder 'absent'/],
    [[], /missing required argument/],
    [['good', '-I', 'absent'], /no such folder/],
    [['good', '--package', 'x'], /NAME=DIR/],
    [['good', '--level', 'missing-inclde=off'], /Did you mean 'missing-include'/],
  ]) {
    it(`ends with 2 on: check ${args.join(' ')}`, () => {
      const { status, stderr } = run(...args);
      assert.equal(status, 2);
      assert.match(stderr, cause);
    });
  }
});
