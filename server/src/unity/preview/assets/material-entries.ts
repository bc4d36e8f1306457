/** Edits a `.mat` file by its lines, so that everything else in it stays as Unity wrote it. */
import { indentAt, removal } from '../../../hlsl/written/rewriter';
import type { Edit } from '../../../text/diagnostic';
import { type SourceFile, type Span, textOf } from '../../../text/source';

const lineText = (file: SourceFile, line: number) => textOf(file.lineSpan(line));
const depthOf = (file: SourceFile, line: number) => indentAt(file, file.lineSpan(line).start).length;

const BEFORE_ENTRY = String.raw`^\s*(?:- |name: |m_(?:ShaderKeywords|LockedProperties): (?:\w+\s+)*)`;
const BEFORE_PASS = String.raw`disabledShaderPasses:\s*(?:- \w+\s+)*- `;
const OLD_RECORD = String.raw`first:\s+name: `;

export function entryPattern(word: string): RegExp {
  return new RegExp(`(?<=${BEFORE_ENTRY})(?<!${BEFORE_PASS})(?!${OLD_RECORD})${word}(?=:|\\s|$)`, 'gm');
}

/** Takes out a saved value or a keyword, given its name. */
export function removalOfEntry(name: Span): Edit {
  const { file } = name;
  let first = file.lineAt(name.start);
  const before = file.text.slice(file.lineSpan(first).start, name.start).trim();
  // Otherwise it is one of several words in a string.
  if (before !== '-' && before !== 'name:')
    return removal(file.span(name.start - Number(!/^$|:$/.test(before)), name.end));
  // Before Unity 5.6, the name was inside `- first:` or `data: first:`.
  if (before === 'name:') first -= lineText(file, first - 1).trim() === 'first:' ? 2 : 1;

  const depth = depthOf(file, first);
  let last = first;
  while (last + 1 < file.lineCount && depthOf(file, last + 1) > depth) last++;
  const { end } = file.lineSpan(last);
  const isItem = (line: number) => lineText(file, line).startsWith('- ', depth);
  const isOnlyItem =
    isItem(first) &&
    !isItem(last + 1) &&
    depthOf(file, first - 1) <= depth &&
    /^\s*\w+:$/.test(lineText(file, first - 1));
  return isOnlyItem
    ? { span: file.span(file.lineSpan(first - 1).end, end), text: ' []' }
    : removal(file.span(file.lineSpan(first).start, end));
}
