import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from './bundle.mjs';
import { stageDawn, TARGETS } from './dawn.mjs';
import { root, run, SetupError } from './run.mjs';

export const UNIVERSAL = 'universal';
const MAX_UNIVERSAL_BYTES = 4_000_000;

const { name, version, repository } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

export function vsixPath(target = UNIVERSAL) {
  return path.join(root, `${name}-${target === UNIVERSAL ? '' : `${target}-`}${version}.vsix`);
}

function writeVsix(target, folder) {
  const temporary = `${vsixPath(target)}.${process.pid}.tmp`;
  try {
    const vsce = path.join(root, 'node_modules/@vscode/vsce/vsce');
    // With a `repository` in the manifest, vsce points the README's pictures and links there.
    const links = repository ? [] : ['--allow-missing-repository', '--no-rewrite-relative-links'];
    const platform = target === UNIVERSAL ? [] : ['--target', target];
    const options = ['--no-dependencies', ...links, ...platform, '--out', temporary];
    run(process.execPath, [vsce, 'package', ...options], { cwd: folder });
    const { size } = statSync(temporary);
    if (target === UNIVERSAL && size >= MAX_UNIVERSAL_BYTES) {
      throw new SetupError(`The universal package has ${size} bytes; the limit is ${MAX_UNIVERSAL_BYTES}.`);
    }
    renameSync(temporary, vsixPath(target));
  } finally {
    rmSync(temporary, { force: true });
  }
  console.error(`Wrote ${path.basename(vsixPath(target))}`);
}

/** Packs a copy of the universal package's files, so that `dist` never holds another platform's Dawn. */
async function writePlatformVsix(target) {
  const { listFiles, PackageManager } = await import('@vscode/vsce');
  const folder = mkdtempSync(path.join(tmpdir(), 'sconce-package-'));
  try {
    for (const file of await listFiles({ cwd: root, packageManager: PackageManager.None })) {
      cpSync(path.join(root, file), path.join(folder, file));
    }
    writeFileSync(path.join(folder, '.vscodeignore'), '');
    stageDawn(target, path.join(folder, 'dist/dawn'));
    writeVsix(target, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function packageExtension(targets = [UNIVERSAL]) {
  const known = [UNIVERSAL, ...TARGETS];
  const unknown = targets.find((target) => !known.includes(target));
  if (unknown) throw new SetupError(`"${unknown}" is no target. There are ${known.join(', ')}.`);
  await build({ minify: true });
  for (const target of targets) {
    if (target === UNIVERSAL) writeVsix(target, root);
    else await writePlatformVsix(target);
  }
}
