import * as vscode from 'vscode';
import { registerCommand } from './commands';
import { isDrawable } from './documents';
import { registerCSharpLinks } from './editor/csharp-links';
import { InactiveCode } from './editor/inactive-code';
import { registerLibraryDocuments } from './editor/library-documents';
import { newShader } from './editor/new-shader';
import { noticeOtherCheckers } from './editor/other-checkers';
import { copyTorchlightSample } from './editor/sample';
import { VariantPicker } from './editor/variant-picker';
import { Variants } from './editor/variants';
import { Choices } from './kept/choices';
import { FileFollower } from './kept/file-follower';
import { followFirstSaves } from './kept/first-save';
import { LanguageServer } from './language-server';
import { PreviewManager } from './preview/manager';

let activeServer: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('Sconce', { log: true });
  const server = (activeServer = new LanguageServer(context, log));
  const choices = new Choices(context.workspaceState);
  const follower = new FileFollower(context.workspaceState, choices, log);
  const variants = new Variants(server, choices);
  const previews = new PreviewManager({ context, server, choices, variants, log });

  context.subscriptions.push(
    follower,
    followFirstSaves(choices, follower),
    variants,
    previews,
    new VariantPicker(variants, server),
    new InactiveCode(server),
    noticeOtherCheckers(context.globalState),
    registerLibraryDocuments(server),
    registerCSharpLinks(server),
    registerCommand('sconce.newShader', async (folder) => {
      const file = await newShader(context.extensionUri, server, folder);
      if (!file) return;
      await follower.startAfresh(file);
      await (isDrawable(file) ? previews.openToSide(file) : vscode.window.showTextDocument(file));
    }),
    registerCommand('sconce.openTorchlightSample', async () =>
      previews.openToSide(await copyTorchlightSample(context)),
    ),
    registerCommand('sconce.restartLanguageServer', () => server.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.isWanted && server.restart()),
    log,
  );
}

export function deactivate(): Promise<void> | undefined {
  return activeServer?.stop();
}
