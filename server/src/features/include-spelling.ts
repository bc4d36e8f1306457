/** The files that an `#include` can name, and the one that a misspelt path was meant to. */
import { RULES } from '../hlsl/rules';
import { type Diagnostic, replacement } from '../text/diagnostic';
import { textOf } from '../text/source';
import { closestChoice, closestName } from '../text/spelling';
import { parentUri } from '../text/uri';
import { INCLUDE_ENDINGS } from '../text/file-endings';
import { hasEnding } from '../workspace/uri';
import type { DocumentView } from './code/document-view';

const OFFERED_ENDINGS = [...INCLUDE_ENDINGS, '.h'];

/** What may follow `folders`, which is empty or ends in a slash, in the path of an `#include` in the file. */
export function includeEntries({ file, workspace, compilation }: DocumentView, folders: string) {
  const parent = parentUri(file.uri);
  const roots = [
    ...(parent ? [{ prefix: '', folder: parent }] : []),
    ...compilation.engine.includeRoots(file, compilation.project),
  ];
  const entries = roots.flatMap(({ prefix: written, folder }) => {
    const prefix = written.replace(/(?<=[^/])$/, '/');
    if (folders.toLowerCase().startsWith(prefix.toLowerCase())) {
      const found = workspace.tree.locate(folder, folders.slice(prefix.length));
      return found
        ? workspace.tree.list(found).filter(({ name }) => found !== parent || name !== file.name)
        : [];
    }
    const leadsToRoot = prefix.toLowerCase().startsWith(folders.toLowerCase());
    return leadsToRoot ? [{ name: prefix.slice(folders.length).split('/')[0] ?? '', isDirectory: true }] : [];
  });
  return entries.filter(
    ({ name, isDirectory }) => !name.startsWith('.') && (isDirectory || hasEnding(name, OFFERED_ENDINGS)),
  );
}

const stemOf = (name: string) => name.replace(/\.\w*$/, '');
const isSameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** An ending that many files share would make short names look alike, so names are compared without it. */
function fileMeant(written: string, names: readonly string[]): string | undefined {
  const sameStem = names.filter((name) => isSameName(stemOf(name), stemOf(written)));
  if (sameStem.length > 0) return closestChoice(written, sameStem) ?? sameStem[0];
  const ending = written.slice(stemOf(written).length);
  if (ending === '') return closestName(written, names);
  const stems = names.filter((name) => isSameName(name, stemOf(name) + ending)).map(stemOf);
  const stem = closestName(stemOf(written), stems);
  return stem && names.find((name) => isSameName(name, stem + ending));
}

/** Undefined unless each folder and the file is there, as written or nearly so. */
function pathMeant(view: DocumentView, path: string): string | undefined {
  const parts = path.split(/[/\\]/);
  let meant = '';
  for (const [index, part] of parts.entries()) {
    const isFolder = index < parts.length - 1;
    const names = includeEntries(view, meant).flatMap(({ name, isDirectory }) =>
      isDirectory === isFolder ? name : [],
    );
    const isThere = /^\.{0,2}$/.test(part) || names.some((name) => isSameName(name, part));
    const found = isThere ? part : isFolder ? closestName(part, names) : fileMeant(part, names);
    if (found === undefined) return undefined;
    meant += isFolder ? `${found}/` : found;
  }
  return meant === parts.join('/') ? undefined : meant;
}

export function withPathFix(view: DocumentView, diagnostic: Diagnostic): Diagnostic {
  const { code, subject: path, span, message } = diagnostic;
  // A path that a macro gives is not written here.
  const isWritten = code === RULES.missingInclude.code && textOf(span).slice(1, -1) === path;
  const meant = isWritten && pathMeant(view, path);
  if (!meant) return diagnostic;
  const fix = replacement(span.file.span(span.start + 1, span.end - 1), meant);
  return { ...diagnostic, message: `${message} Did you mean '${meant}'?`, fixes: [fix] };
}
