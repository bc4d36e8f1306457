import { LRUCache } from 'lru-cache';
import type { DirectoryEntry, FileSystem } from '../text/file-system';
import { finish, type Task } from '../text/task';
import { walkFolder, type WalkResult } from './folder-walk';
import { type DiskChange, Interests } from './interests';
import { fileNameOf, foldPath, parentUri } from '../text/uri';
import { canonicalUri, childUri, hasEnding, isUnder } from './uri';

/** Finds files. What it has seen is kept until `clear`. */
export class FileTree {
  readonly interests = new Interests();
  private readonly listings = new LRUCache<string, readonly DirectoryEntry[]>({ max: 4000 });
  private readonly located = new LRUCache<string, { uri: string | undefined }>({ max: 20_000 });
  private readonly searches = new LRUCache<string, WalkResult>({ max: 64 });
  private readonly realUris = new LRUCache<string, string>({ max: 20_000 });

  constructor(
    private readonly files: FileSystem,
    private readonly onUse: (uri: string) => void = () => undefined,
  ) {}

  clear(): void {
    this.listings.clear();
    this.located.clear();
    this.searches.clear();
    this.realUris.clear();
  }

  /** The changes that can alter an answer. The others are dealt with here. */
  relevantAmong(changes: readonly DiskChange[]): DiskChange[] {
    for (const { uri, kind } of changes) if (kind !== 'changed') this.listings.delete(parentUri(uri) ?? uri);
    return changes.filter((change) => this.interests.cover(change));
  }

  list(folder: string): readonly DirectoryEntry[] {
    this.interests.addEverything(folder);
    return this.listingInUse(folder).filter((entry) => !entry.isBrokenLink);
  }

  kind(uri: string): ReturnType<FileSystem['kind']> {
    this.interests.addName(parentUri(uri) ?? uri, fileNameOf(uri));
    return this.files.kind(uri);
  }

  /** The files directly in the folder that have one of the endings, which are in lower case. */
  filesIn(folder: string, endings: readonly string[]): string[] {
    this.interests.addEndings(folder, endings);
    return this.listingInUse(folder)
      .filter(
        ({ name, isDirectory, isBrokenLink }) => !isDirectory && !isBrokenLink && hasEnding(name, endings),
      )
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
    return (yield* this.walk(folder, endings)).files;
  }

  *walk(folder: string, endings: readonly string[]): Task<WalkResult> {
    const key = `${folder}\n${endings.join()}`;
    const known = this.searches.get(key);
    if (known) return known;
    const uri = canonicalUri(folder);
    const lowerEndings = endings.map((ending) => ending.toLowerCase());
    const source = {
      entriesOf: (each: string) => {
        this.interests.addEndings(each, lowerEndings);
        this.interests.addSubfolders(each);
        return this.listing(each);
      },
      isUnreadable: (each: string) => this.files.whyUnreadable?.(each) !== undefined,
    };
    const result = yield* walkFolder(source, { uri, real: this.realUri(uri) }, lowerEndings);
    this.searches.set(key, result);
    return result;
  }

  /** The same for all the paths that lead to one file or folder. */
  realUri(uri: string): string {
    let real = this.realUris.get(uri);
    if (real === undefined) this.realUris.set(uri, (real = this.files.realUri?.(uri) ?? uri));
    return real;
  }

  /**
   * Names the files as the links between `root` and `near` reach them. A walk gives one path to each file, and a file
   * that was opened by another must still find itself and its neighbours among the results.
   */
  spelledLike(uris: readonly string[], near: string, root: string): readonly string[] {
    const links: string[] = [];
    for (let at = near, parent; isUnder(at, root) && (parent = parentUri(at)); at = parent)
      if (this.realUri(at) !== childUri(this.realUri(parent), fileNameOf(at))) links.push(at);
    if (links.length === 0) return uris;
    const respelled = uris.map((uri) => {
      const real = this.realUri(uri);
      const link = links.find((each) => isUnder(`${real}/`, this.realUri(each)));
      return link === undefined ? uri : link + real.slice(this.realUri(link).length);
    });
    return [...new Set(respelled)];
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
    return entry && !entry.isBrokenLink ? childUri(folder, entry.name) : undefined;
  }
}
