import assert from 'node:assert/strict';
import { modulesOf } from '../../../server/src/cli/wgsl';
import { assertNear } from '../../support/draw';
import { planOf, program, shader } from '../../support/plan';
import { BACKGROUND, drawPlan, QUAD } from '../../support/render';
import { emitKernel, emitted, emitText } from '../../support/wgsl';

/** Copies the mesh's triangles that `_Keep` has a bit for, as a geometry stage might. One thread for each. */
const FILTER = `
struct MeshVertex { float4 position, normal, tangent, color, uv0, uv1, zero, integers; };
StructuredBuffer<MeshVertex> sconce_MeshVertices;
StructuredBuffer<uint> sconce_MeshIndices;
RWStructuredBuffer<float4> Made;
RWStructuredBuffer<uint> Arguments;
uint _Keep;
[numthreads(64, 1, 1)] void main(uint2 id : SV_DispatchThreadID) {
  uint indices, stride;
  sconce_MeshIndices.GetDimensions(indices, stride);
  if (id.x * 3 >= indices || ((_Keep >> id.x) & 1) == 0) return;
  uint first;
  InterlockedAdd(Arguments[0], 3, first);
  InterlockedMax(Arguments[1], 1);
  for (uint corner = 0; corner < 3; corner++)
    Made[first + corner] = float4(sconce_MeshVertices[sconce_MeshIndices[id.x * 3 + corner]].uv0.xy, id);
}`;

const DRAW = `
StructuredBuffer<float4> Made;
float4 vert(uint id : SV_VertexID, out nointerpolation float2 maker : MAKER) : SV_Position {
  maker = Made[id].zw;
  return float4((Made[id].xy * 2 - 1) * float2(1, -1), 0.5, 1);
}
float4 frag(nointerpolation float2 maker : MAKER) : SV_Target { return float4(1, maker, 0); }`;

const ADDING = { cull: 'none', depthCompare: 'always', sourceColor: 'one', destinationColor: 'one' };
/** The middles of the quad's first and second triangle. */
const [FIRST, SECOND] = [
  [1, 1],
  [6, 6],
];

function filteringPass(changes = {}, indirect = {}) {
  const kernel = { role: 'compute', name: 'Filter', compute: emitted(emitKernel(FILTER)).compute.stage };
  const { vertex, fragment } = emitted(emitText(DRAW));
  return {
    role: 'draw',
    name: 'Filtered',
    vertex: vertex.stage,
    fragment: fragment.stage,
    state: ADDING,
    buffers: { Made: { count: 3 * 16, per: 'triangle' }, Arguments: { count: 16 } },
    steps: [
      { kind: 'dispatch', kernel, threads: { count: 1, per: 'triangle' } },
      { kind: 'draw-indirect', arguments: 'Arguments', topology: 'triangle-list', ...indirect },
    ],
    ...changes,
  };
}

async function draw(passes, _Keep, scene = {}) {
  const plan = { ...(await planOf(shader(`Pass { ${program()} }`))), passes };
  const { pixel, report } = await drawPlan(plan, { ...QUAD, values: { _Keep }, ...scene });
  const added = async (at) =>
    (await pixel(...at)).slice(0, 3).map((value, index) => value - BACKGROUND[index]);
  return { added, notes: report.notes.map(({ message }) => message) };
}

describe('a pass with steps', () => {
  it('draws as many vertices as its kernel made from the mesh', async () => {
    for (const [keep, expected] of [
      [0b01, [1, 0, 0, 0, 0, 0]],
      [0b10, [0, 0, 0, 1, 1, 0]],
      [0b11, [1, 0, 0, 1, 1, 0]],
    ]) {
      const { added, notes } = await draw([filteringPass()], keep);
      assertNear([...(await added(FIRST)), ...(await added(SECOND))], expected);
      assert.deepEqual(notes, []);
    }
  });

  it('draws nothing when the kernel made nothing, whatever the last frame made', async () => {
    await draw([filteringPass()], 0b11);
    assert.match((await draw([filteringPass()], 0)).notes.join(), /changed no pixel/);
  });

  it('has threads and room for each instance', async () => {
    const { added } = await draw([filteringPass()], 0b11, { instances: 3 });
    assertNear(await added(SECOND), [3, 3, 0 + 1 + 2]);
  });

  it('starts from zeros each time that it is drawn in a frame', async () => {
    const pass = filteringPass();
    assertNear(await (await draw([pass, pass], 0b01)).added(FIRST), [2, 0, 0]);
  });

  it('runs its steps in order', async () => {
    const [dispatch, indirect] = filteringPass().steps;
    const steps = [indirect, dispatch, indirect, indirect];
    assertNear(await (await draw([filteringPass({ steps })], 0b01)).added(FIRST), [2, 0, 0]);
  });

  it('can follow a dispatch with a plain draw of the mesh', async () => {
    const { vertex, fragment } = emitted(
      emitText(`StructuredBuffer<uint> Arguments;
        float4 vert(float2 uv : TEXCOORD0) : SV_Position { return float4(uv * 2 - 1, 0.5, 1); }
        float4 frag() : SV_Target { return Arguments[0]; }`),
    );
    const steps = [filteringPass().steps[0], { kind: 'draw' }];
    const pass = filteringPass({ steps, vertex: vertex.stage, fragment: fragment.stage });
    assertNear(await (await draw([pass], 0b11)).added(FIRST), [6, 6, 6]);
  });

  it("draws with the step's topology", async () => {
    const diagonal = [3, 4];
    // The same stages have a pipeline for triangles already.
    await draw([filteringPass()], 0b11);
    const { added } = await draw([filteringPass({}, { topology: 'line-list' })], 0b10);
    assertNear([(await added(diagonal))[0], (await added(SECOND))[0]], [1, 0]);
  });

  it('says that it cannot be a wireframe', async () => {
    const { notes } = await draw([filteringPass({ state: { ...ADDING, wireframe: true } })], 0b01);
    assert.match(notes.join(), /filled, not a wireframe/);
  });

  it('names a buffer that is missing or too large', async () => {
    await assert.rejects(draw([filteringPass({}, { arguments: 'Absent' })], 1), /draws from Absent/);
    const buffers = { Made: { count: 2 ** 27, per: 'triangle' } };
    await assert.rejects(draw([filteringPass({ buffers })], 1), /limit is \d+ bytes in a buffer/);
  });

  it("is printed with its kernel's module", () => {
    assert.deepEqual(
      modulesOf(filteringPass()).map((code) => /---- (.*) ----/.exec(code)[1]),
      ['Filter: compute', 'Filtered: vertex', 'Filtered: fragment'],
    );
  });
});
