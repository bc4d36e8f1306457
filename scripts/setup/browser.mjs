import { realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { findOnPath, isFile, SetupError } from './run.mjs';
import { requireSystemPackages } from './system-packages.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const ADVICE = 'The tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.';

function usualLocations() {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windows = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((base) =>
      ['Google/Chrome', 'Chromium'].map((name) => path.join(base, name, 'Application/chrome.exe')),
    );
  const mac = ['/Applications', path.join(homedir(), 'Applications')].flatMap((base) =>
    ['Google Chrome', 'Chromium'].map((name) => path.join(base, `${name}.app/Contents/MacOS`, name)),
  );
  return [...windows, ...mac];
}

function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !isFile(chosen)) throw new SetupError(`CHROME_PATH names ${chosen}, which is not a file.`);
  return chosen || (COMMANDS.map(findOnPath).find(Boolean) ?? usualLocations().find(isFile));
}

export function ensureBrowser() {
  if (!findBrowser()) requireSystemPackages(['chromium', 'libvulkan1'], ADVICE);
  const browser = findBrowser();
  if (!browser) throw new SetupError(ADVICE);
  return browser;
}

/** The SwiftShader driver that comes with the browser, which gives Dawn an adapter on a Linux without a GPU. */
export function findSoftwareDriver(browser) {
  if (process.platform !== 'linux') return undefined;
  return [path.dirname(realpathSync(browser)), '/usr/lib/chromium', '/usr/lib/chromium-browser']
    .map((folder) => path.join(folder, 'vk_swiftshader_icd.json'))
    .find(isFile);
}
