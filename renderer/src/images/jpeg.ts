import { decode } from 'jpeg-js';
import { checkLimit, LIMITS } from '../limits';
import { type Picture, RenderError } from '../report';

const MARKER = { prefix: 0xff, firstFrame: 0xc0, progressiveFrame: 0xc2, lastFrame: 0xcf, end: 0xd9 };
/** These lie among the markers of frames, but start tables. */
const TABLE_MARKERS = [0xc4, 0xc8, 0xcc];

export function decodeJpeg(bytes: Uint8Array): Picture {
  const frameStart = checkFrame(bytes);
  try {
    const { width, height, data } = decode(bytes, {
      useTArray: true,
      maxResolutionInMP: Math.ceil(LIMITS.textureSize.max ** 2 / 1e6),
      maxMemoryUsageInMB: 2048,
    });
    checkLimit('textureSize', Math.max(width, height));
    if (width * height > 0) return { width, height, data };
  } catch {
    // The library's messages speak of its own workings.
  }
  const hasEnd = bytes.some(
    (byte, at) => at > frameStart && byte === MARKER.end && bytes[at - 1] === MARKER.prefix,
  );
  throw new RenderError(hasEnd ? "The JPEG file's data is damaged." : 'The JPEG file is cut short.');
}

/** Refuses a size or coding that the library cannot decode. Returns how far the segments before the frame reach. */
function checkFrame(bytes: Uint8Array): number {
  const shortAt = (at: number) => ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
  let at = 2;
  for (; bytes[at] === MARKER.prefix; at += bytes[at + 1] === MARKER.prefix ? 1 : 2 + shortAt(at + 2)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker < MARKER.firstFrame || marker > MARKER.lastFrame || TABLE_MARKERS.includes(marker)) continue;
    if (marker > MARKER.progressiveFrame || (bytes[at + 4] ?? 8) !== 8)
      throw new RenderError('It is a lossless, arithmetic or 12-bit JPEG. Save it as a plain JPEG or a PNG.');
    checkLimit('textureSize', Math.max(shortAt(at + 5), shortAt(at + 7)));
    break;
  }
  return at;
}
