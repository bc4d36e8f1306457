// Opens a copy of the torchlight sample in an editor with a profile of its own, leaving the user's alone.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  ensureCodeServer,
  installExtension,
  startCodeServer,
  workspaceAddress,
} from './setup/code-server.mjs';
import { hostTarget } from './setup/dawn.mjs';
import { ensureDependencies } from './setup/dependencies.mjs';
import { cacheFolder, findOnPath, isFile, main, root, run } from './setup/run.mjs';
import { packageExtension, UNIVERSAL, vsixPath } from './setup/vsix.mjs';

const FIRST_SETTINGS = {
  'sconce.preview.openAutomatically': true,
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'editor.minimap.enabled': false,
  'files.exclude': { '**/*.meta': true },
};

const target = hostTarget ?? UNIVERSAL;
const workspace = cacheFolder('torchlight');
const shader = path.join(workspace, 'Assets/Torchlight/Torchlight.shader');

function createProfile(name) {
  const profile = cacheFolder(name);
  const settings = path.join(profile, 'data/User/settings.json');
  if (!isFile(settings)) {
    mkdirSync(path.dirname(settings), { recursive: true });
    writeFileSync(settings, JSON.stringify(FIRST_SETTINGS, null, 2));
  }
  return profile;
}

function startDesktop(code) {
  const profile = createProfile('desktop');
  const folders = [
    '--user-data-dir',
    path.join(profile, 'data'),
    '--extensions-dir',
    path.join(profile, 'extensions'),
  ];
  run(code, [...folders, '--force', '--install-extension', vsixPath(target)]);
  run(code, [...folders, '--disable-workspace-trust', '--new-window', workspace, shader]);
}

async function startInBrowser() {
  ensureCodeServer();
  const profile = createProfile('browser');
  installExtension(profile, vsixPath(target));
  const { url, stop, exited } = await startCodeServer(profile, [
    '--auth',
    'password',
    '--disable-workspace-trust',
  ]);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());

  const config = readFileSync(path.join(profile, 'config.yaml'), 'utf8');
  const password = process.env.PASSWORD ? 'as in $PASSWORD' : /^password: *(.*)$/m.exec(config)?.[1];
  console.log(`\nOpen this in a browser:\n\n  ${workspaceAddress(url, workspace, shader)}\n`);
  console.log(`Password: ${password}\nCtrl+C stops the server.`);
  await exited;
}

await main(async () => {
  ensureDependencies();
  await packageExtension([target]);
  // Files that exist are kept: they may hold the user's edits.
  cpSync(path.join(root, 'samples/unity'), workspace, { recursive: true, force: false });
  const code = findOnPath('code');
  if (code) startDesktop(code);
  else await startInBrowser();
});
