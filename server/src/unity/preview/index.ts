/** How Unity would draw a shader. */
import { bindingsOf, isTextureValue } from '../../../../renderer/src/plan';
import type { Drawing, DrawingPass, EnginePreview, PreviewContext } from '../../shader/preview';
import { textOf } from '../../text/source';
import type { UnityModel } from '../structure';
import { LAST_OPAQUE_QUEUE } from '../vocabulary/tags';
import { findMaterials, importSettings } from './assets/materials';
import { colorSpaceOf } from './assets/color-space';
import { samplersOf, withScriptValues } from './bindings';
import { describeCompute } from './compute';
import { controlsOf } from './controls';
import { defaultValues } from './defaults';
import { generatedCode } from './generated-code';
import { Keywords } from './keywords';
import { guessKind } from './kind';
import { lightingNotes, stateNotes } from './notes';
import { compilePass, keywordSetsOf } from './passes/compile';
import { pipelineKeywords } from './passes/light-modes';
import { selectPasses } from './passes/select';
import { chooseSubShader } from './passes/subshader';
import { suggestScene } from './scene';
import { writeDefaults } from './write-defaults';

const EFFECT_INPUTS = ['_MainTex', '_BlitTexture', '_SourceTex', '_CameraColorTexture'];

export const unityPreview: EnginePreview = {
  describe: (model, context) =>
    (model.kind === 'compute' ? describeCompute : describeShader)(model as UnityModel, context),
  writeDefaults,
  importSettings,
  generatedCode: (model, context) => generatedCode(model as UnityModel, context),
};

function describeShader(model: UnityModel, context: PreviewContext): Drawing {
  const chosen = chooseSubShader(model, context);
  const kind = context.choices.kind ?? guessKind(model, chosen);
  const colorSpace = colorSpaceOf(context);
  const materials = findMaterials(model, context);
  const material = materials.chosen;
  const controls = controlsOf(model.properties);
  const defaults = defaultValues(model.properties);
  const keywords = new Keywords(controls, defaults, material, context.choices);
  const { steps, notes } = selectPasses(
    model,
    { chosen, kind, keywords, disabled: material?.disabledPasses ?? [] },
    context,
  );

  const transparent =
    (material?.queue ?? chosen.subShader.queue) > LAST_OPAQUE_QUEUE ||
    steps.some(({ pass }) => pass.isTransparent);
  const lighting = {
    receivesShadows: kind === 'surface' && (!transparent || chosen.pipeline !== 'built-in'),
    vertexLights: !steps.some(({ role }) => role === 'per-light'),
  };
  const compiled = steps.map(({ pass, role, grabs }) => {
    const on = keywords.select(keywordSetsOf(pass), pipelineKeywords(role, chosen.pipeline, lighting));
    const drawing = compilePass(pass, { role, keywords: on, colorSpace }, context.project);
    const programLabel = model.programs.find((each) => each === pass.program)?.label;
    return { grabs, on, drawing: { ...drawing, programLabel } };
  });
  const programs = compiled.flatMap(({ drawing }) => programsOf(drawing));
  const seen = steps.filter(({ role }) => role !== 'shadow-caster');
  const code = seen.flatMap(({ pass }) => pass.program.spans.map(textOf)).join('\n');
  const declared = [
    ...model.programs.flatMap(({ keywordSets }) => keywordSets),
    ...steps.flatMap(({ pass }) => keywordSetsOf(pass)),
  ];
  const values = { ...defaults, ...material?.values, ...context.choices.values };
  const passes = compiled.flatMap(({ grabs, drawing }) => [
    ...grabs.map((texture) => ({ role: 'grab', texture }) as const),
    drawing,
  ]);
  const translated = context.translate(passes);
  const bindings = translated.flatMap(bindingsOf);

  const described: Drawing = {
    name: model.name?.name ?? model.file.name,
    conventions: chosen.pipeline === 'built-in' ? 'unity-built-in' : 'unity-urp',
    kind,
    colorSpace,
    transparent,
    passes,
    controls,
    keywords: keywords.offer(
      seen.flatMap(({ pass }) => keywordSetsOf(pass)),
      new Set(compiled.flatMap(({ on }) => on)),
    ),
    defaults: { ...defaults, ...keywords.values },
    ...(material && { material: { uri: material.uri, values: { ...material.values, ...keywords.values } } }),
    materials: materials.uris,
    notes: [
      ...notes,
      ...materials.notes,
      ...stateNotes(seen, values),
      ...lightingNotes(seen),
      ...keywords.unknown(declared),
    ],
    samplers: samplersOf(bindings, programs),
  };
  const withInputs = kind === 'effect' ? asEffect(described, context, code) : described;
  const drawing = withScriptValues(withInputs, bindings, programs);
  return { ...drawing, scene: suggestScene({ ...drawing, passes: translated }, code, materials.backdrop) };
}

function programsOf({ vertex, fragment }: DrawingPass) {
  return fragment ? [vertex.program, fragment.program] : [vertex.program];
}

/** A blit puts the picture in the effect's input, unless the user has put a picture there. */
function asEffect(drawing: Drawing, context: PreviewContext, code: string): Drawing {
  // Without a mesh, a pass makes a triangle from the vertex id, or two for a Custom Render Texture.
  const vertexCount = code.includes('CustomRenderTexture') ? 6 : 3;
  const inputs = EFFECT_INPUTS.filter((name) => !isTextureValue(context.choices.values?.[name]));
  const needsNoMesh = (pass: DrawingPass) =>
    context.translate([pass]).some((each) => each.role === 'draw' && each.vertex.inputs.length === 0);
  return {
    ...drawing,
    textures: Object.fromEntries(inputs.map((name) => [name, { kind: 'frame', texture: 'scene-color' }])),
    controls: drawing.controls.map((control) =>
      inputs.includes(control.name) ? { ...control, hidden: true } : control,
    ),
    passes: drawing.passes.map((pass) =>
      pass.role === 'draw' && needsNoMesh(pass) ? { ...pass, vertexCount } : pass,
    ),
  };
}
