import type { PlanKind } from '../../../../renderer/src/plan';
import type { Program } from '../../hlsl/program';
import type { Property } from '../../shader/model';
import type { PreviewContext } from '../../shader/preview';
import type { Task } from '../../text/task';
import {
  type DrawPass,
  numberOf,
  skipsDepthTest,
  type SubShader,
  tagOf,
  type UnityModel,
} from '../structure';
import { DEFAULT_QUEUE } from '../vocabulary/tags';
import { hasAttribute } from './controls';
import type { ChosenSubShader } from './passes/subshader';
import { entriesOf, includesPath, usesName } from './usage';

/** The textures in which an image effect gets the picture. */
export const EFFECT_INPUTS = ['_MainTex', '_BlitTexture', '_SourceTex', '_CameraColorTexture'];

const FULL_SCREEN_NAMES = /^(?:_BlitTexture|VertDefault|FullscreenVert|GetFullScreenTriangleVertexPosition)$/;
const FULL_SCREEN_INCLUDES =
  /(?:\/Blit|\/Fullscreen|PostProcessing\/(?:Common|Shaders\/StdLib)|UnityCustomRenderTexture)\.(?:hlsl|cginc)$/;
const PICTURES = /^(?:_MainTex|_SourceTex|_CameraOpaqueTexture|_CameraColorTexture)$/;
const DEPTH_TEXTURES = /^_CameraDepth\w*Texture$/;
const EFFECT_NAME =
  /image\s*effect|post[\s_-]*(process|fx|effect)|screen\s*effect|full\s*screen|\bblit|blit$/i;

/** What a shader is meant to be drawn on. Nothing in ShaderLab says "image effect", so that is told from habits. */
export function* guessKind(
  model: UnityModel,
  { subShader, passes }: ChosenSubShader,
  context: Pick<PreviewContext, 'variant' | 'compile'>,
): Task<Exclude<PlanKind, 'compute'>> {
  const tag = (key: string) => tagOf(subShader.tags, key);
  const name = model.name?.name ?? '';
  const isBackdrop =
    subShader.queue < DEFAULT_QUEUE && (tag('rendertype') === 'background' || /sky/i.test(name));
  if (tag('previewtype') === 'skybox' || isBackdrop) return 'skybox';

  const drawn = passes.flatMap(({ pass }) => (pass.kind === 'pass' ? [pass] : []));
  const mainTexture = model.properties.find((property) => property.name === '_MainTex');
  const isSprite =
    tag('previewtype') === 'plane' ||
    tag('canusespriteatlas') === 'true' ||
    (mainTexture && hasAttribute(mainTexture, 'perrendererdata')) ||
    (mainTexture &&
      subShader.queue > DEFAULT_QUEUE &&
      (/sprite|(^|\/)UI\//i.test(name) || drawn.some(isFor2D))) ||
    drawn.some(isOnCanvas) ||
    drawn.every(isFor2D);
  if (isSprite) return 'sprite';
  return (yield* isEffect(name, drawn, mainTexture, subShader, context)) ? 'effect' : 'surface';
}

function isFor2D({ tags }: DrawPass): boolean {
  return /2d$|^normalsrendering$/.test(tagOf(tags, 'lightmode') ?? '');
}

function isOnCanvas({ states: { depthCompare } }: DrawPass): boolean {
  return depthCompare?.kind === 'property' && depthCompare.name === 'unity_GUIZTestMode';
}

/** The declaration is enough, since an effect may read the scene's depth under a keyword only. */
function declaresDepthTexture({ globals }: Program): boolean {
  return globals.some(({ name, token }) => token.file.origin === 'user' && DEPTH_TEXTURES.test(name));
}

function* isEffect(
  name: string,
  passes: readonly DrawPass[],
  mainTexture: Property | undefined,
  subShader: SubShader,
  context: Pick<PreviewContext, 'variant' | 'compile'>,
): Task<boolean> {
  const isLit = ({ program, tags }: DrawPass) =>
    program?.surface ?? /^(forward|shadow)/.test(tagOf(tags, 'lightmode') ?? '');
  if (passes.some(isLit)) return false;
  // Without the user's keywords, so that switching one does not change what the shader is drawn on.
  const variant = { ...context.variant, keywords: [] };
  const stages = [];
  for (const stage of passes.flatMap(({ program }) => program?.stages ?? []))
    stages.push({ program: yield* context.compile(stage.input(variant)), entry: stage.entry?.name ?? '' });
  const entries = entriesOf(stages);
  const programs = stages.map(({ program }) => program);
  if (includesPath(programs, FULL_SCREEN_INCLUDES) || usesName(entries, FULL_SCREEN_NAMES)) return true;
  if (subShader.queue !== DEFAULT_QUEUE) return false;

  // A blit ignores tags, so effects seldom have the ones that shaders for objects start with.
  const isUntagged = !subShader.tags.has('rendertype') && !subShader.tags.has('queue');
  const ignoresDepth = ({ states }: DrawPass) =>
    skipsDepthTest(states) &&
    (isUntagged || numberOf(states.cull) === 0 || numberOf(states.depthWrite) === 0);
  const isHidden = name.startsWith('Hidden/');
  const readsPicture = mainTexture !== undefined || usesName(entries, PICTURES);
  if (passes.every(ignoresDepth))
    return (
      readsPicture || isHidden || usesName(entries, DEPTH_TEXTURES) || programs.some(declaresDepthTexture)
    );
  if (mainTexture && hasAttribute(mainTexture, 'hideininspector')) return true;
  const usesBlitVertex = usesName(entries, /^vert_img$/) && (isUntagged || isHidden);
  return (
    readsPicture && (EFFECT_NAME.test(name) || usesBlitVertex || (isHidden && passes.some(ignoresDepth)))
  );
}
