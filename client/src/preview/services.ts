import type * as vscode from 'vscode';
import type { Variants } from '../editor/variants';
import type { Choices } from '../kept/choices';
import type { LanguageServer } from '../language-server';

/** What the preview uses from the rest of the extension. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly server: LanguageServer;
  readonly choices: Choices;
  readonly variants: Variants;
  readonly log: vscode.LogOutputChannel;
}
