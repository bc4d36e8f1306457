import type { Program } from '../../hlsl/program';
import { LIGHTING, LIGHTING_COMPANIONS, lightingModelsOf } from '../../shader/lighting-functions';
import { uniqueBy } from '../../text/collections';
import type { Edit } from '../../text/diagnostic';
import { placeKey, type Span } from '../../text/source';
import type { Task } from '../../text/task';
import type { Cursor } from '../code/document-view';
import { groupInProject, type Reach, subjectAt } from '../symbols/subject';
import type { SymbolGroup } from '../symbols/symbol-graph';
import { RenameCheck } from './check';
import { faultOfSpelling } from './new-name';
import { faultOfOldName } from './old-name';
import { planOutsideShaders, type RenamePlan } from './outside-edits';
import { RenameRefusal } from './refusal';
import { RenamedText } from './renamed-text';

export type { RenameEdit, RenamePlan } from './outside-edits';
export { RenameRefusal };

/** The name that would change, and where it stands under the cursor. */
export function* prepareRename(cursor: Cursor): Task<{ span: Span; name: string }> {
  const { group, written } = yield* renameableGroup(cursor, 'shader');
  const own = group.occurrences.find(
    ({ span }) => span.file.uri === cursor.file.uri && span.start >= written.start && span.end <= written.end,
  );
  // The range must hold the cursor, which may be on the derived part of the word.
  return {
    span: own && own.span.start <= cursor.offset && cursor.offset <= own.span.end ? own.span : written,
    name: group.name,
  };
}

export function* planRename(cursor: Cursor, newName: string): Task<RenamePlan> {
  const { group } = yield* renameableGroup(cursor, 'includers');
  if (newName === group.name) return { oldName: newName, edits: [], notes: [] };
  const obstacle = faultOfSpelling(group, newName);
  if (obstacle) throw new RenameRefusal(obstacle);
  if (lightingUses(group).length > 0 && !newName.startsWith(LIGHTING))
    throw new RenameRefusal(`A surface shader's lighting function must start with '${LIGHTING}'.`);
  const written = group.occurrences
    .filter(({ span }) => span.file.origin === 'user')
    .map(({ span, isCapitalized }) => ({ span, text: isCapitalized ? newName.toUpperCase() : newName }));
  // An occurrence in an inactive branch lies in a copy of its file, whose conditions are overwritten.
  const inShaders = uniqueBy([...written, ...lightingEdits(group, newName)], ({ span }) =>
    placeKey(span),
  ).map(({ span: { file, start, end }, text }) => ({
    span: (cursor.workspace.source(file.uri) ?? file).span(start, end),
    text,
  }));
  yield* new RenameCheck(group, newName, new RenamedText(cursor.workspace, inShaders)).run();
  return yield* planOutsideShaders(cursor, group, newName, inShaders);
}

function* renameableGroup(cursor: Cursor, reach: Reach): Task<{ group: SymbolGroup; written: Span }> {
  const subject = subjectAt(cursor);
  if (!subject) throw new RenameRefusal('There is no symbol to rename here.');
  const group = yield* groupInProject(cursor, subject, reach);
  const obstacle = faultOfOldName(group);
  if (obstacle) throw new RenameRefusal(`'${group.name}' cannot be renamed: ${obstacle}.`);
  return { group, written: subject.written };
}

/** The pragma that names a lighting function, and the functions whose names start with its name. */
function lightingEdits(group: SymbolGroup, newName: string): Edit[] {
  const { name } = group;
  return lightingUses(group).flatMap(({ program, model }) => {
    const companions = LIGHTING_COMPANIONS.flatMap((suffix) => program.lookup(name + suffix));
    const mentions = [...new Set(companions.map(({ token }) => token.file))]
      .flatMap((file) => program.referencesIn(file))
      .filter(({ target }) => companions.some((each) => each === target));
    return [
      { span: model, text: newName.slice(LIGHTING.length) },
      ...mentions.map(({ token: { file, start } }) => ({
        span: file.span(start, start + name.length),
        text: newName,
      })),
    ];
  });
}

function lightingUses({ name, occurrences }: SymbolGroup): { program: Program; model: Span }[] {
  const programs = new Set(
    occurrences.flatMap(({ meaning }) => (meaning?.target.kind === 'function' ? [meaning.program] : [])),
  );
  return [...programs].flatMap((program) =>
    lightingModelsOf(program).flatMap((model) =>
      LIGHTING + model.text === name ? [{ program, model }] : [],
    ),
  );
}
