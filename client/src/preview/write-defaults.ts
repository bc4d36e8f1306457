import * as vscode from 'vscode';
import { fileName } from '../../../renderer/src/host';
import { keywordsOf, type MaterialValues, type RenderPlan } from '../../../renderer/src/plan';
import { goToText } from './focus';
import type { Preview } from './preview';
import type { Services } from './services';

/** Turns the panel's changes into the shader's defaults, and back into changes when that is undone. */
export class DefaultsWriter implements vscode.Disposable {
  private undoListener: vscode.Disposable | undefined;

  constructor(private readonly services: Services) {}

  async write(preview: Preview): Promise<void> {
    const { server } = this.services;
    const { panel, shader, values, plan } = preview;
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(shader));
    const [version, before] = [document.version, document.getText()];
    const { edits, written, skipped } = await server.request('sconce/previewWriteDefaults', {
      uri: shader,
      values,
    });
    const changes = await server.client.protocol2CodeConverter.asTextEdits(edits);
    const edit = new vscode.WorkspaceEdit();
    edit.set(document.uri, changes);
    if (document.version !== version || !(await vscode.workspace.applyEdit(edit))) {
      throw new Error(`${fileName(shader)} changed meanwhile or cannot be edited, so nothing was written.`);
    }
    await this.dropOverrides(preview, written, document, before);
    // With the focus in the text, the change is in sight and Undo takes it back.
    const start = changes[0]?.range.start;
    if (start) await goToText({ panel, shader }, new vscode.Location(document.uri, start));

    const done = edits.length === 0 ? 'No default needed a change.' : 'The values are now the defaults.';
    const remarks = [
      ...(skipped.length > 0 ? [`A default cannot hold ${skipped.join(', ')}.`] : []),
      ...materialRemarks(plan, written, values),
    ];
    if (remarks.length > 0) void vscode.window.showInformationMessage([done, ...remarks].join(' '));
    else vscode.window.setStatusBarMessage(done, 5000);
  }

  dispose(): void {
    this.undoListener?.dispose();
  }

  /** An override that stayed would look like the default, and hide every later edit of it. */
  private async dropOverrides(
    preview: Preview,
    names: readonly string[],
    document: vscode.TextDocument,
    before: string,
  ): Promise<void> {
    const { choices, variants, log } = this.services;
    const shader = document.uri.toString();
    const overrides = () => Object.entries(choices.stateOf(shader).scene.values ?? {});
    const dropped = overrides().filter(([name]) => names.includes(name));
    const controls = preview.plan?.controls.filter(({ name }) => names.includes(name)) ?? [];
    const among = controls.flatMap(keywordsOf).map(({ keyword }) => keyword);
    const { keywords = [], keywordsOff = [] } = variants.choiceOf(shader);
    const [on, off] = [keywords, keywordsOff].map((list) =>
      list.filter((keyword) => among.includes(keyword)),
    );

    const apply = async (isUndone: boolean) => {
      const state = choices.stateOf(shader);
      const others = overrides().filter(([name]) => !names.includes(name));
      const values = Object.fromEntries(isUndone ? [...dropped, ...overrides()] : others);
      if (dropped.length > 0) choices.setState(shader, { ...state, scene: { ...state.scene, values } });
      preview.showKeptState();
      if (on?.length || off?.length)
        await variants.switchKeywords(shader, isUndone ? { among, on, off } : { among });
    };

    const after = document.getText();
    this.dispose();
    this.undoListener = vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document !== document || event.reason === undefined || before === after) return;
      const isUndone = event.reason === vscode.TextDocumentChangeReason.Undo;
      if (document.getText() === (isUndone ? before : after))
        apply(isUndone).catch((error: Error) => log.error(error));
    });
    await apply(false);
  }
}

/** A material wins over a default, so the picture goes back to its values. */
function materialRemarks(
  plan: RenderPlan | undefined,
  written: readonly string[],
  values: MaterialValues,
): string[] {
  const material = plan?.material;
  const differing = written.filter(
    (name) =>
      material?.values[name] !== undefined &&
      JSON.stringify(material.values[name]) !== JSON.stringify(values[name]),
  );
  if (!material || differing.length === 0) return [];
  return [
    `${fileName(material.uri)} has its own ${differing.join(', ')}: set Material file to None to see the defaults.`,
  ];
}
