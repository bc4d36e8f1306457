/** Lays out the engine's own language around the programs: braces that nest, and commands between them. */
import type { StructureToken } from '../../shader/model';
import type { SourceFile } from '../../text/source';
import type { Task } from '../../workspace/task';
import type { Gaps, Spacing } from './gaps';
import { bracesAcrossLines, Unformattable, type Piece } from './pieces';

const MAX_DEPTH = 50;

function spacingBetween(left: Piece | undefined, right: Piece): Spacing {
  const [first, second] = [left, right].map((piece) => (piece?.kind === 'punctuator' ? piece.text : ''));
  if (second === ',' || second === ')' || first === '(') return 'none';
  if (first === '{' && second === '}') return 'as-written';
  return /[,={}]/.test(first! + second!) ? 'space' : 'as-written';
}

/** A program's lines stand at the level of its keyword, as in Unity's own shaders. */
export function* formatStructure(
  gaps: Gaps,
  file: SourceFile,
  pieces: readonly StructureToken[],
  formatProgram: (program: Piece, level: number) => Task<void>,
): Task<void> {
  const faulty = pieces.find(({ fault }) => fault !== undefined);
  if (faulty) throw new Unformattable(faulty, faulty.fault!);
  const acrossLines = bracesAcrossLines(file.text, pieces);
  const open: Piece[] = [];
  let previous: Piece | undefined;
  let breakIsDue = false;
  for (const piece of pieces) {
    const brace = piece.kind === 'punctuator' ? piece.text : '';
    if (brace === '}' && !open.pop()) throw new Unformattable(piece, "this '}' closes nothing");
    const breaks = (breakIsDue && piece.kind !== 'comment') || (brace === '}' && acrossLines.has(piece));
    if (piece.kind === 'hlsl' || piece.kind === 'foreign') yield* formatProgram(piece, open.length);
    else if (breaks || gaps.startsLine(piece)) gaps.indent(piece, open.length * gaps.options.tabSize);
    else gaps.follow(piece, previous?.kind === 'comment' ? 'as-written' : spacingBetween(previous, piece));
    if (brace === '{' && open.push(piece) > MAX_DEPTH)
      throw new Unformattable(piece, `it nests deeper than ${MAX_DEPTH} levels`);
    if (piece.kind !== 'comment') breakIsDue = brace === '{' && acrossLines.has(piece);
    previous = piece;
  }
  if (open[0]) throw new Unformattable(open.at(-1)!, "this '{' is not closed");
}
