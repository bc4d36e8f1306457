import type { ShaderModel } from '../shader/model';
import {
  type EnginePreview,
  type PreviewChoices,
  type PreviewContext,
  PreviewError,
  unsupported,
} from '../shader/preview';
import { finish, type Task } from '../text/task';
import { parentUri } from '../text/uri';
import type { Compilation, PreviewedVariant } from '../workspace/compilation';
import { filesOf, includersOf } from '../workspace/hosts';
import { materialsUsing } from '../workspace/materials';
import { canonicalUri, isUnder, pathOf } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { emitPasses } from './emit-passes';
import type { PreviewParams } from './protocol';

/** The shader to draw, with what its engine needs to describe it. */
export interface Subject {
  readonly model: ShaderModel;
  readonly preview: EnginePreview;
  readonly context: PreviewContext;
  /** What the engine has implied so far. Undefined if it gave up before it came to the keywords. */
  previewed(): PreviewedVariant | undefined;
}

export function* findSubject(workspace: Workspace, params: PreviewParams): Task<Subject> {
  const opened = workspace.compilation(params.uri);
  if (!opened) throw new PreviewError(`'${pathOf(params.uri)}' cannot be read.`);
  const shader =
    opened.model.kind === 'include' ? yield* includerOf(workspace, opened, params.includer) : opened;
  if (shader.model.kind === 'raytracing') {
    throw unsupported('WebGPU has no ray tracing, so this shader cannot be drawn.');
  }
  const { material, ...asked } = params.choices ?? {};
  const ofEditor = asked.keywords ? {} : workspace.choice(shader.file.uri);
  return yield* subjectOf(workspace, shader, {
    ...asked,
    keywords: asked.keywords ?? ofEditor.keywords,
    keywordsOff: asked.keywordsOff ?? ofEditor.keywordsOff,
    material: material && canonicalUri(material),
  });
}

function* includerOf(
  workspace: Workspace,
  { file }: Compilation,
  asked: string | undefined,
): Task<Compilation> {
  const drawable = (uri: string | undefined) => {
    const compilation = uri === undefined ? undefined : workspace.compilation(uri);
    return compilation?.model.kind === 'include' ? undefined : compilation;
  };
  const chosen = drawable(asked) ?? drawable(workspace.choice(file.uri).includer);
  if (chosen) return chosen;
  for (const uri of yield* includersOf(workspace, file)) {
    const includer = drawable(uri);
    if (includer) return includer;
  }
  throw unsupported(
    `'${file.name}' is not a shader, and no shader includes it, so there is nothing to draw.`,
  );
}

function* subjectOf(workspace: Workspace, shader: Compilation, choices: PreviewChoices): Task<Subject> {
  const { file, model, engine, project } = shader;
  const scope = workspace.searchScope(file);
  const beside = [file.uri, choices.material].flatMap((uri) => (uri && parentUri(uri)) || []);
  const mayLoad = (uri: string) => {
    // The URI may come from a material file, so it is not trusted to be free of `..`.
    const isPlain = !pathOf(uri).split(/[\\/]/).includes('..');
    return isPlain && [...project.folders, ...beside].some((folder) => isUnder(uri, folder));
  };
  const scopes = [scope ?? [], beside.map((folder) => ({ folder, isProject: false }))].flat();
  const isInWorkspace = (folder: string) => project.folders.some((each) => isUnder(`${folder}/`, each));
  const scopeKey = [scope?.folder, ...beside.filter((folder) => !scope?.isProject || !isInWorkspace(folder))];
  const materials =
    model.kind === 'shader' ? yield* materialsUsing(workspace, shader, scopes, { mayGuess: true }) : [];
  const variantWith = (keywords: readonly string[]) => shader.resolveVariant(choices, keywords, 'library');
  let implied: readonly string[] | undefined;
  const passes: PreviewedVariant['passes'][number][] = [];
  const context: PreviewContext = {
    project,
    choices,
    variant: variantWith([]),
    imply(keywords, program) {
      if (!program) implied = keywords;
      else if (model.programs.includes(program)) passes.push({ label: program.label, implied: keywords });
      return variantWith(keywords);
    },
    *compile(input) {
      const program = shader.previewProgram(input);
      // The program may come from the cache, and the plan must still list its files as read.
      for (const { origin, uri } of filesOf(program)) if (origin !== 'generated') workspace.source(uri);
      yield;
      yield* program.checkBodies();
      return program;
    },
    materials: materials.filter(mayLoad),
    mayLoad,
    read: (generated) => engine.read(generated, project),
    *translate(described) {
      return (yield* emitPasses(described)).passes;
    },
    findFiles: (endings) =>
      [...new Set(scopes.flatMap((each) => finish(workspace.index.filesIn(each, endings))))].filter(mayLoad),
    readUncached: (uri) => workspace.documents.readUncached(uri)?.text,
    remember: (key, compute) => project.remember(`preview ${key} ${scopeKey.join(' ')}`, compute),
  };
  const previewed = () => implied && { colorSpace: choices.colorSpace, implied, passes };
  return { model, preview: engine.preview, context, previewed };
}
