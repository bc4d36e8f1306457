import assert from 'node:assert/strict';
import { formatExactly, formatNumber, formatValue } from '../../../renderer/src/plan';

/** Finite floats of every size and sign, the same in each run. */
function floats(count: number): number[] {
  const words = Uint32Array.from({ length: count }, (_, index) => Math.imul(index + 1, 0x9e3779b1));
  return [...new Float32Array(words.buffer)].filter(Number.isFinite);
}

describe('numbers for people', () => {
  const READABLE = [
    [1 / 3, '0.3333'],
    [Math.fround(0.0004), '0.0004'],
    [1e-9, '1e-9'],
    [100009, '100009'],
    [Math.fround(12345.678), '12345.7'],
    [99999.96, '99999.96'],
    [Math.fround(0.99999994), '0.9999999'],
    [4294967295, '4294967295'],
    [12345678848, '12345678848'],
    [Math.fround(3.4028235e38), '3.4028235e+38'],
    [-0, '0'],
    [NaN, 'NaN'],
    [-Infinity, '-Infinity'],
  ];
  for (const [value, text] of READABLE) it(`shows ${text}`, () => assert.equal(formatNumber(value), text));

  it('keeps the whole digits of any float, and shows none as zero or as whole that is not', () => {
    for (const value of floats(20_000)) {
      const shown = Number(formatNumber(value));
      if (Math.abs(value) >= 2 ** 53) assert.equal(Math.fround(shown), value);
      else assert.equal(Math.trunc(shown), Math.trunc(value));
      assert.equal(Number.isInteger(shown), Number.isInteger(value));
      assert.ok(Math.abs(shown / value - 1) <= 5e-4, `${value} is shown as ${shown}`);
    }
  });

  it('gives a field what was typed', () => {
    for (const typed of ['12345.678', '0.0004', '0.123456789', '16777217', '1e-50', '-100009.25'])
      assert.equal(formatExactly(Number(typed)), typed);
  });

  it('gives a field the shortest text for a computed value, which reads back as the same float', () => {
    assert.deepEqual([0.1 + 0.2, Math.fround(0.1), 128 / 255].map(formatExactly), [
      '0.3',
      '0.1',
      '0.5019608',
    ]);
    for (const value of floats(20_000)) assert.equal(Math.fround(Number(formatExactly(value))), value);
  });

  it('writes a value as its type', () => {
    assert.equal(formatValue({ numbers: [0.5], family: 'float', rows: 1 }), '0.5');
    assert.equal(formatValue({ numbers: [1, 0], family: 'bool', rows: 1 }), '(true, false)');
    assert.equal(formatValue({ numbers: [1, 2, 3, 4], family: 'int', rows: 2 }), '((1, 2), (3, 4))');
  });
});
