import path from 'node:path';
import * as vscode from 'vscode';
import { TEST_PATTERNS } from '../../../renderer/src/plan';
import type { Message, Picked } from '../../shared/messages';
import { folderOf } from '../documents';
import { findAssets } from '../find-assets';
import { MESH_TYPES, PICTURE_TYPES } from './file-policy';

const FILES_LISTED = 2000;

const KINDS = {
  texture: { name: 'Pictures', types: PICTURE_TYPES },
  mesh: { name: 'Meshes', types: MESH_TYPES },
  material: { name: 'Materials', types: ['mat', 'vmat'] },
};

interface Item extends vscode.QuickPickItem {
  value?: Picked | vscode.Uri | 'browse';
}

const heading = (label: string): Item => ({ label, kind: vscode.QuickPickItemKind.Separator });

async function listFiles(types: string[], shader: vscode.Uri): Promise<Item[]> {
  return (await findAssets(types, shader, FILES_LISTED)).map((uri) => ({
    label: path.posix.basename(uri.path),
    description: vscode.workspace.getWorkspaceFolder(uri)
      ? path.dirname(vscode.workspace.asRelativePath(uri))
      : 'beside the shader',
    value: uri,
  }));
}

const BUILT_IN_TEXTURES: Item[] = [
  { label: '$(circle-slash) None', description: 'use the default', value: 'default' },
  heading('Test patterns'),
  ...TEST_PATTERNS.map((pattern): Item => ({ label: pattern, value: { kind: 'pattern', pattern } })),
];

export async function pickAsset(
  { what, title }: Message<'pick'>,
  shader: vscode.Uri,
): Promise<Picked | vscode.Uri | undefined> {
  const { name, types } = KINDS[what];
  const items = listFiles(types, shader).then((files): Item[] => [
    { label: '$(folder-opened) Browse…', value: 'browse' },
    ...(what === 'texture' ? BUILT_IN_TEXTURES : []),
    heading(name),
    ...files,
  ]);
  const chosen = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: 'Type to search',
    matchOnDescription: true,
  });
  if (chosen?.value !== 'browse') return chosen?.value;
  const defaultUri = shader.scheme === 'file' ? folderOf(shader) : undefined;
  return (await vscode.window.showOpenDialog({ title, defaultUri, filters: { [name]: types } }))?.[0];
}
