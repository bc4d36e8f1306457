import { CompletionItemKind } from 'vscode-languageserver-types';
import { INCLUDE_ENDINGS } from '../../text/file-endings';
import { parentUri } from '../../text/uri';
import { hasEnding } from '../../workspace/uri';
import type { Cursor } from '../code/place';
import { type Offer, RANK } from './candidate';

const OFFERED_ENDINGS = [...INCLUDE_ENDINGS, '.h'];

/** One folder level at a time. Undefined unless the cursor is in the path of an `#include`. */
export function includePathOffer(cursor: Cursor): Offer | undefined {
  const { file, offset, workspace, compilation } = cursor;
  const line = file.lineSpan(file.lineAt(offset));
  const typed = /^\s*#\s*include\w*\s*["<]([^">]*)$/
    .exec(file.text.slice(line.start, offset))?.[1]
    ?.replaceAll('\\', '/');
  if (typed === undefined) return undefined;
  const folders = typed.slice(0, typed.lastIndexOf('/') + 1);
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
  const candidates = entries
    .filter(
      ({ name, isDirectory }) => !name.startsWith('.') && (isDirectory || hasEnding(name, OFFERED_ENDINGS)),
    )
    // Compared without its slash, `universal` comes before `universal-config`.
    .sort((a, b) => Number(a.isDirectory) - Number(b.isDirectory) || a.name.localeCompare(b.name, 'en'))
    .map(({ name, isDirectory }) => ({
      label: isDirectory ? `${name}/` : name,
      kind: isDirectory ? CompletionItemKind.Folder : CompletionItemKind.File,
      rank: RANK.local,
    }));
  return { candidates, span: file.span(offset - (typed.length - folders.length), offset) };
}
