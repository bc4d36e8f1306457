import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder, run } from '../setup/run.mjs';
import { requireTools } from '../setup/system-packages.mjs';

/** The environment in which `wine` runs a Windows 10 of our own, which is set up on first use. */
export function ensureWine() {
  requireTools('Running Windows programs', { wine: ['wine', 'wine64'] });
  const prefix = cacheFolder('wine');
  const env = {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Wine would offer to download .NET and a browser, and add entries to the desktop's menu.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    // Wine reads file names in the locale's encoding.
    LC_ALL: 'C.UTF-8',
  };
  const readyMark = path.join(prefix, 'ready');
  if (!existsSync(readyMark)) {
    console.error(`Setting up Wine in ${prefix}; this happens once…`);
    mkdirSync(prefix, { recursive: true });
    run('wine', ['wineboot', '--init'], { env, stdio: 'ignore' });
    // Node refuses to start on the default, Windows 7.
    run('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
    writeFileSync(readyMark, '');
  }
  return env;
}

/** Wine shows the whole Unix file system as drive Z. */
export function windowsPath(file) {
  return `Z:${path.resolve(file).replaceAll('/', '\\')}`;
}
