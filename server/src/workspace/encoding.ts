import iconv from 'iconv-lite';

export interface Encoding {
  name:
    | 'utf8'
    | 'utf16le'
    | 'utf16be'
    | 'utf32le'
    | 'utf32be'
    | 'gbk'
    | 'shiftjis'
    | 'big5'
    | 'windows1252'
    | 'latin1';
  byteOrderMark: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark, as an editor shows it. */
  text: string;
  encoding: Encoding;
}

// UTF-32LE comes before UTF-16LE, whose mark is its prefix.
const BYTE_ORDER_MARKS: [Encoding['name'], number[]][] = [
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf32le', [0xff, 0xfe, 0, 0]],
  ['utf32be', [0, 0, 0xfe, 0xff]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
];

const BACKSLASH = 0x5c;
const LINE_ENDS = [0x0a, 0x0d];
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function decode(bytes: Uint8Array): DecodedText {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const body = bytes.subarray(marked?.[1].length ?? 0);
  const known = marked?.[0] ?? unmarkedUtf16(bytes);
  // Most files are UTF-8, and iconv loads every codec on its first call.
  const utf8 = (known ?? 'utf8') === 'utf8' ? validUtf8(body) : undefined;
  const name = known ?? (utf8 === undefined ? likeliestCodePage(bytes) : 'utf8');
  const text = utf8 ?? iconv.decode(body, name, { stripBOM: false });
  return { text, encoding: { name, byteOrderMark: marked !== undefined } };
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  return iconv.encode(text, encoding.name, { addBOM: encoding.byteOrderMark });
}

/**
 * The characters that end a line of a file in a double-byte code page and have a backslash as their second byte. Each is
 * given as every such code page reads it, since an editor may have chosen another than `decode`.
 */
export function lineEndersLikeBackslash(bytes: Uint8Array): Set<string> {
  const pairs: Uint8Array[] = [];
  for (let at = bytes.indexOf(BACKSLASH, 1); at >= 0; at = bytes.indexOf(BACKSLASH, at + 1)) {
    if (bytes[at - 1]! > 0x80 && LINE_ENDS.includes(bytes[at + 1] ?? 0))
      pairs.push(bytes.subarray(at - 1, at + 1));
  }
  if (pairs.length === 0 || decode(bytes).encoding.name.startsWith('utf')) return new Set();
  const readings = pairs.flatMap((pair) =>
    ['shiftjis', 'big5', 'gbk'].map((name) => iconv.decode(pair, name)),
  );
  return new Set(readings.filter((text) => text.length === 1));
}

function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Source text is mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): 'utf16le' | 'utf16be' | undefined {
  const pairs = Math.min(bytes.length >> 1, 1024);
  let zeroFirst = 0;
  let zeroSecond = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[pair * 2] === 0) zeroFirst++;
    if (bytes[pair * 2 + 1] === 0) zeroSecond++;
  }
  if (zeroSecond > pairs / 4 && zeroSecond > zeroFirst * 4) return 'utf16le';
  if (zeroFirst > pairs / 4 && zeroFirst > zeroSecond * 4) return 'utf16be';
  return undefined;
}

/**
 * Statistical detectors need a paragraph, and a shader often has one foreign word. So each code page is
 * scored by how many bytes fall in its everyday characters. The choice matters beyond display: the second
 * byte of a double-byte character can be a backslash or a brace.
 */
function likeliestCodePage(bytes: Uint8Array): Encoding['name'] {
  const scores: [Encoding['name'], number][] = [
    ['windows1252', westernScore(bytes)],
    ['gbk', doubleByteScore(bytes, isEverydayGbk)],
    ['shiftjis', doubleByteScore(bytes, isEverydayShiftJis)],
    ['big5', doubleByteScore(bytes, isEverydayBig5)],
  ];
  const readable = scores.filter(([name]) => !iconv.decode(bytes, name).includes('\uFFFD'));
  return readable.sort((a, b) => b[1] - a[1])[0]?.[0] ?? 'latin1';
}

/** Western accents stand alone or in twos inside a word; punctuation stands alone. */
function westernScore(bytes: Uint8Array): number {
  let score = 0;
  for (const [, before, run = '', after] of iconv
    .decode(bytes, 'latin1')
    .matchAll(/(?<=([A-Za-z])?)([\x80-\xff]+)(?=([a-z])?)/g)) {
    const isPunctuationOrLetter = !/[\x81-\x84\x86-\x90]/.test(run);
    if (isPunctuationOrLetter && (run.length === 1 || (run.length === 2 && before && after))) {
      score += run.length;
    }
  }
  return score;
}

function doubleByteScore(bytes: Uint8Array, isEveryday: (lead: number, trail: number) => boolean): number {
  let score = 0;
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index] ?? 0;
    if (lead < 0x80) continue;
    const trail = bytes[++index] ?? 0;
    if (isEveryday(lead, trail)) score += trail < 0x80 ? 1 : 2;
  }
  return score;
}

/** The symbols and the first-level characters of GB 2312. */
function isEverydayGbk(lead: number, trail: number): boolean {
  return trail >= 0xa1 && ((lead >= 0xa1 && lead <= 0xa3) || (lead >= 0xb0 && lead <= 0xd7));
}

/** The punctuation and the frequent characters of Big5. */
function isEverydayBig5(lead: number, trail: number): boolean {
  return trail >= 0x40 && (lead === 0xa1 || (lead >= 0xa4 && lead <= 0xc6));
}

/** Punctuation, kana and the first-level kanji of JIS X 0208. */
function isEverydayShiftJis(lead: number, trail: number): boolean {
  return trail >= 0x40 && ((lead >= 0x81 && lead <= 0x83) || (lead >= 0x88 && lead <= 0x98));
}
