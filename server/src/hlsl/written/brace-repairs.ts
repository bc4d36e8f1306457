/** What to say of a brace that is missing or extra, and the edit that puts it right. */
import type { DiagnosticDetails, Edit } from '../../text/diagnostic';
import { encloses, type Span, textOf } from '../../text/source';
import { siteOf, type Token } from '../token';
import type { BraceFault } from './brace-faults';
import { commentsIn } from './comments';
import { indentAt, insertion, linesAfter, removal, startsLine, widthAt } from './rewriter';
import { writtenView } from './view';

export interface BraceReport extends DiagnosticDetails {
  readonly span: Span;
  readonly message: string;
}

export interface BraceOptions {
  /** What a missing `}` is to close. */
  readonly block?: string;
  /** What is missing in its place, such as `};` or `CBUFFER_END`. */
  readonly closer?: string;
  /** A missing `{` must not share the line of its head. */
  readonly opensOnOwnLine?: boolean;
  /** The texts that the tokens were read from, where a file has several. A block ends in the one it opens in. */
  readonly segments?: readonly Span[];
}

export function reportBrace(
  tokens: readonly Token[],
  fault: BraceFault,
  options: BraceOptions = {},
): BraceReport {
  if (fault.kind === 'extra') return reportExtra(tokens, fault.index);
  if (fault.kind === 'unopened') return reportUnopened(tokens, fault.head, options);
  const { block = 'the block', closer = '}' } = options;
  const opener = siteOf(tokens[fault.opener]!);
  const next = tokens[fault.before] && siteOf(tokens[fault.before]!);
  const last = lastInBlock(
    tokens,
    fault,
    next,
    options.segments?.find((each) => encloses(each, opener)) ?? opener.file.span(),
  );
  const head = tokens[fault.opener - 1] && siteOf(tokens[fault.opener - 1]!);
  const from = head?.file === opener.file && !/^[;{},]$/.test(textOf(head).slice(-1)) ? head : opener;
  const { file } = last;
  const edit =
    next?.file === file && startsLine(next) && /^(?:;|else)$/.test(textOf(next))
      ? insertion(file, next.start, textOf(next) === ';' ? closer : `${closer} `)
      : onOneLine(opener, last) && !startsLine(opener)
        ? insertion(file, last.end, ` ${closer}`)
        : onNextLine(last, next, closer, indentAt(opener.file, opener.start));
  return {
    span: file.span(Math.max(last.start, file.lineAround(last.end).start), last.end),
    message: `Missing '${closer.replace(/;$/, '')}' to close ${block}, from line ${from.file.lineAt(from.start) + 1}.`,
    related: [{ span: opener, message: 'The block opens here' }],
    fixes: [{ title: `Insert '${closer}'`, edits: [edit] }],
  };
}

const onOneLine = (a: Span, b: Span) => a.file === b.file && a.file.lineAt(a.end) === b.file.lineAt(b.start);

function reportExtra(tokens: readonly Token[], index: number): BraceReport {
  const span = siteOf(tokens[index]!);
  const text = textOf(span);
  return {
    span,
    message: `This '${text}' is one too many.`,
    fixes: [{ title: `Remove the '${text}'`, edits: [removal(span)] }],
  };
}

function reportUnopened(
  tokens: readonly Token[],
  head: number,
  { opensOnOwnLine }: BraceOptions,
): BraceReport {
  const span = siteOf(tokens[head]!);
  const openers = tokens.filter(
    ({ text, file, expansion }) => text === '{' && file === span.file && !expansion,
  );
  const isOwnLineUsual = openers.filter(startsLine).length * 2 > openers.length;
  const next = tokens[head + 1] && siteOf(tokens[head + 1]!);
  const edit =
    opensOnOwnLine || (isOwnLineUsual && !(next && onOneLine(span, next)))
      ? onNextLine(span, next, '{', indentAt(span.file, span.start))
      : insertion(span.file, span.end, ' {');
  return {
    span,
    message: `Missing '{' after '${textOf(span)}'.`,
    fixes: [{ title: "Insert '{'", edits: [edit] }],
  };
}

/** A comment that ends the line of `last` stays there. */
function onNextLine(last: Span, next: Span | undefined, text: string, indent: string): Edit {
  const { file } = last;
  if (next && onOneLine(last, next)) return insertion(file, last.end, ` ${text}`);
  const rest = file.span(last.end, file.lineAround(last.end).end);
  const isComment = /^\s*\/\//.test(textOf(rest)) && commentsIn(rest).length > 0;
  return linesAfter(file, isComment ? rest.end : last.end, [text], indent);
}

/** The block's last token, or a directive after it that still belongs to the block, such as an `#endif`. */
function lastInBlock(
  tokens: readonly Token[],
  { opener, before }: Extract<BraceFault, { kind: 'unclosed' }>,
  next: Span | undefined,
  segment: Span,
): Span {
  const from = siteOf(tokens[opener]!);
  const { file } = from;
  let index = before - 1;
  // The comma after a row of a list comes after the row's brace.
  if (tokens[index]!.text === ',') index--;
  let owesInclude = siteOf(tokens[index]!).file !== file;
  while (!encloses(segment, siteOf(tokens[index]!))) index--;
  let last = siteOf(tokens[index]!);

  const view = writtenView(segment);
  const ownBranch = view.directiveBefore(from.start)?.branchAfter;
  const isDeeper = ({ start }: Span) => widthAt(file, start) > widthAt(file, from.start);
  const isMacro = tokens[opener]!.expansion !== undefined;
  const isFlat = !isDeeper(last);
  const limit = next && encloses(segment, next) && next.start >= last.end ? next.start : segment.end;
  for (const directive of view.directives) {
    const { line, role, opener: conditional, includedPath } = directive;
    if (line.start < last.end) continue;
    if (line.start >= limit || (conditional && conditional === ownBranch?.opener)) break;
    const [code] = role === 'opens' ? view.pieces[directive.index + 1]!.tokens : [];
    // Without indentation, only a blank line tells where the block was to end.
    const isAttached = isFlat && file.lineAt(line.start) === file.lineAt(last.end) + 1;
    const belongs =
      owesInclude ||
      view.directiveBefore(last.end)?.branchAfter !== ownBranch ||
      isDeeper(code && code.start < limit && (isMacro || widthAt(file, line.start) === 0) ? code : line) ||
      (isAttached && (!code || code.start < limit) && !(includedPath && isMacro));
    if (!belongs) break;
    owesInclude &&= !includedPath;
    last = includedPath ? directive.tokens.at(-1)! : directive.span;
  }
  return last;
}
