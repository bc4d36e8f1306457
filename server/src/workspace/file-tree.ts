import { LRUCache } from 'lru-cache';
import type { DirectoryEntry, FileSystem } from '../text/file-system';
import { finish, type Task } from './task';
import { parentUri } from '../text/uri';
import { canonicalUri, childUri, hasEnding, pathOf } from './uri';

/** Ends a cycle of links between folders. */
const MAX_FOLDER_DEPTH = 24;
const GENERATED_BESIDE_ASSETS = new Set(['temp', 'logs', 'obj', 'usersettings', 'build', 'builds']);

const fold = (name: string) => name.normalize('NFC').toLowerCase();

/** Finds files. What it has seen is kept until `clear`. */
export class FileTree {
  private readonly listings = new LRUCache<string, readonly DirectoryEntry[]>({ max: 4000 });
  private readonly located = new LRUCache<string, { uri: string | undefined }>({ max: 20_000 });
  private readonly searches = new LRUCache<string, readonly string[]>({ max: 64 });
  private readonly soughtNames = new Set<string>();

  constructor(private readonly files: FileSystem) {}

  clear(): void {
    this.listings.clear();
    this.located.clear();
    this.searches.clear();
  }

  list(folder: string): readonly DirectoryEntry[] {
    let entries = this.listings.get(folder);
    if (!entries) {
      entries = this.files.readDirectory(folder).toSorted((a, b) => (a.name < b.name ? -1 : 1));
      this.listings.set(folder, entries);
    }
    return entries;
  }

  /** The URI of `path` under `folder` as it is spelt on disk. */
  locate(folder: string, path: string): string | undefined {
    const key = `${folder}\n${path}`;
    let found = this.located.get(key);
    if (!found) this.located.set(key, (found = { uri: this.follow(canonicalUri(folder), path) }));
    return found.uri;
  }

  /** Whether `locate` has ever looked for a file of this name, in any folder. */
  wasSought(uri: string): boolean {
    return this.soughtNames.has(fold(pathOf(uri).replace(/.*\//, '')));
  }

  filesUnder(folder: string, endings: readonly string[]): readonly string[] {
    return finish(this.search(folder, endings));
  }

  *search(folder: string, endings: readonly string[]): Task<readonly string[]> {
    const key = `${folder}\n${endings.join()}`;
    const known = this.searches.get(key);
    if (known) return known;
    const found: string[] = [];
    const lowerEndings = endings.map((ending) => ending.toLowerCase());
    yield* this.collect(canonicalUri(folder), lowerEndings, found, 0);
    this.searches.set(key, found);
    return found;
  }

  private follow(folder: string, path: string): string | undefined {
    const segments = path.split(/[\\/]+/).filter((segment) => segment !== '' && segment !== '.');
    if (segments.length === 0) return this.files.kind(folder) ? folder : undefined;
    let current: string | undefined = folder;
    for (const segment of segments) {
      current = segment === '..' ? parentUri(current) : this.child(current, segment);
      if (current === undefined) return undefined;
    }
    return current;
  }

  private child(folder: string, name: string): string | undefined {
    const entries = this.list(folder);
    const folded = fold(name);
    this.soughtNames.add(folded);
    const entry =
      entries.find((each) => each.name === name) ?? entries.find((each) => fold(each.name) === folded);
    return entry && childUri(folder, entry.name);
  }

  private *collect(folder: string, endings: readonly string[], found: string[], depth: number): Task<void> {
    const entries = this.list(folder);
    const isProjectRoot = entries.some((entry) => entry.isDirectory && fold(entry.name) === 'assets');
    yield;
    for (const { name, isDirectory } of entries) {
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (!isDirectory) {
        if (hasEnding(name, endings)) found.push(childUri(folder, name));
      } else if (depth < MAX_FOLDER_DEPTH && !(isProjectRoot && GENERATED_BESIDE_ASSETS.has(fold(name)))) {
        // Of Unity's import cache, only the downloaded packages hold sources.
        const next =
          isProjectRoot && name === 'Library'
            ? this.follow(folder, 'Library/PackageCache')
            : childUri(folder, name);
        if (next) yield* this.collect(next, endings, found, depth + 1);
      }
    }
  }
}
