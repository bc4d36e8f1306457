import assert from 'node:assert/strict';
import { silencingFix } from '../../server/src/features/diagnostics/levels';
import { tryFix } from '../../server/src/features/diagnostics/trial';
import { rewrite } from '../../server/src/hlsl/written/rewriter';
import type { Diagnostic } from '../../server/src/text/diagnostic';
import { finish } from '../../server/src/text/task';

/** The text after the diagnostic's first fix, or the one with that title. */
export function fixed({ span, fixes }: Diagnostic, title?: string) {
  return rewrite(span.file, fixes!.find((fix) => (title ?? fix.title) === fix.title)!.edits);
}

export function assertNothingLeft(left, cause, fix) {
  assert.deepEqual(
    left.map(({ message }) => message),
    [],
    `"${fix.title}" does not cure "${cause.message}", and leaves: ${left.map(({ message }) => message).join(' ')}\n` +
      rewrite(cause.span.file, fix.edits),
  );
}

/**
 * Every fix that a diagnostic proposes must remove it, and bring no error or warning. The editor would withhold one
 * that fails, so this tries them before it does. Each test that asks for diagnostics comes through here.
 */
export function assertFixesCure(workspace, file, diagnostics) {
  for (const cause of diagnostics) {
    const silencing = cause.severity === 'error' ? [] : [silencingFix(cause)];
    for (const fix of [...(cause.fixes ?? []), ...silencing])
      assertNothingLeft(finish(tryFix(workspace, file, cause, fix)).left, cause, fix);
  }
}
