/**
 * The cases hold the verdicts of the real compilers, each on the entry point `main`: FXC 10.0.22621 (`ps_5_0`, with
 * backwards compatibility), DXC 1.9 (`ps_6_0`, `-HV 2018` and `-HV 2021`) and Slang 2026.14.1 (`-target spirv`).
 */
import assert from 'node:assert/strict';
import { HeaderCache } from '../../../server/src/hlsl/compile';
import { DXC, FXC, SBOX } from '../../../server/src/hlsl/dialect';
import cases from '../../cases/dialects.json';
import { compileText, source } from '../../support/hlsl';

/** Unity runs its own preprocessor before either compiler, so their verdicts on these do not count. */
const UNITY_PREPROCESSOR = [
  'a comma that comes out of a macro argument',
  'pasting an argument that is a macro',
  'pasting an argument that is a macro call',
  'pasting that gives no single token',
  '#include_with_pragmas',
];

const DIALECTS = [
  { dialect: FXC, compilers: ['FXC'], alsoAccepted: UNITY_PREPROCESSOR },
  // The last is a fault that Sconce does not look for.
  {
    dialect: DXC,
    compilers: ['DXC 2018'],
    alsoAccepted: [...UNITY_PREPROCESSOR, "an intrinsic with a method's name"],
  },
  { dialect: SBOX, compilers: ['DXC 2018', 'DXC 2021', 'Slang'], alsoAccepted: [] as string[] },
];

const errorsOf = (program) =>
  program.diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);

for (const { dialect, compilers, alsoAccepted } of DIALECTS) {
  describe(`The dialect of ${dialect.name}`, () => {
    for (const { name, code, acceptedBy } of cases) {
      const isAccepted = alsoAccepted.includes(name) || acceptedBy.some((each) => compilers.includes(each));
      it(`${isAccepted ? 'accepts' : 'refuses'} ${name}`, () => {
        const errors = errorsOf(compileText(code, [source('', 'empty.hlsl')], {}, undefined, dialect));
        assert.equal(errors.length === 0, isAccepted, errors.join('\n'));
      });
    }
  });
}

describe('Dialects', () => {
  it('do not share a cached header', () => {
    const [cache, header] = [new HeaderCache(), source('static float3 grey = float3(0.5);', 'grey.hlsl')];
    const errors = [SBOX, FXC].map(
      (dialect) => errorsOf(compileText('#include "grey.hlsl"', [header], {}, cache, dialect)).length,
    );
    assert.deepEqual(errors, [0, 1]);
  });

  it('let a method call a later overload in s&box', () => {
    const text =
      'float f() { return 1; }\nstruct S { float g() { return f(2); } };\nfloat f(float x) { return x; }';
    assert.deepEqual(errorsOf(compileText(text, [], {}, undefined, SBOX)), []);
  });

  it('prefer an earlier overload or an intrinsic to a later function in s&box, as DXC does', () => {
    const text =
      'int f(int x) { return 1; }\nfloat g() { return f(0.5) + abs(0.5); }\nfloat f(float x) { return 2; }\nfloat abs(float x) { return g(); }';
    const program = compileText(text, [], {}, undefined, SBOX);
    const [g] = program.lookup('g');
    const [first, second] = program.bodyOf(g)!.references.map(({ target }) => target);
    assert.equal(first, program.lookup('f')[0]);
    assert.equal(second.kind, 'builtin');
  });
});
