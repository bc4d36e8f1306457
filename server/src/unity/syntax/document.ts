/** Reads a ShaderLab tree into nested scopes, without looking inside its programs. */
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import type { Named } from '../../shader/model';
import type { SourceFile, Span } from '../../text/source';
import { RULES } from '../rules';
import type { BlockType } from '../vocabulary/commands';
import { checkBraces } from './braces';
import { readProperties, type UnityProperty } from './properties';
import { isString, Reading } from './reading';
import {
  applyBlock,
  applyCommand,
  type CommandHandler,
  emptySetup,
  namedOf,
  readItems,
  type Setup,
} from './setup';
import { unwrap } from './strays';
import { checkTokens, codeEnd } from './tokens';

export interface CodeBlock {
  readonly kind: 'code';
  readonly dialect: 'cg' | 'hlsl' | 'glsl';
  /** An include block, as opposed to a program. */
  readonly isShared: boolean;
  readonly keyword: Span;
  readonly body: Span;
  readonly extent: Span;
}

/** The Shader, or a Category, SubShader, Pass or GrabPass. */
export interface Scope {
  readonly kind: BlockType;
  readonly keyword: Span;
  readonly extent: Span;
  /** The offset after its `{`. */
  readonly body: number;
  /** What the block sets itself. */
  readonly setup: Setup;
  readonly children: (Scope | CodeBlock | { readonly kind: 'use'; readonly path: Named })[];
  /** Its Tags, Stencil and other blocks that are part of its setup. */
  readonly parts: { readonly keyword: Span; readonly extent: Span }[];
  grabTexture?: Named;
}

export interface ShaderLabDocument {
  readonly reading: Reading;
  readonly tree: SyntaxNode;
  readonly root: Scope;
  name?: Named;
  readonly properties: UnityProperty[];
  propertiesBlock?: { readonly keyword: Span; readonly extent: Span };
  fallback?: Named;
  readonly dependencies: Named[];
  hasCustomEditor: boolean;
}

const SCOPES = new Set(['shader', 'category', 'sub_shader', 'pass', 'grab_pass']);

export function readDocument(file: SourceFile, tree: SyntaxNode): ShaderLabDocument {
  const reading = new Reading(file);
  checkTokens(reading, tree);
  checkBraces(reading, tree);
  const root: Scope = {
    kind: 'source_file',
    keyword: file.span(0, 0),
    extent: file.span(),
    body: 0,
    setup: emptySetup(),
    children: [],
    parts: [],
  };
  const document: ShaderLabDocument = {
    reading,
    tree,
    root,
    properties: [],
    dependencies: [],
    hasCustomEditor: false,
  };
  readScope(document, tree, root);

  const byName = new Map(document.properties.toReversed().map((property) => [property.name, property]));
  for (const { name, span } of reading.references) byName.get(name)?.uses.push(span);
  return document;
}

function readScope(document: ShaderLabDocument, node: SyntaxNode, scope: Scope): void {
  const { reading } = document;
  const command: CommandHandler = (name, values) => {
    const shader = namedOf(values.get('shader'));
    if (name === 'Fallback')
      document.fallback = shader?.name.trim() && !/^(off|none)$/i.test(shader.name) ? shader : undefined;
    else if (name === 'Dependency') document.dependencies.push(shader!);
    else if (name.startsWith('CustomEditor')) document.hasCustomEditor = true;
    else if (name === 'UsePass')
      scope.children.push({ kind: 'use', path: namedOf([...values.values()][0])! });
    else applyCommand(scope.setup, name, values);
  };
  readItems(reading, node, scope.kind, {
    command,
    block: (child) => readBlock(document, child, scope),
    claim: (stray) => {
      if (scope.kind !== 'grab_pass' || !isString(unwrap(stray))) return false;
      scope.grabTexture = reading.named(unwrap(stray));
      return true;
    },
  });
}

function readBlock(document: ShaderLabDocument, node: SyntaxNode, scope: Scope): void {
  const { reading } = document;
  const keyword = reading.span(node.children[0] ?? node);
  const extent = reading.span(node);
  checkPlace(document, node, scope);
  if (node.type === 'program') {
    scope.children.push(readCodeBlock(reading, node));
  } else if (node.type === 'properties') {
    document.propertiesBlock ??= { keyword, extent };
    for (const property of readProperties(reading, node)) document.properties.push(property);
  } else if (SCOPES.has(node.type)) {
    if (node.type === 'shader') readName(document, node);
    const body = fieldOf(node, 'open')?.end ?? keyword.end;
    const inner: Scope = {
      kind: node.type as BlockType,
      keyword,
      extent,
      body,
      setup: emptySetup(),
      children: [],
      parts: [],
    };
    scope.children.push(inner);
    readScope(document, node, inner);
  } else {
    scope.parts.push({ keyword, extent });
    applyBlock(
      reading,
      scope.setup,
      node,
      (texture) => document.properties.find(({ name }) => name === texture)?.texGen,
    );
  }
}

function readName(document: ShaderLabDocument, shader: SyntaxNode): void {
  const { reading } = document;
  const name = fieldOf(shader, 'name');
  if (name) document.name ??= reading.named(name);
  else
    reading.report(RULES.syntax, reading.span(shader.children[0]!), "Expected the shader's name in quotes.");
}

/** The grammar takes some blocks in the wrong place, so that a brace too many does not lose them. */
function checkPlace({ reading }: ShaderLabDocument, node: SyntaxNode, scope: Scope): void {
  const keyword = node.children[0] ?? node;
  const report = (message: string) =>
    reading.report(RULES.unknownCommand, reading.span(keyword), `${reading.text(keyword)} ${message}.`);
  const isProgram = node.type === 'program' && !isSharedBlock(reading, node);
  if (node.type === 'shader') {
    if (scope.children.some((child) => child.kind === 'shader')) report('may come only once in a file');
  } else if (scope.kind === 'source_file') {
    if (node.type === 'program' && !isProgram) return;
    report('must be inside the Shader block');
    reading.loseTrack(keyword.end);
  } else if (scope.kind === 'shader' && node.type === 'pass') {
    report('must be inside a SubShader');
  } else if (scope.kind === 'shader' && node.type === 'tags') {
    report('must be inside a SubShader or a Pass');
  } else if (isProgram && scope.kind === 'shader') {
    report('must be inside a Pass, or inside a SubShader for a surface shader');
  }
}

function isSharedBlock(reading: Reading, program: SyntaxNode): boolean {
  return /include$/i.test(reading.text(program.children[0]!));
}

function readCodeBlock(reading: Reading, node: SyntaxNode): CodeBlock {
  const keyword = node.children[0]!;
  const end = codeEnd(reading, node);
  return {
    kind: 'code',
    dialect: /^(cg|hlsl|glsl)/.exec(reading.text(keyword).toLowerCase())![0] as CodeBlock['dialect'],
    isShared: isSharedBlock(reading, node),
    keyword: reading.span(keyword),
    body: reading.file.span(keyword.end, end),
    extent: fieldOf(node, 'close') ? reading.span(node) : reading.file.span(node.start, end),
  };
}

export function isScope(child: Scope['children'][number]): child is Scope {
  return child.kind !== 'code' && child.kind !== 'use';
}

/** The scope and all within it, outermost first. */
export function scopesOf(scope: Scope): Scope[] {
  return [scope, ...scope.children.filter(isScope).flatMap(scopesOf)];
}

export function codeBlocksOf(scope: Scope): CodeBlock[] {
  return scope.children.flatMap((child) =>
    child.kind === 'code' ? child : isScope(child) ? codeBlocksOf(child) : [],
  );
}
