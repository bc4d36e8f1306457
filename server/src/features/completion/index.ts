import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type Range,
} from 'vscode-languageserver-types';
import type { Type } from '../../hlsl/types';
import type { Suggestion } from '../../shader/assist';
import { type Span, textOf, wordAround } from '../../text/source';
import type { Code } from '../code/code';
import type { Place } from '../code/place';
import {
  chainEndingAt,
  directiveAtOffset,
  indexBefore,
  introducesSemantic,
  isInCommentOrString,
  opensAttribute,
  skipDirectivesBack,
  tokensOf,
} from '../code/tokens';
import { markdown, rangeOf, uniqueBy } from '../convert';
import { type Candidate, matcherFor, RANK } from './candidate';
import { dueAt } from './declaration';
import { fitsAfter } from './expected-type';
import { includePathCandidates } from './include-paths';
import { memberCandidates, qualifiedCandidates } from './members';
import { macroCandidates, nameCandidates, notIncludedCandidates, typeCandidates } from './names';
import { propertiesWithoutVariable, undeclaredProperties } from './properties';
import {
  ATTRIBUTE_NAMES,
  conditionWords,
  DIRECTIVE_NAMES,
  macroParameters,
  semanticCandidates,
} from './syntax';

/** A list this short carries its documentation, for clients that never resolve items. */
const MAX_DESCRIBED_AT_ONCE = 40;
const LETTERS_BEFORE_NOT_INCLUDED = 2;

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

interface Offer {
  readonly candidates: readonly Candidate[];
  /** Undefined where the client's own idea of the word at the cursor is right. */
  readonly span?: Span;
  readonly fits?: (type: Type | undefined) => boolean;
  /** More letters bring other items, not only fewer. */
  readonly isIncomplete?: boolean;
}

export interface Completions {
  readonly list: CompletionList;
  /** Adds the documentation to an item of this list. */
  resolve(item: CompletionItem): CompletionItem;
}

/** `isUnasked` says that a typed character opened the list, not the user. */
export function complete(place: Place, isUnasked: boolean): Completions {
  const offers = isUnasked && !invitesCompletion(place) ? [] : offersAt(place, isUnasked);
  const entries = uniqueBy(
    offers.flatMap((offer) => {
      const range = offer.span && rangeOf(offer.span);
      return offer.candidates.map((candidate) => ({ candidate, offer, range }));
    }),
    ({ candidate }) => (candidate.kind === CompletionItemKind.Snippet ? candidate : candidate.label),
  );
  const items = entries.map(({ candidate, offer, range }, index) => {
    const fits = offer.fits?.(candidate.type) ?? false;
    const order = candidate.rank <= RANK.local ? String(index).padStart(4, '0') : '';
    return toItem(
      candidate,
      range,
      `${groupOf(candidate, fits)}${fits ? 0 : 1}${candidate.rank}${order}`,
      index,
    );
  });
  const resolve = (item: CompletionItem): CompletionItem => {
    const candidate = typeof item.data === 'number' ? entries[item.data]?.candidate : undefined;
    const { detail, doc } = (candidate?.label === item.label && candidate.describe?.()) || {};
    return { ...item, ...(detail && { detail }), ...(doc && { documentation: markdown(doc) }) };
  };
  const isIncomplete = offers.some((offer) => offer.isIncomplete);
  return {
    list: { isIncomplete, items: items.length <= MAX_DESCRIBED_AT_ONCE ? items.map(resolve) : items },
    resolve,
  };
}

/**
 * A fitting type lifts a name within the user's own code, or within the rest. Only a texture or a sampler
 * crosses over, since nothing else would do in its place.
 */
function groupOf({ rank, type }: Candidate, fits: boolean): number {
  if (rank === RANK.engine) return 0;
  if (rank <= RANK.included || (fits && type?.kind === 'object')) return 1;
  return rank < RANK.notIncluded ? 2 : 3;
}

function toItem(
  { label, kind, insert, note, edit }: Candidate,
  range: Range | undefined,
  sortText: string,
  index: number,
): CompletionItem {
  const item: CompletionItem = { label, kind, sortText, data: index };
  if (range) item.textEdit = { range, newText: insert ?? label };
  if (insert !== undefined) item.insertTextFormat = InsertTextFormat.Snippet;
  if (note !== undefined) item.labelDetails = { description: note };
  if (edit) item.additionalTextEdits = [edit()];
  return item;
}

/** A slash or a quote does so only inside a string or an include's path. */
function invitesCompletion({ file, offset }: Place): boolean {
  const line = file.text.slice(file.lineSpan(file.lineAt(offset)).start, offset);
  return !/["/]$/.test(line) || line.split('"').length % 2 === 0 || /^\s*#\s*include\w*\s*</.test(line);
}

function offersAt(place: Place, isUnasked: boolean): Offer[] {
  const paths = includePathCandidates(place);
  if (paths) return [paths];
  const suggestions = place.model.complete(place.offset, place.program);
  const offers: Offer[] = [];
  if (suggestions) {
    const candidates = suggestions.items.map(({ label, kind, detail, doc, insert }) => ({
      label,
      kind: SUGGESTION_KINDS[kind],
      rank: RANK.engine,
      insert,
      describe: () => ({ detail, doc }),
    }));
    offers.push({ candidates, span: suggestions.span });
  }
  const code = suggestions?.exclusive ? undefined : place.code;
  return code && !isInCommentOrString(code.segment, place.offset)
    ? [...offers, codeOffer(place, code, isUnasked)]
    : offers;
}

function codeOffer(place: Place, code: Code, isUnasked: boolean): Offer {
  const tokens = tokensOf(code.segment);
  const word = place.file.span(wordAround(place.file.span(), place.offset).start, place.offset);
  const typed = textOf(word);
  const before = indexBefore(tokens, word.start);
  const previous = tokens[before];
  if (/^\d/.test(typed) || (previous?.kind === 'number' && previous.end >= word.start))
    return { candidates: [] };

  const matches = matcherFor(typed);
  const directive = directiveAtOffset(tokens, word.start);
  if (directive?.start === before) return { candidates: DIRECTIVE_NAMES };
  if (directive?.namesMacros) {
    return { candidates: [...conditionWords(place), ...macroCandidates(place, code, matches)] };
  }
  if (directive && (directive.name !== 'define' || directive.start + 1 === before)) return { candidates: [] };

  if (previous?.text === '.') {
    const start = chainEndingAt(tokens, before - 1)?.start ?? previous.start;
    return {
      candidates: memberCandidates(place, code, before, typed),
      fits: fitsAfter(place, code, indexBefore(tokens, start)),
      isIncomplete: /^[xyzwrgba]*$/.test(typed),
    };
  }
  if (previous?.text === '::' && tokens[before - 1]?.kind === 'identifier')
    return { candidates: qualifiedCandidates(place, code, before) };
  if (introducesSemantic(tokens, before)) return { candidates: semanticCandidates(tokens, before) };
  if (opensAttribute(tokens, before)) return { candidates: ATTRIBUTE_NAMES };
  const due = directive ? undefined : dueAt(code, before, word.start);
  if (due?.part === 'new') return { candidates: [] };
  if (due?.part === 'name') return { candidates: undeclaredProperties(place, code, due) };

  // Any name may follow `(`, `<` or `:`, and a list of them all would be in the way.
  if (isUnasked) return { candidates: [] };
  const hasEnoughLetters = typed.length >= LETTERS_BEFORE_NOT_INCLUDED;
  return {
    candidates: [
      ...(directive ? macroParameters(tokens, directive.start, before) : []),
      ...(due ? typeCandidates : nameCandidates)(place, code, matches),
      ...(hasEnoughLetters && !due ? propertiesWithoutVariable(place, code, matches) : []),
      ...(hasEnoughLetters ? notIncludedCandidates(place, code, matches, due !== undefined) : []),
    ],
    fits: due ? undefined : fitsAfter(place, code, directive ? before : skipDirectivesBack(tokens, before)),
    isIncomplete: !hasEnoughLetters,
  };
}
