import assert from 'node:assert/strict';
import { workspaceEditOf } from '../../../server/src/features/code-actions';
import { locationOf } from '../../../server/src/features/convert';
import { RenameRefusal } from '../../../server/src/features/rename';
import { cg, editor, finish, inFrag } from '../../support/features';
import { program, shader } from '../../support/plan';
import { material, slot } from '../../support/sbox';

/** Exactly the marked ranges change. */
async function renames(contents, newName = '_New') {
  const { service, uri, position, assertMarked, apply } = await editor(contents);
  const edits = finish(service.rename(uri, position, newName));
  assertMarked(edits.map(({ span }) => locationOf(span)));
  return apply(workspaceEditOf(edits));
}

async function refuses(contents, newName: string, reason: RegExp) {
  const { service, uri, position } = await editor(contents);
  assert.throws(
    () => finish(service.rename(uri, position, newName)),
    (error: Error) => error instanceof RenameRefusal && (assert.match(error.message, reason), true),
  );
}

const when = (keyword: string, code: string) => `\n#ifdef ${keyword}\n${code}\n#endif\n`;
const number = (name: string) => `${name} ("", Float) = 0\n`;
const texture = (name: string) => `${name} ("", 2D) = "" {}\n`;
const surface = (code: string, properties = '', after = '') =>
  `Shader "A" { Properties { ${properties} } SubShader { CGPROGRAM\n#pragma surface surf Lambert\n${code}\nENDCG } ${after} }`;
const SURF = 'struct Input { float3 worldPos; }; void surf(Input i, inout SurfaceOutput o) {}';

describe('the check of a rename', () => {
  for (const [what, contents, name, reason = /already taken/] of [
    [
      "a global that a macro's parameter captures",
      inFrag('return M(2);', 'static float $0k;\n#define M(x) (x*k)'),
      'x',
    ],
    ['the same in a macro that nothing uses', cg('static float $0k;\n#define M(x) (x*k)'), 'x', /parameter/],
    [
      'a field that it captures',
      inFrag('S s; return M(s);', 'struct S { float $0k; };\n#define M(x) x.k'),
      'x',
    ],
    ['a parameter that captures a global', cg('static float k;\n#define M($0x) (x*k)'), 'k'],
    [
      'a local that a macro takes for a global',
      inFrag('float $0a = 1; return K + a;', 'static float k;\n#define K k'),
      'k',
    ],
    [
      "a macro's local that hides its argument",
      inFrag('float $0a = 1, r; ADD(a) return r;', '#define ADD(v) { float t = 2; r = v + t; }'),
      't',
    ],
    [
      'a local that a pasted name would mean',
      inFrag('float $0a; return GET(A);', 'float _xA;\n#define GET(n) _x##n'),
      '_xA',
    ],
    [
      'an argument that is also pasted',
      inFrag('return BOTH(a);', 'static float $0a, a2, b2;\n#define BOTH(n) n + n##2'),
      'b',
      /no longer mean/,
    ],
    [
      'a field that hides a global in a method',
      cg('static float b; struct S { float $0a; float f() { return b; } };'),
      'b',
    ],
    [
      "a field that hides its base's",
      cg('struct B { float b; }; struct S : B { float $0a; }; float f(S s) { return s.b; }'),
      'b',
    ],
    ['a local that hides an intrinsic', inFrag('float $0a = 1; return sin(a);'), 'sin'],
    ['a name that is undeclared and used', inFrag('float $0a; return b;'), 'b'],
    [
      'a clash that takes two keywords',
      inFrag(`${when('X', 'float b;')}${when('Y', 'return a;')}`, 'static float $0a;'),
      'b',
    ],
    [
      'a clash through a macro in two branches',
      inFrag(`${when('X', 'float b;')}${when('Y', 'return A;')}`, 'static float $0a;\n#define A a'),
      'b',
    ],
    [
      'a local that hides its namesake only under two keywords',
      inFrag(`float a; {${when('X', 'float $0a;')}${when('Y', 'return a;')}}`),
      'b',
      /no longer mean/,
    ],
    ['a macro of an inactive branch', inFrag('float $0a; return a;', when('X', '#define b 1')), 'b'],
    ['a name that a condition tests', cg(`#define $0A 1${when('B', 'float f;')}`), 'B'],
    [
      "a parameter, for a toggle's keyword",
      cg('#pragma shader_feature _A_ON\nvoid f(float _B_ON) {}', number('[Toggle] $0_A')),
      '_B',
    ],
    ['a field, for a keyword', cg('#pragma shader_feature $0A\nstruct S { float b; };'), 'b'],
    ['a keyword that a header tests', cg('#pragma multi_compile _ $0A'), 'INSTANCING_ON'],
    [
      "a local that the engine's macro reads in another variant",
      cg(`float f(appdata_base w) { float $0a, z;${when('X', 'COMPUTE_EYEDEPTH(z);')}return a; }`),
      'v',
    ],
    [
      'a clash in a file that only a keyword includes',
      { 'A.shader': cg(`float $0a;${when('X', '#include "b.hlsl"')}`), 'b.hlsl': when('Y', 'float b;') },
      'b',
    ],
    [
      'a clash in another includer',
      {
        'a.hlsl': 'static float $0a;',
        'A.shader': cg('#include "a.hlsl"'),
        'B.shader': inFrag('float b; return a;', '#include "a.hlsl"'),
      },
      'b',
    ],
    [
      'a uniform of another pass',
      shader(`Pass { ${program('return a;', 'float $0a;')} } Pass { ${program('return b;', 'float b;')} }`),
      'b',
    ],
    ['a property that would feed a uniform', cg('float _B;', number('$0_A')), '_B'],
    ['a property that would feed a state', cg('', number('$0_A'), 'Cull [_B]'), '_B'],
    [
      'a local that hides a type',
      inFrag('float $0a; S s; return a;', 'struct S { float f; };'),
      'S',
      /no longer mean/,
    ],
    ['a local that repeats a parameter', inFrag('float $0a = 1; return a;'), 'i'],
    [
      "a macro that would change the engine's",
      inFrag(`${when('X', 'return TRANSFORM_TEX(i.uv, _T);')}return A;`, '#define $0A 1'),
      'xy',
    ],
    [
      "a loop's variable that FXC lets outlive the loop",
      inFrag('float k = 1; for (int $0j = 0; j < 3; j++) i.uv += j; return k;'),
      'k',
    ],
    ['a uniform that a property would feed', cg('float $0_A;', number('_B')), '_B'],
    [
      "a toggle's keyword",
      cg('#pragma shader_feature _A_ON\n#pragma shader_feature _B_ON', number('[Toggle] $0_A')),
      '_B',
      /'_B_ON' is already taken/,
    ],
    [
      "an enum's keyword",
      cg('#pragma shader_feature _B_TWO', number('[KeywordEnum(One, Two)] $0_A')),
      '_b',
      /'_B_TWO'/,
    ],
    [
      'a keyword that a toggle would set',
      cg('#pragma shader_feature $0FANCY', number('[Toggle] _B')),
      '_B_ON',
    ],
    ['two toggles that would set one keyword', cg('', number('[Toggle] $0_A') + number('[Toggle] _b')), '_B'],
    [
      "a vector that would be a texture's tiling",
      cg('sampler2D _T; float4 $0_V;', texture('_T')),
      '_T_ST',
      /already taken/,
    ],
    ['a texture whose tiling a vector would be', cg('sampler2D $0_T; float4 _U_TexelSize;'), '_U'],
    ["a sampler that would be a texture's", cg('Texture2D _T; SamplerState $0s;'), 'sampler_T'],
    [
      'a texture whose tiling is a property',
      cg('sampler2D $0_T; float4 _T_ST;', '_T_ST ("", Vector) = (1,1,0,0)'),
      '_U',
      /ties this name/,
    ],
    ['a property that Unity would fill', cg('float4 $0_A;', number('_A')), '_LightColor0'],
    [
      "a local of a surface shader's generated code",
      surface(SURF.replace('surf', '$0surf')),
      'surfIN',
      /no longer mean/,
    ],
    ['a function of that code', surface(`float $0f() { return 1; }\n${SURF}`), 'frag_surf'],
    [
      "an effect's input",
      inFrag('return tex2D(_MainTex, i.uv);', 'sampler2D _MainTex;', texture('$0_MainTex')),
      '_Tex',
      /image effect/,
    ],
    ["a sprite's texture", surface(SURF, texture('[PerRendererData] $0_MainTex')), '_Tex', /per-renderer/],
    [
      'what a stock fallback cuts its shadow by',
      surface(SURF, number('$0_Cutoff'), 'Fallback "Transparent/Cutout/VertexLit"'),
      '_Cut',
      /Cutout\/VertexLit/,
    ],
    [
      'what a stock pass reads',
      shader('UsePass "Standard/FORWARD"', number('$0_Glossiness')),
      '_Gloss',
      /"Standard"/,
    ],
    ['an s&box variable that differs from another by case', material('float $0g_flA; float g_flB;'), 'G_FLB'],
    ['an s&box variable named like a slot', material(`${slot('Mask')}\nfloat $0a;`), 'mask'],
    ["the key of a material's shader", material('float $0a;'), 'Shader'],
  ] as [string, string, string, RegExp?][]) {
    it(`refuses ${what}`, () => refuses(contents, name, reason));
  }

  for (const name of [
    '__LINE__',
    '__FILE__',
    '__VA_ARGS__',
    'defined',
    'SHADER_API_METAL',
    'SHADER_STAGE_VERTEX',
    'UNITY_PASS_META',
    'pass',
    'PASS',
    'new',
    'NULL',
    'template',
  ]) {
    it(`refuses the name ${name}, even where nothing uses it`, () =>
      refuses(cg('void f(float $0a) {}'), name, /word of HLSL|the compiler's and the engine's/));
  }

  it('allows shadowing that changes no meaning', async () => {
    await renames(inFrag('{ float «$0a» = 1; return «a»; }'), 'i');
    await renames(inFrag('float «$0a» = 1; return «a»;', 'static float b;'), 'b');
    await renames(
      inFrag('S s; return «a» + s.b;', 'static float «$0a»; struct S { float b; };\n#define M(b) b'),
      'b',
    );
    await renames(
      cg(`static float «$0a»; float f() { return «a»; } float g() {${when('X', 'float b; return b;')}}`),
      'b',
    );
  });
  it('allows _Color and _MainTex beside a fallback that casts a plain shadow', async () => {
    await renames(surface(SURF, texture('«$0_MainTex»'), 'Fallback "Diffuse"'));
    await renames(surface(SURF, number('«$0_Color»'), 'Fallback "Diffuse"'));
  });
  it('is not misled by a chosen keyword that is the one renamed', async () => {
    const { service, workspace, uri, position } = await editor(
      inFrag(`${when('A', 'return 0;')}return 1;`, '#pragma multi_compile _ $0A'),
    );
    workspace.choose(uri, { keywords: ['A'] });
    assert.equal(finish(service.rename(uri, position, 'B')).length, 2);
  });
  it('reaches a state that reads a global', () => renames(cg('float «$0_A»;', '', 'Cull [«_A»]')));
  it("allows another case for a toggle's name", () =>
    renames(cg('#pragma shader_feature «_A»_ON', number('[Toggle] «$0_A»')), '_a'));
  it('reaches a file that only a keyword includes', () =>
    renames({
      'A.shader': cg(`float «$0a»;${when('X', '#include "b.hlsl"')}`),
      'b.hlsl': when('Y', '#include "c.hlsl"'),
      'c.hlsl': `float f() {${when('Z', 'return «a»;')}return «a»; }`,
    }));
  it('reaches a shader that includes the declaration only under a keyword', () =>
    renames({
      'A.shader': cg('#include "in.hlsl"', number('«$0_A»')),
      'B.shader': cg(when('X', '#include "in.hlsl"'), number('«_A»')),
      'in.hlsl': 'float «_A»;',
    }));

  describe('with borrowed passes', () => {
    const family = (from: string, extra = '') =>
      Object.fromEntries(
        Object.entries({
          'Base.shader': shader(
            `Pass { Name "MAIN" ${program('return «_A»;', 'float «_A»;')} }`,
            number('«@_A»'),
            'My/Base',
          ),
          'Uses.shader': shader('UsePass "My/Base/MAIN"', number('«@_A»'), 'Uses'),
          'Falls.shader': `Shader "Falls" { Properties { ${number('«@_A»')} ${extra} } FallBack /* to */ "Uses" }`,
          'Apart.shader': `Shader "Apart" { Properties { ${number('_A')} }\n// Fallback "Uses"\n}`,
        }).map(([path, text]) => [path, text.replace('@', path.startsWith(from) ? '$0' : '')]),
      );
    for (const from of ['Base', 'Uses', 'Falls'])
      it(`changes lender and borrowers, from ${from}`, () => renames(family(from)));
    it("refuses a name that a borrower's other property has", () =>
      refuses(family('Base', number('_B')), '_B', /taken at Falls\.shader/));
    it("changes the keyword that a borrower's toggle sets", () =>
      renames({
        'Uses.shader': shader('UsePass "Base/MAIN"', number('[Toggle] «$0_A»'), 'Uses'),
        'Base.shader': shader(
          `Pass { Name "MAIN" ${program('return 1;', '#pragma shader_feature «_A»_ON')} }`,
          '',
          'Base',
        ),
      }));
    it("refuses what a package's pass declares", () =>
      refuses(
        {
          'Assets/Uses.shader': shader('UsePass "Base/MAIN"', number('$0_A'), 'Uses'),
          'Library/PackageCache/p@1/Base.shader': shader(
            `Pass { Name "MAIN" ${program('return _A;', 'float _A;')} }`,
            '',
            'Base',
          ),
        },
        '_B',
        /Base\.shader/,
      ));
  });
});
