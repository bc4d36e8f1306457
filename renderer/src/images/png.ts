/** pngjs needs Node, and fast-png neither bounds what it inflates nor reads interlaced rows of packed samples. */
import { buf as crc32 } from 'crc-32';
import { checkLimit } from '../limits';
import { type Picture, RenderError } from '../report';
import { blankPicture } from './image';
import { inflate, unfilter } from './png-rows';

interface Format {
  width: number;
  height: number;
  depth: number;
  channels: number;
  isInterlaced: boolean;
  /** Four bytes for each entry. */
  palette?: Uint8Array;
  /** The samples of the one colour that is transparent. */
  key: number[];
}

const SIGNATURE_BYTES = 8;
const HEADER_BYTES = 13;
const CHUNKS_READ = ['IHDR', 'PLTE', 'tRNS', 'IDAT'];
const INDEXED = 3;
const COLOR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** Each scan's first column and row, and its steps across and down. */
const WHOLE = [[0, 0, 1, 1]] as const;
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

export function decodePng(bytes: Uint8Array): Picture {
  const chunks = readChunks(bytes);
  const format = readFormat(chunks);
  const { width, height, depth, channels } = format;
  const scans = (format.isInterlaced ? INTERLACED : WHOLE).map(([left, top, across, down]) => {
    const rowBytes = Math.ceil((Math.ceil((width - left) / across) * channels * depth) / 8);
    return { left, top, across, down, rowBytes, rows: rowBytes > 0 ? Math.ceil((height - top) / down) : 0 };
  });
  const length = scans.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  const data = inflate(chunks.get('IDAT') ?? [], length);

  const picture = blankPicture(width, height);
  let at = 0;
  for (const { left, top, across, down, rowBytes, rows } of scans) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let index = 0; index < rows; index++, at += rowBytes + 1) {
      const row = data.subarray(at + 1, at + 1 + rowBytes);
      unfilter(data[at] ?? 0, row, above, Math.ceil((channels * depth) / 8));
      const start = (top + index * down) * width;
      expandRow(format, row, picture.data.subarray((start + left) * 4, (start + width) * 4), across);
      above = row;
    }
  }
  return picture;
}

function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

function readChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = SIGNATURE_BYTES; at + 8 <= bytes.length && !chunks.has('IEND');) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const end = at + 8 + view.getUint32(at);
    // Damaged data often still inflates, to a wrong picture.
    const isChecked = CHUNKS_READ.includes(type) && end + 4 <= bytes.length;
    if (isChecked && crc32(bytes.subarray(at + 4, end)) !== view.getInt32(end))
      throw new RenderError(`The PNG file's data is damaged: the checksum of its ${type} chunk is wrong.`);
    const ofType = chunks.get(type) ?? [];
    ofType.push(bytes.subarray(at + 8, end));
    chunks.set(type, ofType);
    at = end + 4;
  }
  return chunks;
}

function readFormat(chunks: Map<string, Uint8Array[]>): Format {
  const [header, colors, alphas] = ['IHDR', 'PLTE', 'tRNS'].map((type) => chunks.get(type)?.[0]);
  if (header?.length !== HEADER_BYTES) throw new RenderError('The PNG file is cut short.');
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  checkLimit('textureSize', Math.max(width, height));
  const [depth = 0, colorType = 0, , , interlacing] = header.subarray(8);
  const type = COLOR_TYPES[colorType];
  if (!type?.depths.includes(depth) || width * height === 0 || (colorType === INDEXED && !colors))
    throw new RenderError("The PNG file's header is damaged.");

  const format = { width, height, depth, channels: type.channels, isInterlaced: interlacing === 1 };
  if (colorType !== INDEXED)
    return { ...format, key: alphas ? [0, 1, 2].map((index) => sampleAt(alphas, index, 16)) : [] };
  const palette = Uint8Array.from({ length: 256 * 4 }, (_, at) =>
    at % 4 === 3 ? (alphas?.[at >> 2] ?? 255) : (colors?.[at - (at >> 2)] ?? 0),
  );
  return { ...format, palette, key: [] };
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index] ?? 0;
  if (depth === 16) return ((row[index * 2] ?? 0) << 8) | (row[index * 2 + 1] ?? 0);
  const bit = index * depth;
  return ((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** Writes one of every `across` pixels of `out`. */
function expandRow(format: Format, row: Uint8Array, out: Uint8Array, across: number): void {
  const { depth, channels, palette, key } = format;
  if (depth === 8 && channels === 4 && across === 1) return out.set(row);
  const scale = 255 / (2 ** depth - 1);
  const step = channels < 3 ? 0 : 1;
  for (let at = 0, index = 0; at < out.length; at += across * 4, index += channels) {
    const red = sampleAt(row, index, depth);
    if (palette) {
      for (let channel = 0; channel < 4; channel++) out[at + channel] = palette[red * 4 + channel] ?? 0;
      continue;
    }
    const green = sampleAt(row, index + step, depth);
    const blue = sampleAt(row, index + 2 * step, depth);
    const isKeyedOut = key[0] === red && key[step] === green && key[2 * step] === blue;
    out[at] = Math.round(red * scale);
    out[at + 1] = Math.round(green * scale);
    out[at + 2] = Math.round(blue * scale);
    if (channels % 2 === 0) out[at + 3] = Math.round(sampleAt(row, index + channels - 1, depth) * scale);
    else out[at + 3] = isKeyedOut ? 0 : 255;
  }
}
