import { fileNameOf, foldPath, parentUri } from '../text/uri';
import { hasEnding } from './uri';

export interface DiskChange {
  readonly uri: string;
  readonly kind: 'created' | 'changed' | 'deleted';
  /** Undefined where that is not known. */
  readonly isFolder?: boolean;
}

/** Editors, builds and s&box's compiler write these all the time. */
const BYPRODUCT_ENDINGS = ['.tmp', '.swp', '.swx', '~', '.log', '.dll', '.pdb', '.csproj', '.sln', '_c'];

/**
 * What has ever been asked of each folder, which tells whether an entry that comes or goes can change an answer.
 * Most cannot: the search for a project's root lists every folder above a file, the home folder too.
 */
export class Interests {
  private readonly names = new Set<string>();
  private readonly endings = new Set<string>();
  private readonly filteredByEnding = new Set<string>();
  private readonly descendedFrom = new Set<string>();
  private readonly listedWhole = new Set<string>();

  addName(folder: string, name: string): void {
    this.names.add(`${folder}\n${foldPath(name)}`);
  }

  addEndings(folder: string, endings: readonly string[]): void {
    this.filteredByEnding.add(folder);
    for (const ending of endings) this.endings.add(ending);
  }

  addSubfolders(folder: string): void {
    this.descendedFrom.add(folder);
  }

  addEverything(folder: string): void {
    this.listedWhole.add(folder);
  }

  hasName(uri: string): boolean {
    return this.names.has(`${parentUri(uri)}\n${foldPath(fileNameOf(uri))}`);
  }

  cover({ uri, kind, isFolder }: DiskChange): boolean {
    const folder = parentUri(uri);
    if (kind === 'changed' || folder === undefined || this.hasName(uri)) return true;
    if (this.listedWhole.has(folder) && (isFolder || !hasEnding(uri, BYPRODUCT_ENDINGS))) return true;
    if (isFolder) return this.descendedFrom.has(folder);
    return this.filteredByEnding.has(folder) && hasEnding(uri, [...this.endings]);
  }
}
