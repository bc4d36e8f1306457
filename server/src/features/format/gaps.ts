import { type TextChange, lineEndOf } from '../../hlsl/written/rewriter';
import type { SourceFile } from '../../text/source';
import { hasLineEnd, LINE_END, type Atom } from './atoms';

export interface FormatOptions {
  readonly tabSize: number;
  readonly insertSpaces: boolean;
}

/** `as-written` keeps whether there is a space, and makes several into one. */
export type Spacing = 'space' | 'none' | 'as-written';

const MAX_BLANK_LINES = 2;

/** Sets the white space before each atom in turn. It is the only maker of changes, so nothing else can change. */
export class Gaps {
  readonly changes: TextChange[] = [];
  /** Where the last atom placed starts on its line, before and after formatting. */
  columns = { before: 0, after: 0 };
  private ends = { before: 0, after: 0 };
  private readonly text: string;

  constructor(
    private readonly file: SourceFile,
    readonly options: FormatOptions,
    private at = 0,
  ) {
    this.text = file.text;
  }

  /** Goes on from the same place. Its changes count only once they are adopted. */
  fork(): Gaps {
    const fork = new Gaps(this.file, this.options, this.at);
    fork.ends = this.ends;
    return fork;
  }

  adopt(fork: Gaps): void {
    for (const change of fork.changes) this.changes.push(change);
    this.at = fork.at;
    this.ends = fork.ends;
  }

  /** Leaves the text as it is, but for the white space at its end. */
  passOver({ start, end }: Atom): void {
    this.at = start + this.text.slice(start, end).trimEnd().length;
  }

  startsLine(atom: Atom): boolean {
    return this.at === 0 || hasLineEnd(this.text, this.at, atom.start);
  }

  writtenColumnOf(atom: Atom): number {
    return this.widthAfter(this.ends.before, this.text.slice(this.at, atom.start));
  }

  /** Puts the atom at the start of a line, at a column. */
  indent(atom: Atom, column: number): void {
    const gap = this.text.slice(this.at, atom.start);
    const written = gap.slice(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1);
    const lineEnds =
      gap
        .match(LINE_END)
        ?.slice(0, MAX_BLANK_LINES + 1)
        .join('') ?? (this.at === 0 ? '' : lineEndOf(this.file));
    // Moving only the first line of a comment or a macro would spoil the layout of the rest.
    const stays = atom.kind !== 'string' && hasLineEnd(atom.text) && this.startsLine(atom);
    const indentation = stays ? written : this.indentation(column);
    const split = atom.start - written.length;
    this.place(atom, lineEnds + indentation, () => {
      if (!this.startsLine(atom)) return this.change(this.at, atom.start, lineEnds + indentation);
      this.change(this.at, split, lineEnds);
      this.change(split, atom.start, indentation);
    });
  }

  /** Keeps the atom on the line. A comment keeps its distance, which often lines it up with others. */
  follow(atom: Atom, spacing: Spacing): void {
    const gap = this.text.slice(this.at, atom.start);
    const wanted =
      atom.kind === 'comment' ? gap : spacing === 'space' || (spacing === 'as-written' && gap) ? ' ' : '';
    this.place(atom, wanted, () => this.change(this.at, atom.start, wanted));
  }

  /** Tidies what follows the last atom. */
  finish(): void {
    const gap = this.text.slice(this.at);
    if (isPlain(gap)) this.change(this.at, this.text.length, gap.match(LINE_END)?.[0] ?? '');
  }

  private place(atom: Atom, wanted: string, change: () => void): void {
    const gap = this.text.slice(this.at, atom.start);
    // Next to a backslash, white space decides whether two lines are one.
    const mayChange = isPlain(gap) && this.text[this.at - 1] !== '\\';
    if (mayChange && gap !== wanted) change();
    const before = this.widthAfter(this.ends.before, gap);
    const after = this.widthAfter(this.ends.after, mayChange ? wanted : gap);
    this.columns = { before, after };
    this.ends = { before: this.widthAfter(before, atom.text), after: this.widthAfter(after, atom.text) };
    this.at = atom.end;
  }

  private change(start: number, end: number, text: string): void {
    if (this.text.slice(start, end) !== text) this.changes.push({ start, end, text });
  }

  private indentation(column: number): string {
    const { tabSize, insertSpaces } = this.options;
    return insertSpaces ? ' '.repeat(column) : '\t'.repeat(column / tabSize) + ' '.repeat(column % tabSize);
  }

  private widthAfter(start: number, text: string): number {
    const { tabSize } = this.options;
    let column = start;
    for (const character of text) {
      if (character === '\n' || character === '\r') column = 0;
      else column += character === '\t' ? tabSize - (column % tabSize) : 1;
    }
    return column;
  }
}

function isPlain(gap: string): boolean {
  return /^[ \t\r\n]*$/.test(gap);
}
