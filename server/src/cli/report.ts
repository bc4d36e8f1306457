import type { Diagnostic } from '../text/diagnostic';
import { type Span, textOf } from '../text/source';
import { counted } from '../text/wording';
import { displayPath } from './open-workspace';

/** Generated shaders have lines of many thousand characters. */
const EXCERPT_WIDTH = 160;

function positionOf({ file, start }: Span): { file: string; line: number; column: number } {
  const { line, character } = file.positionAt(start);
  return { file: displayPath(file.uri), line: line + 1, column: character + 1 };
}

/** Control characters in a file must not reach the terminal. */
const printable = (text: string) => text.replace(/(?![\t\n])\p{Cc}/gu, '?');
export const prefixOf = (span: Span) => Object.values(positionOf(span)).join(':');

function excerpt({ file, start, end }: Span): string {
  if (file.text === '') return '';
  const line = file.lineAround(start);
  const from = Math.max(
    line.start,
    start - EXCERPT_WIDTH / 2 > line.start && line.end - line.start > EXCERPT_WIDTH
      ? start - EXCERPT_WIDTH / 2
      : 0,
  );
  const to = Math.min(line.end, from + EXCERPT_WIDTH);
  const padding = file.text.slice(from, start).replace(/[^\t]/gu, ' ');
  return `  ${textOf(file.span(from, to))}\n  ${padding}${'^'.repeat(Math.max(Math.min(end, to) - start, 1))}\n`;
}

export function asText({ span, severity, message, code, related = [] }: Diagnostic): string {
  const notes = related
    .filter((each) => each.span.file.origin !== 'generated')
    .map((each) => `  ${prefixOf(each.span)}: note: ${each.message}\n`);
  return printable(`${prefixOf(span)}: ${severity}: ${message} [${code}]\n${excerpt(span)}${notes.join('')}`);
}

export function asRecord({ span, severity, code, message }: Diagnostic): object {
  return { ...positionOf(span), severity, code, message };
}

export function summary(diagnostics: readonly Diagnostic[], files: number): string {
  const ofSeverity = (severity: string) =>
    counted(diagnostics.filter((each) => each.severity === severity).length, severity);
  return `${ofSeverity('error')} and ${ofSeverity('warning')} in ${counted(files, 'file')}.`;
}
