import type { ShaderModel } from '../shader/model';
import {
  type EnginePreview,
  type PreviewChoices,
  type PreviewContext,
  PreviewError,
} from '../shader/preview';
import { parentUri } from '../text/uri';
import { includersOf } from '../workspace/hosts';
import { finish } from '../workspace/task';
import { canonicalUri, isUnder, pathOf } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { emitPasses } from './emit-passes';
import type { PreviewParams } from './protocol';

/** The shader to draw, with what its engine needs to describe it. */
export interface Subject {
  readonly model: ShaderModel;
  readonly preview: EnginePreview;
  readonly context: PreviewContext;
}

export function findSubject(workspace: Workspace, params: PreviewParams): Subject {
  const opened = workspace.model(params.uri);
  if (!opened) throw new PreviewError(`'${pathOf(params.uri)}' cannot be read.`);
  const model = opened.kind === 'include' ? includerOf(workspace, opened, params.includer) : opened;
  if (model.kind === 'raytracing') {
    throw new PreviewError(
      'WebGPU has no ray tracing, so this shader cannot be drawn.',
      undefined,
      'unsupported',
    );
  }
  // The model may come from a cache, and the result must still list its file as read.
  workspace.source(model.file.uri);
  const { material, ...choices } = params.choices ?? {};
  const keywords = choices.keywords ?? workspace.choice(model.file.uri).keywords;
  const context = contextOf(workspace, model, {
    ...choices,
    keywords,
    material: material && canonicalUri(material),
  });
  return { model, preview: workspace.engineOf(model.file).preview, context };
}

function includerOf(workspace: Workspace, { file }: ShaderModel, asked: string | undefined): ShaderModel {
  const drawable = (uri: string | undefined) => {
    const model = uri === undefined ? undefined : workspace.model(uri);
    return model?.kind === 'include' ? undefined : model;
  };
  const chosen = drawable(asked) ?? drawable(workspace.choice(file.uri).includer);
  if (chosen) return chosen;
  for (const uri of finish(includersOf(workspace, file))) {
    const model = drawable(uri);
    if (model) return model;
  }
  throw new PreviewError(
    `'${file.name}' is not a shader, and no shader includes it, so there is nothing to draw.`,
    undefined,
    'unsupported',
  );
}

function contextOf(workspace: Workspace, { file }: ShaderModel, choices: PreviewChoices): PreviewContext {
  const project = workspace.project(file.uri);
  const engine = workspace.engineOf(file);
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
  return {
    project,
    choices,
    mayLoad,
    read: (generated) => engine.read(generated, project),
    translate: (passes) => emitPasses(passes).passes,
    root: engine.projectRoot(file.uri, project),
    findFiles: (endings) =>
      [...new Set(scopes.flatMap((each) => finish(workspace.index.filesIn(each, endings))))].filter(mayLoad),
    glance: (uri) => workspace.documents.readUncached(uri)?.text,
    remember: (key, compute) => project.remember(`preview ${key} ${scopeKey.join(' ')}`, compute),
  };
}
