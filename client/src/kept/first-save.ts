import * as vscode from 'vscode';
import { isUserShader } from '../documents';
import type { Choices } from './choices';
import type { FileFollower } from './file-follower';

const textOf = (document: vscode.TextDocument) => document.getText().replaceAll('\r\n', '\n');

/**
 * Moves an untitled document's choices to the file that it is saved as. VS Code has no event for that: it fills the
 * file's document with the same text, saves it, and closes the untitled one. The texts are compared before the save,
 * which may format the file.
 */
export function followFirstSaves(choices: Choices, follower: FileFollower): vscode.Disposable {
  const copies = new Map<vscode.TextDocument, { untitled: vscode.TextDocument; isSaved: boolean }>();

  const noticeCopy = (document: vscode.TextDocument) => {
    if (document.isUntitled || document.uri.scheme !== 'file') return;
    const twins = vscode.workspace.textDocuments.filter(
      (other) =>
        other.isUntitled &&
        other.lineCount === document.lineCount &&
        isUserShader(other) &&
        textOf(other) === textOf(document),
    );
    const untitled = twins.find((twin) => twin === vscode.window.activeTextEditor?.document) ?? twins[0];
    if (untitled && untitled.getText() !== '') copies.set(document, { untitled, isSaved: false });
  };

  const closed = (document: vscode.TextDocument) => {
    // A change of language is reported as closing and opening.
    if (!document.isClosed || !document.isUntitled) return;
    const own = [...copies].filter(([, { untitled }]) => untitled === document);
    for (const [copy] of own) copies.delete(copy);
    const [file] = own.findLast(([, { isSaved }]) => isSaved) ?? [];
    if (file) void follower.startAfresh(file.uri, document.uri);
    else choices.forget(document.uri.toString());
  };

  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => contentChanges.length > 0 && noticeCopy(document),
    ),
    vscode.workspace.onDidOpenTextDocument((document) => {
      // Its name may be that of a document that was discarded with its window.
      if (document.isUntitled && document.getText() === '') choices.forget(document.uri.toString());
      else noticeCopy(document);
    }),
    vscode.workspace.onDidSaveTextDocument((document) => {
      const copy = copies.get(document);
      if (copy) copy.isSaved = true;
    }),
    vscode.workspace.onDidCloseTextDocument(closed),
  );
}
