import { locationOf } from '../features/convert';
import { Faults, PreviewError } from '../shader/preview';
import type { Span } from '../text/source';
import type { PreviewFailure, PreviewProblem } from './protocol';

/** Any other error is a fault of ours. It is shown too, since the panel must say why it has no picture. */
export function failureOf(error: unknown): Omit<PreviewFailure, 'dependencies'> {
  if (!(error instanceof PreviewError)) {
    const message = `Sconce failed on this shader: ${error instanceof Error ? error.message : String(error)}`;
    return { status: 'failed', reason: 'error', problems: [{ message }] };
  }
  const faults = error instanceof Faults ? error.diagnostics : [error];
  return { status: 'failed', reason: error.reason, problems: faults.map(problemOf) };
}

export function problemOf({ message, span }: { message: string; span?: Span }): PreviewProblem {
  if (!span) return { message };
  if (span.file.origin !== 'generated') return { message, location: locationOf(span) };
  return { message: `${message} (in generated code, line ${span.file.lineAt(span.start) + 1})` };
}
