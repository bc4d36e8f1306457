/** How Unity would draw a shader. */
import { bindingsOf, isTextureValue, type Pass } from '../../../../renderer/src/plan';
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import { type Drawing, type EnginePreview, entryProgramsOf, type PreviewContext } from '../../shader/preview';
import { switchedValues } from '../../shader/switched-values';
import type { Task } from '../../text/task';
import { wantedIn } from '../programs/keywords';
import type { UnityModel } from '../structure';
import { LAST_OPAQUE_QUEUE } from '../vocabulary/tags';
import { findMaterials, importSettings } from './assets/materials';
import { samplersOf, withScriptValues } from './bindings';
import { describeCompute } from './compute';
import { controlsOf } from './controls';
import { defaultValues } from './defaults';
import { generatedCode } from './generated-code';
import { materialKeywords, offeredSets, unknownKeywords } from './keywords';
import { EFFECT_INPUTS, guessKind } from './kind';
import { lightingNotes, stateNotes } from './notes';
import { compilePass, keywordSetsOf } from './passes/compile';
import { pipelineKeywords } from './passes/light-modes';
import { selectPasses } from './passes/select';
import { chooseSubShader } from './passes/subshader';
import { suggestScene } from './scene';
import { entriesOf, usesName } from './usage';
import { writeDefaults } from './write-defaults';

export const unityPreview: EnginePreview = {
  describe: (model, context) =>
    (model.kind === 'compute' ? describeCompute : describeShader)(model as UnityModel, context),
  writeDefaults,
  importSettings,
  generatedCode: (model, context) => generatedCode(model as UnityModel, context),
};

function* describeShader(model: UnityModel, context: PreviewContext): Task<Drawing> {
  const chosen = chooseSubShader(model, context);
  const kind = context.choices.kind ?? (yield* guessKind(model, chosen, context));
  const materials = findMaterials(model, context);
  const material = materials.chosen;
  const controls = controlsOf(model.properties);
  const defaults = defaultValues(model.properties);
  const keywords = materialKeywords(model, material, context.choices);
  const variant = context.imply(keywords);
  const switched = switchedValues(controls, { keywords: variant.keywords });
  const { steps, notes } = selectPasses(
    model,
    { chosen, kind, variant, disabled: material?.disabledPasses ?? [] },
    context,
  );

  const transparent =
    (material?.queue ?? chosen.subShader.queue) > LAST_OPAQUE_QUEUE ||
    steps.some(({ pass }) => pass.isTransparent);
  const lighting = {
    receivesShadows: kind === 'surface' && (!transparent || chosen.pipeline !== 'built-in'),
    vertexLights: !steps.some(({ role }) => role === 'per-light'),
  };
  const lit = steps.map((step) => {
    const ofLights = pipelineKeywords(step.role, chosen.pipeline, lighting);
    return { ...step, variant: context.imply([...keywords, ...ofLights], step.pass.program) };
  });
  const compiled = [];
  for (const { pass, role, grabs, variant: own } of lit) {
    const programLabel = model.programs.find((each) => each === pass.program)?.label;
    compiled.push({ grabs, drawing: { ...(yield* compilePass(pass, role, own, context)), programLabel } });
  }
  const programs = compiled.flatMap(({ drawing }) => entryProgramsOf(drawing).map(({ program }) => program));
  const seen = steps.filter(({ role }) => role !== 'shadow-caster');
  const entries = entriesOf(
    compiled.flatMap(({ drawing }) => (drawing.role === 'shadow-caster' ? [] : entryProgramsOf(drawing))),
  );
  const declared = [
    ...model.programs.flatMap(({ keywordSets }) => keywordSets),
    ...steps.flatMap(({ pass }) => keywordSetsOf(pass)),
  ];
  const values = { ...defaults, ...material?.values, ...context.choices.values };
  const passes = compiled.flatMap(({ grabs, drawing }) => [
    ...grabs.map((texture) => ({ role: 'grab', texture }) as const),
    drawing,
  ]);
  const translated = yield* context.translate(passes);
  const bindings = translated.flatMap(bindingsOf);

  const described: Drawing = {
    name: model.name?.name ?? model.file.name,
    conventions: chosen.pipeline === 'built-in' ? 'unity-built-in' : 'unity-urp',
    kind,
    colorSpace: variant.colorSpace,
    transparent,
    passes,
    controls,
    keywords: offeredSets(
      seen.flatMap(({ pass }) => keywordSetsOf(pass)),
      controls,
      lit.flatMap((step) => wantedIn(step.variant)),
    ),
    defaults: { ...defaults, ...switched },
    ...(material && { material: { uri: material.uri, values: { ...material.values, ...switched } } }),
    materials: materials.uris,
    notes: [
      ...notes,
      ...materials.notes,
      ...stateNotes(seen, values),
      ...lightingNotes(seen, programs),
      ...unknownKeywords(declared, variant),
    ],
    samplers: samplersOf(bindings, programs),
  };
  const withInputs = kind === 'effect' ? asEffect(described, translated, context, entries) : described;
  const drawing = withScriptValues(withInputs, bindings, programs);
  return { ...drawing, scene: suggestScene({ ...drawing, passes: translated }, entries, materials.backdrop) };
}

/** A blit puts the picture in the effect's input, unless the user has put a picture there. */
function asEffect(
  drawing: Drawing,
  translated: readonly Pass[],
  context: PreviewContext,
  entries: readonly EntryInfo[],
): Drawing {
  // Without a mesh, a pass makes a triangle from the vertex id, or two for a Custom Render Texture.
  const vertexCount = usesName(entries, /CustomRenderTexture/) ? 6 : 3;
  const inputs = EFFECT_INPUTS.filter((name) => !isTextureValue(context.choices.values?.[name]));
  const needsNoMesh = (pass: Pass | undefined) => pass?.role === 'draw' && pass.vertex.inputs.length === 0;
  return {
    ...drawing,
    textures: Object.fromEntries(inputs.map((name) => [name, { kind: 'frame', texture: 'scene-color' }])),
    controls: drawing.controls.map((control) =>
      inputs.includes(control.name) ? { ...control, hidden: true } : control,
    ),
    passes: drawing.passes.map((pass, index) =>
      pass.role === 'draw' && needsNoMesh(translated[index]) ? { ...pass, vertexCount } : pass,
    ),
  };
}
