import { spell } from '../../hlsl/token';
import { testOf } from '../../hlsl/written/conditions';
import type { DirectiveLine } from '../../hlsl/written/pieces';
import { writtenView } from '../../hlsl/written/view';
import type { Span } from '../../text/source';
import type { Task } from '../../text/task';
import type { Gaps } from './gaps';
import {
  advance,
  bracketed,
  levelOf,
  startLine,
  startNesting,
  type Frame,
  type Nesting,
} from './hlsl-nesting';
import { RoleReader, spacingBetween, type Item } from './hlsl-roles';
import { bracesAcrossLines, Unformattable, type Atom } from './atoms';

/** How an `#if` that is still open was laid out. */
interface Conditional {
  readonly column: number;
  readonly start: Nesting;
  /** How the first branch left things, which is how they go on after the `#endif`. */
  end?: Nesting;
  readonly indents: boolean;
}

/** Deeper code is left alone, since its indentation would grow with the square of its size. */
const MAX_LEVEL = 200;
const ATOMS_PER_STEP = 2000;

const isCode = ({ kind }: Atom) => kind !== 'comment' && kind !== 'directive';
const holdsStatements = ({ kind }: Frame) => kind === 'block' || kind === 'switch';

/** Lays out a program or a whole file. Lines are broken only at the braces of a block that spans several. */
export function formatHlsl(gaps: Gaps, span: Span, level: number, padded: boolean): Task<void> {
  return new HlslLayout(gaps, span, level, padded).run();
}

class HlslLayout {
  private readonly atoms: Atom[];
  private readonly code: Atom[];
  private readonly acrossLines: Set<Atom>;
  private readonly roles = new RoleReader();
  private readonly conditionals = new Map<DirectiveLine, Conditional>();
  /** Where the first item in each pair of brackets stands, when it is on the opener's line. */
  private readonly firstColumns = new Map<Frame, Gaps['columns']>();
  private nesting: Nesting;
  private conditionalDepth = 0;
  private codeCount = 0;

  constructor(
    private readonly gaps: Gaps,
    span: Span,
    level: number,
    private readonly padded: boolean,
  ) {
    this.atoms = writtenView(span).elements();
    const invalid = this.atoms.find(({ kind }) => kind === 'invalid');
    if (invalid) throw new Unformattable(invalid, 'this is not HLSL');
    this.code = this.atoms.filter(isCode);
    this.acrossLines = bracesAcrossLines(span.file.text, this.code);
    this.nesting = startNesting(level);
  }

  *run(): Task<void> {
    for (const [index, atom] of this.atoms.entries()) {
      if (index % ATOMS_PER_STEP === 0) yield;
      if (isCode(atom)) this.placeCode(atom, this.atoms[index - 1]);
      else if (atom.kind === 'directive') this.placeDirective(atom, atom.directive, index);
      else this.placeAside(atom);
    }
    const { opener } = bracketed(this.nesting.frame);
    if (opener) throw new Unformattable(opener, `this '${opener.text}' is not closed`);
    const [unclosed] = this.conditionals.keys();
    if (unclosed) throw new Unformattable(unclosed.span, `this '#${unclosed.name}' is not closed`);
  }

  private columnOf(atom: Atom, level: number): number {
    if (level + this.conditionalDepth > MAX_LEVEL)
      throw new Unformattable(atom, `it nests deeper than ${MAX_LEVEL} levels`);
    return (level + this.conditionalDepth) * this.gaps.options.tabSize;
  }

  private placeCode(atom: Atom, before: Atom | undefined): void {
    const { gaps, nesting } = this;
    const { frame, previous } = nesting;
    const position = this.codeCount++;
    const item = this.roles.read(atom, (distance) => this.code[position + distance]);
    const opensBlock = previous !== undefined && previous.atom === frame.opener && holdsStatements(frame);
    const breaks =
      (opensBlock && this.acrossLines.has(previous.atom)) ||
      (atom.text === '}' && this.acrossLines.has(atom) && holdsStatements(bracketed(frame)));
    if (breaks || gaps.startsLine(atom)) {
      const level = levelOf(nesting, item);
      const first = this.firstColumns.get(frame);
      gaps.indent(
        atom,
        first?.before === gaps.writtenColumnOf(atom) ? first.after : this.columnOf(atom, level),
      );
      this.nesting = startLine(nesting, item, level);
    } else {
      gaps.follow(
        atom,
        previous && previous.atom === before ? spacingBetween(previous, item, this.padded) : 'as-written',
      );
      if (previous?.atom === frame.opener && (frame.kind === 'brackets' || frame.kind === 'list')) {
        this.firstColumns.set(frame, gaps.columns);
      }
    }
    this.nesting = advance(this.nesting, item);
  }

  /** A comment or directive stands where a statement would, or with the brace that follows it. */
  private placeAside(atom: Atom, column = this.asideColumn(atom)): void {
    if (this.gaps.startsLine(atom)) this.gaps.indent(atom, column);
    else this.gaps.follow(atom, 'as-written');
  }

  private asideColumn(atom: Atom): number {
    const next = this.code[this.codeCount];
    const leader: Item | undefined =
      next && /^(\{|else|case)$/.test(next.text) ? { atom: next, role: 'word' } : undefined;
    return this.columnOf(atom, levelOf(this.nesting, leader));
  }

  private placeDirective(atom: Atom, { name, role, opener }: DirectiveLine, index: number): void {
    if (!role) return this.placeAside(atom);
    if (!opener) throw new Unformattable(atom, `this '#${name}' has no '#if'`);
    if (role === 'opens') {
      const indents = !this.isGuard(opener, index);
      this.conditionals.set(opener, { column: this.asideColumn(atom), start: this.nesting, indents });
      if (indents) this.conditionalDepth++;
    }
    const conditional = this.conditionals.get(opener)!;
    this.placeAside(atom, conditional.column);
    if (role === 'opens') return;
    conditional.end ??= this.nesting;
    this.nesting = role === 'closes' ? conditional.end : conditional.start;
    if (role !== 'closes') return;
    this.conditionals.delete(opener);
    if (conditional.indents) this.conditionalDepth--;
  }

  /** `#ifndef NAME` and `#define NAME` ahead of all code. What it encloses is not indented. */
  private isGuard(opener: DirectiveLine, index: number): boolean {
    if (this.codeCount > 0 || opener.enclosing) return false;
    const [definition, after] = this.atoms
      .slice(index + 1, index + 20)
      .flatMap((atom) =>
        atom.kind === 'comment' ? [] : atom.kind === 'directive' ? atom.directive : undefined,
      );
    const { key, negated } = testOf(opener);
    const [macro, ...body] = definition?.name === 'define' ? definition.tokens : [];
    const isFlag = body.length === 0 || spell(body) === '1';
    return negated && key === `defined ${macro?.text}` && isFlag && !(after && after === opener.next);
  }
}
