import { CompletionItemKind } from 'vscode-languageserver-types';
import { TEXTURE_SUFFIXES } from '../../../../renderer/src/plan';
import { NUMERIC_TYPES } from '../../hlsl/types';
import type { Property } from '../../shader/model';
import type { Code } from '../code/code';
import type { Cursor } from '../code/document-view';
import { isTextureTypeName } from '../symbols/derived-names';
import { propertyDoc } from '../symbols/documentation';
import { type Candidate, RANK } from './candidate';

/** What the engine would fill from the property, among variables of that type. */
function namesFor({ name, type: kind }: Property, type: string, owner: string | undefined): string[] {
  const numeric = NUMERIC_TYPES.get(type);
  const size = numeric?.rows === 1 ? numeric.columns : 0;
  const isTexture = kind.startsWith('texture');
  if (owner !== undefined) return owner === 'Input' && isTexture && size === 2 ? [`uv${name}`] : [];
  if (!isTexture) return (kind === 'color' || kind === 'vector' ? size > 1 : size === 1) ? [name] : [];
  if (isTextureTypeName(type)) return [name];
  if (type === 'SamplerState') return [`sampler${name}`];
  return size === 4 ? [name + TEXTURE_SUFFIXES.tiling, name + TEXTURE_SUFFIXES.size] : [];
}

/** Where a variable's name is due: the properties that have no such variable yet. */
export function undeclaredProperties(
  cursor: Cursor,
  { program }: Code,
  { type, owner }: { type: string; owner?: string },
): Candidate[] {
  const [struct] = owner === undefined ? [] : program.lookup(owner);
  const members = struct ? program.membersOf(struct) : [];
  const declarationsOf = (name: string) => [
    ...program.lookup(name),
    ...members.filter((each) => each.name === name),
  ];
  return cursor.host.compilation.model.properties
    .flatMap((property) => namesFor(property, type, owner))
    .filter((name) => declarationsOf(name).every(({ token }) => token.end === cursor.offset))
    .map((label) => propertyCandidate(cursor, label));
}

/** In an expression. A quick fix then declares the variable. */
export function propertiesWithoutVariable(
  cursor: Cursor,
  { program }: Code,
  matches: (label: string) => boolean,
): Candidate[] {
  return cursor.host.compilation.model.properties
    .filter(({ name }) => matches(name) && program.lookup(name).length === 0)
    .map(({ name }) => ({
      ...propertyCandidate(cursor, name),
      rank: RANK.included,
      note: 'not declared yet',
    }));
}

function propertyCandidate(cursor: Cursor, label: string): Candidate {
  return {
    label,
    kind: CompletionItemKind.Property,
    rank: RANK.local,
    describe: () => ({ doc: propertyDoc(cursor, label) }),
  };
}
