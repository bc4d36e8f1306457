import * as vscode from 'vscode';
import { writeFile } from '../write-file';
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
