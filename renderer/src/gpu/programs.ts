/** Shader modules, layouts and pipelines, cached by content so that a new plan compiles only what changed. */
import { LRUCache } from 'lru-cache';
import {
  type Binding,
  type ComputePass,
  type DrawPass,
  FXC_SWITCH,
  sourcePositionOf,
  type Stage,
  type StageName,
  stagesOf,
} from '../plan';
import { messageOf, RenderError } from '../report';
import { compilesWithFxc } from './detect-fxc';
import { firstParagraph } from './gpu';

interface Module {
  id: number;
  module: GPUShaderModule;
}

export interface Program {
  pass: DrawPass | ComputePass;
  /** Equal for programs with the same code and inputs. */
  key: string;
  /** The pass's index in its plan, for errors. */
  index: number;
  stages: Partial<Record<StageName, GPUProgrammableStage>>;
  layout: GPUPipelineLayout;
  groups: { layout: GPUBindGroupLayout; bindings: Binding[] }[];
}

export class Programs {
  private readonly modules = new LRUCache<string, Module>({ max: 128 });
  private readonly renderPipelines = new LRUCache<string, GPURenderPipeline>({ max: 256 });
  private readonly computePipelines = new LRUCache<string, GPUComputePipeline>({ max: 32 });
  private readonly programs = new WeakMap<DrawPass | ComputePass, Program>();
  private moduleCount = 0;
  private usesFxc: Promise<boolean> | undefined;

  constructor(private readonly device: GPUDevice) {}

  async of(pass: DrawPass | ComputePass, index: number): Promise<Program> {
    const known = this.programs.get(pass);
    if (known) return known;
    const stages: Program['stages'] = {};
    let key = pass.role === 'compute' ? '' : JSON.stringify(pass.vertex.inputs);
    for (const [name, stage] of stagesOf(pass)) {
      const { code, entryPoint } = stage;
      const { id, module } = this.modules.get(code) ?? (await this.compile(stage, pass.name, index, name));
      stages[name] = { module, entryPoint, constants: await this.constantsFor(code) };
      key += ` ${id} ${entryPoint}`;
    }
    const program = { pass, key, index, stages, ...(await this.createLayout(pass, index)) };
    this.programs.set(pass, program);
    return program;
  }

  /** `variant` tells apart the pipelines of one program. */
  async renderPipeline(program: Program, variant: string, describe: () => GPURenderPipelineDescriptor) {
    const create = () => this.device.createRenderPipelineAsync(describe());
    return cachedPipeline(this.renderPipelines, program, variant, create);
  }

  async computePipeline(program: Program, compute: GPUProgrammableStage) {
    const create = () => this.device.createComputePipelineAsync({ layout: program.layout, compute });
    return cachedPipeline(this.computePipelines, program, '', create);
  }

  private async constantsFor(code: string): Promise<Record<string, number>> {
    if (!code.includes(`override ${FXC_SWITCH} `)) return {};
    this.usesFxc ??= compilesWithFxc(this.device);
    return { [FXC_SWITCH]: Number(await this.usesFxc) };
  }

  private async compile(stage: Stage, passName: string, pass: number, name: StageName): Promise<Module> {
    const { code } = stage;
    const module = this.device.createShaderModule({ code });
    const error = [...(await module.getCompilationInfo()).messages].find(({ type }) => type === 'error');
    if (error) {
      const { lineNum: line, linePos: column } = error;
      const origin = { pass, stage: name, line, column, source: sourcePositionOf(stage, line) };
      throw new RenderError(`The GPU refused the ${name} stage of ${passName}: ${error.message}`, origin);
    }
    const compiled = { id: this.moduleCount++, module };
    this.modules.set(code, compiled);
    return compiled;
  }

  private async createLayout(pass: DrawPass | ComputePass, index: number) {
    const visibilities = {
      vertex: GPUShaderStage.VERTEX,
      fragment: GPUShaderStage.FRAGMENT,
      compute: GPUShaderStage.COMPUTE,
    };
    const slots = new Map<string, { binding: Binding; visibility: number }>();
    for (const [name, { bindings }] of stagesOf(pass)) {
      for (const binding of bindings) {
        const slot = `${binding.group} ${binding.binding}`;
        slots.set(slot, { binding, visibility: (slots.get(slot)?.visibility ?? 0) | visibilities[name] });
      }
    }
    const all = [...slots.values()];
    const filters = all.some(({ binding }) => binding.kind === 'sampler' && !binding.comparison);

    this.device.pushErrorScope('validation');
    const length = Math.max(0, ...all.map(({ binding }) => binding.group + 1));
    const groups = Array.from({ length }, (_, group) => {
      const members = all.filter(({ binding }) => binding.group === group);
      const entries = members.map(({ binding, visibility }) => ({
        binding: binding.binding,
        visibility,
        ...layoutEntry(binding, filters),
      }));
      return {
        layout: this.device.createBindGroupLayout({ entries }),
        bindings: members.map(({ binding }) => binding),
      };
    });
    const layout = this.device.createPipelineLayout({
      bindGroupLayouts: groups.map((group) => group.layout),
    });
    const error = await this.device.popErrorScope();
    if (error) throw refusal({ pass, index }, error.message);
    return { layout, groups };
  }
}

async function cachedPipeline<T extends object>(
  cache: LRUCache<string, T>,
  program: Program,
  variant: string,
  create: () => Promise<T>,
): Promise<T> {
  const key = program.key + variant;
  try {
    const pipeline = cache.get(key) ?? (await create());
    cache.set(key, pipeline);
    return pipeline;
  } catch (error) {
    throw refusal(program, messageOf(error));
  }
}

function refusal({ pass, index }: Pick<Program, 'pass' | 'index'>, message: string): RenderError {
  const stage =
    pass.role === 'compute' ? 'compute' : /vertex (stage|state)/i.test(message) ? 'vertex' : 'fragment';
  return new RenderError(`The GPU refused ${pass.name}: ${firstParagraph(message)}`, { pass: index, stage });
}

/** A pass with no filtering sampler can read 32-bit textures on any adapter. */
function layoutEntry(
  binding: Binding,
  filters: boolean,
): Omit<GPUBindGroupLayoutEntry, 'binding' | 'visibility'> {
  switch (binding.kind) {
    case 'uniforms':
      return { buffer: { type: 'uniform' } };
    case 'storage-buffer':
      return { buffer: { type: binding.writable ? 'storage' : 'read-only-storage' } };
    case 'sampler':
      return { sampler: { type: binding.comparison ? 'comparison' : 'filtering' } };
    case 'texture': {
      const sampleType =
        binding.sampleType === 'float' && !filters ? 'unfilterable-float' : binding.sampleType;
      return { texture: { viewDimension: binding.dimension, sampleType } };
    }
    case 'storage-texture':
      return {
        storageTexture: { viewDimension: binding.dimension, format: binding.format, access: binding.access },
      };
  }
}
