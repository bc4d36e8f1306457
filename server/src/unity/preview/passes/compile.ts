import type { DrawPass } from '../../../../../renderer/src/plan';
import type { Program } from '../../../hlsl/program';
import { throwOnFaults } from '../../../shader/faults';
import type { ShaderModel, Stage, Variant } from '../../../shader/model';
import {
  type DrawingPass,
  type EntryProgram,
  type PreviewContext,
  PreviewError,
} from '../../../shader/preview';
import type { Task } from '../../../text/task';
import { lintEntry } from '../../lints/entry-points';
import { wantedIn } from '../../programs/keywords';
import type { UnityKeywordSet, UnityProgram } from '../../structure';
import type { ProgramPass } from './expand';
import { renderState } from './states';

export function keywordSetsOf({ program, generated }: ProgramPass): UnityKeywordSet[] {
  return [...program.keywordSets, ...(generated?.keywordSets ?? [])];
}

export function* compilePass(
  pass: ProgramPass,
  role: DrawPass['role'],
  variant: Variant,
  context: PreviewContext,
): Task<DrawingPass> {
  const { program, generated } = pass;
  const ownKeywords =
    generated?.keywordSets.flatMap(
      (set) => wantedIn(variant).find((each) => set.choices.includes(each)) ?? [],
    ) ?? [];
  const additions = generated && {
    after: [generated.file.span()],
    defines: { ...generated.defines, ...Object.fromEntries(ownKeywords.map((keyword) => [keyword, '1'])) },
  };
  function* compile(stage: 'vertex' | 'fragment'): Task<EntryProgram> {
    const entry = pass[stage];
    if (!entry) throw new PreviewError(`${pass.label} has no '#pragma ${stage}'.`, program.anchor);
    const compiled = yield* context.compile(program.input(stage, variant, additions));
    if (pass.author) throwOnStageFaults(pass.author, program, stage, compiled);
    return { program: compiled, entry: entry.name, span: entry.span };
  }
  return {
    role,
    name: pass.label,
    state: renderState(pass.states),
    vertex: yield* compile('vertex'),
    fragment: yield* compile('fragment'),
    optional: role === 'shadow-caster',
  };
}

export function throwOnStageFaults(
  owner: ShaderModel,
  source: UnityProgram,
  wanted: Stage,
  program: Program,
): void {
  const stage = source.stages.find((each) => each.stage === wanted) ?? source.stages[0]!;
  const checked = { source, stage, program };
  throwOnFaults(owner, [checked], () => (source.surface ? [] : lintEntry(checked)));
}
