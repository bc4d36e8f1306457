/** Decoding is ours rather than the browser's, which would apply colour profiles and premultiply alpha. */
import { extensionOf } from '../host';
import { type Picture, RenderError } from '../report';
import { decodeJpeg } from './jpeg';
import { decodePng } from './png';
import { decodeTga } from './tga';

/** The format is told from the content, except for TGA, which has no signature. */
export function decodePicture(bytes: Uint8Array, uri: string): Picture {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start.startsWith('\x89PNG')) return decodePng(bytes);
  if (start.startsWith('\xff\xd8')) return decodeJpeg(bytes);
  if (extensionOf(uri) === 'tga') return decodeTga(bytes);
  throw new RenderError('It is not a PNG, JPEG or TGA picture.');
}
