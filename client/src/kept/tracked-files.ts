import type * as vscode from 'vscode';
import * as z from 'zod/mini';
import { extensionOf } from '../../../renderer/src/host';
import { isKeyWithin, keyOf, type Move, movedAddress } from '../addresses';
import type { Choices } from './choices';
import { type Candidates, candidatesOf, fateOf, fileIdentity, type FileIdentity } from './file-identity';
import { Stored } from './stored';

const identitiesByKey = z.record(z.string(), fileIdentity);
type Identities = Record<string, FileIdentity>;

/** Lists the files with the ending of `uri` that are in the workspace or beside it. */
export type FindAlike = (uri: string) => Promise<readonly string[]>;

/** Remembers which file each stored address stood for, and makes the choices follow it. */
export class TrackedFiles {
  private readonly stored: Stored<Identities>;
  private identities: Identities;
  private queue: Promise<unknown> = Promise.resolve();
  /** Counts what VS Code has reported, so that a look at the disk from before a report is not acted on. */
  private reports = 0;

  constructor(
    memento: vscode.Memento,
    private readonly choices: Choices,
    private readonly findAlike: FindAlike,
  ) {
    this.stored = new Stored(memento, 'identities', identitiesByKey);
    this.identities = this.stored.get() ?? {};
  }

  has(uri: string): boolean {
    return Object.hasOwn(this.identities, keyOf(uri));
  }

  /** Whether a change to this file or folder may be a change to a tracked file. */
  isAffectedBy(uri: string): boolean {
    const place = keyOf(uri.replace(/\.meta$/i, ''));
    return Object.keys(this.identities).some((key) => isKeyWithin(key, place));
  }

  /** Whether this new file or folder may be, or hold, one that went missing. */
  mayBringBack(uri: string): boolean {
    const ending = extensionOf(uri.replace(/\.meta$/i, ''));
    return Object.entries(this.identities).some(
      ([key, { isGone }]) => isGone && (!ending || ending === extensionOf(key)),
    );
  }

  /** For moves that VS Code reports. */
  moved(moves: readonly Move[]): void {
    const entries = Object.entries(this.identities).map(([key, identity]) => ({
      key,
      identity,
      to: movedAddress(key, moves),
    }));
    const stayed = entries.flatMap(({ key, identity, to }) => (to ? [] : [[key, identity] as const]));
    // VS Code leaves the `.meta` behind, and Unity will give the file another.
    const moved = entries.flatMap(({ identity, to }) =>
      to ? [[keyOf(to), { ...identity, guid: undefined }] as const] : [],
    );
    this.keep(Object.fromEntries(stayed));
    this.vacated(moves.map(({ to }) => to));
    this.keep({ ...this.identities, ...Object.fromEntries(moved) });
    this.choices.move(moves);
  }

  /** For files and folders that VS Code deleted or wrote over. Only the trash or Undo brings their choices back. */
  vacated(places: readonly string[]): void {
    this.doubt(places, ({ node, hash, deletedHash }) => ({ node, deletedHash: hash ?? deletedHash }));
  }

  /** For files that VS Code made: new ones, or deleted ones that Undo writes again. */
  created(places: readonly string[]): void {
    this.doubt(places, ({ node, deletedHash }) => ({ node, hash: deletedHash }));
  }

  /** Compares each address with the disk. A search for files that were already missing is slow, so it is optional. */
  check({ seeksMissing }: { seeksMissing: boolean }): Promise<void> {
    const checked = this.queue.then(() => this.checkNow(seeksMissing));
    this.queue = checked.catch(() => undefined);
    return checked;
  }

  private async checkNow(seeksMissing: boolean): Promise<void> {
    const { reports } = this;
    const searches = new Map<string, Promise<Candidates>>();
    const search = (uri: string) => {
      const folderAndEnding = uri.replace(/[^/]*$/, () => extensionOf(uri));
      const found = searches.get(folderAndEnding) ?? this.findAlike(uri).then(candidatesOf);
      searches.set(folderAndEnding, found);
      return found;
    };
    const fates = [];
    for (const uri of this.choices.addresses().filter((each) => each.startsWith('file:'))) {
      const known = this.identities[keyOf(uri)];
      const candidates = () => (known?.isGone && !seeksMissing ? candidatesOf([]) : search(uri));
      fates.push({ uri, ...(await fateOf(uri, known, candidates)) });
    }
    if (reports !== this.reports) return this.checkNow(seeksMissing);

    const moves = fates.flatMap((fate) => (fate.kind === 'moved' ? [{ ...fate, from: fate.uri }] : []));
    const stayed = fates.filter(({ kind }) => kind !== 'moved');
    this.keep(
      Object.fromEntries([
        ...stayed.map(({ uri, identity }) => [keyOf(uri), identity] as const),
        ...moves.map(({ to, identity }) => [keyOf(to), identity] as const),
      ]),
    );
    for (const { uri, kind } of fates) if (kind === 'replaced') this.choices.forget(uri);
    this.choices.move(moves);
  }

  /** Leaves the files in those places only `evidence` to prove that they are the ones that had the choices. */
  private doubt(places: readonly string[], evidence: (known: FileIdentity) => FileIdentity): void {
    this.reports++;
    const keys = places.map(keyOf);
    const entries = Object.entries(this.identities).map(([key, known]): [string, FileIdentity] => [
      key,
      keys.some((place) => isKeyWithin(key, place)) ? { ...evidence(known), isGone: true } : known,
    ]);
    this.keep(Object.fromEntries(entries));
  }

  private keep(identities: Identities): void {
    if (JSON.stringify(identities) !== JSON.stringify(this.identities)) this.stored.set(identities);
    this.identities = identities;
  }
}
