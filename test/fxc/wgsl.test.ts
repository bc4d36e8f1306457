import assert from 'node:assert/strict';
import { REFUSED_BY_FXC } from '../../renderer/src/gpu/detect-fxc';
import { Fxc, FXC_FLAGS } from '../../scripts/windows/fxc';
import { compileWgsl } from '../../scripts/windows/wgsl-through-fxc';
import { emitKernel, emitted, emitText, VERTEX } from '../support/wgsl';

const SAMPLE = 'c += tex2D(_T, uv + x * 0.01);';
const MARCH = 'for (int y = 0; y < uv.x * 100; y++) c = sin(c + 1);';
const blur = (body = SAMPLE) => `for (int x = 0; x < _N; x++) { ${body} }`;

const BODIES = {
  'a blur with a uniform count': blur(),
  'two nested blurs': `for (int y = 0; y < _N; y++) ${blur()}`,
  'a blur after a loop that differs between pixels': MARCH + blur(),
  'a blur around a loop that differs between pixels': blur(MARCH + SAMPLE),
  'a search that [unroll(8)] bounds': '[unroll(8)] while (c.x < uv.y) c += tex2D(_T, uv + c.xy);',
  'a blur that [unroll(8)] bounds, under a condition': `if (uv.x > 0.5) { [unroll(8)] ${blur()} }`,
  'a blur after a clip': `clip(uv.x - 0.5); ${blur()}`,
  'a loop of derivatives with a uniform step': 'for (float x = 0; x < 1; x += _Step) c += ddx(uv.x * x);',
  'a sample at the place that a loop found': `${MARCH} c += tex2D(_T, c.xy);`,
  'a loop that leaves early, with a constant count': `for (int x = 0; x < 16; x++) { ${SAMPLE} if (c.x > 1) break; }`,
};

describe('FXC', () => {
  let fxc;
  before(() => (fxc = new Fxc()));
  after(() => fxc.stop());

  it('names the line of an error, and goes on to the next job', async () => {
    const job = (value) => ({
      source: `// é\nfloat4 f() : SV_Target { return ${value}; }`,
      entry: 'f',
      profile: 'ps_5_0',
    });
    const [bad, good] = await Promise.all([fxc.compile(job('missing')), fxc.compile(job('1'))]);
    assert.equal(bad.status, 'refused');
    assert.match(bad.messages, /shader\.hlsl\(2,.*X3004/);
    assert.deepEqual(good, { status: 'accepted', messages: '' });
  });

  it('gives up on a job at its time limit, and starts again', async () => {
    const hasty = new Fxc(1);
    const source =
      'float4 f(float4 c : A) : SV_Target { [unroll] for (int i = 0; i < 999; i++) c = sin(c); return c; }';
    for (let job = 0; job < 2; job++)
      assert.equal((await hasty.compile({ source, entry: 'f', profile: 'ps_5_0' })).status, 'timed out');
  });

  it('refuses the module by which the renderer recognises it', async () => {
    assert.match((await compileWgsl(fxc, REFUSED_BY_FXC, 'fragment')).messages, /error X3662/);
  });

  for (const [name, body] of Object.entries(BODIES)) {
    it(`accepts ${name}, as written and as translated`, async () => {
      const source = `${VERTEX} sampler2D _T; int _N; float _Step;
        float4 frag(Varyings i) : SV_Target { float2 uv = i.uv; float4 c = 0; ${body} return c; }`;
      const flags = FXC_FLAGS.backwardsCompatibility;
      const written = await fxc.compile({ source, entry: 'frag', profile: 'ps_5_0', flags });
      assert.equal(written.status, 'accepted', written.messages);
      const translated = await compileWgsl(fxc, emitted(emitText(source)).fragment.stage.code, 'fragment');
      assert.equal(translated.status, 'accepted', translated.messages);
    });
  }

  for (const [name, member, row] of [
    ['an array', 'float4 rows[3] : TEXCOORD1;', 'i.rows[x]'],
    ['a matrix', 'float4x4 rows : TEXCOORD1;', 'i.rows[x]'],
    [
      'values that the code puts in an array',
      'float4 a : TEXCOORD1, b : TEXCOORD2, c : TEXCOORD3;',
      'rows[x]',
    ],
  ]) {
    it(`accepts an index into ${name} from the vertex stage`, async () => {
      const source = `sampler2D _T; struct V { float4 p : SV_Position; float2 uv : TEXCOORD0; ${member} };
        V vert() { return (V)1; }
        float4 frag(V i) : SV_Target {
          ${row === 'rows[x]' ? 'float4 rows[3] = { i.a, i.b, i.c };' : ''}
          float4 c = tex2D(_T, i.uv); for (int x = 0; x < 3; x++) c += tex2D(_T, ${row}.xy) + tex2D(_T, ${row}.zw); return c; }`;
      const { status, messages } = await compileWgsl(
        fxc,
        emitted(emitText(source)).fragment.stage.code,
        'fragment',
      );
      assert.equal(status, 'accepted', messages);
    });
  }

  it('accepts loops around a barrier in a function and in its caller', async () => {
    const source = `RWStructuredBuffer<uint> sums; groupshared uint common[64]; uint _N;
      void add(uint id) { for (uint i = 0; i < _N; i++) { common[id] += i; GroupMemoryBarrierWithGroupSync(); } }
      [numthreads(64, 1, 1)] void main(uint id : SV_GroupIndex) {
        for (uint i = 0; i < _N; i++) { add(id); sums[id] = common[id ^ 1]; } }`;
    const { code } = emitted(emitKernel(source)).compute.stage;
    const { status, messages } = await compileWgsl(fxc, code, 'compute');
    assert.equal(status, 'accepted', messages);
  });

  it('accepts a barrier in a loop whose count an earlier loop found', async () => {
    const source = `RWTexture2D<float4> a; RWTexture2D<unorm float4> b; RWStructuredBuffer<uint> sums; groupshared uint common[64]; uint _N;
      [numthreads(64, 1, 1)] void main(uint id : SV_GroupIndex) {
        for (uint i = 0; i < _N; i++) common[id] += i;
        for (uint step = 1; step < i; step *= 2) {
          common[id] += step;
          GroupMemoryBarrierWithGroupSync();
          sums[id] = common[id ^ 1];
        }
        a[uint2(id, 0)] = 1; b[uint2(id, 0)] = 1; }`;
    const { status, messages } = await compileWgsl(
      fxc,
      emitted(emitKernel(source)).compute.stage.code,
      'compute',
    );
    assert.equal(status, 'accepted', messages);
  });
});
