/** The one walk through folders, for the command, the index and every search. */
import type { DirectoryEntry } from '../text/file-system';
import type { Task } from '../text/task';
import { foldPath } from '../text/uri';
import { childUri, hasEnding, isUnder } from './uri';

const GENERATED_BESIDE_ASSETS = new Set(['temp', 'logs', 'obj', 'usersettings', 'build', 'builds']);

export interface WalkResult {
  /** Each file once, under the path that passes through the fewest links. */
  readonly files: readonly string[];
  /** The folders that could not be listed, and the links that are named like a wanted file but lead nowhere. */
  readonly unreadable: readonly string[];
}

export interface WalkSource {
  entriesOf(folder: string): readonly DirectoryEntry[];
  isUnreadable(folder: string): boolean;
}

export interface WalkStart {
  readonly uri: string;
  /** The URI with every link resolved, which is the same however the entry was reached. */
  readonly real: string;
}

interface Visit extends WalkStart {
  readonly isDirectory: boolean;
  /** Of Unity's import cache, only the downloaded packages hold sources. */
  readonly isImportCache?: boolean;
}

/** `endings` are in lower case. */
export function* walkFolder(
  source: WalkSource,
  start: WalkStart,
  endings: readonly string[],
): Task<WalkResult> {
  const files: string[] = [];
  const unreadable: string[] = [];
  const seen = new Set<string>();
  // Links wait here until all that needs fewer of them has been seen.
  const waiting: Visit[] = [{ ...start, isDirectory: true }];

  function* visit({ uri: folder, real, isDirectory, isImportCache }: Visit): Task<void> {
    if (seen.has(real)) return;
    seen.add(real);
    if (!isDirectory) return void files.push(folder);
    const entries = source.entriesOf(folder);
    if (entries.length === 0 && source.isUnreadable(folder)) unreadable.push(folder);
    const isProjectRoot = entries.some((entry) => entry.isDirectory && foldPath(entry.name) === 'assets');
    yield;
    for (const entry of entries) {
      const { name, linkTarget } = entry;
      const isWanted = entry.isDirectory
        ? !(isProjectRoot && GENERATED_BESIDE_ASSETS.has(foldPath(name)))
        : hasEnding(name, endings);
      if (!isWanted || name.startsWith('.') || name === 'node_modules') continue;
      if (isImportCache && foldPath(name) !== 'packagecache') continue;
      const uri = childUri(folder, name);
      const next = {
        uri,
        real: linkTarget ?? (real === folder ? uri : childUri(real, name)),
        isDirectory: entry.isDirectory,
        isImportCache: isProjectRoot && name === 'Library',
      };
      if (entry.isBrokenLink) unreadable.push(uri);
      else if (linkTarget === undefined) yield* visit(next);
      // A link to a folder above would bring in all that lies beside the project.
      else if (!isUnder(real, linkTarget) && !isUnder(start.real, linkTarget)) waiting.push(next);
    }
  }

  for (const next of waiting) yield* visit(next);
  return { files, unreadable };
}
