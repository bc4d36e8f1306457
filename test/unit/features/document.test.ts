import assert from 'node:assert/strict';
import { SEMANTIC_LEGEND } from '../../../server/src/features/semantic-tokens';
import { cg, editor, finish, inFrag, sbox } from '../../support/features';
import { uriOf } from '../../support/workspace';

const tree = (symbols) =>
  symbols.map(({ name, children }) => (children.length > 0 ? `${name}(${tree(children)})` : name)).join(' ');
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };

describe('symbols', () => {
  it('outlines HLSL in every branch', async () => {
    const { service, uri } = await editor({
      'a.hlsl': `#define LIMIT 4
CBUFFER_START(UnityPerMaterial)
float4 _A, _B;
CBUFFER_END
TEXTURE2D(_Map);
RWTexture2D<float4> Result;
StructuredBuffer<Item> items : register(t0);
static const float weights[2] = { 1, 2 };
float g_flA < Default( 1 ); UiGroup( "a" ); >;
struct V { float2 uv : TEXCOORD0; UNITY_FOG_COORDS(1) float size() { return 1; } };
#ifdef WIDE
float4 pick(float a) : SV_Target {
#else
float2 pick() {
#endif
  float local; return 1;
}
[numthreads(1, 1, 1)] void Main() {}`,
    });
    assert.equal(
      tree(finish(service.documentSymbols(uri))),
      'LIMIT _A _B _Map Result items weights g_flA V(uv size) pick Main',
    );
  });
  it('keeps to functions and types in a huge file', async () => {
    const code =
      '#define A {\nfloat v; // }\nstruct S { float m; };\n#if A\nfloat f(float a) : SV_Target\n{\n#else\nfloat f() {\n#endif\n if (a) { }\n}\n[numthreads(1, 1, 1)]\nvoid g() {}';
    const { service, uri } = await editor({ 'a.hlsl': code + ' '.repeat(1_000_000) });
    assert.equal(tree(finish(service.documentSymbols(uri))), 'S f g');
  });
  it('lists what a macro declares', async () => {
    const { service, uri } = await editor({
      'a.hlsl':
        '#define PAIR(type, a, b) type a; type b\nPAIR(float, _A, _B);\nstruct S { float m; };\nstruct S make() { return (S)0; }',
    });
    assert.equal(tree(finish(service.documentSymbols(uri))), 'PAIR _A _B S(m) make');
  });
  it('puts HLSL under the structure', async () => {
    const { service, uri } = await editor(inFrag('return 1;', '', '_A ("", Float) = 0'));
    assert.match(
      tree(finish(service.documentSymbols(uri))),
      /^Test\(Properties\(_A\) SubShader.*\(Pass.*\(frag\)+$/,
    );
  });
  it('outlines an s&box shader', async () => {
    const { service, uri } = await editor(sbox('float4 MainPs( PixelInput i ) : SV_Target0 { return 1; }'));
    assert.match(
      tree(finish(service.documentSymbols(uri))),
      /COMMON VertexInput PixelInput VS\(MainVs\) PS\(MainPs\)$/,
    );
  });
  it('searches the workspace', async () => {
    const { service, assertMarked } = await editor({
      'A.shader': cg('', '«_WaveHeight» ("", Float) = 0'),
      'lib/w.hlsl': 'float «waveHeight»() { float waveHeightLocal; } float other;',
      'Library/PackageCache/p/w.hlsl': 'float waveHeight;',
    });
    assertMarked(finish(service.workspaceSymbols('wavh')).map(({ location }) => location));
  });
});

describe('semantic tokens', () => {
  async function tokens(contents, marksInactive = false) {
    const { service, uri, file } = await editor(contents);
    const { data } = finish(service.semanticTokens(uri, marksInactive));
    const found = [];
    for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
      [line, character] = [line + data[at], (data[at] === 0 ? character : 0) + data[at + 1]];
      const start = file.offsetAt({ line, character });
      const modifiers = SEMANTIC_LEGEND.tokenModifiers.filter((_, bit) => data[at + 4] & (1 << bit));
      found.push(
        [
          file.text.slice(start, start + data[at + 2]),
          SEMANTIC_LEGEND.tokenTypes[data[at + 3]],
          ...modifiers,
        ].join(' '),
      );
    }
    return found;
  }

  it('tells the kinds of name apart', async () => {
    assert.deepEqual(
      await tokens({
        'a.hlsl': '#define ONE 1\nstruct S { float m; }; float u;\nvoid f(S p) { p.m = sin(u) + ONE; }',
      }),
      [
        'ONE macro declaration',
        'S struct declaration',
        'm property declaration',
        'u variable declaration readonly',
        'f function declaration',
        'S struct',
        'p parameter declaration',
        'p parameter modification',
        'm property modification',
        'sin function defaultLibrary',
        'u variable readonly',
        'ONE macro',
      ],
    );
  });
  it('marks inactive lines for a client that cannot dim them', async () => {
    assert.deepEqual(await tokens({ 'a.hlsl': '#if 0\nfloat a;\n#endif' }, true), ['float a; comment']);
  });
});

describe('inactive branches and the variant picker', () => {
  const SHADER = `Shader "A" { CGINCLUDE
#include "b.hlsl"
#ifdef FIRST // remark
«float first;»
#endif
#ifdef SHADER_STAGE_VERTEX
float vertexOnly;
#endif
ENDCG SubShader {
Pass { Name "One" CGPROGRAM
#pragma vertex v
#pragma fragment f
#pragma multi_compile _ FIRST SECOND
ENDCG }
Pass { Name "Two" CGPROGRAM
#pragma multi_compile LOW HIGH
ENDCG } } }`;
  const FILES = {
    'A.shader': SHADER,
    'b.hlsl': '#ifdef FIRST\nfloat a;\n#endif',
    'B.shader': cg('#define FIRST\n#include "b.hlsl"'),
  };

  it('dims what no stage compiles, and follows the chosen keyword', async () => {
    const { service, uri, assertMarked } = await editor(FILES);
    assertMarked(finish(service.inactiveRanges(uri)).map((range) => ({ range })));
    service.chooseVariant(uri, { keywords: ['FIRST'] });
    assert.deepEqual(finish(service.inactiveRanges(uri)), []);
    const { keywordSets, passes } = finish(service.variantOptions(uri));
    assert.deepEqual(keywordSets, [
      { options: ['FIRST', 'SECOND'], allowsNone: true, active: 'FIRST' },
      { options: ['LOW', 'HIGH'], allowsNone: false, active: 'LOW' },
    ]);
    service.chooseVariant(uri, { keywords: ['FIRST'], pass: passes[1].id });
    assert.equal(finish(service.inactiveRanges(uri))[0].start.line, 3);
  });
  it('reads an include file through the chosen shader', async () => {
    const { service } = await editor(FILES);
    const uri = uriOf('b.hlsl');
    const { shader, includers } = finish(service.variantOptions(uri));
    assert.deepEqual(
      [shader, includers.map(({ label }) => label)],
      [uriOf('A.shader'), ['A.shader', 'B.shader']],
    );
    assert.equal(finish(service.inactiveRanges(uri)).length, 1);
    service.chooseVariant(uri, { includer: uriOf('B.shader') });
    assert.deepEqual(finish(service.inactiveRanges(uri)), []);
  });
  it("gives an include file's keywords to its shader", async () => {
    const { service, workspace } = await editor(FILES);
    service.chooseVariant(uriOf('b.hlsl'), { keywords: ['FIRST'] });
    assert.deepEqual(workspace.choice(uriOf('A.shader')).keywords, ['FIRST']);
  });
});

describe('folding and selection', () => {
  it('folds blocks, branches, comments and includes', async () => {
    const { service, uri } = await editor({
      'a.hlsl': '// a\n// b\n#include "x"\n#include "y"\nvoid f()\n{\n#if A\n a();\n#else\n b();\n#endif\n}',
    });
    const ranges = finish(service.foldingRanges(uri)).map(({ startLine, endLine, kind }) =>
      `${startLine}-${endLine} ${kind ?? ''}`.trim(),
    );
    assert.deepEqual(ranges, ['0-1 comment', '2-3 imports', '4-10', '6-7', '8-9']);
  });
  it('folds the branches of #elifdef and #elifndef', async () => {
    const { service, uri } = await editor({ 'a.hlsl': '#if A\na\n#elifdef B\nb\n#elifndef C\nc\n#endif' });
    assert.deepEqual(
      finish(service.foldingRanges(uri)).map(({ startLine, endLine }) => `${startLine}-${endLine}`),
      ['0-1', '2-3', '4-5'],
    );
  });
  it('folds the structure', async () => {
    const { service, uri } = await editor('Shader "A" {\nSubShader {\nPass {\nCull Off\n}\n}\n}');
    assert.deepEqual(
      finish(service.foldingRanges(uri)).map(({ startLine, endLine }) => [startLine, endLine]),
      [
        [0, 5],
        [1, 4],
        [2, 3],
      ],
    );
  });
  it('grows a selection step by step', async () => {
    const { service, uri, position, textAt } = await editor({
      'a.hlsl': 'float u;\nvoid f() { a(); x = max(1, v.ab$0c + 2); }',
    });
    const steps = [];
    for (let [step] = service.selectionRanges(uri, [position]); step.parent; step = step.parent)
      steps.push(textAt(step));
    assert.deepEqual(steps, [
      'abc',
      'v.abc',
      'v.abc + 2',
      '1, v.abc + 2',
      '(1, v.abc + 2)',
      'max(1, v.abc + 2)',
      'x = max(1, v.abc + 2);',
      '{ a(); x = max(1, v.abc + 2); }',
      'void f() { a(); x = max(1, v.abc + 2); }',
    ]);
  });
});

describe('inlay hints', () => {
  const CODE = inFrag(
    'float radius; return disc(«»max(1, 2), radius, «»3) + one(1);',
    'float disc(float centre, float radius, float soft) { return 1; } float one(float value) { return 1; }',
  );

  it('names the arguments that do not name themselves', async () => {
    const { service, uri, assertMarked } = await editor(CODE);
    const hints = finish(service.inlayHints(uri, EVERYTHING));
    assert.deepEqual(
      hints.map(({ label }) => label),
      ['centre:', 'soft:'],
    );
    assertMarked(hints.map(({ position }) => ({ range: { start: position, end: position } })));
  });
  it('can be turned off', async () => {
    const { service, uri } = await editor(CODE, { parameterNameHints: false });
    assert.deepEqual(finish(service.inlayHints(uri, EVERYTHING)), []);
  });
});

describe('colours', () => {
  it('shows colours, not directions, and writes a picked one back', async () => {
    const { service, uri, assertMarked } = await editor(
      inFrag(
        'float3 up = float3(0, 1, 0); half3 tint = «half3(1, .5f, 0)»; // fixed3(1, 1, 1)',
        '',
        '_C ("", Color) = «(1, 0, 0, 1)»',
      ),
    );
    const colors = service.colors(uri);
    assertMarked(colors);
    assert.deepEqual(colors[1].color, { red: 1, green: 0.5, blue: 0, alpha: 1 });
    assert.equal(
      service.colorPresentations(uri, colors[1].range, { red: 1 / 3, green: 0, blue: 1, alpha: 1 })[0].label,
      'half3(0.333, 0, 1)',
    );
  });
});

describe('swatches in arguments', () => {
  it('go by the function, unless it passes its arguments on', async () => {
    const { service, uri, assertMarked } = await editor(
      inFrag(
        'float3 color = ambient(abs(p), float3(0, 0, 1));\ncolor = lerp(color, «float3(1, 0, 0)», 0.5);\nv = tinted(«float3(0, 1, 0)»);',
      ),
    );
    assertMarked(service.colors(uri));
  });
});
