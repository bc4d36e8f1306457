import type { Token } from '../../hlsl/token';
import type { Explanation, ProgramAtCursor } from '../../shader/assist';
import { codeBlock, codeSpan, paragraphs } from '../../text/markdown';
import { touches } from '../../text/source';
import type { SboxDocument } from '../document';
import { findForm, glossary } from '../vocabulary';
import { MISSPELT_IN_DOCS } from '../vocabulary/annotations';
import { BLOCKS, HEADER_KEYS, PROGRAM_MACRO } from '../vocabulary/blocks';
import { type State, STATES } from '../vocabulary/states';
import { findTerm, isValueSet, signatureOf, type Term } from '../vocabulary/terms';
import { describeSlot, describeSwitch, describeVariable } from './describe';
import { type CursorContext, contextAt } from './cursor';

const CODE_TERMS = [PROGRAM_MACRO, ...BLOCKS.flatMap(({ entry }) => entry ?? [])];

export function hover(
  document: SboxDocument,
  offset: number,
  program: ProgramAtCursor,
): Explanation | undefined {
  const context = contextAt(document, offset);
  const token = context?.token;
  if (!context || !token) return undefined;
  const own = explainName(document, context, token) ?? explainArgument(document, context, token);
  if (own !== undefined) return { span: token, markdown: own, exclusive: true };
  if (token.kind !== 'identifier') return undefined;
  const extra = CODE_TERMS.find(({ name }) => name === token.text)?.doc ?? explainVariable(token, program);
  return extra === undefined ? undefined : { span: token, markdown: extra, exclusive: false };
}

function entry({ name, doc }: Term): string {
  return `${codeSpan(name)}\n\n${doc}`;
}

function explainName(
  document: SboxDocument,
  { block, forms, annotations }: CursorContext,
  token: Token,
): string | undefined {
  const named = document.blocks.find(({ span }) => touches(span, token.start));
  if (named) return entry(named.kind);
  const key = block?.name === 'HEADER' ? findTerm(HEADER_KEYS, token.text) : undefined;
  if (key) return entry(key);
  const form = forms && findForm(forms, token.text);
  if (form) return `${codeBlock(signatureOf(form))}\n\n${form.doc}`;
  if (annotations && MISSPELT_IN_DOCS.has(token.text)) return glossary(token.text);
  const declared = document.declarations.switches.get(token.text);
  return declared && describeSwitch(declared, document.declarations);
}

function explainArgument(
  { declarations }: SboxDocument,
  { argument }: CursorContext,
  token: Token,
): string | undefined {
  const word = token.text.replaceAll('"', '');
  const accepts = argument?.accepts;
  if (isValueSet(accepts)) {
    const term = findTerm(accepts.terms, word);
    return term && entry(term);
  }
  if (accepts === 'state-name') {
    const state = findTerm(STATES, word);
    return state && describeState(state);
  }
  const slot =
    accepts === 'slot' || accepts === 'new-name' ? declarations.slots.get(word.toLowerCase()) : undefined;
  if (slot) return describeSlot(slot);
  if (argument?.form.name !== 'Attribute' || token.kind !== 'string') return undefined;
  return `C# sets this with ${codeSpan(`Attributes.Set( ${token.text}, value )`)}.`;
}

function describeState(state: State): string {
  const { values, needs } = state;
  const choices = values?.terms.length
    ? values.terms.map(({ name }) => codeSpan(name)).join(', ')
    : values?.noun;
  return paragraphs(
    entry(state),
    choices && `Takes ${choices}.`,
    needs && `It counts only while ${codeSpan(needs)} is on.`,
  );
}

function explainVariable({ file, start }: Token, program: ProgramAtCursor): string | undefined {
  const references = program()?.referencesIn(file) ?? [];
  const target = references.find(({ token }) => token.start === start)?.target;
  return target?.kind === 'variable' ? describeVariable(target) : undefined;
}
