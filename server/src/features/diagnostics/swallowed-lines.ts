/**
 * In Shift-JIS, Big5 and GBK the second byte of a character can be that of a backslash. A compiler reads bytes, so a
 * `//` comment that ends in such a character goes on through the next line.
 */
import { commentsIn, PLAIN_COMMENTS } from '../../hlsl/written/comments';
import { uniqueBy } from '../../text/collections';
import { type Diagnostic, diagnose } from '../../text/diagnostic';
import { placeKey, type SourceFile, textOf } from '../../text/source';
import { lineEndersLikeBackslash } from '../../workspace/encoding';
import type { Workspace } from '../../workspace/workspace';
import { WORKSPACE_RULES } from './rules';

const FOREIGN_LINE_END = /[^\0-\x7f]\\?[\r\n]/;
/** How such a character looks in an editor that took the file for UTF-8 or for a Western code page. */
const MISREAD_END = /[^\0-\x7f\u3000-\u9fff\uff00-\uffef]\\$/;
const HOLDS_CODE = /^\s*(?!\/\/)\S/;

export function swallowedLines(workspace: Workspace, file: SourceFile): Diagnostic[] {
  if (file.origin !== 'user' || !FOREIGN_LINE_END.test(file.text)) return [];
  const bytes = workspace.files.readBytes(file.uri);
  const enders = bytes ? lineEndersLikeBackslash(bytes) : new Set<string>();
  if (enders.size === 0 && !file.text.includes('\uFFFD')) return [];
  // ShaderLab's own comments end with their line.
  const model = workspace.model(file.uri);
  const code =
    !model || model.kind === 'include'
      ? [file.span()]
      : uniqueBy(
          model.programs.flatMap(({ spans }) => spans),
          placeKey,
        );
  const comments = code.flatMap((span) => (span.file === file ? commentsIn(span, PLAIN_COMMENTS) : []));
  return comments.flatMap(({ text, end }) => {
    const isMisread = MISREAD_END.test(text) && (enders.size > 0 || text.includes('\uFFFD'));
    if (!text.startsWith('//') || !(isMisread || enders.has(text.slice(-1)))) return [];
    const next = file.lineAt(end) + 1;
    if (!HOLDS_CODE.test(textOf(file.lineSpan(next)))) return [];
    const cause = `ends in the byte of a backslash, so the compiler takes line ${next + 1} as part of this comment.`;
    const message = isMisread
      ? `This looks like a Shift-JIS, Big5 or GBK character that ${cause} Reopen the file in its encoding, and save it as UTF-8.`
      : `In this file's encoding '${text.slice(-1)}' ${cause} Save the file as UTF-8, or add a character.`;
    const fix = {
      title: 'End the comment with a full stop',
      edits: [{ span: file.span(end, end), text: '.' }],
    };
    const span = file.span(end - (isMisread ? 2 : 1), end);
    return diagnose(WORKSPACE_RULES.swallowedLine, span, message, { fixes: isMisread ? [] : [fix] });
  });
}
