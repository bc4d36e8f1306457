/**
 * While a list of suggestions is open, Enter takes its first item and starts no new line. So the list has to close
 * when the word being typed is finished, and has to stay closed for a name that may be new.
 */
import { CompletionItemKind } from 'vscode-languageserver-types';
import { type Span, textOf, wordAround } from '../../text/source';
import type { Cursor } from '../code/document-view';
import { type Candidate, type Offer, RANK } from './candidate';

/** VS Code answers an empty list with the words of the file. An item that matches nothing keeps the list closed. */
const CLOSED: Offer = {
  candidates: [{ label: 'No suggestions', kind: CompletionItemKind.Text, rank: RANK.engine, isHidden: true }],
};

const isSnippet = ({ kind }: Candidate) => kind === CompletionItemKind.Snippet;

function typedFor({ file, offset }: Cursor, { span }: Offer): Span {
  return file.span((span ?? wordAround(file.span(), offset)).start, offset);
}

/** The offer that has the typed word, all of it. */
export function finishedIn(cursor: Cursor, offers: readonly Offer[]): Offer | undefined {
  return offers.find((offer) => {
    const spell = (word: string) => (offer.ignoresCase ? word.toLowerCase() : word);
    const typed = spell(textOf(typedFor(cursor, offer)));
    return offer.candidates.some((each) => !isSnippet(each) && spell(each.label) === typed);
  });
}

/** The snippets whose prefix starts with what is typed, which may include a hyphen. */
function begunSnippets(cursor: Cursor, offers: readonly Offer[]): Offer[] {
  return offers.flatMap((offer) => {
    const span = typedFor(cursor, offer);
    const candidates = offer.candidates.filter(
      (each) => isSnippet(each) && each.label.startsWith(textOf(span)),
    );
    return candidates.length > 0 ? { candidates, span } : [];
  });
}

export function whileTyping(cursor: Cursor, offers: readonly Offer[]): readonly Offer[] {
  const finished = finishedIn(cursor, offers);
  if (!finished && !offers.some(({ mayBeNew }) => mayBeNew))
    return offers.some(({ candidates }) => candidates.length > 0) ? offers : [CLOSED];

  const [snippets] = begunSnippets(cursor, offers);
  if (!snippets?.span) return [CLOSED];
  const { span, candidates } = snippets;
  const word = textOf(span);
  if (!finished || word.includes('-')) return [snippets];
  if (!candidates.some(({ label }) => label === word)) return [CLOSED];
  // No line ends in HLSL's `for` or `struct`. One may in ShaderLab's `pass`, so there the first item only ends the line.
  const lineEnd = {
    label: word,
    kind: CompletionItemKind.Keyword,
    rank: RANK.engine,
    insert: `${word}\n`,
    note: 'and a new line',
  };
  return finished.ignoresCase
    ? [{ candidates: [lineEnd, ...candidates], span }]
    : [snippets, { candidates: finished.candidates.filter(({ label }) => label !== word) }];
}
