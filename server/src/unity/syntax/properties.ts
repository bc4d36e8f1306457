import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { isTexture, type Property } from '../../shader/model';
import { replacement } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import { closestChoice } from '../../text/spelling';
import { listed } from '../../text/wording';
import { RULES } from '../rules';
import { PROPERTY_KINDS, type PropertyKind } from '../vocabulary/properties';
import { findTerm, TEX_GEN_MODES } from '../vocabulary/values';
import { readColor, readNumbers } from './arguments';
import { isString, type Reading } from './reading';
import { reportUnexpected } from './strays';

export interface UnityProperty extends Property {
  readonly uses: Span[];
  /** Undefined while the declaration is unfinished; `type` is then a guess. */
  readonly kind: PropertyKind | undefined;
  readonly texGen: string | undefined;
}

/** HLSL's and C#'s names for the types, which are often written by mistake. */
const MISTAKEN_TYPES: Readonly<Record<string, string>> = {
  texture: '2D',
  texture2d: '2D',
  sampler2d: '2D',
  texture3d: '3D',
  cubemap: 'Cube',
  colour: 'Color',
  half: 'Float',
  fixed: 'Float',
  float4: 'Vector',
  vector4: 'Vector',
};

export function readProperties(reading: Reading, block: SyntaxNode): UnityProperty[] {
  const properties: UnityProperty[] = [];
  let attributes: SyntaxNode[] = [];
  let previous: SyntaxNode | undefined;
  for (const node of block.children) {
    if (node.type === 'attribute') attributes.push(node);
    else if (node.type === 'stray' && previous?.type !== 'stray')
      reportUnexpected(reading, node, 'a property');
    else if (node.type === 'property') {
      properties.push(readProperty(reading, node, attributes));
      attributes = [];
    }
    previous = node;
  }
  const dangling = attributes.at(-1);
  if (dangling) {
    readAttribute(reading, dangling);
    reading.report(RULES.syntax, reading.span(dangling), 'An attribute needs a property after it.');
  }
  return properties;
}

const QUOTED_ARGUMENT = /^\w+\s*\(\s*"/;
const QUOTES_IN_ATTRIBUTE = "Unlike in C#, an attribute's text has no quotes: [Header(Main Maps)].";

function readAttribute(reading: Reading, node: SyntaxNode): Property['attributes'][number] | undefined {
  const name = fieldOf(node, 'name');
  const written = fieldOf(node, 'arguments');
  if (!name) {
    const message = QUOTED_ARGUMENT.test(reading.file.text.slice(node.end, node.end + 80))
      ? QUOTES_IN_ATTRIBUTE
      : "Expected an attribute's name between the brackets.";
    reading.report(RULES.syntax, reading.span(node), message);
    return undefined;
  }
  if (!fieldOf(node, 'close'))
    reading.reportMissing(RULES.syntax, node, ']', "Expected ']' to close the attribute.");
  const inside = written
    ? reading
        .text(written)
        .replace(/^\(|\)\s*$/g, '')
        .trim()
    : '';
  return { ...reading.named(name), arguments: inside ? inside.split(',').map((part) => part.trim()) : [] };
}

function readProperty(
  reading: Reading,
  node: SyntaxNode,
  attributeNodes: readonly SyntaxNode[],
): UnityProperty {
  const attributes = attributeNodes.flatMap((each) => readAttribute(reading, each) ?? []);
  const header = fieldOf(node, 'header');
  const label = header && fieldOf(header, 'label');
  const kind = readKind(reading, node, header);
  const bounds = header && fieldOf(header, 'range');
  const [low = 0, high = 1] = bounds ? readNumbers(reading, bounds) : [];
  const value = fieldOf(node, 'default');
  const options = fieldOf(node, 'options')?.children.map((word) => reading.text(word)) ?? [];
  const { name, span } = reading.named(fieldOf(node, 'name')!);
  return {
    name,
    span,
    declaration: reading.span(attributeNodes[0] ?? node, node),
    label: label ? reading.named(label).name : '',
    kind,
    type: kind?.type ?? 'float',
    range: kind?.type === 'range' ? [low, high] : undefined,
    default: kind ? readDefault(reading, node, kind) : [0],
    defaultSpan: value && reading.span(value),
    attributes,
    uses: [],
    texGen: options.map((word) => findTerm(TEX_GEN_MODES.values, word)?.name).find(Boolean),
  };
}

function readKind(
  reading: Reading,
  node: SyntaxNode,
  header: SyntaxNode | undefined,
): PropertyKind | undefined {
  const name = fieldOf(node, 'name')!;
  const [label, comma, type, bounds] = ['label', 'comma', 'type', 'range'].map(
    (field) => header && fieldOf(header, field),
  );
  if (!header || !label || !type) {
    const example = `${reading.text(name)} ("Label", Float) = 0`;
    reading.report(RULES.syntax, reading.span(name, header), `A property is written like this: ${example}`);
    return undefined;
  }
  if (!comma) reading.reportMissing(RULES.syntax, label, ',', "Expected ',' after the property's label.");
  const kind = findTerm(PROPERTY_KINDS, reading.text(type));
  if (!kind) {
    reportUnknownType(reading, type);
    return undefined;
  }
  if (kind.type === 'range' && (!bounds || readNumbers(reading, bounds).length !== 2)) {
    reading.report(
      RULES.badProperty,
      reading.span(type, bounds),
      'Range needs two bounds, as in Range(0, 1).',
    );
  } else if (kind.type !== 'range' && bounds) {
    reading.report(RULES.badProperty, reading.span(bounds), `Only Range takes bounds, not ${kind.name}.`);
  }
  if (!fieldOf(header, 'close'))
    reading.reportMissing(RULES.syntax, header, ')', "Expected ')' after the property's type.");
  // Unity goes by the default: `Float) = (0, 0, 0, 0)` makes a Vector.
  const isVector = kind.name === 'Float' && fieldOf(node, 'default')?.type === 'tuple';
  return isVector ? findTerm(PROPERTY_KINDS, 'Vector') : kind;
}

function reportUnknownType(reading: Reading, type: SyntaxNode): void {
  const word = reading.named(type);
  const message = `'${word.name}' is not a property type.`;
  const lower = word.name.toLowerCase();
  const names = PROPERTY_KINDS.filter((kind) => !kind.rare).map((kind) => kind.name);
  const meant = Object.hasOwn(MISTAKEN_TYPES, lower)
    ? MISTAKEN_TYPES[lower]
    : closestChoice(word.name, names);
  reading.reportMisspelt(RULES.badProperty, word, message, meant, `Use ${listed(names)}.`);
}

function readDefault(reading: Reading, node: SyntaxNode, kind: PropertyKind): Property['default'] {
  const value = fieldOf(node, 'default');
  const isVector = kind.type === 'color' || kind.type === 'vector';
  if (!value) {
    const text = fieldOf(node, 'equals') ? ` ${kind.example}` : ` = ${kind.example}`;
    reading.reportMissing(RULES.syntax, node, text, `Expected a default, as in '= ${kind.example}'.`);
  } else if (isTexture(kind.type) && isString(value)) {
    return reading.named(value).name;
  } else if (isVector && value.type === 'tuple') {
    return readColor(reading, value, kind.type === 'color');
  } else if (!isVector && !isTexture(kind.type) && value.type === 'number') {
    return [reading.number(value)];
  } else {
    const span = reading.span(value, node);
    reading.report(
      RULES.badProperty,
      span,
      `The default of a ${kind.name} property is written like ${kind.example}.`,
      {
        fixes: [replacement(span, kind.example)],
      },
    );
  }
  return isTexture(kind.type) ? '' : isVector ? [0, 0, 0, 0] : [0];
}
