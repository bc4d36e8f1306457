/**
 * Notices changes by looking again at whatever the server has read.
 *
 * Events cannot do this job. An editor reports none for folders that are excluded, linked or outside its workspace.
 * The system's own watches die with their folder, miss a link that is pointed elsewhere, and on Windows keep Unity
 * from renaming the folders above them. So the editor's events only say where to look first.
 */
import type { FileSystem } from '../text/file-system';
import { parentUri } from '../text/uri';
import type { Watcher } from '../workspace/platform';
import { isLibraryUri } from '../workspace/uri';
import type { DiskChange } from '../workspace/interests';
import { diskPath, nodeFileSystem } from './file-system';
import {
  FileObservation,
  FolderObservation,
  KindObservation,
  type Look,
  type Observation,
} from './observations';

/** How long one turn may spend on each rota, which bounds the cost in a project of any size. */
const SLICE_MILLISECONDS = 2;
/** The pause between turns: while more changes are likely, while the user works, and otherwise. */
const PAUSE_MILLISECONDS = { afterChange: 10, active: 250, idle: 2000 };
const IDLE_AFTER_MILLISECONDS = 60_000;
/** Requests come in bursts, and one look serves a burst. */
const FRESH_MILLISECONDS = 50;

/** Observations that are checked in turn, a slice at a time. */
class Rota {
  readonly members = new Set<Observation>();
  private rest: Iterator<Observation, undefined> = this.members.values();
  private owedChecks = 0;

  get isHurried(): boolean {
    return this.owedChecks > 0;
  }

  /** Stays hurried until every member has been checked again. */
  hurry(): void {
    this.owedChecks = this.members.size;
  }

  checkSlice(): DiskChange[] {
    const end = performance.now() + SLICE_MILLISECONDS;
    const found: DiskChange[][] = [];
    for (let left = this.members.size; left > 0; left--) {
      const member = this.rest.next().value ?? (this.rest = this.members.values()).next().value;
      found.push(member?.check() ?? []);
      this.owedChecks--;
      if (performance.now() > end) break;
    }
    return found.flat();
  }
}

export class DiskWatcher implements Watcher {
  onChanges: (changes: DiskChange[]) => boolean = () => false;

  /** This machine's files. Whatever is read through here is watched. */
  readonly files: FileSystem = {
    ...nodeFileSystem,
    readBytes: (uri) => {
      const file = this.observe(this.contents, FileObservation, uri);
      return file ? this.take(file.look()) : nodeFileSystem.readBytes(uri);
    },
    readDirectory: (uri) => {
      const folder = this.observe(this.listings, FolderObservation, uri);
      return folder ? this.take(folder.look()) : nodeFileSystem.readDirectory(uri);
    },
    kind: (uri) => {
      const entry = this.observe(this.kinds, KindObservation, uri);
      return entry ? this.take(entry.look()) : nodeFileSystem.kind(uri);
    },
  };

  private readonly contents = new Map<string, FileObservation>();
  private readonly listings = new Map<string, FolderObservation>();
  private readonly kinds = new Map<string, KindObservation>();
  /** The few files and folders that compiles rest on, apart from the many that searches passed over. */
  private readonly inUse = new Rota();
  private readonly searched = new Rota();
  /** Noticed in the midst of a computation, which must not see the workspace change under it. */
  private unreported: DiskChange[] = [];
  private lastRequest = performance.now();
  private lastLook = 0;
  private timer: NodeJS.Timeout | undefined;
  private isDisposed = false;

  markInUse(uri: string): void {
    for (const observation of this.observationsOf(uri))
      if (this.searched.members.delete(observation)) this.inUse.members.add(observation);
  }

  lookAt(uris: readonly string[]): void {
    const places = new Set(uris.flatMap((uri) => [uri, parentUri(uri) ?? uri]));
    const changes = [...places].flatMap((uri) => this.observationsOf(uri)).flatMap((each) => each.check());
    if (changes.length > 0) this.onChanges(changes);
  }

  catchUp(): void {
    const wasIdle = this.isIdle;
    this.lastRequest = performance.now();
    if (wasIdle) this.scheduleTurn();
    if (this.lastRequest - this.lastLook < FRESH_MILLISECONDS) return;
    this.lastLook = this.lastRequest;
    this.report(this.inUse.checkSlice());
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
  }

  private get isIdle(): boolean {
    return performance.now() - this.lastRequest > IDLE_AFTER_MILLISECONDS;
  }

  private observationsOf(uri: string): Observation[] {
    return [this.contents, this.listings, this.kinds].flatMap((known) => known.get(uri) ?? []);
  }

  /** Undefined for our own library and for a document that is not on disk. */
  private observe<Kind extends Observation>(
    known: Map<string, Kind>,
    kind: new (uri: string, path: string) => Kind,
    uri: string,
  ): Kind | undefined {
    if (known.has(uri)) return known.get(uri);
    const path = isLibraryUri(uri) ? undefined : diskPath(uri);
    if (path === undefined) return undefined;
    const observation = new kind(uri, path);
    known.set(uri, observation);
    this.searched.members.add(observation);
    if (!this.timer) this.scheduleTurn();
    return observation;
  }

  private take<Value>({ value, changes }: Look<Value>): Value {
    if (changes.length > 0) this.unreported = this.unreported.concat(changes);
    return value;
  }

  private report(found: DiskChange[]): void {
    const changes = this.unreported.splice(0).concat(found);
    if (changes.length === 0 || this.isDisposed || !this.onChanges(changes)) return;
    // A change that the editor did not report is often the first of many, as in a checkout.
    this.inUse.hurry();
    this.searched.hurry();
    this.scheduleTurn();
  }

  private scheduleTurn(): void {
    clearTimeout(this.timer);
    if (this.isDisposed) return;
    const { afterChange, active, idle } = PAUSE_MILLISECONDS;
    const pause = this.inUse.isHurried || this.searched.isHurried ? afterChange : this.isIdle ? idle : active;
    this.timer = setTimeout(() => {
      const found = this.inUse.checkSlice().concat(this.searched.checkSlice());
      this.scheduleTurn();
      this.report(found);
    }, pause).unref();
  }
}
