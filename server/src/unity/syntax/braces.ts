/**
 * A missing or extra brace shows only where the braces stop adding up, often at the end of the file.
 * Indentation tells where the author meant it to be.
 */
import { startsLine, indentAt, lineEndOf } from '../../hlsl/written/rewriter';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { replacement } from '../../text/diagnostic';
import { RULES } from '../rules';
import { isPlace } from '../vocabulary/blocks';
import { lastToken, type Reading } from './reading';

const LISTS = new Set(['properties', 'tags', 'package_requirements', 'texture_options']);
const TAB_WIDTH = 4;

const isBlock = (node: SyntaxNode) => LISTS.has(node.type) || isPlace(node.type);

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
  const extra = root.children.find((child) => child.type === 'stray' && reading.text(child) === '}');
  if (unopened && !(unclosed && unclosed.end <= unopened.start)) reportUnopened(reading, unopened);
  else if (unclosed) reportUnclosed(reading, unclosed, extra !== undefined);
  else if (extra) reportExtra(reading, root, extra);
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
    reading.reportMissing(RULES.brace, header, ' {', `Expected '{' after ${nameOf(reading, block)}.`);
  }
  reading.loseTrack(header.end);
}

function widthAt(reading: Reading, offset: number): number {
  return indentAt(reading.file, offset).replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

/** How much further the closing brace is indented than the opening one's line. */
function closerShift(reading: Reading, block: SyntaxNode): number {
  const close = fieldOf(block, 'close');
  if (!close || !startsLine(reading.span(close))) return 0;
  return widthAt(reading, close.start) - widthAt(reading, block.start);
}

/** Each block that took its parent's brace passes the blame on to its own last block. */
function reportUnclosed(reading: Reading, outermost: SyntaxNode, hasExtraBrace: boolean): void {
  let culprit = outermost;
  let last = culprit.children.at(-1)!;
  for (;;) {
    const inner = last.type === 'property' ? last.children.at(-1)! : last;
    if (!isBlock(inner) || closerShift(reading, inner) >= 0) break;
    culprit = inner;
    last = culprit.children.at(-2)!;
  }
  // A stray `{` that swallowed the closing braces is reported as the stray that it is.
  if (last.children[0]?.type === 'group') return;
  const name = nameOf(reading, culprit);
  const following = /^\s*([A-Za-z]\w*)/.exec(reading.file.text.slice(culprit.end, culprit.end + 200));
  if (hasExtraBrace && following) {
    const end = culprit.end + following[0].length;
    const span = reading.file.span(end - following[1]!.length, end);
    reading.report(RULES.unknownCommand, span, `'${following[1]}' cannot be inside ${name}.`);
  } else {
    const ownLine = `${lineEndOf(reading.file)}${indentAt(reading.file, culprit.start)}}`;
    const text = reading.onOneLine(culprit.start, last.end) ? ' }' : ownLine;
    const line = reading.file.lineAt(culprit.start) + 1;
    reading.reportMissing(RULES.brace, last, text, `Expected '}' to close ${name}, from line ${line}.`);
  }
  reading.loseTrack(last.end);
}

/** A block that was closed too soon ends deeper than it began, or in the middle of a line. */
function endsOddly(reading: Reading, block: SyntaxNode): boolean {
  const close = fieldOf(block, 'close');
  if (!close || reading.onOneLine(block.start, close.start)) return false;
  if (startsLine(reading.span(close))) return closerShift(reading, block) > 0;
  return (
    reading.text(lastToken(block.children.at(-2)!)) === '}' ||
    widthAt(reading, close.start) > widthAt(reading, block.start)
  );
}

/** A brace too many closes its block early, and so every block around it: the innermost of them has it. */
function reportExtra(reading: Reading, root: SyntaxNode, surplus: SyntaxNode): void {
  const shader = root.children.find(({ type, end }) => type === 'shader' && end <= surplus.start);
  let culprit = shader && endsOddly(reading, shader) ? shader : undefined;
  for (let outer = shader; outer; culprit = outer ?? culprit) {
    outer = outer.children.findLast((child) => isBlock(child) && endsOddly(reading, child));
  }
  const span = reading.span(culprit ? lastToken(culprit) : surplus);
  const before = culprit?.type === 'properties' ? lastToken(culprit.children.at(-2)!) : undefined;
  if (before?.type === 'string' && reading.onOneLine(before.end, span.start)) {
    reading.reportMissing(RULES.brace, before, ' {', "Expected '{' before this line's '}'.");
  } else {
    reading.report(RULES.brace, span, "This '}' is one too many.", {
      fixes: [replacement(span, '', "Remove the '}'")],
    });
  }
  reading.loseTrack(shader?.start ?? span.end);
}
