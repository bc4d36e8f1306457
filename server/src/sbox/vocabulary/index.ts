/** Look-ups over all the tables. */
import { getOrAdd } from '../../text/collections';
import { ANNOTATIONS, MISSPELT_IN_DOCS } from './annotations';
import { BLOCKS, HEADER_KEYS, MODES, PROGRAM_MACRO } from './blocks';
import { mipMethodName, STATEMENT_FORMS } from './statements';
import { STATES } from './states';
import {
  type Accepts,
  findTerm,
  type Form,
  isValueSet,
  parameterAt,
  type FormContext,
  type Term,
} from './terms';

const FORMS: readonly Form[] = [...ANNOTATIONS, ...STATEMENT_FORMS, ...MODES];

const FORMS_BY_CONTEXT = new Map<FormContext, Map<string, Form>>();
for (const form of FORMS)
  for (const place of form.places) getOrAdd(FORMS_BY_CONTEXT, place, () => new Map()).set(form.name, form);

export function formsAt(place: FormContext): Form[] {
  return [...(FORMS_BY_CONTEXT.get(place)?.values() ?? [])];
}

export function findForm(place: FormContext, name: string): Form | undefined {
  return FORMS_BY_CONTEXT.get(place)?.get(place === 'mip-method' ? mipMethodName(name) : name);
}

/** What an argument may be. A state's value depends on the state named before it. */
export function acceptedBy(
  form: Form,
  index: number,
  firstArgument: string | undefined,
): Accepts | undefined {
  const accepts = parameterAt(form, index)?.accepts;
  return accepts === 'state-value' ? (findTerm(STATES, firstArgument ?? '')?.values ?? 'free') : accepts;
}

const VALUE_SETS = [
  ...STATES.map(({ values }) => values),
  ...FORMS.flatMap(({ parameters }) => parameters.map(({ accepts }) => accepts)),
].filter(isValueSet);

const TERMS: readonly Term[] = [
  ...BLOCKS,
  ...BLOCKS.flatMap(({ entry }) => entry ?? []),
  ...HEADER_KEYS,
  PROGRAM_MACRO,
  ...FORMS,
  ...STATES,
  ...new Set(VALUE_SETS.flatMap(({ terms }) => terms)),
  ...[...MISSPELT_IN_DOCS].map(([name, right]) => ({ name, doc: misspellingNote(right) })),
];

export function misspellingNote(right: string): string {
  return `The engine's documentation spells it this way, but its compiler knows only \`${right}\`.`;
}

/** Every meaning of a word, for when its place does not tell which is meant. */
export function glossary(word: string): string | undefined {
  const docs = new Set(TERMS.filter(({ name }) => name === word).map(({ doc }) => doc));
  if (docs.size < 2) return [...docs][0];
  return [...docs].map((doc) => `- ${doc.split('\n')[0]}`).join('\n');
}
