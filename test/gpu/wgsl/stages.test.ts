import assert from 'node:assert/strict';
import { FXC_SWITCH } from '../../../renderer/src/plan';
import { assertNear } from '../../support/draw';
import { useGpu } from '../../support/gpu';
import { aroundProbe, emitText, VERTEX } from '../../support/wgsl';

const CLIP = 'float4((uv * 2 - 1) * float2(1, -1), 0.5, 1)';

describe('WGSL stages', () => {
  const gpu = useGpu();
  /** The top left pixel of four by four, where uv is (0.125, 0.875). */
  const corner = async (text, setting?) => (await gpu.draw(text, setting)).renderer.readPixel(0, 0);

  describe('varyings', () => {
    it('match by semantic, in any order, case and width', async () => {
      const text = `
        struct Out { float4 b : texcoord1; float unused : FOG; float4 p : POSITION; float a : TEXCOORD; };
        Out vert(float2 uv : TEXCOORD0) { Out o = { 2, 3, 4, 5, 9, ${CLIP}, 1 }; return o; }
        float4 frag(float a : TEXCOORD0, float3 b : TEXCOORD1) : COLOR { return float4(a, b); }`;
      assertNear(await corner(text), [1, 2, 3, 4]);
    });

    it('may be matrices, arrays, integers, bools and out parameters', async () => {
      const text = `
        struct Inner { float w[2] : TEXCOORD2; uint n : COUNT; };
        void vert(float2 uv : TEXCOORD0, out float4 p : SV_POSITION, out float2x2 m : TEXCOORD0, out Inner i, out bool on : ON) {
          p = ${CLIP}; m = float2x2(1, 2, 3, 4); i.w[0] = 5; i.w[1] = 6; i.n = 7; on = true;
        }
        void frag(float2 row : TEXCOORD1, float w : TEXCOORD3, Inner i, bool on : ON, out float4 c : SV_Target0) {
          c = float4(row.x, w, i.n, on);
        }`;
      assertNear(await corner(text), [3, 6, 7, 1]);
    });

    // FXC and DXC give a float4x3 three registers, so TEXCOORD3 is free.
    it('keep the last row of a float4x3 apart from the next semantic', async () => {
      const text = `
        struct V { float4 p : SV_Position; float4x3 m : TEXCOORD0; float w : TEXCOORD3; };
        V vert(float2 uv : TEXCOORD0) { V o = { ${CLIP}, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 20 }; return o; }
        float4 frag(V i) : SV_Target { return float4(i.m[3], i.w); }`;
      assertNear(await corner(text), [10, 11, 12, 20]);
    });

    it('share locations, so that there may be more than sixteen', async () => {
      const text = `
        struct V { float4 p : SV_Position; float2 many[24] : TEXCOORD0; int n : N; nointerpolation float f : F; };
        V vert(float2 uv : TEXCOORD0) {
          V o; o.p = ${CLIP}; o.n = -3; o.f = 0.5;
          for (int i = 0; i < 24; i++) o.many[i] = float2(i, -i);
          return o;
        }
        float4 frag(V i) : SV_Target { return float4(i.many[22].x, i.many[23].y, i.n, i.f); }`;
      assertNear(await corner(text), [22, -23, -3, 0.5]);
    });

    it('are interpolated as the fragment stage declares', async () => {
      const text = `
        void vert(float2 uv : TEXCOORD0, out float4 p : SV_Position, out float a : A, out float b : B, out float c : C) {
          p = ${CLIP} * (1 + uv.x); a = b = c = uv.x;
        }
        float4 frag(float a : A, noperspective float b : B, nointerpolation float c : C, float4 p : SV_Position) : SV_Target {
          return float4(a, b, frac(c), p.w);
        }`;
      assertNear(await corner(text), [1 / 15, 0.125, 0, 16 / 15]);
    });

    it('are zero, with a warning, when the vertex stage does not write them', async () => {
      const { renderer, warnings } = await gpu.draw(
        `${VERTEX} float4 frag(float4 n : NORMAL) : SV_Target { return n + 1; }`,
      );
      assertNear(await renderer.readPixel(0, 0), [1, 1, 1, 1]);
      assert.match(warnings[0].message, /writes no NORMAL0/);
    });

    it('clip the pixels behind a clip distance', async () => {
      const { renderer } = await gpu.draw(`
        float4 vert(float2 uv : TEXCOORD0, out float d : SV_ClipDistance0) : SV_Position { d = uv.x - 0.5; return ${CLIP}; }
        float4 frag() : SV_Target { return 1; }`);
      assertNear(await renderer.readPixel(1, 0), [0, 0, 0, 1]);
      assertNear(await renderer.readPixel(2, 0), [1, 1, 1, 1]);
    });
  });

  it('gives the pixel position, the facing and derivatives', async () => {
    const text = `${VERTEX}
      float4 frag(Varyings i, float facing : VFACE, bool front : SV_IsFrontFace) : SV_Target {
        return float4(i.position.x, facing == (front ? 1 : -1), ddx(i.uv.x), i.uv.x < 0.5 ? fwidth(i.uv.y * 2) : 0);
      }`;
    assertNear(await corner(text), [0.5, 1, 0.25, 0.5]);
  });

  it('writes the first target of several, padded to four channels', async () => {
    const text = `${VERTEX}
      struct Targets { float4 other : SV_Target1; float2 first : SV_Target; float depth : SV_Depth; };
      Targets frag() { Targets t = { 9, 9, 9, 9, 2, 3, 0.5 }; return t; }`;
    assertNear(await corner(text), [2, 3, 0, 1]);
  });

  it('discards where any component is negative', async () => {
    const { renderer } = await gpu.draw(
      `${VERTEX} float4 frag(Varyings i) : SV_Target { clip(i.uv - 0.5); return 1; }`,
    );
    assertNear(await renderer.readPixel(3, 0), [1, 1, 1, 1]);
    assertNear(await renderer.readPixel(3, 3), [0, 0, 0, 1]);
  });

  describe('uniforms', () => {
    it('may be written directly, as an argument, or by a method', async () => {
      const text = `${VERTEX} struct S { float x; void set() { x = 3; } };
        float a, b; S s; float2 v; void fill(out float x) { x = 2; } float step() { return v.y += 4; }
        static float started = step();
        float4 frag() : SV_Target { a++; fill(b); s.set(); return float4(a, b, s.x, started); }`;
      assertNear(await corner(text), [1, 2, 3, 4]);
    });

    it('hold bools, integers, arrays and matrices', async () => {
      const text = aroundProbe(`
        bool on; int2 counts; float weights[3]; float2x3 m; float many[12];
        float last(float all[12]) { return all[11]; }
        float4 probe(float4 v) { return float4(on + counts.y, weights[counts.x], m[1].z + m._12, last(many)); }`);
      const many = Array.from({ length: 12 }, (_, index) => index * 2);
      const defaults = { on: 1, counts: [2, -5], weights: [7, 8, 9], m: [1, 2, 3, 4, 5, 6], many };
      assertNear(await corner(text, { defaults }), [-4, 9, 8, 22]);
    });

    it('hold structs, in buffers of both kinds', async () => {
      const text = aroundProbe(`
        struct Light { float3 color; int kind; float get() { return color.z; } };
        cbuffer Lights { Light lights[2]; };
        ConstantBuffer<Light> sun;
        float4 probe(float4 v) { Light l = lights[(int)v.x]; return float4(l.color.y, l.kind, lights[1].get(), sun.color.x); }`);
      const defaults = {
        _V: [1, 0, 0, 0],
        'lights[1].color': [1, 2, 3],
        'lights[1].kind': -4,
        'sun.color': [5, 6, 7],
      };
      assertNear(await corner(text, { defaults }), [2, -4, 3, 5]);
    });

    it('may be more than one buffer holds', async () => {
      const text = aroundProbe(
        'float a[4000], b[4000]; float4 probe(float4 v) { return float4(a[1], b[1], v.xy); }',
      );
      assertNear(await corner(text, { defaults: { a: [0, 1], b: [0, 2], _V: [3, 4, 0, 0] } }), [1, 2, 3, 4]);
    });

    it('may be parameters of the entry point', async () => {
      const text = `${VERTEX} float4 frag(uniform float4 tint, uniform float k = 2) : SV_Target { return tint * k; }`;
      assertNear(await corner(text, { defaults: { tint: [1, 2, 3, 4] } }), [2, 4, 6, 8]);
    });
  });

  describe('endless loops', () => {
    const endless = 'float s = 0; for (int i = 0; i < 10; ) s += 1;';

    /** As a constant, the switch keeps its default, which the renderer would turn off on this GPU. */
    function drawAsUnderFxc(text, options?) {
      const result = emitText(text, options);
      const { stage } = result.fragment;
      const code = stage.code.replace(`override ${FXC_SWITCH}`, `const ${FXC_SWITCH}`);
      return gpu.drawEmitted({ ...result, fragment: { ...result.fragment, stage: { ...stage, code } } });
    }

    it('end at the limit, and are reported', async () => {
      const { renderer, report } = await gpu.draw(
        `${VERTEX} float4 frag() : SV_Target { ${endless} return s; }`,
        {
          options: { loopLimit: 100 },
        },
      );
      assertNear(await renderer.readPixel(0, 0), [100, 100, 100, 100]);
      assert.equal(report.loopBoundHit, true);
    });

    it('share the limit when nested, and end by default', async () => {
      const text = `${VERTEX} float4 frag() : SV_Target { float t = 0; while (true) do { ${endless} t += s; } while (true); return t; }`;
      assert.equal((await gpu.draw(text, { size: 64 })).report.loopBoundHit, true);
    });

    describe('that take derivatives', () => {
      const text = `${VERTEX} float4 frag(Varyings v) : SV_Target {
        float s = 0; while (true) do { s += 1 + ddx(v.uv.y); } while (true); return s / 16; }`;

      it('share the limit where the compiler is not FXC', async () => {
        const { renderer, report } = await gpu.draw(text, { options: { loopLimit: 160 } });
        // The outer loop took one round.
        assertNear(await renderer.readPixel(0, 0), Array(4).fill(159 / 16), 0.01);
        assert.equal(report.loopBoundHit, true);
      });

      it('have the limit for each loop under FXC, however often it is entered', async () => {
        const { renderer, report } = await drawAsUnderFxc(text, { loopLimit: 160 });
        assertNear(await renderer.readPixel(0, 0), Array(4).fill(160 / 16), 0.01);
        assert.equal(report.loopBoundHit, true);
      });
    });

    it('count the rounds of [unroll(n)] anew at each entry under FXC, and report a cut', async () => {
      const drawn = async (rounds) => {
        const { renderer, report } = await drawAsUnderFxc(`${VERTEX} float4 frag() : SV_Target { float s = 0;
          for (int i = 0; i < 2; i++) [unroll(4)] for (int j = 0; j < ${rounds}; j++) s++;
          return s; }`);
        return [(await renderer.readPixel(0, 0))[0], report.loopBoundHit];
      };
      assert.deepEqual(
        [await drawn(4), await drawn(5)],
        [
          [8, false],
          [8, true],
        ],
      );
    });

    it('are reported from the vertex stage', async () => {
      const text = `float4 vert(float2 uv : TEXCOORD0) : SV_Position { ${endless} return ${CLIP} * s; }
        float4 frag() : SV_Target { return 1; }`;
      assert.equal((await gpu.draw(text)).report.loopBoundHit, true);
    });

    for (const cull of ['front', 'back'] as const) {
      it(`are reported when they throw the mesh out of view, with ${cull} faces culled`, async () => {
        const text = `float4 vert(float2 uv : TEXCOORD0) : SV_Position { ${endless} return float4(uv + s, 0.5, 1); }
          float4 frag() : SV_Target { return 1; }`;
        assert.equal((await gpu.draw(text, { cull, size: 32 })).report.loopBoundHit, true);
      });
    }

    it('are reported from around a barrier', async () => {
      const text = `RWStructuredBuffer<uint> result;
        [numthreads(2, 1, 1)] void main() { for (;;) { result[0] = 1; GroupMemoryBarrierWithGroupSync(); } }`;
      assert.equal((await gpu.dispatch(text, { options: { loopLimit: 50 } })).report.loopBoundHit, true);
    });

    describe('around a barrier', () => {
      const WAIT = 'GroupMemoryBarrierWithGroupSync();';
      const ROUND = `InterlockedAdd(result[0], 1); ${WAIT}`;
      /** How many rounds all threads together ran. */
      async function roundsOf(globals, body, groups) {
        const text = `RWStructuredBuffer<uint> result; ${globals} [numthreads(2, 1, 1)] void main() { ${body} }`;
        const { numbers, report } = await gpu.dispatch(text, {
          view: { compute: { groups: [groups, 1, 1] } },
        });
        return { rounds: (await numbers('result', 1))[0], isCut: report.loopBoundHit };
      }

      it('end in every group once one has hit the limit', async () => {
        const { rounds, isCut } = await roundsOf('', `for (;;) { ${ROUND} }`, 2048);
        // A GPU runs some groups at the same time, and each of those may go the whole way.
        assert.ok(isCut && rounds >= 2 * 4096 && rounds < 2048 * 4096, `${rounds} rounds`);
      });

      it('do not multiply through calls', async () => {
        const inner = `void inner() { for (int i = 0; i < 4000; i++) { ${ROUND} } }`;
        const { rounds, isCut } = await roundsOf(inner, 'for (;;) inner();', 1);
        assert.ok(isCut && rounds <= 2 * (65536 + 4000), `${rounds} rounds`);
      });

      it('run in full below the limit', async () => {
        const result = await roundsOf('', `for (int i = 0; i < 4096; i++) { ${ROUND} }`, 3);
        assert.deepEqual(result, { rounds: 3 * 2 * 4096, isCut: false });
      });

      it("leave a kernel all of the group's memory", async () => {
        const words = gpu.limits().maxComputeWorkgroupStorageSize / 4;
        const body = `for (int i = 0; i < 5; i++) { all[i] = 1; ${ROUND} }`;
        assert.deepEqual(await roundsOf(`groupshared uint all[${words}];`, body, 1), {
          rounds: 10,
          isCut: false,
        });
      });
    });

    it('are not reported for a loop that uses the limit up exactly', async () => {
      const text = `${VERTEX} float4 frag() : SV_Target { float s = 0; for (int i = 0; i < 100; i++) s++; return s; }`;
      assert.equal((await gpu.draw(text, { options: { loopLimit: 100 } })).report.loopBoundHit, false);
    });
  });
});
