/** cmd and PowerShell hand `*.shader` to the program as it is, so the command expands `*`, `?` and `**` itself. */
import { parse, sep } from 'node:path';
import { escapePattern } from '../features/convert';
import { diskPath, fileUri, nodeFileSystem } from '../node/file-system';
import { SOURCE_ENDINGS } from '../text/file-endings';
import { finish } from '../text/task';
import { foldPath } from '../text/uri';
import { FileTree } from '../workspace/file-tree';
import { childUri, hasEnding, pathOf } from '../workspace/uri';
import { CommandFailure, EXIT_WRONG_CALL } from './failure';

const WILDCARD = /[*?]/;
const LITERAL_ENDING = /\.[^.*?\\/]+$/;

/** A path that exists is never a pattern. One that names no ending matches only folders and shader files. */
export function expandWildcards(paths: readonly string[]): string[] {
  const tree = new FileTree(nodeFileSystem);
  return paths.flatMap((path) => {
    const { root } = parse(path);
    const segments = path.slice(root.length).split(sep === '/' ? /\/+/ : /[\\/]+/);
    const first = segments.findIndex((segment) => WILDCARD.test(segment));
    if (first < 0 || nodeFileSystem.kind(fileUri(path))) return [path];
    const base = fileUri(root + segments.slice(0, first).join(sep));
    const found = matchesUnder(tree, base, segments.slice(first)).filter(
      (uri) =>
        LITERAL_ENDING.test(path) ||
        hasEnding(uri, SOURCE_ENDINGS) ||
        nodeFileSystem.kind(uri) === 'directory',
    );
    if (found.length === 0) throw new CommandFailure(`No shader file matches '${path}'.`, EXIT_WRONG_CALL);
    return found.flatMap((uri) => diskPath(uri) ?? []);
  });
}

/**
 * The files under a folder that are the user's: not generated, and in no package that Unity downloaded. What could not
 * be read is listed with them, so that the command names it.
 */
export function ownFilesUnder(tree: FileTree, folder: string, endings: readonly string[]): string[] {
  const { files, unreadable } = finish(tree.walk(folder, endings));
  return [...files, ...unreadable].filter(
    (uri) => !`${uri}/`.includes('/Library/PackageCache/', folder.length),
  );
}

const isUnreadableFolder = (uri: string) =>
  nodeFileSystem.kind(uri) === 'directory' && nodeFileSystem.whyUnreadable(uri) !== undefined;

function matchesUnder(tree: FileTree, folder: string, segments: readonly string[]): string[] {
  const [segment, ...rest] = segments;
  // A match may be in a folder that cannot be listed, so the command must hear of it.
  if (segment === undefined || isUnreadableFolder(folder)) return [folder];
  if (segment === '**') {
    const pattern = patternFor(rest.length > 0 ? segments : ['**', '*']);
    const start = pathOf(folder).replace(/\/$/, '').length;
    return ownFilesUnder(tree, folder, ['']).filter(
      (uri) => pattern.test(foldPath(pathOf(uri).slice(start))) || isUnreadableFolder(uri),
    );
  }
  const pattern = patternFor([segment]);
  const matches = WILDCARD.test(segment)
    ? tree
        .list(folder)
        .filter(
          ({ name }) =>
            pattern.test(`/${foldPath(name)}`) && name.startsWith('.') === segment.startsWith('.'),
        )
        .map(({ name }) => childUri(folder, name))
    : [tree.locate(folder, segment) ?? []].flat();
  return matches.flatMap((uri) => matchesUnder(tree, uri, rest));
}

/** Matches a folded path that starts with a slash. */
function patternFor(segments: readonly string[]): RegExp {
  const character = (each: string) => (each === '*' ? '[^/]*' : each === '?' ? '[^/]' : escapePattern(each));
  const parts = segments.map((segment) =>
    segment === '**' ? '(?:/[^/]+)*' : `/${[...foldPath(segment)].map(character).join('')}`,
  );
  return new RegExp(`^${parts.join('')}$`);
}
