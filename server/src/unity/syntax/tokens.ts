/** Faults within one token. They are reported first, since they cause whatever else is odd on their line. */
import { unpairedBrace } from '../../hlsl/written/brace-faults';
import { bracesIn } from '../../hlsl/written/brackets';
import { matchesInCode } from '../../hlsl/written/comments';
import { indentAt, lineEndOf } from '../../hlsl/written/rewriter';
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import { replacement } from '../../text/diagnostic';
import { closestName } from '../../text/spelling';
import { RULES } from '../rules';
import { BLOCKS, PROGRAM_ENDS } from '../vocabulary/blocks';
import { findTerm } from '../vocabulary/values';
import { SHADERLAB_COMMENTS } from './layout';
import type { Reading } from './reading';

const MISSING_QUOTE = 'A quote is missing on this line.';
const CURLY_QUOTES = /[\u201C-\u201E]/g;
const TYPESET = /[\u201C-\u201E\u2010-\u2015\u2212]/;

export function checkTokens(reading: Reading, root: SyntaxNode): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'string' || node.type === 'unclosed_string') checkString(reading, node);
    else if (node.type === 'number') checkNumber(reading, node);
    else if (node.type === 'program') checkProgramEnd(reading, node);
    else if (node.type === 'stray' || node.type === 'command') checkLooseTokens(reading, node);
    if (node.type === 'group') continue;
    for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index]!);
  }
}

function checkLooseTokens(reading: Reading, parent: SyntaxNode): void {
  if (parent.children.length === 0) checkCharacter(reading, parent);
  for (const node of parent.children) {
    if (node.type === 'word' && !reading.isLost) checkBlockName(reading, node);
    if (node.type === 'string' && parent.type === 'stray' && !reading.onOneLine(node.start, node.end)) {
      reading.report(RULES.syntax, reading.file.span(node.start, node.start + 1), MISSING_QUOTE);
      reading.loseTrack(node.start + 1);
    }
  }
}

const BLOCK_NAMES = BLOCKS.map(({ name }) => name);
/** A brace, with the `[_Name]` that may stand before it, or else any other character. */
const BRACE_OR_OTHER = /(?:\[[\w ]*\]\s*)?\{|\S/;

/** The inside of a misspelt block is read as something else, so all that follows from it is left unsaid. */
function checkBlockName(reading: Reading, node: SyntaxNode): void {
  const word = reading.named(node);
  // The search passes over strings too, so over the block's name.
  const [following] = matchesInCode(reading.file.span(node.end), BRACE_OR_OTHER, SHADERLAB_COMMENTS);
  const names = following?.[0].endsWith('{') ? BLOCK_NAMES : Object.keys(PROGRAM_ENDS);
  const meant = findTerm(BLOCKS, word.name) ? undefined : closestName(word.name, names);
  if (!meant) return;
  reading.reportMisspelt(RULES.unknownCommand, word, `'${word.name}' is not a ShaderLab block.`, meant);
  reading.loseTrack(node.start);
}

function checkString(reading: Reading, node: SyntaxNode): void {
  if (node.type === 'string' && reading.file.text[node.start] === '"') return;
  const line = reading.file.lineAround(node.start);
  const curly = [...reading.file.text.slice(line.start, line.end).matchAll(CURLY_QUOTES)];
  if (curly.length > 0) {
    const edits = curly.map(({ index }) => ({
      span: reading.file.span(line.start + index, line.start + index + 1),
      text: '"',
    }));
    reading.report(
      RULES.typeset,
      reading.span(node),
      'ShaderLab needs straight quotes, and these are curly.',
      {
        fixes: [{ title: 'Straighten the quotes', edits }],
      },
    );
  } else {
    reading.report(RULES.syntax, reading.span(node), MISSING_QUOTE);
  }
}

function checkNumber(reading: Reading, node: SyntaxNode): void {
  const { file } = reading;
  if (file.text.charCodeAt(node.start) > 127) checkCharacter(reading, node);
  if (!/f/i.test(file.text[node.end - 1]!)) return;
  reading.report(RULES.syntax, reading.span(node), "ShaderLab numbers take no 'f'; only HLSL's do.", {
    fixes: [replacement(file.span(node.end - 1, node.end), '', "Remove the 'f'")],
  });
}

function checkCharacter(reading: Reading, node: SyntaxNode): void {
  const span = reading.file.span(node.start, node.start + 1);
  if (!TYPESET.test(reading.file.text[node.start]!)) return;
  reading.report(RULES.typeset, span, 'This is a typeset dash, not a minus sign.', {
    fixes: [replacement(span, '-')],
  });
}

/** Without its closing keyword, a program's code is taken to end at the first `}` that it did not open. */
export function codeEnd(reading: Reading, program: SyntaxNode): number {
  const body = fieldOf(program, 'body') ?? program;
  if (fieldOf(program, 'close')) return body.end;
  const braces = bracesIn(reading.span(body));
  const unpaired = braces[unpairedBrace(braces) ?? -1];
  return unpaired?.text === '}' ? unpaired.start : body.end;
}

function checkProgramEnd(reading: Reading, program: SyntaxNode): void {
  const keyword = fieldOf(program, 'keyword')!;
  const opener = reading.text(keyword).toUpperCase();
  const expected = PROGRAM_ENDS[opener]!;
  const close = fieldOf(program, 'close');
  if (close) {
    if (reading.text(close).toUpperCase() === expected) return;
    const span = reading.span(close);
    reading.report(RULES.syntax, span, `${opener} ends with ${expected}.`, {
      fixes: [replacement(span, expected)],
    });
    return;
  }
  const { file } = reading;
  const end = keyword.start + file.text.slice(keyword.start, codeEnd(reading, program)).trimEnd().length;
  const insertion = `${lineEndOf(file)}${indentAt(file, keyword.start)}${expected}`;
  reading.report(RULES.syntax, reading.span(keyword), `This ${opener} has no ${expected}.`, {
    fixes: [replacement(file.span(end, end), insertion, `Insert ${expected}`)],
  });
  reading.loseTrack(keyword.end);
}
