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

/** Finds each of the words where it is not a part of a longer one. */
export function wordPattern(words: Iterable<string>): RegExp {
  return new RegExp(`(?<!\\w)(?:${[...words].map(escapePattern).join('|')})(?!\\w)`, 'g');
}

export function escapePattern(text: string): string {
  return text.replace(/\W/g, '\\$&');
}
