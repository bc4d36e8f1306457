/** The text as the formatter sees it: atoms that it never changes, with the gaps between them that it may. */
import type { Element } from '../../hlsl/written/view';
import type { StructureToken } from '../../shader/model';
import type { Span } from '../../text/source';

/** A token, a comment, a whole directive, or a whole program among its engine's tokens. */
export type Atom = Element | StructureToken;

/** Says why a stretch of text is left as it is. */
export class Unformattable extends Error {
  constructor(
    readonly atom: Span,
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
export function bracesAcrossLines(text: string, atoms: readonly Atom[]): Set<Atom> {
  const across = new Set<Atom>();
  const open: Atom[] = [];
  let at = 0;
  for (const atom of atoms) {
    if (atom.kind !== 'punctuator' || (atom.text !== '{' && atom.text !== '}')) continue;
    if (hasLineEnd(text, at, atom.start)) for (const brace of open.splice(0)) across.add(brace);
    at = atom.end;
    if (atom.text === '{') open.push(atom);
    else if (!open.pop()) across.add(atom);
  }
  for (const brace of open) across.add(brace);
  return across;
}
