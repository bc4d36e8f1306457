import { loadEngines } from '../../server/src/node/workspace';
import { nodeFileSystem } from '../../server/src/node/file-system';
import { DEFAULT_SETTINGS, type Settings } from '../../server/src/workspace/settings';
import { canonicalUri, isLibraryUri, pathOf } from '../../server/src/workspace/uri';
import { Workspace } from '../../server/src/workspace/workspace';

export const ROOT = 'file:///project';

export const uriOf = (path: string) =>
  canonicalUri(`${ROOT}/${path.split('/').map(encodeURIComponent).join('/')}`);

/** Files by path under ROOT, with the real engine library beside them. The map may be changed later. */
export function memoryFileSystem(files: Map<string, string | Uint8Array>) {
  const below = (uri: string) => {
    const prefix = pathOf(uri).replace(/\/?$/, '/');
    return [...files.keys()]
      .map((path) => `/project/${path}`)
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length));
  };
  const contentOf = (uri: string) =>
    uri.startsWith(`${ROOT}/`) ? files.get(pathOf(uri).slice('/project/'.length)) : undefined;
  return {
    readBytes(uri: string) {
      if (isLibraryUri(uri)) return nodeFileSystem.readBytes(uri);
      const content = contentOf(uri);
      return typeof content === 'string' ? Buffer.from(content) : content;
    },
    readDirectory(uri: string) {
      if (isLibraryUri(uri)) return nodeFileSystem.readDirectory(uri);
      const entries = new Map(below(uri).map((rest) => [rest.split('/')[0], rest.includes('/')]));
      return [...entries].map(([name, isDirectory]) => ({ name, isDirectory }));
    },
    kind(uri: string) {
      if (isLibraryUri(uri)) return nodeFileSystem.kind(uri);
      if (contentOf(uri) !== undefined) return 'file' as const;
      return below(uri).length > 0 ? ('directory' as const) : undefined;
    },
  };
}

/**
 * An in-memory workspace. `contents` maps paths to text or bytes; one string stands for `Test.shader`.
 * The result describes the file that holds the cursor marker `$0`, or else the first file.
 */
export async function fixture(
  contents: string | Record<string, string | Uint8Array>,
  settings: Partial<Settings> = {},
) {
  const disk = new Map(Object.entries(typeof contents === 'string' ? { 'Test.shader': contents } : contents));
  let path = [...disk.keys()][0];
  let offset = 0;
  for (const [each, content] of disk) {
    if (typeof content !== 'string' || !content.includes('$0')) continue;
    [path, offset] = [each, content.indexOf('$0')];
    disk.set(each, content.replace('$0', ''));
  }
  const workspace = new Workspace({ files: memoryFileSystem(disk), engines: await loadEngines() });
  const merged = { ...DEFAULT_SETTINGS, ...settings };
  workspace.configure([{ uri: ROOT, settings: merged }], merged);
  const uri = uriOf(path);
  const file = workspace.source(uri)!;
  return {
    workspace,
    disk,
    uri,
    file,
    offset,
    position: file.positionAt(offset),
    project: workspace.project(uri),
    get model() {
      return workspace.model(uri)!;
    },
  };
}
