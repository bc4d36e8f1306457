/** What Unity's pipelines share. server/library/unity/README.md gives the meaning of each value. */
import { mat4, type Mat4 } from 'wgpu-matrix';
import { linearToSrgb } from '../color';
import { splitTextureSuffix, TEXTURE_SUFFIXES, type TextureInput } from '../plan';
import type { Vector3 } from '../scene';
import { mapVector } from '../view/space';
import {
  type CameraValues,
  type Conventions,
  type DrawContext,
  rows,
  type UniformTable,
} from './conventions';

const FRAME_TIME = 1 / 60;
const FLIP_Z = mat4.scaling([1, 1, -1]);
/** Turns the picture upright, and depth from 1..0 into -1..1. */
const TO_OPENGL = mat4.scale(mat4.translation([0, 0, 1]), [1, -1, -2]);

export const WHITE_TEXTURE: TextureInput = {
  kind: 'constant',
  value: { kind: 'color', color: [1, 1, 1, 1] },
};
const NO_MOTION: TextureInput = { kind: 'constant', value: { kind: 'color', color: [0, 0, 0, 0] } };
export const REFLECTION: TextureInput = { kind: 'frame', texture: 'reflection' };

/** Fills an array of `float4`. */
export function float4s<T>(
  length: number,
  items: T[],
  value: (item: T) => number[],
  unused: number[],
): number[] {
  return Array.from({ length }, (_, index) =>
    items[index] === undefined ? unused : value(items[index]),
  ).flat();
}

export function repeatMatrix(matrix: Mat4, count: number): number[] {
  return Array.from({ length: count }, () => rows(matrix)).flat();
}

export function ambientColor({ colorSpace }: DrawContext, light: Vector3): number[] {
  return [...(colorSpace === 'gamma' ? mapVector(light, linearToSrgb) : light), 1];
}

export function screenParams({ size: { width, height } }: DrawContext): number[] {
  return [width, height, 1 + 1 / width, 1 + 1 / height];
}

export function reflectionDecode({ ambient }: DrawContext): number[] {
  return [ambient.reflectionIntensity, 1, 0, 0];
}

export const inverse = (matrix: Mat4) => rows(mat4.inverse(matrix));
const openGlProjection = (camera: CameraValues) => mat4.multiply(TO_OPENGL, camera.projection);
const worldToCamera = (camera: CameraValues) => mat4.multiply(FLIP_Z, camera.view);

function clipPlanes(camera: CameraValues): number[] {
  const matrix = rows(mat4.multiply(openGlProjection(camera), camera.view));
  return [0, 1, 2].flatMap((axis) =>
    [1, -1].flatMap((side) => {
      const plane = matrix.slice(12).map((value, index) => value + side * (matrix[axis * 4 + index] ?? 0));
      return plane.map((value) => value / Math.hypot(...plane.slice(0, 3)));
    }),
  );
}

/** The ambient gradient as `equator + linear * y + square * y²`, where y² = (1 - z² - (x² - y²)) / 2. */
function harmonics({ ambient: { sky, equator, ground } }: DrawContext, channel: 0 | 1 | 2) {
  const square = (sky[channel] + ground[channel]) / 2 - equator[channel];
  return {
    a: [0, (sky[channel] - ground[channel]) / 2, 0, equator[channel] + square / 2],
    b: [0, 0, -square / 2, 0],
    c: -square / 2,
  };
}

function fogParams({ fog }: DrawContext): number[] {
  if (!fog) return [0, 0, 0, 1];
  const span = Math.max(fog.end - fog.start, 1e-4);
  return [fog.density / Math.sqrt(Math.LN2), fog.density / Math.LN2, -1 / span, fog.end / span];
}

const uniforms: UniformTable = {
  _Time: ({ time }) => [time / 20, time, time * 2, time * 3],
  _SinTime: ({ time }) => [8, 4, 2, 1].map((divisor) => Math.sin(time / divisor)),
  _CosTime: ({ time }) => [8, 4, 2, 1].map((divisor) => Math.cos(time / divisor)),
  unity_DeltaTime: () => [FRAME_TIME, 1 / FRAME_TIME, FRAME_TIME, 1 / FRAME_TIME],

  unity_ObjectToWorld: ({ objectToWorld }) => rows(objectToWorld),
  unity_WorldToObject: ({ objectToWorld }) => inverse(objectToWorld),
  unity_MatrixPreviousM: ({ objectToWorld }) => rows(objectToWorld),
  unity_MatrixPreviousMI: ({ objectToWorld }) => inverse(objectToWorld),
  unity_WorldTransformParams: ({ objectToWorld }) => [0, 0, 0, mat4.determinant(objectToWorld) < 0 ? -1 : 1],
  unity_MatrixV: ({ camera }) => rows(camera.view),
  unity_MatrixInvV: ({ camera }) => inverse(camera.view),
  unity_MatrixVP: ({ camera }) => rows(camera.viewProjection),
  unity_MatrixInvVP: ({ camera }) => inverse(camera.viewProjection),
  glstate_matrix_projection: ({ camera }) => rows(camera.projection),
  unity_MatrixInvP: ({ camera }) => inverse(camera.projection),

  unity_CameraProjection: ({ sceneCamera }) => rows(openGlProjection(sceneCamera)),
  unity_CameraInvProjection: ({ sceneCamera }) => inverse(openGlProjection(sceneCamera)),
  unity_WorldToCamera: ({ sceneCamera }) => rows(worldToCamera(sceneCamera)),
  unity_CameraToWorld: ({ sceneCamera }) => inverse(worldToCamera(sceneCamera)),
  unity_CameraWorldClipPlanes: ({ sceneCamera }) => clipPlanes(sceneCamera),
  _WorldSpaceCameraPos: ({ sceneCamera }) => sceneCamera.position,
  _ProjectionParams: ({ sceneCamera: { near, far } }) => [-1, near, far, 1 / far],
  _ScreenParams: screenParams,
  _ZBufferParams: ({ sceneCamera: { near, far } }) => [far / near - 1, 1, 1 / near - 1 / far, 1 / far],
  unity_OrthoParams: ({ size }) => [(5 * size.width) / size.height, 5, 0, 0],

  _WorldSpaceLightPos0: ({ light, sun }) => (light ? [...light.position, 1] : [...sun.direction, 0]),
  _LightColor0: ({ light, sun }) => [...(light ?? sun).color, 1],

  unity_SHAr: (context) => harmonics(context, 0).a,
  unity_SHAg: (context) => harmonics(context, 1).a,
  unity_SHAb: (context) => harmonics(context, 2).a,
  unity_SHBr: (context) => harmonics(context, 0).b,
  unity_SHBg: (context) => harmonics(context, 1).b,
  unity_SHBb: (context) => harmonics(context, 2).b,
  unity_SHC: (context) => [harmonics(context, 0).c, harmonics(context, 1).c, harmonics(context, 2).c, 1],
  unity_AmbientSky: (context) => ambientColor(context, context.ambient.sky),
  unity_AmbientEquator: (context) => ambientColor(context, context.ambient.equator),
  unity_AmbientGround: (context) => ambientColor(context, context.ambient.ground),
  glstate_lightmodel_ambient: (context) =>
    ambientColor(context, context.ambient.equator).map((value) => value / 2),
  unity_SpecCube0_HDR: reflectionDecode,
  unity_SpecCube1_HDR: reflectionDecode,
  // A w of 1 gives the first probe all of the weight.
  unity_SpecCube0_BoxMin: () => [-1e6, -1e6, -1e6, 1],
  unity_SpecCube0_BoxMax: () => [1e6, 1e6, 1e6, 1],
  unity_FogColor: ({ fog }) => [...(fog?.color ?? [0.5, 0.5, 0.5]), 1],
  unity_FogParams: fogParams,

  unity_RendererBounds_Min: ({ bounds }) => bounds.min,
  unity_RendererBounds_Max: ({ bounds }) => bounds.max,
  unity_InstanceCount: ({ instances }) => instances,
  unity_StereoScaleOffset: () => [1, 1, 0, 0],
  _RenderViewportScaleFactor: () => 1,
  unity_LODFade: () => [1, 1, 0, 0],
  unity_ProbesOcclusion: () => [1, 1, 1, 1],
  unity_OcclusionMaskSelector: () => [1, 0, 0, 0],
  unity_LightmapST: () => [1, 1, 0, 0],
  unity_DynamicLightmapST: () => [1, 1, 0, 0],
  _RendererColor: () => [1, 1, 1, 1],
  _Flip: () => [1, 1, 1, 1],
  unity_SpriteColor: () => [1, 1, 1, 1],
  unity_SpriteProps: () => [1, 1, -1, 0],
  _ClipRect: () => [-32767, -32767, 32767, 32767],
};

function derivedUniform(name: string, context: DrawContext): number[] | undefined {
  const split = splitTextureSuffix(name);
  if (!split) return undefined;
  if (split.suffix !== TEXTURE_SUFFIXES.size) return [1, 1, 0, 0];
  const { width, height } = context.textureSize(split.texture) ?? { width: 1, height: 1 };
  return [1 / width, 1 / height, width, height];
}

export const unityConventions: Omit<Conventions, 'gammaLightIntensity'> = {
  axes: { right: [1, 0, 0], up: [0, 1, 0], forward: [0, 0, 1] },
  unit: 1,
  origin: 'bottom-left',
  frontFace: 'cw',
  mirrorsDepthStates: true,
  blit: 'unit-square',
  fog: 'by-keyword',
  hasGammaSpace: true,
  drawsAnyShaderOnMesh: true,
  uniforms,
  derivedUniform,
  textures: {
    unity_SpecCube0: REFLECTION,
    unity_SpecCube1: REFLECTION,
    _CameraDepthTexture: { kind: 'frame', texture: 'scene-depth' },
    _LastCameraDepthTexture: { kind: 'frame', texture: 'scene-depth' },
    _CameraMotionVectorsTexture: NO_MOTION,
    _MotionVectorTexture: NO_MOTION,
    _CameraDepthNormalsTexture: { kind: 'frame', texture: 'scene-depth-normals' },
    _CameraOpaqueTexture: { kind: 'frame', texture: 'scene-color' },
  },
};
