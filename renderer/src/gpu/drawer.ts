/** Records draws and dispatches. Each is a GPU pass of its own, so its inputs can be made just before it. */
import type { UniformValue } from '../conventions/conventions';
import { checkLimit } from '../limits';
import type { GpuMesh } from '../meshes/mesh-store';
import { VERTEX_BYTES, vertexAttribute } from '../meshes/pack';
import type {
  Binding,
  ComputePass,
  DrawPass,
  IndirectDrawStep,
  ResolvedState,
  Rgba,
  UniformBinding,
} from '../plan';
import { RenderError } from '../report';
import type { Vector3 } from '../scene';
import { mapVector } from '../view/space';
import { writeField } from './buffer-fields';
import type { Gpu } from './gpu';
import { type Program, Programs } from './programs';
import { crowding, withSharedSlots } from './shared-slots';
import { withGroupsThatFit } from './split-groups';
import { blendOf, depthStencilOf, toByte } from './state';

export type ResourceBinding = Exclude<Binding, UniformBinding>;

export interface Inputs {
  uniform(name: string): UniformValue | undefined;
  resource(binding: ResourceBinding): Promise<GPUBindingResource> | GPUBindingResource;
}

export interface Target {
  color?: GPUTexture;
  depth?: GPUTexture;
}

/** Vertices without a mesh, as many as a buffer on the GPU says. */
export interface IndirectGeometry {
  arguments: GPUBuffer;
  topology: IndirectDrawStep['topology'];
}

export interface Draw {
  pass: DrawPass;
  state: ResolvedState;
  inputs: Inputs;
  target: Target;
  frontFace: GPUFrontFace;
  /** A number stands for that many vertices without a mesh. */
  geometry: GpuMesh | number | IndirectGeometry;
  instances?: number;
}

function topologyOf({ geometry, state }: Draw): GPUPrimitiveTopology {
  if (typeof geometry !== 'number' && 'topology' in geometry) return geometry.topology;
  return state.wireframe ? 'line-list' : 'triangle-list';
}

export class Drawer {
  private readonly programs: Programs;
  /** Each pass's index in its plan, for errors. */
  private readonly indices = new WeakMap<DrawPass | ComputePass, number>();

  constructor(private readonly gpu: Gpu) {
    this.programs = new Programs(gpu.device);
  }

  /** Compiles a plan's pass now, unless it has so many slots that it matters what they hold. */
  async prepare(pass: DrawPass | ComputePass, index: number): Promise<void> {
    this.indices.set(pass, index);
    if (!crowding(pass, this.gpu.device.limits)) await this.programs.of(pass, index);
  }

  clear(target: Target, color: Rgba = [0, 0, 0, 0]): void {
    this.begin(target, color).end();
  }

  /** Copies a target, averaging its samples if it has several. */
  resolve(source: GPUTexture, destination: GPUTexture): void {
    const { encoder } = this.gpu;
    if (source.sampleCount === 1) {
      encoder.copyTextureToTexture({ texture: source }, { texture: destination }, [
        source.width,
        source.height,
      ]);
      return;
    }
    const [view, resolveTarget] = [source.createView(), destination.createView()];
    encoder
      .beginRenderPass({ colorAttachments: [{ view, resolveTarget, loadOp: 'load', storeOp: 'store' }] })
      .end();
  }

  async draw(draw: Draw): Promise<void> {
    const { state, target, geometry, instances = 1 } = draw;
    if (typeof geometry !== 'number' && 'triangles' in geometry)
      checkLimit('drawnTriangles', geometry.counts.triangle * instances);
    const program = await this.programOf(draw.pass, this.indices.get(draw.pass) ?? -1, draw.inputs);
    const { color, depth } = target;
    const variant = [
      { ...state, stencilReference: 0 },
      draw.frontFace,
      topologyOf(draw),
      color?.format,
      color?.sampleCount,
      depth?.format,
    ];
    const pipeline = await this.programs.renderPipeline(program, JSON.stringify(variant), () =>
      this.describePipeline(program, draw),
    );
    const groups = await this.bind(program, draw.inputs);

    const encoder = this.begin(target);
    encoder.setPipeline(pipeline);
    groups.forEach((group, index) => encoder.setBindGroup(index, group));
    encoder.setStencilReference(toByte(state.stencilReference));
    encoder.setBlendConstant([1, 1, 1, 1]);
    if (typeof geometry === 'number') {
      encoder.draw(geometry, instances);
    } else if ('arguments' in geometry) {
      encoder.drawIndirect(geometry.arguments, 0);
    } else {
      const indices = state.wireframe ? geometry.edges() : geometry.triangles;
      encoder.setVertexBuffer(0, geometry.vertices);
      encoder.setIndexBuffer(indices, 'uint32');
      encoder.drawIndexed(indices.size / 4, instances);
    }
    encoder.end();
  }

  async dispatch(pass: ComputePass, inputs: Inputs, groupCounts: Vector3): Promise<void> {
    const threads = [...groupCounts, ...pass.compute.workgroupSize].reduce(
      (product, count) => product * count,
    );
    checkLimit('dispatchThreads', threads);
    checkLimit('dispatchGroups', Math.max(...groupCounts));
    const index = this.indices.get(pass) ?? -1;
    const { fitted, parts } = withGroupsThatFit(pass, index, this.gpu.device.limits);
    const program = await this.programOf(fitted, index, inputs);
    if (!program.stages.compute) throw new RenderError(`${pass.name} has no compute stage.`);
    const pipeline = await this.programs.computePipeline(program, program.stages.compute);
    const groups = await this.bind(program, inputs);
    const encoder = this.gpu.encoder.beginComputePass();
    encoder.setPipeline(pipeline);
    groups.forEach((group, index) => encoder.setBindGroup(index, group));
    encoder.dispatchWorkgroups(...mapVector(groupCounts, (count, axis) => count * (parts[axis] ?? 1)));
    encoder.end();
  }

  private async programOf(pass: DrawPass | ComputePass, index: number, inputs: Inputs): Promise<Program> {
    if (!crowding(pass, this.gpu.device.limits)) return this.programs.of(pass, index);
    const shared = await withSharedSlots(pass, (binding) => inputs.resource(binding));
    const excess = crowding(shared, this.gpu.device.limits);
    if (!excess) return this.programs.of(shared, index);
    const { stage, kind, count, limit } = excess;
    throw new RenderError(
      `The ${stage} stage of ${pass.name} reads ${count} different ${kind}s, and this GPU allows ${limit}.`,
      { pass: index, stage },
    );
  }

  private describePipeline({ layout, stages }: Program, draw: Draw): GPURenderPipelineDescriptor {
    const { pass, state, target, frontFace } = draw;
    if (!stages.vertex) throw new RenderError(`${pass.name} has no vertex stage.`);
    const { color, depth } = target;
    const attributes = pass.vertex.inputs.map(vertexAttribute);
    const writesColor = pass.fragment?.writesColor ?? false;
    const colorTarget = color && {
      format: color.format,
      blend: writesColor ? blendOf(state) : undefined,
      writeMask: writesColor ? Math.trunc(state.colorMask) & 15 : 0,
    };
    // A pipeline must describe every attachment of its GPU pass, which takes a fragment stage.
    const fragment = stages.fragment ?? (color && this.emptyFragment());
    const count = color?.sampleCount ?? 1;
    return {
      label: pass.name,
      layout,
      vertex: {
        ...stages.vertex,
        buffers: attributes.length > 0 ? [{ arrayStride: VERTEX_BYTES, attributes }] : [],
      },
      fragment: fragment && { ...fragment, targets: colorTarget ? [colorTarget] : [] },
      primitive: {
        topology: topologyOf(draw),
        frontFace,
        cullMode: state.cull,
        unclippedDepth: !state.depthClip && this.gpu.device.features.has('depth-clip-control'),
      },
      depthStencil: depth && depthStencilOf(state, depth.format),
      multisample: { count, alphaToCoverageEnabled: state.alphaToCoverage && count > 1 && writesColor },
    };
  }

  private emptyFragment(): GPUProgrammableStage {
    return {
      module: this.gpu.device.createShaderModule({ code: '@fragment fn main() {}' }),
      entryPoint: 'main',
    };
  }

  private async bind(program: Program, inputs: Inputs): Promise<GPUBindGroup[]> {
    const groups: GPUBindGroup[] = [];
    for (const { layout, bindings } of program.groups) {
      const entries: GPUBindGroupEntry[] = [];
      for (const binding of bindings) {
        const resource =
          binding.kind === 'uniforms' ? this.uniforms(binding, inputs) : await inputs.resource(binding);
        entries.push({ binding: binding.binding, resource });
      }
      groups.push(this.gpu.device.createBindGroup({ label: program.pass.name, layout, entries }));
    }
    return groups;
  }

  private uniforms({ size, fields }: UniformBinding, inputs: Inputs): GPUBufferBinding {
    const bytes = new ArrayBuffer(Math.max(16, Math.ceil(size / 16) * 16));
    const view = new DataView(bytes);
    for (const field of fields) writeField(view, field, inputs.uniform(field.name) ?? field.initial ?? []);
    const buffer = this.gpu.buffer(bytes.byteLength, GPUBufferUsage.UNIFORM);
    this.gpu.device.queue.writeBuffer(buffer, 0, bytes);
    return { buffer };
  }

  /** Clears the target when given a colour. Depth clears to 0, the far plane. */
  private begin({ color, depth }: Target, clearValue?: Rgba): GPURenderPassEncoder {
    const loadOp = clearValue ? 'clear' : 'load';
    const stencil = { stencilLoadOp: loadOp, stencilStoreOp: 'store' } as const;
    return this.gpu.encoder.beginRenderPass({
      colorAttachments: color ? [{ view: color.createView(), loadOp, storeOp: 'store', clearValue }] : [],
      depthStencilAttachment: depth && {
        view: depth.createView(),
        depthLoadOp: loadOp,
        depthStoreOp: 'store',
        depthClearValue: 0,
        ...(depth.format.includes('stencil') && stencil),
      },
    });
  }
}
