import { DEPTH_AS_COLOR, DIFFERENCE } from '../built-in/conversion-passes';
import { NOT_DRAWN } from '../built-in/display-pass';
import type { Target } from '../gpu/drawer';
import {
  bindingsOf,
  DEFAULT_STATE,
  type DrawPass,
  INSTRUMENTS,
  type ResolvedState,
  type ShownType,
} from '../plan';
import type { ProbeRecord } from '../report';
import type { Frame } from './frame';
import { drawPlanPass, type PlanDraw } from './plan-draw';

const NO_BLENDING: Partial<ResolvedState> = {
  sourceColor: DEFAULT_STATE.sourceColor,
  destinationColor: DEFAULT_STATE.destinationColor,
  sourceAlpha: DEFAULT_STATE.sourceAlpha,
  destinationAlpha: DEFAULT_STATE.destinationAlpha,
  colorOperation: 'add',
  alphaOperation: 'add',
  colorMask: DEFAULT_STATE.colorMask,
};

/** Allows for a depth buffer of 24 bits and for its depth bias. */
const PROBE_DEPTH_SLACK = 1e-4;

/** Draws into the picture, or into the value target for an inspected pass, and collects what a probe records. */
export class VisibleDraws {
  readonly probes: ProbeRecord[] = [];
  values?: ShownType & { texture: GPUTexture };
  private start?: GPUTexture;

  constructor(
    private readonly frame: Frame,
    readonly target: Required<Target>,
  ) {}

  async draw(pass: DrawPass, settings: Omit<PlanDraw, 'target'>): Promise<void> {
    const { frame } = this;
    const draw = pass.showsValue
      ? {
          ...settings,
          state: NO_BLENDING,
          target: { ...this.target, color: this.valueTarget(pass.showsValue) },
        }
      : { ...settings, target: this.target };
    const { probe } = frame.request;
    const binding = bindingsOf(pass).find(({ name }) => name === INSTRUMENTS.probe);
    if (!probe || binding?.kind !== 'storage-buffer') return drawPlanPass(frame, pass, draw);

    const depth = await this.nearestDepth(pass, draw, probe);
    const buffer = frame.storage.buffer(binding);
    await drawPlanPass(frame, pass, {
      ...draw,
      probePixel: [probe.column, probe.row, depth * (1 - PROBE_DEPTH_SLACK), 0],
    });
    const words = [...new Uint32Array(await frame.resources.gpu.readBuffer(buffer))];
    // The next draw needs zeros, and perhaps another length.
    frame.storage.buffers.delete(binding.name);
    const { light } = settings;
    this.probes.push({ pass: frame.plan.passes.indexOf(pass), ...(light && { light: light.index }), words });
  }

  /** Marks the picture as it is before the plan's passes. */
  markStart(): void {
    if (this.frame.request.looksForBlank) this.start = this.frame.snapshot('the start', this.target.color);
  }

  async leftUnchanged(end: GPUTexture): Promise<boolean> {
    if (!this.start || this.values) return false;
    const { gpu } = this.frame.resources;
    const buffer = gpu.buffer(4, GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC);
    gpu.encoder.clearBuffer(buffer);
    await this.frame.drawBuiltIn(DIFFERENCE, {
      target: { color: gpu.attachment('difference', this.frame.size, 'r8unorm') },
      resources: { start: this.start.createView(), end: end.createView(), differs: { buffer } },
    });
    return new Uint32Array(await gpu.readBuffer(buffer))[0] === 0;
  }

  private valueTarget(type: ShownType): GPUTexture {
    const { gpu, drawer } = this.frame.resources;
    if (!this.values) {
      this.values = { texture: gpu.attachment('values', this.frame.size, 'rgba32float'), ...type };
      drawer.clear({ color: this.values.texture }, [NOT_DRAWN, 0, 0, 0]);
    }
    return this.values.texture;
  }

  /** The depth of the pass's own nearest surface at the pixel, so that those behind it record nothing. */
  private async nearestDepth(
    pass: DrawPass,
    draw: PlanDraw,
    at: { column: number; row: number },
  ): Promise<number> {
    const { frame } = this;
    const { gpu, drawer } = frame.resources;
    const depth = gpu.attachment('probe depth', frame.size, 'depth32float');
    const color = gpu.attachment('probe depth as colour', frame.size, 'rgba32float');
    drawer.clear({ depth });
    const state = {
      depthWrite: true,
      depthCompare: 'nearer-or-equal',
      depthBias: 0,
      depthBiasSlope: 0,
    } as const;
    await drawPlanPass(frame, pass, { ...draw, target: { depth }, state });
    await frame.drawBuiltIn(DEPTH_AS_COLOR, { target: { color }, resources: { depth: depth.createView() } });
    return (await gpu.readTexel(color, at.column, at.row))[0];
  }
}
