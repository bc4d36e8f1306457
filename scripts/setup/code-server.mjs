// code-server is VS Code's workbench and extension host, published on npm.
import { spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder, findOnPath, isWindows, npm, run, SetupError } from './run.mjs';
import { requireTools } from './system-packages.mjs';

const VERSION = '4.100.3';
const folder = cacheFolder(`code-server-${VERSION}-node${process.versions.modules}`);
const entry = path.join(folder, 'node_modules/code-server/out/node/entry.js');
const installedMark = path.join(folder, 'installed');

/** Commands that the install needs, each with the Debian package that has it. */
const TOOLS =
  process.platform === 'linux'
    ? { 'g++': 'g++', make: 'make', python3: 'python3', rg: 'ripgrep' }
    : { rg: 'ripgrep' };

/** Install scripts are off because some download binaries; the native modules are built from source instead. */
function install() {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  const workbench = path.join(folder, 'node_modules/code-server/lib/vscode');
  const env = { ...process.env, npm_config_build_from_source: 'true' };
  const add = (cwd, ...args) =>
    npm(['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', ...args], { cwd });

  add(folder, '--save-exact', `code-server@${VERSION}`);
  npm(['rebuild', 'argon2'], { cwd: folder, env });
  add(workbench);
  npm(['rebuild', '@vscode/spdlog', 'native-watchdog'], { cwd: workbench });
  npm(['explore', 'node-pty', '--', 'node-gyp', 'rebuild'], { cwd: workbench });
  add(path.join(workbench, 'extensions'));

  const modules = path.join(workbench, 'node_modules');
  rmSync(`${modules}.asar`, { recursive: true, force: true });
  symlinkSync(modules, `${modules}.asar`, 'junction');
  const ripgrep = path.join(modules, '@vscode/ripgrep/bin');
  mkdirSync(ripgrep, { recursive: true });
  copyFileSync(findOnPath('rg'), path.join(ripgrep, isWindows ? 'rg.exe' : 'rg'));
  writeFileSync(installedMark, '');
}

export function ensureCodeServer() {
  if (existsSync(installedMark)) return;
  requireTools('code-server', TOOLS);
  console.error(`Installing code-server ${VERSION} in ${folder}; this happens once…`);
  install();
}

/** Arguments and environment that keep everything code-server writes inside `profile`. */
function invocation(profile) {
  const temporary = path.join(profile, 'tmp');
  mkdirSync(temporary, { recursive: true });
  const env = { ...process.env, TMPDIR: temporary, XDG_DATA_HOME: profile, EXTENSIONS_GALLERY: '{}' };
  // In a VS Code terminal this would hand the call to the running editor; PORT would override the address.
  for (const name of ['VSCODE_IPC_HOOK_CLI', 'PORT']) delete env[name];
  // The extension must find a Vulkan driver by itself, as it does for users.
  for (const name of ['VK_ICD_FILENAMES', 'VK_DRIVER_FILES']) delete env[name];
  const args = [
    entry,
    ...['--config', path.join(profile, 'config.yaml')],
    ...['--user-data-dir', path.join(profile, 'data')],
    ...['--extensions-dir', path.join(profile, 'extensions')],
  ];
  return { args, env };
}

export function installExtension(profile, vsix) {
  const { args, env } = invocation(profile);
  run(process.execPath, [...args, '--force', '--install-extension', vsix], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Starts code-server on a free port of 127.0.0.1. Its password is in `config.yaml` of the profile. */
export function startCodeServer(profile, extraArgs = []) {
  const { args, env } = invocation(profile);
  const fixed = [
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
  const server = spawn(process.execPath, [...args, ...fixed, ...extraArgs], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = new Promise((resolve) => server.once('exit', resolve));
  const stop = () => (server.kill(), exited);

  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const url = /listening on (http\S+)/.exec(output)?.[1];
      if (url) resolve({ url, stop, exited });
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    void exited.then(() => reject(new SetupError(`code-server stopped before it was ready:\n${output}`)));
  });
}

/** The address that opens `workspace`, and `file` in it. */
export function workspaceAddress(url, workspace, file) {
  const remotePath = (local) => local.replaceAll('\\', '/').replace(/^(?!\/)/, '/');
  const address = new URL(url);
  address.searchParams.set('folder', remotePath(workspace));
  if (file) {
    const remote = `vscode-remote://${address.host}${encodeURI(remotePath(file))}`;
    address.searchParams.set('payload', JSON.stringify([['openFile', remote]]));
  }
  return address.href;
}
