/** The render plan: everything the renderer needs to draw one shader variant, as plain JSON data. */
import type { Control, KeywordSet } from './plan/controls';
import type { MaterialValues, SamplerInput, TextureInput } from './plan/material';
import type { Pass } from './plan/pass';
import type { SceneSuggestion } from './scene';

export * from './plan/controls';
export * from './plan/material';
export * from './plan/numbers';
export * from './plan/pass';
export * from './plan/program';
export * from './plan/state';

export type ConventionsName = 'unity-built-in' | 'unity-urp' | 'sbox';
export type ColorSpace = 'linear' | 'gamma';

/**
 * What the passes are drawn on.
 * - `surface`: a mesh in the scene.
 * - `sprite`: the same, starting as a quad with the shape of the first texture control's picture.
 * - `skybox`: a sphere around the camera.
 * - `effect`: the whole frame, over the built-in scene or the user's picture. One pass runs, `Scene.effect.pass`.
 * - `compute`: nothing. One kernel runs, `Scene.compute.kernel`, and a texture that it wrote is shown.
 */
export type PlanKind = 'surface' | 'sprite' | 'skybox' | 'effect' | 'compute';

/** Something the user should know about the picture, such as a pass that was left out. */
export interface Note {
  severity: 'information' | 'warning';
  message: string;
}

/** A uniform whose value comes from another name. */
export type DerivedUniform =
  { kind: 'alias'; name: string } | { kind: 'texture-size' | 'inverse-texture-size'; texture: string };

/**
 * Uniforms are filled by name: the user's value, `material`, `defaults`, `derivedUniforms`, the engine's
 * conventions, the variable's initialiser, zero. Textures likewise: `textures`, a grab pass, the material value
 * of the same name, the conventions, grey.
 */
export interface RenderPlan {
  /** The shader's name. */
  name: string;
  conventions: ConventionsName;
  kind: PlanKind;
  colorSpace: ColorSpace;
  /** Drawn after the opaque scene: the object is in neither the depth texture nor the opaque texture. */
  transparent: boolean;
  /** In drawing order. */
  passes: Pass[];
  controls: Control[];
  keywords: KeywordSet[];
  /** The defaults written in the shader. */
  defaults: MaterialValues;
  /** The material file in use and its values. */
  material?: { uri: string; values: MaterialValues };
  /** By variable name: textures that are not simply the material value of the same name. */
  textures?: Record<string, TextureInput>;
  /** By variable name. Any other sampler follows `SamplerBinding.texture`, or is trilinear and repeats. */
  samplers?: Record<string, SamplerInput>;
  derivedUniforms?: Record<string, DerivedUniform>;
  notes: Note[];
  /** What suits this shader better than the default scene of its kind. */
  scene?: SceneSuggestion;
}
