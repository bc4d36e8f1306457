import type { Scheduler } from './task';
import type { DiskChange } from './workspace';

/** Reports the changes on disk that the client does not. */
export interface Watcher {
  /** The folders that the client reports changes in. */
  covered: readonly string[];
  onChanges: (changes: DiskChange[]) => void;
  watchFolderOf(uri: string): void;
  dispose(): void;
}

/** What the language server needs of the machine, beside the workspace's files. `node/` supplies it. */
export interface Platform {
  readonly watcher: Watcher;
  readonly scheduler: Scheduler;
  /** The `file:` URI of the engine library, for clients that cannot open our own scheme. */
  readonly libraryFolder: string;
  /** The URI of a path as a user writes it. A relative one needs the folder `base`, a URI. */
  uriOfPath(path: string, base?: string): string | undefined;
  unityEditorFolders(): string[];
}
