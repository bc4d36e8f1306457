import { groupBy } from '../../text/collections';
import type { Edit } from '../../text/diagnostic';
import { countBefore } from '../../text/sorted';
import { placeKey, type SourceFile, type Span, textOf, wordAround } from '../../text/source';
import type { Workspace } from '../../workspace/workspace';

/** Where one changed word starts and ends, before and after. */
interface Shift {
  readonly before: Span;
  readonly after: Span;
}

/** The shaders' text as a rename would leave it, and the way between its offsets and those of today's text. */
export class RenamedText {
  readonly workspace: Workspace;
  /** Each whole word that changes, such as `_Old_ST`, with what it becomes. */
  readonly words = new Map<string, string>();
  private readonly shifts = new Map<string, Shift[]>();
  private readonly editedWords = new Set<string>();

  constructor(today: Workspace, edits: readonly Edit[]) {
    this.workspace = today.after(edits);
    for (const own of editsByFile(edits).values()) {
      const { file } = own[0]!.span;
      const sorted = own.toSorted((a, b) => a.span.start - b.span.start);
      const renamed = this.workspace.source(file.uri)!;
      let growth = 0;
      const shifts = sorted.map(({ span: { start, end }, text }) => {
        const before = wordAround(file.span(), start);
        const grown = growth + text.length - (end - start);
        const shift = {
          before: file.span(before.start, Math.max(before.end, end)),
          after: renamed.span(before.start + growth, Math.max(before.end, end) + grown),
        };
        growth = grown;
        // A keyword in capitals stays as it is when only the case of its property changes.
        if (textOf(shift.before) !== textOf(shift.after))
          this.words.set(textOf(shift.before), textOf(shift.after));
        this.editedWords.add(placeKey(before));
        return shift;
      });
      this.shifts.set(file.uri, shifts);
    }
  }

  /** Whether the word that starts there, in today's text, changes. */
  isEdited(word: Span): boolean {
    return this.editedWords.has(placeKey(word));
  }

  /** The same for a word in the renamed text. */
  isEditedAfter(word: Span): boolean {
    return this.editedWords.has(this.keyOf(word, 'after'));
  }

  offsetAfter({ file, start }: Span): number {
    return this.move(file, start, 'before', 'after');
  }

  /** A key for a place in one of the two texts, which is the same for its counterpart in the other. */
  keyOf({ file, start }: Span, side: keyof Shift): string {
    // Generated text is made anew from the names, so its offsets tell nothing.
    if (file.origin === 'generated') return 'generated';
    return `${side === 'after' ? this.move(file, start, 'after', 'before') : start} ${file.uri}`;
  }

  private move(file: SourceFile, offset: number, from: keyof Shift, to: keyof Shift): number {
    const shifts = this.shifts.get(file.uri) ?? [];
    const shift = shifts[countBefore(shifts, offset + 1, (each) => each[from].start) - 1];
    if (!shift) return offset;
    return offset < shift[from].end ? shift[to].start : offset - shift[from].end + shift[to].end;
  }
}

export const editsByFile = <Item extends Edit>(edits: readonly Item[]) =>
  groupBy(edits, ({ span }) => span.file.uri);
