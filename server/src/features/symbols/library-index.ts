import { lex } from '../../hlsl/lexer';
import type { Token } from '../../hlsl/token';
import type { Engine } from '../../shader/engine';
import { LIBRARY_SCHEME, type SourceFile } from '../../text/source';
import { SOURCE_ENDINGS } from '../../workspace/uri';
import type { DocumentView } from '../code/place';
import { commentAbove } from './comments';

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

function declarationAt(
  tokens: readonly Token[],
  start: number,
): Pick<LibraryEntry, 'name' | 'kind'> | undefined {
  const text = (offset: number) => tokens[start + offset]?.text ?? '';
  if (text(0) === '#') return text(1) === 'define' ? { name: text(2), kind: 'macro' } : undefined;
  if (['struct', 'class', 'enum'].includes(text(0))) return { name: text(1), kind: 'struct' };
  // A declaring macro, such as `TEXTURE2D(name)`.
  if (text(1) === '(') return { name: text(2), kind: 'variable' };
  for (let offset = 1; start + offset < tokens.length; offset++) {
    const isTemplate = text(offset) === '<' && offset === 1;
    if (!isTemplate && /^[(;=:[<,]$/.test(text(offset))) {
      return { name: text(offset - 1), kind: text(offset) === '(' ? 'function' : 'variable' };
    }
  }
  return undefined;
}

function entriesOf(file: SourceFile): LibraryEntry[] {
  const tokens = lex(file.span());
  const entries: LibraryEntry[] = [];
  const owners: (string | undefined)[] = [];
  let pendingOwner: string | undefined;
  let inDirective = false;
  for (const [index, token] of tokens.entries()) {
    if (token.startsLine) inDirective = token.text === '#';
    if (token.startsLine && file.text.slice(tokens[index - 1]?.end ?? 0, token.start).includes('///')) {
      const declaration = declarationAt(tokens, index);
      const doc = commentAbove(token);
      const owner = declaration?.kind === 'macro' ? undefined : owners.at(-1);
      if (declaration && doc)
        entries.push({
          ...declaration,
          name: owner ? `${owner}::${declaration.name}` : declaration.name,
          doc,
          uri: file.uri,
        });
    }
    if (inDirective) continue;
    if (token.text === 'struct' || token.text === 'class') pendingOwner = tokens[index + 1]?.text;
    else if (token.text === '{') owners.push(pendingOwner);
    else if (token.text === '}') owners.pop();
    if (token.text === '{' || token.text === ';') pendingOwner = undefined;
  }
  return entries;
}

const indexes = new Map<Engine, LibraryIndex>();

/** Read from the text, so it holds what no open shader includes and what only other variants declare. */
export function libraryIndex({ workspace, compilation: { engine } }: DocumentView): LibraryIndex {
  const known = indexes.get(engine);
  if (known) return known;
  const index = new Map<string, LibraryEntry[]>();
  for (const uri of workspace.tree.filesUnder(`${LIBRARY_SCHEME}:/${engine.id}`, SOURCE_ENDINGS)) {
    const file = workspace.documents.readUncached(uri);
    for (const entry of file ? entriesOf(file) : [])
      index.set(entry.name, [...(index.get(entry.name) ?? []), entry]);
  }
  indexes.set(engine, index);
  return index;
}
