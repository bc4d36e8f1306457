import { bindingsOf, type DrawPass, isTextureValue, type RenderPlan } from '../../../../renderer/src/plan';
import type { SceneSuggestion } from '../../../../renderer/src/scene';
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import type { Expression } from '../../hlsl/tree';
import { walkStatement } from '../../hlsl/walk';
import { torchScene } from '../../shader/torch-scene';
import { FOG_KEYWORDS } from '../vocabulary/shortcuts';
import type { Material } from './assets/materials';

const SCENE_TEXTURES = /^_Camera(Depth|DepthNormals|Normals|Opaque)Texture$/;
const MAIN_LIGHT = /^(_LightColor0|_MainLightColor)$/;
const POINT_LIGHTS = /^(unity_LightPosition|unity_4LightPosX0|_AdditionalLightsPosition)$/;

/** The scene in which this shader has something to show. `entries` are those of the passes that are seen. */
export function suggestScene(
  plan: RenderPlan,
  entries: readonly EntryInfo[],
  backdrop: Material | undefined,
): SceneSuggestion {
  const names = plan.passes
    .flatMap(bindingsOf)
    .flatMap((binding) =>
      binding.kind === 'uniforms' ? binding.fields.map(({ name }) => name) : [binding.name],
    );
  const draws = plan.passes.filter((pass): pass is DrawPass => pass.role === 'draw');
  const hasFog = plan.keywords.some(({ selected }) => FOG_KEYWORDS.includes(selected));
  const fog: SceneSuggestion = hasFog
    ? { fog: { color: [0.5, 0.5, 0.5], start: 0, end: 6, density: 0.25 } }
    : {};

  if (plan.kind === 'sprite') {
    const isLit =
      names.some((name) => POINT_LIGHTS.test(name)) || plan.passes.some(({ role }) => role === 'per-light');
    const textures = Object.entries(backdrop?.values ?? {}).filter(([, value]) => isTextureValue(value));
    const wall: SceneSuggestion = backdrop
      ? { backdrop: { kind: 'wall', values: Object.fromEntries(textures) } }
      : {};
    const { lights, sun } = torchScene((view) => view, 1);
    const usesSun = names.some((name) => MAIN_LIGHT.test(name));
    return { ...fog, ...wall, ...(isLit && (usesSun ? { lights } : { lights, sun })) };
  }
  if (plan.kind !== 'surface') return fog;

  const readsScene =
    names.some((name) => SCENE_TEXTURES.test(name)) || plan.passes.some(({ role }) => role === 'grab');
  const drawsHidden = draws.some(
    ({ state }) => state.depthCompare === 'greater' || state.depthCompare === 'greater-equal',
  );
  return { ...fog, ...(readsScene || drawsHidden ? { surroundings: 'props' } : flatScene(plan, entries)) };
}

/** A flat pattern shows best on something flat. */
function flatScene(plan: RenderPlan, entries: readonly EntryInfo[]): SceneSuggestion {
  const suppliedNodes: Expression[] = [];
  const ownNodes: Expression[] = [];
  for (const { body } of entries.flatMap(({ reach }) => reach.functions)) {
    const { origin } = body.function.token.file;
    const list = origin === 'library' || origin === 'generated' ? suppliedNodes : ownNodes;
    walkStatement(body.block, { expression: (node) => list.push(node) });
  }
  const isNormal = (node: Expression) => /^NORMAL\d*$/i.test(symbolOf(node)?.semantic?.text ?? '');
  const hasTexture = plan.controls.some(({ kind }) => kind === 'texture');
  if (hasTexture || suppliedNodes.some(isNormal) || ownNodes.some(isNormal)) return {};
  if (ownNodes.some(isGroundPosition)) return { mesh: 'plane', surroundings: 'none', camera: { pitch: 55 } };
  return ownNodes.some((node) => node.kind === 'field' && /^(uv|texcoord)\d?$/.test(node.field.name))
    ? { mesh: 'quad', surroundings: 'none', camera: { yaw: 0, pitch: 0 } }
    : {};
}

function symbolOf(node: Expression) {
  return node.kind === 'field' ? node.field : node.kind === 'variable' ? node.symbol : undefined;
}

/** Such as `worldPos.xz`. */
function isGroundPosition(node: Expression): boolean {
  if (node.kind !== 'swizzle' || node.components.join() !== '0,2') return false;
  return /world|WS/i.test(symbolOf(node.base)?.name ?? '');
}
