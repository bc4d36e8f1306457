import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { thirdPartyNotices } from './notices.mjs';
import { root, SetupError } from './run.mjs';

export const NODE = { platform: 'node', format: 'cjs', target: 'node20', mainFields: ['module', 'main'] };

const BUNDLES = {
  extension: { ...NODE, entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] },
  cli: {
    ...NODE,
    entryPoints: { sconce: 'server/src/cli/main.ts', cli: 'server/src/cli/launch.ts' },
    external: ['webgpu'],
    // Its ES module needs `import.meta.url`, which a CommonJS bundle lacks.
    alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
  },
  'gpu-process': {
    ...NODE,
    entryPoints: { 'gpu-process': 'client/gpu-process/main.ts' },
    external: ['webgpu'],
  },
  webview: {
    platform: 'browser',
    format: 'iife',
    target: 'chrome120',
    entryPoints: { webview: 'client/webview/main.tsx' },
    // The glTF library imports these only when its Node reader is used.
    external: ['node:fs', 'node:path'],
    loader: { '.ttf': 'file' },
    assetNames: '[name]',
  },
};

/** Readers never see half a file, so a build may run beside tests or another build. */
function writeAtomically(file, contents, mode = 0o644) {
  mkdirSync(path.dirname(file), { recursive: true });
  const temporary = `${file}.${process.pid}.tmp`;
  writeFileSync(temporary, contents, { mode });
  renameSync(temporary, file);
}

/** Returns the files that went into the bundle, relative to the root. */
async function buildBundle(name, { minify }) {
  const esbuild = await import('esbuild');
  const { outputFiles, metafile } = await esbuild.build({
    ...BUNDLES[name],
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    write: false,
    metafile: true,
    sourcemap: !minify,
    // Names are kept, so that a logged stack trace can be read.
    minifyWhitespace: minify,
    minifySyntax: minify,
    logLevel: 'warning',
  });
  for (const { path: file, contents, text } of outputFiles) {
    if (path.basename(file) !== 'cli.js') writeAtomically(file, contents);
    else writeAtomically(file, text.startsWith('#!') ? text : `#!/usr/bin/env node\n${text}`, 0o755);
  }
  return Object.keys(metafile.inputs);
}

function copyParserRuntime() {
  const runtime = 'web-tree-sitter.wasm';
  const contents = readFileSync(path.join(root, 'node_modules/web-tree-sitter', runtime));
  writeAtomically(path.join(root, 'dist', runtime), contents);
}

export async function build({ names = Object.keys(BUNDLES), minify = false } = {}) {
  const unknown = names.find((name) => !Object.hasOwn(BUNDLES, name));
  if (unknown)
    throw new SetupError(`"${unknown}" is no bundle. There are ${Object.keys(BUNDLES).join(', ')}.`);

  copyParserRuntime();
  const results = await Promise.allSettled(names.map((name) => buildBundle(name, { minify })));
  // esbuild has printed its own errors; any other is shown here.
  const failures = results.flatMap(({ reason }, index) =>
    reason ? [`Could not build ${names[index]}${reason.errors ? '.' : `: ${reason.message}`}`] : [],
  );
  if (failures.length > 0) throw new SetupError(failures.join('\n'));

  if (names.length < Object.keys(BUNDLES).length) return;
  const notices = thirdPartyNotices(results.flatMap(({ value }) => value));
  writeAtomically(path.join(root, 'dist/THIRD-PARTY-NOTICES.txt'), notices);
}
