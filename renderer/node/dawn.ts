/** Loads Dawn, Chromium's WebGPU, into Node: from the platform package, or else from the `webgpu` package. */
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../src/report';

export interface Dawn {
  create(options: string[]): GPU;
  globals: object;
}

/** Why there is no device. `runtime` means that Dawn is there, and does not load on this system. */
export class NoDeviceError extends Error {
  constructor(
    readonly kind: 'not-installed' | 'needs-node' | 'runtime' | 'no-adapter',
    message: string,
  ) {
    super(message);
  }
}

/** Where a platform package has Dawn, beside the bundle. */
const SHIPPED_FOLDER = join(__dirname, 'dawn');
const COPY_MAPPED = join(SHIPPED_FOLDER, 'copy-mapped.node');

let loading: Promise<Dawn> | undefined;

function loadAddon(file: string, flags?: number): unknown {
  const addon = { exports: {} };
  if (flags === undefined) process.dlopen(addon, file);
  else process.dlopen(addon, file, flags);
  return addon.exports;
}

/** Only the shipped Linux build reads pictures back in Electron. The Windows one links to `node.exe` by name. */
function refuseElectron(): void {
  if (process.versions.electron)
    throw new NoDeviceError('needs-node', 'This Dawn does not work in Electron.');
}

function loadShipped(): Dawn {
  // Dawn takes a function from this addon, so its symbols must be global. See copy-mapped.c.
  if (existsSync(COPY_MAPPED))
    loadAddon(COPY_MAPPED, constants.dlopen.RTLD_NOW | constants.dlopen.RTLD_GLOBAL);
  else refuseElectron();
  return loadAddon(join(SHIPPED_FOLDER, 'dawn.node')) as Dawn;
}

async function loadInstalled(): Promise<Dawn> {
  const dawn = await import('webgpu');
  refuseElectron();
  return dawn;
}

async function load(): Promise<Dawn> {
  try {
    const dawn = existsSync(SHIPPED_FOLDER) ? loadShipped() : await loadInstalled();
    Object.assign(globalThis, dawn.globals);
    return dawn;
  } catch (error) {
    if (error instanceof NoDeviceError) throw error;
    const isMissing = (error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND');
    throw new NoDeviceError(isMissing ? 'not-installed' : 'runtime', messageOf(error));
  }
}

/** Also defines WebGPU's globals, such as `GPUBufferUsage`. */
export function loadDawn(): Promise<Dawn> {
  return (loading ??= load());
}
