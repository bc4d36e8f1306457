import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { compile, HeaderCache } from '../../../server/src/hlsl/compile';
import { DeclarationCache } from '../../../server/src/hlsl/declaration-cache';
import { FXC } from '../../../server/src/hlsl/dialect';
import { planPreview } from '../../../server/src/preview';
import { answersOf, bodiesOf, programsOf, symbolsOf } from '../../support/edits';
import { editor, finish, sbox } from '../../support/features';
import { source } from '../../support/hlsl';
import { succeeded } from '../../support/plan';
import { fixture, uriOf } from '../../support/workspace';

/** For a longer search, set FUZZ_RUNS and FUZZ_SEED. */
const SEARCH = { numRuns: Number(process.env.FUZZ_RUNS ?? 15), seed: Number(process.env.FUZZ_SEED ?? 1) };

const HEADER = `#define TWICE(x) ((x) * 2)
struct Light { float3 colour; float power; };
float falloff(Light light) { return light.power * GAIN; }
`;

const CODE = `#define GAIN 1.5
#include "Header.hlsl"
static const int COUNT = 3;
cbuffer Values { float4 _Tint; float _Weights[COUNT]; };
struct Wave {
  static const int STEPS;
  float height[1];
};
static const int Wave::STEPS = 4;
struct Ripple { float rings[2]; float size; float area() { return size * size; } float edge() { return size * 4; } };
namespace Maths { float square(float x) { return x * x; } }
float leaf(float x, float bias = 0.25) { return x + 1 + bias; }
float caller(float x) { float steps[Wave::STEPS]; return leaf(TWICE(x)) * Maths::square(x); }
float2 warned(float4 wide) { float2 narrow = wide; return narrow; }
float misspelt(Light light) { float a; float a; return light.powr + _Tnt.x + falloff(light) }
float nested() { vector<float, 2> v = 0; Buffer<vector<float, 2>> b; return v.x; }
float perStage() {
#ifdef SHADER_STAGE_VERTEX
  return 10;
#else
  return 20 + leaf(5);
#endif
}
float4 vert(float4 p : POSITION) : SV_POSITION { Ripple r; r.size = 1; return p * perStage() * r.area(); }
float4 frag() : SV_Target { return caller(perStage()) * _Tint * _Weights[2]; }
`;

const pass = (code) => `Pass {\nCGPROGRAM\n#pragma vertex vert\n#pragma fragment frag\n${code}ENDCG\n}\n`;
const shader = (...passes) => `Shader "Test" { SubShader {\n${passes.map(pass).join('')}} }\n`;
const HEADER_URI = uriOf('Header.hlsl');

async function opened(text = shader(CODE), header = HEADER) {
  const view = await editor({ 'Test.shader': text, 'Header.hlsl': header });
  const { workspace, uri } = view;
  workspace.setText(uri, text);
  workspace.setText(HEADER_URI, header);
  const replace = (from, to, target = uri) => {
    const before = workspace.source(target)!.text;
    assert.ok(before.includes(from), from);
    workspace.setText(target, before.replace(from, to));
  };
  const look = () =>
    programsOf(workspace, uri).map((program) => ({ symbols: symbolsOf(program), bodies: bodiesOf(program) }));
  return {
    ...view,
    replace,
    /** For each stage, the names of the symbols that the edit made anew and of the bodies that it checked again. */
    costOf(edit) {
      const before = look();
      edit();
      return look().map(({ symbols, bodies }, stage) => ({
        declared: symbols.filter((each) => !before[stage].symbols.includes(each)).map(({ name }) => name),
        checked: bodies
          .filter((each) => !before[stage].bodies.includes(each))
          .map((body) => body.function.name),
      }));
    },
    async assertAsFresh() {
      const fresh = await editor({
        'Test.shader': workspace.source(uri)!.text,
        'Header.hlsl': workspace.source(HEADER_URI)!.text,
      });
      assert.deepEqual(
        answersOf(workspace, uri, [HEADER_URI]),
        answersOf(fresh.workspace, uri, [HEADER_URI]),
      );
      // The lints read analyses that are kept with the bodies.
      const shown = ({ service, uri }) =>
        finish(service.diagnostics(uri)).map(({ span, message }) => [span.start, span.end, message]);
      assert.deepEqual(shown(view), shown(fresh));
    },
  };
}

/** A struct whose static member gets its value outside it is never kept, so the counts leave that out. */
const KEPT_CODE = CODE.replace('STEPS;', 'STEPS = 4;').replace('static const int Wave::STEPS = 4;\n', '');

describe('Declarations across edits', () => {
  const cases = [
    ['a key press in a function that others call', 'x + 1 + bias', 'x + 12 + bias', [], ['leaf']],
    ['a key press in a method', 'size * 4', 'size * 40', [], ['edge']],
    ['a key press in a namespace', 'x * x', 'x * x * 1', [], ['square']],
    ['a key press in a function that differs by stage', 'perStage() {', 'perStage() { ', [], ['perStage']],
    ['an unclosed brace', 'return narrow;', 'if (true) { return narrow;', [], ['warned']],
    ['lines added above everything', 'SubShader {', 'SubShader {\n\n// note\n', [], []],
    [
      'a function added above others',
      'float leaf',
      'float first() { return 1; }\nfloat leaf',
      ['first'],
      ['first'],
    ],
    ['a changed signature', 'caller(float x)', 'caller(half x)', ['caller'], ['caller', 'frag']],
    ['a changed constant', 'COUNT = 3', 'COUNT = 5', ['COUNT', 'Values', '_Tint', '_Weights'], ['frag']],
    ['a changed macro that a header expands', 'GAIN 1.5', 'GAIN 2.5', [], ['falloff']],
  ] as const;
  for (const [name, from, to, declared, checked] of cases) {
    it(`checks ${checked.join(' and ') || 'nothing'} again after ${name}`, async () => {
      const { costOf, replace, assertAsFresh } = await opened(shader(KEPT_CODE));
      assert.deepEqual(
        costOf(() => replace(from, to)),
        [
          { declared, checked },
          { declared, checked },
        ],
      );
      await assertAsFresh();
    });
  }

  it('keeps what lies between two edits', async () => {
    const { costOf, replace, assertAsFresh } = await opened(shader(KEPT_CODE));
    const edited = KEPT_CODE.replace('x + 1', 'x + 100').replace('caller(perStage', 'caller(2 * perStage');
    const [cost] = costOf(() => replace(KEPT_CODE, edited));
    assert.deepEqual(cost, { declared: [], checked: ['leaf', 'frag'] });
    await assertAsFresh();
  });

  it("keeps the shader's functions when one in its header is edited", async () => {
    const { costOf, replace, assertAsFresh } = await opened(shader(KEPT_CODE));
    const [cost] = costOf(() => replace('return light', '\n  return 2 * light', HEADER_URI));
    assert.deepEqual(cost, { declared: [], checked: ['falloff'] });
    await assertAsFresh();
  });

  it('tells equal declarations of two passes apart', async () => {
    const { costOf, replace, assertAsFresh } = await opened(shader(KEPT_CODE, KEPT_CODE));
    const costs = costOf(() => replace('x + 1 + bias', 'x + 12 + bias'));
    assert.deepEqual(
      costs.map(({ declared, checked }) => [...declared, ...checked]),
      [['leaf'], ['leaf'], [], []],
    );
    await assertAsFresh();
  });

  it('keeps a stage that was not compiled during many key presses', async () => {
    const { costOf, replace, workspace, uri } = await opened(shader(KEPT_CODE));
    const [vertex] = costOf(() => {
      for (let press = 0; press < 30; press++) {
        replace('x + 1', 'x + 11');
        const compilation = workspace.compilation(uri)!;
        bodiesOf(compilation.program(compilation.model.programs[0].stages[1], { keywords: [] }));
      }
    });
    assert.deepEqual(vertex, { declared: [], checked: ['leaf'] });
  });

  it("keeps functions that call into an engine's header which expands the shader's macro", async () => {
    const code =
      '#define UNITY_BRDF_PBS BRDF2_Unity_PBS\n#include "UnityPBSLighting.cginc"\nfloat4 vert(SurfaceOutputStandard s) : SV_POSITION { return 1; }\nfloat4 frag() : SV_Target { return 2; }\n';
    const { costOf, replace } = await opened(shader(code));
    // The first edit shows that the header must be read again for each.
    costOf(() => replace('return 2', 'return 21'));
    assert.deepEqual(costOf(() => replace('return 2', 'return 21'))[0], { declared: [], checked: ['frag'] });
  });

  it('reads a header again that gave a macro its default', () => {
    const header = source(
      '#ifndef SIZE\n#define SIZE 2\n#endif\nfloat values[SIZE];',
      'sized.hlsl',
      'engine',
    );
    const [headers, declarations] = [new HeaderCache(), new DeclarationCache()];
    const lengths = [{}, { SIZE: '3' }].map((defines) => {
      const input = { dialect: FXC, segments: [header.span()], defines, resolveInclude: () => undefined };
      return compile(input, headers, declarations).lookup('values')[0].type.length;
    });
    assert.deepEqual(lengths, [2, 3]);
  });

  it('keeps the functions of an s&box shader', async () => {
    const text = sbox(
      'float helper() { return 1; }\nfloat4 MainPs( PixelInput i ) : SV_Target0 { return helper() * shared1(); }',
      'float shared1() { return 3; }',
    );
    const { costOf, replace, assertAsFresh } = await opened(text);
    const cost = { declared: [], checked: ['shared1'] };
    assert.deepEqual(
      costOf(() => replace('return 3', '\nreturn 34')),
      [cost, cost],
    );
    await assertAsFresh();
  });

  it("moves a kept body's diagnostics, fixes and line numbers, and renews its suggestions", async () => {
    const { costOf, replace, service, workspace, uri } = await opened(
      shader(
        'float4 vert() : SV_POSITION { return 1; }\nfloat4 frag() : SV_Target {\nfloat a;\nfloat a;\nreturn _Colour; }\n',
      ),
    );
    const found = () =>
      finish(service.diagnostics(uri))
        .filter(({ severity }) => severity === 'error')
        .map(({ span, message, fixes }) => [
          span.file.lineAt(span.start) + 1,
          message,
          fixes?.[0].edits[0].span.start,
        ]);
    assert.deepEqual(found()[0], [9, "'a' is already defined on line 8.", undefined]);
    assert.deepEqual(costOf(() => replace('float4 vert', 'float4 _Colours;\nfloat4 vert'))[1].checked, []);
    assert.deepEqual(found(), [
      [10, "'a' is already defined on line 9.", undefined],
      [
        11,
        "'_Colour' is not declared. Did you mean '_Colours'?",
        workspace.source(uri)!.text.indexOf('_Colour;'),
      ],
    ]);
  });

  it('forgets the value of a static member whose definition is deleted', async () => {
    const { costOf, replace, assertAsFresh } = await opened();
    costOf(() => replace('static const int Wave::STEPS = 4;', ''));
    await assertAsFresh();
  });

  it("gives a fresh workspace's answers after random edits", async () => {
    const fragments = [
      '',
      ' ',
      '\n',
      '1',
      'x',
      ';',
      '{',
      '}',
      '(',
      ')',
      ',',
      '.',
      '//',
      '/*',
      '*/',
      '“',
      'TWICE(',
      'GAIN',
      'float ',
      'float added;\n',
      'float leaf(int x) { return 0; }\n',
      '\n#if 0\n',
      '\n#else\n',
      '\n#endif\n',
      '\n#define size 2\n',
      '\n#define float half\n',
      '\n#include "Header.hlsl"\n',
      '\nusing namespace Maths;\n',
      'typedef int x;',
    ];
    const edit = fc.record({
      kind: fc.constantFrom('type', 'type', 'type', 'copy line', 'delete line', 'undo'),
      inHeader: fc.constantFrom(false, false, false, true),
      position: fc.noBias(fc.nat(1e6)),
      deleted: fc.constantFrom(0, 0, 1, 5),
      typed: fc.constantFrom(...fragments),
      isCompiled: fc.constantFrom(true, true, false),
    });
    const apply = (text, { kind, position, deleted, typed }) => {
      const at = position % (text.length + 1);
      if (kind === 'type') return text.slice(0, at) + typed + text.slice(at + deleted);
      const lines = text.split('\n');
      const line = position % lines.length;
      return (
        kind === 'copy line' ? lines.toSpliced(at % lines.length, 0, lines[line]) : lines.toSpliced(line, 1)
      ).join('\n');
    };
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(shader(CODE), shader(KEPT_CODE, KEPT_CODE), sbox(CODE)),
        fc.array(edit, { minLength: 4, maxLength: 8 }),
        async (text, edits) => {
          const { workspace, uri, assertAsFresh } = await opened(text);
          answersOf(workspace, uri);
          const history: [string, string][] = [];
          for (const each of edits) {
            const target = each.inHeader ? HEADER_URI : uri;
            const before = workspace.source(target)!.text;
            if (each.kind === 'undo') workspace.setText(...(history.pop() ?? [target, before]));
            else {
              history.push([target, before]);
              workspace.setText(target, apply(before, each));
            }
            if (each.isCompiled) await assertAsFresh();
          }
        },
      ),
      SEARCH,
    );
  });

  it("gives a fresh workspace's render plan after each number is edited", async () => {
    const { workspace, uri } = await opened(shader(CODE.replace(/^float (misspelt|nested).*\n/gm, '')));
    const planIn = (each) => succeeded(planPreview(each, { uri })).plan;
    const { text } = workspace.source(uri)!;
    planIn(workspace);
    for (const { 0: number, index } of text.matchAll(/(?<=[ (])\d[\d.]*/g)) {
      const edited = `\n${text.slice(0, index)}${number} + 1${text.slice(index + number.length)}`;
      workspace.setText(uri, edited);
      const fresh = await fixture({ 'Test.shader': edited, 'Header.hlsl': HEADER });
      assert.deepEqual(planIn(workspace), planIn(fresh.workspace));
    }
  });

  it('holds on to no more old text or programs as edits go on', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const { service, workspace, uri } = await opened(shader(KEPT_CODE));
    const seen: WeakRef<object>[] = [];
    const numbers = [
      /(?<=x \+ )\d+/,
      /(?<=COUNT = )\d+/,
      /(?<=GAIN )\d+/,
      /(?<=bias = )\d+/,
      /(?<=size \* )\d+/,
      /(?<=height\[)\d+/,
      /(?<=rings\[)\d+/,
    ];
    const aliveAfter = async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        for (const number of numbers) {
          workspace.setText(uri, workspace.source(uri)!.text.replace(number, String(seen.length + 3)));
          finish(service.diagnostics(uri));
          seen.push(
            new WeakRef(workspace.source(uri)!),
            ...programsOf(workspace, uri).map((program) => new WeakRef(program.macros)),
          );
        }
      }
      // A weak reference holds its target until the current job ends.
      await new Promise((resolve) => setImmediate(resolve));
      collectGarbage();
      return seen.filter((each) => each.deref()).length;
    };
    const [early, late] = [await aliveAfter(15), await aliveAfter(15)];
    assert.ok(late <= early, `${early} were alive half way, and ${late} at the end.`);
  });
});
