/** Completion in the Properties block. */
import type { Suggestion } from '../../shader/assist';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { isTexture } from '../../shader/model';
import { drawerOf } from '../../shader/property-keywords';
import { type Span, textOf, wordAround } from '../../text/source';
import type { ShaderLabDocument } from '../syntax/document';
import {
  PROPERTY_ATTRIBUTES,
  PROPERTY_KINDS,
  TEXTURE_DEFAULTS,
  TEXTURE_OPTIONS,
} from '../vocabulary/properties';
import { findTerm, RENDERING_ENUMS, TEX_GEN_MODES } from '../vocabulary/values';
import { isInsideString } from './cursor';
import { describeEnum } from './describe';
import { escapeSnippet, type Offer, suggest } from './suggestions';

const KINDS = PROPERTY_KINDS.filter(({ rare }) => !rare);
const typeSnippet = (name: string, firstStop: number) =>
  name === 'Range' ? `Range(\${${firstStop}:0}, \${${firstStop + 1}:1})` : name;

export function completeProperties(
  document: ShaderLabDocument,
  block: SyntaxNode,
  word: Span,
  offset: number,
): Offer {
  if (block.type === 'texture_options')
    return { items: suggest([...TEXTURE_OPTIONS, ...TEX_GEN_MODES.values]) };
  const previous = block.children.findLast((child) => child.start < word.start);
  const last = previous?.children.at(-1);
  const onItsLine =
    previous !== undefined && document.reading.onOneLine(Math.min(previous.end, offset), offset);
  if (previous?.type === 'attribute' && (last?.field === 'close' ? offset < previous.end : onItsLine)) {
    return completeAttribute(document, previous, offset);
  }
  const inProperty =
    previous?.type === 'property' && onItsLine
      ? completeProperty(document, previous, word, offset)
      : undefined;
  return inProperty ?? { items: declarations(document, word) };
}

/** Whole declarations, where the rest of the line is empty. */
function declarations({ reading: { file } }: ShaderLabDocument, word: Span): Suggestion[] {
  const rest = file.text.slice(word.end, file.lineAround(word.end).end);
  if (!/^\s*(?:}|$)/.test(rest) || textOf(word).startsWith('_')) return [];
  return KINDS.map(({ name, doc, example }) => ({
    label: name,
    kind: 'snippet',
    detail: `A new ${name} property`,
    doc,
    insert: `\${1:_Name} ("\${2:Label}", ${typeSnippet(name, 3)}) = \${5:${escapeSnippet(example)}}`,
  }));
}

function completeAttribute({ reading }: ShaderLabDocument, attribute: SyntaxNode, offset: number): Offer {
  const [name, written] = ['name', 'arguments'].map((field) => fieldOf(attribute, field));
  if (!written || offset <= written.start) {
    const closer = fieldOf(attribute, 'close') || written ? '' : ']';
    return {
      items: PROPERTY_ATTRIBUTES.map(({ name: label, doc, forms }) => {
        const needsArguments = !written && forms.length > 0 && forms.every((form) => form.length > 0);
        return { label, kind: 'keyword', doc, insert: `${label}${needsArguments ? '($1)' : ''}${closer}` };
      }),
    };
  }
  const isFirstArgument = !reading.file.text.slice(written.start, offset).includes(',');
  if (!name || drawerOf(reading.text(name)) !== 'enum' || !isFirstArgument) return { items: [] };
  return {
    items: [...RENDERING_ENUMS].map(([label, members]) => ({
      label,
      kind: 'type',
      doc: describeEnum(label, members),
    })),
    span: wordAround(reading.span(attribute), offset, /[\w.]/),
  };
}

/** Undefined past the property's end. */
function completeProperty(
  { reading }: ShaderLabDocument,
  property: SyntaxNode,
  word: Span,
  offset: number,
): Offer | undefined {
  const [header, equals, value] = ['header', 'equals', 'default'].map((field) => fieldOf(property, field));
  const [comma, type, close] = ['comma', 'type', 'close'].map((field) => header && fieldOf(header, field));
  if (comma && comma.end <= word.start && (!type || word.start <= type.start)) {
    const hasBounds = fieldOf(header!, 'range') !== undefined;
    const ending = (example: string) => (close || equals ? '' : `) = \${3:${escapeSnippet(example)}}`);
    return {
      items: KINDS.map(({ name, doc, example }) => ({
        label: name,
        kind: 'type',
        doc,
        insert: hasBounds ? name : typeSnippet(name, 1) + ending(example),
      })),
    };
  }
  if (isInsideString(value, offset)) return { items: suggest(TEXTURE_DEFAULTS) };
  const kind = type && findTerm(PROPERTY_KINDS, reading.text(type));
  if (kind && equals && equals.end <= word.start && !(value && value.start <= offset)) {
    if (!isTexture(kind.type))
      return { items: [{ label: kind.example, kind: 'value', detail: `A ${kind.name} default` }] };
    return { items: suggest(TEXTURE_DEFAULTS).map((item) => ({ ...item, insert: `"${item.label}" {\\}` })) };
  }
  return value && property.end < word.start ? undefined : { items: [] };
}
