/** Reports an error on the word `tnit`, and a spelling note on each file of its language. */
const CHECKER = `
const vscode = require('vscode');
exports.activate = () => {
  const problems = vscode.languages.createDiagnosticCollection();
  const problem = (source, severity) =>
    Object.assign(new vscode.Diagnostic(new vscode.Range(0, 0, 0, 1), 'Look here.', severity), { source });
  const check = (document) => problems.set(document.uri, [
    problem('Speller', vscode.DiagnosticSeverity.Information),
    ...(document.getText().includes('tnit') ? [problem('Stand-in', vscode.DiagnosticSeverity.Warning)] : []),
  ]);
  vscode.workspace.onDidChangeTextDocument(({ document }) => /shader$/i.test(document.fileName) && check(document));
};`;

/** An extension that claims Sconce's file types under an id of its own. */
export const claiming = (id: string) => ({
  'stand-in.claims-1.0.0': {
    'package.json': JSON.stringify({
      name: 'claims',
      publisher: 'stand-in',
      version: '1.0.0',
      engines: { vscode: '^1.100.0' },
      main: 'main.js',
      activationEvents: [`onLanguage:${id}`],
      contributes: { languages: [{ id, extensions: ['.shader', '.hlsl', '.cginc', '.compute'] }] },
    }),
    'main.js': CHECKER,
  },
});
