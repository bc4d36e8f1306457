import assert from 'node:assert/strict';
import { textOf } from '../../../server/src/text/source';
import { editor } from '../../support/features';
import { failureOf } from '../../support/plan';
import { compute, material } from '../../support/sbox';

const RESOURCES = 'Texture2D t; SamplerState s; RWTexture2D<float4> r;';
const inVertex = (code: string) =>
  material('', undefined, RESOURCES).replace('{ return FinalizeVertex', `{ ${code} return FinalizeVertex`);
const withResult = (semantic: string) => material().replace('SV_Target0', semantic);
const withInput = (member: string) => material().replace('#include "common/vertexinput', `${member};\n$&`);

/** The verdicts of DXC 1.9 (shader model 6.6) and Slang 2026.14 on the same code in a plain shader. */
const CASES = {
  'both refuse': [
    ['fragment-only', inVertex('i.vPositionOs += «ddx»( i.vPositionOs );')],
    ['fragment-only', inVertex('i.vPositionOs += «fwidth»( g_flTime );')],
    ['fragment-only', inVertex('«clip»( i.vPositionOs.x );')],
    ['fragment-only', inVertex('if ( i.vPositionOs.x < 0 ) «discard»;')],
    ['fragment-only', compute('', 'if ( id.x > 1 ) «discard»;')],
    ['bad-semantic', withResult('«SV_Targt0»')],
    ['bad-semantic', withResult('«SV_Position»')],
    ['bad-semantic', withResult('«SV_Depth»')],
    ['bad-semantic', withInput('float id : «SV_VertexID»')],
    ['bad-semantic', withInput('uint id : «SV_VertxID»')],
    ['bad-semantic', compute().replace('SV_DispatchThreadID', '«SV_DispatchThredID»')],
  ],
  'only Slang refuses': [['sbox-fragment-only', inVertex('float3 unread = «ddx»( i.vPositionOs );')]],
  'only DXC refuses': [
    ['sbox-fragment-only', inVertex('i.vPositionOs += t.«Sample»( s, i.vPositionOs.xy ).x;')],
    ['sbox-semantic', withResult('«SV_Target8»')],
    ['sbox-semantic', withResult('«TEXCOORD0»')],
    ['sbox-semantic', withInput('float «bare»')],
  ],
  'both accept': [['sbox-semantic', withInput('float3 other : «POSITON1»')]],
};

const found = async (text: string) =>
  (await editor(text)).diagnostics().map(({ severity, code, span }) => `${severity} ${code} ${textOf(span)}`);

describe("an s&box stage's checks", () => {
  for (const [verdict, cases] of Object.entries(CASES)) {
    const severity = verdict === 'both refuse' ? 'error' : 'warning';
    for (const [code, text] of cases) {
      const marked = /«(.*)»/.exec(text)![1];
      it(`give ${code} on ${marked}, which ${verdict}`, async () =>
        assert.deepEqual(await found(text), [`${severity} ${code} ${marked}`]));
    }
  }

  it('pass derivatives in a compute shader, which both accept', async () =>
    assert.deepEqual(
      await found(compute(RESOURCES, 'r[id.xy] = ddx( (float)id.x ) + t.Sample( s, id.xy );')),
      [],
    ));

  it('stop the preview with the same words', async () => {
    const text = inVertex('i.vPositionOs += ddx( i.vPositionOs );');
    assert.match((await failureOf(text)).problems[0].message, /'ddx' works only in a fragment shader/);
  });
});

describe('a name of only some s&box versions', () => {
  for (const declaration of [
    'float4 g_DirectionalLightColor;',
    'class DirectionalLightShadow { float own; };',
    'float4 Position3WsToPsMultiview( uint view, float3 position ) { return 1; }',
  ])
    it(`may be declared by the shader: ${declaration}`, async () =>
      assert.deepEqual(await found(material(declaration)), []));

  it("is the shader's own function once it is declared, and no older form", async () => {
    const call = (name: string) => `return ${name}( 0, i.vNormalWs );`;
    const name = 'Position3WsToPsMultiview';
    assert.deepEqual(await found(material('', call(name))), [`information older-engine-form ${name}`]);
    assert.deepEqual(
      await found(material(`float4 ${name}( uint v, float3 p ) { return 1; }`, call(name))),
      [],
    );
  });

  it('keeps its documentation beside the mark of an older form', async () => {
    const { hover } = await editor(material('', 'return Position3WsToPs$0Multiview( 0, 1 );'));
    assert.match(hover(), /for one eye/);
  });

  it("does not excuse a member that the user's own struct lacks", async () =>
    assert.deepEqual(await found(material('struct Own { float a; };', 'Own own; return own.Params;')), [
      'error unknown-member Params',
    ]));
});
