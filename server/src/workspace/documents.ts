import { LRUCache } from 'lru-cache';
import type { FileSystem } from '../text/file-system';
import { SourceFile } from '../text/source';
import type { Task } from '../text/task';
import { decode } from './encoding';
import { isUnder, originOf } from './uri';

/** The version of each file that a result was computed from; undefined for a file that was absent. */
export type Dependencies = Map<string, SourceFile | undefined>;

const MAX_CACHED_CHARACTERS = 16_000_000;

/** The text of every file: the editor's for an open one, else the disk's. URIs are canonical. */
export class Documents {
  private readonly opened = new Map<string, SourceFile>();
  private onDisk = new LRUCache<string, SourceFile>({
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: (file) => Math.min(file.text.length + 256, MAX_CACHED_CHARACTERS),
  });
  private recording: Dependencies | undefined;

  constructor(
    private readonly files: FileSystem,
    private readonly ignoresCase: boolean,
    private readonly onRead: (uri: string) => void,
  ) {}

  /** Shares what was read from the disk, but texts set in it stay its own. */
  copy(): Documents {
    const copy = new Documents(this.files, this.ignoresCase, this.onRead);
    copy.onDisk = this.onDisk;
    for (const [key, file] of this.opened) copy.opened.set(key, file);
    return copy;
  }

  get openFiles(): SourceFile[] {
    return [...this.opened.values()];
  }

  isOpen(uri: string): boolean {
    return this.opened.has(this.key(uri));
  }

  /** Returns the version that was known and the one that now holds: the same object when the text is the same. */
  setText(uri: string, text: string): { before: SourceFile | undefined; after: SourceFile } {
    const key = this.key(uri);
    const before = this.opened.get(key) ?? this.onDisk.get(key);
    const after =
      before?.uri === uri && before.text === text ? before : new SourceFile(uri, text, originOf(uri));
    this.opened.set(key, after);
    return { before, after };
  }

  close(uri: string): void {
    this.opened.delete(this.key(uri));
    this.onDisk.delete(this.key(uri));
  }

  /** Forgets what was read of a file, or of everything in a folder. */
  forget(uri: string, isFolder: boolean): void {
    const key = this.key(uri);
    this.onDisk.delete(key);
    if (!isFolder) return;
    for (const each of [...this.onDisk.keys()]) if (isUnder(each, key)) this.onDisk.delete(each);
  }

  source(uri: string): SourceFile | undefined {
    const key = this.key(uri);
    let file = this.opened.get(key) ?? this.onDisk.get(key);
    if (!file) {
      file = this.read(uri);
      if (file) this.onDisk.set(key, file);
      this.onRead(uri);
    }
    this.recording?.set(uri, file);
    return file;
  }

  /** Like `source`, but neither caches nor records the file, so that a search of many files evicts none in use. */
  readUncached(uri: string): SourceFile | undefined {
    const key = this.key(uri);
    return this.opened.get(key) ?? this.onDisk.peek(key) ?? this.read(uri);
  }

  /** Notes in `dependencies` each file that `compute` reads. */
  record<Result>(dependencies: Dependencies, compute: () => Result): Result {
    const outer = this.recording;
    this.recording = dependencies;
    try {
      return compute();
    } finally {
      this.recording = outer;
    }
  }

  /** Notes each file that the task reads, and none that other work reads while it is paused. */
  *recordTask<Result>(dependencies: Dependencies, task: Task<Result>): Task<Result> {
    for (;;) {
      const step = this.record(dependencies, () => task.next());
      if (step.done) return step.value;
      yield;
    }
  }

  areCurrent(dependencies: Dependencies): boolean {
    return this.record(new Map(), () => [...dependencies].every(([uri, file]) => this.source(uri) === file));
  }

  private read(uri: string): SourceFile | undefined {
    const bytes = this.files.readBytes(uri);
    return bytes && new SourceFile(uri, decode(bytes).text, originOf(uri));
  }

  private key(uri: string): string {
    return this.ignoresCase ? uri.toLowerCase() : uri;
  }
}
