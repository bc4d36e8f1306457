import type { DrawPass } from '../../../../../renderer/src/plan';
import type { Variant } from '../../../shader/model';
import {
  type DrawingPass,
  type EntryProgram,
  type PreviewContext,
  PreviewError,
} from '../../../shader/preview';
import type { Task } from '../../../text/task';
import { wantedIn } from '../../programs/keywords';
import type { UnityKeywordSet } from '../../structure';
import type { ProgramPass } from './expand';
import { throwOnFaults } from './faults';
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
    if (pass.author) throwOnFaults(pass.author, program, stage, compiled);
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
