/** Fills a plan's uniforms and resources by name. */
import { mat4, vec3 } from 'wgpu-matrix';
import type { Bounds, DrawContext, UniformValue } from '../conventions/conventions';
import type { Inputs, ResourceBinding } from '../gpu/drawer';
import { boundsOf } from '../meshes/mesh';
import { INSTRUMENTS, type StorageBufferBinding, type TextureBinding } from '../plan';
import type { Vector3 } from '../scene';
import type { Material } from '../textures/material';
import { worldPoint } from '../view/space';
import type { Frame } from './frame';
import { lookUp, TextureInputs } from './texture-inputs';

export interface DrawSettings extends Partial<
  Pick<DrawContext, 'camera' | 'objectToWorld' | 'light' | 'size'>
> {
  role: DrawContext['role'];
  material?: Material;
  /** Drawn into a shadow map or the depth texture, before any texture of the frame is ready. */
  isEarly?: boolean;
  /** The value of `INSTRUMENTS.probePixel`. */
  probePixel?: number[];
}

/** The object is never turned, so two corners are enough. */
function objectBounds({ request: { object }, conventions }: Frame): Bounds {
  if (!object) return boundsOf([[0, 0, 0]]);
  const { min, max } = object.mesh.bounds;
  const inWorld = (corner: Vector3) =>
    vec3.transformMat4<Vector3>(worldPoint(conventions, corner), object.objectToWorld, [0, 0, 0]);
  return boundsOf([min, max].map(inWorld));
}

export class PlanInputs implements Inputs {
  readonly textures: TextureInputs;
  private readonly material: Material;
  private readonly context: DrawContext;

  constructor(
    private readonly frame: Frame,
    private readonly settings: DrawSettings,
    /** The buffers of the pass's steps. Any other name is a buffer of the whole frame. */
    private readonly passBuffers?: ReadonlyMap<string, GPUBuffer>,
  ) {
    const { scene, plan, lighting, storage } = frame;
    this.material = settings.material ?? frame.request.material;
    this.textures = new TextureInputs(frame, this.material, settings.isEarly ?? false);
    this.context = {
      role: settings.role,
      colorSpace: plan.colorSpace,
      get time() {
        frame.readsTime = true;
        return scene.time;
      },
      size: settings.size ?? frame.size,
      camera: settings.camera ?? frame.camera,
      sceneCamera: frame.camera,
      objectToWorld: settings.objectToWorld ?? mat4.identity(),
      bounds: objectBounds(frame),
      sun: lighting.sun,
      lights: lighting.lights,
      light: settings.light,
      hasPerLightPass: plan.passes.some(({ role }) => role === 'per-light'),
      ambient: lighting.ambient,
      fog: lighting.fog,
      instances: scene.instances,
      textureSize: (name) => (storage.textures.has(name) ? storage.textureSize : this.textures.sizeOf(name)),
    };
  }

  uniform(name: string): UniformValue | undefined {
    if (name === INSTRUMENTS.lowBits) return Number(this.frame.request.showsLowBits === true);
    if (name === INSTRUMENTS.probePixel) return this.settings.probePixel ?? [-1, -1, 0, 0];
    const derived = lookUp(this.frame.plan.derivedUniforms, name);
    if (!derived) return this.plainUniform(name);
    if (derived.kind === 'alias') return this.material.numbers(name) ?? this.plainUniform(derived.name);
    const { width, height } = this.context.textureSize(derived.texture) ?? { width: 1, height: 1 };
    return (
      this.material.numbers(name) ??
      (derived.kind === 'texture-size' ? [width, height, 1, 1] : [1 / width, 1 / height, 1, 1])
    );
  }

  async resource(binding: ResourceBinding): Promise<GPUBindingResource> {
    const { storage } = this.frame;
    switch (binding.kind) {
      case 'sampler':
        return this.textures.sampler(binding);
      case 'texture':
        return this.isUnsetStorage(binding) ? this.zeros(binding) : this.textures.view(binding);
      case 'storage-texture':
        return storage.texture(binding).createView({ dimension: binding.dimension });
      case 'storage-buffer':
        return { buffer: this.passBuffers?.get(binding.name) ?? this.frameBuffer(binding) };
    }
  }

  private frameBuffer(binding: StorageBufferBinding): GPUBuffer {
    const { storage } = this.frame;
    const isFilled = binding.writable || storage.buffers.get(binding.name)?.binding.writable;
    if (!isFilled)
      this.frame.note('information', `Nothing fills the buffer ${binding.name}, so it holds zeros.`);
    return storage.buffer(binding);
  }

  private plainUniform(name: string): UniformValue | undefined {
    const { conventions } = this.frame;
    return (
      this.material.numbers(name) ??
      lookUp(conventions.uniforms, name)?.(this.context) ??
      conventions.derivedUniform?.(name, this.context)
    );
  }

  private isUnsetStorage({ name }: TextureBinding): boolean {
    return this.frame.storage.textures.has(name) && !this.textures.has(name);
  }

  /** As large as the storage texture that it stands for, since a shader may ask for its size. */
  private zeros({ dimension, sampleType }: TextureBinding): GPUTextureView {
    const shape = dimension === '3d' || dimension === '2d-array' ? dimension : '2d';
    const texture = this.frame.resources.gpu.texture('zeros', {
      size: this.frame.storage.extentOf({ dimension: shape }),
      dimension: shape === '3d' ? '3d' : '2d',
      format: sampleType === 'uint' ? 'rgba8uint' : sampleType === 'sint' ? 'rgba8sint' : 'rgba8unorm',
      usage: GPUTextureUsage.TEXTURE_BINDING,
    });
    return texture.createView({ dimension: shape });
  }
}
