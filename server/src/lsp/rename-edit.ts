import type { AnnotatedTextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { workspaceEditOf } from '../features/code-actions';
import { textEditOf } from '../features/convert';
import type { RenameEdit } from '../features/rename';
import { editsByFile } from '../features/rename/renamed-text';
import type { Session } from './session';

/**
 * VS Code opens its Refactor Preview when any edit needs confirmation, and there ticks just those that need none.
 * So only doubtful edits may need it: a material's must be made by a plain Apply.
 */
const ANNOTATIONS = {
  shader: { label: 'Shader code', needsConfirmation: false },
  material: { label: 'Materials', description: 'They keep their values', needsConfirmation: false },
  leftOver: {
    label: 'Unused entries in materials',
    description: 'They have the new name, and would give the wrong value',
    needsConfirmation: false,
  },
  script: { label: 'Calls in C# scripts', needsConfirmation: false },
  doubtfulScript: {
    label: 'Strings in C# scripts',
    description: 'Tick those that mean this shader',
    needsConfirmation: true,
  },
  clip: {
    label: 'Animation curves',
    description: 'Tick those that animate this shader',
    needsConfirmation: true,
  },
};

function annotationOf({ in: where, isDoubtful, isRemoval }: RenameEdit): keyof typeof ANNOTATIONS {
  if (isRemoval) return 'leftOver';
  return where === 'script' && isDoubtful ? 'doubtfulScript' : (where ?? 'shader');
}

export function asksBeforeEditing({ client }: Session): boolean {
  const { workspace, textDocument } = client.capabilities;
  const { documentChanges, changeAnnotationSupport } = workspace?.workspaceEdit ?? {};
  return Boolean(documentChanges && changeAnnotationSupport && textDocument?.rename?.honorsChangeAnnotations);
}

/** Doubtful edits are left out where the client cannot ask the user first. */
export function workspaceEditOfRename(session: Session, edits: readonly RenameEdit[]): WorkspaceEdit {
  if (!asksBeforeEditing(session) || edits.every((edit) => edit.in === undefined))
    return workspaceEditOf(edits.filter(({ isDoubtful }) => !isDoubtful));
  const documentChanges = [...editsByFile(edits)].map(([uri, own]) => ({
    textDocument: { uri, version: session.versionOf(uri) ?? null },
    edits: own.map((edit): AnnotatedTextEdit => ({ ...textEditOf(edit), annotationId: annotationOf(edit) })),
  }));
  return { documentChanges, changeAnnotations: ANNOTATIONS };
}
