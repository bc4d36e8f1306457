import { checkLimit } from './limits';
import { RenderError } from './report';

/** What the renderer needs from the program around it. */
export interface RendererHost {
  /** Rejects with a message for the user when the file is missing or may not be read. */
  readFile(uri: string): Promise<Uint8Array>;
}

export async function readWithinLimit(host: RendererHost, uri: string): Promise<Uint8Array> {
  const bytes = await host.readFile(uri);
  checkLimit('fileBytes', bytes.length);
  if (bytes.length === 0) throw new RenderError('It is empty.');
  if (decodeText(bytes.subarray(0, 24)).startsWith('version https://git-lfs'))
    throw new RenderError('It is a Git LFS pointer. Run "git lfs pull" to get the file.');
  return bytes;
}

/** UTF-8, unless a byte-order mark says UTF-16, which is what a redirection in PowerShell writes. */
export function decodeText(bytes: Uint8Array): string {
  const mark = String.fromCharCode(...bytes.subarray(0, 2));
  return new TextDecoder({ '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[mark]).decode(bytes);
}

export function fileName(uri: string): string {
  const name = uri.slice(Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function extensionOf(uri: string): string {
  return /\.([^./]+)$/.exec(uri)?.[1]?.toLowerCase() ?? '';
}
