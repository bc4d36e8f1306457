import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FXC, SBOX } from '../../../server/src/hlsl/dialect';
import { emitDraw } from '../../../server/src/wgsl/emit';
import { useGpu } from '../../support/gpu';
import { compileText } from '../../support/hlsl';
import { aroundProbe, emitted } from '../../support/wgsl';
import { randomPrograms } from './random-programs';

/** For a longer search, set FUZZ_RUNS and FUZZ_SEED. */
const SEARCH = { numRuns: Number(process.env.FUZZ_RUNS ?? 200), seed: Number(process.env.FUZZ_SEED ?? 1) };

describe('Random programs', () => {
  const gpu = useGpu();

  it('give WGSL that Dawn accepts whenever they check clean', async () => {
    const options = fc.record({ dialect: fc.constantFrom(FXC, SBOX), probe: fc.boolean() });
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(randomPrograms, options, async (code, { dialect, ...chosen }) => {
        const program = compileText(aroundProbe(code), [], {}, undefined, dialect);
        if (program.diagnostics.some(({ severity }) => severity === 'error')) return void refused++;
        const { fragment } = emitted(emitDraw({ program, name: 'vert' }, { program, name: 'frag' }, chosen));
        assert.deepEqual(await gpu.errorsIn(fragment.stage.code), []);
      }),
      SEARCH,
    );
    assert.ok(
      refused < SEARCH.numRuns / 4,
      `The checker refused ${refused} programs, so too few were tried.`,
    );
  });
});
