import { readField } from '../gpu/buffer-fields';
import type { Gpu } from '../gpu/gpu';
import { checkLimit } from '../limits';
import type { PlanKind, StorageBufferBinding, StorageTextureBinding } from '../plan';
import { type BufferTable, RenderError } from '../report';
import type { Scene, Size } from '../scene';

const VOLUME_SIZE = 64;
const ARRAY_LAYERS = 4;

let textureCount = 0;

/** The buffers and textures that shaders write. Each starts every frame as zeros. */
export class Storage {
  readonly textures = new Map<string, { binding: StorageTextureBinding; texture: GPUTexture }>();
  readonly buffers = new Map<string, { binding: StorageBufferBinding; buffer: GPUBuffer }>();
  readonly textureSize: Size;
  readonly bufferLength: number;

  constructor(
    private readonly gpu: Gpu,
    kind: PlanKind,
    { compute, fillFrame, instances }: Scene,
    frameSize: Size,
  ) {
    const square = { width: compute.textureSize, height: compute.textureSize };
    this.textureSize = kind === 'compute' && !fillFrame ? square : frameSize;
    this.bufferLength = kind === 'compute' ? compute.bufferLength : Math.max(compute.bufferLength, instances);
  }

  extentOf({ dimension }: Pick<StorageTextureBinding, 'dimension'>): [number, number, number] {
    const { width, height } = this.textureSize;
    const side = Math.min(width, VOLUME_SIZE);
    return dimension === '3d'
      ? [side, side, side]
      : [width, height, dimension === '2d-array' ? ARRAY_LAYERS : 1];
  }

  texture(binding: StorageTextureBinding): GPUTexture {
    const known = this.textures.get(binding.name);
    if (known) return known.texture;
    const size = this.extentOf(binding);
    checkLimit('computeTextureSize', Math.max(...size));
    const { STORAGE_BINDING, TEXTURE_BINDING, RENDER_ATTACHMENT, COPY_SRC } = GPUTextureUsage;
    // A new texture is the one way to have zeros in every dimension and format.
    const texture = this.gpu.texture(`${binding.name} ${textureCount++}`, {
      size,
      dimension: binding.dimension === '3d' ? '3d' : '2d',
      format: binding.format,
      usage: STORAGE_BINDING | TEXTURE_BINDING | RENDER_ATTACHMENT | COPY_SRC,
    });
    this.textures.set(binding.name, { binding, texture });
    return texture;
  }

  buffer(binding: StorageBufferBinding): GPUBuffer {
    const known = this.buffers.get(binding.name);
    if (known) return known.buffer;
    const size = Math.max(4, binding.stride * (binding.length ?? this.bufferLength));
    checkLimit('bufferBytes', size);
    const buffer = this.gpu.buffer(size, GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC);
    this.gpu.encoder.clearBuffer(buffer);
    this.buffers.set(binding.name, { binding, buffer });
    return buffer;
  }

  async table(name: string, maxRows: number): Promise<BufferTable> {
    const found = this.buffers.get(name);
    if (!found) throw new RenderError(`The last frame used no buffer called ${name}.`);
    const { stride, fields } = found.binding;
    const length = Math.floor(found.buffer.size / stride);
    const count = Math.max(1, Math.min(length, maxRows));
    const view = new DataView(await this.gpu.readBuffer(found.buffer, count * stride));
    const rows = Array.from({ length: count }, (_, row) =>
      fields.map((field) => readField(view, field, row * stride)),
    );
    return { name, length, columns: fields.map((field) => field.name), rows };
  }
}
