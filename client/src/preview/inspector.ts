import * as vscode from 'vscode';
import type { ProbeRecord } from '../../../renderer/src/report';
import type { Inspection, PreviewSuccess } from '../../../server/src/preview/protocol';
import { setContext } from '../commands';
import { Disposable } from '../disposable';
import { editorsOf, isUserShader } from '../documents';
import type { LanguageServer } from '../language-server';
import type { Planner } from './planner';
import { ProbeDecorations } from './probe-decorations';
import { probeLines, type ProbeLine } from './probe-lines';

/** The editor's half of the value view and the pixel probe. While both are on, the value view wins. */
export class ValueInspector extends Disposable {
  private readonly decorations = this.own(new ProbeDecorations());
  private readonly outline = this.own(
    vscode.window.createTextEditorDecorationType({
      outline: '1px solid',
      outlineColor: new vscode.ThemeColor('focusBorder'),
      borderRadius: '2px',
    }),
  );
  private readonly traced = this.own(new vscode.EventEmitter<readonly ProbeLine[]>());
  readonly onDidTrace = this.traced.event;

  /** While the panel has the focus there is no active editor, and this one's cursor counts. */
  private editor = vscode.window.activeTextEditor;
  private probing = false;
  /** Set by a click, until its values have been shown. */
  private isNewPoint = false;
  valueView = false;

  constructor(
    private readonly server: LanguageServer,
    private readonly planner: Planner,
  ) {
    super();
    this.own(
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      vscode.window.onDidChangeActiveTextEditor((editor) => editor && this.follow(editor)),
      // A value stops being drawn when its editor is closed or covered.
      vscode.window.onDidChangeVisibleTextEditors(() => this.valueView && planner.refresh()),
      { dispose: () => setContext('sconce.probing', false) },
    );
  }

  get inspection(): Inspection | undefined {
    if (this.valueView) return this.atCursor();
    return this.probing ? { kind: 'probe' } : undefined;
  }

  /** The shader or include file with the cursor, if the plan is not made from it. */
  get unrelatedDocument(): vscode.TextDocument | undefined {
    const document = this.editor?.document;
    const isShown = document && editorsOf(document.uri).length > 0;
    return isShown && isUserShader(document) && !this.planner.dependsOn(document.uri) ? document : undefined;
  }

  toggleValueView(): void {
    this.valueView = !this.valueView;
    this.show([]);
    this.planner.refresh();
  }

  setProbing(on: boolean): void {
    this.isNewPoint = on;
    if (on === this.probing) return;
    this.probing = on;
    setContext('sconce.probing', on);
    this.show([]);
    this.planner.refresh();
  }

  /** Call with undefined when planning failed: the marks of the last plan no longer fit the text. */
  showPlan(result: PreviewSuccess | undefined): void {
    if (!result?.probeSites) this.show([]);
    for (const editor of vscode.window.visibleTextEditors) editor.setDecorations(this.outline, []);
    if (!result?.inspected || !('location' in result.inspected)) return;
    const { uri, range } = result.inspected.location;
    const outlined = [this.server.client.protocol2CodeConverter.asRange(range)];
    for (const editor of editorsOf(uri)) editor.setDecorations(this.outline, outlined);
  }

  showProbe({ probeSites, plan }: PreviewSuccess, records: readonly ProbeRecord[]): void {
    if (!probeSites || this.inspection?.kind !== 'probe') return;
    this.show(probeLines(probeSites, records, plan.colorSpace));
    if (this.isNewPoint) this.decorations.reveal();
    this.isNewPoint = false;
  }

  private show(lines: readonly ProbeLine[]): void {
    this.decorations.show(lines);
    this.traced.fire(lines);
  }

  private follow(editor: vscode.TextEditor): void {
    this.editor = editor;
    if (this.valueView && this.planner.dependsOn(editor.document.uri)) this.planner.refresh();
  }

  private atCursor(): Inspection | undefined {
    const editors = vscode.window.visibleTextEditors.filter(({ document }) =>
      this.planner.dependsOn(document.uri),
    );
    const editor = editors.find((item) => item === this.editor) ?? editors[0];
    if (!editor) return undefined;
    const range = this.server.client.code2ProtocolConverter.asRange(editor.selection);
    return { kind: 'value', uri: editor.document.uri.toString(), range };
  }
}
