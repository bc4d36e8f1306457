import { homedir } from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { isKeyWithin, keyOf } from '../addresses';
import { exists, folderOf } from '../documents';
import type { LanguageServer } from '../language-server';
import { writeFile } from '../write-file';

/** Templates are `templates/ENGINE/LABEL.EXTENSION`, with this word where the shader's name goes. */
const PLACEHOLDER = 'NewShader';
const ENGINES = { unity: 'Unity', sbox: 's&box' };

interface Template extends vscode.QuickPickItem {
  engine: string;
  uri: vscode.Uri;
}

async function listTemplates(extension: vscode.Uri): Promise<Template[]> {
  const lists = Object.entries(ENGINES).map(async ([engine, description]) => {
    const folder = vscode.Uri.joinPath(extension, 'templates', engine);
    const files = await vscode.workspace.fs.readDirectory(folder);
    return files.map(([file]) => ({
      label: path.parse(file).name,
      description,
      engine,
      uri: vscode.Uri.joinPath(folder, file),
    }));
  });
  return (await Promise.all(lists)).flat();
}

/** Undefined in a window without a folder. One that was clicked is left only for the engine's folder inside it. */
async function folderFor(
  server: LanguageServer,
  { engine }: Template,
  clicked: vscode.Uri | undefined,
): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const inWorkspace = active && vscode.workspace.getWorkspaceFolder(active);
  const start = clicked ?? (inWorkspace ? folderOf(active) : vscode.workspace.workspaceFolders?.[0]?.uri);
  if (start?.scheme !== 'file') return start;
  const folder = await server.request('sconce/newShaderFolder', { engine, folder: start.toString() });
  return clicked && !isKeyWithin(keyOf(folder), keyOf(clicked)) ? clicked : vscode.Uri.parse(folder);
}

function askWhereToSave(name: string): Thenable<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const folder = active?.scheme === 'file' ? folderOf(active) : vscode.Uri.file(homedir());
  return vscode.window.showSaveDialog({
    title: 'Save the New Shader',
    defaultUri: vscode.Uri.joinPath(folder, name),
  });
}

async function nameProblem(name: string, file: vscode.Uri | undefined): Promise<string | undefined> {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_ .-]*$/u.test(name))
    return 'Use letters, digits, spaces, dots, dashes and underscores.';
  return file && (await exists(file)) ? `${path.posix.basename(file.path)} already exists.` : undefined;
}

/** Returns the file that it wrote, or undefined when the user cancels. */
export async function newShader(
  extension: vscode.Uri,
  server: LanguageServer,
  clicked: vscode.Uri | undefined,
): Promise<vscode.Uri | undefined> {
  // It starts while the user chooses. A failure shows when the folder is asked for.
  server.start().catch(() => undefined);
  const template = await vscode.window.showQuickPick(listTemplates(extension), {
    title: 'New Shader',
    placeHolder: 'Choose a template',
    matchOnDescription: true,
  });
  if (!template) return undefined;

  const folder = await folderFor(server, template, clicked);
  const suffix = path.posix.extname(template.uri.path);
  const stem = (name: string) => (name.endsWith(suffix) ? name.slice(0, -suffix.length) : name).trim();
  const fileFor = (name: string) => folder && vscode.Uri.joinPath(folder, stem(name) + suffix);
  const name = await vscode.window.showInputBox({
    title: `New ${template.label} Shader`,
    prompt: folder ? `Name of the file in ${vscode.workspace.asRelativePath(folder)}` : 'Name of the shader',
    value: PLACEHOLDER,
    validateInput: (text) => nameProblem(stem(text), fileFor(text)),
  });
  if (name === undefined) return undefined;

  const chosen = fileFor(name) ?? (await askWhereToSave(stem(name) + suffix));
  if (!chosen) return undefined;
  const file = chosen.path.endsWith(suffix) ? chosen : chosen.with({ path: chosen.path + suffix });
  const shaderName = stem(path.posix.basename(file.path));
  // The name was free when it was typed, which may be long ago. Only the dialog asks before replacing a file.
  const mayReplace = !folder && file === chosen;
  const problem = await nameProblem(shaderName, mayReplace ? undefined : file);
  if (problem) throw new Error(problem);
  const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(template.uri));
  await writeFile(file, new TextEncoder().encode(text.replaceAll(PLACEHOLDER, shaderName)));
  return file;
}
