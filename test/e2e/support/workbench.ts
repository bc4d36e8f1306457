import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { Panel } from './panel';
import { eventually } from './wait';

/** How long to wait for a widget before asking for it again; the extension may still have been starting. */
const RETRY_MS = 8000;

const plain = (text: string) => text.replaceAll('\u00a0', ' ');

/** VS Code's window, driven through the keyboard. Text editors are in the first group. */
export class Workbench {
  readonly panel;
  readonly editor;
  private readonly quickInput;

  constructor(readonly page: Page) {
    this.panel = new Panel(page);
    this.editor = page.locator('.editor-group-container').first();
    this.quickInput = page.locator('.quick-input-widget');
  }

  async ready() {
    await this.page.locator('.monaco-workbench .statusbar-item').first().waitFor();
  }

  async reload() {
    const loaded = this.page.waitForEvent('load');
    await this.command('Developer: Reload Window');
    await loaded;
    await this.ready();
  }

  /** Drags the divider between the editor and the preview. */
  async resizePanel(width: number) {
    const { x, width: own, height } = await this.editor.boundingBox();
    const { mouse } = this.page;
    await mouse.move(x + own, height / 2);
    await mouse.down();
    await mouse.move(this.page.viewportSize().width - width, height / 2, { steps: 4 });
    await mouse.up();
  }

  press(keys: string) {
    return this.page.keyboard.press(keys);
  }

  /** Opens the palette with `text` in it. */
  private async ask(text: string) {
    // An open palette keeps its old list, which may be from before the extension was registered.
    if (await this.quickInput.isVisible()) await this.press('Escape');
    await this.press('F1');
    await this.quickInput.locator('input[type=text]').fill(text, { timeout: RETRY_MS });
  }

  private row(label: string) {
    return this.quickInput
      .locator('.monaco-list-row')
      .filter({ has: this.page.locator('.label-name', { hasText: label }) })
      .first();
  }

  async pick(label: string) {
    await this.quickInput.locator('input[type=text]').fill(label);
    await this.row(label).click();
  }

  async answer(text: string) {
    await this.quickInput.locator('input[type=text]').fill(text);
    await this.press('Enter');
  }

  /** Answers the save dialog, which resets its text until it has listed the folder. */
  saveAs(file: string) {
    const box = this.quickInput.locator('input[type=text]');
    return eventually(async () => {
      await this.quickInput.locator('.monaco-list-row').first().waitFor();
      await box.fill(file, { timeout: RETRY_MS });
      await this.page.waitForTimeout(500);
      assert.equal(await box.inputValue(), file);
      await this.press('Enter');
      await this.quickInput.waitFor({ state: 'hidden', timeout: RETRY_MS });
    });
  }

  private async askAndPick(prefix: string, label: string) {
    await eventually(async () => {
      await this.ask(prefix + label);
      await this.row(label).waitFor({ timeout: RETRY_MS });
    });
    await this.row(label).click();
  }

  command(title: string) {
    return this.askAndPick('>', title);
  }

  async open(file: string) {
    await this.command('View: Focus First Editor Group');
    await this.askAndPick('', file);
    await this.opened(file);
  }

  async opened(file: string) {
    await this.editor
      .locator(`.monaco-editor[data-uri$="${encodeURIComponent(file)}"] .view-line`)
      .first()
      .waitFor();
  }

  /** Selects the first occurrence of `text` in the editor. */
  async select(text: string) {
    await this.editor.locator('.tab.active').click();
    await this.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
    await this.press('ControlOrMeta+f');
    const find = this.editor.locator('.find-widget.visible');
    const box = find.locator('.find-part textarea').first();
    await box.fill('');
    await box.fill(text);
    await find.locator('.matchesCount', { hasText: /^1 of/ }).waitFor({ state: 'attached' });
    await this.press('Escape');
    await find.waitFor({ state: 'hidden' });
  }

  /** Puts the cursor where `|` stands in `text`. */
  async cursorAt(text: string) {
    await this.select(text.replace('|', ''));
    await this.press('ArrowRight');
    for (let rest = text.length - 1 - text.indexOf('|'); rest > 0; rest--) await this.press('ArrowLeft');
  }

  /** Unlike typed text, pasted text closes no bracket and opens no list of suggestions. */
  async paste(text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.press('ControlOrMeta+v');
  }

  async replace(text: string, replacement: string) {
    await this.select(text);
    await this.paste(replacement);
  }

  /** The lines on the screen, in order. */
  async visibleText() {
    const lines = await this.editor
      .locator('.view-line')
      .evaluateAll((elements) => elements.map((line) => [line.offsetTop, line.textContent]));
    return plain(
      lines
        .sort(([a], [b]) => a - b)
        .map(([, text]) => text)
        .join('\n'),
    );
  }

  showsText(pattern: RegExp) {
    return eventually(async () => assert.match(await this.visibleText(), pattern));
  }

  line(text: string) {
    return this.editor.locator('.view-lines .view-line', { hasText: text }).first();
  }

  /** The opacity and the colour of the last token in the line that holds `text`. */
  lookOf(text: string) {
    return this.line(text).evaluate((line) => {
      const { opacity, color } = getComputedStyle(
        [...line.firstElementChild.children].findLast((span) => span.textContent.trim()),
      );
      return { opacity: Number(opacity), color };
    });
  }

  /** What decorations add to the line that holds `text`. */
  async annotationOf(text: string) {
    const parts = await this.line(text).evaluate((line) =>
      [...line.querySelectorAll('span')].flatMap((span) =>
        ['::before', '::after'].map((part) => getComputedStyle(span, part).content),
      ),
    );
    return plain(
      parts
        .filter((part) => part.startsWith('"'))
        .map((part) => part.slice(1, -1))
        .join(''),
    ).trim();
  }

  /** Presses `keys` until the widget that they open matches. */
  private async summon(keys: string[], selector: string, pattern: RegExp) {
    await eventually(async () => {
      await this.press('Escape');
      for (const key of keys) await this.press(key);
      const widget = this.page.locator(selector).filter({ visible: true });
      await eventually(
        async () => assert.match((await widget.allInnerTexts()).join('\n'), pattern),
        RETRY_MS,
      );
    });
  }

  async expectHover(at: string, pattern: RegExp) {
    await this.cursorAt(at);
    await this.summon(['ControlOrMeta+k', 'ControlOrMeta+i'], '.monaco-hover', pattern);
    await this.press('Escape');
  }

  async expectCompletion(pattern: RegExp) {
    await this.summon(['Control+Space'], '.suggest-widget.visible .monaco-list', pattern);
    await this.press('Escape');
  }

  async quickFix(at: string, title: RegExp) {
    await this.cursorAt(at);
    await this.summon(['ControlOrMeta+.'], '.action-widget', title);
    // The list ignores the mouse until it has moved.
    await this.page
      .locator('.action-widget .monaco-list-row', { hasText: title })
      .first()
      .hover({ force: true });
    await this.page.locator('.action-widget .monaco-list-row', { hasText: title }).first().click();
  }

  async rename(at: string, name: string) {
    await this.cursorAt(at);
    await this.press('F2');
    await this.editor.locator('.rename-input').fill(name);
    await this.press('Enter');
  }
}
