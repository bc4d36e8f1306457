import { SBOX } from '../../../server/src/hlsl/dialect';
import referenceCases from '../../cases/hlsl-values.json';
import { assertNear } from '../../support/draw';
import { useGpu } from '../../support/gpu';
import { aroundProbe } from '../../support/wgsl';
import { CONTROL_FLOW, FUNCTIONS } from './cases/flow';
import { INTRINSICS } from './cases/intrinsics';
import { AGGREGATES, MATRICES, NUMBERS } from './cases/types';

const TOPICS = {
  reference: referenceCases.map(({ name, code, expected }) => [name, code, expected] as const),
  numbers: NUMBERS,
  matrices: MATRICES,
  'structs and arrays': AGGREGATES,
  'control flow': CONTROL_FLOW,
  functions: FUNCTIONS,
  intrinsics: INTRINSICS,
};

describe('HLSL values on the GPU', () => {
  const gpu = useGpu();
  const defaults = { _V: [0.25, -1.5, 2.75, 3] };

  for (const [topic, cases] of Object.entries(TOPICS)) {
    describe(topic, () => {
      for (const [name, code, expected] of cases) {
        it(name, async () => {
          const text = code.includes('probe(') ? code : `float4 probe(float4 v) { ${code} }`;
          const { renderer } = await gpu.draw(aroundProbe(text), { defaults });
          assertNear(await renderer.readPixel(0, 0), expected, 0.001);
        });
      }
    });
  }

  // The values are those in the HLSL that Slang 2026.14.1 writes for the same code.
  const slangCases = [
    ['float4 a = { 5 }; return a;', [5, 5, 5, 5]],
    ['float4 a = { 5, 6 }; return a;', [5, 6, 0, 0]],
    ['float2x2 m = float2x2(5); return float4(m[0], m[1]);', [5, 5, 5, 5]],
    ['float2 a[2] = { 5, 6, 7 }; return float4(a[0], a[1]);', [5, 6, 7, 0]],
    ['Pair p = { 5 }; return float4(p.a, p.b, 9);', [5, 5, 0, 9]],
    ['Pair p = Pair(5, 6); return float4(p.a, p.b, 9);', [5, 5, 6, 9]],
    ['Pair p = Pair(float2(5, 6)); return float4(p.a, p.b, 9);', [5, 6, 0, 9]],
    ['Preset p = {}; return float4(p.a, p.b, 9, 9);', [0, 7, 9, 9]],
    ['return float4(1, 2, 3, 4).xgzr;', [1, 2, 3, 1]],
    ['return later();', [8, 8, 8, 8]],
  ] as const;
  for (const [body, expected] of slangCases) {
    it(`gives Slang's value in s&box for ${body}`, async () => {
      const code = `struct Pair { float2 a; float b; }; struct Preset { float a; float b = 7; };
        float4 probe(float4 v) { ${body} }
        static float eight = 8; float later() { return eight; }`;
      const { renderer } = await gpu.draw(aroundProbe(code), { defaults, dialect: SBOX });
      assertNear(await renderer.readPixel(0, 0), expected);
    });
  }

  it('skips the unused side of &&, || and ?: in s&box', async () => {
    const code = `static int calls; bool note(bool b) { calls++; return b; }
      float4 probe(float4 v) {
        int a = 0, b = 0;
        bool both = v.y > 0 && note(true), either = v.x > 0 || note(false), second = v.x > 0 && note(true);
        float picked = v.x > 0 ? ++a : ++b;
        return float4(calls, both + either * 2 + second * 4, picked + a, b);
      }`;
    const { renderer } = await gpu.draw(aroundProbe(code), { defaults, dialect: SBOX });
    assertNear(await renderer.readPixel(0, 0), [1, 6, 2, 0]);
  });
});
