/** Where Vulkan's loader and drivers are on Linux. A driver is named by its manifest, a JSON file. */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { constants, homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { messageOf } from '../src/report';

const SWIFTSHADER = 'vk_swiftshader_icd.json';
const LOADER = 'libvulkan.so.1';
/** A flag of `dlopen` that Node has no name for: the library stays loaded when it is closed. */
const RTLD_NODELETE = 0x1000;

const BROWSER_COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge', 'brave-browser'];
const CHROMIUM_FOLDERS = [
  '/usr/lib/chromium',
  '/usr/lib64/chromium',
  '/usr/lib/chromium-browser',
  '/usr/lib64/chromium-browser',
  '/snap/chromium/current/usr/lib/chromium-browser',
  '/opt/google/chrome',
  '/opt/microsoft/msedge',
  '/opt/brave.com/brave',
  '/usr/share/code',
];

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

const foldersIn = (list: string | undefined) => list?.split(delimiter).filter(Boolean) ?? [];

/** Programs built on Chromium bring a software driver. The first is `editor`, which may be Electron. */
function chromiumFolders(editor: string): string[] {
  const commands = foldersIn(process.env.PATH).flatMap((folder) =>
    BROWSER_COMMANDS.map((name) => join(folder, name)),
  );
  const programs = [editor, process.env.CHROME_PATH ?? '', ...commands].filter(existsSync);
  const playwright = entriesOf(join(homedir(), '.cache/ms-playwright')).flatMap(entriesOf);
  const folders = programs.map((program) => dirname(realpathSync(program)));
  return [...new Set([...folders, ...CHROMIUM_FOLDERS, ...playwright])];
}

const findInChromiums = (name: string, editor: string) =>
  chromiumFolders(editor)
    .map((folder) => join(folder, name))
    .filter(existsSync);

export const softwareDrivers = (editor: string): string[] => findInChromiums(SWIFTSHADER, editor);

/** Whether the loader will find a driver in one of the places where it looks by itself. */
export function hasSystemDriver(): boolean {
  const { XDG_CONFIG_DIRS, XDG_DATA_DIRS, XDG_CONFIG_HOME, XDG_DATA_HOME, VK_ADD_DRIVER_FILES } = process.env;
  const roots = [
    ...[XDG_CONFIG_HOME ?? join(homedir(), '.config'), XDG_DATA_HOME ?? join(homedir(), '.local/share')],
    ...[XDG_CONFIG_DIRS, XDG_DATA_DIRS].flatMap(foldersIn),
    ...['/etc/xdg', '/etc', '/usr/local/share', '/usr/share', '/run/opengl-driver/share'],
  ];
  return !!VK_ADD_DRIVER_FILES || roots.some((root) => entriesOf(join(root, 'vulkan/icd.d')).length > 0);
}

/** Node opens any library, and only then complains that it is no addon. */
function keepLoaded(library: string): boolean {
  try {
    process.dlopen({ exports: {} }, library, constants.dlopen.RTLD_LAZY | RTLD_NODELETE);
    return true;
  } catch (error) {
    return messageOf(error).includes('did not self-register');
  }
}

/** Dawn asks for the loader by name. On a system without one, a Chromium's copy answers once it is loaded. */
export function provideLoader(editor: string): void {
  if (!keepLoaded(LOADER)) findInChromiums(LOADER, editor).some(keepLoaded);
}
