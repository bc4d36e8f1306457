import type { Rgba } from '../plan';
import { RenderError } from '../report';
import type { Size } from '../scene';
import { FrameCache } from './frame-cache';
import { fromHalves } from './half';

const ROW_ALIGNMENT = 256;
const ERROR_FILTERS: GPUErrorFilter[] = ['validation', 'out-of-memory', 'internal'];

/** From an error scope. Any object made inside the scope may be invalid for good. */
export class DeviceError extends RenderError {}

/** A device with the commands being recorded for it, and the textures and buffers that last for a frame. */
export class Gpu {
  /** The most precise colour format that this device can both blend and filter. */
  readonly floatFormat: GPUTextureFormat;
  readonly depthFormat: GPUTextureFormat;
  private readonly textures = new FrameCache<GPUTexture>(0, (texture) => texture.destroy());
  private readonly buffers = new FrameCache<GPUBuffer>(0, (buffer) => buffer.destroy());
  private readonly views = new WeakMap<GPUTexture, Map<GPUTextureViewDimension, GPUTextureView>>();
  private buffersInFrame = 0;
  private recording?: GPUCommandEncoder;

  constructor(readonly device: GPUDevice) {
    const hasFloat32 = device.features.has('float32-filterable') && device.features.has('float32-blendable');
    this.floatFormat = hasFloat32 ? 'rgba32float' : 'rgba16float';
    this.depthFormat = device.features.has('depth32float-stencil8')
      ? 'depth32float-stencil8'
      : 'depth24plus-stencil8';
  }

  get encoder(): GPUCommandEncoder {
    return (this.recording ??= this.device.createCommandEncoder());
  }

  submit(): void {
    if (this.recording) this.device.queue.submit([this.recording.finish()]);
    this.recording = undefined;
  }

  /** Runs and submits `work`. What the device objects to is thrown, where WebGPU would just draw nothing. */
  async checked<T>(work: () => Promise<T>): Promise<T> {
    for (const filter of ERROR_FILTERS) this.device.pushErrorScope(filter);
    const [outcome] = await Promise.allSettled([work()]);
    if (outcome.status === 'fulfilled') this.submit();
    this.recording = undefined;
    const errors = await Promise.all(ERROR_FILTERS.map(() => this.device.popErrorScope()));
    if (outcome.status === 'rejected' && outcome.reason instanceof RenderError) throw outcome.reason;
    const error = errors.find(Boolean);
    if (error) throw new DeviceError(`The GPU refused to draw: ${firstParagraph(error.message)}`);
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }

  /** The same texture from frame to frame while its description stays the same, with whatever was left in it. */
  texture(name: string, description: GPUTextureDescriptor): GPUTexture {
    const create = () => this.device.createTexture({ label: name, ...description });
    return this.textures.get(name + JSON.stringify(description), create);
  }

  attachment(name: string, { width, height }: Size, format: GPUTextureFormat, sampleCount = 1): GPUTexture {
    const { RENDER_ATTACHMENT, TEXTURE_BINDING, COPY_SRC, COPY_DST } = GPUTextureUsage;
    const usage = RENDER_ATTACHMENT | (sampleCount === 1 ? TEXTURE_BINDING | COPY_SRC | COPY_DST : 0);
    return this.texture(name, { size: [width, height], format, usage, sampleCount });
  }

  /** The same view for the same texture, so that slots which hold it can be told. */
  view(texture: GPUTexture, dimension: GPUTextureViewDimension): GPUTextureView {
    const views = this.views.get(texture) ?? new Map<GPUTextureViewDimension, GPUTextureView>();
    const view = views.get(dimension) ?? texture.createView({ dimension });
    this.views.set(texture, views.set(dimension, view));
    return view;
  }

  /** A buffer that nothing else in this frame uses. */
  buffer(size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    const create = () => this.device.createBuffer({ size, usage: usage | GPUBufferUsage.COPY_DST });
    return this.buffers.get(`${this.buffersInFrame++} ${size} ${usage}`, create);
  }

  async readBuffer(source: GPUBuffer, size = source.size): Promise<ArrayBuffer> {
    return this.read(size, (staging) => this.encoder.copyBufferToBuffer(source, 0, staging, 0, size));
  }

  async readBytes(texture: GPUTexture): Promise<Uint8Array> {
    const { width, height } = texture;
    const bytesPerRow = Math.ceil((width * 4) / ROW_ALIGNMENT) * ROW_ALIGNMENT;
    const padded = await this.read(bytesPerRow * height, (buffer) =>
      this.encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, [width, height]),
    );
    const bytes = new Uint8Array(width * height * 4);
    for (let y = 0; y < height; y++)
      bytes.set(new Uint8Array(padded, y * bytesPerRow, width * 4), y * width * 4);
    return bytes;
  }

  /** For `rgba32float` and `rgba16float`. */
  async readTexel(texture: GPUTexture, column: number, row: number): Promise<Rgba> {
    const bytes = await this.readTexelBytes(texture, [column, row]);
    const [red = 0, green = 0, blue = 0, alpha = 0] =
      texture.format === 'rgba32float' ? new Float32Array(bytes) : fromHalves(bytes);
    return [red, green, blue, alpha];
  }

  /** Sixteen bytes, of which a smaller texel fills the first. */
  readTexelBytes(texture: GPUTexture, origin: number[]): Promise<ArrayBuffer> {
    return this.read(16, (buffer) =>
      this.encoder.copyTextureToBuffer({ texture, origin }, { buffer }, [1, 1]),
    );
  }

  endFrame(): void {
    this.textures.endFrame();
    this.buffers.endFrame();
    this.buffersInFrame = 0;
  }

  dispose(): void {
    this.textures.drop();
    this.buffers.drop();
  }

  private async read(size: number, copyInto: (staging: GPUBuffer) => void): Promise<ArrayBuffer> {
    const staging = this.device.createBuffer({
      size,
      usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
    });
    try {
      copyInto(staging);
      this.submit();
      await staging.mapAsync(GPUMapMode.READ);
      return staging.getMappedRange().slice(0);
    } finally {
      staging.destroy();
    }
  }
}

/** Dawn follows its message with a trace of the calls that led there. */
export function firstParagraph(message: string): string {
  return (message.split(/\n\s*- While /)[0] ?? message).trim();
}
