import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver-types';
import type { Token } from '../hlsl/token';
import { commentsIn } from '../hlsl/written/comments';
import { startsLine } from '../hlsl/written/rewriter';
import { writtenView } from '../hlsl/written/view';
import type { OutlineNode, ShaderModel } from '../shader/model';
import { uniqueBy } from '../text/collections';
import { type Span, textOf } from '../text/source';
import type { Task } from '../text/task';
import { hlslSpansOf } from './code/code';

export function flattenOutline(nodes: readonly OutlineNode[]): OutlineNode[] {
  return nodes.flatMap((node) => [node, ...flattenOutline(node.children)]);
}

/** The line that closes a block stays in view. */
export function* foldingRanges(model: ShaderModel): Task<FoldingRange[]> {
  const { file } = model;
  const ranges: FoldingRange[] = [];
  const addBlock = (start: number, close: number) =>
    ranges.push({ startLine: file.lineAt(start), endLine: file.lineAt(close) - 1 });

  for (const { kind, extent } of flattenOutline(model.outline))
    if (kind !== 'property') addBlock(extent.start, extent.end);
  const includes: Span[] = [];
  for (const span of hlslSpansOf(model)) {
    const { bracePairs, directives } = writtenView(span);
    for (const [open, close] of bracePairs) addBlock(headerOf(open), close.start);
    for (const { name, line, next } of directives) {
      if (next) addBlock(line.start, next.line.start);
      if (name.startsWith('include')) includes.push(line);
    }
    yield;
  }
  const comments = commentsIn(file.span());
  const lineComments = comments.filter((comment) => comment.text.startsWith('//') && startsLine(comment));
  for (const comment of comments)
    if (comment.text.startsWith('/*')) ranges.push(linesOf(comment, FoldingRangeKind.Comment));
  const all = ranges.concat(
    runsOf(lineComments, FoldingRangeKind.Comment),
    runsOf(includes, FoldingRangeKind.Imports),
  );

  const useful = all.filter(({ startLine, endLine }) => endLine > startLine);
  return uniqueBy(useful, ({ startLine }) => startLine).sort((a, b) => a.startLine - b.startLine);
}

function linesOf({ file, start, end }: Span, kind: FoldingRangeKind): FoldingRange {
  return { startLine: file.lineAt(start), endLine: file.lineAt(end), kind };
}

/** Spans on neighbouring lines fold as one. */
function runsOf(spans: readonly Span[], kind: FoldingRangeKind): FoldingRange[] {
  const runs: FoldingRange[] = [];
  for (const lines of spans.map((span) => linesOf(span, kind))) {
    const last = runs.at(-1);
    if (last?.endLine === lines.startLine - 1) last.endLine = lines.endLine;
    else runs.push(lines);
  }
  return runs;
}

/** A brace on its own line folds from the header above it. */
function headerOf(brace: Token): number {
  const above = brace.file.lineSpan(brace.file.lineAt(brace.start) - 1);
  return startsLine(brace) && /^\s*[^\s#/](.*[^\s;{}])?\s*$/.test(textOf(above)) ? above.start : brace.start;
}
