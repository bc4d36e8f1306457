/** Hover in ShaderLab. */
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { codeSpan, paragraphs } from '../../text/markdown';
import type { PropertyLookup } from '../structure';
import { argumentsOf, fitForms, readArguments, valueOf } from '../syntax/arguments';
import { scopesOf, type ShaderLabDocument } from '../syntax/document';
import { Reading } from '../syntax/reading';
import { applyBlock, applyCommand, emptySetup, inherit, type Setup } from '../syntax/setup';
import { statesOf } from '../syntax/states';
import { BLOCK_ENDS, BLOCKS } from '../vocabulary/blocks';
import { CHANNEL_SOURCES, COMBINER_WORDS, type Command, findCommand } from '../vocabulary/commands';
import {
  PROPERTY_ATTRIBUTES,
  PROPERTY_KINDS,
  TEXTURE_DEFAULTS,
  TEXTURE_OPTIONS,
} from '../vocabulary/properties';
import { QUEUES, TAG_KEYS } from '../vocabulary/tags';
import { COLOR_MASKS, findTerm, RENDERING_ENUMS, type Term, TEX_GEN_MODES } from '../vocabulary/values';
import { blockTypeOf } from './cursor';
import {
  describeCommand,
  describeEnum,
  describeProperty,
  describeQueue,
  describeTerm,
  describeValue,
  shaderLab,
} from './describe';
import { glossary } from './glossary';
import { describeBlend, describeStencil } from './sentences';

function describeAmong(terms: readonly Term[], word: string): string | undefined {
  const term = findTerm(terms, word);
  return term && describeTerm(term);
}

/** `path` ends with the token under the cursor. */
export function describeToken(document: ShaderLabDocument, path: readonly SyntaxNode[]): string | undefined {
  const [token, parent] = [path.at(-1)!, path.at(-2)];
  if (!parent || token.children.length > 0) return undefined;
  const word = document.reading.named(token).name;
  const commandNode = path.findLast(({ type }) => type === 'command');

  if (token.field === 'name' && (parent.type === 'reference' || parent.type === 'property')) {
    const own = document.properties.find(({ span }) => span.start === token.start);
    const property = own ?? document.properties.find(({ name }) => name === word);
    return property
      ? describeProperty(property)
      : `${codeSpan(word)} is not a property of this shader, so its value is the global that a script or the engine sets.`;
  }
  if (commandNode) return describeInCommand(document, commandNode, path);
  if (token.type === 'keyword') {
    const sentence = parent.type === 'stencil' ? stencilSentence(document, parent) : undefined;
    const term = describeAmong([...BLOCKS, ...BLOCK_ENDS], word);
    return sentence ? paragraphs(sentence, '---', term) : term;
  }
  switch (parent.type) {
    case 'tag':
      return describeTag(document.reading, parent, token);
    case 'attribute':
      return describeAttribute(document.reading, parent, token);
    case 'property_header':
      return token.field === 'type' ? describeAmong(PROPERTY_KINDS, word) : undefined;
    case 'property':
      return token.type === 'string' ? describeTextureDefault(word) : undefined;
    case 'texture_options':
      return describeAmong([...TEXTURE_OPTIONS, ...TEX_GEN_MODES.values], word);
    default:
      return token.type === 'word' ? glossary(word) : undefined;
  }
}

function describeTextureDefault(name: string): string {
  return (
    describeAmong(TEXTURE_DEFAULTS, name) ??
    `Not one of Unity's built-in textures, so the slot starts as a mid grey. The names are ${TEXTURE_DEFAULTS.map((each) => codeSpan(each.name)).join(', ')}.`
  );
}

function describeTag(reading: Reading, tag: SyntaxNode, token: SyntaxNode): string | undefined {
  if (token.type === '=') return undefined;
  const key = findTerm(TAG_KEYS, reading.named(fieldOf(tag, 'key')!).name);
  if (!key) return 'A tag of your own. Scripts read it with `Material.GetTag`.';
  if (token.field === 'key') return describeTerm(key);
  const { name } = reading.named(token);
  return (key.values === QUEUES ? describeQueue(name) : describeAmong(key.values, name)) ?? describeTerm(key);
}

function describeAttribute(reading: Reading, attribute: SyntaxNode, token: SyntaxNode): string | undefined {
  const nameNode = fieldOf(attribute, 'name');
  if (!nameNode || token.field === undefined || token.field === 'close') return undefined;
  const typeName = token.field === 'arguments' ? reading.text(token).replace(/[()\s]/g, '') : '';
  const members = RENDERING_ENUMS.get(typeName);
  if (members) return describeEnum(typeName, members);
  const name = reading.text(nameNode);
  const known = findTerm(PROPERTY_ATTRIBUTES, name);
  if (!known)
    return `A custom attribute. Unity looks for a C# class named ${codeSpan(`${name}Drawer`)} or ${codeSpan(`${name}Decorator`)} to draw the property.`;
  const forms = (known.forms.length > 0 ? known.forms : [[]]).map(
    (form) => `[${known.name}${form.length > 0 ? `(${form.join(', ')})` : ''}]`,
  );
  return paragraphs(shaderLab(forms.join('\n')), known.doc);
}

function describeInCommand(
  document: ShaderLabDocument,
  node: SyntaxNode,
  path: readonly SyntaxNode[],
): string | undefined {
  const { reading } = document;
  const token = path.at(-1)!;
  const command = findCommand(reading.text(node.children[0]!), blockTypeOf(path));
  if (!command) return undefined;
  if (token.type === 'keyword') {
    const sentence = command.name.startsWith('Blend') ? blendSentence(document, command, node) : undefined;
    return sentence ? paragraphs(sentence, '---', describeCommand(command)) : describeCommand(command);
  }
  const word = reading.named(token).name;
  if (command.name === 'Combine') return describeAmong(COMBINER_WORDS, word);

  const nodes = argumentsOf(node);
  const index = nodes.indexOf(token);
  const { form, count } = fitForms(reading, command, nodes)[0]!;
  const parameter = index < count ? form[index] : undefined;
  if (typeof parameter !== 'object') return token.type === 'word' ? glossary(word) : undefined;
  if (command.name === 'Bind' && index === 0) return describeAmong(CHANNEL_SOURCES, word);
  if (parameter.key === 'target')
    return 'The render target that this applies to, counted from 0. Without it, the command applies to all of them.';
  if (!parameter.values) return describeCommand(command);
  const value = findTerm(parameter.values.values, word);
  if (value) return describeValue(parameter.values, value);
  if (parameter.values !== COLOR_MASKS || token.type !== 'word') return describeCommand(command);
  const doc = `Writes only these channels: ${[...word.toUpperCase()].join(', ')}.`;
  return paragraphs(
    describeTerm({ name: word, doc }),
    `In a property or in C#: ${codeSpan(`ColorWriteMask ${valueOf(parameter, word)}`)}`,
  );
}

function defaultsIn({ properties }: ShaderLabDocument): PropertyLookup {
  return (name) => {
    const value = properties.find((property) => property.name === name)?.default;
    return typeof value === 'string' ? undefined : value?.[0];
  };
}

/** What the blocks around the node set, the node's own block included. */
function setupAround({ root }: ShaderLabDocument, node: SyntaxNode): Setup {
  const around = scopesOf(root).filter(({ extent }) => extent.start <= node.start && node.end <= extent.end);
  return around.reduce((outer, scope) => inherit(outer, scope.setup), emptySetup());
}

function blendSentence(document: ShaderLabDocument, command: Command, node: SyntaxNode): string | undefined {
  // A fresh reading, so that the document's own findings stay as they are.
  const { values } = readArguments(new Reading(document.reading.file), command, node);
  if (!values) return undefined;
  const setup = setupAround(document, node);
  applyCommand(setup, command.name, new Map([...values].filter(([key]) => key !== 'target')));
  return describeBlend(statesOf(setup), defaultsIn(document));
}

function stencilSentence(document: ShaderLabDocument, node: SyntaxNode): string {
  const setup = setupAround(document, node);
  applyBlock(new Reading(document.reading.file), setup, node, () => undefined);
  return describeStencil(statesOf(setup), defaultsIn(document));
}
