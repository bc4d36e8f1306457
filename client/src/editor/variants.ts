import type { VariantChoice, VariantOptions } from '../../../server/src/lsp/protocol';
import type { KeywordSwitch } from '../../shared/messages';
import { spelling } from '../addresses';
import { Disposable } from '../disposable';
import type { Choices } from '../kept/choices';
import type { LanguageServer } from '../language-server';

/** Stores the keywords, pass and including shader that the user chose. The server works out the variant. */
export class Variants extends Disposable {
  /** The files that the server has been given a choice for. */
  private readonly sent = new Set<string>();

  constructor(
    private readonly server: LanguageServer,
    private readonly choices: Choices,
  ) {
    super();
    this.own(
      server.onDidStart(() => void this.restore()),
      choices.listen({ rewritten: () => server.client.isRunning() && void this.restore() }),
    );
  }

  choiceOf(uri: string): VariantChoice {
    return this.choices.variants[spelling(uri)] ?? {};
  }

  options(uri: string): Promise<VariantOptions | null> {
    return this.server.request('sconce/variantOptions', { uri });
  }

  async change(uri: string, changes: VariantChoice): Promise<void> {
    this.choices.setVariant(uri, { ...this.choiceOf(uri), ...changes });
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
    this.sent.add(spelling(uri));
    await this.server.request('sconce/chooseVariant', { uri, choice });
  }

  /** The server keeps choices in memory only, and by address: one that a file has left is cleared first. */
  private async restore(): Promise<void> {
    const chosen = Object.keys(this.choices.variants);
    const left = [...this.sent].filter((uri) => !chosen.includes(uri));
    if (left.length > 0) await Promise.allSettled(left.map((uri) => this.send(uri)));
    for (const uri of left) this.sent.delete(uri);
    await Promise.allSettled(chosen.map((uri) => this.send(uri)));
  }
}
