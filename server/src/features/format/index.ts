/** The formatter. It reads the text as written, so that it sees every `#if` branch and needs no include. */
import { applyChanges, type TextChange } from '../../hlsl/written/rewriter';
import type { ShaderModel } from '../../shader/model';
import type { Span } from '../../text/source';
import { finish, type Task } from '../../text/task';
import { Gaps, type FormatOptions } from './gaps';
import { formatHlsl } from './hlsl';
import { Unformattable, type Atom } from './atoms';
import { formatStructure } from './structure';

export { applyChanges, type FormatOptions };

export interface Formatting {
  /** In order, and of white space only. */
  readonly changes: readonly TextChange[];
  /** Why a program, or the whole file, was left as it is. */
  readonly obstacles: readonly { readonly span: Span; readonly reason: string }[];
}

type Subject = Pick<ShaderModel, 'layout' | 'file'>;

const MAX_TAB_SIZE = 16;

interface Stretch {
  readonly start: number;
  readonly end: number;
}

export function format(subject: Subject, options: FormatOptions): Formatting {
  return finish(formatting(subject, options));
}

/** Programs that lie outside `wanted` are passed over. */
function* formatting(
  { layout: { padsBrackets, structureTokens }, file }: Subject,
  options: FormatOptions,
  wanted: Stretch = file.span(),
): Task<Formatting> {
  const obstacles: Formatting['obstacles'][number][] = [];
  function* succeeds(work: () => Task<void>): Task<boolean> {
    try {
      yield* work();
      return true;
    } catch (error) {
      if (!(error instanceof Unformattable)) throw error;
      obstacles.push({ span: file.span(error.atom.start, error.atom.end), reason: error.message });
      return false;
    }
  }
  const tabSize = Math.min(Math.max(Math.round(options.tabSize) || 4, 1), MAX_TAB_SIZE);
  const gaps = new Gaps(file, { tabSize, insertSpaces: options.insertSpaces });
  function* formatProgram(program: Atom, level: number): Task<void> {
    const fork = gaps.fork();
    const isWanted = program.kind === 'hlsl' && program.start <= wanted.end && wanted.start <= program.end;
    if (isWanted && (yield* succeeds(() => formatHlsl(fork, program, level, padsBrackets)))) gaps.adopt(fork);
    else gaps.passOver(program);
  }
  const isFormatted = yield* succeeds(() =>
    structureTokens
      ? formatStructure(gaps, file, structureTokens(), formatProgram)
      : formatHlsl(gaps, file.span(), 0, padsBrackets),
  );
  if (isFormatted) gaps.finish();
  return { changes: isFormatted ? gaps.changes : [], obstacles };
}

/** With a range, only the changes on its lines. */
export function* formatEdits(
  subject: Subject,
  options: FormatOptions,
  range?: Stretch,
): Task<readonly TextChange[]> {
  if (!range) return (yield* formatting(subject, options)).changes;
  const { file } = subject;
  // A selection of whole lines ends at the start of the next.
  const from = file.lineAround(range.start).start;
  const lastLine = file.lineAt(Math.max(range.start, range.end - 1));
  const to = lastLine + 1 < file.lineCount ? file.lineSpan(lastLine + 1).start : Infinity;
  const { changes } = yield* formatting(subject, options, { start: from, end: to });
  return changes.filter(({ start, end }) => start >= from && start < to && end <= to);
}

/** For a caller with no editor settings: tabs if most indented lines have them, or else four spaces. */
export function indentationOf(text: string): FormatOptions {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return { tabSize: 4, insertSpaces: count(/^ {2,}\S/gm) >= count(/^\t+ *\S/gm) };
}
