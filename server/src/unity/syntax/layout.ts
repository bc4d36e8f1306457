/** A ShaderLab tree as the flat list of tokens that the formatter lays out. */
import { type CommentSyntax, isUnclosed, withComments } from '../../hlsl/written/comments';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import type { StructureToken } from '../../shader/model';
import type { SourceFile } from '../../text/source';
import { PROGRAM_ENDS } from '../vocabulary/blocks';

/** What the grammar takes for a comment, and so leaves out of the tree. */
export const SHADERLAB_COMMENTS: CommentSyntax = {
  opener: /\/[/*]|#(?:line|warning)[ \t]/,
  joinsLines: false,
};

const UNCLOSED = 'this string or comment is not closed';

export function structureTokens(file: SourceFile, tree: SyntaxNode): StructureToken[] {
  const tokens: StructureToken[] = [];
  const textOf = ({ start, end }: SyntaxNode) => file.text.slice(start, end);
  const add = (kind: StructureToken['kind'], node: SyntaxNode, fault?: string) =>
    tokens.push({ kind, text: textOf(node), file, start: node.start, end: node.end, fault });

  function addProgram(program: SyntaxNode): void {
    const [keyword, body, close] = ['keyword', 'body', 'close'].map((field) => fieldOf(program, field));
    const closer = PROGRAM_ENDS[textOf(keyword!).toUpperCase()]!;
    const isClosed = close && textOf(close).toUpperCase() === closer;
    add('identifier', keyword!, isClosed ? undefined : `this program has no ${closer}`);
    if (body) add(closer === 'ENDGLSL' ? 'foreign' : 'hlsl', body);
    if (close) add('identifier', close);
  }

  const pending = tree.children.toReversed();
  for (let node; (node = pending.pop());) {
    const { type, children } = node;
    if (type === 'program') addProgram(node);
    // Brackets count as a string, because an attribute holds free text.
    else if (type === 'attribute' || type === 'reference') add('string', node);
    else if (children.length > 0) for (const child of children.toReversed()) pending.push(child);
    else if (type.endsWith('string'))
      add('string', node, type === 'string' && file.text[node.start] === '"' ? undefined : UNCLOSED);
    else add(/^\w/.test(textOf(node)) ? 'identifier' : 'punctuator', node);
  }
  return withComments(file.span(), tokens, SHADERLAB_COMMENTS).map((token) =>
    token.kind === 'comment' && isUnclosed(token) ? { ...token, fault: UNCLOSED } : token,
  );
}
