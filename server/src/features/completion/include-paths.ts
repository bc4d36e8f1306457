import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Cursor } from '../code/document-view';
import { includeEntries } from '../include-spelling';
import { type Offer, RANK } from './candidate';

/** One folder level at a time. Undefined unless the cursor is in the path of an `#include`. */
export function includePathOffer(cursor: Cursor): Offer | undefined {
  const { file, offset } = cursor;
  const line = file.lineAround(offset);
  const typed = /^\s*#\s*include\w*\s*["<]([^">]*)$/
    .exec(file.text.slice(line.start, offset))?.[1]
    ?.replaceAll('\\', '/');
  if (typed === undefined) return undefined;
  const folders = typed.slice(0, typed.lastIndexOf('/') + 1);
  const candidates = includeEntries(cursor, folders)
    // Compared without its slash, `universal` comes before `universal-config`.
    .sort((a, b) => Number(a.isDirectory) - Number(b.isDirectory) || a.name.localeCompare(b.name, 'en'))
    .map(({ name, isDirectory }) => ({
      label: isDirectory ? `${name}/` : name,
      kind: isDirectory ? CompletionItemKind.Folder : CompletionItemKind.File,
      rank: RANK.local,
    }));
  return { candidates, span: file.span(offset - (typed.length - folders.length), offset) };
}
