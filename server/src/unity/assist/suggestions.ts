import type { Suggestion } from '../../shader/assist';
import { uniqueBy } from '../../text/collections';
import type { Span } from '../../text/source';
import type { Term } from '../vocabulary/values';

export interface Offer {
  readonly items: readonly Suggestion[];
  /** The default is the word at the cursor. */
  readonly span?: Span;
}

export function suggest(
  terms: readonly (Term & { readonly rare?: boolean })[],
  kind: Suggestion['kind'] = 'value',
): Suggestion[] {
  return terms.filter(({ rare }) => !rare).map(({ name, doc }) => ({ label: name, kind, doc }));
}

/** The first of each label. */
export const distinct = (items: readonly Suggestion[]) => uniqueBy(items, ({ label }) => label);

/** Text from the shader, for use in a snippet. */
export const escapeSnippet = (text: string) => text.replace(/[$}\\]/g, '\\$&');
