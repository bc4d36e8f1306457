import * as vscode from 'vscode';
import { SHADER_LANGUAGES, SOURCE_ENDINGS } from '../../server/src/text/file-endings';
import { keyOf } from './addresses';

export const LIBRARY_SCHEME = 'sconce-library';

/** Other extensions and `files.associations` give our files any language id, so they are known by name. */
const SHADER_FILES = `**/*.{${SOURCE_ENDINGS.map((ending) => inAnyCase(ending.slice(1))).join(',')}}`;

/** An untitled document, or a file with an ending of the user's own, has only its language id to go by. */
export const SHADER_SELECTOR = [
  { scheme: LIBRARY_SCHEME },
  ...['file', 'untitled'].flatMap((scheme) => [
    { scheme, pattern: SHADER_FILES },
    ...SHADER_LANGUAGES.map((language) => ({ scheme, language })),
  ]),
];

/** A glob has no flag for ignoring case. */
export function inAnyCase(word: string): string {
  return [...word].map((letter) => `[${letter}${letter.toUpperCase()}]`).join('');
}

/** A shader or an include file that the user can edit. */
export function isUserShader(document: vscode.TextDocument): boolean {
  return document.uri.scheme !== LIBRARY_SCHEME && vscode.languages.match(SHADER_SELECTOR, document) > 0;
}

/** Whether the preview can draw the file itself, as it cannot an include file or a ray tracing shader. */
export function isDrawable(uri: vscode.Uri): boolean {
  return /\.(shader|compute)$/i.test(uri.path);
}

/** Also fires when the active document gets another language, which VS Code reports as opening it. */
export function onDidChangeActiveDocument(listener: () => void): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(() => listener()),
    vscode.workspace.onDidOpenTextDocument(
      (document) => document === vscode.window.activeTextEditor?.document && listener(),
    ),
  );
}

export function editorsOf(uri: vscode.Uri | string): vscode.TextEditor[] {
  const key = keyOf(uri);
  return vscode.window.visibleTextEditors.filter((editor) => keyOf(editor.document.uri) === key);
}

export function folderOf(uri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..');
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}
