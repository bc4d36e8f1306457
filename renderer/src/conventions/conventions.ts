/** What differs between engines once a shader is compiled: axes, origins and the values of their globals. */
import type { Mat4 } from 'wgpu-matrix';
import type { ColorSpace, DrawPass, TextureInput } from '../plan';
import type { Size, Vector3 } from '../scene';

/** Matrices are wgpu-matrix's, and multiply column vectors. Give them to a uniform through `rows()`. */
export interface CameraValues {
  position: Vector3;
  /** Unit vectors in world space. */
  right: Vector3;
  up: Vector3;
  forward: Vector3;
  /** World space to a view space with x to the right, y up, and the camera looking down -z. */
  view: Mat4;
  /** As the GPU needs it: depth from 1 (near) to 0 (far), and upside down when `origin` is `bottom-left`. */
  projection: Mat4;
  viewProjection: Mat4;
  near: number;
  far: number;
  /** Vertical, in radians; 0 for an orthographic camera. */
  fieldOfView: number;
  /** Half of what an orthographic camera sees. */
  orthographicSize?: Size;
}

/** Light colours are in the working colour space, times their intensity. */
export interface SunValues {
  /** A unit vector towards the sun. */
  direction: Vector3;
  color: Vector3;
  /** World space to the shadow map's texture coordinates and reversed depth. */
  worldToShadow: Mat4;
  /** 0 when nothing casts shadows, else 1. */
  shadowStrength: number;
  shadowMapSize: number;
  /** The width of a shadow-map texel in world space, for biases. */
  shadowTexel: number;
}

export interface PointLightValues {
  /** Its place in the scene's list. */
  index: number;
  position: Vector3;
  color: Vector3;
  range: number;
}

/** Diffuse light from the surroundings, in linear light, for surfaces that face up, sideways and down. */
export interface AmbientValues {
  sky: Vector3;
  equator: Vector3;
  ground: Vector3;
  /** Multiplies the `reflection` texture. */
  reflectionIntensity: number;
}

export interface Bounds {
  min: Vector3;
  max: Vector3;
}

/** Everything known about one draw, in the engine's world space. */
export interface DrawContext {
  role: DrawPass['role'] | 'compute';
  colorSpace: ColorSpace;
  time: number;
  /** The target, or the textures that a kernel writes. */
  size: Size;
  /** What this draw is seen through: the sun in a shadow caster, `Conventions.blit` in an effect. */
  camera: CameraValues;
  /** The scene's camera, whatever the draw. */
  sceneCamera: CameraValues;
  objectToWorld: Mat4;
  /** The object's box in world space. */
  bounds: Bounds;
  sun: SunValues;
  lights: PointLightValues[];
  /** The light of a `per-light` draw. */
  light?: PointLightValues;
  /** Whether the plan has a `per-light` pass, so that other passes should leave the point lights out. */
  hasPerLightPass: boolean;
  ambient: AmbientValues;
  /** The colour is in the working colour space. */
  fog: { color: Vector3; start: number; end: number; density: number } | null;
  instances: number;
  /** The size of the texture bound to a variable. */
  textureSize(name: string): Size | undefined;
}

/** Numbers element by element and row by row. Missing ones are zero. */
export type UniformValue = number | ArrayLike<number>;
export type UniformTable = Record<string, (context: DrawContext) => UniformValue>;

export interface Conventions {
  /** The world-space directions of the default camera's right, up and forward. */
  axes: { right: Vector3; up: Vector3; forward: Vector3 };
  /** The built-in sphere's diameter, in the engine's units. Meshes, lights and the camera scale with it. */
  unit: number;
  /** The corner of the picture at uv (0, 0) and at pixel position (0, 0), in textures and targets alike. */
  origin: 'bottom-left' | 'top-left';
  /** The winding of a front face as the user sees it. */
  frontFace: 'cw' | 'ccw';
  /** Shaders write depth tests and offsets as if near were 0, and the engine mirrors them. */
  mirrorsDepthStates: boolean;
  /**
   * The quad that an effect is drawn on. `unit-square`: positions from 0 to 1, under an orthographic camera.
   * `clip-space`: positions from -1 to 1, with the scene's camera.
   */
  blit: 'unit-square' | 'clip-space';
  /**
   * What turns fog on. `by-keyword`: the variant, whose fog is linear or has a density. `by-uniform`: the scene, and
   * the fog is linear.
   */
  fog: 'by-keyword' | 'by-uniform';
  /** Whether a project may light in gamma space, so that there is a colour space to choose. */
  hasGammaSpace: boolean;
  /** Whether a skybox or an image effect is an ordinary shader, which a material can put on a mesh. */
  drawsAnyShaderOnMesh: boolean;
  /** Whether a light's intensity scales its sRGB colour before it is made linear, rather than after. */
  gammaLightIntensity: boolean;
  uniforms: UniformTable;
  /** For names that follow a pattern, such as `_MainTex_TexelSize`. Asked after `uniforms`. */
  derivedUniform?(name: string, context: DrawContext): UniformValue | undefined;
  textures: Record<string, TextureInput>;
}

/** A wgpu-matrix matrix as a uniform value. */
export function rows(matrix: Mat4): number[] {
  return Array.from({ length: 16 }, (_, index) => matrix[(index % 4) * 4 + (index >> 2)] ?? 0);
}
