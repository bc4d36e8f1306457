import type { UnityEditors } from '../shader/engine';
import type { DiskChange } from './interests';
import type { Scheduler } from './scheduler';

/** Reports changes to the files and folders that the workspace has read, whether or not the client sees them. */
export interface Watcher {
  /** Returns whether to look out for more. The save of an open document, or a change that is of no interest, is no reason to. */
  onChanges: (changes: DiskChange[]) => boolean;
  /** Reports at once what has changed at these URIs. */
  lookAt(uris: readonly string[]): void;
  /** Call before work for the user: takes a short look at what is in use, and keeps the watcher alert. */
  catchUp(): void;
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
  findUnityEditors(): UnityEditors;
}
