/** Commands that take something out of the preview. */
import * as vscode from 'vscode';
import { fileName } from '../../../renderer/src/host';
import type { LanguageServer } from '../language-server';
import { writeFile } from '../write-file';
import { goToText } from './focus';
import type { Preview } from './preview';

export async function saveImage(preview: Preview): Promise<void> {
  preview.panel.reveal(undefined, true);
  const png = await preview.takePicture();
  if (!png) throw new Error('The preview has no picture to save.');
  const shader = vscode.Uri.parse(preview.shader);
  const file = await vscode.window.showSaveDialog({
    defaultUri:
      shader.scheme === 'file'
        ? shader.with({ path: shader.path.replace(/(\.[^./]*)?$/, ' preview.png') })
        : undefined,
    filters: { PNG: ['png'] },
  });
  if (file) await writeFile(file, png);
}

export async function writeValuesToDefaults(
  server: LanguageServer,
  { panel, shader, values }: Preview,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(shader));
  const { version } = document;
  const { edits, skipped } = await server.request('sconce/previewWriteDefaults', { uri: shader, values });
  const changes = await server.client.protocol2CodeConverter.asTextEdits(edits);
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, changes);
  if (document.version !== version || !(await vscode.workspace.applyEdit(edit))) {
    throw new Error(`${fileName(shader)} changed meanwhile or cannot be edited, so nothing was written.`);
  }
  // With the focus in the text, the change is in sight and Undo takes it back.
  const start = changes[0]?.range.start;
  if (start) await goToText({ panel, shader }, new vscode.Location(document.uri, start));
  const done = edits.length === 0 ? 'No default needed a change.' : 'The values are now the defaults.';
  if (skipped.length > 0)
    void vscode.window.showInformationMessage(`${done} A default cannot hold ${skipped.join(', ')}.`);
  else vscode.window.setStatusBarMessage(done, 5000);
}
