import * as vscode from 'vscode';
import * as z from 'zod/mini';
import { keyOf } from '../addresses';
import { isUserShader } from '../documents';
import { Stored } from '../kept/stored';

const SHOW_EXTENSIONS = 'Show Extensions';
const HIDE_OURS = "Hide Sconce's Problems";

/** Spelling and style checkers stay below warnings, and repeat nothing that Sconce says. */
const isOthersProblem = ({ source, severity }: vscode.Diagnostic) =>
  source !== 'sconce' && severity <= vscode.DiagnosticSeverity.Warning;

const levelsOf = (uri: vscode.Uri) => vscode.workspace.getConfiguration('sconce.diagnostics', uri);

/** Two checkers on one file show each problem twice. This says how to turn one off, once for each other checker. */
export function noticeOtherCheckers(memento: vscode.Memento): vscode.Disposable {
  const noticed = new Stored(memento, 'otherCheckers', z.array(z.string()));
  return vscode.languages.onDidChangeDiagnostics(({ uris }) => {
    const shaders = vscode.workspace.textDocuments.filter(isUserShader);
    const changed = new Set(shaders.length > 0 ? uris.map(keyOf) : []);
    for (const { uri } of shaders.filter((shader) => changed.has(keyOf(shader.uri)))) {
      const known = noticed.get() ?? [];
      const source = vscode.languages
        .getDiagnostics(uri)
        .filter(isOthersProblem)
        .map((problem) => problem.source ?? '')
        .find((each) => !known.includes(each));
      if (source === undefined || levelsOf(uri).get<Record<string, string>>('levels')?.['*'] === 'off')
        continue;
      noticed.set([...known, source]);
      void advise(uri, source);
    }
  });
}

async function advise(uri: vscode.Uri, source: string): Promise<void> {
  const other = source === '' ? 'another extension' : `"${source}"`;
  const choice = await vscode.window.showInformationMessage(
    `Sconce and ${other} both check ${uri.path.split('/').at(-1)}, so a problem may show twice. ` +
      `Turn the other off with "Disable (Workspace)" on its page, or hide Sconce's problems and keep its other features.`,
    SHOW_EXTENSIONS,
    HIDE_OURS,
  );
  if (choice === SHOW_EXTENSIONS)
    await vscode.commands.executeCommand('workbench.extensions.search', '@enabled');
  if (choice !== HIDE_OURS) return;
  const settings = levelsOf(uri);
  const own = settings.inspect<Record<string, string>>('levels')?.globalValue;
  await settings.update('levels', { ...own, '*': 'off' }, vscode.ConfigurationTarget.Global);
}
