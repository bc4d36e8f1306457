import {
  type CodeAction,
  CodeActionKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver-types';
import type { Diagnostic, Edit, Fix } from '../text/diagnostic';
import type { Span } from '../text/source';
import type { Cursor } from './code/place';
import { textEditOf, uniqueBy } from './convert';
import { silencingFix } from './diagnostics/levels';
import { toLspDiagnostic } from './diagnostics/to-lsp';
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

/** The cursor is at the start of `range`. */
export function codeActions(cursor: Cursor, range: Span, diagnostics: readonly Diagnostic[]): CodeAction[] {
  const action = ({ title, edits }: Fix, cause?: Diagnostic, isPreferred?: boolean): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    edit: workspaceEditOf(edits),
    diagnostics: cause && [toLspDiagnostic(cause)],
    isPreferred,
  });
  const isEditable = ({ edits }: Fix) => edits.every(({ span }) => span.file.origin === 'user');
  const here = diagnostics.filter(({ span }) => span.start <= range.end && range.start <= span.end);
  const property = addPropertyFix(cursor);
  const actions = [
    ...here.flatMap((cause) =>
      (cause.fixes ?? []).filter(isEditable).map((fix, index) => action(fix, cause, index === 0)),
    ),
    ...(property ? [action(property)] : []),
    ...here.filter(({ severity }) => severity !== 'error').map((cause) => action(silencingFix(cause), cause)),
  ];
  return uniqueBy(actions, ({ title }) => title);
}
