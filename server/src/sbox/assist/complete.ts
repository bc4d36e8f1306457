import type { Token } from '../../hlsl/token';
import { endsStatement } from '../../hlsl/written/calls';
import type { Suggestion, Suggestions } from '../../shader/assist';
import type { Span } from '../../text/source';
import { isSlotStatement, type Switch } from '../declarations';
import type { SboxDocument } from '../document';
import { insideQuotes, stringOf, wordOf } from '../syntax/calls';
import { formsAt } from '../vocabulary';
import { BLOCKS, HEADER_KEYS, STAGE_INPUTS } from '../vocabulary/blocks';
import { IMAGE_PROCESSORS } from '../vocabulary/sampling';
import { STATES, SWITCH } from '../vocabulary/states';
import { type Form, isValueSet, type Parameter, signatureOf, type Term } from '../vocabulary/terms';
import { describeSwitch } from './describe';
import { type ArgumentAtCursor, type CursorContext, contextAt } from './cursor';

/** The argument of `CreateInputTexture2D` that is its `UiGroup`. */
const SLOT_GROUP = 5;
const NAMES_A_VARIABLE = /^(?:TextureAttribute|SourceArg|UvScaleVar)$/;

export function complete(document: SboxDocument, offset: number): Suggestions | undefined {
  const context = contextAt(document, offset);
  if (!context) return undefined;
  const { block, token, span, argument, annotations, forms, previous } = context;
  const only = (items: readonly Suggestion[]) => ({ items, span, exclusive: true });

  if (token && token.kind !== 'identifier') {
    if (!argument) return undefined;
    return { items: stringItems(document, argument, token), span: insideQuotes(token), exclusive: true };
  }
  if (argument && !forms) {
    const items = argumentItems(argument, context, document);
    return { items, span, exclusive: argument.accepts !== 'free' && argument.accepts !== 'number' };
  }
  if (block?.name === 'HEADER')
    return only(previous?.text === '=' ? SWITCH.terms.map(valueItem) : headerItems(context));
  if (forms && forms !== 'statement') return only(formItems(context));
  if (annotations || block?.entries) return undefined;
  if (previous?.text === 'struct' && document.structure && !block)
    return { ...only(stageInputItems(document)), mayBeNew: true };

  const isLineStart =
    !previous || endsStatement(previous) || document.file.lineAt(previous.end) < document.file.lineAt(offset);
  if (!forms || !isLineStart)
    return { items: combosInCode(document, context, offset), span, exclusive: false };
  const items = block || !document.structure ? formItems(context) : blockItems(document, span);
  return { items, span, exclusive: false };
}

function stringItems(
  { written }: SboxDocument,
  { accepts, call, index }: ArgumentAtCursor,
  own: Token,
): Suggestion[] {
  if (accepts === IMAGE_PROCESSORS) return accepts.terms.map(valueItem);
  const groupIndexOf = (name: Token) =>
    isSlotStatement(name) ? SLOT_GROUP : name.text === 'UiGroup' ? 0 : -1;
  if (groupIndexOf(call.name) !== index) return [];
  const groups = [...written.annotationItems, ...written.statements]
    .map((each) => each.arguments[groupIndexOf(each.name)])
    .flatMap((argument) =>
      argument?.includes(own) ? [] : (stringOf(argument)?.replace(/(?<=\/)\d+$/, '') ?? []),
    );
  return [...new Set(groups)]
    .filter(Boolean)
    .map((label) => ({ label, kind: 'value', detail: 'A group of this shader' }));
}

/** Inputs are declared in a block of code, or anywhere in an include file. */
export function snippetPlaces(document: SboxDocument, offset: number): string[] {
  const block = document.blockAt(offset);
  return !document.structure || (block && !block.entries) ? ['sbox'] : [];
}

/** These lead the list, so they wait for a condition or for their own first letters. */
function combosInCode(
  document: SboxDocument,
  { span, previous }: CursorContext,
  offset: number,
): Suggestion[] {
  const { file } = document;
  if (previous?.text === '.' || previous?.text === '::') return [];
  const combos = switchItems(document, 'static', 'dynamic');
  const line = file.lineBefore(offset);
  if (/^\s*#\s*(?:el)?if/.test(line)) return combos;
  const typed = file.text.slice(span.start, offset);
  return typed === '' ? [] : combos.filter(({ label }) => label.startsWith(typed));
}

function argumentItems(
  { accepts, form }: ArgumentAtCursor,
  { previous }: CursorContext,
  document: SboxDocument,
): Suggestion[] {
  if (accepts === IMAGE_PROCESSORS)
    return accepts.terms.map((term) => ({ ...valueItem(term), insert: `"${term.name}"` }));
  if (isValueSet(accepts)) {
    const mayBeCondition = !accepts.open && previous?.text !== '?' && previous?.text !== ':';
    const switches = mayBeCondition ? switchItems(document, 'feature', 'static', 'dynamic') : [];
    return [...accepts.terms.map(valueItem), ...switches];
  }
  switch (accepts) {
    case 'state-name':
      return STATES.map(({ name, doc, values }) => ({
        label: name,
        kind: 'property',
        doc,
        detail: values?.noun,
      }));
    case 'slot':
      return [...document.declarations.slots.values()].map((call) => ({
        label: wordOf(call.arguments[0]) ?? '',
        kind: 'variable',
        detail: call.name.text,
      }));
    case 'feature':
    case 'feature-or-range':
      return switchItems(document, 'feature');
    case 'combo':
      return switchItems(document, 'static', 'dynamic');
    case 'free':
      if (NAMES_A_VARIABLE.test(form.name)) return [];
      return switchItems(document, 'feature', 'static', 'dynamic');
    default:
      return [];
  }
}

function valueItem({ name, doc }: Term): Suggestion {
  return { label: name, kind: 'value', doc };
}

function switchItems({ declarations }: SboxDocument, ...kinds: Switch['kind'][]): Suggestion[] {
  return [...declarations.switches.values()]
    .filter(({ kind }) => kinds.includes(kind))
    .map((each) => ({ label: each.name, kind: 'variable', doc: describeSwitch(each, declarations) }));
}

function headerItems({ next }: CursorContext): Suggestion[] {
  return HEADER_KEYS.map(({ name, doc, example }) => {
    const value = example.includes('$') ? example : `\${1:${example}}`;
    return { label: name, kind: 'property', doc, insert: next?.text === '=' ? name : `${name} = ${value};` };
  });
}

function stageInputItems({ written: { tokens } }: SboxDocument): Suggestion[] {
  const isDeclared = (name: string) =>
    tokens.some(({ text }, at) => text === name && tokens[at - 1]?.text === 'struct');
  return [...STAGE_INPUTS]
    .filter((names) => !names.some(isDeclared))
    .map(([, label]) => ({ label, kind: 'type' }));
}

function blockItems({ blocks }: SboxDocument, word: Span): Suggestion[] {
  const others = blocks.filter(({ span }) => span.start !== word.start);
  return BLOCKS.filter((kind) => !kind.removed && !others.some((block) => block.kind === kind)).map(
    ({ name, doc }) => ({
      label: name,
      kind: 'keyword',
      doc,
      insert: `${name}\n{\n\t$0\n}`,
    }),
  );
}

function formItems({ forms, annotations, argument, next }: CursorContext): Suggestion[] {
  const all = forms ? formsAt(forms) : [];
  const suits = ({ targets }: Form) =>
    argument ?? annotations?.targets.some((each) => targets?.includes(each)) ?? true;
  const ending = argument || next?.text === ';' ? '' : ';';
  return all.filter(suits).map((form) => ({
    label: form.name,
    kind: 'function',
    detail: signatureOf(form),
    doc: form.doc,
    insert: next?.text === '(' ? form.name : snippetOf(form) + ending,
  }));
}

function snippetOf({ name, parameters, required }: Form): string {
  const shown = parameters.filter(
    ({ example }, index) => index < (required ?? Infinity) || example !== undefined,
  );
  return required === 0 ? `${name}()` : `${name}( ${shown.map(placeholderOf).join(', ')} )`;
}

function placeholderOf({ accepts, example }: Parameter, index: number): string {
  const stop = example === undefined ? `$${index + 1}` : `\${${index + 1}:${example}}`;
  return accepts === 'string' ? `"${stop}"` : stop;
}
