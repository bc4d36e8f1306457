import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder, root, run, SetupError } from '../setup/run.mjs';
import { requireTools } from '../setup/system-packages.mjs';
import { ensureWine, windowsPath } from './wine.mjs';

const C_COMPILER = 'x86_64-w64-mingw32-gcc';
const SOURCE = path.join(root, 'scripts/windows/fxc-driver.c');
const LIBRARY = path.join(root, 'node_modules/webgpu/dist/win32-x64/d3dcompiler_47.dll');

/** Builds the driver if need be, and returns the arguments and environment with which `wine` starts it. */
export function ensureFxcDriver() {
  if (!existsSync(LIBRARY)) throw new SetupError('FXC comes with the optional package webgpu. Run: npm ci');
  const env = ensureWine();
  const hash = createHash('sha256').update(readFileSync(SOURCE)).update(readFileSync(LIBRARY)).digest('hex');
  const folder = cacheFolder(`fxc-${hash.slice(0, 12)}`);
  const driver = path.join(folder, 'fxc-driver.exe');
  // Under its own name, Wine would load its imitation of the library instead.
  const library = path.join(folder, 'microsoft-fxc.dll');
  if (!existsSync(driver)) {
    requireTools('The FXC driver', { [C_COMPILER]: 'gcc-mingw-w64-x86-64-win32' });
    mkdirSync(folder, { recursive: true });
    copyFileSync(LIBRARY, library);
    const unfinished = path.join(folder, `${process.pid}.exe`);
    run(C_COMPILER, ['-O1', '-Wall', SOURCE, '-o', unfinished]);
    renameSync(unfinished, driver);
  }
  return { args: [driver, windowsPath(library)], env };
}
