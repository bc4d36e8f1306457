import type { Connection } from 'vscode-languageserver';
import { entriesOf, itemsOf, valueAt } from '../text/json';
import type { Platform } from '../workspace/platform';
import { type Level, LEVELS, type Settings } from '../workspace/settings';

const isLevel = (entry: [string, unknown]): entry is [string, Level] =>
  LEVELS.some((level) => level === entry[1]);

/** `all` holds the `sconce` and `slang` sections. Unless they are `trusted`, they may not point the server at folders. */
export function parseSettings(
  platform: Platform,
  all: unknown,
  folder: string | undefined,
  trusted: boolean,
): Settings {
  const resolve = (path: unknown) =>
    trusted && typeof path === 'string' && path.trim() !== ''
      ? platform.uriOfPath(path.replace(/^\$\{workspaceFolder\}/, '.'), folder)
      : undefined;
  const paths = [
    ...itemsOf(valueAt(all, 'sconce', 'includePaths')),
    ...itemsOf(valueAt(all, 'slang', 'additionalSearchPaths')),
  ];
  const packages = entriesOf(valueAt(all, 'sconce', 'unity', 'packages')).flatMap(([name, path]) => {
    const uri = resolve(path);
    return uri ? [[name, uri] as const] : [];
  });
  return {
    includeFolders: paths.flatMap((path) => resolve(path) ?? []),
    unityIncludes: resolve(valueAt(all, 'sconce', 'unity', 'includes')),
    packages: Object.fromEntries(packages),
    ...platform.findUnityEditors(),
    levels: Object.fromEntries(entriesOf(valueAt(all, 'sconce', 'diagnostics', 'levels')).filter(isLevel)),
    parameterNameHints: valueAt(all, 'sconce', 'inlayHints', 'parameterNames') !== false,
  };
}

/** An undefined folder asks for the settings of files outside every folder. */
export async function requestSections(connection: Connection, folder: string | undefined): Promise<unknown> {
  const sections: unknown = await connection.workspace.getConfiguration(
    ['sconce', 'slang'].map((section) => ({ scopeUri: folder, section })),
  );
  const [sconce, slang] = itemsOf(sections);
  return { sconce, slang };
}
