import assert from 'node:assert/strict';
import { encode } from 'fast-png';
import { applySuggestion, defaultScene, Renderer, RenderError } from '../../../renderer/src';
import { openDevice } from '../../../server/src/cli/gpu';
import { assertNear } from '../../support/draw';
import { planOf, program, shader } from '../../support/plan';
import { drawPlan, drawShader, host, QUAD, sharedRenderer, weakDevice } from '../../support/render';

const SIZE = { width: 8, height: 8 };
const plain = (body, states = '') => shader(`Pass { ${states} ${program(body)} }`);

describe('the renderer', () => {
  it('draws magenta until it has a plan', async () => {
    const renderer = new Renderer((await sharedRenderer()).device, host);
    await renderer.render(defaultScene(), SIZE);
    assertNear(await renderer.readPixel(4, 4), [1, 0, 1, 1]);
    renderer.dispose();
    await assert.rejects(renderer.render(defaultScene(), SIZE), /closed/);
  });

  it('gives the new thumbnail of a file that changes during a frame', async () => {
    let red = 10;
    const readFile = async () => encode({ width: 1, height: 1, channels: 3, data: Uint8Array.of(red, 0, 0) });
    const renderer = new Renderer((await sharedRenderer()).device, { readFile });
    const shownRed = async () =>
      (await renderer.thumbnail({ kind: 'file', uri: 'file:///a.png' }, 1)).data[0];
    assert.equal(await shownRed(), 10);
    const frame = renderer.render(defaultScene(), SIZE);
    red = 200;
    renderer.forgetFile('file:///a.png');
    assert.equal(await shownRed(), 200);
    await frame;
    renderer.dispose();
  });

  it('reports WGSL that the GPU refuses, and keeps the last good plan and picture', async () => {
    const { renderer, plan, scene } = await drawShader(plain('return 0.5;'));
    const withFragment = (changes) => ({
      ...plan,
      passes: [{ ...plan.passes[0], fragment: { ...plan.passes[0].fragment, ...changes } }],
    });
    await assert.rejects(renderer.load(withFragment({ code: '\nfn broken( {' })), (error) => {
      assert.ok(error instanceof RenderError);
      assert.deepEqual([error.origin.pass, error.origin.stage, error.origin.line], [0, 'fragment', 2]);
      return true;
    });
    await renderer.load(withFragment({ entryPoint: 'absent' }));
    await assert.rejects(renderer.render(scene, { width: 4, height: 4 }), /The GPU refused.*absent/s);
    assert.deepEqual([...(await renderer.readPicture()).data.subarray(252)], [188, 188, 188, 255]);
    await renderer.render(scene, SIZE);
    assertNear(await renderer.readPixel(1, 1), [0.5]);
  });

  it('is magenta again after a reset, with no picture of the old plan', async () => {
    const { renderer, scene } = await drawShader(plain('return 0.5;'));
    renderer.reset();
    await assert.rejects(renderer.readPicture(), /Nothing has been drawn/);
    await renderer.render(scene, SIZE);
    assertNear(await renderer.readPixel(4, 4), [1, 0, 1, 1]);
  });

  it('looks for a blank picture in the frame after a draft, and after a probe', async () => {
    const { renderer, scene } = await drawShader(plain('return 0.5;'));
    const isBlank = async (options?) =>
      (await renderer.render(scene, SIZE, options)).notes.some(({ message }) =>
        /changed no pixel/.test(message),
      );
    await renderer.load(await planOf(plain('return 0.5;', 'ColorMask 0')));
    assert.deepEqual([await isBlank({ isDraft: true }), await isBlank()], [false, true]);
    await renderer.probe(1, 1);
    assert.equal(await isBlank(), true);
  });

  it('reports a validation error in a frame', async () => {
    const plan = await planOf(plain('return _Time;'));
    plan.passes[0].fragment.bindings.find(({ kind }) => kind === 'uniforms').size = 2 ** 21;
    await assert.rejects(drawPlan(plan, QUAD), /The GPU refused to draw/);
  });

  it('keeps no texture that the device failed to make', async () => {
    const { device } = await sharedRenderer();
    const renderer = new Renderer(device, host);
    const plan = await planOf(plain('return 1;'));
    const scene = applySuggestion(defaultScene(plan), QUAD);
    await renderer.load(plan);
    const create = device.createTexture.bind(device);
    device.createTexture = (description) =>
      create({ ...description, mipLevelCount: description.label ? 99 : 1 });
    try {
      await assert.rejects(renderer.render(scene, SIZE), /refused to draw/);
    } finally {
      delete device.createTexture;
    }
    await renderer.render(scene, SIZE);
    assertNear(await renderer.readPixel(1, 1), [1]);
    renderer.dispose();
  });

  it('draws on an adapter without optional features', async () => {
    const renderer = new Renderer(await weakDevice(), host);
    const plan = await planOf(
      plain('return float4(2, 0, 0, 0.25);', 'Blend SrcAlpha OneMinusSrcAlpha ZClip Off'),
    );
    await renderer.load(plan);
    const { notes } = await renderer.render(applySuggestion(defaultScene(plan), QUAD), SIZE);
    assertNear(await renderer.readPixel(1, 1), [0.65, 0.3, 0.45]);
    assert.match(notes[0].message, /cannot turn depth clipping off/);
    renderer.dispose();
  });

  it('says that its device was lost, and a new one draws again', async () => {
    const device = await openDevice();
    const renderer = new Renderer(device, host);
    device.destroy();
    await assert.rejects(renderer.render(defaultScene(), SIZE), /device was lost/);
    assertNear(await (await drawShader(plain('return 1;'))).pixel(), [1]);
  });

  it('runs overlapping calls in order', async () => {
    const { renderer, scene } = await drawShader(plain('return _Time.y;'));
    const reads = [1, 2, 3].map((time) => {
      void renderer.render({ ...scene, time }, { width: time * 4, height: 4 });
      return renderer.readPixel(0, 0);
    });
    assert.deepEqual(
      (await Promise.all(reads)).map(([red]) => red),
      [1, 2, 3],
    );
  });

  it('holds no more textures and buffers after many sizes, and none when disposed', async () => {
    const { device } = await sharedRenderer();
    const live = new Set();
    const tracked = (create) => (description) => {
      const made = create.call(device, description);
      const destroy = made.destroy.bind(made);
      live.add(made);
      return Object.assign(made, { destroy: () => (live.delete(made), destroy()) });
    };
    Object.assign(device, {
      createTexture: tracked(device.createTexture),
      createBuffer: tracked(device.createBuffer),
    });
    try {
      const renderer = new Renderer(device, host);
      const counts = new Set();
      for (let width = 4; width < 10; width++) {
        await renderer.render(defaultScene(), { width, height: 4 });
        counts.add(live.size);
      }
      renderer.dispose();
      await renderer.readPicture().catch(() => undefined);
      assert.deepEqual([counts.size, counts.has(0), live.size], [1, false, 0]);
    } finally {
      delete device.createTexture;
      delete device.createBuffer;
    }
  });

  it('presents its picture in the format of a canvas', async () => {
    const { renderer } = await drawShader(plain('return float4(i.uv.y > 0.5, 0, 0, 0);'));
    const { device } = await sharedRenderer();
    const canvas = device.createTexture({
      size: [8, 8],
      format: 'bgra8unorm',
      usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
    });
    const buffer = device.createBuffer({ size: 4, usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ });
    renderer.present(canvas);
    const encoder = device.createCommandEncoder();
    encoder.copyTextureToBuffer({ texture: canvas }, { buffer }, [1, 1]);
    device.queue.submit([encoder.finish()]);
    await buffer.mapAsync(GPUMapMode.READ);
    assert.deepEqual([...new Uint8Array(buffer.getMappedRange())], [0, 0, 255, 255]);
  });

  it('says whether the picture changes with time, and when a loop was cut short', async () => {
    const summary = async (body) => {
      const { animated, loopBoundHit } = (await drawShader(plain(body), {}, { width: 1, height: 1 })).report;
      return [animated, loopBoundHit];
    };
    assert.deepEqual(await summary('float sum = 0; while (i.uv.x >= 0) sum++; return sum;'), [false, true]);
    assert.deepEqual(await summary('float sum = 0; while (sum < 3 + _Time.y) sum++; return sum;'), [
      true,
      false,
    ]);
  });

  it('draws each instance, up to a limit on their triangles', async () => {
    const adding = plain('return 1;', 'Blend One One');
    assertNear(await (await drawShader(adding, { instances: 5 })).pixel(), [5.2]);
    await assert.rejects(
      drawShader(adding, { instances: 10_000, fillFrame: false, mesh: 'sphere' }),
      /triangles in all instances/,
    );
  });

  it('refuses sizes and pixels that make no sense', async () => {
    const { renderer, scene } = await drawShader(plain('return 1;'));
    await assert.rejects(renderer.readPixel(8, 0), /outside the 8x8 frame/);
    await assert.rejects(renderer.render(scene, { width: 0, height: 4 }), /width must be a whole number/);
    await assert.rejects(renderer.render(scene, { width: 5000, height: 4 }), /limit is 4096/);
  });
});
