/** s&box's world (X forward, Y left, Z up, in inches) and the globals of server/library/sbox. */
import { mat4, type Mat4 } from 'wgpu-matrix';
import type { Vector3 } from '../scene';
import { addScaled, scale } from '../view/space';
import {
  type CameraValues,
  type Conventions,
  type DrawContext,
  rows,
  type UniformTable,
} from './conventions';

/** The length of the library's light arrays. */
const MAX_LIGHTS = 9;
/** The engine treats the sun as a lamp very far away. */
const SUN_DISTANCE = 1e7;

/** The engine's projection matrices take positions relative to the camera. */
function relativeToProjection({ view, projection }: CameraValues): Mat4 {
  return mat4.multiply(projection, mat4.setTranslation(view, [0, 0, 0]));
}

function viewToScreen({ camera, size }: DrawContext): Mat4 {
  const [x, y] = [size.width / 2, size.height / 2];
  return mat4.multiply(mat4.scale(mat4.translation([x, y, 0]), [x, -y, 1]), camera.projection);
}

function inverseProjectionRow({ projection }: CameraValues): number[] {
  return rows(mat4.inverse(projection)).slice(12);
}

/** Pitch (down is positive) and yaw, in degrees. */
function anglesOf([x, y, z]: Vector3): number[] {
  return [-Math.asin(z), Math.atan2(y, x), 0, 0].map((angle) => (angle * 180) / Math.PI);
}

function lightsOf({ sun, lights }: DrawContext): { place: number[]; color: number[] }[] {
  const lamps = lights.map(({ position, range, color }) => ({
    place: [...position, Math.max(range, 1e-3)],
    color: [...color, 1],
  }));
  const sunLamp = { place: [...scale(sun.direction, SUN_DISTANCE), 0], color: [...sun.color, 1] };
  return (sun.color.some((channel) => channel > 0) ? [sunLamp, ...lamps] : lamps).slice(0, MAX_LIGHTS);
}

const pixels = ({ size }: DrawContext) => [size.width, size.height];
const inversePixels = ({ size }: DrawContext) => [1 / size.width, 1 / size.height];
const projectionToWorld = ({ camera }: DrawContext) => rows(mat4.inverse(relativeToProjection(camera)));
const one = () => 1;

const VIEW: UniformTable = {
  g_matWorldToProjection: ({ camera }) => rows(relativeToProjection(camera)),
  g_matProjectionToWorld: projectionToWorld,
  g_matPrevProjectionToWorld: projectionToWorld,
  g_matWorldToView: ({ camera }) => rows(camera.view),
  g_matViewToProjection: ({ camera }) => rows(camera.projection),
  g_matProjectionToView: ({ camera }) => rows(mat4.inverse(camera.projection)),
  g_matViewToScreen: (context) => rows(viewToScreen(context)),
  g_matCurrFrameViewToPrevFrameProj: (context) => rows(viewToScreen(context)),
  g_vInvProjRow3: ({ camera }) => inverseProjectionRow(camera),
  g_vDepthPsToVsConversion: ({ camera }) => [-1, ...inverseProjectionRow(camera).slice(2)],
  g_vWorldToCameraOffset: ({ camera }) => scale(camera.position, -1),
  g_vHighPrecisionLightingOffsetWs: ({ camera }) => camera.position,
  g_vCameraPositionWs: ({ camera }) => camera.position,
  g_vMiddleEyePositionWs: ({ sceneCamera }) => sceneCamera.position,
  g_vCameraDirWs: ({ camera }) => camera.forward,
  g_vCameraUpDirWs: ({ camera }) => camera.up,
  g_vCameraAngles: ({ camera }) => anglesOf(camera.forward),
  g_flCameraFOV: ({ camera }) => camera.fieldOfView,
  g_flNearPlane: ({ camera }) => camera.near,
  g_flFarPlane: ({ camera }) => camera.far,
  g_flTime: ({ time }) => time,
  g_vRandomFloats: ({ time }) =>
    [1, 2, 3, 4].map((seed) => Math.abs(Math.sin(time * 91.7 + seed) * 4375.85) % 1),
  g_vViewportSize: pixels,
  g_vRenderTargetSize: pixels,
  g_vInvViewportSize: inversePixels,
  g_vInvGBufferSize: inversePixels,
  g_vFrameBufferCopyInvSizeAndUvScale: (context) => [...inversePixels(context), 1, 1],
  g_vViewportToGBufferRatio: () => [1, 1],
  g_flViewportMaxZ: one,
  g_nMSAASampleCount: one,
  g_flToneMapScalarLinear: one,
  g_flToneMapScalarGamma: one,
  g_flLightMapScalar: one,
  g_flEnvMapScalar: one,
  BoxSize: pixels,
  sconce_Viewport: (context) => [0, 0, ...pixels(context)],
};

const SCENE: UniformTable = {
  sconce_ObjectToWorld: ({ objectToWorld }) => rows(objectToWorld),
  sconce_LightCount: (context) => lightsOf(context).length,
  sconce_LightPositions: (context) => lightsOf(context).flatMap(({ place }) => place),
  sconce_LightColors: (context) => lightsOf(context).flatMap(({ color }) => color),
  sconce_WorldToShadow: ({ sun }) => rows(sun.worldToShadow),
  sconce_ShadowParams: ({ sun }) => [sun.shadowStrength, 1 / sun.shadowMapSize, sun.shadowTexel],
  sconce_SkyColor: ({ ambient }) => ambient.sky,
  sconce_HorizonColor: ({ ambient }) => ambient.equator,
  sconce_GroundColor: ({ ambient }) => ambient.ground,
  AmbientLightColor: ({ ambient }) => scale(addScaled(ambient.sky, ambient.ground), 0.5),
  g_DirectionalLightColor: ({ sun }) => sun.color,
  g_DirectionalLightDirection: ({ sun }) => scale(sun.direction, -1),
  g_bFogTypeEnabled: ({ fog }) => [0, fog ? 1 : 0],
  g_vGradientFogColor_Opacity: ({ fog }) => (fog ? [...fog.color, 1] : 0),
  g_vGradientFogBiasAndScale: ({ fog }) => {
    const range = Math.max((fog?.end ?? 1) - (fog?.start ?? 0), 1e-3);
    return [-(fog?.start ?? 0) / range, 1, 1 / range, 0];
  },
  m_vGradientFogExponents: () => [1, 1],
};

export const sboxConventions: Conventions = {
  axes: { right: [0, -1, 0], up: [0, 0, 1], forward: [1, 0, 0] },
  unit: 64,
  origin: 'top-left',
  frontFace: 'ccw',
  mirrorsDepthStates: false,
  blit: 'clip-space',
  fog: 'by-uniform',
  hasGammaSpace: false,
  drawsAnyShaderOnMesh: false,
  gammaLightIntensity: false,
  uniforms: { ...VIEW, ...SCENE },
  textures: { sconce_ShadowMap: { kind: 'frame', texture: 'shadow-map' } },
};
