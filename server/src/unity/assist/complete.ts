/** Completion in ShaderLab, but for the Properties block. */
import type { Suggestion, Suggestions } from '../../shader/assist';
import type { Project } from '../../shader/engine';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { isScalar, isTexture, isVector, type PropertyType } from '../../shader/model';
import { type Span, textOf, wordAround } from '../../text/source';
import type { CodeBlock, ShaderLabDocument } from '../syntax/document';
import { BLOCK_ENDS, BLOCKS, isBlockType, PROGRAM_ENDS } from '../vocabulary/blocks';
import {
  CHANNEL_SOURCES,
  COMBINER_WORDS,
  commandsIn,
  type Parameter,
  type BlockType,
  spellForm,
} from '../vocabulary/commands';
import { PACKAGES } from '../vocabulary/names';
import { QUEUES, TAG_KEYS } from '../vocabulary/tags';
import { findTerm } from '../vocabulary/values';
import { completeProperties } from './complete-properties';
import {
  blockAround,
  type CommandAtCursor,
  commandBefore,
  isInComment,
  isInsideString,
  pathTo,
  blockTypeOf,
} from './cursor';
import { enumMember } from './describe';
import { passPaths, shaderNames } from './other-shaders';
import { distinct, type Offer, suggest } from './suggestions';

const LONGEST_LABEL = 60;
const NOTHING: Offer = { items: [] };

export function completeShaderLab(
  document: ShaderLabDocument,
  offset: number,
  project: Project,
): Suggestions {
  const word = wordAround(document.reading.file.span(), offset);
  const { items, span = word } = isInComment(document, offset)
    ? NOTHING
    : offerAt(document, word, offset, project);
  return { items: distinct(items), span, exclusive: true, ignoresCase: true };
}

/** Engines' suggestions lead the list, so this one waits for its own first letters. */
export function completeBlockEnd({ keyword }: CodeBlock, word: Span): Suggestions | undefined {
  const end = PROGRAM_ENDS[textOf(keyword).toUpperCase()];
  if (word.start === word.end || !end?.startsWith(textOf(word))) return undefined;
  return {
    items: suggest(
      BLOCK_ENDS.filter(({ name }) => name === end),
      'keyword',
    ),
    span: word,
    exclusive: false,
  };
}

function offerAt(document: ShaderLabDocument, word: Span, offset: number, project: Project): Offer {
  const block = blockAround(document.tree, word.start);
  const previous = block.children.findLast((child) => child.start < word.start);
  if (block.type === 'properties' || block.type === 'texture_options')
    return completeProperties(document, block, word, offset);
  if (block.type === 'tags') return completeTags(document, block, previous, offset);
  if (block.type === 'package_requirements')
    return within(document, previous && fieldOf(previous, 'key'), offset, suggest(PACKAGES)) ?? NOTHING;
  if (!isBlockType(block.type)) return NOTHING;

  const texture = previous?.type === 'set_texture' ? fieldOf(previous, 'texture') : undefined;
  if (texture && offset <= texture.end) return { items: properties(document, isTexture, texture) };
  const current = commandBefore(document, block, word.start);
  if (current?.within) return completeWithin(document, current, offset, project);
  if (isInsideString(pathTo(document.tree, offset - 1).at(-1), offset)) return NOTHING;

  const statements = statementsOf(block.type);
  if (!current) return { items: statements };
  const { command, fits, given, onItsLine } = current;
  if (command.name === 'Combine') return { items: onItsLine ? suggest(COMBINER_WORDS) : statements };
  const isComplete = fits.length === 0 || fits.some(({ form }) => form.length === given.length);
  const values = nextParameters(current).flatMap((parameter) => valuesFor(document, parameter));
  if (isComplete) return { items: statements };
  // The list leaves out rare values and most orders of a colour mask's letters. One that is typed counts all the same.
  const isValid = commandBefore(document, block, word.end)?.fits.length && /^[a-z]/i.test(textOf(word));
  if (isValid && !values.some(({ label }) => label.toLowerCase() === textOf(word).toLowerCase()))
    values.push({ label: textOf(word), kind: 'value' });
  return { items: onItsLine ? values : [...values, ...statements] };
}

/** Today's commands first, then blocks, then the fixed-function ones. */
function statementsOf(place: BlockType): Suggestion[] {
  const commands = commandsIn(place).map((command) => {
    const { name, doc, forms, legacy } = command;
    const first = forms[0]?.[0];
    const insert = typeof first === 'object' && first.kind === 'string' ? `${name} "$0"` : undefined;
    return {
      label: name,
      kind: 'keyword',
      doc,
      insert,
      detail: forms[0] && spellForm(command, forms[0]),
      legacy,
    } as const;
  });
  const blocks = BLOCKS.filter(({ places }) => places.includes(place)).map(
    ({ name, doc, insert, legacy }) => ({ label: name, kind: 'keyword', doc, insert, legacy }) as const,
  );
  const all = place === 'shader' ? [...blocks, ...commands] : [...commands, ...blocks];
  return all.sort((a, b) => Number(a.legacy ?? false) - Number(b.legacy ?? false));
}

function nextParameters({ fits, given }: CommandAtCursor): Parameter[] {
  return fits.flatMap(({ form }) => form[given.length] ?? []).filter((part) => typeof part !== 'string');
}

function fitsParameter({ kind }: Parameter): (type: PropertyType) => boolean {
  return (type) => (kind === 'color' ? isVector(type) : kind !== 'property' && isScalar(type));
}

/** Inside `brackets` a property is its bare name. */
function properties(
  { properties }: ShaderLabDocument,
  fits: (type: PropertyType) => boolean,
  brackets?: SyntaxNode,
): Suggestion[] {
  return properties
    .filter((property) => property.kind && fits(property.type))
    .map((property) => ({
      label: brackets ? property.name : `[${property.name}]`,
      insert: brackets && !fieldOf(brackets, 'close') ? `${property.name}]` : undefined,
      kind: 'property',
      detail: `${property.kind!.name} "${property.label.slice(0, LONGEST_LABEL)}"`,
    }));
}

function valuesFor(document: ShaderLabDocument, parameter: Parameter): Suggestion[] {
  const set = parameter.values;
  const values = (set?.values ?? []).filter(({ rare }) => !rare);
  return [
    ...values.map((value): Suggestion => ({
      label: value.name,
      kind: 'value',
      doc: value.doc,
      detail: enumMember(set!, value),
    })),
    ...(parameter.literal ? [] : properties(document, fitsParameter(parameter))),
  ];
}

function within(
  document: ShaderLabDocument,
  node: SyntaxNode | undefined,
  offset: number,
  items: readonly Suggestion[],
): Offer | undefined {
  if (!node || !isInsideString(node, offset)) return undefined;
  if (!document.reading.onOneLine(node.start, offset)) return NOTHING;
  const { span } = document.reading.named(node);
  // An unclosed string runs on over text that is not part of it.
  const isClosed = node.type === 'string' && document.reading.onOneLine(node.start, node.end);
  return { items, span: isClosed ? span : span.file.span(span.start, offset) };
}

function completeWithin(
  document: ShaderLabDocument,
  current: CommandAtCursor,
  offset: number,
  project: Project,
): Offer {
  const { command, given, within: node } = current;
  if (node?.type === 'reference') {
    return {
      items: nextParameters(current)
        .filter(({ literal }) => !literal)
        .flatMap((parameter) => properties(document, fitsParameter(parameter), node)),
    };
  }
  const { span } = within(document, node, offset, []) ?? NOTHING;
  if (!span) return NOTHING;
  if (command.name === 'Bind') return { items: suggest(CHANNEL_SOURCES), span };
  if (command.name === 'UsePass') return { items: passPaths(document, project, textOf(span)), span };
  const namesShader = command.name === 'Fallback' || (command.name === 'Dependency' && given.length > 0);
  return { items: namesShader ? shaderNames(document, project) : [], span };
}

function completeTags(
  document: ShaderLabDocument,
  block: SyntaxNode,
  previous: SyntaxNode | undefined,
  offset: number,
): Offer {
  const { reading } = document;
  const tag = previous?.type === 'tag' ? previous : undefined;
  const [key, value] = ['key', 'value'].map((field) => tag && fieldOf(tag, field));
  const place = blockTypeOf(pathTo(document.tree, block.start));
  const written = block.children
    .filter((each) => each.type === 'tag' && each !== tag)
    .map((each) => reading.named(each.children[0]!).name.toLowerCase());
  const keys = TAG_KEYS.filter(
    (each) =>
      (place === 'category' || (each.place === 'pass') === place.endsWith('pass')) &&
      !written.includes(each.name.toLowerCase()),
  );
  const known = key && findTerm(TAG_KEYS, reading.named(key).name);
  const values = suggest(known?.values ?? []).map((item) => ({
    ...item,
    detail: known?.values === QUEUES ? String(findTerm(QUEUES, item.label)!.number) : undefined,
  }));

  const inString =
    within(document, key, offset, suggest(keys, 'property')) ?? within(document, value, offset, values);
  if (inString) return inString;
  const equals = tag?.children.find(({ type }) => type === '=');
  const valueEnd = value?.type === 'word' ? value.end : value?.start;
  if (equals && equals.end <= offset && offset <= (valueEnd ?? offset)) {
    const quote = key?.type === 'word' ? '' : '"';
    return { items: values.map((item) => ({ ...item, insert: quote + item.label + quote })) };
  }
  const unwritten = keys.filter((each) => each !== known);
  return {
    items: unwritten.map(({ name, doc, values }) => ({
      label: name,
      kind: 'property',
      doc,
      insert: `"${name}" = "\${1|${values.map((each) => each.name).join(',')}|}"`,
    })),
  };
}
