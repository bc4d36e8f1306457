/**
 * When braces do not balance, counting them shows only where they stop adding up, often at the end of the file.
 * So each way to balance them with one brace is tried, and the one that best agrees with the indentation wins.
 * HLSL, ShaderLab and s&box's blocks differ only in their `BlockSyntax`.
 */
import { encloses, type SourceFile, textOf } from '../../text/source';
import { siteOf, type Token } from '../token';
import type { DirectiveLine } from './pieces';
import { widthAt } from './rewriter';
import { writtenView } from './view';

/** What a token that a `{` may follow, such as the `)` of an `if`, would open. */
export interface Head {
  /** The kind of block, in the language's own terms. */
  readonly block: string;
  readonly needsBrace: boolean;
  /** A `{` that follows may open something inside the block, as the first row of a list does. */
  readonly mayNest?: boolean;
}

/** Whether something may stand directly in that kind of block; undefined is the top of the file. */
export type Fits = (block: string | undefined) => boolean;

/** Both are keyed by the index of a token. */
export interface BlockSyntax {
  readonly heads: ReadonlyMap<number, Head>;
  /** The first token of each statement, declaration or command. */
  readonly items: ReadonlyMap<number, Fits>;
}

/** Indices are of tokens. `depth` is the number of blocks that are open before the place. */
export type BraceFault = { readonly depth: number } & (
  | { readonly kind: 'extra'; readonly index: number }
  | { readonly kind: 'unopened'; readonly head: number }
  | { readonly kind: 'unclosed'; readonly opener: number; readonly before: number }
);

/** A brace, a head without its brace, or the start of an item, with the line that it is on. */
interface Mark {
  readonly kind: '{' | '}' | 'head' | 'item';
  readonly index: number;
  readonly file: SourceFile;
  readonly start: number;
  readonly line: number;
  readonly indent: number;
  readonly startsLine: boolean;
  /** Less than `indent` where a head is wrapped over several lines. */
  readonly itemIndent: number;
  /** The innermost branch of an `#if` that holds it. */
  readonly branch: DirectiveLine | undefined;
  readonly isFromMacro?: boolean;
  readonly head?: Head;
  readonly fits?: Fits;
  /** A `{` that follows another for no reason. */
  readonly isDoubled?: boolean;
  /** A `}` that is being tried, before the mark whose place it has. It lines up with whatever it closes. */
  readonly isTried?: boolean;
}

/** How much each oddity counts against a reading. Syntax outweighs layout, which authors neglect. */
const COST = { unpaired: 20, misplaced: 4, misaligned: 2, uneven: 1 };
/** Bounds the work on a huge, untidy file. */
const MAX_MARKS_READ = 1_000_000;

/** Taking a brace away from `} else` leaves a space behind, so one column is no difference. */
const isLevel = (a: number, b: number) => Math.abs(a - b) <= 1;

/** The first `}` that closes nothing, or else the outermost `{` that is left open. Undefined if they balance. */
export function unpairedBrace(tokens: readonly Token[]): number | undefined {
  let [depth, outermost] = [0, 0];
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index]!;
    if (text === '{' && depth++ === 0) outermost = index;
    else if (text === '}' && --depth < 0) return index;
  }
  return depth > 0 ? outermost : undefined;
}

export function findBraceFault(tokens: readonly Token[], syntax: BlockSyntax): BraceFault | undefined {
  const unpaired = unpairedBrace(tokens);
  if (unpaired === undefined) return undefined;
  const lacksCloser = tokens[unpaired]!.text === '{';
  const { untidy: marks } = read(marksOf(tokens, syntax));
  const isWanted = ({ kind, index }: Mark) =>
    lacksCloser
      ? index >= unpaired && kind !== 'head'
      : index <= unpaired && (kind === 'head' || kind === '}');
  const most = Math.ceil(MAX_MARKS_READ / marks.length);
  // A long text has too many places to try, so there a block is not taken to end amid lines that are level.
  const isAmidLevelLines = ({ kind, indent }: Mark, previous: Mark | undefined) =>
    marks.length > most &&
    kind === 'item' &&
    previous !== undefined &&
    indent >= previous.indent &&
    previous.kind !== '{' &&
    previous.kind !== '}';
  const wanted = marks.flatMap((mark, at) =>
    isWanted(mark) && !isAmidLevelLines(mark, marks[at - 1]) ? at : [],
  );
  const places = lacksCloser ? [...wanted.slice(0, most), marks.length] : wanted.slice(-most);

  let best = { at: -1, rank: Infinity, isRemoval: false };
  for (const at of places) {
    const mark = marks[at];
    const consider = (repaired: readonly Mark[], isRemoval: boolean) => {
      // Of equal readings, one that takes nothing away is better, and then the later one.
      const rank =
        read(repaired).cost +
        (isRemoval ? (mark?.head && !mark.isDoubled ? COST.misplaced : COST.uneven / 2) : 0);
      if (rank <= best.rank) best = { at, rank, isRemoval };
    };
    if (mark?.kind === 'head') consider(marks.with(at, { ...mark, kind: '{', startsLine: false }), false);
    else if (mark?.kind === (lacksCloser ? '{' : '}'))
      consider(
        marks.filter(({ file, start }) => file !== mark.file || start !== mark.start),
        true,
      );
    else consider(marks.toSpliced(at, 0, { ...(mark ?? marks.at(-1)!), kind: '}', isTried: true }), false);
  }

  const open: number[] = [];
  for (const { kind, index } of marks.slice(0, best.at)) {
    if (kind === '{') open.push(index);
    else if (kind === '}') open.pop();
  }
  const { kind, index = tokens.length } = marks[best.at] ?? {};
  if (best.isRemoval) return { kind: 'extra', index, depth: open.length };
  if (kind === 'head') return { kind: 'unopened', head: index, depth: open.length };
  return { kind: 'unclosed', opener: open.at(-1)!, before: index, depth: open.length - 1 };
}

function marksOf(tokens: readonly Token[], { heads, items }: BlockSyntax): Mark[] {
  const marks: Mark[] = [];
  let [lastFile, lastLine, indent, itemIndent]: [SourceFile | undefined, number, number, number] = [
    undefined,
    -1,
    0,
    0,
  ];
  for (const [index, token] of tokens.entries()) {
    const { file, start } = siteOf(token);
    const line = file.lineAt(start);
    const startsLine = file !== lastFile || line !== lastLine;
    if (startsLine) [lastFile, lastLine, indent] = [file, line, widthAt(file, start)];
    const [fits, head] = [items.get(index), heads.get(index)];
    if (fits || (startsLine && heads.has(index - 1))) itemIndent = indent;
    const add = (kind: Mark['kind'], more: Partial<Mark>) =>
      marks.push({
        kind,
        index,
        file,
        start,
        line,
        indent,
        startsLine,
        itemIndent,
        branch: writtenView(file.span()).directiveBefore(start)?.branchAfter,
        ...more,
      });
    const isFromMacro = token.expansion !== undefined;
    if (fits) add('item', { fits });
    if (token.text === '}') add('}', { isFromMacro });
    else if (token.text === '{')
      add('{', {
        isFromMacro,
        head: heads.get(index - 1),
        isDoubled: !heads.get(index - 1)?.mayNest && repeatsPrevious(tokens, index),
      });
    if (head && tokens[index + 1]?.text !== '{' && mayOpen(head, token, tokens[index + 1]))
      add('head', { head });
    else if (head?.mayNest && tokens[index + 1]!.startsLine)
      add('head', { head: { ...head, needsBrace: false } });
  }
  return marks;
}

/** In `if (done) return;` no brace is missing, unless the line also has the one that would close it. */
function mayOpen({ needsBrace }: Head, head: Token, next: Token | undefined): boolean {
  const { file, end } = siteOf(head);
  return (
    needsBrace || !next || next.startsLine || file.text.slice(end, file.lineAround(end).end).includes('}')
  );
}

/** Whether the brace, or the macro that gave it, is written twice in a row. */
export function repeatsPrevious(tokens: readonly Token[], index: number): boolean {
  const site = siteOf(tokens[index]!);
  let before = index - 1;
  while (before >= 0 && encloses(site, siteOf(tokens[before]!))) before--;
  return before >= 0 && textOf(siteOf(tokens[before]!)) === textOf(site);
}

interface OpenBlock {
  readonly opener: Mark | undefined;
  readonly block: string | undefined;
  readonly costBefore: number;
  readonly marksBefore: number;
  /** Its last item. */
  latest?: Mark;
  /** Its last item whose indentation counts. */
  lastItem?: Mark;
}

/** Pairs the braces, and adds up what is odd about that. `untidy` lacks the blocks in which nothing is. */
function read(marks: readonly Mark[]): { cost: number; untidy: Mark[] } {
  const untidy: Mark[] = [];
  const open: OpenBlock[] = [{ opener: undefined, block: undefined, costBefore: 0, marksBefore: 0 }];
  let cost = 0;
  for (const mark of marks) {
    const current = open.at(-1)!;
    untidy.push(mark);
    if (mark.kind === '{') {
      const block = mark.head?.block ?? current.block;
      open.push({ opener: mark, block, costBefore: cost, marksBefore: untidy.length - 1 });
      cost += mark.isDoubled ? COST.misplaced : mark.head ? 0 : COST.uneven;
    } else if (mark.kind === 'head') {
      if (mark.head!.needsBrace) cost += COST.misplaced;
    } else if (mark.kind === 'item') {
      cost += costOfItem(mark, current);
      if (mark.startsLine && !isUnderCondition(mark, current)) current.lastItem = mark;
      current.latest = mark;
    } else if (current.opener) {
      cost += mark.isTried ? costOfTried(current, mark) : costOfPair(current.opener, mark);
      if (open.pop()!.costBefore === cost) untidy.length = current.marksBefore;
    } else cost += COST.unpaired;
  }
  return { cost: cost + (open.length - 1) * COST.unpaired, untidy };
}

/** Some authors indent the code of an `#if` and some do not, so there it says nothing of the blocks around. */
const isUnderCondition = (mark: Mark, { opener }: OpenBlock) =>
  mark.file === opener?.file && mark.branch !== opener.branch;

function costOfItem(item: Mark, current: OpenBlock): number {
  const { opener, block, lastItem } = current;
  const cost = item.fits!(block) ? 0 : COST.misplaced;
  if (!item.startsLine || isUnderCondition(item, current)) return cost;
  if (lastItem?.file === item.file) return cost + (isLevel(lastItem.indent, item.indent) ? 0 : COST.uneven);
  // Many authors do not indent between a pair of macros.
  const isIndented =
    opener?.file !== item.file || item.indent > opener.itemIndent - Number(opener.isFromMacro ?? 0);
  return cost + (isIndented ? 0 : COST.uneven);
}

/** Directives are not among the tokens, but indented ones show what a block holds and where it ends. */
function costOfTried(current: OpenBlock, closer: Mark): number {
  const { opener, latest } = current;
  if (!opener) return 0;
  if (!latest) {
    const directive = opener.file.text.lastIndexOf('#', closer.start);
    return directive > opener.start && widthAt(opener.file, directive) > closer.indent ? 0 : COST.uneven;
  }
  if (!isUnderCondition(closer, current) || !closer.branch || isUnderCondition(latest, current)) return 0;
  const width = widthAt(closer.file, closer.branch.line.start);
  const isOutside = width > 0 && width <= opener.itemIndent && latest.indent > opener.itemIndent;
  return isOutside && !opener.isFromMacro ? -COST.uneven / 4 : 0;
}

function costOfPair(opener: Mark, closer: Mark): number {
  if (opener.file !== closer.file || !opener.isFromMacro !== !closer.isFromMacro) return COST.misplaced;
  if (opener.line === closer.line) return 0;
  if (!closer.startsLine) return COST.uneven;
  return isLevel(closer.indent, opener.indent) || isLevel(closer.indent, opener.itemIndent)
    ? 0
    : COST.misaligned;
}
