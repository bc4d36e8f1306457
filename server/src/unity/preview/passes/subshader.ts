import { includedPathsIn } from '../../../hlsl/written/view';
import { type PreviewContext, PreviewError, unsupported } from '../../../shader/preview';
import { textOf } from '../../../text/source';
import type { Pipeline } from '../../includes/installation';
import { lastPragma } from '../../programs/pragmas';
import { type DrawPass, type SubShader, tagOf, type UnityModel } from '../../structure';
import {
  inOrderOfPreference,
  MAX_LINK_DEPTH,
  MAX_LINKS_FOLLOWED,
  type MissingPass,
  type OwnedPass,
  resolvePasses,
  withFallbacks,
} from './links';

export interface ChosenSubShader {
  readonly subShader: SubShader;
  readonly pipeline: Pipeline;
  readonly passes: readonly OwnedPass[];
  /** `UsePass` commands whose pass is not in the workspace. */
  readonly missing: readonly MissingPass[];
  readonly warnings: readonly string[];
}

/** The SubShader that Unity would pick, in the shader or along its fallbacks, passing over what we cannot draw. */
export function chooseSubShader(
  model: UnityModel,
  context: Pick<PreviewContext, 'project'>,
): ChosenSubShader {
  let firstObstacle: PreviewError | undefined;
  for (const owner of withFallbacks(model, context)) {
    for (const subShader of inOrderOfPreference(owner, context)) {
      const { passes, missing } = resolvePasses(subShader, owner, context);
      const pipeline = pipelineOf(subShader, passes);
      const obstacle = obstacleTo(subShader, pipeline, passes, missing);
      firstObstacle ??= obstacle;
      if (obstacle) continue;
      const standIn =
        owner === model
          ? `SubShader ${owner.subShaders.indexOf(subShader) + 1}`
          : `The fallback '${owner.name?.name}'`;
      const reason = firstObstacle?.message ?? (owner === model ? undefined : 'The shader has no SubShader.');
      return {
        subShader,
        pipeline,
        passes,
        missing,
        warnings: reason ? [`${reason} ${standIn} is drawn instead.`] : [],
      };
    }
  }
  if (firstObstacle) throw firstObstacle;
  if (!model.fallback) throw new PreviewError('The shader has no SubShader.', model.name?.span);
  const message = `The shader has no SubShader, and its fallback '${model.fallback.name}' is not in the workspace.`;
  throw new PreviewError(message, model.fallback.span, 'missing-include');
}

/** Why a pass cannot run on WebGPU. */
export function missingStage({ program, isGlsl }: DrawPass): string | undefined {
  if (isGlsl) return 'is written in GLSL, which the preview does not compile';
  if (program?.entries.hull || program?.entries.domain) return 'needs tessellation, which WebGPU lacks';
  if (program?.entries.geometry) return 'needs a geometry stage, which WebGPU lacks';
  const tracesRays = program && lastPragma(program.pragmas, 'raytracing');
  return tracesRays ? 'needs ray tracing, which WebGPU lacks' : undefined;
}

/** In any branch, since the SubShader is chosen before a variant is. */
function includesPackage({ program }: DrawPass, pipeline: string): boolean {
  const paths = program?.spans.flatMap(includedPathsIn) ?? [];
  return paths.some((path) => textOf(path).includes(`render-pipelines.${pipeline}`));
}

/** By the tag, and without one by the passes' light modes and includes. */
function pipelineOf(subShader: SubShader, passes: readonly OwnedPass[]): Pipeline {
  const tag = tagOf(subShader.tags, 'renderpipeline') ?? '';
  const includes = (name: string) =>
    passes.some(({ pass }) => pass.kind === 'pass' && includesPackage(pass, name));
  const hasMode = (pattern: RegExp) =>
    passes.some(({ pass }) => pattern.test(tagOf(pass.tags, 'lightmode') ?? ''));
  if (/universal|lightweight/.test(tag)) return 'urp';
  if (/^hd|highdefinition/.test(tag)) return 'hdrp';
  if (hasMode(/^forward(base|add)$/)) return 'built-in';
  if (includes('universal')) return 'urp';
  if (includes('high-definition')) return 'hdrp';
  return hasMode(/^(universal|lightweight|srpdefault)/) ? 'urp' : 'built-in';
}

function obstacleTo(
  subShader: SubShader,
  pipeline: Pipeline,
  passes: readonly OwnedPass[],
  missing: readonly MissingPass[],
): PreviewError | undefined {
  const drawn = passes.flatMap(({ pass }) => (pass.kind === 'pass' ? [pass] : []));
  const usesHdrpLibrary = drawn.every((pass) => includesPackage(pass, 'high-definition'));
  if (pipeline === 'hdrp' && usesHdrpLibrary) {
    return unsupported("The preview does not have HDRP's shader library.", subShader.span);
  }
  const forColor = drawn.filter(({ tags }) => !/^(shadow|depth|meta)/.test(tagOf(tags, 'lightmode') ?? ''));
  if (forColor.some((pass) => !missingStage(pass))) return undefined;
  if (forColor[0]) return unsupported(`The shader ${missingStage(forColor[0])}.`, forColor[0].span);
  if (missing[0]) return new PreviewError(missingPassMessage(missing[0]), missing[0].span, 'missing-include');
  if (drawn.length === 0) return new PreviewError('The SubShader has no pass.', subShader.span);
  return unsupported('The SubShader has no pass that draws colour.', subShader.span);
}

export function missingPassMessage({ shader, pass, isPastLimit }: MissingPass): string {
  if (isPastLimit)
    return `UsePass names '${shader}/${pass}', which leads in a circle or past the preview's limit of ${MAX_LINK_DEPTH} other UsePass commands in a row and ${MAX_LINKS_FOLLOWED} in all.`;
  return `UsePass names '${shader}/${pass}', which is not in the workspace.`;
}
