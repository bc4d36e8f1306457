import * as vscode from 'vscode';
import { extensionOf } from '../../../renderer/src/host';
import { Disposable } from '../disposable';
import { isUserShader } from '../documents';
import { findAssets, isInGeneratedFolder } from '../find-assets';
import type { Choices } from './choices';
import { TrackedFiles } from './tracked-files';

/** Lets a program finish: Unity moves a file and its `.meta` in turn, and git removes a file before it writes it. */
const QUIET_MS = 300;

const addressesOf = (uris: readonly vscode.Uri[]) => uris.map((uri) => uri.toString());

/** Tells `TrackedFiles` what VS Code did to files, and when the disk is worth another look. */
export class FileFollower extends Disposable {
  private readonly tracked: TrackedFiles;
  private watcher: vscode.FileSystemWatcher | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private seeksMissing = true;

  constructor(
    memento: vscode.Memento,
    private readonly choices: Choices,
    private readonly log: vscode.LogOutputChannel,
  ) {
    super();
    const tracked = (this.tracked = new TrackedFiles(memento, choices, async (uri) =>
      addressesOf(await findAssets([extensionOf(uri)], vscode.Uri.parse(uri))),
    ));
    this.own(
      choices.listen({
        stored: (addresses) => {
          if (addresses.some((uri) => uri.startsWith('file:') && !tracked.has(uri))) void this.catchUp();
        },
        rewritten: () => this.checkSoon(),
      }),
      vscode.workspace.onDidRenameFiles(({ files }) => {
        tracked.moved(
          files.map(({ oldUri, newUri }) => ({ from: oldUri.toString(), to: newUri.toString() })),
        );
        this.checkSoon();
      }),
      vscode.workspace.onDidDeleteFiles(({ files }) => {
        tracked.vacated(addressesOf(files));
        this.checkSoon();
      }),
      vscode.workspace.onDidCreateFiles(({ files }) => {
        tracked.created(addressesOf(files));
        this.checkSoon();
      }),
      // No watcher covers a file outside the workspace.
      vscode.window.onDidChangeWindowState(({ focused }) => focused && this.checkSoon()),
      vscode.workspace.onDidOpenTextDocument((document) => isUserShader(document) && this.checkSoon()),
      { dispose: () => clearTimeout(this.timer) },
    );
    if (choices.addresses().length > 0) void this.catchUp();
  }

  /** For a file that was just written under a name that may have been another's. It starts with the choices of `origin`. */
  async startAfresh(file: vscode.Uri, origin?: vscode.Uri): Promise<void> {
    // The file that had the name may have been moved a moment ago, and takes its choices along first.
    await this.catchUp();
    this.choices.forget(file.toString());
    if (origin) this.choices.move([{ from: origin.toString(), to: file.toString() }]);
  }

  private catchUp(): Promise<void> {
    clearTimeout(this.timer);
    this.watcher ??= this.watch();
    const { seeksMissing } = this;
    this.seeksMissing = false;
    return this.tracked.check({ seeksMissing }).catch((error: Error) => this.log.error(error));
  }

  /** Does nothing in a window that has no choices, since the extension is active in every window. */
  private checkSoon(): void {
    if (!this.watcher) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.catchUp(), QUIET_MS);
  }

  private watch(): vscode.FileSystemWatcher {
    const watcher = this.own(vscode.workspace.createFileSystemWatcher('**/*'));
    const changed = (uri: vscode.Uri) => this.tracked.isAffectedBy(uri.toString()) && this.checkSoon();
    watcher.onDidChange(changed);
    watcher.onDidDelete(changed);
    watcher.onDidCreate((uri) => {
      if (isInGeneratedFolder(uri) || !this.tracked.mayBringBack(uri.toString())) return changed(uri);
      this.seeksMissing = true;
      return this.checkSoon();
    });
    return watcher;
  }
}
