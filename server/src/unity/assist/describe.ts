/** Markdown for the vocabulary's terms. */
import { codeBlock, codeSpan, escapeMarkdown, paragraphs } from '../../text/markdown';
import { textOf } from '../../text/source';
import { shorten } from '../../text/wording';
import type { UnityProperty } from '../syntax/properties';
import { type Command, spellForm } from '../vocabulary/commands';
import { CONVENTIONAL_PROPERTIES } from '../vocabulary/glossary';
import type { Pragma } from '../vocabulary/pragmas';
import { FILTERS, type InlineSampler, WRAPS } from '../vocabulary/samplers';
import { LAST_OPAQUE_QUEUE, QUEUES, queueOf } from '../vocabulary/tags';
import { findTerm, type Term, type Value, type ValueSet } from '../vocabulary/values';

const LONGEST_DECLARATION = 400;

export const shaderLab = (text: string) => codeBlock(text, 'shaderlab');

export const describeTerm = ({ name, doc }: Term) => paragraphs(shaderLab(name), doc);

export function describeCommand(command: Command): string {
  const forms = command.forms.map((form) => spellForm(command, form));
  return paragraphs(shaderLab(forms.join('\n') || command.name), command.doc);
}

export function describePragma({ name, parameters, doc }: Pragma): string {
  return paragraphs(codeBlock(['#pragma', name, ...parameters].join(' ')), doc);
}

/** The number matters when the state is driven by a property. */
export function enumMember({ enumName }: ValueSet, { name, member, number }: Value): string | undefined {
  return (
    enumName &&
    (/^[RGBA]{2,3}$|^0$/.test(name) ? `${enumName} ${number}` : `${enumName}.${member ?? name} = ${number}`)
  );
}

export function describeValue(set: ValueSet, value: Value): string {
  const member = value.rare ? undefined : enumMember(set, value);
  return paragraphs(describeTerm(value), member && `In a property or in C#: ${codeSpan(member)}`);
}

export function describeQueue(text: string): string | undefined {
  const number = queueOf(text);
  if (number === undefined) return undefined;
  const order =
    number <= LAST_OPAQUE_QUEUE
      ? 'It counts as opaque, and is sorted from near to far.'
      : 'It counts as transparent, and is sorted from far to near.';
  return paragraphs(
    `Render queue **${number}**. ${order}`,
    findTerm(QUEUES, /[a-z]*/i.exec(text.trim())![0])?.doc,
  );
}

export function describeConvention(name: string): string | undefined {
  return Object.hasOwn(CONVENTIONAL_PROPERTIES, name)
    ? `By convention, ${CONVENTIONAL_PROPERTIES[name]}.`
    : undefined;
}

export function describeProperty({ name, label, declaration }: UnityProperty): string {
  const text = textOf(declaration).replace(/\s+/g, ' ');
  return paragraphs(
    shaderLab(shorten(text, LONGEST_DECLARATION)),
    `Material property${label && `, shown as “${escapeMarkdown(label.replace(/\s+/g, ' ').slice(0, 80))}”`}.`,
    describeConvention(name),
  );
}

export function describeSampler({ filter, wraps, compares, anisotropy }: InlineSampler): string {
  const [u, v] = wraps;
  const wrapping =
    u === v
      ? `Outside 0 to 1 it ${WRAPS[u]} (${u}).`
      : `In u it ${WRAPS[u]} (${u}); in v it ${WRAPS[v]} (${v}).`;
  return [
    `An inline sampler, whose state Unity reads from its name. It ${FILTERS[filter]} (${filter}).`,
    wrapping,
    anisotropy > 1 && `Anisotropic filtering is ${anisotropy}×.`,
    compares && 'It compares depth, as shadow maps need.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeEnum(fullName: string, members: readonly { name: string; number: number }[]): string {
  return paragraphs(
    `The C# enum ${codeSpan(fullName)}, whose numbers a render state takes from a property:`,
    members.map(({ name, number }) => `${name} = ${number}`).join(', '),
  );
}
