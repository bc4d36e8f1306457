import assert from 'node:assert/strict';
import { Reporter } from '../../../server/src/wgsl/code/reporter';
import { Unit } from '../../../server/src/wgsl/code/unit';
import { StageLinker } from '../../../server/src/wgsl/lower/linker';
import { checked } from '../../support/wgsl';

const GLOBALS =
  'RWStructuredBuffer<float> numbers; Texture2D picture; SamplerState filtering; groupshared float common;';

/** Translates one function, as written for `source` and run in `target`. */
function translate(source, target, body) {
  const program = checked(`${GLOBALS} void run() { ${body} }`);
  const [symbol] = program.lookup('run');
  const unit = new Unit({ source, target }, new Reporter({ first: symbol.token, last: symbol.token }));
  new StageLinker(unit, program, {}, new Set()).instance(symbol, undefined, []);
  return { ...unit.finish(), bindings: unit.bindings, warnings: unit.report.warnings };
}

describe('code of one HLSL stage that runs in another WebGPU stage', () => {
  it('may write to buffers where the WebGPU stage can', () => {
    assert.throws(() => translate('vertex', 'vertex', 'numbers[0] = 1;'), /cannot write to 'numbers'/);
    assert.equal(translate('vertex', 'compute', 'numbers[0] = 1;').bindings[0].writable, true);
  });

  it('gains nothing that only an HLSL kernel has', () => {
    for (const [body, message] of [
      ['GroupMemoryBarrierWithGroupSync();', /Only a compute shader has a group/],
      ['common = 1;', /groupshared/],
    ]) {
      translate('compute', 'compute', body);
      assert.throws(() => translate('geometry', 'compute', body), message);
    }
  });

  it('is named by its own stage in a warning', () => {
    const { warnings } = translate('domain', 'compute', 'numbers[0] = ddx(numbers[1]);');
    assert.match(warnings[0].message, /no derivatives in the domain stage/);
  });

  it("keeps its own stage's loop bound, and reports it through the flag that it can now write", () => {
    const loop = 'float sum = 0; while (numbers[0] == 0) sum++;';
    const hasFlag = ({ bindings }) => bindings.some(({ name }) => name === 'sconce_LoopFlag');
    const moved = translate('vertex', 'compute', loop);
    assert.match(moved.code, /16384u/);
    assert.deepEqual([hasFlag(moved), hasFlag(translate('vertex', 'vertex', loop))], [true, false]);
  });
});
