import { NOT_DRAWN } from './built-in/display-pass';
import type { FrameRequest, Resources } from './frame/frame';
import { display } from './frame/display';
import { readKernelPicture } from './frame/kernel-picture';
import { drawFrame, type DrawnFrame, reportOf } from './frame/render-frame';
import { Drawer } from './gpu/drawer';
import { DeviceError, Gpu } from './gpu/gpu';
import { Screen } from './gpu/screen';
import type { RendererHost } from './host';
import { thumbnailOf } from './images/thumbnail';
import { checkLimit } from './limits';
import { MeshStore } from './meshes/mesh-store';
import { NOT_REACHED, pipelinesOf, type RenderPlan, type Rgba, type TextureValue } from './plan';
import {
  type BufferTable,
  type FrameReport,
  type Picture,
  type PixelReading,
  type ProbeRecord,
  RenderError,
} from './report';
import type { Scene, Size } from './scene';
import { TextureStore } from './textures/texture-store';

/** From here on, a 32-bit float does not hold every integer. */
const FIRST_ROUNDED_INTEGER = 2 ** 24;

/** Drawn in magenta, until a plan is loaded. */
const NO_PLAN: RenderPlan = {
  name: '',
  conventions: 'unity-built-in',
  kind: 'surface',
  colorSpace: 'linear',
  transparent: false,
  passes: [],
  controls: [],
  keywords: [],
  defaults: {},
  notes: [],
};

/**
 * Draws render plans. Calls may overlap: they run in the order made. Pixels count from the top left.
 * The device stays the caller's; when it is lost, make a new device and a new renderer.
 */
export class Renderer {
  private readonly resources: Resources;
  private readonly screen: Screen;
  private plan = NO_PLAN;
  private lastGoodPlan = NO_PLAN;
  private last?: DrawnFrame;
  /** What the plan's passes were last seen to change some pixel with. */
  private visible?: { plan: RenderPlan; values: Scene['values'] };
  private queue: Promise<unknown> = Promise.resolve();
  private stopped?: string;

  constructor(device: GPUDevice, host: RendererHost) {
    const gpu = new Gpu(device);
    this.resources = {
      gpu,
      drawer: new Drawer(gpu),
      meshes: new MeshStore(device, host),
      textures: new TextureStore(device, host),
    };
    this.screen = new Screen(device);
    void device.lost.then(({ message }) => (this.stopped ??= `The GPU device was lost. ${message}`.trim()));
  }

  /** Compiles a plan. If the GPU refuses it, now or in its first frame, the last good plan stays. */
  load(plan: RenderPlan): Promise<void> {
    return this.run(async () => {
      if (plan.passes.length === 0) throw new RenderError('The shader has no pass to draw.');
      await this.resources.gpu.checked(async () => {
        for (const [index, pass] of plan.passes.entries()) {
          for (const pipeline of pipelinesOf(pass)) await this.resources.drawer.prepare(pipeline, index);
        }
      });
      this.plan = plan;
    });
  }

  /** A draft is a frame that is soon replaced, so no time goes into finding out whether it is blank. */
  render(scene: Scene, size: Size, { isDraft = false } = {}): Promise<FrameReport> {
    return this.run(async () => {
      checkRequest(scene, size);
      const { plan, visible } = this;
      const looksForBlank = !isDraft && (visible?.plan !== plan || visible.values !== scene.values);
      try {
        const report = await this.screen.replace(size, (picture) =>
          this.inFrame(async () => {
            const drawn = await drawFrame(this.resources, { plan, scene, size, looksForBlank });
            if (looksForBlank) this.visible = drawn.isBlank ? undefined : { plan, values: scene.values };
            await display(drawn, picture);
            return [drawn, await reportOf(drawn.frame)];
          }),
        );
        this.lastGoodPlan = plan;
        return report;
      } catch (error) {
        if (error instanceof RenderError && error.origin) this.plan = this.lastGoodPlan;
        throw error;
      }
    });
  }

  /** Copies the last good picture into a canvas's texture, stretched to fit. */
  present(canvas: GPUTexture): void {
    this.screen.present(canvas);
  }

  /** The last good picture. */
  readPicture(): Promise<Picture> {
    return this.run(async () => {
      const { gpu } = this.resources;
      const { picture } = this.screen;
      if (!picture) throw new RenderError('Nothing has been drawn yet.');
      return {
        width: picture.width,
        height: picture.height,
        data: await gpu.checked(() => gpu.readBytes(picture)),
      };
    });
  }

  /** The float target's value: unclamped, and before display encoding. */
  readPixel(x: number, y: number): Promise<Rgba> {
    return this.run(() => this.readTexel(this.lastFrame().color, x, y));
  }

  /** The inspected value. Undefined when the pixel never reached its line. */
  readValue(x: number, y: number): Promise<Rgba | undefined> {
    return this.run(() => this.exactValue(x, y));
  }

  /**
   * What a pixel stands for: the inspected value, what a kernel wrote, or else the colour. Undefined when the pixel
   * never reached the inspected line, or lies beside a kernel's picture.
   */
  inspectPixel(x: number, y: number): Promise<PixelReading | undefined> {
    return this.run(async () => {
      const { frame, color, values, kernelPicture } = this.lastFrame();
      if (frame.plan.kind === 'compute') {
        const at = this.texelAt(x, y);
        return kernelPicture && this.resources.gpu.checked(() => readKernelPicture(frame, kernelPicture, at));
      }
      if (frame.plan.passes.some((pass) => 'showsValue' in pass && pass.showsValue)) {
        const { components = 4, family = 'float', rows = 1 } = values ?? {};
        const numbers = (await this.exactValue(x, y))?.slice(0, components);
        return numbers && { values: [{ numbers, family, rows }] };
      }
      const numbers = await this.readTexel(color, x, y);
      return { values: [{ numbers, family: 'float', rows: 1 }], isRounded: color.format === 'rgba16float' };
    });
  }

  readBuffer(name: string, maxRows: number): Promise<BufferTable> {
    return this.run(() =>
      this.resources.gpu.checked(() => this.lastFrame().frame.storage.table(name, maxRows)),
    );
  }

  /** Draws the last frame again, and gives what each instrumented draw recorded for one pixel. */
  probe(x: number, y: number): Promise<ProbeRecord[]> {
    return this.run(async () => {
      return (await this.drawAgain({ probe: this.texelAt(x, y) })).probes;
    });
  }

  /** A texture value's picture, for the inspector. */
  async thumbnail(value: TextureValue, size: number): Promise<Picture> {
    // A changed file is forgotten only after the frame that is being drawn.
    await this.queue;
    return thumbnailOf(await this.resources.textures.picture(value), Math.max(1, size));
  }

  /** Call when a texture or mesh file changes on disk. The next frame reads it again. */
  forgetFile(uri: string): void {
    this.afterQueue(() => {
      this.resources.textures.forget(uri);
      this.resources.meshes.forget(uri);
    });
  }

  /** Forgets the plan, the picture and every file. What was compiled stays, the renderer's own passes above all. */
  reset(): void {
    const { gpu, meshes, textures } = this.resources;
    this.afterQueue(() => {
      for (const owner of [gpu, meshes, textures, this.screen]) owner.dispose();
      this.plan = this.lastGoodPlan = NO_PLAN;
      this.last = undefined;
    });
  }

  dispose(): void {
    this.stopped ??= 'The renderer was closed.';
    this.reset();
  }

  private afterQueue(work: () => void): void {
    this.queue = this.queue.then(work);
  }

  private run<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      this.checkRunning();
      // A lost device fails quietly or with any message, so the loss is looked for afterwards too.
      return work().finally(() => this.checkRunning());
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  private checkRunning(): void {
    if (this.stopped) throw new RenderError(this.stopped);
  }

  private async inFrame<T>(work: () => Promise<[DrawnFrame, T]>): Promise<T> {
    const { gpu, meshes, textures } = this.resources;
    this.last = undefined;
    try {
      const [drawn, result] = await gpu.checked(work);
      // Waiting keeps a slow GPU from falling ever further behind an animation.
      await gpu.device.queue.onSubmittedWorkDone();
      this.last = drawn;
      return result;
    } catch (error) {
      // Made anew, what failed for lack of memory may succeed in the next frame.
      if (error instanceof DeviceError) for (const owner of [gpu, meshes, textures]) owner.dispose();
      throw error;
    } finally {
      for (const owner of [gpu, meshes, textures]) owner.endFrame();
    }
  }

  private drawAgain(changes: Pick<FrameRequest, 'probe' | 'showsLowBits'>): Promise<DrawnFrame> {
    const { scene, size } = this.lastFrame().frame;
    return this.inFrame(async () => {
      const drawn = await drawFrame(this.resources, { plan: this.plan, scene, size, ...changes });
      return [drawn, drawn];
    });
  }

  private async exactValue(x: number, y: number): Promise<Rgba | undefined> {
    const { values } = this.lastFrame();
    const value = values && (await this.readTexel(values.texture, x, y));
    if (!value || value[0] === NOT_REACHED || value[0] === NOT_DRAWN) return undefined;
    const isInteger = values.family === 'int' || values.family === 'uint';
    if (!isInteger || value.every((number) => Math.abs(number) < FIRST_ROUNDED_INTEGER)) return value;

    const again = (await this.drawAgain({ showsLowBits: true })).values;
    const lowBits = again && (await this.readTexel(again.texture, x, y));
    // The next reading must find the value in the target again.
    await this.drawAgain({});
    return lowBits && (value.map((rounded, index) => withLowBits(rounded, lowBits[index] ?? 0)) as Rgba);
  }

  private lastFrame(): DrawnFrame {
    if (!this.last) throw new RenderError('There is no frame to read.');
    return this.last;
  }

  private texelAt(x: number, y: number): { column: number; row: number } {
    const { size, conventions } = this.lastFrame().frame;
    if (!(x >= 0 && x < size.width && y >= 0 && y < size.height)) {
      throw new RenderError(`The pixel ${x},${y} is outside the ${size.width}x${size.height} frame.`);
    }
    const row = conventions.origin === 'bottom-left' ? size.height - 1 - Math.floor(y) : Math.floor(y);
    return { column: Math.floor(x), row };
  }

  private readTexel(texture: GPUTexture, x: number, y: number): Promise<Rgba> {
    const { gpu } = this.resources;
    const { column, row } = this.texelAt(x, y);
    return gpu.checked(() => gpu.readTexel(texture, column, row));
  }
}

/** The integer nearest to `rounded` that ends in these 16 bits. */
function withLowBits(rounded: number, lowBits: number): number {
  return lowBits + Math.round((rounded - lowBits) / 2 ** 16) * 2 ** 16;
}

function checkRequest(scene: Scene, { width, height }: Size): void {
  const counts = {
    width,
    height,
    'number of instances': scene.instances,
    'texture size': scene.compute.textureSize,
    'buffer length': scene.compute.bufferLength,
    'number of thread groups': Math.min(...(scene.compute.groups ?? [1])),
  };
  for (const [name, count] of Object.entries(counts)) {
    if (!Number.isInteger(count) || count < 1)
      throw new RenderError(`The ${name} must be a whole number from 1, not ${count}.`);
  }
  checkLimit('frameSize', Math.max(width, height));
  checkLimit('lights', scene.lights.length);
  checkLimit('instances', scene.instances);
}
