import * as vscode from 'vscode';
import { keyOf } from '../addresses';
import { Disposable } from '../disposable';
import type { ProbeLine } from './probe-lines';

const GAP = '0 0 0 1.5em';

/** Shows a probed pixel's values at the ends of the lines, and dims the lines that did not run. */
export class ProbeDecorations extends Disposable {
  private lines: readonly ProbeLine[] = [];
  private readonly skipped = this.own(vscode.window.createTextEditorDecorationType({ opacity: '0.4' }));
  private readonly values = this.own(
    vscode.window.createTextEditorDecorationType({
      after: {
        color: new vscode.ThemeColor('editor.inlineValuesForeground'),
        backgroundColor: new vscode.ThemeColor('editor.inlineValuesBackground'),
      },
    }),
  );

  constructor() {
    super();
    this.own(vscode.window.onDidChangeVisibleTextEditors(() => this.show(this.lines)));
  }

  /** Scrolls each editor that has values, but none of them in sight, to its last. */
  reveal(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const places = this.linesOf(editor.document)
        .filter(({ text }) => text)
        .map(({ lastLine }) => new vscode.Range(lastLine, 0, lastLine, 0))
        .sort((a, b) => a.start.line - b.start.line);
      const last = places.at(-1);
      if (last && !places.some((place) => editor.visibleRanges.some((range) => range.contains(place))))
        editor.revealRange(last, vscode.TextEditorRevealType.InCenter);
    }
  }

  private linesOf(document: vscode.TextDocument): ProbeLine[] {
    const key = keyOf(document.uri);
    return this.lines.filter(({ uri, lastLine }) => lastLine < document.lineCount && keyOf(uri) === key);
  }

  show(lines: readonly ProbeLine[]): void {
    this.lines = lines;
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const own = this.linesOf(document);
      editor.setDecorations(
        this.skipped,
        own
          .filter(({ ran }) => !ran)
          .map(({ firstLine, lastLine }) =>
            document.lineAt(firstLine).range.union(document.lineAt(lastLine).range),
          ),
      );
      editor.setDecorations(
        this.values,
        own.filter(({ text }) => text).map((line) => decoration(document, line)),
      );
    }
  }
}

function decoration(
  document: vscode.TextDocument,
  { lastLine, text, swatch }: ProbeLine,
): vscode.DecorationOptions {
  const { end } = document.lineAt(lastLine).range;
  const before = swatch && {
    contentText: '\u00a0\u00a0',
    backgroundColor: swatch,
    margin: GAP,
    border: '1px solid',
    borderColor: new vscode.ThemeColor('editor.inlineValuesForeground'),
  };
  const after = { contentText: ` ${text} `.replaceAll(' ', '\u00a0'), margin: swatch ? '0' : GAP };
  return { range: new vscode.Range(end, end), renderOptions: { ...(before && { before }), after } };
}
