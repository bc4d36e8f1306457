/** Lays out the engine's own language around the programs: braces that nest, and commands between them. */
import type { StructureToken } from '../../shader/model';
import type { SourceFile } from '../../text/source';
import type { Task } from '../../text/task';
import type { Gaps, Spacing } from './gaps';
import { bracesAcrossLines, Unformattable, type Atom } from './atoms';

const MAX_DEPTH = 50;

function spacingBetween(left: Atom | undefined, right: Atom): Spacing {
  const [first, second] = [left, right].map((atom) => (atom?.kind === 'punctuator' ? atom.text : ''));
  if (second === ',' || second === ')' || first === '(') return 'none';
  if (first === '{' && second === '}') return 'as-written';
  return /[,={}]/.test(first! + second!) ? 'space' : 'as-written';
}

/** A program's lines stand at the level of its keyword, as in Unity's own shaders. */
export function* formatStructure(
  gaps: Gaps,
  file: SourceFile,
  atoms: readonly StructureToken[],
  formatProgram: (program: Atom, level: number) => Task<void>,
): Task<void> {
  const faulty = atoms.find(({ fault }) => fault !== undefined);
  if (faulty) throw new Unformattable(faulty, faulty.fault!);
  const acrossLines = bracesAcrossLines(file.text, atoms);
  const open: Atom[] = [];
  let previous: Atom | undefined;
  let breakIsDue = false;
  for (const atom of atoms) {
    const brace = atom.kind === 'punctuator' ? atom.text : '';
    if (brace === '}' && !open.pop()) throw new Unformattable(atom, "this '}' closes nothing");
    const breaks = (breakIsDue && atom.kind !== 'comment') || (brace === '}' && acrossLines.has(atom));
    if (atom.kind === 'hlsl' || atom.kind === 'foreign') yield* formatProgram(atom, open.length);
    else if (breaks || gaps.startsLine(atom)) gaps.indent(atom, open.length * gaps.options.tabSize);
    else gaps.follow(atom, previous?.kind === 'comment' ? 'as-written' : spacingBetween(previous, atom));
    if (brace === '{' && open.push(atom) > MAX_DEPTH)
      throw new Unformattable(atom, `it nests deeper than ${MAX_DEPTH} levels`);
    if (atom.kind !== 'comment') breakIsDue = brace === '{' && acrossLines.has(atom);
    previous = atom;
  }
  if (open[0]) throw new Unformattable(open.at(-1)!, "this '{' is not closed");
}
