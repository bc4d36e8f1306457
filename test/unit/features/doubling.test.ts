/** Each shape doubles sixty times, so work in proportion to its full size would never end. */
import assert from 'node:assert/strict';
import { check } from '../../../server/src/features/diagnostics/check';
import { LanguageService } from '../../../server/src/features/language-service';
import { componentCount } from '../../../server/src/hlsl/types';
import { finish, inFrag } from '../../support/features';
import { compileText } from '../../support/hlsl';
import { failureOf, planOf } from '../../support/plan';
import { fixture } from '../../support/workspace';

const N = 60;
const steps = (line, count = N) =>
  Array.from({ length: count }, (_, last) => line(last + 1, last)).join('\n');
const structs = (first, count = N) =>
  `struct S0 { ${first} };\n${steps((n, last) => `struct S${n} { S${last} a; S${last} b; };`, count)}`;
const NUMBERS = structs('float x;');
const DOWN = '.a'.repeat(N);
const nested = (open, inner, close) => open.repeat(N) + inner + close.repeat(N);
const textures = (count, type = '') => Array.from({ length: count }, (_, at) => `${type}t${at}`).join();
const PARTS = /'S60' is past the preview's limit of 262144 fields and elements/;
const LINES = /past the preview's limit of \d+ lines/;

/** Globals, the fragment function's body, and what the preview says. */
const TOO_LARGE_TO_DRAW = {
  'a local struct': [NUMBERS, `S60 s = (S60)1; return s${DOWN}.x;`, PARTS],
  'a constant struct': [`${NUMBERS} static const S60 s = (S60)0;`, `return s${DOWN}.x;`, PARTS],
  'a uniform struct': [`${NUMBERS} S60 s;`, `return s${DOWN}.x;`, PARTS],
  'a buffer of structs': [`${NUMBERS} StructuredBuffer<S60> s;`, `return s[0]${DOWN}.x;`, PARTS],
  'structs of textures': [`${structs('Texture2D x;')} S60 s;`, `return s${DOWN}.x.Load(0);`, PARTS],
  'empty structs': [`${structs('')} static const S60 s = (S60)0;`, 'S60 t = s; return 1;', PARTS],
  'derived structs': [
    `struct S0 { float x; };${steps((n, last) => `struct S${n} : S${last} { S${last} b${n}; };`)}`,
    'S60 s; return s.x;',
    PARTS,
  ],
  'structs of arrays': [
    `struct S0 {};${steps((n, last) => `struct S${n} { S${last} a[2]; };`)} S60 s;`,
    'S60 t = s; return 1;',
    PARTS,
  ],
  'structs that only nest': [
    `struct S0 { float x; };${steps((n, last) => `struct S${n} { S${last} a; };`, 300)}`,
    'S300 s = (S300)0; return 1;',
    /limit of 255 structs and arrays within each other/,
  ],
  arrays: ['', `float a${'[2]'.repeat(N)}; return 1;`, /limit of 65536 numbers in an array/],
  calls: [
    `float f0(float x) { return sin(x); }${steps((n, last) => `float f${n}(float x) { return f${last}(x) + f${last}(-x); }`)}`,
    'return f60(1);',
    LINES,
  ],
  'calls with textures': [
    `Texture2D A, B; float f0(${textures(16, 'Texture2D ')}) { return 1; }` +
      steps(
        (n, last) =>
          `float f${n}(${textures(16, 'Texture2D ')}) { return f${last}(A, ${textures(15)}) + f${last}(B, ${textures(15)}); }`,
      ),
    `return f60(${Array(16).fill('A')});`,
    /limit of 1024 different sets of textures/,
  ],
  'cases that fall through': [
    'int k;',
    `float x = 0; ${nested('switch (k) { case 0: x++; case 1: ', 'x++;', 'break; }')} return x;`,
    LINES,
  ],
} as const;

const TOO_LARGE_TO_CHECK = {
  'default arguments': [
    `float f0(float x = 1) { return x; }${steps((n, last) => `float f${n}(float x = f${last}() + f${last}()) { return x; }`)}`,
    /10,000 operations in a default value/,
  ],
  'pasted names': [
    `#define C(x) x##x\n#define D(x) C(x)\nint ${nested('D(', 'a', ')')};`,
    /characters in a token/,
  ],
  'quoted strings': [
    `#define C(x) #x\n#define D(x) C(x)\n${nested('D(', 'a', ')')}`,
    /characters in a token/,
  ],
  'a macro that repeats its argument often': [
    `#define D(x) ${'x '.repeat(1400)}\nD(D(D(;)))`,
    /tokens from macro expansion/,
  ],
} as const;

describe('code that doubles at each step', () => {
  for (const [name, [globals, body, limit]] of Object.entries(TOO_LARGE_TO_DRAW)) {
    it(`is checked, and names the preview's limit, for ${name}`, async () => {
      const text = inFrag(body, globals);
      const { workspace, file } = await fixture(text);
      assert.deepEqual(
        finish(check(workspace, file)).filter(({ severity }) => severity === 'error'),
        [],
      );
      assert.match(JSON.stringify(await failureOf(text)), limit);
    });
  }

  for (const [name, [text, limit]] of Object.entries(TOO_LARGE_TO_CHECK)) {
    it(`names the checker's limit for ${name}`, () => {
      const [first] = compileText(text).diagnostics;
      assert.equal(first.code, 'limit-exceeded');
      assert.match(first.message, limit);
    });
  }

  it("names the preview's limit for UsePass", async () => {
    const user = (name, used) => `Shader "${name}" { SubShader { ${`UsePass "${used}/P" `.repeat(N)} } }`;
    const chain = Object.fromEntries(
      [6, 5, 4, 3, 2, 1].map((n) => [`U${n}.shader`, user(`U${n}`, `U${n - 1}`)]),
    );
    const last = 'Shader "U0" { SubShader { Pass { Name "P" } } }';
    for (const files of [user('U', 'U'), { ...chain, 'U0.shader': last }])
      assert.match(JSON.stringify(await failureOf(files)), /leads in a circle or past the preview's limit/);
  });

  it('has the right size', () => {
    const { globals } = compileText(structs('float3 x[2];', 40));
    assert.equal(componentCount(globals.findLast((each) => each.kind === 'struct').type), 6 * 2 ** 40);
  });

  it('is drawn where it is small enough, or not used', async () => {
    const plan = await planOf(inFrag('return s.b.a.b.x;', `${NUMBERS} S3 s;`));
    assert.match(JSON.stringify(plan), /"s\.b\.a\.b\.x"/);
  });

  for (const [first, refusal] of [
    ['', /limit|SV_POSITION/],
    ['float x : TEXCOORD0;', /Too many values|TEXCOORD0/],
    ['Unknown x;', /'Unknown'/],
    ['?', /'\?'/],
  ] as const) {
    it(`passes between stages with "${first}" at the bottom`, async () => {
      const text = `Shader "T" { SubShader { Pass { HLSLPROGRAM
        #pragma vertex vert
        #pragma fragment frag
        ${structs(first)}
        S60 vert(S60 s) { return s; }
        float4 frag(S60 s) : SV_Target { return 1; }
        ENDHLSL } } }`;
      const { workspace, file } = await fixture(text);
      assert.notEqual(finish(check(workspace, file)).length, 0);
      assert.match(JSON.stringify(await failureOf(text)), refusal);
    });
  }

  it('has hover, completion and signatures', async () => {
    const { workspace, uri, position } = await fixture(
      inFrag(
        'S60 s; return take(s.$0a);',
        `${NUMBERS} float take(S59 s) { return 1; } float take(S58 s) { return 2; }`,
      ),
    );
    const service = new LanguageService(workspace);
    assert.match(JSON.stringify(service.hover(uri, position)), /S59 S60::a|S59 a/);
    assert.match(JSON.stringify(service.completion(uri, position)), /"label":"b"/);
    assert.match(JSON.stringify(service.signatureHelp(uri, position)), /take\(S59 s\)/);
  });
});
