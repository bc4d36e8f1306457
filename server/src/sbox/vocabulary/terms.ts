/** The shapes of the vocabulary tables. */
import { foldName } from '../../text/spelling';

export interface Term<Meaning = unknown> {
  readonly name: string;
  readonly doc: string;
  /** What the preview makes of it. */
  readonly meaning?: Meaning;
}

export interface ValueSet<Meaning = unknown> {
  /** With its article, for messages: "an address mode". */
  readonly noun: string;
  readonly terms: readonly Term<Meaning>[];
  /** The engine may know values that the table lacks. */
  readonly open?: boolean;
  /** A number will do as well. */
  readonly numeric?: boolean;
}

export type Accepts =
  | ValueSet
  | 'number'
  | 'string'
  | 'range'
  /** Anything; it is not checked. */
  | 'free'
  | 'new-name'
  | 'slot'
  | 'feature'
  | 'combo'
  | 'feature-or-range'
  | 'state-name'
  | 'state-value'
  /** A call of a form that may stand in that context. */
  | { readonly nested: FormContext };

export interface Parameter {
  readonly name: string;
  readonly accepts: Accepts;
  /** The snippet's placeholder. */
  readonly example?: string;
}

/** Where a form may be written: in a list block, among the code, as an annotation, or in another form's argument. */
export type FormContext =
  | 'mode'
  | 'features'
  | 'statement'
  | 'annotation'
  | 'feature-rule'
  | 'combo-rule'
  | 'systems'
  | 'mip-method'
  | 'slot-default';

/** What an annotation suits. */
export type Target = 'value' | 'texture' | 'sampler' | 'vertex';

/** Something written as `Name( arguments )`. */
export interface Form extends Term {
  readonly places: readonly FormContext[];
  readonly parameters: readonly Parameter[];
  /** How many parameters must be given. Left out: all. */
  readonly required?: number;
  /** The last parameter may repeat. */
  readonly variadic?: boolean;
  readonly targets?: readonly Target[];
}

export function valueSet<const Meaning>(
  noun: string,
  rows: readonly (readonly [name: string, doc: string, meaning?: Meaning])[],
  options: Pick<ValueSet, 'open' | 'numeric'> = {},
): ValueSet<Meaning> {
  return { noun, terms: rows.map(([name, doc, meaning]) => ({ name, doc, meaning })), ...options };
}

/** Values are spelt `MIN_MAG_MIP_POINT` as well as `MinMagMipPoint`. */
export function findTerm<Found extends Term>(terms: readonly Found[], name: string): Found | undefined {
  const folded = foldName(name);
  return terms.find((term) => foldName(term.name) === folded);
}

export function isValueSet(accepts: Accepts | undefined): accepts is ValueSet {
  return typeof accepts === 'object' && 'terms' in accepts;
}

export function nestedContext(accepts: Accepts | undefined): FormContext | undefined {
  return typeof accepts === 'object' && 'nested' in accepts ? accepts.nested : undefined;
}

export function parameterAt(form: Form, index: number): Parameter | undefined {
  return form.parameters[index] ?? (form.variadic ? form.parameters.at(-1) : undefined);
}

export function signatureOf({ name, parameters, variadic }: Form): string {
  const names = [...parameters.map((parameter) => parameter.name), ...(variadic ? ['…'] : [])];
  return names.length === 0 ? `${name}()` : `${name}( ${names.join(', ')} )`;
}
