/** Where a cursor stands in a ShaderLab tree. */
import { endsInComment } from '../../hlsl/written/comments';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { argumentsOf, type Fit, fitForms } from '../syntax/arguments';
import type { ShaderLabDocument } from '../syntax/document';
import { SHADERLAB_COMMENTS } from '../syntax/layout';
import { isString, lastToken } from '../syntax/reading';
import { isBlockType } from '../vocabulary/blocks';
import { type Command, findCommand, type BlockType } from '../vocabulary/commands';

/** From the root down to the token at the offset, or else to the innermost node around it. */
export function pathTo(root: SyntaxNode, offset: number): SyntaxNode[] {
  const path = [root];
  const isWord = (node: SyntaxNode) =>
    node.end === offset && /word|name|number|dimension/.test(lastToken(node).type);
  for (let node = root; node.type !== 'group';) {
    const inside = node.children.find((child) => child.start <= offset && offset < child.end);
    const child =
      (inside?.children.length === 0 && inside.end - inside.start === 1 ? undefined : inside) ??
      node.children.find(isWord) ??
      inside;
    if (!child) break;
    path.push(child);
    node = child;
  }
  return path;
}

/** The innermost block whose braces hold the offset. An unclosed one runs on to the next token. */
export function blockAround(node: SyntaxNode, offset: number): SyntaxNode {
  let last = node.children.findLast((child) => child.start < offset);
  if (last?.type === 'property') last = fieldOf(last, 'options');
  const open = last && fieldOf(last, 'open');
  const close = last?.children.at(-1)?.field === 'close' ? last.children.at(-1) : undefined;
  return last && open && open.end <= offset && (!close || offset <= close.start)
    ? blockAround(last, offset)
    : node;
}

export function blockTypeOf(path: readonly SyntaxNode[]): BlockType {
  return path.map(({ type }) => type).findLast(isBlockType) ?? 'source_file';
}

export function isInComment({ tree, reading }: ShaderLabDocument, offset: number): boolean {
  let node = tree;
  for (let child; (child = node.children.findLast((each) => each.start < offset));) node = child;
  return endsInComment(reading.file.span(node === tree ? 0 : node.end, offset), SHADERLAB_COMMENTS);
}

export function isInsideString(node: SyntaxNode | undefined, offset: number): boolean {
  return (
    node !== undefined &&
    isString(node) &&
    node.start < offset &&
    offset <= node.end - (node.type === 'string' ? 1 : 0)
  );
}

export interface CommandAtCursor {
  readonly command: Command;
  /** The arguments that end before the cursor's word. */
  readonly given: readonly SyntaxNode[];
  /** The forms that all of them suit. */
  readonly fits: readonly Fit[];
  /** The argument that the cursor is in, when it is a string, a tuple or in brackets. */
  readonly within: SyntaxNode | undefined;
  readonly onItsLine: boolean;
}

/** The command that the word starting at `offset` may continue. */
export function commandBefore(
  { reading }: ShaderLabDocument,
  block: SyntaxNode,
  offset: number,
): CommandAtCursor | undefined {
  const node = block.children.findLast((child) => child.start < offset);
  const keyword = node?.type === 'command' ? node.children[0]! : undefined;
  const command =
    keyword && isBlockType(block.type) ? findCommand(reading.text(keyword), block.type) : undefined;
  if (!node || !command) return undefined;
  const started = argumentsOf(node).filter((argument) => argument.start < offset);
  const last = started.at(-1);
  const isOpen =
    (last?.type === 'reference' || last?.type === 'tuple') &&
    (fieldOf(last, 'close') ? offset < last.end : reading.onOneLine(last.start, offset));
  const within = isOpen || isInsideString(last, offset) ? last : undefined;
  const given = within ? started.slice(0, -1) : started;
  const fits = fitForms(reading, command, given).filter(({ count }) => count === given.length);
  return { command, given, fits, within, onItsLine: reading.onOneLine((last ?? keyword!).end, offset) };
}
