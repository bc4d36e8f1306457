import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix, resolve, sep } from 'node:path';
import { URI } from 'vscode-uri';
import type { DirectoryEntry, FileSystem } from '../text/file-system';
import { LIBRARY_SCHEME } from '../text/source';
import { LIBRARY_ROOT } from './package-files';
import { spellAsListed } from '../workspace/uri';

export function fileUri(path: string): string {
  return spellAsListed(nodeFileSystem, URI.file(resolve(path)).toString());
}

/** Where the file is on disk; undefined for a document that lives only in the editor. */
export function diskPath(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  if (parsed.scheme === LIBRARY_SCHEME)
    return join(LIBRARY_ROOT, posix.resolve('/', parsed.path.replaceAll('\\', '/')));
  return parsed.scheme === 'file' ? parsed.fsPath : undefined;
}

function attempt<Result>(uri: string, read: (path: string) => Result): Result | undefined {
  try {
    const path = diskPath(uri);
    return path === undefined ? undefined : read(path);
  } catch {
    return undefined;
  }
}

function describeEntry(folder: string, entry: Dirent): DirectoryEntry[] {
  const name = nameAsEditorsSpellIt(entry.name);
  if (!entry.isSymbolicLink()) return [{ name, isDirectory: entry.isDirectory() }];
  try {
    const target = realpathSync(join(folder, entry.name));
    const leadsBackUp = (realpathSync(folder) + sep).startsWith(join(target, sep));
    return leadsBackUp ? [] : [{ name, isDirectory: statSync(target).isDirectory() }];
  } catch {
    return [];
  }
}

/** macOS finds a file by either Unicode form of its name, and VS Code there always uses the composed one. */
const nameAsEditorsSpellIt = (name: string) => (process.platform === 'darwin' ? name.normalize('NFC') : name);

export function listFolder(uri: string): { entries: DirectoryEntry[]; hasLinks: boolean } {
  const listing = attempt(uri, (path) => {
    const found = readdirSync(path, { withFileTypes: true });
    return {
      entries: found.flatMap((entry) => describeEntry(path, entry)),
      hasLinks: found.some((entry) => entry.isSymbolicLink()),
    };
  });
  return listing ?? { entries: [], hasLinks: false };
}

export const nodeFileSystem: FileSystem = {
  // Reading a pipe or a device would never end.
  readBytes: (uri) => attempt(uri, (path) => (statSync(path).isFile() ? readFileSync(path) : undefined)),
  readDirectory: (uri) => listFolder(uri).entries,
  kind: (uri) =>
    attempt(uri, (path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return 'directory';
      return stats?.isFile() ? 'file' : undefined;
    }),
};
