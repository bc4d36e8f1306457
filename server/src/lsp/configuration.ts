import type { Connection } from 'vscode-languageserver';
import type { Platform } from '../workspace/platform';
import { type Level, LEVELS, type Settings } from '../workspace/settings';

/** Settings are written by hand, so nothing about their shape is taken on trust. */
function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (inner, key) =>
      typeof inner === 'object' && inner !== null ? (inner as Record<string, unknown>)[key] : undefined,
    value,
  );
}

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];
const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const isLevel = (entry: [string, unknown]): entry is [string, Level] =>
  LEVELS.some((level) => level === entry[1]);

/** `all` holds the `sconce` and `slang` sections. An untrusted workspace may not point the server at folders. */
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
    ...itemsOf(at(all, 'sconce', 'includePaths')),
    ...itemsOf(at(all, 'slang', 'additionalSearchPaths')),
  ];
  const packages = entriesOf(at(all, 'sconce', 'unity', 'packages')).flatMap(([name, path]) => {
    const uri = resolve(path);
    return uri ? [[name, uri] as const] : [];
  });
  return {
    includeFolders: paths.flatMap((path) => resolve(path) ?? []),
    unityIncludes: resolve(at(all, 'sconce', 'unity', 'includes')),
    packages: Object.fromEntries(packages),
    unityEditorFolders: platform.unityEditorFolders(),
    levels: Object.fromEntries(entriesOf(at(all, 'sconce', 'diagnostics', 'levels')).filter(isLevel)),
    parameterNameHints: at(all, 'sconce', 'inlayHints', 'parameterNames') !== false,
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
