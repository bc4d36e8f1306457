import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { CLI, folderWith, runWithFileLimit } from '../support/lsp';

const UNTIDY = '// 光照模型的颜色\r\nfloat f(){\r\nreturn 1+2;\r\n}\r\n';
const TIDY = '// 光照模型的颜色\r\nfloat f() {\r\n    return 1 + 2;\r\n}\r\n';

describe('sconce format', () => {
  let folder;
  afterEach(() => folder.remove());

  function run(files, ...options) {
    folder = folderWith(files);
    const result = spawnSync(process.execPath, [CLI, 'format', ...options, '.'], {
      cwd: folder.root,
      encoding: 'utf8',
    });
    return { ...result, bytesOf: (name) => readFileSync(join(folder.root, name)) };
  }

  it("keeps each file's encoding and line ends", () => {
    const encodings = ['utf8', 'utf16le', 'utf16be', 'gbk'];
    const inEach = (text) =>
      encodings.map((name) => [`${name}.hlsl`, iconv.encode(text, name, { addBOM: true })] as const);
    const { status, bytesOf } = run(Object.fromEntries(inEach(UNTIDY)));
    assert.equal(status, 0);
    for (const [name, bytes] of inEach(TIDY)) assert.deepEqual(bytesOf(name), bytes);
  });

  it('only names the files that would change with --check', () => {
    const { status, stdout, bytesOf } = run({ 'a.hlsl': UNTIDY, 'b.hlsl': TIDY }, '--check');
    assert.deepEqual([status, stdout, bytesOf('a.hlsl').toString()], [1, 'a.hlsl\n', UNTIDY]);
  });

  it('takes the indentation from --indent', () => {
    assert.equal(
      run({ 'a.hlsl': TIDY }, '--indent', 'tab').bytesOf('a.hlsl').toString(),
      TIDY.replace('    ', '\t'),
    );
  });

  it('says what it leaves alone, and why', () => {
    const { stderr, bytesOf } = run({ 'a.hlsl': 'float f(){\nreturn 1;' });
    assert.match(stderr, /^a\.hlsl:1:10: left as it is, because this '\{' is not closed/);
    assert.equal(bytesOf('a.hlsl').toString(), 'float f(){\nreturn 1;');
  });

  it('does not write a file whose bytes it would lose', () => {
    const damaged = Buffer.from('\xef\xbb\xbf// \xff\nfloat a=1;', 'latin1');
    const { status, stderr, bytesOf } = run({ 'a.hlsl': damaged });
    assert.deepEqual([status, bytesOf('a.hlsl')], [1, damaged]);
    assert.match(stderr, /bytes that are not utf8/);
  });

  describe('writing', () => {
    const at = (name) => join(folder.root, name);
    const textOf = (name) => readFileSync(at(name), 'utf8');
    const format = (name) => spawnSync(process.execPath, [CLI, 'format', at(name)], { encoding: 'utf8' });

    it('keeps hard links, whether the file grows or shrinks', () => {
      for (const text of [UNTIDY, TIDY.replace('1 + 2', '1     +     2')]) {
        folder = folderWith({ 'a.hlsl': text });
        linkSync(at('a.hlsl'), at('twin'));
        assert.equal(format('a.hlsl').status, 0);
        assert.deepEqual([textOf('a.hlsl'), textOf('twin')], [TIDY, TIDY]);
        assert.deepEqual(readdirSync(folder.root).sort(), ['a.hlsl', 'twin']);
        folder.remove();
      }
    });

    // Windows has no modes, owners or ulimit.
    if (process.platform === 'win32') return;
    const isRoot = process.getuid() === 0;

    it('keeps the mode, the owner and a symbolic link', () => {
      folder = folderWith({ 'real/a.hlsl': UNTIDY });
      chmodSync(at('real/a.hlsl'), 0o764);
      if (isRoot) chownSync(at('real/a.hlsl'), 1234, 4321);
      symlinkSync('real/a.hlsl', at('link.hlsl'));
      const identity = ({ mode, uid, gid }) => [mode, uid, gid];
      const before = identity(statSync(at('real/a.hlsl')));
      assert.equal(format('link.hlsl').status, 0);
      assert.ok(lstatSync(at('link.hlsl')).isSymbolicLink());
      assert.deepEqual([textOf('real/a.hlsl'), identity(statSync(at('real/a.hlsl')))], [TIDY, before]);
    });

    // 300 functions fit in the limit only until they are formatted.
    for (const [count, isLinked] of [
      [1500, false],
      [1500, true],
      [300, false],
      [300, true],
    ]) {
      it(`leaves ${count} functions whole when the disk takes no more${isLinked ? ', with a hard link' : ''}`, () => {
        const text = UNTIDY.repeat(count);
        folder = folderWith({ 'a.hlsl': text, 'small.hlsl': UNTIDY });
        if (isLinked) linkSync(at('a.hlsl'), at('twin'));
        const names = readdirSync(folder.root);
        const { status, stderr } = runWithFileLimit(16, ['format', '.'], folder.root);
        assert.equal(status, 1);
        assert.match(stderr, /^a\.hlsl: not formatted\. .*file too large.* Nothing was changed\./);
        assert.deepEqual(
          [textOf('a.hlsl'), textOf('small.hlsl'), readdirSync(folder.root)],
          [text, TIDY, names],
        );
      });
    }
  });
});
