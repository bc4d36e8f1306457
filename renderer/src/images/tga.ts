import { checkLimit } from '../limits';
import { type Picture, RenderError } from '../report';
import { blankPicture } from './image';

const HEADER_BYTES = 18;
const IMAGE_TYPE = { mapped: 1, trueColor: 2, grey: 3, runLength: 8 };
const DESCRIPTOR = { alphaBits: 0x0f, rightToLeft: 0x10, topToBottom: 0x20 };

export function decodeTga(bytes: Uint8Array): Picture {
  let at = 0;
  const read = (count: number): number => {
    if (at + count > bytes.length) throw new RenderError('The TGA file is cut short.');
    let value = 0;
    for (let index = 0; index < count; index++) value |= (bytes[at++] ?? 0) << (8 * index);
    return value;
  };
  const [idLength, hasMap, type] = [read(1), read(1), read(1)];
  const [mapStart, mapLength, mapBits] = [read(2), read(2), read(1)];
  at += 4;
  const [width, height, bits, descriptor] = [read(2), read(2), read(1), read(1)];
  const kind = type & ~IMAGE_TYPE.runLength;
  const colorBits = kind === IMAGE_TYPE.mapped ? mapBits : bits;
  const fitsKind = kind === IMAGE_TYPE.grey ? bits <= 16 : [15, 16, 24, 32].includes(colorBits);
  if (kind < 1 || kind > 3 || ![8, 15, 16, 24, 32].includes(bits) || !fitsKind || width * height === 0) {
    throw new RenderError('It is not a TGA picture, or its header is damaged.');
  }
  checkLimit('textureSize', Math.max(width, height));

  at = HEADER_BYTES + idLength;
  const hasAlpha = (descriptor & DESCRIPTOR.alphaBits) > 0;
  const readColor = (size: number) => toRgba(read(Math.ceil(size / 8)), size, hasAlpha);
  const map = Array.from({ length: hasMap ? mapLength : 0 }, () => readColor(mapBits));
  const readPixel = (): number => {
    if (kind === IMAGE_TYPE.trueColor) return readColor(bits);
    const value = read(Math.ceil(bits / 8));
    if (kind === IMAGE_TYPE.mapped) return map[value - mapStart] ?? failOutsideMap();
    const grey = value & 255;
    return pack(grey, grey, grey, bits === 16 ? value >> 8 : 255);
  };

  const picture = blankPicture(width, height);
  const out = new DataView(picture.data.buffer);
  const total = width * height;
  for (let index = 0; index < total;) {
    const packet = type & IMAGE_TYPE.runLength ? read(1) : 0;
    const repeated = packet & 0x80 ? readPixel() : undefined;
    for (const end = Math.min(total, index + (packet & 0x7f) + 1); index < end; index++) {
      const column = index % width;
      const row = (index - column) / width;
      const x = descriptor & DESCRIPTOR.rightToLeft ? width - 1 - column : column;
      const y = descriptor & DESCRIPTOR.topToBottom ? row : height - 1 - row;
      out.setInt32((y * width + x) * 4, repeated ?? readPixel());
    }
  }
  return picture;
}

function failOutsideMap(): never {
  throw new RenderError("The TGA file's data is damaged: a pixel names a colour that its map lacks.");
}

function toRgba(value: number, bits: number, hasAlpha: boolean): number {
  if (bits >= 24)
    return pack((value >> 16) & 255, (value >> 8) & 255, value & 255, bits === 32 ? value >>> 24 : 255);
  const five = (shift: number) => Math.round((((value >> shift) & 31) * 255) / 31);
  return pack(five(10), five(5), five(0), bits === 16 && hasAlpha && !(value & 0x8000) ? 0 : 255);
}

function pack(red: number, green: number, blue: number, alpha: number): number {
  return (red << 24) | (green << 16) | (blue << 8) | alpha;
}
