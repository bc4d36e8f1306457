/** Loads Dawn, Chromium's WebGPU, into Node: from the platform package, or else from the `webgpu` package. */
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../src/report';

export interface Dawn {
  create(options: string[]): GPU;
  globals: object;
}

/** Why there is no device. `runtime` means that Dawn is there, and cannot work in this program. */
export class NoDeviceError extends Error {
  constructor(
    readonly kind: 'not-installed' | 'runtime' | 'no-adapter',
    message: string,
  ) {
    super(message);
  }
}

/** Where a platform package has Dawn, beside the bundle. The folder has the name of the vsce target. */
const SHIPPED_FOLDER = join(__dirname, 'dawn', `${process.platform}-${process.arch}`);

let loading: Promise<Dawn> | undefined;

function loadAddon(file: string, flags?: number): unknown {
  const addon = { exports: {} };
  if (flags === undefined) process.dlopen(addon, file);
  else process.dlopen(addon, file, flags);
  return addon.exports;
}

function loadShipped(): Dawn {
  // On Linux the shipped Dawn takes a function from this addon, so its symbols must be global. See its source.
  const copyMapped = join(SHIPPED_FOLDER, 'copy-mapped.node');
  if (existsSync(copyMapped)) loadAddon(copyMapped, constants.dlopen.RTLD_NOW | constants.dlopen.RTLD_GLOBAL);
  return loadAddon(join(SHIPPED_FOLDER, 'dawn.node')) as Dawn;
}

async function load(): Promise<Dawn> {
  try {
    const dawn = existsSync(SHIPPED_FOLDER) ? loadShipped() : await import('webgpu');
    Object.assign(globalThis, dawn.globals);
    return dawn;
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND');
    throw new NoDeviceError(isMissing ? 'not-installed' : 'runtime', messageOf(error));
  }
}

/** Also defines WebGPU's globals, such as `GPUBufferUsage`. */
export function loadDawn(): Promise<Dawn> {
  return (loading ??= load());
}
