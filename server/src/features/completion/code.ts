import { writtenView } from '../../hlsl/written/view';
import { textOf, wordAround } from '../../text/source';
import type { Code } from '../code/code';
import type { Cursor } from '../code/document-view';
import {
  chainEndingAt,
  indexBefore,
  introducesSemantic,
  opensAttribute,
  skipDirectivesBack,
  tokensOf,
} from '../code/tokens';
import { libraryIndex } from '../symbols/library-index';
import { type Candidate, matcherFor, type Offer } from './candidate';
import { dueAt } from './declaration';
import { fitsAfter } from './expected-type';
import { memberCandidates, qualifiedCandidates } from './members';
import { macroCandidates, nameCandidates, notIncludedCandidates, typeCandidates } from './names';
import { propertiesWithoutVariable, undeclaredProperties } from './properties';
import { rankNames } from './ranking';
import {
  ATTRIBUTE_NAMES,
  conditionWords,
  DIRECTIVE_NAMES,
  macroParameters,
  semanticCandidates,
} from './syntax';
import { usageAround } from './usage';

const LETTERS_BEFORE_NOT_INCLUDED = 2;

/** What HLSL itself allows at the cursor. `followsSign` says that a typed sign opened the list. */
export function codeOffer(cursor: Cursor, code: Code, followsSign: boolean): Offer {
  const tokens = tokensOf(code.segment);
  const word = cursor.file.span(wordAround(cursor.file.span(), cursor.offset).start, cursor.offset);
  const typed = textOf(word);
  const before = indexBefore(tokens, word.start);
  const previous = tokens[before];
  if (/^\d/.test(typed) || (previous?.kind === 'number' && previous.end >= word.start))
    return { candidates: [] };

  const matches = matcherFor(typed);
  const ranked = (names: readonly Candidate[], fits?: ReturnType<typeof fitsAfter>) =>
    rankNames(names, word, usageAround(cursor, word.start), fits);
  const directive = writtenView(code.segment).directiveAt(word.start);
  if (directive && directive.line.start === previous?.start) return { candidates: DIRECTIVE_NAMES };
  // A directive may name what is defined later or elsewhere. Only a closing bracket shows that its line goes on.
  const mayBeNew =
    directive && !/^\w*[ \t]*\)/.test(cursor.file.text.slice(cursor.offset, cursor.offset + 100));
  if (directive?.namesMacros) {
    const macros = ranked(macroCandidates(cursor, code, matches));
    return { candidates: [...conditionWords(cursor), ...macros], mayBeNew };
  }
  if (directive && (directive.name !== 'define' || directive.isHead(previous!))) return { candidates: [] };

  if (previous?.text === '.') {
    const start = chainEndingAt(tokens, before - 1)?.start ?? previous.start;
    const fits = fitsAfter(cursor, code, indexBefore(tokens, start));
    return { candidates: ranked(memberCandidates(cursor, code, before, typed), fits) };
  }
  if (previous?.text === '::' && tokens[before - 1]?.kind === 'identifier')
    return { candidates: ranked(qualifiedCandidates(cursor, code, before)) };
  if (introducesSemantic(tokens, before))
    return { candidates: semanticCandidates(tokens, before), ignoresCase: true };
  if (opensAttribute(code.segment, before)) return { candidates: ATTRIBUTE_NAMES };
  const due = directive ? undefined : dueAt(code, before, word.start);
  if (due?.part === 'new') return { candidates: [] };
  if (due?.part === 'name')
    return {
      candidates: undeclaredProperties(cursor, code, due).filter(({ label }) => label.startsWith(typed)),
    };

  // Any name may follow `[`, and a list of them all would be in the way.
  if (followsSign) return { candidates: [] };
  const hasEnoughLetters = typed.length >= LETTERS_BEFORE_NOT_INCLUDED;
  const names = [
    ...(directive ? macroParameters(directive, word.start) : []),
    ...(due ? typeCandidates : nameCandidates)(cursor, code, matches),
    ...(hasEnoughLetters && !due ? propertiesWithoutVariable(cursor, code, matches) : []),
    ...(hasEnoughLetters ? notIncludedCandidates(cursor, code, matches, due !== undefined) : []),
  ];
  const fits = due
    ? undefined
    : fitsAfter(cursor, code, directive ? before : skipDirectivesBack(code.segment, before));
  const usage = usageAround(cursor, word.start);
  // A missing include may declare a word that the file uses elsewhere. No loose match should replace it.
  const isUndeclared =
    (usage.above.has(typed) || usage.below.has(typed) || libraryIndex(cursor).has(typed)) &&
    !names.some(({ label }) => label.startsWith(typed));
  return { candidates: rankNames(names, word, usage, fits), mayBeNew: mayBeNew || isUndeclared };
}
