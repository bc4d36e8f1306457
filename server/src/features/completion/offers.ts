import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Suggestion, Suggestions } from '../../shader/assist';
import type { Cursor } from '../code/document-view';
import { isInCommentOrString } from '../code/tokens';
import { type Offer, RANK } from './candidate';
import { codeOffer } from './code';
import { includePathOffer } from './include-paths';
import { rankNames } from './ranking';
import { snippetOffer } from './snippets';
import { usageAround } from './usage';

const SUGGESTION_KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  value: CompletionItemKind.EnumMember,
  property: CompletionItemKind.Property,
  type: CompletionItemKind.Class,
  function: CompletionItemKind.Function,
  variable: CompletionItemKind.Variable,
  snippet: CompletionItemKind.Snippet,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};

/** A line may end in `<` or `:`, and then Enter has to end it. A slash or a quote counts only inside a string. */
function invitesCompletion({ file, offset }: Cursor): boolean {
  const line = file.lineBefore(offset);
  if (/^\s*#\s*include\w*\s*<[^>]*$/.test(line)) return true;
  return /["/]$/.test(line) ? line.split('"').length % 2 === 0 : !/([(<]|[^:]:)$/.test(line);
}

/** Everything that fits at the cursor. `followsSign` says that a typed sign, such as `.`, opened the list. */
export function offersAt(cursor: Cursor, followsSign: boolean): Offer[] {
  if (followsSign && !invitesCompletion(cursor)) return [];
  const paths = includePathOffer(cursor);
  if (paths) return [paths];
  const suggestions = cursor.model.complete(cursor.offset, cursor.program);
  const code = suggestions?.exclusive ? undefined : cursor.code;
  return [
    suggestions && engineOffer(cursor, suggestions),
    code && !isInCommentOrString(code.segment, cursor.offset)
      ? codeOffer(cursor, code, followsSign)
      : undefined,
    snippetOffer(cursor),
  ].filter((offer) => offer !== undefined);
}

function engineOffer(cursor: Cursor, { items, ...offer }: Suggestions): Offer {
  const candidates = items.map(({ label, kind, detail, doc, insert }) => ({
    label,
    kind: SUGGESTION_KINDS[kind],
    rank: RANK.engine,
    insert,
    describe: () => ({ detail, doc }),
  }));
  const word = cursor.file.span(offer.span.start, cursor.offset);
  // Use is counted by the word, which says nothing of a path such as a shader's name.
  const isWorthRanking =
    word.start < word.end && items.length > 1 && items.every(({ label }) => /^[\w:[\]]+$/.test(label));
  return {
    ...offer,
    candidates: isWorthRanking ? rankNames(candidates, word, usageAround(cursor, word.start)) : candidates,
  };
}
