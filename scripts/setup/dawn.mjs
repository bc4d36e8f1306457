// Puts Dawn's binary from the `webgpu` package into a platform package.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findOnPath, root, run, SetupError } from './run.mjs';

/** For each vsce target, its folder in the `webgpu` package and, for Linux, its GNU triplet. */
const BUILDS = {
  'linux-x64': { folder: 'linux-x64', triplet: 'x86_64-linux-gnu' },
  'linux-arm64': { folder: 'linux-arm64', triplet: 'aarch64-linux-gnu' },
  'win32-x64': { folder: 'win32-x64' },
  'win32-arm64': { folder: 'win32-arm64' },
  'darwin-x64': { folder: 'darwin-universal' },
  'darwin-arm64': { folder: 'darwin-universal' },
};

export const TARGETS = Object.keys(BUILDS);
export const hostTarget = TARGETS.find((target) => target === `${process.platform}-${process.arch}`);

/** Of one length, so that renaming moves nothing in the binary. renderer/node/copy-mapped.c says why. */
const REFUSED_IMPORT = 'napi_create_external_arraybuffer\0';
const COPYING_IMPORT = 'copy_create_external_arraybuffer\0';

function renameImport(file) {
  const binary = readFileSync(file);
  if (!binary.includes(REFUSED_IMPORT)) {
    throw new SetupError('Dawn no longer makes external ArrayBuffers. Remove renderer/node/copy-mapped.c.');
  }
  for (let at; (at = binary.indexOf(REFUSED_IMPORT)) >= 0;) binary.write(COPYING_IMPORT, at);
  writeFileSync(file, binary);
}

function findCompiler(target) {
  const { triplet } = BUILDS[target];
  const compiler = findOnPath(`${triplet}-gcc`) ?? (target === hostTarget && findOnPath('cc'));
  if (compiler) return compiler;
  const debianName = target === hostTarget ? 'gcc' : `gcc-${triplet.replace('_', '-')}`;
  throw new SetupError(
    `The ${target} package needs a C compiler for it (on Debian: sudo apt-get install ${debianName}).`,
  );
}

/** Fills `folder` with what renderer/node/dawn.ts loads. */
export function stageDawn(target, folder) {
  const source = path.join(root, 'node_modules/webgpu');
  if (!existsSync(source)) throw new SetupError('A platform package needs "npm install --include=optional".');
  cpSync(path.join(source, 'dist', BUILDS[target].folder), folder, { recursive: true });
  cpSync(path.join(source, 'LICENSE.md'), path.join(folder, 'LICENSE.md'));
  if (!BUILDS[target].triplet) return;
  renameImport(path.join(folder, 'dawn.node'));
  const output = ['-o', path.join(folder, 'copy-mapped.node')];
  const flags = ['-shared', '-fPIC', '-nostdlib', '-fno-stack-protector', '-O2', '-s', '-Wall'];
  run(findCompiler(target), [...flags, ...output, 'renderer/node/copy-mapped.c']);
}
