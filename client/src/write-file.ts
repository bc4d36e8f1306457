import { mkdirSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { messageOf } from '../../renderer/src/report';
import { writeWholeFile } from '../../server/src/node/write-whole-file';

/** VS Code's own `writeFile` empties a file first, so it serves only for places that this process cannot reach. */
export async function writeFile(file: vscode.Uri, bytes: Uint8Array): Promise<void> {
  try {
    if (file.scheme !== 'file') return await vscode.workspace.fs.writeFile(file, bytes);
    mkdirSync(path.dirname(file.fsPath), { recursive: true });
    writeWholeFile(file.fsPath, bytes);
  } catch (error) {
    throw new Error(`Cannot write ${file.fsPath}. ${messageOf(error)}`, { cause: error });
  }
}
