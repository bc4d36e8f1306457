import type { Program } from '../../../hlsl/program';
import type { ShaderModel, Stage } from '../../../shader/model';
import { Faults, unsupported } from '../../../shader/preview';
import { lintEntry } from '../../lints/entry-points';
import { RULES } from '../../rules';
import type { UnityProgram } from '../../structure';

/** The preview refuses what the editor calls an error, in the editor's words. */
export function throwOnFaults(
  owner: ShaderModel,
  source: UnityProgram,
  wanted: Stage,
  program: Program,
): void {
  const stage = source.stages.find((each) => each.stage === wanted) ?? source.stages[0];
  // After a missing include, the preview layer names that instead.
  if (!stage || program.incomplete) return;
  const checked = { source, stage, program };
  const explained = program.diagnostics.flatMap((each) => owner.explain(each, checked) ?? []);
  Faults.throwIfAny(explained);
  const gap = explained.find(({ code }) => code === RULES.libraryGap.code);
  if (gap) throw unsupported(gap.message, gap.span);
  if (!source.surface) Faults.throwIfAny(lintEntry(checked));
}
