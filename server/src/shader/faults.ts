import { uniqueBy } from '../text/collections';
import { type Diagnostic, isError } from '../text/diagnostic';
import { placeKey } from '../text/source';
import type { CheckedStage, ShaderModel } from './model';
import { Faults, unsupported } from './preview';

/**
 * The preview refuses what the editor calls an error, in the editor's words. `lint` gives the engine's own faults,
 * and is asked only when the code has none.
 */
export function throwOnFaults(
  model: ShaderModel,
  stages: readonly CheckedStage[],
  lint: () => readonly Diagnostic[],
): void {
  for (const stage of stages) {
    const errors = stage.program.diagnostics.filter(isError);
    // After a missing include, the preview layer names that instead.
    if (stage.program.incomplete && errors.length > 0) return;
    const explained = errors.flatMap((error) => model.explain(error, stage) ?? []);
    const [first] = explained;
    // The engine accepts this, so our library or compiler has a gap, which may cause the errors after it too.
    if (first && !isError(first)) throw unsupported(first.message, first.span);
    // An engine may give one cause for many errors.
    Faults.throwIfAny(uniqueBy(explained, ({ span, message }) => `${placeKey(span)} ${message}`));
  }
  Faults.throwIfAny(lint());
}
