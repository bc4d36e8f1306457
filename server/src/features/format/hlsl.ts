import { spell } from '../../hlsl/token';
import { testOf } from '../../hlsl/written/conditions';
import type { DirectiveLine } from '../../hlsl/written/pieces';
import { writtenView } from '../../hlsl/written/view';
import type { Span } from '../../text/source';
import type { Task } from '../../workspace/task';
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
import { bracesAcrossLines, Unformattable, type Piece } from './pieces';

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
const PIECES_PER_STEP = 2000;

const isCode = ({ kind }: Piece) => kind !== 'comment' && kind !== 'directive';
const holdsStatements = ({ kind }: Frame) => kind === 'block' || kind === 'switch';

/** Lays out a program or a whole file. Lines are broken only at the braces of a block that spans several. */
export function formatHlsl(gaps: Gaps, span: Span, level: number, padded: boolean): Task<void> {
  return new HlslLayout(gaps, span, level, padded).run();
}

class HlslLayout {
  private readonly pieces: Piece[];
  private readonly code: Piece[];
  private readonly acrossLines: Set<Piece>;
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
    this.pieces = writtenView(span).elements();
    const invalid = this.pieces.find(({ kind }) => kind === 'invalid');
    if (invalid) throw new Unformattable(invalid, 'this is not HLSL');
    this.code = this.pieces.filter(isCode);
    this.acrossLines = bracesAcrossLines(span.file.text, this.code);
    this.nesting = startNesting(level);
  }

  *run(): Task<void> {
    for (const [index, piece] of this.pieces.entries()) {
      if (index % PIECES_PER_STEP === 0) yield;
      if (isCode(piece)) this.placeCode(piece, this.pieces[index - 1]);
      else if (piece.kind === 'directive') this.placeDirective(piece, piece.directive, index);
      else this.placeAside(piece);
    }
    const { opener } = bracketed(this.nesting.frame);
    if (opener) throw new Unformattable(opener, `this '${opener.text}' is not closed`);
    const [unclosed] = this.conditionals.keys();
    if (unclosed) throw new Unformattable(unclosed.span, `this '#${unclosed.name}' is not closed`);
  }

  private columnOf(piece: Piece, level: number): number {
    if (level + this.conditionalDepth > MAX_LEVEL)
      throw new Unformattable(piece, `it nests deeper than ${MAX_LEVEL} levels`);
    return (level + this.conditionalDepth) * this.gaps.options.tabSize;
  }

  private placeCode(piece: Piece, before: Piece | undefined): void {
    const { gaps, nesting } = this;
    const { frame, previous } = nesting;
    const position = this.codeCount++;
    const item = this.roles.read(piece, (distance) => this.code[position + distance]);
    const opensBlock = previous !== undefined && previous.piece === frame.opener && holdsStatements(frame);
    const breaks =
      (opensBlock && this.acrossLines.has(previous.piece)) ||
      (piece.text === '}' && this.acrossLines.has(piece) && holdsStatements(bracketed(frame)));
    if (breaks || gaps.startsLine(piece)) {
      const level = levelOf(nesting, item);
      const first = this.firstColumns.get(frame);
      gaps.indent(
        piece,
        first?.before === gaps.writtenColumnOf(piece) ? first.after : this.columnOf(piece, level),
      );
      this.nesting = startLine(nesting, item, level);
    } else {
      gaps.follow(
        piece,
        previous && previous.piece === before ? spacingBetween(previous, item, this.padded) : 'as-written',
      );
      if (previous?.piece === frame.opener && (frame.kind === 'brackets' || frame.kind === 'list')) {
        this.firstColumns.set(frame, gaps.columns);
      }
    }
    this.nesting = advance(this.nesting, item);
  }

  /** A comment or directive stands where a statement would, or with the brace that follows it. */
  private placeAside(piece: Piece, column = this.asideColumn(piece)): void {
    if (this.gaps.startsLine(piece)) this.gaps.indent(piece, column);
    else this.gaps.follow(piece, 'as-written');
  }

  private asideColumn(piece: Piece): number {
    const next = this.code[this.codeCount];
    const leader: Item | undefined =
      next && /^(\{|else|case)$/.test(next.text) ? { piece: next, role: 'word' } : undefined;
    return this.columnOf(piece, levelOf(this.nesting, leader));
  }

  private placeDirective(piece: Piece, { name, role, opener }: DirectiveLine, index: number): void {
    if (!role) return this.placeAside(piece);
    if (!opener) throw new Unformattable(piece, `this '#${name}' has no '#if'`);
    if (role === 'opens') {
      const indents = !this.isGuard(opener, index);
      this.conditionals.set(opener, { column: this.asideColumn(piece), start: this.nesting, indents });
      if (indents) this.conditionalDepth++;
    }
    const conditional = this.conditionals.get(opener)!;
    this.placeAside(piece, conditional.column);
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
    const [definition, after] = this.pieces
      .slice(index + 1, index + 20)
      .flatMap((piece) =>
        piece.kind === 'comment' ? [] : piece.kind === 'directive' ? piece.directive : undefined,
      );
    const { key, negated } = testOf(opener);
    const [macro, ...body] = definition?.name === 'define' ? definition.tokens : [];
    const isFlag = body.length === 0 || spell(body) === '1';
    return negated && key === `defined ${macro?.text}` && isFlag && !(after && after === opener.next);
  }
}
