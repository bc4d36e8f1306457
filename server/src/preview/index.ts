/** From a shader in the workspace to a render plan. Knows no engine. */
import { isTextureValue, type Note, type RenderPlan, type TextureValue } from '../../../renderer/src/plan';
import { textEditOf } from '../features/convert';
import { swallowedLines } from '../features/diagnostics/swallowed-lines';
import type { ProjectFault } from '../shader/engine';
import { warning } from '../shader/notes';
import { Faults, PreviewError } from '../shader/preview';
import { switchedValues } from '../shader/switched-values';
import { SOURCE_ENDINGS } from '../text/file-endings';
import { finish, type Task } from '../text/task';
import type { PreviewedVariant } from '../workspace/compilation';
import type { Dependencies } from '../workspace/documents';
import { canonicalUri, hasEnding, isLibraryUri } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { emitPasses } from './emit-passes';
import { instrument } from './inspection';
import { failureOf, problemOf } from './problems';
import type { PreviewParams, PreviewRequests, PreviewResult, PreviewSuccess } from './protocol';
import { findSubject, type Subject } from './subject';

type WriteDefaults = PreviewRequests['sconce/previewWriteDefaults'];

export function planPreview(workspace: Workspace, params: PreviewParams): PreviewResult {
  return finish(planning(workspace, params)).result;
}

/** `previewed` is given for a shader with errors too, so that the editor can show them where the preview met them. */
export function* planning(
  workspace: Workspace,
  params: PreviewParams,
): Task<{ result: PreviewResult; previewed: PreviewedVariant | undefined }> {
  const { documents } = workspace;
  const read: Dependencies = new Map();
  let subject: Subject | undefined;
  let outcome;
  try {
    subject = yield* documents.recordTask(read, findSubject(workspace, params));
    outcome = yield* documents.recordTask(read, draw(workspace, subject, params));
    outcome.plan.notes.push(...swallowedLineNotes(workspace, read));
  } catch (error) {
    const failure = failureOf(error);
    const causes = subject && failure.reason === 'missing-include' ? projectFaults(workspace, subject) : [];
    outcome = {
      ...failure,
      problems: [...failure.problems, ...causes.map(problemOf)],
      shader: subject?.model.file.uri,
    };
  }
  const dependencies = [...read.keys()].filter((uri) => !isLibraryUri(uri));
  return { result: { ...outcome, dependencies }, previewed: subject?.previewed() };
}

export function writeDefaults(
  workspace: Workspace,
  params: WriteDefaults['params'],
): WriteDefaults['result'] {
  const subject = shaderOrNothing(workspace, params);
  if (!subject) return { edits: [], written: [], skipped: Object.keys(params.values) };
  const { model, preview, context } = subject;
  const { edits, ...names } = preview.writeDefaults(model, params.values, context);
  return { edits: edits.map(textEditOf), ...names };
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
    return finish(findSubject(workspace, params));
  } catch (error) {
    if (error instanceof PreviewError) return undefined;
    throw error;
  }
}

function projectFaults(workspace: Workspace, { model, context }: Subject): readonly ProjectFault[] {
  return workspace.engineOf(model.file).projectFaults?.(model.file.uri, context.project) ?? [];
}

/** The picture shows these lines at work, which the engine would skip. */
function swallowedLineNotes(workspace: Workspace, read: Dependencies): Note[] {
  return [...read.values()]
    .flatMap((file) => (file && hasEnding(file.uri, SOURCE_ENDINGS) ? swallowedLines(workspace, file) : []))
    .map(({ span: { file, start }, message }) =>
      warning(`${file.name}:${file.lineAt(start) + 1}: ${message}`),
    );
}

function* draw(
  workspace: Workspace,
  subject: Subject,
  params: PreviewParams,
): Task<Omit<PreviewSuccess, 'dependencies'>> {
  const { model, preview, context } = subject;
  Faults.throwIfAny(model.diagnostics);
  const { passes: described, materials, ...rest } = yield* preview.describe(model, context);
  const {
    passes: instrumented,
    inspected,
    scene,
  } = instrument(workspace, described, rest.kind, params.inspect);
  const { passes, passIds, notes, probeSites } = yield* emitPasses(instrumented);
  const faults = projectFaults(workspace, subject).map(({ message }) => warning(message));
  const plan: RenderPlan = { ...rest, passes, notes: [...faults, ...rest.notes, ...notes] };
  return {
    status: 'ok',
    shader: model.file.uri,
    plan: scene ? { ...plan, scene: { ...plan.scene, ...scene } } : plan,
    passIds,
    materials: [...materials],
    switchedValues: switchedValues(plan.controls, context.choices),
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
