import { bindingsOf, type DrawPass, isTextureValue, type RenderPlan } from '../../../../renderer/src/plan';
import type { SceneSuggestion } from '../../../../renderer/src/scene';
import { torchScene } from '../../shader/torch-scene';
import type { Material } from './assets/materials';
import { FOG_KEYWORDS } from './keywords';

const SCENE_TEXTURES = /^_Camera(Depth|DepthNormals|Normals|Opaque)Texture$/;
const MAIN_LIGHT = /^(_LightColor0|_MainLightColor)$/;
const POINT_LIGHTS = /^(unity_LightPosition|unity_4LightPosX0|_AdditionalLightsPosition)$/;

/** The scene in which this shader has something to show. `code` is the text of its programs. */
export function suggestScene(
  plan: RenderPlan,
  code: string,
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
  return { ...fog, ...(readsScene || drawsHidden ? { surroundings: 'props' } : flatScene(plan, code)) };
}

/** A flat pattern shows best on something flat. */
function flatScene(plan: RenderPlan, code: string): SceneSuggestion {
  if (
    /\bNORMAL\d?\b|normal\b|#\s*pragma\s+surface/i.test(code) ||
    plan.controls.some(({ kind }) => kind === 'texture')
  ) {
    return {};
  }
  if (/(world|WS)\w*\.xz\b/i.test(code))
    return { mesh: 'plane', surroundings: 'none', camera: { pitch: 55 } };
  return /\.(uv|texcoord)\d?\b/.test(code)
    ? { mesh: 'quad', surroundings: 'none', camera: { yaw: 0, pitch: 0 } }
    : {};
}
