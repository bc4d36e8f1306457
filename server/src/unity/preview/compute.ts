import { bindingsOf } from '../../../../renderer/src/plan';
import { type Drawing, type DrawingKernel, type PreviewContext, PreviewError } from '../../shader/preview';
import type { Task } from '../../text/task';
import type { UnityModel } from '../structure';
import { samplersOf, withScriptValues } from './bindings';
import { offeredSets, unknownKeywords } from './keywords';
import { throwOnStageFaults } from './passes/compile';

export function* describeCompute(model: UnityModel, context: PreviewContext): Task<Drawing> {
  const variant = context.imply([]);
  const sets = model.programs.flatMap(({ keywordSets }) => keywordSets);
  const passes: DrawingKernel[] = [];
  for (const source of model.programs) {
    const entry = source.entries.compute;
    if (!entry) continue;
    const program = yield* context.compile(source.input('compute', variant));
    throwOnStageFaults(model, source, 'compute', program);
    const compute = { program, entry: entry.name, span: entry.span };
    passes.push({ role: 'compute', name: entry.name, programLabel: source.label, compute });
  }
  if (passes.length === 0) throw new PreviewError("The file has no '#pragma kernel'.", model.file.span(0, 0));

  const programs = passes.map(({ compute }) => compute.program);
  const bindings = (yield* context.translate(passes)).flatMap(bindingsOf);
  const drawing: Drawing = {
    name: model.file.name,
    conventions: 'unity-built-in',
    kind: 'compute',
    colorSpace: variant.colorSpace,
    transparent: false,
    passes,
    controls: [],
    keywords: offeredSets(sets, [], variant.keywords),
    defaults: {},
    notes: unknownKeywords(sets, variant),
    materials: [],
    samplers: samplersOf(bindings, programs),
  };
  return withScriptValues(drawing, bindings, programs);
}
