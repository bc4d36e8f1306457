/**
 * When braces do not balance, the count alone cannot say where one is missing. Indentation can, so the brace
 * is reported and put back where the layout shows it, and the parser sees a sound structure.
 */
import { type Finding, findingAt } from '../findings';
import { RULES } from '../rules';
import { makeToken, siteOf, type Token } from '../token';
import { indentAt, lineEndOf } from '../written/rewriter';
import { looksLikeMacro } from './words';

const MOST_REPAIRS = 20;
const INCLUDED_INDENT = 1000;

interface Layout {
  readonly indent: number;
  readonly startsLine: boolean;
}

export function mendBraces(tokens: readonly Token[], report: (finding: Finding) => void): readonly Token[] {
  let mended = tokens;
  for (let repairs = 0; repairs < MOST_REPAIRS; repairs++) {
    let depth = 0;
    let surplus = -1;
    for (let index = 0; index < mended.length && surplus < 0; index++) {
      const { text } = mended[index]!;
      if (text === '{') depth++;
      else if (text === '}' && --depth < 0) surplus = index;
    }
    if (depth === 0) break;
    const layout = layoutOf(mended);
    const repair = surplus < 0 ? closeBlock(mended, layout) : openBlock(mended, layout, surplus);
    const doubtful = mended.some((token, index) => layout[index]!.startsLine && looksLikeMacro(token.text));
    report({ ...repair.finding, doubtful, isBrace: true });
    mended = repair.tokens;
  }
  return mended;
}

function layoutOf(tokens: readonly Token[]): Layout[] {
  const main = siteOf(tokens[0]!).file;
  let line = { file: main, start: -1, end: -1 };
  let indent = 0;
  return tokens.map((token) => {
    const { file, start } = siteOf(token);
    if (file === line.file && start >= line.start && start <= line.end) return { indent, startsLine: false };
    line = file.lineSpan(file.lineAt(start));
    // An included file counts as indented below the line that includes it.
    indent = file === main ? 0 : INCLUDED_INDENT;
    for (let at = line.start; file.text[at] === ' ' || file.text[at] === '\t'; at++) {
      indent = file.text[at] === ' ' ? indent + 1 : indent + 4 - (indent % 4);
    }
    return { indent, startsLine: true };
  });
}

/** The indent of the line where a block's statement starts, which a wrapped condition may hide. */
function headIndent(tokens: readonly Token[], layout: readonly Layout[], opener: number): number {
  let { indent } = layout[opener]!;
  if (layout[opener]!.startsLine) return indent;
  for (let index = opener - 1; index >= 0 && !/^[;{}]$/.test(tokens[index]!.text); index--) {
    indent = Math.min(indent, layout[index]!.indent);
  }
  return indent;
}

function brace(text: '{' | '}', { file, start, end, expansion }: Token): Token {
  return makeToken('punctuator', text, file, start, end, false, true, expansion);
}

function closeBlock(tokens: readonly Token[], layout: readonly Layout[]) {
  const open: number[] = [];
  const suspects: number[] = [];
  tokens.forEach(({ text }, index) => {
    if (text === '{') open.push(index);
    if (text !== '}') return;
    const opener = open.pop()!;
    const { indent, startsLine } = layout[index]!;
    const fitsOuter = open.length > 0 && headIndent(tokens, layout, open.at(-1)!) >= indent;
    if (startsLine && indent < headIndent(tokens, layout, opener) && fitsOuter) suspects.push(opener);
  });
  // A brace can only be missing inside the block that was left open.
  const unclosed = open.at(-1)!;
  const outermostEnd = blockEnd(tokens, layout, unclosed);
  const opener = suspects.find((each) => each > unclosed && each < outermostEnd) ?? unclosed;
  let end = blockEnd(tokens, layout, opener);
  if (tokens[end]?.text === ';') end = Math.max(end, opener + 1);
  const last = tokens[end - 1]!;
  const from = siteOf(tokens[opener]!);
  const { file, end: lastEnd } = siteOf(last);
  const lineEnd = file.lineSpan(file.lineAt(lastEnd)).end;
  const head = tokens.slice(Math.max(opener - 2, 0), opener).map(({ text }) => text);
  const needsSemicolon = head.includes('struct') && tokens[end]?.text !== ';';
  const text = `${lineEndOf(file)}${indentAt(from.file, from.start)}}${needsSemicolon ? ';' : ''}`;
  const finding = findingAt(
    RULES.unbalancedBrace,
    last,
    `Missing '}' to close the block that opens on line ${from.file.lineAt(from.start) + 1}.`,
    {
      related: () => [{ span: from, message: 'The block opens here' }],
      fixes: () => [{ title: "Insert '}'", edits: [{ span: file.span(lineEnd, lineEnd), text }] }],
    },
  );
  const added = needsSemicolon ? [brace('}', last), { ...brace('}', last), text: ';' }] : [brace('}', last)];
  return { finding, tokens: tokens.toSpliced(end, 0, ...added) };
}

/** The first token after the opener that is laid out as if the block were closed. */
function blockEnd(tokens: readonly Token[], layout: readonly Layout[], opener: number): number {
  const indent = headIndent(tokens, layout, opener);
  const firstLine = layout.findIndex((each, index) => index > opener && each.startsLine);
  const isIndented = firstLine >= 0 && (layout[firstLine]!.indent > indent || firstLine > opener + 1);
  let depth = 0;
  for (let index = opener + 1; index < tokens.length; index++) {
    const { text } = tokens[index]!;
    const line = layout[index]!;
    if (line.startsLine && /^[;{}]$/.test(tokens[index - 1]!.text) && text !== 'case' && text !== 'default') {
      const outdented = line.indent < indent || (isIndented && line.indent === indent && text !== '}');
      if (outdented && depth === 0) return index;
      if (depth === 0 && startsFunction(tokens, index) && !isIndented) return index;
    }
    if (text === '{') depth++;
    else if (text === '}' && depth-- === 0) return index;
    if (depth === 0 && text === '}' && line.startsLine && line.indent <= indent && isIndented)
      return index + 1;
  }
  return tokens.length;
}

function startsFunction(tokens: readonly Token[], index: number): boolean {
  const [type, name, open] = tokens.slice(index, index + 3);
  return (
    type?.kind === 'identifier' &&
    !/^(return|else)$/.test(type.text) &&
    name?.kind === 'identifier' &&
    open?.text === '('
  );
}

function openBlock(tokens: readonly Token[], layout: readonly Layout[], surplus: number) {
  const open: number[] = [];
  let closer = surplus;
  for (let index = 0; index < surplus; index++) {
    const { text } = tokens[index]!;
    if (text === '{') open.push(index);
    if (text !== '}') continue;
    const opener = open.pop()!;
    const tooDeep = layout[index]!.startsLine && layout[index]!.indent > headIndent(tokens, layout, opener);
    if (tooDeep && headOf(tokens, layout, index) !== undefined) {
      closer = index;
      break;
    }
  }
  const head = unopenedDefinition(tokens, surplus) ?? headOf(tokens, layout, closer);
  if (head === undefined) {
    const finding = findingAt(RULES.unbalancedBrace, tokens[closer]!, "This '}' closes nothing.");
    return { finding, tokens: tokens.toSpliced(closer, 1) };
  }
  const last = tokens[head]!;
  const { file, end } = siteOf(last);
  const fixes = () => [{ title: "Insert '{'", edits: [{ span: file.span(end, end), text: ' {' }] }];
  const finding = findingAt(RULES.unbalancedBrace, last, `Missing '{' after '${last.text}'.`, { fixes });
  return { finding, tokens: tokens.toSpliced(head + 1, 0, brace('{', last)) };
}

/** The last token of a top-level function's or struct's head that no `{` follows. */
function unopenedDefinition(tokens: readonly Token[], before: number): number | undefined {
  const isName = (index: number) => tokens[index]?.kind === 'identifier';
  for (let index = 0, depth = 0; index < before; index++) {
    const { text } = tokens[index]!;
    depth += Number(text === '{' || text === '(') - Number(text === '}' || text === ')');
    if (depth > 0) continue;
    if (text === 'struct' && isName(index + 1) && isName(index + 2) && isName(index + 3)) return index + 1;
    if (!startsFunction(tokens, index)) continue;
    let last = index + 2;
    for (let open = 1; open > 0 && ++last < before;)
      open += Number(tokens[last]!.text === '(') - Number(tokens[last]!.text === ')');
    if (tokens[last + 1]?.text === ':') last += 2;
    if (last < before && isName(last + 1)) return last;
  }
  return undefined;
}

/** The last token of the line that a `}` lines up with, if that line should have opened a block. */
function headOf(tokens: readonly Token[], layout: readonly Layout[], closer: number): number | undefined {
  const { indent } = layout[closer]!;
  let index = closer - 1;
  while (index >= 0 && layout[index]!.indent > indent) index--;
  if (index < 0 || layout[index]!.indent !== indent) return undefined;
  // The head may be wrapped over several lines, inside its parentheses.
  let start = index;
  while (start > 0 && !layout[start]!.startsLine) start--;
  let depth = tokens
    .slice(start, index + 1)
    .reduce((sum, { text }) => sum + Number(text === '(') - Number(text === ')'), 0);
  while (index + 1 < closer && (depth > 0 || !layout[index + 1]!.startsLine)) {
    const { text } = tokens[++index]!;
    depth += Number(text === '(') - Number(text === ')');
  }
  return /^[;{}]$/.test(tokens[index]!.text) ? undefined : index;
}
