import assert from 'node:assert/strict';
import { applySuggestion, defaultScene, formatReading } from '../../../renderer/src';
import { QUAD, useDrawing } from '../../support/draw';
import { fixture } from '../../support/workspace';

describe('what a pixel stands for', () => {
  const draw = useDrawing();
  const textAt = async (renderer, x, y) => {
    const reading = await renderer.inspectPixel(x, y);
    return reading && formatReading(x, y, reading);
  };

  async function showing(declaration: string, scene = {}) {
    const { workspace, uri } = await fixture(`Shader "T" { SubShader { Pass { CGPROGRAM
#pragma vertex vert_img
#pragma fragment frag
#include "UnityCG.cginc"
float4 frag(v2f_img i) : SV_Target {
${declaration};
return 0; }
ENDCG } } }`);
    return draw(workspace, { uri, inspect: { kind: 'line', uri, line: 5 } }, { ...QUAD, ...scene }, 4);
  }

  const VALUES = {
    'float v = 0.0004': '0.0004',
    'float2 v = float2(100009, 1e-20)': '100009, 1e-20',
    'half3 v = half3(1, 2, 3)': '1, 2, 3',
    'uint v = 4294967295u': '4294967295',
    'uint2 v = uint2(0xff000000u, 16777217u)': '4278190080, 16777217',
    'int4 v = int4(-2147483647, 2147483647, -3, 33619967)': '-2147483647, 2147483647, -3, 33619967',
    'bool2 v = bool2(true, false)': 'true, false',
    'float2x2 v = float2x2(1, 2, 3, 4)': '(1, 2), (3, 4)',
  };
  for (const [declaration, text] of Object.entries(VALUES)) {
    it(`is every digit of ${declaration}, each time it is read`, async () => {
      const { renderer } = await showing(declaration, { antialias: true });
      assert.equal(await textAt(renderer, 1, 1), `Pixel 1, 1: ${text}`);
      assert.equal(await textAt(renderer, 2, 1), `Pixel 2, 1: ${text}`);
    });
  }

  it('is drawn whole when the chosen channel is one that its type lacks', async () => {
    const { renderer } = await showing('float v = 1', { valueView: { channel: 'b' } });
    assert.deepEqual([...(await renderer.readPicture()).data.slice(0, 3)], [255, 255, 255]);
  });

  async function kernel(resource: string, statement: string, compute: object) {
    const text = `#pragma kernel Main\n${resource};\n[numthreads(1, 1, 1)] void Main(uint3 id : SV_DispatchThreadID) { ${statement}; }`;
    const { workspace, uri } = await fixture({ 'Kernel.compute': text });
    const { renderer, plan } = await draw(workspace, { uri }, { compute }, 4);
    await renderer.render(applySuggestion(defaultScene(plan), { compute }), { width: 16, height: 8 });
    return renderer;
  }

  it("is the texel that a kernel's picture shows there, and nothing beside the picture", async () => {
    const renderer = await kernel('RWTexture2D<float3> Out', 'Out[id.xy] = float3(id.xy, 100009)', {
      textureSize: 4,
    });
    for (let y = 0; y < 8; y++) {
      for (let x = 4; x < 12; x++) {
        const [column, row] = await renderer.readPixel(x, y);
        assert.equal(await textAt(renderer, x, y), `Out[${column}, ${row}]: ${column}, ${row}, 100009`);
      }
      assert.deepEqual([await textAt(renderer, 3, y), await textAt(renderer, 12, y)], [undefined, undefined]);
    }
  });

  const OUTPUTS = [
    ['RWTexture2D<uint> Out', 'Out[id.xy] = 4294967295u - id.x', 'Out[1, 0]: 4294967294'],
    ['RWTexture2D<int2> Out', 'Out[id.xy] = -int2(id.x, 7)', 'Out[1, 0]: -1, -7'],
    ['RWTexture3D<float> Out', 'Out[id] = id.z + 0.5', 'Out[1, 0, 1]: 1.5'],
    ['RWTexture2DArray<float4> Out', 'Out[id] = id.z + 2', 'Out[1, 0, 0]: 2, 2, 2, 2'],
    ['RWStructuredBuffer<uint> Out', 'Out[id.x] = 16777216 + id.x', 'Out[1]: 16777217'],
    [
      'struct P { float2 at; int age; }; RWStructuredBuffer<P> Out',
      'Out[id.x].at = 0.0004; Out[id.x].age = -(int)id.x',
      'Out[1]: at = (0.0004, 0.0004), age = -1',
    ],
  ];
  for (const [resource, statement, text] of OUTPUTS) {
    it(`is what a kernel wrote to ${resource}`, async () => {
      const renderer = await kernel(resource, statement, { textureSize: 2, bufferLength: 4 });
      assert.equal(await textAt(renderer, 10, 6), text);
    });
  }
});
