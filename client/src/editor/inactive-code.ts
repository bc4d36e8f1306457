import * as vscode from 'vscode';
import { keyOf } from '../addresses';
import { Disposable } from '../disposable';
import { editorsOf } from '../documents';
import type { LanguageServer } from '../language-server';

/** Dims the `#if` branches that the chosen variant leaves out. */
export class InactiveCode extends Disposable {
  private readonly ranges = new Map<string, vscode.Range[]>();
  private readonly dimmed = this.own(
    vscode.window.createTextEditorDecorationType({
      opacity: '0.5',
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    }),
  );

  constructor(server: LanguageServer) {
    super();
    const paintAll = () => this.paint(vscode.window.visibleTextEditors);
    this.own(
      server.onInactiveRanges(({ uri, version, ranges }) => {
        const editors = editorsOf(uri);
        // Ranges of an older text would land on the wrong lines; newer ones are on their way.
        if (editors.some((editor) => editor.document.version !== version)) return;
        this.ranges.set(
          keyOf(uri),
          ranges.map((range) => server.client.protocol2CodeConverter.asRange(range)),
        );
        this.paint(editors);
      }),
      vscode.window.onDidChangeVisibleTextEditors(paintAll),
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('sconce') && paintAll(),
      ),
      vscode.workspace.onDidCloseTextDocument((document) => this.ranges.delete(keyOf(document.uri))),
    );
  }

  private paint(editors: readonly vscode.TextEditor[]): void {
    for (const editor of editors) {
      const { uri } = editor.document;
      const wanted = vscode.workspace.getConfiguration('sconce', uri).get<boolean>('dimInactiveCode');
      editor.setDecorations(this.dimmed, (wanted && this.ranges.get(keyOf(uri))) || []);
    }
  }
}
