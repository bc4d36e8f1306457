import { insertion, linesBefore } from '../../hlsl/written/rewriter';
import type { Diagnostic, Fix } from '../../text/diagnostic';
import { type SourceFile, textOf } from '../../text/source';
import type { Settings } from '../../workspace/settings';

const EVERY_OTHER_CODE = '*';
const MARKER = 'sconce-ignore';
/** What follows ` --` is a remark. */
const SILENCER = /(?:\/\/|\/\*)\s*sconce-ignore(?![\w-]):?((?:[ \t,]*[a-z][a-z\d-]*)*)/;

function silences(text: string, code: string): boolean {
  const list = SILENCER.exec(text)?.[1];
  return list !== undefined && (list === '' || list.split(/[\s,]+/).includes(code));
}

const lineText = (file: SourceFile, line: number) => textOf(file.lineSpan(line));

/** By a comment at the end of its line, or alone on the line above. */
function isSilenced({ span: { file, start }, code }: Diagnostic): boolean {
  const line = file.lineAt(start);
  const above = line > 0 ? lineText(file, line - 1) : '';
  return silences(lineText(file, line), code) || (/^\s*\/[/*]/.test(above) && silences(above, code));
}

export function applyLevels(diagnostics: readonly Diagnostic[], levels: Settings['levels']): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const severity = levels[diagnostic.code] ?? levels[EVERY_OTHER_CODE] ?? diagnostic.severity;
    return severity === 'off' || isSilenced(diagnostic) ? [] : [{ ...diagnostic, severity }];
  });
}

export function silencingFix({ span: { file, start }, code }: Diagnostic): Fix {
  const line = file.lineAt(start);
  const title = `Silence '${code}' on this line`;
  for (const each of [line, line - 1].filter((candidate) => candidate >= 0)) {
    const match = SILENCER.exec(lineText(file, each));
    if (!match || (each < line && lineText(file, each).slice(0, match.index).trim() !== '')) continue;
    const end = file.lineSpan(each).start + match.index + match[0].length;
    return { title, edits: [insertion(file, end, `, ${code}`)] };
  }
  const at = file.lineSpan(line).start;
  // A line comment inside a continued `#define` would end it.
  const continues = line > 0 && lineText(file, line - 1).endsWith('\\');
  const edit = continues
    ? insertion(file, at, `/* ${MARKER} ${code} */ `)
    : linesBefore({ file, start: at }, [`// ${MARKER} ${code}`]);
  return { title, edits: [edit] };
}
