import { type Span, textOf } from '../../text/source';

const MAX_COMMENT_LINES = 60;
/** A divider such as `// -----`. */
const RULE = /^[\s/*=#-]{4,}$/;

/** The comment that ends on the line above the declaration, without its markers. */
export function commentAbove({ file, start }: Span): string | undefined {
  const first = file.lineAt(start);
  if (/[;{(,]/.test(file.text.slice(file.lineSpan(first).start, start))) return undefined;
  const lines: string[] = [];
  let inBlock = false;
  for (let line = first - 1; line >= 0 && lines.length < MAX_COMMENT_LINES; line--) {
    const text = textOf(file.lineSpan(line)).trim();
    if (inBlock || (lines.length === 0 && text.endsWith('*/'))) {
      if (text.indexOf('/*') > 0) return undefined;
      inBlock = !text.startsWith('/*');
      lines.unshift(text.replace(/\s*\*+\/$/, '').replace(/^(\/\*+|\*+) ?/, ''));
      if (!inBlock) break;
    } else if (text.startsWith('//')) lines.unshift(text.replace(/^\/\/+ ?/, ''));
    else if (lines.length > 0 || !/^\[.*\]$/.test(text)) break;
  }
  return (
    lines
      .filter((line) => !RULE.test(line))
      .join('\n')
      .replace(/<\/?summary>/g, '')
      .trim() || undefined
  );
}

/** The comment that follows the declaration on its line. */
export function commentBeside({ file, end }: Span): string | undefined {
  const rest = file.text.slice(end, file.lineAround(end).end);
  return /^[\s;,]*\/\/+<?\s*(.*\S)/.exec(rest)?.[1];
}
