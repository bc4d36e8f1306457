/** The text as the formatter sees it: pieces that it never changes, with the gaps between them that it may. */
import type { Element } from '../../hlsl/written/view';
import type { StructureToken } from '../../shader/model';
import type { Span } from '../../text/source';

export type Piece = Element | StructureToken;

/** Says why a stretch of text is left as it is. */
export class Unformattable extends Error {
  constructor(
    readonly piece: Span,
    reason: string,
  ) {
    super(reason);
  }
}

export const LINE_END = /\r\n|\r|\n/g;

export function hasLineEnd(text: string, start = 0, end = text.length): boolean {
  for (let at = start; at < end; at++) if (text[at] === '\n' || text[at] === '\r') return true;
  return false;
}

/** The braces whose partner is on another line. */
export function bracesAcrossLines(text: string, pieces: readonly Piece[]): Set<Piece> {
  const across = new Set<Piece>();
  const open: Piece[] = [];
  let at = 0;
  for (const piece of pieces) {
    if (piece.kind !== 'punctuator' || (piece.text !== '{' && piece.text !== '}')) continue;
    if (hasLineEnd(text, at, piece.start)) for (const brace of open.splice(0)) across.add(brace);
    at = piece.end;
    if (piece.text === '{') open.push(piece);
    else if (!open.pop()) across.add(piece);
  }
  for (const brace of open) across.add(brace);
  return across;
}
