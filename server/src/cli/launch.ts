/**
 * Starts the bundle beside it. The language server starts on every opening of a project, so V8's compiled code
 * for it is kept beside the bundle, where that can be written. Node 20 has no such cache of its own.
 */
import { readFileSync, statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { writeWholeFile } from '../node/write-whole-file';

const BUNDLE = join(__dirname, 'sconce.js');
const CACHE = join(__dirname, 'sconce.cache');
/** By then the first document has been checked, so the code for that is in the cache too. */
const WARM_MILLISECONDS = 1500;
/** By default the heap grows to four times its live size between collections, which typing fills with garbage. */
const COLLECT_SOONER = '--heap-growing-percent=60';

const load = createRequire(BUNDLE);

function readCache(stamp: Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(CACHE);
    return bytes.subarray(0, stamp.length).equals(stamp) ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(bytes: Buffer): void {
  try {
    writeWholeFile(CACHE, bytes);
  } catch {
    // A read-only installation only starts more slowly.
  }
}

function runCached(): void {
  // V8 itself compares only the length of the source.
  const stamp = Buffer.from(`${statSync(BUNDLE).ctimeMs} ${process.versions.v8}\n`);
  const cachedData = readCache(stamp);
  const script = new Script(Module.wrap(readFileSync(BUNDLE, 'utf8')), { filename: BUNDLE, cachedData });
  setTimeout(() => {
    if (!cachedData || script.cachedDataRejected)
      writeCache(Buffer.concat([stamp, script.createCachedData()]));
    // Not earlier, since cached code is refused under other flags.
    setFlagsFromString(COLLECT_SOONER);
  }, WARM_MILLISECONDS).unref();
  const run = script.runInThisContext() as (...moduleScope: unknown[]) => void;
  run({}, load, { exports: {} }, BUNDLE, __dirname);
}

if (process.argv[2] === 'lsp') runCached();
else load(BUNDLE);
