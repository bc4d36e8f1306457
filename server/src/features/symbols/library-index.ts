import { type Declaration, type DeclarationKind, findDeclarations } from '../../hlsl/written/declarations';
import { commentAbove } from '../../hlsl/written/doc-comments';
import { writtenView } from '../../hlsl/written/view';
import type { Engine } from '../../shader/engine';
import { getOrAdd, groupBy } from '../../text/collections';
import { SOURCE_ENDINGS } from '../../text/file-endings';
import { LIBRARY_SCHEME, textOf } from '../../text/source';
import type { DocumentView } from '../code/document-view';

/** A documented declaration in our engine library. */
export interface LibraryEntry {
  /** A member is named `Owner::member`. */
  readonly name: string;
  readonly kind: 'macro' | 'function' | 'struct' | 'variable';
  readonly doc: string;
  readonly uri: string;
}

type LibraryIndex = ReadonlyMap<string, readonly LibraryEntry[]>;

export function isPrivateName(name: string): boolean {
  return /^(sconce_|SCONCE_|__)|_INCLUDED$/.test(name);
}

const ENTRY_KINDS: Partial<Record<DeclarationKind, LibraryEntry['kind']>> = {
  macro: 'macro',
  function: 'function',
  method: 'function',
  struct: 'struct',
  class: 'struct',
  enum: 'struct',
};

function entriesOf({ name, kind, extent, children }: Declaration, owner = ''): LibraryEntry[] {
  const { file, start } = extent;
  const isDocumented = textOf(file.lineSpan(file.lineAt(start) - 1)).includes('///');
  const doc = isDocumented ? commentAbove(extent) : undefined;
  const members = children.flatMap((child) =>
    entriesOf(child, kind === 'struct' || kind === 'class' ? `${name}::` : ''),
  );
  return doc
    ? [{ name: owner + name, kind: ENTRY_KINDS[kind] ?? 'variable', doc, uri: file.uri }, ...members]
    : members;
}

const indexes = new Map<Engine, LibraryIndex>();

/** Read from the text, so it holds what no open shader includes and what only other variants declare. */
export function libraryIndex({ workspace, compilation: { engine } }: DocumentView): LibraryIndex {
  return getOrAdd(indexes, engine, () => {
    const declarations = workspace.tree
      .filesUnder(`${LIBRARY_SCHEME}:/${engine.id}`, SOURCE_ENDINGS)
      .flatMap((uri) => workspace.documents.readUncached(uri) ?? [])
      .flatMap((file) => findDeclarations(writtenView(file.span()), true));
    const entries = declarations.flatMap((each) => entriesOf(each));
    return groupBy(entries, ({ name }) => name);
  });
}
