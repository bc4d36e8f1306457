import { distance } from 'fastest-levenshtein';
import { diagnose, type Diagnostic, type Fix, replacement, type Rule } from './diagnostic';
import type { Span } from './source';

/** The candidate that `word` is most likely a misspelling of. */
export function closestName(
  word: string,
  candidates: Iterable<string | { readonly name: string }>,
): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(Math.floor(word.length / 3), 3) + 1;
  for (const each of candidates) {
    const candidate = typeof each === 'string' ? each : each.name;
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const other = candidate.toLowerCase();
    const found = swapsNeighbours(lower, other) ? 1 : distance(lower, other);
    if (found < bestDistance) [best, bestDistance] = [candidate, found];
  }
  return best;
}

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
