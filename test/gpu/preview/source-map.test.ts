import assert from 'node:assert/strict';
import { planPreview } from '../../../server/src/preview';
import { program, shader, succeeded } from '../../support/plan';
import { TOO_DEEP_FOR_THE_GPU } from '../../support/refused';
import { drawPlan } from '../../support/render';
import { fixture, uriOf } from '../../support/workspace';

/** The plan goes through JSON, as it does on its way to the panel. */
async function refusalOf({ workspace, uri }) {
  const { plan } = JSON.parse(JSON.stringify(succeeded(planPreview(workspace, { uri }))));
  const error = await drawPlan(plan).then(
    () => assert.fail('The GPU took it.'),
    (error) => error,
  );
  assert.match(error.message, /^The GPU refused/);
  return error.origin;
}

const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part));

describe("an error from the GPU's compiler", () => {
  it('lands on the statement of a kernel', async () => {
    const text = `#pragma kernel K
      RWStructuredBuffer<uint> Out;
      [numthreads(4, 1, 1)] void K(uint id : SV_GroupIndex) {
        if (id < 2)
          GroupMemoryBarrierWithGroupSync();
        Out[id] = 1;
      }`;
    const { stage, source } = await refusalOf(await fixture({ 'Test.compute': text }));
    assert.deepEqual([stage, source], ['compute', { uri: uriOf('Test.compute'), line: 4, character: 10 }]);
  });

  it('lands in the include file that has the code', async () => {
    const { stage, source } = await refusalOf(
      await fixture({
        'Test.shader': shader(`Pass { ${program('return deep(i.uv.x);', '#include "Deep.cginc"')} }`),
        'Deep.cginc': `// One\n// Two\n${TOO_DEEP_FOR_THE_GPU}`,
      }),
    );
    assert.deepEqual([stage, source.uri, source.line], ['fragment', uriOf('Deep.cginc'), 2]);
  });

  it("lands in a surface shader's own code, not in the passes generated from it", async () => {
    const text = shader(`
      CGPROGRAM
      #pragma surface surf Lambert
      struct Input { float3 worldPos; };
      ${TOO_DEEP_FOR_THE_GPU}
      void surf(Input i, inout SurfaceOutput o) { o.Albedo = deep(i.worldPos.x); }
      ENDCG`);
    const { source } = await refusalOf(await fixture(text));
    assert.deepEqual([source.uri, source.line], [uriOf('Test.shader'), lineOf(text, 'float deep')]);
  });

  it('follows its line when an edit moves it', async () => {
    const opened = await fixture(shader(`Pass { ${program('return deep(i.uv.x);', TOO_DEEP_FOR_THE_GPU)} }`));
    for (const text of [opened.file.text, `\n\n\n${opened.file.text}`]) {
      opened.workspace.setText(opened.uri, text);
      assert.equal((await refusalOf(opened)).source.line, lineOf(text, 'float deep'));
    }
  });
});
