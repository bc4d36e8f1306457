import { existsSync, type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { diskPath, fileUri } from './file-system';
import { parentUri } from '../text/uri';
import type { Watcher } from '../workspace/platform';
import { isLibraryUri, isUnder } from '../workspace/uri';
import type { DiskChange } from '../workspace/workspace';

const MAX_WATCHED_FOLDERS = 256;
const BATCH_MILLISECONDS = 50;

/** Watches what the client does not: the folder of a lone file, an include folder, or all of them for a plain editor. */
export class DiskWatcher implements Watcher {
  covered: readonly string[] = [];
  onChanges: (changes: DiskChange[]) => void = () => undefined;

  private readonly watchers = new LRUCache<string, FSWatcher>({
    max: MAX_WATCHED_FOLDERS,
    dispose: (watcher) => watcher.close(),
  });
  private pending: DiskChange[] = [];

  watchFolderOf(uri: string): void {
    const folder = isLibraryUri(uri) ? undefined : parentUri(uri);
    if (folder === undefined || this.watchers.get(folder) || this.covered.some((each) => isUnder(uri, each)))
      return;
    const path = diskPath(folder);
    if (path === undefined) return;
    try {
      const watcher = watch(
        path,
        { persistent: false },
        (event, name) => name && this.note(join(path, name), event),
      );
      this.watchers.set(
        folder,
        watcher.on('error', () => this.watchers.delete(folder)),
      );
    } catch {
      // The folder is gone, or the system has no watches left. Its files are then read again only when reopened.
    }
  }

  dispose(): void {
    this.watchers.clear();
  }

  private note(path: string, event: 'rename' | 'change'): void {
    const kind = !existsSync(path) ? 'deleted' : event === 'rename' ? 'created' : 'changed';
    if (this.pending.push({ uri: fileUri(path), kind }) > 1) return;
    setTimeout(() => this.onChanges(this.pending.splice(0)), BATCH_MILLISECONDS).unref();
  }
}
