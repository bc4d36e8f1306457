/** Signature help in ShaderLab. */
import type { CallHelp } from '../../shader/assist';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { wordAround } from '../../text/source';
import type { ShaderLabDocument } from '../syntax/document';
import { spellForm } from '../vocabulary/commands';
import { PROPERTY_ATTRIBUTES } from '../vocabulary/properties';
import { findTerm } from '../vocabulary/values';
import { blockAround, commandBefore, isInComment } from './cursor';

export function shaderLabCallHelp(document: ShaderLabDocument, offset: number): CallHelp | undefined {
  if (isInComment(document, offset)) return undefined;
  const { start } = wordAround(document.reading.file.span(), offset, /[\w.-]/);
  const block = blockAround(document.tree, start);
  if (block.type === 'properties') return helpInProperties(document, block, offset);

  const current = commandBefore(document, block, start);
  const fit = current?.fits.find(({ form }) => form.length > current.given.length);
  if (!current?.onItsLine || !fit) return undefined;
  const { command, given } = current;
  const isParameter = (part: (typeof fit.form)[number]) => typeof part !== 'string';
  return {
    signatures: command.forms.map((form) => ({
      label: spellForm(command, form),
      doc: command.doc,
      parameters: form.filter(isParameter).map(({ label }) => label),
    })),
    activeSignature: command.forms.indexOf(fit.form),
    activeParameter: fit.form.slice(0, given.length).filter(isParameter).length,
  };
}

function helpInProperties(
  { reading }: ShaderLabDocument,
  block: SyntaxNode,
  offset: number,
): CallHelp | undefined {
  const node = block.children.findLast((child) => child.start < offset);
  if (!node || !reading.onOneLine(Math.min(node.end, offset), offset)) return undefined;
  const commasBefore = (from: SyntaxNode) =>
    reading.file.text.slice(from.start, offset).split(',').length - 1;
  const isInside = (inner: SyntaxNode | undefined): inner is SyntaxNode =>
    inner !== undefined && inner.start < offset && (offset < inner.end || !reading.text(inner).endsWith(')'));

  if (node.type === 'attribute') {
    const [name, written] = ['name', 'arguments'].map((field) => fieldOf(node, field));
    const attribute = name && findTerm(PROPERTY_ATTRIBUTES, reading.text(name));
    const forms = attribute?.forms.filter((form) => form.length > 0) ?? [];
    if (!attribute || !isInside(written) || forms.length === 0) return undefined;
    const commas = commasBefore(written);
    const activeSignature = commas > 0 ? forms.length - 1 : 0;
    const repeating = forms[activeSignature]!.filter((parameter) => parameter !== '…');
    const signatures = forms.map((form) => ({
      label: `[${attribute.name}(${form.join(', ')})]`,
      doc: attribute.doc,
      parameters: form,
    }));
    return { signatures, activeSignature, activeParameter: commas % repeating.length };
  }

  const header = fieldOf(node, 'header');
  if (!header || offset <= header.start || (fieldOf(node, 'default') && offset > node.end)) return undefined;
  const bounds = fieldOf(header, 'range');
  if (isInside(bounds)) return single('Range(min, max)', ['min', 'max'], commasBefore(bounds));
  const passed = [fieldOf(header, 'comma'), fieldOf(header, 'close')].filter(
    (part) => part && part.end <= offset,
  );
  return single('_Name ("label", Type) = default', ['"label"', 'Type', 'default'], passed.length);
}

export function single(label: string, parameters: readonly string[], active: number, doc?: string): CallHelp {
  return {
    signatures: [{ label, doc, parameters }],
    activeSignature: 0,
    activeParameter: Math.min(active, parameters.length - 1),
  };
}
