/** Tries a quick fix on a copy of the workspace, so that only one that cures its diagnostic is offered. */
import { RULES } from '../../hlsl/rules';
import type { Diagnostic, Fix } from '../../text/diagnostic';
import { type SourceFile, type Span, textOf } from '../../text/source';
import type { Task } from '../../text/task';
import type { Workspace } from '../../workspace/workspace';
import { ALL_RULES } from './all-rules';
import { check } from './check';

const HIDING_CODES = new Set(ALL_RULES.filter((rule) => rule.hidesOthers).map(({ code }) => code));

/** An edit can change a diagnostic's wording or the text under it, but seldom both. */
function isAlike(a: Diagnostic, b: Diagnostic): boolean {
  return a.code === b.code && (a.message === b.message || textOf(a.span) === textOf(b.span));
}

/** Those of `after` that have no counterpart in `before`, however an edit has moved them. */
export function newDiagnostics(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic[] {
  const unmatched = [...before];
  const match = (isSame: (old: Diagnostic) => boolean) => {
    const index = unmatched.findIndex(isSame);
    return index >= 0 && unmatched.splice(index, 1).length > 0;
  };
  return after
    .filter((each) => !match((old) => isAlike(old, each) && old.message === each.message))
    .filter((each) => !match((old) => isAlike(old, each)));
}

export interface Trial {
  /** The diagnostic itself if it has stayed, and every error and warning that is new. */
  readonly left: readonly Diagnostic[];
  /** True when all that is left are faults that the diagnostic had only hidden. */
  readonly isCure: boolean;
}

/** `cause` is one of the diagnostics of `file`. */
export function* tryFix(workspace: Workspace, file: SourceFile, cause: Diagnostic, fix: Fix): Task<Trial> {
  const options = { withoutWaiting: true };
  const others = newDiagnostics([cause], yield* check(workspace, file, options));
  const edited = workspace.after(fix.edits);
  const left = newDiagnostics(others, yield* check(edited, edited.source(file.uri)!, options)).filter(
    (each) => each.severity === 'error' || each.severity === 'warning' || isAlike(each, cause),
  );
  const place = movedBy(fix, cause.span);
  const wasHidden = (each: Diagnostic) => {
    if (isAlike(each, cause)) return !overlaps(each.span, place);
    if (HIDING_CODES.has(cause.code))
      return (
        each.severity !== 'error' || !fix.edits.some(({ span }) => overlaps(each.span, movedBy(fix, span)))
      );
    // Several lints wait until a file has no error, and a line's unknown name comes before its missing semicolon.
    return (
      (cause.severity === 'error' && each.severity !== 'error') ||
      (cause.code === RULES.undeclared.code && each.code === RULES.missingSemicolon.code)
    );
  };
  return { left, isCure: left.every(wasHidden) };
}

/** The offsets of a span's text once the fix is made, with whatever the fix puts at its ends. */
function movedBy({ edits }: Fix, { file, start, end }: Span): Span {
  const growth = (isBefore: (edited: Span) => boolean) =>
    edits
      .filter(({ span }) => span.file === file && isBefore(span))
      .reduce((sum, { span, text }) => sum + text.length - (span.end - span.start), 0);
  const from = start + growth((edited) => edited.start < start && edited.end <= start);
  return { file, start: from, end: Math.max(end + growth((edited) => edited.start <= end), from) };
}

const overlaps = (a: Span, b: Span) => a.file.uri === b.file.uri && a.start <= b.end && b.start <= a.end;
