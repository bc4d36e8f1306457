import type { Location, MarkupContent, Range, TextEdit } from 'vscode-languageserver-types';
import { lineEndOf } from '../hlsl/written/rewriter';
import type { Edit } from '../text/diagnostic';
import type { SourceFile, Span } from '../text/source';

export function rangeOf({ file, start, end }: Span): Range {
  return { start: file.positionAt(start), end: file.positionAt(end) };
}

export function spanOf(file: SourceFile, range: Range): Span {
  return file.span(file.offsetAt(range.start), file.offsetAt(range.end));
}

export function locationOf(span: Span): Location {
  return { uri: span.file.uri, range: rangeOf(span) };
}

export function textEditOf({ span, text }: Edit): TextEdit {
  return { range: rangeOf(span), newText: text.replace(/\r\n?|\n/g, lineEndOf(span.file)) };
}

export function markdown(value: string): MarkupContent {
  return { kind: 'markdown', value };
}

/** Tells places apart across programs and across versions of a file that differ only in their conditions. */
export function placeKey(span: Span): string {
  return `${span.start} ${span.file.uri}`;
}

export function uniqueBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  const first = new Map<unknown, Item>();
  for (const item of items) {
    const key = keyOf(item);
    if (!first.has(key)) first.set(key, item);
  }
  return [...first.values()];
}

export function escapePattern(text: string): string {
  return text.replace(/\W/g, '\\$&');
}
