import { bindingsOf } from '../../../../renderer/src/plan';
import { type Drawing, type DrawingKernel, type PreviewContext, PreviewError } from '../../shader/preview';
import type { UnityModel } from '../structure';
import { colorSpaceOf } from './assets/color-space';
import { samplersOf, withScriptValues } from './bindings';
import { Keywords } from './keywords';
import { inColorSpace } from './passes/compile';
import { throwOnFaults } from './passes/faults';

export function describeCompute(model: UnityModel, context: PreviewContext): Drawing {
  const colorSpace = colorSpaceOf(context);
  const keywords = new Keywords([], {}, undefined, context.choices);
  const sets = model.programs.flatMap(({ keywordSets }) => keywordSets);
  const on = keywords.select(sets, []);
  const passes = model.programs.flatMap((source): DrawingKernel[] => {
    const entry = source.entries.compute;
    if (!entry) return [];
    const input = inColorSpace(source.input('compute', { keywords: on, headers: 'library' }), colorSpace);
    const program = context.project.compile(input);
    throwOnFaults(model, source, 'compute', program);
    return [
      {
        role: 'compute',
        name: entry.name,
        programLabel: source.label,
        compute: { program, entry: entry.name, span: entry.span },
      },
    ];
  });
  if (passes.length === 0) throw new PreviewError("The file has no '#pragma kernel'.", model.file.span(0, 0));

  const programs = passes.map(({ compute }) => compute.program);
  const bindings = context.translate(passes).flatMap(bindingsOf);
  const drawing: Drawing = {
    name: model.file.name,
    conventions: 'unity-built-in',
    kind: 'compute',
    colorSpace,
    transparent: false,
    passes,
    controls: [],
    keywords: keywords.offer(sets, new Set(on)),
    defaults: {},
    notes: keywords.unknown(sets),
    materials: [],
    samplers: samplersOf(bindings, programs),
  };
  return withScriptValues(drawing, bindings, programs);
}
