import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { decode, encode } from '../../../server/src/workspace/encoding';

const around = (comment) => `float a; // ${comment}\nfloat b;\n`;

describe('decoding', () => {
  const cases = [
    ['utf8', false, 'naïve 🔥'],
    ['utf8', true, 'naïve 🔥'],
    ['utf16le', true, '光 🔥'],
    ['utf16be', true, '光 🔥'],
    ['utf16le', false, '光 🔥'],
    ['utf16be', false, 'plain'],
    ['utf32le', true, '光 🔥'],
    ['gbk', false, '颜色'],
    ['gbk', false, '计算漫反射光照，返回最终颜色'],
    ['shiftjis', false, '色を表'],
    ['shiftjis', false, 'テクスチャの機能'],
    ['big5', false, '計算漫反射光照，傳回最終顏色'],
    ['windows1252', false, 'Größe'],
    ['windows1252', false, 'détail éclairé'],
    ['windows1252', false, 'it’s a “quote” – © 90°'],
  ];
  for (const [name, byteOrderMark, comment] of cases) {
    it(`reads and writes back "${comment}" in ${name}${byteOrderMark ? ' with a mark' : ''}`, () => {
      const bytes = iconv.encode(around(comment), name, { addBOM: byteOrderMark });
      const { text, encoding } = decode(bytes);
      assert.equal(text, around(comment));
      assert.deepEqual(encoding, { name, byteOrderMark });
      assert.deepEqual(encode(text, encoding), bytes);
    });
  }

  it('keeps bytes that no code page explains', () => {
    const bytes = Buffer.from([0x2f, 0x2f, 0x81, 0x20, 0xff, 0x9d, 0x0a]);
    const { text, encoding } = decode(bytes);
    assert.deepEqual(encode(text, encoding), bytes);
  });
});
