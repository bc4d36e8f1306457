// Usage: npm test [-- unit|lsp|gpu|e2e|fxc ...] [mocha options]
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ensureBrowser, findSoftwareDriver } from './setup/browser.mjs';
import { build } from './setup/bundle.mjs';
import { ensureCodeServer } from './setup/code-server.mjs';
import { hostTarget } from './setup/dawn.mjs';
import { ensureDependencies } from './setup/dependencies.mjs';
import { main, root, run, SetupError } from './setup/run.mjs';
import { packageExtension, UNIVERSAL } from './setup/vsix.mjs';

/** These need Wine and naga, and run only when they are named. */
const SUITES_ON_REQUEST = ['fxc'];

/** Every folder of `test/` that holds tests, so that a new one cannot be missed. The slowest runs last. */
function allSuites() {
  const folders = readdirSync(path.join(root, 'test'), { recursive: true })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => file.split(path.sep)[0]);
  const rank = (suite) => ({ unit: 0, gpu: 2, e2e: 3 })[suite] ?? 1;
  return [...new Set(folders)].sort((a, b) => rank(a) - rank(b));
}

function parseArguments(args) {
  const firstOption = args.findIndex((word) => word.startsWith('-'));
  const named = firstOption < 0 ? args : args.slice(0, firstOption);
  const known = allSuites();
  const unknown = named.find((suite) => !known.includes(suite));
  if (unknown) throw new SetupError(`"${unknown}" is no test suite. There are ${known.join(', ')}.`);
  const usual = known.filter((suite) => !SUITES_ON_REQUEST.includes(suite));
  return { suites: named.length > 0 ? named : usual, mochaOptions: args.slice(named.length) };
}

async function prepare(suites) {
  ensureDependencies();
  if (suites.includes('gpu') || suites.includes('e2e')) {
    const driver = findSoftwareDriver(ensureBrowser());
    if (driver) process.env.VK_ICD_FILENAMES ??= driver;
  }
  if (suites.includes('e2e')) {
    ensureCodeServer();
    await packageExtension([UNIVERSAL, hostTarget].filter(Boolean));
  } else if (suites.some((suite) => suite !== 'unit')) {
    await build();
  }
}

await main(async () => {
  const { suites, mochaOptions } = parseArguments(process.argv.slice(2));
  await prepare(suites);

  const mocha = path.join(root, 'node_modules/mocha/bin/mocha.js');
  const failures = [];
  for (const suite of suites) {
    try {
      run(process.execPath, [mocha, `test/${suite}/**/*.test.ts`, ...mochaOptions]);
    } catch (error) {
      failures.push(error.message);
    }
  }
  if (failures.length > 0) throw new SetupError(failures.join('\n'));
});
