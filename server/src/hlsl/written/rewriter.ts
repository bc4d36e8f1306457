/**
 * Makes and applies edits to a file as it is written. New lines take the file's own line ends and indentation,
 * and whatever no edit names stays exactly as it was.
 */
import type { Edit } from '../../text/diagnostic';
import { type SourceFile, type Span, textOf } from '../../text/source';

type Point = Pick<Span, 'file' | 'start'>;

const TAB_WIDTH = 4;

export function lineEndOf({ text }: SourceFile): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** One step of indentation, as the first indented line has it. */
export function indentStepOf({ text }: SourceFile, otherwise = '    '): string {
  return /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? otherwise;
}

/** The indentation of the line that holds the offset. */
export function indentAt(file: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(textOf(file.lineAround(offset)))![0];
}

/** That indentation in columns. */
export function widthAt(file: SourceFile, offset: number): number {
  let width = 0;
  for (const space of indentAt(file, offset)) width += space === ' ' ? 1 : TAB_WIDTH - (width % TAB_WIDTH);
  return width;
}

/** True when only white space stands before it on its line. */
export function startsLine({ file, start }: Point): boolean {
  return file.lineBefore(start).trim() === '';
}

export function insertion(file: SourceFile, offset: number, text: string): Edit {
  return { span: file.span(offset, offset), text };
}

/** Takes the whole line when nothing else is on it. */
export function removal(span: Span): Edit {
  const { file } = span;
  const [first, last] = [file.lineAt(span.start), file.lineAt(span.end)];
  const isAlone = startsLine(span) && file.text.slice(span.end, file.lineSpan(last).end).trim() === '';
  return {
    span: isAlone ? file.span(file.lineSpan(first).start, file.lineSpan(last + 1).start) : span,
    text: '',
  };
}

/** Puts lines above a point that starts its line. Before any other point, they are joined into that line. */
export function linesBefore(
  point: Point,
  lines: readonly string[],
  indent = indentAt(point.file, point.start),
): Edit {
  const { file, start } = point;
  if (!startsLine(point))
    return insertion(file, start, lines.map((line) => line && `${line.trim()} `).join(''));
  const text = lines.map((line) => (line && indent + line) + lineEndOf(file)).join('');
  return insertion(file, file.lineAround(start).start, text);
}

/** Puts a line break at the offset, and the lines after it. */
export function linesAfter(file: SourceFile, offset: number, lines: readonly string[], indent: string): Edit {
  return insertion(file, offset, lines.map((line) => lineEndOf(file) + (line && indent + line)).join(''));
}

/** Puts lines last in a block, whose `body` lies between its braces. The closing brace gets a line of its own. */
export function linesAtEndOf(body: Span, lines: readonly string[], indent: string): Edit {
  const { file } = body;
  const end = body.start + textOf(body).trimEnd().length;
  const closerBreak =
    file.lineAt(end) < file.lineAt(body.end) ? '' : lineEndOf(file) + indentAt(file, body.start);
  return insertion(file, end, linesAfter(file, end, lines, indent).text + closerBreak);
}

/** An edit without its file. */
export interface TextChange {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The changes may come in any order; insertions at one offset keep theirs. Throws when two overlap. */
export function applyChanges(text: string, changes: readonly TextChange[]): string {
  let result = '';
  let copied = 0;
  for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (change.start < copied) throw new Error(`Two edits overlap at offset ${change.start}.`);
    result += text.slice(copied, change.start) + change.text;
    copied = change.end;
  }
  return result + text.slice(copied);
}

/** The text of the file after those of the edits that are in it. */
export function rewrite(file: SourceFile, edits: readonly Edit[]): string {
  const own = edits.filter(({ span }) => span.file === file);
  return applyChanges(
    file.text,
    own.map(({ span: { start, end }, text }) => ({ start, end, text })),
  );
}
