import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Editor } from './launch';
import { eventually } from './wait';

/**
 * The server answers in order, so its answer to one more request shows that it has answered the earlier ones.
 * VS Code closes no bracket and indents nothing below a line that it has yet to colour, which a test can outrun.
 */
const WITNESS = `
const vscode = require('vscode');
exports.activate = () => {
  const status = vscode.window.createStatusBarItem();
  let answers = 0;
  const answer = (name, work) => vscode.commands.registerCommand(name, async () => {
    await work(vscode.window.activeTextEditor);
    status.text = 'Answer ' + ++answers + '.';
    status.show();
  });
  answer('witness.server', ({ document, selection }) =>
    vscode.commands.executeCommand('vscode.executeSignatureHelpProvider', document.uri, selection.active));
  answer('witness.colours', () => vscode.commands.executeCommand('editor.action.forceRetokenize'));
};`;

/** An extension with which a test waits for suggestions, including those that never come. It changes no typing. */
export const WITNESS_EXTENSION = {
  'stand-in.witness-1.0.0': {
    'package.json': JSON.stringify({
      name: 'witness',
      publisher: 'stand-in',
      version: '1.0.0',
      engines: { vscode: '^1.100.0' },
      main: 'main.js',
      activationEvents: ['*'],
      contributes: {
        keybindings: [
          { command: 'witness.server', key: 'f7' },
          { command: 'witness.colours', key: 'shift+f7' },
        ],
      },
    }),
    'main.js': WITNESS,
  },
};

/** Longer than VS Code's `quickSuggestionsDelay`. */
const SUGGESTION_DELAY_MS = 30;

/** Types key by key, and lets the list of suggestions open before Enter and Tab, as it does for a person. */
export class Typist {
  private answers = 0;
  readonly list;

  private constructor(private readonly code: Editor) {
    this.list = code.page.locator('.suggest-widget.visible .monaco-list-row');
  }

  /** Opens an empty HLSL file, and waits until the server answers for it. */
  static async in(code: Editor, file: string) {
    await code.open(file);
    await code.expectCompletion(/float/);
    return new Typist(code);
  }

  /** Twice, because VS Code asks again when keys came while it was waiting. */
  async waitForSuggestions() {
    const { page } = this.code;
    for (let round = 0; round < 2; round++) {
      await page.evaluate((delay) => new Promise((done) => setTimeout(done, delay)), SUGGESTION_DELAY_MS);
      await this.askWitness('F7');
    }
  }

  private async askWitness(keys: string) {
    await this.code.press(keys);
    await this.code.page.locator('.statusbar-item', { hasText: `Answer ${++this.answers}.` }).waitFor();
  }

  /** `\n` is Enter and `\t` is Tab. */
  async type(keys: string) {
    const { keyboard } = this.code.page;
    for (const [, letters, key] of keys.matchAll(/([^\n\t]*)([\n\t]?)/g)) {
      const mayOpenList = /[\w.:<["/#]$/.test(letters);
      await keyboard.type(letters.slice(0, -1));
      // The list is open for the word's other letters, and the last one has to close it.
      if (/\w\w$/.test(letters)) await this.waitForSuggestions();
      await keyboard.type(letters.slice(-1));
      if (mayOpenList) await this.waitForSuggestions();
      if (key) await keyboard.press(key === '\n' ? 'Enter' : 'Tab');
    }
  }

  /** Leaves indentation and closing braces to the editor, and steps down to each of those. */
  async typeWithEditorsHelp(text: string) {
    const lines = text.split('\n').map((line) => line.trim());
    for (const [index, line] of lines.entries()) {
      const isClosed = line.startsWith('}');
      if (isClosed) for (const key of ['ArrowDown', 'End']) await this.code.press(key);
      await this.askWitness('Shift+F7');
      const startsLine = index + 1 < lines.length && !lines[index + 1].startsWith('}');
      await this.type(line.slice(Number(isClosed)) + (startsLine ? '\n' : ''));
    }
  }

  /** Saves the open file, and passes its text to `check` until that accepts it. */
  async saved(file: string, check: (text: string) => void) {
    await this.code.press('ControlOrMeta+s');
    await eventually(async () => check(readFileSync(path.join(this.code.workspace, file), 'utf8')), 10_000);
  }
}
