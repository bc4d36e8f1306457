/** From a shader in the workspace to a render plan. Knows no engine. */
import { isTextureValue, type RenderPlan, type TextureValue } from '../../../renderer/src/plan';
import { Faults, PreviewError } from '../shader/preview';
import type { Dependencies } from '../workspace/documents';
import { canonicalUri, isLibraryUri } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { emitPasses } from './emit-passes';
import { instrument } from './inspection';
import { failureOf, locationOf } from './problems';
import type { PreviewParams, PreviewRequests, PreviewResult, PreviewSuccess } from './protocol';
import { findSubject, type Subject } from './subject';

type WriteDefaults = PreviewRequests['sconce/previewWriteDefaults'];

export function planPreview(workspace: Workspace, params: PreviewParams): PreviewResult {
  const read: Dependencies = new Map();
  const dependencies = () => [...read.keys()].filter((uri) => !isLibraryUri(uri));
  let shader: string | undefined;
  try {
    const drawn = workspace.documents.record(read, () => {
      const subject = findSubject(workspace, params);
      shader = subject.model.file.uri;
      return draw(workspace, subject, params);
    });
    return { ...drawn, dependencies: dependencies() };
  } catch (error) {
    return { ...failureOf(error), shader, dependencies: dependencies() };
  }
}

export function writeDefaults(
  workspace: Workspace,
  params: WriteDefaults['params'],
): WriteDefaults['result'] {
  const subject = shaderOrNothing(workspace, params);
  if (!subject) return { edits: [], skipped: Object.keys(params.values) };
  const { model, preview, context } = subject;
  const { edits, skipped } = preview.writeDefaults(model, params.values, context);
  return {
    edits: edits.map(({ span, text }) => ({ range: locationOf(span).range, newText: text })),
    skipped,
  };
}

export function generatedCode(workspace: Workspace, params: PreviewParams): string | null {
  const subject = shaderOrNothing(workspace, params);
  return subject?.preview.generatedCode?.(subject.model, subject.context) ?? null;
}

export function pickedTexture(
  workspace: Workspace,
  { shader, uri }: { shader: string; uri: string },
): TextureValue {
  const file = workspace.source(shader);
  const settings =
    file && workspace.engineOf(file).preview.importSettings?.(canonicalUri(uri), workspace.project(shader));
  return { kind: 'file', uri, ...(settings && { settings }) };
}

function shaderOrNothing(workspace: Workspace, params: PreviewParams): Subject | undefined {
  try {
    return findSubject(workspace, params);
  } catch (error) {
    if (error instanceof PreviewError) return undefined;
    throw error;
  }
}

function draw(
  workspace: Workspace,
  subject: Subject,
  params: PreviewParams,
): Omit<PreviewSuccess, 'dependencies'> {
  const { model, preview, context } = subject;
  Faults.throwIfAny(model.diagnostics);
  const { passes: described, materials, ...rest } = preview.describe(model, context);
  const {
    passes: instrumented,
    inspected,
    scene,
  } = instrument(workspace, described, rest.kind, params.inspect);
  const { passes, passIds, notes, probeSites } = emitPasses(instrumented);
  const plan: RenderPlan = { ...rest, passes, notes: [...rest.notes, ...notes] };
  return {
    status: 'ok',
    shader: model.file.uri,
    plan: scene ? { ...plan, scene: { ...plan.scene, ...scene } } : plan,
    passIds,
    materials: [...materials],
    files: filesOf(plan).filter((uri) => context.mayLoad(uri)),
    ...(inspected && { inspected }),
    ...(params.inspect?.kind === 'probe' && { probeSites }),
  };
}

function filesOf(plan: RenderPlan): string[] {
  const constants = Object.values(plan.textures ?? {}).flatMap((input) =>
    input.kind === 'constant' ? [input.value] : [],
  );
  const backdrop = plan.scene?.backdrop;
  const wall = backdrop?.kind === 'wall' ? backdrop.values : {};
  const values = [plan.defaults, plan.material?.values, wall].flatMap((each) => Object.values(each ?? {}));
  const pictures = [...values, ...constants].flatMap((value) =>
    isTextureValue(value) && value.kind === 'file' ? [value.uri] : [],
  );
  return [...new Set([...(plan.material ? [plan.material.uri] : []), ...pictures])];
}
