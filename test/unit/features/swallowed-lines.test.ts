import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { check } from '../../../server/src/features/diagnostics/check';
import { finish, inFrag } from '../../support/features';
import { applyFix } from '../../support/hlsl';
import { planOf } from '../../support/plan';
import { fixture } from '../../support/workspace';

/** `shownAs` is the encoding in which an editor has opened the file. */
async function warningsIn(text, encoding, { shownAs = undefined, name = 'a.hlsl' } = {}) {
  const bytes = iconv.encode(text, encoding);
  const { workspace, uri } = await fixture({ [name]: bytes });
  if (shownAs) workspace.setText(uri, iconv.decode(bytes, shownAs));
  return finish(check(workspace, workspace.source(uri))).filter(
    ({ code }) => code === 'comment-swallows-line',
  );
}

describe('a comment that ends in the byte of a backslash', () => {
  const COMMENTS = [
    ['shiftjis', 'テクスチャの機能'],
    ['shiftjis', '表'],
    ['big5', '計算光照成功'],
    ['big5', '許'],
    ['gbk', '计算光照誠'],
  ];
  for (const [encoding, comment] of COMMENTS) {
    it(`is reported for "${comment}" in ${encoding}, however an editor reads it`, async () => {
      assert.equal(iconv.encode(comment, encoding).at(-1), 0x5c);
      for (const lineEnd of ['\n', '\r\n']) {
        const text = ['float a;', `float b; // ${comment}`, 'float c;', ''].join(lineEnd);
        for (const shownAs of [undefined, encoding, 'utf8', 'windows1252']) {
          const [warning, ...others] = await warningsIn(text, encoding, { shownAs });
          assert.match(
            warning?.message,
            /byte of a backslash, so the compiler takes line 3 as part/,
            shownAs,
          );
          assert.deepEqual([warning.span.file.lineAt(warning.span.start), others], [1, []]);
        }
      }
    });
  }

  it('is reported in a program, and not in the ShaderLab around it', async () => {
    const text = `// 機能\n${inFrag('// 機能\nreturn 1;')}`;
    const warnings = await warningsIn(text, 'shiftjis', { name: 'a.shader' });
    assert.deepEqual(
      warnings.map(({ span }) => span.start),
      [text.lastIndexOf('能')],
    );
  });

  it('is a note of the preview, from an include too', async () => {
    const { notes } = await planOf({
      'a.shader': inFrag('return k;', '#include "k.hlsl"'),
      'k.hlsl': iconv.encode('float k; // 機能\nfloat j;', 'shiftjis'),
    });
    assert.match(notes.at(-1).message, /^k\.hlsl:1: .*'能' ends in the byte of a backslash/);
  });

  it('is cured by its fix', async () => {
    const text = '// テクスチャの機能\nfloat c;';
    const [{ fixes }] = await warningsIn(text, 'shiftjis');
    assert.deepEqual(await warningsIn(applyFix(text, fixes[0]), 'shiftjis'), []);
  });

  it('is not reported where no code is lost', async () => {
    for (const text of [
      '// 機能\n\nint a;',
      '// 機能\n// です\nint a;',
      '/* 機能\nです */',
      '// 機能 \nint a;',
      '// 機能',
    ])
      assert.deepEqual(await warningsIn(text, 'shiftjis'), [], text);
    for (const encoding of ['utf8', 'utf16'])
      assert.deepEqual(await warningsIn('// 機能\nint a; // é\\\nint b;', encoding), [], encoding);
  });
});
