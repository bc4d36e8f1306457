import { PNG } from 'pngjs';
import { assertNear } from '../../support/draw';
import { useGpu } from '../../support/gpu';
import { aroundProbe } from '../../support/wgsl';

/** Four by four. Red counts columns from the left and green rows from the bottom, in steps of 0.2. */
function grid() {
  const png = new PNG({ width: 4, height: 4 });
  for (let index = 0; index < 16; index++)
    png.data.set([(index % 4) * 51, (3 - (index >> 2)) * 51, 255, 255], index * 4);
  return PNG.sync.write(png);
}

const picture = { kind: 'file', uri: 'file:///grid.png', settings: { srgb: false, filter: 'point' } };
const color = (...rgba) => ({ kind: 'color', color: rgba });
const defaults = {
  _V: [0.375, 0.625, 1, 0],
  grid: picture,
  red: color(1, 0, 0, 1),
  green: color(0, 1, 0, 1),
  'both[0]': color(1, 0, 0, 1),
  'both[1]': color(0, 1, 0, 1),
};
const samplers = { nearest: { kind: 'fixed', settings: { filter: 'point' } } };

const OBJECTS = 'Texture2D grid, red, green; SamplerState nearest;';
const TEXEL = [0.2, 0.4, 1, 1];

// prettier-ignore
const CASES: [string, string, string, number[]][] = [
  ['tex2D', 'sampler2D grid;', 'return tex2D(grid, v.xy);', TEXEL],
  ['tex2Dproj divides by w', 'sampler2D grid;', 'return tex2Dproj(grid, float4(v.xy * 4, 0, 4));', TEXEL],
  ['tex2Dlod takes the level from w', 'sampler2D grid;', 'return tex2Dlod(grid, float4(v.xy, 0, 2));', [0.3, 0.3, 1, 1]],
  ['gradients pick the level', 'sampler2D grid;', 'return tex2D(grid, v.xy, v.zw, v.wz);', [0.3, 0.3, 1, 1]],
  ['tex1D', 'sampler1D grid;', 'return tex1D(grid, v.x).x;', [0.2, 0.2, 0.2, 0.2]],
  ['cubemaps and volumes', 'samplerCUBE red; sampler3D green;', 'return texCUBE(red, v.xyz) + tex3Dlod(green, v);', [1, 1, 0, 2]],
  ['a sampler2D as a parameter', 'sampler2D red, green; float4 read(sampler2D s) { return tex2D(s, 0); } float4 twice(sampler2D s) { return read(s) * 2; }', 'return twice(red) + read(green);', [2, 1, 0, 3]],
  ['Sample', OBJECTS, 'return grid.Sample(nearest, v.xy);', TEXEL],
  ['constant and varying offsets', OBJECTS, 'return float4(grid.Sample(nearest, v.xy, int2(1, -1)).xy, grid.SampleLevel(nearest, v.xy, 0, (int2)v.zw * 2).xy);', [0.4, 0.2, 0.6, 0.4]],
  ['an element narrower than four', 'Texture2D<float2> grid; SamplerState nearest;', 'return grid.Sample(nearest, v.xy).yxyx;', [0.4, 0.2, 0.4, 0.2]],
  ['Load and [ ]', OBJECTS, 'return float4(grid.Load(int3(1, 2, 0), int2(1, 0)).xy, grid[uint2(3, 1)].xy);', [0.4, 0.4, 0.6, 0.2]],
  ['mips[ ][ ]', OBJECTS, 'return float4(grid.mips[0][uint2(2, 2)].xy, grid.mips[0][uint2(3, 1)].xy);', [0.4, 0.4, 0.6, 0.2]],
  ['Load out of range gives zero', OBJECTS, 'return grid.Load(int3(-1, 0, 0)) + grid.Load(int3(2, 0, 1)) + grid.Load(int3(0, 0, 9)) + grid[uint2(0, 4)];', [0, 0, 0, 0]],
  ['GetDimensions', OBJECTS, 'float w; uint h, n; int w1; grid.GetDimensions(1, w1, h, n); grid.GetDimensions(w, h); return float4(w, h, w1, n);', [4, 4, 2, 3]],
  ['Gather', OBJECTS, 'return grid.GatherRed(nearest, 0.5) + grid.GatherGreen(nearest, 0.5) * 10;', [4.2, 4.4, 2.4, 2.2]],
  ['array slices', 'Texture2DArray red; SamplerState nearest;', 'return red.Sample(nearest, v.xyw) + red.Load(int4(0, 0, 0, 0));', [2, 0, 0, 2]],
  ['objects in a struct that a function returns', `${OBJECTS} struct T { Texture2D t; SamplerState s; float k; float4 read() { return t.Sample(s, 0) * k; } }; T make(Texture2D t, float k) { T r; r.t = t; r.s = nearest; r.k = k; return r; }`, 'T a = make(red, 2), b = make(green, 3); return a.read() + b.read();', [2, 3, 0, 5]],
  ['two textures in one struct', `${OBJECTS} struct T { Texture2D a, b; };`, 'T t; t.a = red; t.b = green; return t.a.Sample(nearest, 0) + t.b.Sample(nearest, 0) * 2;', [1, 2, 0, 3]],
  ['a texture chosen at run time', `${OBJECTS} Texture2D pick(float x) { if (x > 0.5) return red; return green; }`, 'Texture2D t = red; if (v.z > 0) t = green; return pick(v.y).Sample(nearest, 0) + t.Sample(nearest, 0) * 2;', [1, 2, 0, 3]],
  ['an array of textures', 'Texture2D both[2]; SamplerState nearest;', 'float4 sum = both[1].Sample(nearest, 0); for (int i = 0; i < 2; i++) sum += both[i].Sample(nearest, 0) * 2; return sum;', [2, 3, 0, 5]],
  ['a texture through an out parameter and a static', `${OBJECTS} static Texture2D fixed_ = red; void get(out Texture2D t) { t = green; }`, 'Texture2D t; get(t); return t.Sample(nearest, 0) + fixed_.Sample(nearest, 0);', [1, 1, 0, 2]],
];

describe('WGSL textures', () => {
  const gpu = useGpu({ 'file:///grid.png': grid() });

  for (const [name, declarations, body, expected] of CASES) {
    it(name, async () => {
      const text = aroundProbe(`${declarations} float4 probe(float4 v) { ${body} }`);
      const { renderer } = await gpu.draw(text, { defaults, samplers });
      assertNear(await renderer.readPixel(0, 0), expected, 0.005);
    });
  }

  it('compares with a depth texture', async () => {
    const text = aroundProbe(`Texture2D shadow; SamplerComparisonState test;
      float4 probe(float4 v) { return float4(shadow.SampleCmpLevelZero(test, v.xy, 1), shadow.SampleCmp(test, v.xy, 0), 0, 0); }`);
    const { renderer } = await gpu.draw(text, {
      textures: { shadow: { kind: 'frame', texture: 'shadow-map' } },
      samplers: { test: { kind: 'fixed', settings: {}, compare: 'greater' } },
    });
    assertNear(await renderer.readPixel(0, 0), [1, 0, 0, 0]);
  });

  it('samples the sharpest level in the vertex stage', async () => {
    const text = `sampler2D grid;
      float4 vert(float2 uv : TEXCOORD0, out float4 c : COLOR) : SV_Position { c = tex2D(grid, float2(0.375, 0.625)); return float4(uv * 2 - 1, 0.5, 1); }
      float4 frag(float4 c : COLOR) : SV_Target { return c; }`;
    assertNear(await (await gpu.draw(text, { defaults })).renderer.readPixel(0, 0), TEXEL, 0.005);
  });
});
