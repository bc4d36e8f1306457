import path from 'node:path';
import * as vscode from 'vscode';
import { exists, folderOf } from '../documents';
import { writeFile } from '../write-file';

/** Templates are `templates/ENGINE/LABEL.EXTENSION`, with this word where the shader's name goes. */
const PLACEHOLDER = 'NewShader';
const ENGINES = { unity: 'Unity', sbox: 's&box' };

interface Template extends vscode.QuickPickItem {
  uri: vscode.Uri;
}

async function listTemplates(extension: vscode.Uri): Promise<Template[]> {
  const lists = Object.entries(ENGINES).map(async ([engine, description]) => {
    const folder = vscode.Uri.joinPath(extension, 'templates', engine);
    const files = await vscode.workspace.fs.readDirectory(folder);
    return files.map(([file]) => ({
      label: path.parse(file).name,
      description,
      uri: vscode.Uri.joinPath(folder, file),
    }));
  });
  return (await Promise.all(lists)).flat();
}

function defaultFolder(): vscode.Uri | undefined {
  const active = vscode.window.activeTextEditor?.document.uri;
  const inWorkspace = active && vscode.workspace.getWorkspaceFolder(active);
  return inWorkspace ? folderOf(active) : vscode.workspace.workspaceFolders?.[0]?.uri;
}

async function nameProblem(name: string, file: vscode.Uri | undefined): Promise<string | undefined> {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_ .-]*$/u.test(name))
    return 'Use letters, digits, spaces, dots, dashes and underscores.';
  return file && (await exists(file)) ? `${path.posix.basename(file.path)} already exists.` : undefined;
}

export async function newShader(extension: vscode.Uri, folder = defaultFolder()): Promise<void> {
  const template = await vscode.window.showQuickPick(listTemplates(extension), {
    title: 'New Shader',
    placeHolder: 'Choose a template',
    matchOnDescription: true,
  });
  if (!template) return;

  const suffix = path.posix.extname(template.uri.path);
  const stem = (name: string) => (name.endsWith(suffix) ? name.slice(0, -suffix.length) : name).trim();
  const fileFor = (name: string) => folder && vscode.Uri.joinPath(folder, stem(name) + suffix);
  const name = await vscode.window.showInputBox({
    title: `New ${template.label} Shader`,
    prompt: folder ? `Name of the file in ${vscode.workspace.asRelativePath(folder)}` : 'Name of the shader',
    value: PLACEHOLDER,
    validateInput: (text) => nameProblem(stem(text), fileFor(text)),
  });
  if (name === undefined) return;

  const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(template.uri));
  const content = text.replaceAll(PLACEHOLDER, stem(name));
  const file = fileFor(name);
  if (!file) {
    const language = suffix === '.shader' ? 'shaderlab' : 'hlsl';
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language, content }));
    return;
  }
  // The name was free when it was typed, which may be long ago.
  const problem = await nameProblem(stem(name), file);
  if (problem) throw new Error(problem);
  await writeFile(file, new TextEncoder().encode(content));
  await vscode.window.showTextDocument(file);
}
