import { SnippetParser } from 'monaco-editor-core/esm/vs/editor/contrib/snippet/browser/snippetParser.js';
import { shownItems, startOf } from '../../scripts/editor/suggest-list';
import { capabilitiesFor } from '../../server/src/lsp/capabilities';
import { editor } from './features';

const TRIGGERS = capabilitiesFor({}).completionProvider.triggerCharacters;
const CLOSERS = { '(': ')', '[': ']', '{': '}', '"': '"' };

/**
 * VS Code's suggestions with default settings, for a user who waits for each list. The rules are those of its
 * suggestModel.ts and suggest.ts in version 1.100. The language has no grammar, as under another extension's id,
 * so lists open in comments and strings too. Brackets close by themselves; lines are not indented.
 */
export class Typist {
  before: string;
  after: string;
  private list;
  /** How many characters after the cursor the editor put there to close a bracket, and typing passes over. */
  private closers = 0;

  private constructor(
    private readonly opened,
    private readonly closesBrackets: boolean,
  ) {
    this.before = opened.file.text.slice(0, opened.offset);
    this.after = opened.file.text.slice(opened.offset);
  }

  /** At the `$0` of the contents. */
  static async at(contents, { closesBrackets = true } = {}) {
    return new Typist(await editor(contents), closesBrackets);
  }

  get text() {
    return this.before + this.after;
  }

  /** The labels in the open list, from the top. */
  get shown(): string[] {
    return this.items.map(({ label }) => label);
  }

  private get line() {
    return this.before.slice(this.before.lastIndexOf('\n') + 1);
  }

  private get position() {
    return { line: this.before.split('\n').length - 1, character: this.line.length };
  }

  get items() {
    return this.list ? shownItems(this.list.items, this.line, this.list.wordStart) : [];
  }

  /** `\n` is Enter and `\t` is Tab. */
  type(keys: string) {
    for (const key of keys) {
      const [focused] = this.items;
      if (focused && /[\n\t]/.test(key)) this.accept(focused);
      else {
        if (focused?.commitCharacters?.includes(key)) this.accept(focused);
        this.insert(key);
        this.suggestAfter(key);
      }
    }
    return this;
  }

  /** Too fast for any list to open. */
  rush(keys: string) {
    for (const key of keys) this.insert(key);
    this.list = undefined;
    return this;
  }

  /** Ctrl+Space. */
  ask() {
    this.request(false);
    return this;
  }

  private insert(key: string) {
    const closing = /^\s*/.exec(this.after)[0].length;
    if (this.closers > 0 && this.after[closing] === key && /[)\]}"]/.test(key)) {
      this.after = this.after.slice(closing + 1);
      this.closers--;
    } else if (this.closesBrackets && key in CLOSERS) {
      this.after = CLOSERS[key] + this.after;
      this.closers++;
    } else if (key === '\n' && this.before.endsWith('{') && this.after.startsWith('}')) {
      this.after = `\n${this.after}`;
    }
    this.before += key;
    this.sendText();
  }

  private sendText() {
    const { workspace, service, uri } = this.opened;
    workspace.setText(uri, this.text);
    service.noteEdit(uri, [this.position.line]);
  }

  private suggestAfter(key: string) {
    const word = /\w*$/.exec(this.line)[0];
    const endsWord = word !== '' && Number.isNaN(Number(word)) && !/^\w/.test(this.after);
    const wordStart = this.line.length - word.length;
    if (key === '\n') this.list = undefined;
    else if (!endsWord && TRIGGERS.includes(key)) this.request(true);
    // The first letter of a further word, as after a hyphen, only filters the list.
    else if (this.list?.isIncomplete && word !== '' && (word.length > 1 || wordStart <= this.list.wordStart))
      this.request(false);
    else if (this.items.length === 0) {
      this.list = undefined;
      if (endsWord) this.request(false);
    }
  }

  private request(followsSign: boolean) {
    const { service, uri } = this.opened;
    const list = service.completion(uri, this.position, followsSign);
    const wordStart = this.line.search(/\w*$/);
    const words = new Set(this.text.match(/\b[a-z_]\w*/gi));
    words.delete(this.line.slice(wordStart));
    // When no provider has an item, VS Code offers the words of the file.
    const fallback = { items: followsSign ? [] : [...words].map((label) => ({ label })) };
    this.list = { ...(list?.items.length ? list : fallback), wordStart };
    if (this.items.length === 0) this.list = undefined;
  }

  private accept(item) {
    const written = item.textEdit?.newText ?? item.insertText ?? item.label;
    const text = item.insertTextFormat === 2 ? new SnippetParser().parse(written).toString() : written;
    const start = startOf(item, this.list.wordStart);
    this.before = this.before.slice(0, this.before.length - this.line.length + start) + text;
    this.list = undefined;
    this.sendText();
    if (item.command?.command === 'editor.action.triggerSuggest') this.ask();
  }
}
