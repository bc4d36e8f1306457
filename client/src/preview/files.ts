import { type Stats, unwatchFile, watchFile } from 'node:fs';
import * as vscode from 'vscode';
import { Disposable } from '../disposable';
import { folderOf } from '../documents';
import type { Choices } from '../kept/choices';
import { isNamedIn, readAllowedFile } from './file-policy';

const POLL_MILLISECONDS = 300;

/** The panel's only way to files: it decides what may be read, and says when a file in use changes. */
export class PreviewFiles extends Disposable {
  private readonly changed = this.own(new vscode.EventEmitter<string>());
  readonly onDidChange = this.changed.event;

  private readonly watchers = new Map<string, vscode.Disposable>();

  constructor(private readonly choices: Choices) {
    super();
    this.own({ dispose: () => this.unwatchAll() });
  }

  /** `planned` are the files that the server found for the shader's material, in the shader's project. */
  read(uri: string, shader: string, planned: readonly string[]): Promise<Uint8Array> {
    const file = vscode.Uri.parse(uri, true);
    if (file.scheme !== 'file') throw new Error('The preview reads local files only.');
    const onDisk = (uris: vscode.Uri[]) =>
      uris.filter(({ scheme }) => scheme === 'file').map(({ fsPath }) => fsPath);
    const named = [...this.choices.picks, ...planned].map((item) => vscode.Uri.parse(item));
    const folders = [
      ...(vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri),
      folderOf(vscode.Uri.parse(shader)),
      // A .gltf keeps its vertices in a .bin beside it.
      ...(/\.bin$/i.test(file.path) ? named.filter((item) => /\.gltf$/i.test(item.path)).map(folderOf) : []),
    ];
    const allowed = { folders: onDisk(folders), files: onDisk(named) };
    // A missing file is watched too, so that it is drawn when it appears.
    if (isNamedIn(file.fsPath, allowed)) this.watch(uri);
    return readAllowedFile(file.fsPath, allowed);
  }

  /** Polls, because VS Code's watchers start late, and report nothing in excluded or linked folders. */
  private watch(uri: string): void {
    if (this.watchers.has(uri)) return;
    const { fsPath } = vscode.Uri.parse(uri);
    // Node also calls once for a file that is missing from the start, with both times at zero.
    const listener = (now: Stats, before: Stats) => (now.mtimeMs || before.mtimeMs) && this.changed.fire(uri);
    watchFile(fsPath, { interval: POLL_MILLISECONDS, persistent: false }, listener);
    this.watchers.set(uri, { dispose: () => unwatchFile(fsPath, listener) });
  }

  unwatchAll(): void {
    for (const watcher of this.watchers.values()) watcher.dispose();
    this.watchers.clear();
  }
}
