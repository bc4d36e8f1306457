import * as vscode from 'vscode';
import { fileName } from '../../../renderer/src/host';
import type { VariantOptions } from '../../../server/src/lsp/protocol';
import { keyOf } from '../addresses';
import { registerCommand } from '../commands';
import { Disposable } from '../disposable';
import { isUserShader, onDidChangeActiveDocument } from '../documents';
import type { LanguageServer } from '../language-server';
import type { Variants } from './variants';

interface Item extends vscode.QuickPickItem {
  choose?: () => Promise<void>;
}

const KEYWORDS_SHOWN = 2;

const heading = (label: string): Item => ({ label, kind: vscode.QuickPickItemKind.Separator });
const option = (label: string, active: boolean, choose: () => Promise<void>, description?: string): Item => ({
  label,
  description,
  iconPath: new vscode.ThemeIcon(active ? 'check' : 'blank'),
  choose,
});

function summary({ shader, keywordSets, passes, includers, choice }: VariantOptions): string {
  const on = keywordSets.flatMap(({ active }) => (active && !active.endsWith('=0') ? [active] : []));
  const parts = [
    includers.length > 0 && shader && `via ${fileName(shader)}`,
    passes.find(({ id }) => id === choice.pass)?.label,
    ...on.slice(0, KEYWORDS_SHOWN),
    on.length > KEYWORDS_SHOWN && `+${on.length - KEYWORDS_SHOWN}`,
  ];
  return parts.filter(Boolean).join(' · ') || 'Default variant';
}

/** The status bar's choice of keywords, pass and including shader. */
export class VariantPicker extends Disposable {
  private readonly item = this.own(
    vscode.window.createStatusBarItem('sconce.variant', vscode.StatusBarAlignment.Right, 101),
  );
  private document: vscode.TextDocument | undefined;

  constructor(
    private readonly variants: Variants,
    server: LanguageServer,
  ) {
    super();
    this.item.name = 'Sconce Shader Variant';
    this.item.tooltip = 'Choose keywords, pass or including shader';
    this.item.command = 'sconce.chooseVariant';
    const refresh = () => void this.refresh().catch(() => this.item.hide());
    this.own(
      registerCommand('sconce.chooseVariant', () => this.pick()),
      onDidChangeActiveDocument(refresh),
      server.onVariantChanged(refresh),
      // These follow each round of checking, so the answer is already in the server's cache.
      server.onInactiveRanges(
        ({ uri }) => this.document && keyOf(uri) === keyOf(this.document.uri) && refresh(),
      ),
    );
    refresh();
  }

  private async refresh(): Promise<void> {
    // While the preview has the focus there is no active editor, and the item stays.
    const last = vscode.window.visibleTextEditors.find((editor) => editor.document === this.document);
    const document = (this.document = (vscode.window.activeTextEditor ?? last)?.document);
    const options =
      document && isUserShader(document) && (await this.variants.options(document.uri.toString()));
    if (document !== this.document) return;
    if (!options || this.itemsFor('', options).length === 0) return this.item.hide();
    this.item.text = `$(versions) ${summary(options)}`;
    this.item.show();
  }

  private async pick(): Promise<void> {
    const uri = this.document && isUserShader(this.document) && this.document.uri.toString();
    if (!uri) throw new Error('Open a shader to choose its variant.');
    const options = await this.variants.options(uri);
    const items = options ? this.itemsFor(uri, options) : [];
    if (items.length === 0)
      throw new Error(`${fileName(uri)} has no keywords, passes or including shaders to choose from.`);
    const chosen = await vscode.window.showQuickPick(items, {
      title: `Variant of ${fileName(uri)}`,
      placeHolder: 'The editor and the preview share this choice',
      matchOnDescription: true,
    });
    await chosen?.choose?.();
  }

  private itemsFor(
    uri: string,
    { shader = uri, keywordSets, passes, includers, choice }: VariantOptions,
  ): Item[] {
    const { variants } = this;
    const items: Item[] = [];
    if (includers.length > 0) {
      items.push(heading('Including shader'));
      for (const { uri: includer, label } of includers) {
        items.push(option(label, includer === shader, () => variants.change(uri, { includer })));
      }
    }
    if (passes.length > 1) {
      items.push(
        heading('Pass'),
        option('Automatic', !choice.pass, () => variants.change(shader, { pass: undefined })),
      );
      for (const { id, label } of passes) {
        items.push(option(label, id === choice.pass, () => variants.change(shader, { pass: id })));
      }
    }
    for (const { options, allowsNone, active } of keywordSets) {
      items.push(heading('Keywords'));
      for (const keyword of options) {
        const turnsOff = allowsNone && keyword === active;
        const choose = () =>
          variants.switchKeywords(shader, {
            among: options,
            ...(turnsOff ? { off: options } : { on: [keyword] }),
          });
        items.push(option(keyword, keyword === active, choose, turnsOff ? 'select to turn off' : undefined));
      }
    }
    const { keywords, keywordsOff } = variants.choiceOf(shader);
    if (keywords?.length || keywordsOff?.length || choice.pass) {
      const reset = () => variants.change(shader, { keywords: [], keywordsOff: [], pass: undefined });
      items.push(heading(''), {
        label: 'Reset to the default variant',
        iconPath: new vscode.ThemeIcon('discard'),
        choose: reset,
      });
    }
    return items;
  }
}
