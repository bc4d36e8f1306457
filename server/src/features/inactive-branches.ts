import { type Span, textOf } from '../text/source';
import type { Task } from '../text/task';
import { segmentsIn } from './code/code';
import type { DocumentView } from './code/document-view';

/** Whole lines that no stage compiles. With a pass chosen, that pass alone decides for the code that it reads. */
export function* inactiveBranches(view: DocumentView): Task<Span[]> {
  const { file, workspace } = view;
  const stages = yield* view.stages();
  if (view.host.outOfContext) return [];
  const { pass } = workspace.choice(view.host.compilation.file.uri);
  const UNREAD = 0;
  const INACTIVE = 1;
  const ACTIVE = 2;
  const linesOf = ({ start, end }: Span) => [file.lineAt(start), file.lineAt(end) + 1] as const;
  const states = [true, false].map((ofChosen) => {
    const merged = new Uint8Array(file.lineCount);
    for (const { program } of stages.filter(({ source }) => (source.label === pass) === ofChosen)) {
      const own = new Uint8Array(file.lineCount);
      for (const segment of segmentsIn(program, file)) own.fill(ACTIVE, ...linesOf(segment));
      for (const branch of program.inactiveIn(file).map(trim))
        if (branch.end > branch.start) own.fill(INACTIVE, ...linesOf(branch));
      own.forEach((state, line) => (merged[line] = Math.max(merged[line]!, state)));
    }
    return merged;
  });
  const isInactive = (line: number) =>
    states.map((each) => each[line]).find((state) => state !== UNREAD) === INACTIVE;

  const spans: Span[] = [];
  for (let line = 0; line < file.lineCount; line++) {
    if (!isInactive(line)) continue;
    const first = line;
    while (isInactive(line + 1)) line++;
    spans.push(file.span(file.lineSpan(first).start, file.lineSpan(line).end));
  }
  return spans;
}

/** A branch starts on the line of its directive, maybe with a comment, and ends on the line of the next. */
function trim(branch: Span): Span {
  const { file } = branch;
  const firstLine = file.lineAround(branch.start);
  const start =
    textOf(file.span(firstLine.start, branch.start)).trim() === ''
      ? branch.start
      : file.lineSpan(file.lineAt(branch.start) + 1).start;
  return file.span(start, start + file.text.slice(start, branch.end).trimEnd().length);
}
