import assert from 'node:assert/strict';
import { displayHex } from '../../../client/shared/format';
import { sliderScale, splitIntensity, stepped, vectorOf } from '../../../client/webview/controls';
import { valuesForPicture } from '../../../client/webview/own-picture';
import { adviceFor } from '../../../client/webview/gpu/advice';
import { fileName } from '../../../renderer/src/host';
import { keywordsOf } from '../../../renderer/src/plan';

describe("the inspector's controls", () => {
  it('puts a quarter of the range in the middle of a [PowerSlider(2)]', () => {
    const scale = sliderScale({ min: 0, max: 100 }, { power: 2 });
    assert.equal(scale.toValue((scale.min + scale.max) / 2), 25);
    assert.equal(scale.toPosition(25), 5);
  });

  it('mirrors a power slider below zero', () => {
    assert.equal(sliderScale({ min: -8, max: 8 }, { power: 3 }).toValue(-1.5), -3.375);
  });

  it('steps an [IntRange] by whole numbers, within its range', () => {
    const scale = sliderScale({ min: 1, max: 6 }, { integer: true });
    assert.deepEqual([scale.step, scale.toValue(2.6), scale.toValue(9)], [1, 3, 6]);
  });

  it('keeps the detail of a tiny range, and takes a reversed or empty one', () => {
    assert.equal(sliderScale({ min: 0, max: 0.001 }, {}).toValue(0.000125), 0.000125);
    assert.equal(sliderScale({ min: 1, max: 0 }, {}).toValue(0.5), 0.5);
    assert.equal(sliderScale({ min: 2, max: 2 }, {}).toValue(2), 2);
  });

  it('splits an HDR colour into a colour and a factor', () => {
    assert.deepEqual(splitIntensity([4, 2, 0, 9]), { base: [1, 0.5, 0], intensity: 4 });
    assert.deepEqual(splitIntensity([0.5, 0.25, 0, 1]), { base: [0.5, 0.25, 0], intensity: 1 });
  });

  it('turns the keyword of a [ToggleOff] on at 0', () => {
    assert.deepEqual(
      keywordsOf({ kind: 'toggle', name: '_A', label: '', keyword: '_A_OFF', inverted: true }),
      [{ keyword: '_A_OFF', value: 0 }],
    );
  });

  it('steps a field without noise, and without losing a tiny part', () => {
    assert.deepEqual(
      [stepped(0.2, 0.1), stepped(0.1, -0.1), stepped(1e-8, 1), stepped(12345.678, 0.1), stepped(4e9, 1)],
      [0.3, 0, 1.00000001, 12345.778, 4000000001],
    );
  });

  it('fills the components that a value lacks', () => {
    assert.deepEqual(vectorOf([2, 3], [1, 1, 0, 0]), [2, 3, 0, 0]);
  });
});

describe('text in the panel', () => {
  it('encodes a linear colour for the screen', () => {
    assert.equal(displayHex([0.5, 2, NaN], 'linear'), '#bcff00');
    assert.equal(displayHex([0.5, 2, -1], 'gamma'), '#80ff00');
  });

  it('names files by their decoded last part', () => {
    assert.deepEqual(['file:///a/b%20c.png', 'untitled:Untitled-1', 'file:///100%.png'].map(fileName), [
      'b c.png',
      'Untitled-1',
      '100%.png',
    ]);
  });
});

describe('advice without a GPU adapter', () => {
  const universal = { kind: 'not-installed', detail: 'linux-x64' };
  const advice = (userAgent: string, kind = 'no-adapter', process = universal) =>
    Object.values(adviceFor({ kind: 'unavailable', webview: { kind }, process }, userAgent)).join('\n');

  it('says why Sconce did not draw by itself', () => {
    const because = (kind, detail) => advice('Chrome/132', 'no-adapter', { kind, detail });
    assert.match(because('not-installed', 'linux-arm64'), /universal package.*one for linux-arm64/);
    assert.match(because('needs-node', 'spawn node ENOENT'), /Node\.js.*PATH/);
    assert.match(because('runtime', 'GLIBC_2.34 not found'), /does not load.*GLIBC_2\.34/);
    assert.match(because('crashed', 'SIGSEGV'), /did not start: SIGSEGV/);
  });

  it('fits the platform', () => {
    assert.match(
      advice('(X11; Linux x86_64) Chrome/132 Electron/34'),
      /Vulkan driver[^]*\ncode --enable-unsafe-webgpu/,
    );
    assert.match(advice('(X11; Linux x86_64) Chrome/132'), /\nchromium --enable-unsafe-webgpu/);
    assert.match(
      advice('(Windows NT 10.0) Chrome/132 Electron/34'),
      /graphics driver.*disable-hardware-acceleration/,
    );
    assert.match(advice('(Macintosh) Chrome/132 Electron/34'), /Update macOS/);
    assert.match(advice('(X11; Linux) Firefox/130', 'no-webgpu'), /Chrome or Edge/);
    assert.match(advice('(Windows NT 10.0) Chrome/132', 'insecure'), /HTTPS/);
  });
});

describe("a picture in place of the material's", () => {
  const file = (name, settings?) => ({
    kind: 'file',
    uri: `file:///${name}.png`,
    ...(settings && { settings }),
  });
  const black = { kind: 'color', color: [0, 0, 0, 1] };
  const current = { _Main: file('Hero', { filter: 'point' }), _Lit: file('HeroLit'), _Noise: file('Noise') };
  const put = (kind, name, picture) => {
    const controls = Object.keys(current).map((slot) => ({ kind: 'texture', name: slot }));
    return valuesForPicture(
      { kind, controls, defaults: { _Lit: black, _Noise: black } },
      current,
      name,
      picture,
    );
  };

  it('keeps the filter unless it has import settings', () => {
    assert.deepEqual(put('surface', '_Main', file('Rock')), { _Main: file('Rock', { filter: 'point' }) });
    assert.deepEqual(put('surface', '_Main', file('Rock', { srgb: true })), {
      _Main: file('Rock', { srgb: true }),
    });
  });

  it("takes out a sprite's twins, and no other picture", () => {
    assert.deepEqual(put('sprite', '_Main', file('Rock')), {
      _Main: file('Rock', { filter: 'point' }),
      _Lit: black,
    });
    assert.deepEqual(put('sprite', '_Lit', file('Rock')), { _Lit: file('Rock') });
  });
});
