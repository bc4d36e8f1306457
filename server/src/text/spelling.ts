import { distance } from 'fastest-levenshtein';
import { diagnose, type Diagnostic, type Fix, replacement, type Rule } from './diagnostic';
import type { Span } from './source';

const MOST_SLIPS = 3;
const SYNONYMS = [
  ['off', 'no', 'none', 'false', 'disable', 'disabled'],
  ['on', 'yes', 'true', 'enable', 'enabled'],
];

/** The candidate that `word` is most likely a misspelling of. */
export function closestName(
  word: string,
  candidates: Iterable<string | { readonly name: string }>,
): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(Math.floor(word.length / 3), MOST_SLIPS) + 1;
  for (const each of candidates) {
    const candidate = typeof each === 'string' ? each : each.name;
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const found = slipsBetween(lower, candidate.toLowerCase());
    if (found < bestDistance) [best, bestDistance] = [candidate, found];
  }
  return best;
}

/** For a small, closed set such as a state's values, where a word must be one of them and so a looser likeness will do. */
export function closestChoice(word: string, choices: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const synonyms = SYNONYMS.find((words) => words.includes(lower));
  // `No` is nearest to `On`, and means the opposite.
  const synonym = choices.find((choice) => synonyms?.includes(choice.toLowerCase()));
  if (synonym) return synonym;
  const ranked = choices.flatMap((choice) => {
    const other = choice.toLowerCase();
    const slips = slipsBetween(lower, other);
    const isCutShort = other.startsWith(lower) && lower.length > 1;
    const isNear = slips <= Math.min(Math.max(word.length, choice.length) / 2, MOST_SLIPS);
    return isNear || isCutShort ? { choice, rank: slips - (isCutShort ? 0.5 : 0) } : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank)[0]?.choice;
}

const slipsBetween = (a: string, b: string) => (swapsNeighbours(a, b) ? 1 : distance(a, b));

function swapsNeighbours(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (
    at + 1 < a.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  );
}

/** Without the digits and lone capitals that tell names such as `_MaskA` and `_MaskB` apart. */
const stemOf = (name: string) => name.replace(/\d|(?<![A-Z])[A-Z](?![A-Za-z])/g, '');

/**
 * For open sets, where an unknown name may well be the author's own: only a slip of the finger counts, and
 * not a name that extends a known one or shares its stem.
 */
export function likelySlipOf(word: string, known: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const meant =
    word.length >= 5 && known.every((name) => name.toLowerCase() !== lower)
      ? closestName(word, known)
      : undefined;
  if (!meant || lower.startsWith(meant.toLowerCase()) || stemOf(word) === stemOf(meant)) return undefined;
  const isSwap = [...lower].sort().join('') === [...meant.toLowerCase()].sort().join('');
  return isSwap || distance(lower, meant.toLowerCase()) <= (meant.length >= 14 ? 2 : 1) ? meant : undefined;
}

/** A diagnostic about a name, with the nearest of the candidates as a hint and a fix. */
export function misnamed(
  rule: Rule,
  span: Span,
  message: string,
  nearest: string | undefined,
  otherFixes: readonly Fix[] = [],
): Diagnostic {
  if (nearest === undefined) return diagnose(rule, span, message, { fixes: otherFixes });
  return diagnose(rule, span, `${message} Did you mean '${nearest}'?`, {
    fixes: [replacement(span, nearest), ...otherFixes],
  });
}

/** Without letter case and underscores, so that `MIN_MAG` and `MinMag` compare equal. */
export const foldName = (name: string) => name.replaceAll('_', '').toLowerCase();
