import type { Program } from '../../hlsl/program';
import { LIGHTING, LIGHTING_COMPANIONS, lightingModelsOf } from '../../shader/lighting-functions';
import { uniqueBy } from '../../text/collections';
import type { Edit } from '../../text/diagnostic';
import { placeKey, type Span } from '../../text/source';
import type { Task } from '../../text/task';
import type { Cursor } from '../code/place';
import { type OutsideUse, usesOutsideShaders } from '../outside';
import { groupInProject, type Reach, subjectAt } from '../symbols/subject';
import type { Occurrence, SymbolGroup } from '../symbols/symbol-graph';
import { faultOfNewName } from './new-name';
import { faultOfOldName } from './old-name';

/** Its message tells the user why. */
export class RenameRefusal extends Error {}

export interface RenameEdit extends Edit {
  /** Set for an edit outside shader code, which the user should confirm. */
  readonly in?: OutsideUse['in'];
}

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

export function* rename(cursor: Cursor, newName: string): Task<RenameEdit[]> {
  const { group } = yield* renameableGroup(cursor, 'includers');
  if (newName === group.name) return [];
  const obstacle = faultOfNewName(group, newName);
  if (obstacle) throw new RenameRefusal(obstacle);
  if (lightingUses(group).length > 0 && !newName.startsWith(LIGHTING))
    throw new RenameRefusal(`A surface shader's lighting function must start with '${LIGHTING}'.`);
  const edit = ({ span, isCapitalized }: Pick<Occurrence, 'span' | 'isCapitalized'>) => ({
    span,
    text: isCapitalized ? newName.toUpperCase() : newName,
  });
  const inShaders = group.occurrences.filter(({ span }) => span.file.origin === 'user').map(edit);
  const outside = (yield* usesOutsideShaders(cursor, group)).map((use) => {
    const { span, text } = edit(use);
    // The member that `nameof` names keeps its name, so a string takes the place of the expression.
    const rest = span.file.text.slice(span.end, use.expression?.end ?? span.end).replace(/\W/g, '');
    return {
      ...(use.expression ? { span: use.expression, text: `"${text}${rest}"` } : { span, text }),
      in: use.in,
    };
  });
  return uniqueBy([...inShaders, ...lightingEdits(group, newName), ...outside], ({ span }) => placeKey(span));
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
