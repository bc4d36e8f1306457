/** The one way in which Sconce writes a file. The extension host uses it too, so it imports only from Node. */
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** Where these stop a file from being replaced by another, it may still be written in place. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EBUSY', 'EINVAL', 'ENOTSUP', 'EROFS'];

/**
 * Writes all of the bytes or changes nothing. The file keeps its mode, its owner, and the symbolic and hard links
 * to it. The message of an error gives the cause and the state of the file, and leaves its name to the caller.
 */
export function writeWholeFile(path: string, bytes: Uint8Array): void {
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A pipe or a device has no content to lose, and must not be replaced.
    if (old && !old.isFile()) return fs.writeFileSync(path, bytes);
    if (!old) return replace(endOfLinks(path), bytes);
    const target = fs.realpathSync.native(path);
    // A rename would get round a file that is read-only, as Perforce makes those that are not checked out.
    fs.closeSync(fs.openSync(target, 'r+'));
    if (old.nlink > 1 || !tryToReplace(target, bytes, old)) overwrite(target, bytes);
  } catch (error) {
    if (error instanceof PartlyWritten) throw error;
    throw new Error(`${causeOf(error)} Nothing was changed.`, { cause: error });
  }
}

class PartlyWritten extends Error {}

function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const [code, description] = getSystemErrorMap().get(errno) ?? [];
  return description ? `Writing failed: ${description} (${code}).` : `Writing failed: ${message}.`;
}

/** Where a link to a file that does not exist yet leads. */
function endOfLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return endOfLinks(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

/** Makes a new file that Unity does not import, and removes it again if that fails half way. */
function writeTemporary(
  folder: string,
  label: string,
  bytes: Uint8Array,
  prepare?: (file: number) => void,
): string {
  const path = join(folder, `.${label.slice(0, 40)}.${randomBytes(4).toString('hex')}.tmp`);
  const file = fs.openSync(path, 'wx');
  try {
    try {
      prepare?.(file);
      fs.writeFileSync(file, bytes);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    return path;
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  }
}

function replace(target: string, bytes: Uint8Array, prepare?: (file: number) => void): void {
  const temporary = writeTemporary(dirname(target), basename(target), bytes, prepare);
  try {
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function tryToReplace(target: string, bytes: Uint8Array, { uid, gid, mode }: fs.Stats): boolean {
  try {
    replace(target, bytes, (file) => {
      const made = fs.fstatSync(file);
      if (made.uid !== uid || made.gid !== gid) fs.fchownSync(file, uid, gid);
      if (made.mode !== mode) fs.fchmodSync(file, mode);
    });
    return true;
  } catch (error) {
    if (CANNOT_REPLACE.includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

/** Writes in place. Until that is done, a copy of the old bytes is on disk, in case the process is killed. */
function overwrite(target: string, bytes: Uint8Array): void {
  const old = fs.readFileSync(target);
  const copy = keepCopy(target, old);
  try {
    writeInPlace(target, bytes);
  } catch (error) {
    try {
      writeInPlace(target, old);
    } catch {
      throw new PartlyWritten(`${causeOf(error)} The file may be damaged. What it held is in ${copy}.`);
    }
    fs.rmSync(copy, { force: true });
    throw error;
  }
  fs.rmSync(copy, { force: true });
}

function keepCopy(target: string, bytes: Uint8Array): string {
  const makePrivate = (file: number) => process.platform !== 'win32' && fs.fchmodSync(file, 0o600);
  try {
    return writeTemporary(dirname(target), basename(target), bytes, makePrivate);
  } catch {
    return writeTemporary(tmpdir(), basename(target), bytes, makePrivate);
  }
}

/** The file is cut last, so that the old bytes always have room to be put back. */
function writeInPlace(target: string, bytes: Uint8Array): void {
  const file = fs.openSync(target, 'r+');
  try {
    fs.writeFileSync(file, bytes);
    fs.ftruncateSync(file, bytes.length);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}
