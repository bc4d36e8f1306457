/** What the user changed in the preview of one shader. It is checked when it is stored and when it is read. */
import * as z from 'zod/mini';
import { TEST_PATTERNS, type TextureValue } from '../../renderer/src/plan';
import { BACKDROP_NAMES, MESH_NAMES, type SceneSuggestion } from '../../renderer/src/scene';

const number = z.number();
const vector3 = z.tuple([number, number, number]);
const rgba = z.tuple([number, number, number, number]);
const wrap = z.enum(['repeat', 'clamp', 'mirror', 'mirror-once']);
const someOf = <Shape extends z.core.$ZodShape>(shape: Shape) => z.partial(z.object(shape));

const settings = z.optional(
  someOf({
    filter: z.enum(['point', 'bilinear', 'trilinear']),
    wrapU: wrap,
    wrapV: wrap,
    wrapW: wrap,
    anisotropy: number,
    srgb: z.boolean(),
    mipmaps: z.boolean(),
    normalMap: z.union([z.boolean(), z.literal('from-height')]),
    bumpiness: number,
    alpha: z.enum(['input', 'none', 'from-grey']),
    slices: z.tuple([number, number]),
  }),
);

export const textureValue = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('color'), color: rgba, srgb: z.optional(z.boolean()) }),
  z.object({ kind: z.literal('pattern'), pattern: z.enum(TEST_PATTERNS), settings }),
  z.object({ kind: z.literal('file'), uri: z.string(), settings }),
]) satisfies z.ZodMiniType<TextureValue>;

const sceneChanges = someOf({
  mesh: z.union([z.enum(MESH_NAMES), z.object({ uri: z.string() })]),
  fillFrame: z.boolean(),
  camera: someOf({ yaw: number, pitch: number, zoom: number, fieldOfView: number }),
  sun: someOf({ direction: vector3, color: vector3, intensity: number, shadows: z.boolean() }),
  lights: z.array(z.object({ position: vector3, color: vector3, intensity: number, range: number })),
  ambient: number,
  fog: z.nullable(z.object({ color: vector3, start: number, end: number, density: number })),
  backdrop: z.union([
    z.object({ kind: z.enum(BACKDROP_NAMES) }),
    z.object({ kind: z.literal('color'), color: rgba }),
    z.object({ kind: z.literal('image'), texture: textureValue }),
  ]),
  surroundings: z.enum(['none', 'ground', 'props']),
  values: z.record(z.string(), z.union([number, z.array(number), textureValue])),
  instances: number,
  antialias: z.boolean(),
  effect: someOf({ pass: number, wipe: number, picture: textureValue }),
  compute: someOf({
    kernel: number,
    textureSize: number,
    bufferLength: number,
    groups: vector3,
    show: z.string(),
  }),
  valueView: someOf({ channel: z.enum(['all', 'r', 'g', 'b', 'a']), min: number, max: number }),
}) satisfies z.ZodMiniType<SceneSuggestion>;

export const shaderState = z.object({
  scene: sceneChanges,
  /** Null is no material; left out, the server finds one. */
  material: z.optional(z.nullable(z.string())),
  colorSpace: z.optional(z.enum(['linear', 'gamma'])),
  kind: z.optional(z.enum(['surface', 'sprite', 'skybox', 'effect'])),
});

export type ShaderState = z.infer<typeof shaderState>;
export type SceneChanges = ShaderState['scene'];

/** The state with each file that it names rewritten: its material, and every texture and mesh, which have a `uri`. */
export function withAddresses(state: ShaderState, rewrite: (uri: string) => string): ShaderState {
  const scene = JSON.parse(JSON.stringify(state.scene), (key, value: unknown) =>
    key === 'uri' && typeof value === 'string' ? rewrite(value) : value,
  ) as SceneChanges;
  return { ...state, scene, ...(state.material && { material: rewrite(state.material) }) };
}
