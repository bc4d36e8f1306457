import assert from 'node:assert/strict';
import fc from 'fast-check';
import { textOf } from '../../../server/src/text/source';
import { editor, finish } from '../../support/features';
import { compute, material } from '../../support/sbox';
import { fixture, uriOf } from '../../support/workspace';

async function bodies(text: string) {
  const { model } = await fixture(text);
  return model.document.blocks.map(
    ({ name, body }) => `${name}: ${textOf(body).trim().replace(/\s+/g, ' ')}`,
  );
}

describe('s&box file structure', () => {
  it('tells the engine from the content, with no HEADER and after comments', async () => {
    assert.equal((await fixture(`// Shader "x"\n/* { */\n${compute()}`)).model.engine, 'sbox');
    assert.equal(
      (await fixture('Shader "A" { SubShader { Pass { } } }\n/*\nPS\n{\n*/')).model.engine,
      'unity',
    );
  });

  it('claims an include by its project or by its content', async () => {
    assert.equal((await fixture({ 'a.hlsl': 'float a;', 'game.sbproj': '{}' })).model.engine, 'sbox');
    assert.equal((await fixture({ 'a.hlsl': 'float a < Default( 1 ); >;' })).model.engine, 'sbox');
    assert.equal((await fixture({ 'a.hlsl': 'float a;' })).model.engine, 'unity');
  });

  it('passes over braces in comments, strings and macros', async () => {
    const code = '// }\n/* } */\n#define OPEN { \\\n {\nstring s = "}";';
    assert.deepEqual(await bodies(`COMMON\n{\n${code}\n}\nCS\n{\n}`), [
      `COMMON: ${code.replace(/\s+/g, ' ')}`,
      'CS: ',
    ]);
  });

  it('counts a brace once when each branch of an #if opens it', async () => {
    const text =
      'COMMON\n{\n #if A\n void f() {\n #else\n void f( int a ) {\n #endif\n }\n }\nstruct S { int a; };\nCS\n{\n}';
    const { model } = await fixture(text);
    assert.deepEqual(
      model.document.structure.shared.map((span) => textOf(span).trim()),
      ['struct S { int a; };'],
    );
  });

  it('keeps a function with a brace too few or too many inside its block', async () => {
    assert.deepEqual(await bodies('VS\n{\n\tvoid f() {\n}\nPS\n{\n}'), ['VS: void f() {', 'PS: ']);
    assert.deepEqual(await bodies('VS\n{\n\tvoid f() }\n\tint a;\n}\nPS\n{\n}'), [
      'VS: void f() } int a;',
      'PS: ',
    ]);
  });

  it('does not take a struct named like a block for one', async () => {
    assert.deepEqual(await bodies('CS\n{\nstruct PS { int a; };\n}'), ['CS: struct PS { int a; };']);
  });

  it('gives each stage the shared code, its own block and its value of PROGRAM', async () => {
    const { model, project } = await fixture(material());
    const seen = model.programs.map(({ stages: [stage] }) => {
      const input = stage.input({ keywords: [], headers: 'best' });
      const program = project.compile(input);
      return [
        stage.stage,
        input.defines.PROGRAM,
        program.lookup('MainVs').length,
        program.lookup('MainPs').length,
      ];
    });
    assert.deepEqual(seen, [
      ['vertex', '1', 1, 0],
      ['fragment', '2', 0, 1],
    ]);
  });

  it('offers combos as keyword sets, with the range of their feature', async () => {
    const { model } = await fixture(
      material(
        'StaticCombo( S_A, F_A, Sys( ALL ) );\nDynamicCombo( D_B, 1..2, Sys( ALL ) );',
        undefined,
        '',
        'Feature( F_A, 0..2 );',
      ),
    );
    assert.deepEqual(
      model.programs[1].keywordSets.map(({ choices }) => choices),
      [
        ['S_A=0', 'S_A=1', 'S_A=2'],
        ['D_B=1', 'D_B=2'],
      ],
    );
  });

  it('outlines blocks, modes and declarations', async () => {
    const { model } = await fixture(compute('DynamicCombo( D_A, 0..1, Sys( ALL ) );'));
    assert.deepEqual(
      model.outline.map(({ name, children }) => [name, children.map((child) => child.name)]),
      [
        ['MODES', ['Default']],
        ['CS', ['D_A']],
      ],
    );
  });

  it('answers at any place of any cut of a shader', async () => {
    const text = `HEADER { Description = "a"; }\n${material('float a < Default( 1 ); >;\nRenderState( CullMode, F_A ? NONE : BACK );', undefined, '', 'Feature( F_A, 0..1 ( 0="x", 1="y" ) );')}`;
    const { workspace, service, uri } = await editor(text);
    const place = fc.nat(text.length);
    const property = fc.property(place, place, place, (from, to, cursor) => {
      const cut = text.slice(0, from) + text.slice(Math.max(from, to));
      workspace.setText(uriOf('Test.shader'), cut);
      const model = workspace.model(uriOf('Test.shader'))!;
      const offset = Math.min(cursor, cut.length);
      const spans = [
        model.complete(offset, () => undefined)?.span,
        model.hover(offset, () => undefined)?.span,
      ];
      assert.ok(spans.every((span) => !span || (span.start <= offset && offset <= span.end)));
      assert.ok(
        finish(service.diagnostics(uri)).every(
          ({ span }) => span.start <= span.end && span.end <= span.file.text.length,
        ),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });
});
