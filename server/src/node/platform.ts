import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Platform } from '../workspace/platform';
import { DiskWatcher } from './disk-watcher';
import { diskPath, fileUri } from './file-system';
import { LIBRARY_ROOT } from './package-files';
import { findUnityEditors } from './unity-hub';

/** A message is read, decoded and dispatched in separate turns of the event loop. */
const TURNS_FOR_A_MESSAGE = 6;

export const createNodePlatform = (watcher = new DiskWatcher()): Platform => ({
  watcher,
  async scheduler() {
    for (let turn = 0; turn < TURNS_FOR_A_MESSAGE; turn++) await setImmediate();
  },
  libraryFolder: fileUri(LIBRARY_ROOT),
  uriOfPath(path, base) {
    const expanded = path.replace(/^~(?=$|[\\/])/, homedir());
    if (isAbsolute(expanded)) return fileUri(expanded);
    const folder = base && diskPath(base);
    return folder && fileUri(join(folder, expanded));
  },
  findUnityEditors,
});
