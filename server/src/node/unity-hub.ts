/** Reads from Unity Hub's own settings where the editors on this machine are. */
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { UnityEditors } from '../shader/engine';
import { entriesOf, parseJson, valueAt } from '../text/json';
import { decode } from '../workspace/encoding';
import { fileUri, nodeFileSystem } from './file-system';

/** What follows an editor's folder in the path of its program. */
const PROGRAM = /[\\/](?:Editor[\\/]Unity(?:\.exe)?|Unity\.app(?:[\\/].*)?)$/i;

function hubFolders(): { editors: string; settings: string[] } {
  const home = homedir();
  const { APPDATA, ProgramFiles, XDG_CONFIG_HOME } = process.env;
  switch (process.platform) {
    case 'win32':
      return {
        editors: join(ProgramFiles ?? 'C:\\Program Files', 'Unity', 'Hub', 'Editor'),
        settings: [join(APPDATA ?? join(home, 'AppData', 'Roaming'), 'UnityHub')],
      };
    case 'darwin':
      return {
        editors: '/Applications/Unity/Hub/Editor',
        settings: [join(home, 'Library', 'Application Support', 'UnityHub')],
      };
    default: {
      // An editor in a sandbox has an XDG_CONFIG_HOME of its own, and so has the Hub's Flatpak.
      const bases = [
        XDG_CONFIG_HOME,
        join(home, '.config'),
        join(home, '.var/app/com.unity.UnityHub/config'),
      ];
      return {
        editors: join(home, 'Unity', 'Hub', 'Editor'),
        // Builds of the Hub differ in the spelling.
        settings: bases.flatMap((base) => (base ? [join(base, 'UnityHub'), join(base, 'unityhub')] : [])),
      };
    }
  }
}

function readSetting(folder: string, name: string): unknown {
  const bytes = nodeFileSystem.readBytes(fileUri(join(folder, name)));
  return bytes && parseJson(decode(bytes).text).value;
}

const isPath = (value: unknown): value is string => typeof value === 'string' && isAbsolute(value);

/** The editors that the user pointed the Hub to. Its older file has them by version, its newer one in a list. */
function locatedEditors(settings: string): { name: string; uri: string }[] {
  const lists = [
    valueAt(readSetting(settings, 'editors-v2.json'), 'data'),
    readSetting(settings, 'editors.json'),
  ];
  return lists.flatMap(entriesOf).flatMap(([, editor]) => {
    const name = valueAt(editor, 'version');
    const programs = [valueAt(editor, 'location')].flat().filter(isPath);
    return typeof name === 'string'
      ? programs.map((path) => ({ name, uri: fileUri(path.replace(PROGRAM, '')) }))
      : [];
  });
}

export function findUnityEditors(): UnityEditors {
  const { editors, settings } = hubFolders();
  const chosen = settings.map((folder) => readSetting(folder, 'secondaryInstallPath.json')).filter(isPath);
  return {
    unityEditorFolders: [...new Set([...chosen, editors])].map(fileUri),
    locatedUnityEditors: settings.flatMap(locatedEditors),
  };
}
