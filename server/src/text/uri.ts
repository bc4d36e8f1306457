/** Undefined at the root, and for a document that has no path. */
export function parentUri(uri: string): string | undefined {
  const root = /^[^:]+:(?:\/\/[^/]*)?\//.exec(uri)?.[0];
  if (root === undefined || root === uri) return undefined;
  return uri.slice(0, Math.max(uri.lastIndexOf('/'), root.length));
}

/** The folder itself and those above it, nearest first. */
export function foldersUpFrom(folder: string | undefined): string[] {
  return folder === undefined ? [] : [folder, ...foldersUpFrom(parentUri(folder))];
}

/** The last segment of the path, decoded. */
export function fileNameOf(uri: string): string {
  const segment = uri.slice(uri.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The form in which file names and paths are compared: engines ignore letter case, and disks differ in Unicode form. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}
