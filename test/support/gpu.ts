import assert from 'node:assert/strict';
import { applySuggestion, defaultScene, Renderer, type SceneSuggestion } from '../../renderer/src';
import type { Pass, RenderPlan } from '../../renderer/src/plan';
import { openDevice } from '../../server/src/cli/gpu';
import type { Dialect } from '../../server/src/hlsl/dialect';
import type { EmitOptions, EmittedDraw } from '../../server/src/wgsl/module';
import { QUAD } from './draw';
import { emitKernel, emitted, emitText } from './wgsl';

interface Setting extends Partial<RenderPlan> {
  options?: EmitOptions;
  dialect?: Dialect;
  size?: number;
  cull?: 'front' | 'back';
  view?: SceneSuggestion;
}

/** Gives the enclosing `describe` functions that run plain HLSL, with no engine, on the GPU. */
export function useGpu(files: Record<string, Uint8Array> = {}) {
  let device: GPUDevice;
  let renderer: Renderer;
  before(async () => {
    device = await openDevice();
    renderer = new Renderer(device, { readFile: async (uri) => files[uri] ?? assert.fail(uri) });
  });
  after(() => {
    renderer.dispose();
    device.destroy();
  });

  async function run(pass: Pass, { size = 4, view, ...given }: Setting) {
    const plan: RenderPlan = {
      name: 'Test',
      conventions: 'unity-built-in',
      kind: pass.role === 'compute' ? 'compute' : 'surface',
      colorSpace: 'linear',
      transparent: false,
      passes: [pass],
      controls: [],
      keywords: [],
      defaults: {},
      notes: [],
      ...given,
    };
    await renderer.load(plan);
    const scene = applySuggestion(applySuggestion(defaultScene(plan), QUAD), view);
    return { renderer, report: await renderer.render(scene, { width: size, height: size }) };
  }

  async function drawEmitted(result: EmittedDraw, setting: Setting = {}) {
    const { vertex, fragment, ...rest } = emitted(result);
    const show = setting.options?.show;
    const showsValue = show && { components: show.components, family: show.family, rows: show.rows };
    const stages = { vertex: vertex.stage, fragment: fragment!.stage };
    return {
      ...rest,
      ...(await run(
        { role: 'draw', name: 'Test', state: { cull: setting.cull ?? 'none' }, showsValue, ...stages },
        setting,
      )),
    };
  }

  return {
    drawEmitted,
    limits: () => device.limits,
    /** Draws `vert` and `frag`. */
    draw: (text: string, setting: Setting = {}) =>
      drawEmitted(emitText(text, setting.options, [], setting.dialect), setting),
    /** Runs `main`. */
    async dispatch(text: string, setting: Setting = {}) {
      const { compute, warnings } = emitted(emitKernel(text, setting.options));
      const result = await run({ role: 'compute', name: 'main', compute: compute.stage }, setting);
      const numbers = async (name: string, rows: number) =>
        (await renderer.readBuffer(name, rows)).rows.flat(2);
      return { ...result, warnings, numbers };
    },
    /** Dawn's errors, and its warnings, which it would print in the midst of the command's output. */
    async errorsIn(code: string) {
      device.pushErrorScope('validation');
      const { messages } = await device.createShaderModule({ code }).getCompilationInfo();
      await device.popErrorScope();
      return [...messages].map((each) => `${each.lineNum}: ${each.message}`);
    },
  };
}
