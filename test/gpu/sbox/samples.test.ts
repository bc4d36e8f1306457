import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createNodeWorkspace } from '../../../server/src/node/workspace';
import { DEFAULT_SETTINGS } from '../../../server/src/workspace/settings';
import { assertNear, QUAD, useDrawing } from '../../support/draw';

const SIZE = 64;
const uriOf = (path: string) => pathToFileURL(resolve(path)).href;
const sample = (name: string) => `samples/sbox/Assets/shaders/${name}.shader`;

describe('s&box samples and templates', () => {
  const draw = useDrawing();

  async function open(path: string, scene = {}, choices = {}) {
    const workspace = await createNodeWorkspace();
    workspace.configure([{ uri: uriOf('samples/sbox'), settings: DEFAULT_SETTINGS }], DEFAULT_SETTINGS);
    const { renderer, plan } = await draw(
      workspace,
      { uri: uriOf(path), choices },
      { antialias: false, ...scene },
      SIZE,
    );
    assert.deepEqual(plan.notes, []);
    const row = async (y: number, from = 0, to = SIZE) => {
      const pixels: number[][] = [];
      for (let x = from; x < to; x++) pixels.push(await renderer.readPixel(x, y));
      return pixels;
    };
    return { plan, row, pixel: (x: number, y: number) => renderer.readPixel(x, y) };
  }

  it('Tiles loads its material, and only its grout glows', async () => {
    const dark = {
      ...QUAD,
      sun: { intensity: 0 },
      ambient: 0,
      values: { g_vTileCount: [2, 2], g_flGroutWidth: 0.2 },
    };
    const { plan, pixel } = await open(sample('Tiles'), dark, { keywords: ['F_GLOWING_GROUT'] });
    assert.match(plan.material!.uri, /tiles\.vmat$/);
    assertNear(await pixel(32, 16), [3, 0.8, 0.1]);
    assertNear(await pixel(16, 16), [0, 0, 0]);
  });

  it('Toon has as many shades as bands, and the shadow', async () => {
    const values = { g_nBands: 3, g_flHighlightSize: 0, g_flRimWidth: 0 };
    const { row } = await open(sample('Toon'), {
      values,
      camera: { yaw: 0, pitch: 0 },
      sun: { direction: [0, 1, 0] },
    });
    assert.equal(new Set((await row(32, 12, 52)).map(([red]) => red.toFixed(3))).size, 4);
  });

  it('InkOutline inks a small part of the scene', async () => {
    const { row } = await open(sample('InkOutline'), { values: { g_vInk: [1, 0, 1] } });
    const inked = (await row(32)).filter(
      ([red, green, blue]) => red > 0.99 && green < 0.01 && blue > 0.99,
    ).length;
    assert.ok(inked >= 4 && inked < SIZE * 0.6, `${inked} pixels`);
  });

  it('Ripples follows its formula', async () => {
    const { pixel } = await open(sample('Ripples'), { fillFrame: true, values: { g_nSources: 1 } });
    const crest = Math.cos(Math.hypot(10.5 / SIZE - 0.5, 20.5 / SIZE - 0.2) * 60) / 2 + 0.5;
    assertNear(
      await pixel(10, 20),
      [6, 2.5, 1.2].map((power) => crest ** power),
      0.01,
    );
  });

  it('the material template is lit by the sun', async () => {
    const { pixel } = await open('templates/sbox/Material.shader', {
      ambient: 0,
      camera: { yaw: 0, pitch: 0 },
      sun: { direction: [0, 1, 0] },
    });
    assert.ok((await pixel(18, 32))[0] > 0.3);
    assertNear(await pixel(46, 32), [0, 0, 0]);
  });

  it('the post-processing template turns the scene grey', async () => {
    const { pixel } = await open('templates/sbox/Post-processing.shader', {
      effect: { picture: { kind: 'color', color: [0, 1, 0, 1] } },
    });
    assertNear(await pixel(5, 5), [0.7152, 0.7152, 0.7152]);
  });

  it('the compute template writes its coordinates', async () => {
    const { pixel } = await open('templates/sbox/Compute.shader', { fillFrame: true });
    assertNear(await pixel(15, 47), [15.5 / SIZE, 47.5 / SIZE, 0, 1]);
  });
});
