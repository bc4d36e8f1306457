import * as vscode from 'vscode';
import { folderOf, inAnyCase } from './documents';

const GENERATED_FOLDERS = ['Library', 'Temp', 'node_modules', '.git'];

export function isInGeneratedFolder(uri: vscode.Uri): boolean {
  const segments = vscode.workspace.asRelativePath(uri, false).split(/[\\/]/);
  return segments.some((segment) => GENERATED_FOLDERS.includes(segment));
}

/** The files with these endings. Those in the folder of `near` come first, and are found outside the workspace too. */
export async function findAssets(
  endings: readonly string[],
  near: vscode.Uri,
  limit?: number,
): Promise<vscode.Uri[]> {
  const names = `*.{${endings.map(inAnyCase).join(',')}}`;
  const find = (pattern: vscode.GlobPattern) =>
    vscode.workspace.findFiles(pattern, `**/{${GENERATED_FOLDERS.join(',')}}/**`, limit);
  const lists = await Promise.all([
    near.scheme === 'file' ? find(new vscode.RelativePattern(folderOf(near), names)) : [],
    find(`**/${names}`),
  ]);
  const sorted = lists.flatMap((list) => list.sort((a, b) => a.path.localeCompare(b.path)));
  return [...new Map(sorted.map((uri) => [uri.path, uri])).values()];
}
