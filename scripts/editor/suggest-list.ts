import { fuzzyScore, fuzzyScoreGracefulAggressive } from 'monaco-editor-core/esm/vs/base/common/filters.js';
import type { CompletionItem } from 'vscode-languageserver-types';

/** In a longer list VS Code no longer forgives swapped letters. */
const MAX_ITEMS_FORGIVING = 2000;
const DEFAULT_MATCHING = { firstMatchCanBeWeak: false, boostFullMatch: true };

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);

/** The column from which an item replaces the text. Without a range that is the start of the word, `wordStart`. */
export function startOf({ textEdit }: CompletionItem, wordStart: number): number {
  return textEdit && 'range' in textEdit ? textEdit.range.start.character : wordStart;
}

/**
 * The items that VS Code shows with default settings, in its order: by how well they match what is typed, then by
 * `sortText`, then by label. `line` is the text from the start of the line to the cursor.
 */
export function shownItems(
  items: readonly CompletionItem[],
  line: string,
  wordStart = line.search(/\w*$/),
): CompletionItem[] {
  const scorer = items.length > MAX_ITEMS_FORGIVING ? fuzzyScore : fuzzyScoreGracefulAggressive;
  return items
    .flatMap((item) => {
      const typed = line.slice(startOf(item, wordStart));
      const text = item.filterText ?? item.label;
      const score =
        typed === ''
          ? -Infinity
          : scorer(typed, typed.toLowerCase(), 0, text, text.toLowerCase(), 0, DEFAULT_MATCHING)?.[0];
      return score === undefined ? [] : { item, score, key: (item.sortText ?? item.label).toLowerCase() };
    })
    .sort((a, b) => b.score - a.score || compare(a.key, b.key) || compare(a.item.label, b.item.label))
    .map(({ item }) => item);
}
