import { LRUCache } from 'lru-cache';
import type { DirectoryEntry, FileSystem } from '../text/file-system';
import { finish, type Task } from '../text/task';
import { type DiskChange, Interests } from './interests';
import { fileNameOf, foldPath, parentUri } from '../text/uri';
import { canonicalUri, childUri, hasEnding } from './uri';

/** Ends a cycle of links between folders. */
const MAX_FOLDER_DEPTH = 24;
const GENERATED_BESIDE_ASSETS = new Set(['temp', 'logs', 'obj', 'usersettings', 'build', 'builds']);

/** Finds files. What it has seen is kept until `clear`. */
export class FileTree {
  readonly interests = new Interests();
  private readonly listings = new LRUCache<string, readonly DirectoryEntry[]>({ max: 4000 });
  private readonly located = new LRUCache<string, { uri: string | undefined }>({ max: 20_000 });
  private readonly searches = new LRUCache<string, readonly string[]>({ max: 64 });

  constructor(
    private readonly files: FileSystem,
    private readonly onUse: (uri: string) => void = () => undefined,
  ) {}

  clear(): void {
    this.listings.clear();
    this.located.clear();
    this.searches.clear();
  }

  /** The changes that can alter an answer. The others are dealt with here. */
  relevantAmong(changes: readonly DiskChange[]): DiskChange[] {
    for (const { uri, kind } of changes) if (kind !== 'changed') this.listings.delete(parentUri(uri) ?? uri);
    return changes.filter((change) => this.interests.cover(change));
  }

  list(folder: string): readonly DirectoryEntry[] {
    this.interests.addEverything(folder);
    return this.listingInUse(folder);
  }

  kind(uri: string): ReturnType<FileSystem['kind']> {
    this.interests.addName(parentUri(uri) ?? uri, fileNameOf(uri));
    return this.files.kind(uri);
  }

  /** The files directly in the folder that have one of the endings, which are in lower case. */
  filesIn(folder: string, endings: readonly string[]): string[] {
    this.interests.addEndings(folder, endings);
    return this.listingInUse(folder)
      .filter(({ name, isDirectory }) => !isDirectory && hasEnding(name, endings))
      .map(({ name }) => childUri(folder, name));
  }

  /** The URI of `path` under `folder` as it is spelt on disk. */
  locate(folder: string, path: string): string | undefined {
    const key = `${folder}\n${path}`;
    let found = this.located.get(key);
    if (!found) this.located.set(key, (found = { uri: this.follow(canonicalUri(folder), path) }));
    return found.uri;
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

  private listingInUse(folder: string): readonly DirectoryEntry[] {
    const entries = this.listing(folder);
    this.onUse(folder);
    return entries;
  }

  private listing(folder: string): readonly DirectoryEntry[] {
    let entries = this.listings.get(folder);
    if (!entries) {
      entries = this.files.readDirectory(folder).toSorted((a, b) => (a.name < b.name ? -1 : 1));
      this.listings.set(folder, entries);
    }
    return entries;
  }

  private follow(folder: string, path: string): string | undefined {
    const segments = path.split(/[\\/]+/).filter((segment) => segment !== '' && segment !== '.');
    if (segments.length === 0) return this.kind(folder) ? folder : undefined;
    let current: string | undefined = folder;
    for (const segment of segments) {
      current = segment === '..' ? parentUri(current) : this.child(current, segment);
      if (current === undefined) return undefined;
    }
    return current;
  }

  private child(folder: string, name: string): string | undefined {
    const entries = this.listingInUse(folder);
    const folded = foldPath(name);
    this.interests.addName(folder, name);
    const entry =
      entries.find((each) => each.name === name) ?? entries.find((each) => foldPath(each.name) === folded);
    return entry && childUri(folder, entry.name);
  }

  private *collect(folder: string, endings: readonly string[], found: string[], depth: number): Task<void> {
    const entries = this.listing(folder);
    this.interests.addEndings(folder, endings);
    this.interests.addSubfolders(folder);
    const isProjectRoot = entries.some((entry) => entry.isDirectory && foldPath(entry.name) === 'assets');
    yield;
    for (const { name, isDirectory } of entries) {
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (!isDirectory) {
        if (hasEnding(name, endings)) found.push(childUri(folder, name));
      } else if (
        depth < MAX_FOLDER_DEPTH &&
        !(isProjectRoot && GENERATED_BESIDE_ASSETS.has(foldPath(name)))
      ) {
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
