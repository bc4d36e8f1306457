import {
  type CodeAction,
  CodeActionKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver-types';
import { uniqueBy } from '../text/collections';
import type { Diagnostic, Edit, Fix } from '../text/diagnostic';
import type { Span } from '../text/source';
import type { Task } from '../text/task';
import type { Cursor } from './code/document-view';
import { textEditOf } from './convert';
import { silencingFix } from './diagnostics/levels';
import { toLspDiagnostic } from './diagnostics/to-lsp';
import { tryFix } from './diagnostics/trial';
import { isUniform, resolveAt } from './symbols/resolve';
import { subjectAt } from './symbols/subject';

export function workspaceEditOf(edits: readonly Edit[]): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits) (changes[edit.span.file.uri] ??= []).push(textEditOf(edit));
  return { changes };
}

/** Offered on a uniform of the user's that no property feeds. */
function addPropertyFix(cursor: Cursor): Fix | undefined {
  const target = cursor.code && resolveAt(cursor.code, cursor.offset)[0]?.target;
  if (!target || !isUniform(target) || target.token.file.origin !== 'user') return undefined;
  const { model } = cursor.host.compilation;
  const isDerived = subjectAt(cursor)?.name !== target.name;
  if (isDerived || model.properties.some(({ name }) => name === target.name)) return undefined;
  const edit = model.addProperty?.(target);
  return edit && { title: `Add a property for '${target.name}'`, edits: [edit] };
}

/** Each fix costs a check of the file, and a selection may hold hundreds of diagnostics. */
const MAX_DIAGNOSTICS_TRIED = 8;

/** The editor asks again whenever the cursor moves. Any edit makes new diagnostics. */
const knownCures = new WeakMap<Diagnostic, Fix[]>();

function* curesOf({ workspace, file }: Cursor, cause: Diagnostic): Task<Fix[]> {
  const known = knownCures.get(cause);
  if (known) return known;
  const cures: Fix[] = [];
  for (const fix of cause.fixes ?? []) {
    const isEditable = fix.edits.every(({ span }) => span.file.origin === 'user');
    if (isEditable && (yield* tryFix(workspace, file, cause, fix)).isCure) cures.push(fix);
  }
  knownCures.set(cause, cures);
  return cures;
}

/** The cursor is at the start of `range`. */
export function* codeActions(
  cursor: Cursor,
  range: Span,
  diagnostics: readonly Diagnostic[],
): Task<CodeAction[]> {
  const action = ({ title, edits }: Fix, cause?: Diagnostic, isPreferred?: boolean): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    edit: workspaceEditOf(edits),
    diagnostics: cause && [toLspDiagnostic(cause)],
    isPreferred,
  });
  const here = diagnostics.filter(({ span }) => span.start <= range.end && range.start <= span.end);
  const property = addPropertyFix(cursor);
  const actions: CodeAction[] = [];
  for (const cause of here.filter(({ fixes }) => fixes?.length).slice(0, MAX_DIAGNOSTICS_TRIED))
    actions.push(...(yield* curesOf(cursor, cause)).map((fix, index) => action(fix, cause, index === 0)));
  actions.push(
    ...(property ? [action(property)] : []),
    ...here.filter(({ severity }) => severity !== 'error').map((cause) => action(silencingFix(cause), cause)),
  );
  return uniqueBy(actions, ({ title }) => title);
}
