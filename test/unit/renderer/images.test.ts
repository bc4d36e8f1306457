import assert from 'node:assert/strict';
import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { encode as encodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { fromHalves, toHalves } from '../../../renderer/src/gpu/half';
import { cubeFaces } from '../../../renderer/src/images/cubemap';
import { decodePicture } from '../../../renderer/src/images/decode';
import { paint, pixelAt, resize } from '../../../renderer/src/images/image';
import { cutSlices, importPicture, mergeSettings, packChannels } from '../../../renderer/src/images/import';
import { mipChain } from '../../../renderer/src/images/mipmaps';
import { thumbnailOf } from '../../../renderer/src/images/thumbnail';

const RGB_WHITE = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255];

function chunk(type, bytes) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(bytes)]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(bytes.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** A PNG of arbitrary bytes under every row filter, which no encoder here can write for the rarer formats. */
function png({ colorType, depth, interlaced = false, transparency = undefined, width = 11, height = 9 }) {
  const channels = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }[colorType];
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, Number(interlaced)]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const data = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([x, y, across, down]) => {
    const length = Math.ceil((Math.ceil((width - x) / across) * channels * depth) / 8);
    const row = (index) => [
      index % 5,
      ...Array.from({ length }, (_, at) => (at * 73 + index * 41 + x) % 256),
    ];
    if (length === 0) return [];
    return Array.from({ length: Math.ceil((height - y) / down) }, (_, index) => row(index)).flat();
  });
  const palette = Array.from({ length: 3 * 2 ** Math.min(depth, 8) }, (_, at) => (at * 29) % 256);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    ...(colorType === 3 ? [chunk('PLTE', palette)] : []),
    ...(transparency ? [chunk('tRNS', transparency)] : []),
    chunk('IDAT', deflateSync(Buffer.from(data))),
    chunk('IEND', []),
  ]);
}

function greyPixel(compressed) {
  const start = png({ colorType: 0, depth: 8, width: 1, height: 1 }).subarray(0, 33);
  return Buffer.concat([start, chunk('IDAT', compressed), chunk('IEND', [])]);
}

function tga(type, bits, descriptor, body, map = []) {
  const mapHeader = [0, 0, map.length / 3, 0, map.length ? 24 : 0];
  return Uint8Array.from([
    0,
    Number(map.length > 0),
    type,
    ...mapHeader,
    0,
    0,
    0,
    0,
    2,
    0,
    2,
    0,
    bits,
    descriptor,
    ...map,
    ...body,
  ]);
}

const decoded = (bytes, name = 'a.tga') => [...decodePicture(bytes, name).data];

describe('decoding pictures', () => {
  const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  for (const [type, list] of Object.entries(depths)) {
    it(`reads PNG colour type ${type} as pngjs does, at every depth`, () => {
      for (const depth of list) {
        for (const interlaced of [false, true]) {
          const bytes = png({ colorType: Number(type), depth, interlaced });
          assert.deepEqual(
            decoded(bytes),
            [...PNG.sync.read(bytes).data],
            `depth ${depth}, interlaced ${interlaced}`,
          );
        }
      }
    });
  }

  it('reads interlaced PNGs too small to have every scan', () => {
    for (let size = 0; size < 25; size++) {
      const [width, height] = [1 + (size % 5), 1 + Math.floor(size / 5)];
      const bytes = png({ colorType: 3, depth: 2, interlaced: true, width, height });
      assert.deepEqual(decoded(bytes), [...PNG.sync.read(bytes).data], `${width}x${height}`);
    }
  });

  it('inflates no more of a PNG than its pixels need', () => {
    const block = [0, 0xff, 0xff, 0, 0, 0, ...Buffer.alloc(0xfffe, 9)];
    // A decoder that went past the stored blocks would come to one of a type that does not exist.
    const stored = Buffer.from([0x78, 1, ...block, ...block, ...Buffer.alloc(8, 0xff)]);
    assert.throws(() => inflateSync(stored), /invalid block type/);
    assert.deepEqual(decoded(greyPixel(stored)), [9, 9, 9, 255]);
  });

  it('reads PNG transparency for palettes, greys and colours', () => {
    const alphas = (data) => [...data].filter((_, at) => at % 4 === 3);
    for (const format of [
      { colorType: 3, depth: 2, transparency: [0, 128] },
      { colorType: 0, depth: 2, transparency: [0, 1] },
      { colorType: 2, depth: 8, transparency: [0, 0, 0, 73, 0, 146] },
    ]) {
      const expected = alphas(PNG.sync.read(png(format)).data);
      assert.ok(expected.includes(0));
      assert.deepEqual(alphas(decoded(png(format))), expected);
    }
  });

  it('reads a JPEG, whatever its name', () => {
    const { data } = encodeJpeg(
      paint(8, 8, () => [0.8, 0.4, 0.2, 1]),
      100,
    );
    decoded(data, 'a.png')
      .slice(0, 4)
      .forEach((byte, at) => assert.ok(Math.abs(byte - [204, 102, 51, 255][at]) <= 2));
  });

  it('reads TGA from the bottom or the top, packed, mapped, grey and with 16 bits', () => {
    const [red, green, blue, white] = [
      [0, 0, 255],
      [0, 255, 0],
      [255, 0, 0],
      [255, 255, 255],
    ];
    assert.deepEqual(decoded(tga(2, 24, 0, [...blue, ...white, ...red, ...green])), RGB_WHITE);
    assert.deepEqual(decoded(tga(2, 24, 0x30, [...green, ...red, ...white, ...blue])), RGB_WHITE);
    assert.deepEqual(
      decoded(tga(1, 8, 0x20, [0, 1, 2, 3], [...red, ...green, ...blue, ...white])),
      RGB_WHITE,
    );
    assert.deepEqual(decoded(tga(2, 16, 0x20, [0, 0x7c, 0xe0, 3, 31, 0, 255, 0x7f])), RGB_WHITE);
    assert.deepEqual(
      decoded(tga(10, 32, 0x28, [0x82, 1, 2, 3, 4, 0, 5, 6, 7, 8])),
      [3, 2, 1, 4, 3, 2, 1, 4, 3, 2, 1, 4, 7, 6, 5, 8],
    );
    assert.deepEqual(decoded(tga(11, 8, 0, [0x83, 9])).slice(0, 4), [9, 9, 9, 255]);
  });

  it('says why a file cannot be used', () => {
    assert.throws(() => decoded(tga(2, 24, 0, [1, 2, 3])), /cut short/);
    assert.throws(() => decoded(png({ colorType: 2, depth: 8 }).subarray(0, 60)), /cut short/);
    assert.throws(() => decoded(png({ colorType: 2, depth: 4 })), /header is damaged/);
    assert.throws(() => decoded(greyPixel(Buffer.from('not deflated'))), /data is damaged/);
    assert.throws(() => decoded(greyPixel(deflateSync(Buffer.from([5, 9])))), /data is damaged/);
    assert.throws(() => decoded(Buffer.from('8BPS'), 'a.psd'), /not a PNG, JPEG or TGA/);
    assert.throws(
      () => decoded(png({ colorType: 0, depth: 1, width: 9000, height: 1 })),
      /limit is 8192 pixels/,
    );
  });
});

describe('importing pictures', () => {
  const stripes = paint(4, 2, (x) => [x % 2, x % 2, x % 2, x % 2]);

  it('averages sRGB mips as light, and alpha and data as they are', () => {
    assert.deepEqual(
      mipChain(stripes, true).map(({ width, height }) => [width, height]),
      [
        [4, 2],
        [2, 1],
        [1, 1],
      ],
    );
    assert.deepEqual([...mipChain(stripes, true)[2].data], [188, 188, 188, 128]);
    assert.deepEqual([...mipChain(stripes, false)[2].data], [128, 128, 128, 128]);
  });

  it('takes alpha from grey, or drops it', () => {
    const picture = paint(1, 1, () => [0.6, 0.2, 0.4, 0]);
    assert.equal(importPicture(picture, mergeSettings({ alpha: 'from-grey' })).data[3], 102);
    assert.equal(importPicture(picture, mergeSettings({ normalMap: true })).data[3], 255);
    assert.equal(picture.data[3], 0);
  });

  it('tilts normals away from higher ground, with green up', () => {
    const risingToTopRight = paint(8, 8, (x, y) => Array(4).fill((x + 7 - y) / 14));
    const [x, y] = pixelAt(
      importPicture(risingToTopRight, mergeSettings({ normalMap: 'from-height' })),
      4,
      4,
    );
    assert.ok(x < 0.4 && y < 0.4);
  });

  it('packs channels at the size of the largest part', () => {
    const flat = paint(1, 1, () => [0.2, 0.4, 0.6, 1]);
    const packed = packChannels([
      { channels: 'RG', from: '', picture: flat },
      { channels: 'a', from: '', picture: stripes, invert: true },
    ]);
    assert.deepEqual([...packed.data.subarray(0, 8)], [51, 102, 0, 255, 51, 102, 0, 0]);
  });

  it('multiplies a packed part by another picture, and folds normals into two channels', () => {
    const packed = packChannels([
      { channels: 'rg', from: '', picture: paint(1, 1, () => [0.5, 1, 0.5, 1]), encode: 'hemi-octahedron' },
      { channels: 'b', from: '', picture: paint(1, 1, () => [0.2, 0, 0, 1]), factor: stripes },
    ]);
    assert.deepEqual([...packed.data.subarray(0, 8)], [255, 1, 0, 255, 255, 1, 51, 255]);
  });

  it('cuts slices and refuses too many', () => {
    assert.deepEqual(
      cutSlices(stripes, [4, 1]).map(({ data }) => data[0]),
      [0, 255, 0, 255],
    );
    assert.throws(() => cutSlices(stripes, [8, 1]), /8 by 1 slices/);
  });

  it('finds the faces in a cross, and keeps a panorama upright', () => {
    const cross = paint(4, 3, (x, y) => [x / 255, y / 255, 0, 1]);
    const same = (direction) => direction;
    assert.deepEqual(
      cubeFaces(cross, same).map(({ data }) => `${data[0]}${data[1]}`),
      ['21', '01', '10', '12', '11', '31'],
    );
    const skyOverGround = paint(16, 8, (_, y) => [Number(y < 4), 0, 0, 1]);
    const [side, , up, down] = cubeFaces(skyOverGround, same);
    assert.deepEqual(
      [pixelAt(side, 1, 0), pixelAt(side, 1, 3), pixelAt(up, 1, 1), pixelAt(down, 1, 1)].map(([red]) => red),
      [1, 0, 1, 0],
    );
  });

  it('resizes with bilinear filtering', () => {
    const reds = (picture) => [...picture.data].filter((_, at) => at % 4 === 0);
    const corner = paint(2, 2, (x, y) => [x * y, 0, 0, 1]);
    assert.deepEqual(reds(resize(corner, 4, 2)), [0, 0, 0, 0, 0, 64, 191, 255]);
    assert.deepEqual(reds(resize(corner, 1, 1)), [64]);
  });

  it('keeps the shape of a thumbnail', () => {
    const { width, height } = thumbnailOf(
      paint(200, 100, () => [1, 1, 1, 1]),
      32,
    );
    assert.deepEqual([width, height], [32, 16]);
  });

  it('rounds to half floats, and keeps them finite', () => {
    const bits = toHalves([1, -2, 1e9, -Infinity, 2 ** -24, 1 + 2 ** -11]);
    // The last lies midway between two halves, and goes to the even one.
    assert.deepEqual([...bits], [0x3c00, 0xc000, 0x7bff, 0xfbff, 0x0001, 0x3c00]);
    assert.deepEqual(fromHalves(bits.buffer), [1, -2, 65504, -65504, 2 ** -24, 1]);
  });
});
