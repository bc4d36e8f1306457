import { countBefore } from './sorted';
import { fileNameOf } from './uri';

/**
 * `user` files are checked in full. In `engine` (the engine's real headers) and `library` (ours) files,
 * function bodies are checked on demand. `generated` text has no file behind it.
 */
export type Origin = 'user' | 'engine' | 'library' | 'generated';

export const LIBRARY_SCHEME = 'sconce-library';

/** Zero-based, in UTF-16 code units. */
export interface Position {
  line: number;
  character: number;
}

/** One version of a file's text. Caches key on its identity, so an unchanged file must keep its object. */
export class SourceFile {
  private starts: number[] | undefined;

  constructor(
    readonly uri: string,
    readonly text: string,
    readonly origin: Origin = 'user',
  ) {}

  /** The last segment of the path, for messages. */
  get name(): string {
    return fileNameOf(this.uri);
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  span(start = 0, end = this.text.length): Span {
    return { file: this, start, end };
  }

  lineAt(offset: number): number {
    return Math.max(countBefore(this.lineStarts, offset + 1, (start) => start) - 1, 0);
  }

  positionAt(offset: number): Position {
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    const line = this.lineAt(clamped);
    return { line, character: clamped - this.lineStarts[line]! };
  }

  offsetAt({ line, character }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(character, 0), end);
  }

  /** The line without its line end. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[Math.max(line, 0)] ?? this.text.length;
    let end = this.lineStarts[line + 1] ?? this.text.length;
    while (end > start && (this.text[end - 1] === '\n' || this.text[end - 1] === '\r')) end--;
    return { file: this, start, end };
  }

  /** The line that holds the offset. */
  lineAround(offset: number): Span {
    return this.lineSpan(this.lineAt(offset));
  }

  /** The text of that line, up to the offset. */
  lineBefore(offset: number): string {
    return this.text.slice(this.lineAround(offset).start, offset);
  }

  private get lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    const { text } = this;
    // `indexOf` is several times faster than a loop or a pattern, and few files have a lone CR.
    const lines = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
    for (let end = lines.indexOf('\n'); end >= 0; end = lines.indexOf('\n', end + 1)) starts.push(end + 1);
    return (this.starts = starts);
  }
}

export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** Both ends count, as they do for a cursor. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** Tells positions apart across programs, and across versions of a file that differ only in their conditions. */
export function placeKey(span: Span): string {
  return `${span.start} ${span.file.uri}`;
}

/** The run of word characters, or of the given ones, around the offset. */
export function wordAround({ file, start, end }: Span, offset: number, letter = /\w/): Span {
  let [from, to] = [offset, offset];
  while (from > start && letter.test(file.text[from - 1]!)) from--;
  while (to < end && letter.test(file.text[to]!)) to++;
  return file.span(from, to);
}
