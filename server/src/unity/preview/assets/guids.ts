import type { PreviewContext } from '../../../shader/preview';
import { guidIn } from '../../../text/meta-file';

const READABLE_PICTURES = ['.png', '.jpg', '.jpeg', '.tga'];
const OTHER_PICTURES = [
  '.psd',
  '.tif',
  '.tiff',
  '.exr',
  '.hdr',
  '.bmp',
  '.gif',
  '.dds',
  '.cubemap',
  '.rendertexture',
];
const ASSET_METAS = [...READABLE_PICTURES, ...OTHER_PICTURES, '.mat'].map((ending) => `${ending}.meta`);

export function isReadablePicture(uri: string): boolean {
  return READABLE_PICTURES.some((ending) => uri.toLowerCase().endsWith(ending));
}

/** The picture or material with that GUID. A project has thousands, so the search stops at the first match. */
export function assetByGuid(guid: string, near: string, context: PreviewContext): string | undefined {
  const index = context.remember('unity assets', () => ({
    unread: [...context.findFiles(ASSET_METAS)],
    assets: new Map<string | undefined, string>(),
  }));
  if (!index.assets.has(guid)) index.unread.sort((a, b) => sharedLength(a, near) - sharedLength(b, near));
  while (!index.assets.has(guid)) {
    const meta = index.unread.pop();
    if (meta === undefined) return undefined;
    index.assets.set(guidIn(context.readUncached(meta)), meta.slice(0, -'.meta'.length));
  }
  return index.assets.get(guid);
}

/** How near two files are: the length of the start that their URIs share. */
export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
