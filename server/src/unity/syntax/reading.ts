import type { SyntaxNode } from '../../shader/grammar';
import type { Named } from '../../shader/model';
import {
  diagnose,
  type Diagnostic,
  type DiagnosticDetails,
  isError,
  replacement,
  type Rule,
} from '../../text/diagnostic';
import type { SourceFile, Span } from '../../text/source';
import { misnamed } from '../../text/spelling';
import { shorten } from '../../text/wording';
import type { Rgba } from '../structure';

const TYPESET_DASHES = /[\u2010-\u2015\u2212]/;

export const isString = (node: SyntaxNode) => node.type === 'string' || node.type === 'unclosed_string';

/** One reading of one file: access to its text, and what is collected along the way. */
export class Reading {
  readonly diagnostics: Diagnostic[] = [];
  /** Every `[_Name]`. */
  readonly references: Named[] = [];
  readonly colors: { readonly span: Span; readonly rgba: Rgba }[] = [];
  /** Past this offset the structure is not what the author meant, so nothing more is reported. */
  private lostAt = Infinity;
  private readonly linesWithErrors = new Set<number>();

  constructor(readonly file: SourceFile) {}

  text(node: SyntaxNode): string {
    return this.file.text.slice(node.start, node.end);
  }

  span(first: SyntaxNode, last = first): Span {
    return this.file.span(first.start, last.end);
  }

  /** A word, or the inside of a string. */
  named(node: SyntaxNode): Named {
    const start = node.start + (isString(node) ? 1 : 0);
    const end = node.end - (node.type === 'string' ? 1 : 0);
    return { name: this.file.text.slice(start, end), span: this.file.span(start, end) };
  }

  number(node: SyntaxNode): number {
    return parseFloat(this.text(node).replace(TYPESET_DASHES, '-').replace(/\s/g, ''));
  }

  onOneLine(from: number, to: number): boolean {
    return this.file.lineAt(from) === this.file.lineAt(to);
  }

  /** For a message. */
  quote(node: SyntaxNode): string {
    const line = shorten(this.text(node).split(/[\r\n]/, 1)[0]!, 40);
    // A control character would show as nothing.
    return `'${line.replace(/(?!\t)\p{Cc}/gu, (each) => JSON.stringify(each).slice(1, -1))}'`;
  }

  loseTrack(offset: number): void {
    this.lostAt = Math.min(this.lostAt, offset);
  }

  get isLost(): boolean {
    return this.lostAt !== Infinity;
  }

  report(rule: Rule, span: Span, message: string, details?: DiagnosticDetails): void {
    this.add(diagnose(rule, span, message, details));
  }

  /** A line gets one error: the later ones on it mostly follow from the first. */
  add(diagnostic: Diagnostic): void {
    const line = this.file.lineAt(diagnostic.span.start);
    if (diagnostic.span.start >= this.lostAt || this.linesWithErrors.has(line)) return;
    if (isError(diagnostic)) this.linesWithErrors.add(line);
    this.diagnostics.push(diagnostic);
  }

  /** Adds "did you mean" and its fix when it is known what was meant, and the fallback advice otherwise. */
  reportMisspelt(rule: Rule, word: Named, message: string, meant: string | undefined, otherwise = ''): void {
    this.add(misnamed(rule, word.span, meant ? message : `${message} ${otherwise}`.trim(), meant));
  }

  reportMissing(rule: Rule, after: SyntaxNode, text: string, message: string): void {
    const end = this.file.span(after.end, after.end);
    const last = lastToken(after);
    const span = this.onOneLine(last.start, last.end)
      ? this.span(last)
      : this.file.span(last.end - 1, last.end);
    this.report(rule, span, message, { fixes: [replacement(end, text, `Insert '${text.trim()}'`)] });
  }
}

export function lastToken(node: SyntaxNode): SyntaxNode {
  let last = node;
  while (last.children.length > 0) last = last.children.at(-1)!;
  return last;
}
