import * as vscode from 'vscode';
import { registerCommand, setContext } from '../commands';
import { Disposable } from '../disposable';
import { editorsOf, exists, isDrawable, isUserShader, onDidChangeActiveDocument } from '../documents';
import { GeneratedCode } from './generated-code';
import { Preview } from './preview';
import { saveImage } from './save-image';
import type { Services } from './services';
import { DefaultsWriter } from './write-defaults';

const VIEW_TYPE = 'sconce.preview';

/** Opens, restores and aims the one preview panel. */
export class PreviewManager extends Disposable {
  private preview: Preview | undefined;
  private hasOpened = false;

  constructor(private readonly services: Services) {
    super();
    const { choices, server, log } = services;
    const defaults = new DefaultsWriter(services);
    const generated = new GeneratedCode(server, (uri) =>
      this.preview?.shader === uri ? this.preview.params : { uri },
    );
    const follow = ({ mayOpen }: { mayOpen: boolean }) =>
      void this.follow(mayOpen).catch((error: Error) => log.error(error));

    this.own(
      generated,
      defaults,
      registerCommand('sconce.openPreviewToSide', (uri) => this.openToSide(uri)),
      registerCommand('sconce.toggleValueView', async () => {
        if (!this.preview?.panel.visible) await this.openToSide();
        this.opened().toggleValueView();
      }),
      registerCommand('sconce.togglePreviewLock', () => {
        this.opened().toggleLock();
        this.remember();
        return this.followUnpinned();
      }),
      registerCommand('sconce.clearPixelProbe', () => this.preview?.clearProbe()),
      registerCommand('sconce.savePreviewImage', () => saveImage(this.opened())),
      registerCommand('sconce.writeValuesToDefaults', () => defaults.write(this.opened())),
      registerCommand('sconce.showGeneratedCode', () =>
        generated.show(activeShader()?.uri.toString() ?? this.opened().shader),
      ),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel) => Promise.resolve(this.restore(panel)),
      }),
      onDidChangeActiveDocument(() => follow({ mayOpen: true })),
      server.onVariantChanged(() => follow({ mayOpen: false })),
      // An untitled document has no ending, so it becomes a shader only when it is given a shader's text.
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (!document.isUntitled || document !== activeShader() || this.preview?.uses(document.uri)) return;
        // After this event's other listeners, so that the language client has sent the edit.
        setTimeout(() => follow({ mayOpen: false }));
      }),
      choices.listen({ rewritten: () => this.preview?.showKeptState(choices.panel) }),
      { dispose: () => this.preview?.dispose() },
    );
    follow({ mayOpen: true });
  }

  async openToSide(resource?: vscode.Uri): Promise<void> {
    const uri = resource ?? activeShader()?.uri;
    if (!uri) throw new Error('Open a Unity or s&box shader to preview it.');
    this.hasOpened = true;
    const inPanelColumn = this.preview?.panel.active;
    const viewColumn = editorsOf(uri)[0]?.viewColumn ?? (inPanelColumn ? vscode.ViewColumn.One : undefined);
    const editor = await vscode.window.showTextDocument(uri, { viewColumn, preview: false });
    const shader = (await this.shaderFor(editor.document)) ?? uri.toString();

    if (this.preview) {
      this.aim(shader);
      const { panel } = this.preview;
      panel.reveal(panel.viewColumn === editor.viewColumn ? vscode.ViewColumn.Beside : undefined, true);
      return;
    }
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    // A hidden panel keeps its GPU device and its last good frame, and draws nothing.
    this.adopt(
      vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', place, { retainContextWhenHidden: true }),
      shader,
      false,
    );
  }

  private opened(): Preview {
    if (!this.preview) throw new Error('Open the preview first.');
    return this.preview;
  }

  private restore(panel: vscode.WebviewPanel): void {
    const state = this.services.choices.panel;
    if (state && !this.preview) this.adopt(panel, state.shader, state.locked);
    else panel.dispose();
  }

  private adopt(panel: vscode.WebviewPanel, shader: string, locked: boolean): void {
    const preview = (this.preview = new Preview(this.services, panel, shader, locked));
    this.hasOpened = true;
    panel.iconPath = vscode.Uri.joinPath(this.services.context.extensionUri, 'client/media/flame.svg');
    panel.onDidDispose(() => {
      preview.dispose();
      this.preview = undefined;
      setContext('sconce.previewOpen', false);
    });
    setContext('sconce.previewOpen', true);
    this.remember();
  }

  private remember(): void {
    const { shader, locked } = this.opened();
    this.services.choices.setPanel({ shader, locked });
  }

  private aim(shader: string): void {
    this.opened().show(shader);
    this.remember();
  }

  /** The document itself, or for an include file the shader that it is read through. */
  private async shaderFor(document: vscode.TextDocument): Promise<string | undefined> {
    const uri = document.uri.toString();
    // An untitled shader may still be empty, so that its text does not yet say what it is.
    if (isDrawable(document.uri) || (document.isUntitled && document.languageId !== 'hlsl')) return uri;
    const { variants } = this.services;
    if (this.preview?.uses(document.uri) && !variants.choiceOf(uri).includer) return this.preview.shader;
    return (await variants.options(uri))?.shader;
  }

  private async follow(mayOpen: boolean): Promise<void> {
    const document = activeShader();
    if (!document) return;
    if (!this.preview) return mayOpen ? this.openAutomatically() : undefined;
    if (this.preview.locked) return;
    // An editor stays open on a file that another program has moved, and the preview has gone with the file.
    if (!document.isUntitled && !(await exists(document.uri))) return;
    const shader = await this.shaderFor(document);
    if (shader && this.preview && document === activeShader()) this.aim(shader);
  }

  /** The pin is in the panel, and while that has the focus there is no active editor to follow. */
  private async followUnpinned(): Promise<void> {
    const document = activeShader() ?? this.preview?.unrelatedDocument;
    const shader = document && !this.preview?.locked && (await this.shaderFor(document));
    if (shader && this.preview) this.aim(shader);
  }

  private async openAutomatically(): Promise<void> {
    const wanted = vscode.workspace.getConfiguration('sconce').get<boolean>('preview.openAutomatically');
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const beingRestored = tabs.some(
      ({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE),
    );
    if (wanted && !this.hasOpened && !beingRestored) await this.openToSide();
  }
}

function activeShader(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && isUserShader(document) ? document : undefined;
}
