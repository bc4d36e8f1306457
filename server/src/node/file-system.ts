import {
  closeSync,
  type Dirent,
  lstatSync,
  opendirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { URI } from 'vscode-uri';
import type { DirectoryEntry, FileSystem } from '../text/file-system';
import { LIBRARY_SCHEME } from '../text/source';
import { LIBRARY_ROOT } from './package-files';
import { isLibraryUri, spellAsListed } from '../workspace/uri';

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

function describeEntry(folder: string, entry: Dirent): DirectoryEntry {
  const name = nameAsEditorsSpellIt(entry.name);
  if (!entry.isSymbolicLink()) return { name, isDirectory: entry.isDirectory() };
  try {
    const path = join(folder, entry.name);
    return { name, isDirectory: statSync(path).isDirectory(), linkTarget: realUriOf(path) };
  } catch (error) {
    // What lies behind a locked folder may be a folder too, and a walk must then say that it cannot go in.
    return leadsNowhere(error)
      ? { name, isDirectory: false, isBrokenLink: true }
      : { name, isDirectory: true };
  }
}

const realUriOf = (path: string) => URI.file(nameAsEditorsSpellIt(realpathSync(path))).toString();

const leadsNowhere = (error: unknown) =>
  ['ENOENT', 'ENOTDIR', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '');

function whyUnreadable(path: string): string | undefined {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) opendirSync(path).closeSync();
    else if (stats.isFile()) closeSync(openSync(path, 'r'));
    else return 'it is a pipe or a device';
    return undefined;
  } catch (error) {
    if (leadsNowhere(error)) return lstatSync(path).isSymbolicLink() ? 'it is a link to nothing' : undefined;
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    return getSystemErrorMap().get(errno)?.[1] ?? message;
  }
}

/** macOS finds a file by either Unicode form of its name, and VS Code there always uses the composed one. */
const nameAsEditorsSpellIt = (name: string) => (process.platform === 'darwin' ? name.normalize('NFC') : name);

export function listFolder(uri: string): { entries: DirectoryEntry[]; hasLinks: boolean } {
  const listing = attempt(uri, (path) => {
    const found = readdirSync(path, { withFileTypes: true });
    return {
      entries: found.map((entry) => describeEntry(path, entry)),
      hasLinks: found.some((entry) => entry.isSymbolicLink()),
    };
  });
  return listing ?? { entries: [], hasLinks: false };
}

export const nodeFileSystem: Required<FileSystem> = {
  // Reading a pipe or a device would never end.
  readBytes: (uri) => attempt(uri, (path) => (statSync(path).isFile() ? readFileSync(path) : undefined)),
  readDirectory: (uri) => listFolder(uri).entries,
  kind: (uri) =>
    attempt(uri, (path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return 'directory';
      return stats?.isFile() ? 'file' : undefined;
    }),
  realUri: (uri) => (isLibraryUri(uri) ? undefined : attempt(uri, realUriOf)) ?? uri,
  whyUnreadable: (uri) => attempt(uri, whyUnreadable),
};
