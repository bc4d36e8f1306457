/** How to draw an s&box shader. */
import type { Note } from '../../../../renderer/src/plan';
import type { SceneSuggestion } from '../../../../renderer/src/scene';
import { throwOnFaults } from '../../shader/faults';
import { isBackdrop, likeliestFirst } from '../../shader/materials';
import type { ShaderModel } from '../../shader/model';
import { information } from '../../shader/notes';
import type { Drawing, EnginePreview, PreviewContext } from '../../shader/preview';
import { torchScene } from '../../shader/torch-scene';
import { uniqueBy } from '../../text/collections';
import { finish, type Task } from '../../text/task';
import { findDeclarations } from '../declarations';
import type { SboxModel } from '../model';
import { Includes } from '../project/includes';
import { Assets } from './assets';
import { frameTexturesOf } from './frame-textures';
import { Inspector } from './inspector';
import { loadMaterial, materialValues } from './materials';
import { compileStages, kindOf, passesOf } from './passes';
import { samplersOf } from './samplers';
import { addFeatures, keywordSetsFor, materialKeywords, unknownKeywords } from './switches';
import { Textures } from './textures';
import { addValues, derivedUniformsOf, unsetAttributes } from './values';
import { writeDefaults } from './write-defaults';

/** The preview's quad, in inches. */
const SPRITE_SIZE = 64;

/** The chosen material, and the stages as its features and the user's choices make them. */
function* prepare(model: ShaderModel, context: PreviewContext) {
  const { document, file } = model as SboxModel;
  const { choices, project } = context;
  const materials = likeliestFirst(context.materials, file.uri, (a, b) => a.localeCompare(b));
  const chosen = choices.material === undefined ? materials[0] : choices.material;
  const material = chosen ? loadMaterial(chosen, context) : undefined;
  const declarations = findDeclarations([file.span()], new Includes(file, project, context.variant.headers));
  const variant = context.imply(materialKeywords(declarations, choices, material));
  const stages = yield* compileStages(document, variant, context);
  return {
    document,
    materials,
    material,
    declarations,
    stages,
    variables: stages.flatMap((stage) => stage.variables),
  };
}

function* describe(model: ShaderModel, context: PreviewContext): Task<Drawing> {
  const { document, materials, material, declarations, stages, variables } = yield* prepare(model, context);
  const checked = stages.map(({ source, program }) => ({ source, stage: source.stages[0]!, program }));
  throwOnFaults(model, checked, () => model.lint(checked));
  const notes: Note[] = [...unknownKeywords(declarations, context.choices), ...unsetAttributes(variables)];
  const kind = kindOf(stages, context.choices.kind);
  const inspector = new Inspector();
  const assets = new Assets(context);
  const textures = new Textures(inspector, assets, model.file.uri, notes);
  addFeatures(declarations, stages, inspector);
  const frameTextures = frameTexturesOf(variables, kind, notes);
  for (const variable of variables) textures.add(variable, frameTextures.get(variable.name));
  addValues(variables, inspector);

  const { passes, transparent } = passesOf(document, stages, kind, notes);
  const { controls, defaults } = inspector;
  const samplers = samplersOf(variables, notes);
  const values = material && materialValues(material, controls, assets);
  if (material?.dynamic.length) {
    notes.push(
      information(`The material's dynamic expressions are not run: ${material.dynamic.join(', ')}.`),
    );
  }
  const wall =
    kind === 'sprite' ? materials.find((uri) => isBackdrop(uri) && uri !== material?.uri) : undefined;
  const backdrop = wall && materialValues(loadMaterial(wall, context), controls, assets);
  const readsScene = kind === 'surface' && textures.readsScene;
  const scene: SceneSuggestion = {
    ...(kind === 'sprite' && torchScene(([right, up, forward]) => [forward, -right, up], SPRITE_SIZE)),
    ...(readsScene && { surroundings: 'props' }),
    ...(backdrop && { backdrop: { kind: 'wall', values: backdrop } }),
  };

  return {
    name: model.file.name.replace(/\.shader$/i, ''),
    conventions: 'sbox',
    kind,
    colorSpace: context.variant.colorSpace,
    transparent: transparent || readsScene,
    passes,
    controls,
    keywords: keywordSetsFor(declarations, stages),
    defaults,
    ...(material && values && { material: { uri: material.uri, values } }),
    materials,
    textures: textures.inputs,
    samplers,
    derivedUniforms: derivedUniformsOf(variables),
    notes: uniqueBy([...notes, ...assets.notes], ({ message }) => message),
    scene,
  };
}

export const sboxPreview: EnginePreview = {
  describe,
  writeDefaults: (model, values, context) =>
    writeDefaults(model.file, finish(prepare(model, context)).variables, values),
};
