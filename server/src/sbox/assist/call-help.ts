import type { CallHelp } from '../../shader/assist';
import type { SboxDocument } from '../document';
import { signatureOf } from '../vocabulary/terms';
import { contextAt } from './cursor';

export function callHelp(document: SboxDocument, offset: number): CallHelp | undefined {
  const argument = contextAt(document, offset)?.argument;
  if (!argument) return undefined;
  const { form, index } = argument;
  const parameters = form.parameters.map(({ name }) => name);
  return {
    signatures: [{ label: signatureOf(form), doc: form.doc, parameters }],
    activeSignature: 0,
    activeParameter: form.variadic ? Math.min(index, parameters.length - 1) : index,
  };
}
