/** Carries a rename on to the scripts, materials and animation clips around the shaders. */
import type { Edit } from '../../text/diagnostic';
import { placeKey, type Span, textOf } from '../../text/source';
import type { Task } from '../../text/task';
import { fileNameOf } from '../../text/uri';
import type { Cursor } from '../code/document-view';
import { OutsideSearch, type OutsideUse } from '../outside';
import type { SymbolGroup } from '../symbols/symbol-graph';

export interface RenameEdit extends Edit {
  /** Set for an edit outside shader code. */
  readonly in?: OutsideUse['in'];
  /** The text may be meant for something else, so the user must decide. */
  readonly isDoubtful?: boolean;
  /** Takes out what a material has left over under the new name. */
  readonly isRemoval?: boolean;
}

export interface RenamePlan {
  readonly oldName: string;
  readonly edits: readonly RenameEdit[];
  /** Sentences on what the user should know once the edits are made. */
  readonly notes: readonly string[];
  /** Finds the files that have the old name and get no edit. It is slow, so the edits should not wait for it. */
  readonly findOtherFiles?: () => Task<string[]>;
}

const MAX_FILES_NAMED = 8;

export const uriOf = ({ span }: { span: Span }) => span.file.uri;

export function listFiles(uris: readonly string[]): string {
  const names = [...new Set(uris)].map(fileNameOf);
  const rest = names.length - MAX_FILES_NAMED;
  return names.slice(0, MAX_FILES_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function* planOutsideShaders(
  cursor: Cursor,
  group: SymbolGroup,
  newName: string,
  inShaders: readonly Edit[],
): Task<RenamePlan> {
  const oldName = group.name;
  const search = OutsideSearch.around(cursor, group);
  if (!search) return { oldName, edits: inShaders, notes: [] };

  const uses = yield* search.usesOf(oldName);
  const isShared = uses.some((use) => use.in === 'script') && (yield* search.isUsedByOtherShaders());
  const edits: RenameEdit[] = uses.map((use) => ({
    ...replacement(use, newName),
    in: use.in,
    isDoubtful: use.certainty !== 'certain' || (use.in === 'script' && isShared),
  }));

  // No property has the new name, so what a material holds under it is from an earlier shader, and would now count.
  const renamed = new Set(uses.map(({ span }) => placeKey(span)));
  const taken = (yield* search.usesOf(newName)).filter(({ span }) => !renamed.has(placeKey(span)));
  const leftOver = taken.filter((use) => use.in === 'material');
  const { materials } = cursor.host.compilation.engine;
  for (const { word } of leftOver)
    edits.push({ ...materials.removalOf(word), in: 'material', isRemoval: true });

  const notes: string[] = [];
  if (leftOver.length > 0)
    notes.push(`An unused entry for '${newName}' was taken out of ${listFiles(leftOver.map(uriOf))}.`);
  const setters = taken.filter((use) => use.in !== 'material' && use.certainty !== 'mention');
  if (setters.length > 0)
    notes.push(`'${newName}' was already in ${listFiles(setters.map(uriOf))}, which may now set it.`);

  const marks = new Map<string, string>();
  for (const { name, attribute, properties, spans } of yield* search.shorthandsFor([oldName, newName])) {
    const use = `'${textOf(spans[0]!)}' in ${listFiles(spans.map(({ file }) => file.uri))}`;
    if (name === oldName) for (const { span } of properties) marks.set(placeKey(span), `[${attribute}] `);
    notes.push(
      name === oldName
        ? `${use} means '${oldName}' without spelling it, so the property is now marked [${attribute}].`
        : `${use} now means this property too.`,
    );
  }
  const marked = inShaders.map(({ span, text }) => ({
    span,
    text: (marks.get(placeKey(span)) ?? '') + text,
  }));
  return { oldName, edits: [...marked, ...edits], notes, findOtherFiles: () => search.scenesWithName() };
}

function replacement({ span, word, isCapitalized, expression }: OutsideUse, newName: string): Edit {
  const text = isCapitalized ? newName.toUpperCase() : newName;
  if (!expression) return { span, text };
  // The member that `nameof` names keeps its name, so a string takes the place of the expression.
  return { span: expression, text: `"${text}${span.file.text.slice(span.end, word.end)}"` };
}
