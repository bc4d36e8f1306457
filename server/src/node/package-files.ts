import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The same code runs from `dist/` and, in tests, from its place in the source tree. */
function findPackageRoot(): string {
  for (let folder = __dirname; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return folder;
  }
  throw new Error(`Sconce's own files were not found above ${__dirname}. Reinstall it.`);
}

export const PACKAGE_ROOT = findPackageRoot();
export const LIBRARY_ROOT = join(PACKAGE_ROOT, 'server', 'library');

export function readAsset(path: string): Uint8Array {
  return readFileSync(join(PACKAGE_ROOT, path));
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string })
    .version;
}
