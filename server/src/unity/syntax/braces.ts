/** Braces that do not balance, and blocks that the grammar found to lack one although they do. */
import { makeToken, type Token } from '../../hlsl/token';
import { type BlockSyntax, findBraceFault, type Fits, type Head } from '../../hlsl/written/brace-faults';
import { reportBrace } from '../../hlsl/written/brace-repairs';
import { matchesInCode } from '../../hlsl/written/comments';
import { startsLine } from '../../hlsl/written/rewriter';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { RULES } from '../rules';
import { BLOCKS, isBlockType, PROGRAM_ENDS } from '../vocabulary/blocks';
import { COMMANDS } from '../vocabulary/commands';
import { findTerm } from '../vocabulary/values';
import { SHADERLAB_COMMENTS, structureTokens } from './layout';
import type { Reading } from './reading';

const LISTS = new Set(['properties', 'tags', 'package_requirements', 'texture_options']);

const isBlock = (node: SyntaxNode) => LISTS.has(node.type) || isBlockType(node.type);

/** Innermost first. The grammar bounds how deep blocks nest. */
function blocksOf(node: SyntaxNode, found: SyntaxNode[] = []): SyntaxNode[] {
  for (const child of node.children) {
    if (isBlock(child) || child.type === 'property') blocksOf(child, found);
    if (isBlock(child)) found.push(child);
  }
  return found;
}

export function checkBraces(reading: Reading, root: SyntaxNode): void {
  if (reading.isLost) return;
  const blocks = blocksOf(root);
  const unopened = blocks.filter((block) => !fieldOf(block, 'open')).sort((a, b) => a.start - b.start)[0];
  const unclosed = blocks.find((block) => block.children.at(-1)!.field !== 'close');
  const isStrayBrace = ({ type, start }: SyntaxNode) =>
    type === 'stray' && /[{}]/.test(reading.file.text[start]!);
  const hasExtra = [root, ...blocks].some(({ children }) => children.some(isStrayBrace));
  if ((!unopened && !unclosed && !hasExtra) || reportUnbalanced(reading, root)) return;
  if (unopened && !(unclosed && unclosed.end <= unopened.start)) reportUnopened(reading, unopened);
  else if (unclosed) reportIntruder(reading, unclosed);
}

function reportUnbalanced(reading: Reading, root: SyntaxNode): boolean {
  const tokens = structureTokens(reading.file, root)
    .filter(({ kind }) => kind !== 'comment' && kind !== 'hlsl' && kind !== 'foreign')
    .map((each) => makeToken('identifier', each.text, each.file, each.start, each.end, startsLine(each)));
  const fault = findBraceFault(tokens, shaderLabBlocks(tokens));
  if (!fault) return false;
  const keywords = fault.kind === 'unclosed' ? tokens.slice(Math.max(fault.opener - 2, 0), fault.opener) : [];
  const block = keywords.findLast(({ text }) => findTerm(BLOCKS, text))?.text;
  const { span, message, ...details } = reportBrace(tokens, fault, { block });
  reading.report(RULES.brace, span, message, details);
  reading.loseTrack(0);
  return true;
}

const TERMS = [...BLOCKS, ...COMMANDS];

/** A block goes by its node's type in the grammar, as the vocabulary's places do. */
function shaderLabBlocks(tokens: readonly Token[]): BlockSyntax {
  const heads = new Map<number, Head>();
  const items = new Map<number, Fits>();
  const text = (index: number) => tokens[index]?.text ?? '';
  for (const [index, token] of tokens.entries()) {
    const word = token.text.toLowerCase();
    const places = TERMS.flatMap(({ name, places }): readonly string[] =>
      name.toLowerCase() === word ? places : [],
    );
    const block = token.text.toUpperCase() in PROGRAM_ENDS ? undefined : findTerm(BLOCKS, word);
    const last = /^["[]/.test(text(index + 1)) && /^(?:shader|settexture)$/.test(word) ? index + 1 : index;
    // `Pass Replace` is a command of Stencil, and `Fog (…)` a property.
    const opens =
      block &&
      (/^["{}]/.test(text(last + 1)) || tokens[last + 1]?.startsLine || findTerm(TERMS, text(last + 1)));
    if (opens)
      heads.set(last, { block: block.name.replace(/\B[A-Z]/g, '_$&').toLowerCase(), needsBrace: true });
    else if (word.startsWith('"') && text(index - 1) === '=' && text(index - 2) === ')')
      heads.set(index, { block: 'texture_options', needsBrace: false });

    const startsItem = opens || token.startsLine || /^[{}]$/.test(text(index - 1));
    if (!startsItem || word === '{' || word === '}') continue;
    const isProperty = word.startsWith('[') || (text(index + 1) === '(' && text(index + 2).startsWith('"'));
    if (isProperty) items.set(index, (place) => place === 'properties');
    else items.set(index, (place = 'source_file') => places.length === 0 || places.includes(place));
  }
  return { heads, items };
}

function nameOf(reading: Reading, block: SyntaxNode): string {
  const keyword = fieldOf(block, 'keyword');
  return keyword ? reading.text(keyword) : "the texture's options";
}

function reportUnopened(reading: Reading, block: SyntaxNode): void {
  const header = block.children.findLast((child) => child.field && child.field !== 'close')!;
  // With a word in the way, as in `Shader Name {`, the brace is there and the word is the fault.
  const next = block.children.slice(block.children.indexOf(header) + 1);
  const blocked = next[0]?.type === 'stray' && next.some((child) => child.children[0]?.type === 'group');
  if (blocked && reading.onOneLine(header.start, next[0]!.start)) {
    const expected =
      block.type === 'shader' && header.field === 'keyword' ? "the shader's name in quotes" : "'{'";
    reading.report(
      RULES.syntax,
      reading.span(next[0]!),
      `Expected ${expected}, not ${reading.quote(next[0]!)}.`,
    );
  } else {
    reading.report(RULES.brace, reading.span(header), `Expected braces after ${nameOf(reading, block)}.`);
  }
  reading.loseTrack(header.end);
}

/** The grammar ends a block at a word that cannot be in it. With balanced braces, that word is the fault. */
function reportIntruder(reading: Reading, block: SyntaxNode): void {
  const last = block.children.at(-1)!;
  // A stray `{` that swallowed the closing braces is reported as the stray that it is.
  if (last.children[0]?.type === 'group') return;
  const name = nameOf(reading, block);
  const [next] = matchesInCode(reading.file.span(block.end), /\w+|\S/, SHADERLAB_COMMENTS);
  if (next) {
    const span = reading.file.span(next.index, next.index + next[0].length);
    reading.report(RULES.unknownCommand, span, `'${next[0]}' cannot be inside ${name}.`);
  } else reading.report(RULES.brace, reading.span(block.children[0]!), `${name} is not closed.`);
  reading.loseTrack(last.end);
}
