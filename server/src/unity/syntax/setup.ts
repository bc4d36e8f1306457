/** The states, tags and fixed-function data that a Category, SubShader or Pass sets. */
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import type { Named } from '../../shader/model';
import { RULES } from '../rules';
import type { ColorOperand, FixedFunction, Tag, TextureStage } from '../structure';
import { findCommand, type BlockType } from '../vocabulary/commands';
import { type Argument, readArguments, readReference } from './arguments';
import { type Combiners, readCombiners } from './combiner';
import type { Reading } from './reading';
import { reportStrays, reportUnexpected } from './strays';

export interface Setup {
  /** Arguments by their parameter's key. */
  readonly values: Map<string, Argument>;
  /** Every value that the block has set, in order, those set again later too. */
  readonly history: (readonly [key: string, value: Argument])[];
  readonly tags: Map<string, Tag>;
  textures: readonly TextureStage[] | undefined;
  channels: FixedFunction['channels'];
}

export function emptySetup(): Setup {
  return { values: new Map(), history: [], tags: new Map(), textures: undefined, channels: undefined };
}

export function inherit(outer: Setup, inner: Setup): Setup {
  return {
    values: new Map([...outer.values, ...inner.values]),
    history: [],
    tags: new Map([...outer.tags, ...inner.tags]),
    textures: inner.textures ?? outer.textures,
    channels: inner.channels ?? outer.channels,
  };
}

/** A state holds for the passes after it, so that two surface programs can differ. Tags hold throughout. */
export function setupAt(setup: Setup, offset: number): Setup {
  return { ...setup, values: new Map(setup.history.filter(([, { span }]) => span.start < offset)) };
}

export type CommandHandler = (name: string, values: ReadonlyMap<string, Argument>) => void;

export interface BlockHandlers {
  readonly command: CommandHandler;
  readonly block?: (node: SyntaxNode) => void;
  readonly combiners?: (combiners: Combiners) => void;
  /** May take a stray token as its own. */
  readonly claim?: (node: SyntaxNode) => boolean;
}

/** Hands each item of a block to its handler, and reports the tokens that belong to none. */
export function readItems(
  reading: Reading,
  block: SyntaxNode,
  place: BlockType,
  handlers: BlockHandlers,
): void {
  let strays: SyntaxNode[] = [];
  const flush = () => {
    reportStrays(
      reading,
      strays.filter((stray) => !handlers.claim?.(stray)),
      place,
    );
    strays = [];
  };
  for (const node of block.children) {
    if (node.field) continue;
    if (node.type === 'stray' || node.type === 'ERROR') {
      strays.push(node);
      continue;
    }
    flush();
    if (node.type !== 'command') {
      handlers.block?.(node);
      continue;
    }
    const command = findCommand(reading.text(node.children[0]!), place);
    if (!command) {
      strays = [{ ...node.children[0]!, type: 'word' }];
    } else if (command.name === 'Combine') {
      const combiners = readCombiners(reading, node);
      handlers.combiners?.(combiners);
      strays = [...combiners.rest];
    } else {
      const { values, rest } = readArguments(reading, command, node);
      if (values) handlers.command(command.name, values);
      strays = [...rest];
    }
  }
  flush();
}

const BLEND_ONE = 1;
const BLEND_ZERO = 0;

export function applyCommand(setup: Setup, name: string, given: ReadonlyMap<string, Argument>): void {
  const target = given.get('target');
  if (target?.kind === 'number' && target.value !== 0) return;
  const values = new Map(given);
  const off = values.get('off');
  if (off) {
    values.set('sourceColor', { kind: 'number', value: BLEND_ONE, span: off.span });
    values.set('destinationColor', { kind: 'number', value: BLEND_ZERO, span: off.span });
  }
  const alphaFollows = {
    sourceAlpha: 'sourceColor',
    destinationAlpha: 'destinationColor',
    alphaOperation: 'colorOperation',
  };
  for (const [alpha, color] of name.startsWith('Blend') ? Object.entries(alphaFollows) : []) {
    if (values.has(color) && !values.has(alpha)) values.set(alpha, values.get(color)!);
  }
  for (const [key, value] of values) setup.values.set(key, value);
  setup.history.push(...values);
}

/** Reads a block that holds part of a setup, such as Stencil or Tags. */
export function applyBlock(
  reading: Reading,
  setup: Setup,
  node: SyntaxNode,
  texGenOf: (texture: string) => string | undefined,
): void {
  switch (node.type) {
    case 'stencil':
    case 'fog':
    case 'material':
      return readItems(reading, node, node.type, {
        command: (name, values) => applyCommand(setup, name, values),
      });
    case 'tags':
      for (const tag of readTags(reading, node)) setup.tags.set(tag.key.name.toLowerCase(), tag);
      return;
    case 'package_requirements':
      for (const stray of node.children.filter((child) => child.type === 'stray'))
        reportUnexpected(reading, stray, "a package's name in quotes");
      return;
    case 'set_texture':
      setup.textures = [...(setup.textures ?? []), ...readTextureStage(reading, node, texGenOf)];
      return;
    case 'bind_channels':
      return readItems(reading, node, node.type, {
        command: (_name, values) => {
          const [source = '', target = ''] = ['source', 'channel'].map((key) =>
            namedOf(values.get(key))?.name.toLowerCase(),
          );
          setup.channels = [...(setup.channels ?? []), { source, target }];
        },
      });
  }
}

export function namedOf(argument: Argument | undefined): Named | undefined {
  return argument?.kind === 'text' || argument?.kind === 'property'
    ? { name: argument.name, span: argument.span }
    : undefined;
}

export function colorOf(argument: Argument | undefined): ColorOperand | undefined {
  return argument?.kind === 'color' || argument?.kind === 'property' ? argument : undefined;
}

function readTags(reading: Reading, block: SyntaxNode): Tag[] {
  return block.children.flatMap((node, index) => {
    if (node.type === 'stray' && block.children[index - 1]!.type !== 'stray')
      reportUnexpected(reading, node, 'a tag in quotes');
    if (node.type !== 'tag') return [];
    const key = fieldOf(node, 'key')!;
    const value = fieldOf(node, 'value');
    if (value) return { key: reading.named(key), value: reading.named(value), extent: reading.span(node) };
    reading.report(
      RULES.syntax,
      reading.span(node),
      `A tag needs a value in quotes: ${reading.text(key)} = "…".`,
    );
    return [];
  });
}

function readTextureStage(
  reading: Reading,
  block: SyntaxNode,
  texGenOf: (texture: string) => string | undefined,
): TextureStage[] {
  const reference = fieldOf(block, 'texture');
  if (!reference)
    reading.report(
      RULES.syntax,
      reading.span(block.children[0]!),
      'SetTexture needs a texture in brackets, as in [_MainTex].',
    );
  const texture = reference && readReference(reading, reference);
  const setup = emptySetup();
  let combiners: Combiners | undefined;
  readItems(reading, block, 'set_texture', {
    command: (name, values) => applyCommand(setup, name, values),
    combiners: (read) => (combiners = read),
  });
  if (!texture) return [];
  const constantColor = colorOf(setup.values.get('constantColor'));
  const matrix = namedOf(setup.values.get('matrix'));
  return [
    {
      texture,
      color: combiners?.color,
      alpha: combiners?.alpha,
      constantColor,
      matrix,
      texGen: texGenOf(texture.name),
    },
  ];
}
