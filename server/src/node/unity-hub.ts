import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileUri } from './file-system';

function hubFolders(): { editors: string; configuration: string } {
  const home = homedir();
  switch (process.platform) {
    case 'win32':
      return {
        editors: join(process.env.ProgramFiles ?? 'C:\\Program Files', 'Unity', 'Hub', 'Editor'),
        configuration: process.env.APPDATA ?? join(home, 'AppData', 'Roaming'),
      };
    case 'darwin':
      return {
        editors: '/Applications/Unity/Hub/Editor',
        configuration: join(home, 'Library', 'Application Support'),
      };
    default:
      return { editors: join(home, 'Unity', 'Hub', 'Editor'), configuration: join(home, '.config') };
  }
}

/** The Hub records a custom install location as one JSON string. */
function customLocation(configuration: string): string[] {
  try {
    const path: unknown = JSON.parse(
      readFileSync(join(configuration, 'UnityHub', 'secondaryInstallPath.json'), 'utf8'),
    );
    return typeof path === 'string' && path !== '' ? [path] : [];
  } catch {
    return [];
  }
}

/** Where Unity Hub installs editors on this machine. */
export function unityEditorFolders(): string[] {
  const { editors, configuration } = hubFolders();
  return [...customLocation(configuration), editors].map(fileUri);
}
