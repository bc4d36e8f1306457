/** What the server saw of a file or folder, kept so that it can tell later whether that still holds. */
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { DirectoryEntry } from '../text/file-system';
import { childUri } from '../workspace/uri';
import type { DiskChange } from '../workspace/interests';
import { listFolder, nodeFileSystem } from './file-system';

/** File systems round times, FAT to 2 s, so a write this soon after another can leave the times as they were. */
const COARSEST_CLOCK_MILLISECONDS = 2500;

export interface Observation {
  /** Looks at the disk again, and returns what differs from the last look. */
  check(): DiskChange[];
}

export interface Look<Value> {
  readonly value: Value;
  readonly changes: DiskChange[];
}

interface Stamp {
  /** Differs after a write, a replacement or a change of a link on the way. Empty if nothing is there. */
  readonly text: string;
  /** Whether a further write might not show in `text`. */
  readonly isRecent: boolean;
}

function stampOf(path: string): Stamp {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return { text: '', isRecent: false };
    const { dev, ino, size, mtimeMs, ctimeMs } = stats;
    const isRecent = [mtimeMs, ctimeMs].some(
      (time) => Math.abs(Date.now() - time) < COARSEST_CLOCK_MILLISECONDS,
    );
    return { text: [dev, ino, size, mtimeMs, ctimeMs].join(), isRecent };
  } catch {
    return { text: '', isRecent: false };
  }
}

const digestOf = (bytes: Uint8Array | undefined) =>
  bytes ? createHash('sha256').update(bytes).digest('hex') : '';

/** The bytes of a file, or its absence. */
export class FileObservation implements Observation {
  private stamp: string | undefined;
  /** Kept only while the stamp is too recent to be relied on. */
  private digest: string | undefined;

  constructor(
    private readonly uri: string,
    private readonly path: string,
  ) {}

  look(): Look<Uint8Array | undefined> {
    // The stamp comes first, so that a write during the read shows at the next check.
    const { text, isRecent } = stampOf(this.path);
    const value = nodeFileSystem.readBytes(this.uri);
    const differs =
      (this.stamp ?? text) !== text || (this.digest !== undefined && this.digest !== digestOf(value));
    this.stamp = text;
    this.digest = isRecent ? digestOf(value) : undefined;
    return { value, changes: differs ? [{ uri: this.uri, kind: 'changed' }] : [] };
  }

  check(): DiskChange[] {
    return this.digest === undefined && stampOf(this.path).text === this.stamp ? [] : this.look().changes;
  }
}

const natureOf = ({ isDirectory, linkTarget, isBrokenLink }: DirectoryEntry) =>
  [isDirectory, linkTarget, isBrokenLink].join();

/** The entries of a folder. One that is absent has none. */
export class FolderObservation implements Observation {
  /** Undefined where an equal stamp would not prove that the entries are the same. */
  private stamp: string | undefined;
  private entries: readonly DirectoryEntry[] | undefined;

  constructor(
    private readonly uri: string,
    private readonly path: string,
  ) {}

  look(): Look<readonly DirectoryEntry[]> {
    const { text, isRecent } = stampOf(this.path);
    const { entries, hasLinks } = listFolder(this.uri);
    const before = this.entries ?? entries;
    // The target of a link comes and goes without a trace in the folder that holds the link.
    this.stamp = isRecent || hasLinks ? undefined : text;
    this.entries = entries;
    const changes = [...this.onlyIn(before, entries, 'deleted'), ...this.onlyIn(entries, before, 'created')];
    return { value: entries, changes };
  }

  check(): DiskChange[] {
    return stampOf(this.path).text === this.stamp ? [] : this.look().changes;
  }

  private onlyIn(
    entries: readonly DirectoryEntry[],
    others: readonly DirectoryEntry[],
    kind: DiskChange['kind'],
  ): DiskChange[] {
    if (entries === others) return [];
    const inOthers = new Map(others.map((entry) => [entry.name, natureOf(entry)]));
    return entries
      .filter((entry) => inOthers.get(entry.name) !== natureOf(entry))
      .map(({ name, isDirectory }) => ({ uri: childUri(this.uri, name), kind, isFolder: isDirectory }));
  }
}

type Kind = ReturnType<typeof nodeFileSystem.kind>;

/** Whether there is a file, a folder or nothing. */
export class KindObservation implements Observation {
  private last: { kind: Kind } | undefined;

  constructor(private readonly uri: string) {}

  look(): Look<Kind> {
    const value = nodeFileSystem.kind(this.uri);
    const before = this.last ? this.last.kind : value;
    this.last = { kind: value };
    if (before === value) return { value, changes: [] };
    const isFolder = before === 'directory' || value === 'directory';
    return { value, changes: [{ uri: this.uri, kind: value ? 'created' : 'deleted', isFolder }] };
  }

  check(): DiskChange[] {
    return this.look().changes;
  }
}
