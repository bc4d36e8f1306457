import type * as vscode from 'vscode';
import { URI } from 'vscode-uri';
import * as z from 'zod/mini';
import type { VariantChoice, VariantOptions } from '../../../server/src/lsp/protocol';
import type { KeywordSwitch } from '../../shared/messages';
import { Disposable } from '../disposable';
import type { LanguageServer } from '../language-server';
import { Stored } from '../stored';

const names = z.array(z.string());
const choicesByUri = z.record(
  z.string(),
  z.partial(z.object({ keywords: names, keywordsOff: names, pass: z.string(), includer: z.string() })),
);

/** The most recent ones. Each is sent again when the server starts. */
const CHOICES_KEPT = 100;

/** The server and the editor may escape one address differently. */
const spelling = (uri: string) => URI.parse(uri).toString();

/** Stores the keywords, pass and including shader that the user chose. The server works out the variant. */
export class Variants extends Disposable {
  private readonly stored: Stored<Record<string, VariantChoice>>;

  constructor(
    private readonly server: LanguageServer,
    memento: vscode.Memento,
  ) {
    super();
    this.stored = new Stored(memento, 'variants', choicesByUri);
    this.own(server.onDidStart(() => void this.restore()));
  }

  choiceOf(uri: string): VariantChoice {
    return this.stored.get()?.[spelling(uri)] ?? {};
  }

  options(uri: string): Promise<VariantOptions | null> {
    return this.server.request('sconce/variantOptions', { uri });
  }

  async change(uri: string, changes: VariantChoice): Promise<void> {
    const choice = { ...this.choiceOf(uri), ...changes };
    const others = Object.entries(this.stored.get() ?? {}).filter(([other]) => other !== spelling(uri));
    this.stored.set({ ...Object.fromEntries(others.slice(1 - CHOICES_KEPT)), [spelling(uri)]: choice });
    await this.send(uri);
  }

  /** Replaces what was chosen of `among`. With neither `on` nor `off`, the material decides again. */
  switchKeywords(shader: string, { among, on = [], off = [] }: KeywordSwitch): Promise<void> {
    const { keywords = [], keywordsOff = [] } = this.choiceOf(shader);
    const others = (list: readonly string[]) => list.filter((keyword) => !among.includes(keyword));
    return this.change(shader, {
      keywords: [...others(keywords), ...on],
      keywordsOff: [...others(keywordsOff), ...off],
    });
  }

  /** For an include file the server also takes the keywords and the pass of its shader. */
  private async send(uri: string): Promise<void> {
    const { includer } = this.choiceOf(uri);
    const choice = { ...this.choiceOf(includer ?? uri), includer };
    await this.server.request('sconce/chooseVariant', { uri, choice });
  }

  /** The server keeps choices in memory only. */
  private async restore(): Promise<void> {
    await Promise.allSettled(Object.keys(this.stored.get() ?? {}).map((uri) => this.send(uri)));
  }
}
