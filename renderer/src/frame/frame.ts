import type { Mat4 } from 'wgpu-matrix';
import type { BuiltInPass } from '../built-in/built-in-pass';
import type { CameraValues, Conventions, UniformValue } from '../conventions/conventions';
import { conventionsOf } from '../conventions/registry';
import type { Drawer, Target } from '../gpu/drawer';
import type { Gpu } from '../gpu/gpu';
import type { GpuMesh, MeshStore } from '../meshes/mesh-store';
import {
  type ColorSpace,
  DEFAULT_STATE,
  type FrameTexture,
  type Note,
  type RenderPlan,
  type ResolvedState,
} from '../plan';
import { RenderError } from '../report';
import type { Scene, Size } from '../scene';
import type { Material } from '../textures/material';
import { MaterialTextures } from '../textures/material-textures';
import type { TextureStore } from '../textures/texture-store';
import { sceneCamera } from '../view/camera';
import { type Lighting, sceneLighting } from '../view/lighting';
import { Storage } from './storage';

/** What outlives a frame. */
export interface Resources {
  gpu: Gpu;
  drawer: Drawer;
  meshes: MeshStore;
  textures: TextureStore;
}

export interface Placed {
  mesh: GpuMesh;
  objectToWorld: Mat4;
}

/** The last two are the depth buffers that `scene-depth` and `shadow-map` are copied from. */
export type MadeTexture = FrameTexture | 'depth-buffer' | 'shadow-buffer';

export interface FrameRequest {
  plan: RenderPlan;
  scene: Scene;
  size: Size;
  material: Material;
  /** The mesh that the plan is drawn on, for the kinds that have one. */
  object?: Placed;
  samples: number;
  /** Whether to spend time on finding out if the plan's passes change any pixel. */
  looksForBlank?: boolean;
  /** See `INSTRUMENTS.lowBits`. */
  showsLowBits?: boolean;
  /** In the target's own columns and rows. */
  probe?: { column: number; row: number };
}

export interface BuiltInDraw {
  target: Target;
  mesh?: GpuMesh;
  uniforms?: Record<string, UniformValue>;
  resources?: Record<string, GPUBindingResource>;
  state?: Partial<ResolvedState>;
}

/** The quad that fills the frame has uv (0, 0) at the bottom left in every engine, with its pictures upright. */
export function objectConventions(plan: RenderPlan, scene: Scene): Conventions {
  const isFullQuad = scene.fillFrame && (plan.kind === 'surface' || plan.kind === 'sprite');
  return isFullQuad ? { ...conventionsOf(plan), origin: 'bottom-left' } : conventionsOf(plan);
}

/** What the draws of one frame share. */
export class Frame {
  readonly plan: RenderPlan;
  readonly scene: Scene;
  readonly size: Size;
  readonly colorSpace: ColorSpace;
  readonly conventions: Conventions;
  readonly camera: CameraValues;
  readonly lighting: Lighting;
  readonly pictures: MaterialTextures;
  /** For the plan's own textures, which follow the object's texture coordinates. */
  readonly materialPictures: MaterialTextures;
  readonly storage: Storage;
  /** Copies made during the frame, such as by grab passes, by the variable's name. */
  readonly grabbed = new Map<string, GPUTexture>();
  readonly notes: Note[] = [];
  readsTime = false;
  private readonly made = new Map<MadeTexture, GPUTexture>();

  constructor(
    readonly resources: Resources,
    readonly request: FrameRequest,
    private readonly makeTexture: (frame: Frame, name: MadeTexture) => Promise<GPUTexture> | GPUTexture,
  ) {
    const { plan, scene, size } = request;
    this.plan = plan;
    this.scene = scene;
    this.size = size;
    this.colorSpace = plan.colorSpace;
    this.conventions = conventionsOf(plan);
    this.camera = sceneCamera(this.conventions, plan.kind, scene, size);
    this.lighting = sceneLighting(this.conventions, plan.colorSpace, scene);
    this.pictures = new MaterialTextures(resources.textures, this.conventions, plan.colorSpace);
    const onObject = objectConventions(plan, scene);
    const isTurnedOver = onObject.origin !== this.conventions.origin;
    this.materialPictures = new MaterialTextures(resources.textures, onObject, plan.colorSpace, isTurnedOver);
    this.storage = new Storage(resources.gpu, plan.kind, scene, size);
  }

  /** Turning the picture over turns its triangles' winding too. */
  get frontFace(): GPUFrontFace {
    return (this.conventions.frontFace === 'cw') === (this.conventions.origin === 'top-left') ? 'cw' : 'ccw';
  }

  note(severity: Note['severity'], message: string): void {
    if (!this.notes.some((note) => note.message === message)) this.notes.push({ severity, message });
  }

  /** Made when first asked for. */
  async texture(name: MadeTexture): Promise<GPUTexture> {
    const texture = this.made.get(name) ?? (await this.makeTexture(this, name));
    this.made.set(name, texture);
    return texture;
  }

  /** Everything in it is at the far plane. */
  blankDepth(): GPUTexture {
    return this.resources.gpu.attachment('blank depth', { width: 1, height: 1 }, 'depth32float');
  }

  /** WebGPU cannot multisample 32-bit floats. */
  get colorFormat(): GPUTextureFormat {
    return this.request.samples > 1 ? 'rgba16float' : this.resources.gpu.floatFormat;
  }

  target(name: string): Required<Target> {
    const { gpu } = this.resources;
    return {
      color: gpu.attachment(name, this.size, this.colorFormat, this.request.samples),
      depth: gpu.attachment(`${name} depth`, this.size, gpu.depthFormat, this.request.samples),
    };
  }

  /** A copy that shaders can read. */
  snapshot(name: string, color: GPUTexture): GPUTexture {
    const copy = this.resources.gpu.attachment(`copy of ${name}`, this.size, color.format);
    this.resources.drawer.resolve(color, copy);
    return copy;
  }

  /** The target as shaders can read it, once nothing more is drawn into it. */
  finish(name: string, color: GPUTexture): GPUTexture {
    return color.sampleCount === 1 ? color : this.snapshot(name, color);
  }

  async drawBuiltIn(
    pass: BuiltInPass,
    { target, mesh, uniforms, resources, state }: BuiltInDraw,
  ): Promise<void> {
    const resource = ({ name }: { name: string }) => {
      if (!resources?.[name]) throw new RenderError(`Nothing is bound to ${name} in ${pass.name}.`);
      return resources[name];
    };
    await this.resources.drawer.draw({
      pass,
      state: { ...DEFAULT_STATE, ...pass.state, ...state },
      inputs: { uniform: (name) => uniforms?.[name], resource },
      target,
      frontFace: this.frontFace,
      geometry: mesh ?? pass.vertexCount ?? 0,
    });
  }
}
