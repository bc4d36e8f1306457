import { isAbsolute, relative } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { SOURCE_ENDINGS } from '../text/file-endings';
import type { SourceFile } from '../text/source';
import { diskPath, fileUri, nodeFileSystem } from '../node/file-system';
import { createNodeWorkspace } from '../node/workspace';
import { DEFAULT_SETTINGS, type Settings } from '../workspace/settings';
import { findUnityEditors } from '../node/unity-hub';
import { isLibraryUri } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { CommandFailure, EXIT_FAULTY_INPUT, EXIT_WRONG_CALL } from './failure';
import { expandWildcards, ownFilesUnder } from './wildcards';

/** Folders are URIs. */
export interface IncludeOptions {
  includeDir?: string[];
  unityIncludes?: string;
  package?: Record<string, string>;
}

function parseFolder(path: string): string {
  const uri = fileUri(path);
  if (nodeFileSystem.whyUnreadable(uri)) throw new InvalidArgumentError(`It ${cannotBeRead(uri)}`);
  if (nodeFileSystem.kind(uri) !== 'directory') throw new InvalidArgumentError('There is no such folder.');
  return uri;
}

function parsePackage(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, path] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !path) throw new InvalidArgumentError('Write it as NAME=DIR.');
  return { ...earlier, [name]: parseFolder(path) };
}

/** Collects the values of an option that may be given several times. */
export function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export function addIncludeOptions(command: Command): Command {
  return command
    .option(
      '-I, --include-dir <DIR>',
      'also look for includes in this folder (repeatable)',
      repeatable(parseFolder),
    )
    .option('--unity-includes <DIR>', 'a real CGIncludes folder', parseFolder)
    .option('--package <NAME=DIR>', 'where a Unity package is (repeatable)', parsePackage);
}

/** Each folder among `paths` becomes a workspace folder. */
export async function openWorkspace(
  paths: readonly string[],
  options: IncludeOptions,
  levels: Settings['levels'] = {},
): Promise<Workspace> {
  const missing = paths.find(
    (path) => !nodeFileSystem.kind(fileUri(path)) && !nodeFileSystem.whyUnreadable(fileUri(path)),
  );
  if (missing !== undefined)
    throw new CommandFailure(`There is no file or folder '${missing}'.`, EXIT_WRONG_CALL);
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    includeFolders: options.includeDir ?? [],
    unityIncludes: options.unityIncludes,
    packages: options.package ?? {},
    ...findUnityEditors(),
    levels,
  };
  const folders = paths.map(fileUri).filter(isFolder);
  const workspace = await createNodeWorkspace();
  workspace.configure(
    folders.map((uri) => ({ uri, settings })),
    settings,
  );
  return workspace;
}

/** For a command that takes one shader. */
export async function openShader(
  written: string,
  options: IncludeOptions,
): Promise<{ workspace: Workspace; file: SourceFile }> {
  const [path = written, ...others] = expandWildcards([written]);
  if (others.length > 0)
    throw new CommandFailure(`'${written}' matches ${others.length + 1} files. Name one.`, EXIT_WRONG_CALL);
  const workspace = await openWorkspace([path], options);
  if (isFolder(fileUri(path))) {
    throw new CommandFailure(`'${path}' is a folder. Name one shader file.`, EXIT_WRONG_CALL);
  }
  const file = workspace.source(fileUri(path));
  if (!file) throw new CommandFailure(`'${path}' ${cannotBeRead(fileUri(path))}`, EXIT_FAULTY_INPUT);
  // The preview reads materials and pictures only from workspace folders.
  const settings = workspace.settings(file.uri);
  const root = workspace.engineOf(file).projectRoot(file.uri, workspace.project(file.uri));
  if (root) workspace.configure([{ uri: root, settings }], settings);
  return { workspace, file };
}

/**
 * A folder stands for the shader files under it, without the packages that Unity downloaded, and for the folders under
 * it that cannot be listed. A file that several paths lead to is given once, by the shortest.
 */
export function shaderFilesIn(workspace: Workspace, paths: readonly string[]): string[] {
  const uris = paths.map(fileUri).flatMap((uri) => {
    if (!isFolder(uri)) return [uri];
    return ownFilesUnder(workspace.tree, uri, SOURCE_ENDINGS);
  });
  const depthOf = (uri: string) => uri.split('/').length;
  const byRealUri = new Map<string, string>();
  for (const uri of uris) {
    const real = workspace.tree.realUri(uri);
    const known = byRealUri.get(real);
    if (known === undefined || depthOf(uri) < depthOf(known)) byRealUri.set(real, uri);
  }
  return [...byRealUri.values()];
}

export const isFolder = (uri: string) => nodeFileSystem.kind(uri) === 'directory';

/** The end of a sentence about the file or folder, with the cause where the system gives one. */
export function cannotBeRead(uri: string): string {
  const cause = nodeFileSystem.whyUnreadable(uri);
  return cause === undefined ? 'cannot be read.' : `cannot be read: ${cause}.`;
}

/** Relative for a file under the working folder. */
export function displayPath(uri: string): string {
  const path = isLibraryUri(uri) ? undefined : diskPath(uri);
  if (path === undefined) return uri;
  const short = relative(process.cwd(), path);
  return short.startsWith('..') || isAbsolute(short) ? path : short;
}
