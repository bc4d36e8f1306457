import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ALL_RULES } from '../../../server/src/features/diagnostics/all-rules';
import { cg, editor, inFrag } from '../../support/features';
import { uriOf } from '../../support/workspace';

const brief = (diagnostics) =>
  diagnostics.map(
    ({ severity, code, span }) => `${severity} ${code} ${span.file.text.slice(span.start, span.end)}`,
  );

describe('the reference cases', () => {
  const [, ...parts] = readFileSync('test/cases/diagnostics.txt', 'utf8').split(/^== (.+)\r?\n/m);
  const files = Object.fromEntries(
    parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : [])),
  );

  for (const [path, text] of Object.entries<string>(files)) {
    it(path, async () => {
      const found = (await editor(files)).diagnostics(uriOf(path));
      const linesWith = (severity) =>
        found.filter((each) => each.severity === severity).map(({ span }) => span.file.lineAt(span.start));
      const marked = (severity) =>
        text.split(/\r?\n/).flatMap((line, index) => (line.endsWith(`//!${severity}`) ? [index] : []));
      const report = found.map(({ message }) => message).join('\n');
      assert.deepEqual([...new Set(linesWith('error'))], marked('error'), report);
      assert.deepEqual(
        marked('warning').filter((line) => !linesWith('warning').includes(line)),
        [],
        report,
      );
    });
  }
});

describe('diagnostics', () => {
  it('reports a fault of shared code once', async () => {
    const pass = 'Pass { CGPROGRAM\n#pragma vertex vert_img\n#pragma fragment frag\nENDCG }';
    const { diagnostics } = await editor(
      `Shader "A" { CGINCLUDE\n#include "UnityCG.cginc"\nfloat4 frag() : SV_Target { return nothing; }\nENDCG SubShader { ${pass} ${pass} } }`,
    );
    assert.deepEqual(brief(diagnostics()), ['error undeclared-name nothing']);
  });
  it('points from the #include to a fault in the file', async () => {
    const { diagnostics } = await editor({
      'A.shader': inFrag('return 1;', '#include "outer.hlsl"'),
      'outer.hlsl': '#include "inner.hlsl"',
      'inner.hlsl': '\nfloat f() { float2 cut = float3(1, 2, 3); return first + second; }',
    });
    const [found, ...rest] = diagnostics();
    assert.deepEqual([brief([found]), rest], [['error undeclared-name "outer.hlsl"'], []]);
    assert.match(found.message, /^In inner.hlsl:2: .*first.*1 more/);
    assert.deepEqual(
      found.related.map(({ span }) => span.file.name),
      ['inner.hlsl', 'inner.hlsl'],
    );
  });

  describe('of an include file', () => {
    const USES_OUTER = 'float f() { return _Outer + typo; }';
    const check = async (files, expected) =>
      assert.deepEqual(brief((await editor(files)).diagnostics()), expected);

    it("use its includer's names, and leave out its includer's faults", () =>
      check(
        {
          'lib/b.hlsl': USES_OUTER,
          'A.shader': inFrag('return broken;', 'float _Outer;\n#include "lib/B.hlsl"'),
        },
        ['error undeclared-name typo'],
      ));
    it('use an including include when no shader has either', () =>
      check({ 'b.hlsl': USES_OUTER, 'a.hlsl': 'float _Outer;\n#include "b.hlsl"' }, [
        'error undeclared-name typo',
      ]));
    it('turn on the keyword that includes it', () =>
      check(
        {
          'b.hlsl': USES_OUTER,
          'A.shader': inFrag(
            'return 1;',
            '#pragma multi_compile _ ON\n#ifdef ON\nfloat _Outer;\n#include "b.hlsl"\n#endif',
          ),
        },
        ['error undeclared-name typo'],
      ));
    it('are held back when no variant reaches it', () =>
      check({ 'b.hlsl': USES_OUTER, 'A.shader': cg('#if 0\n#include "b.hlsl"\n#endif') }, [
        'information unchecked-include ',
      ]));
    it("use the project's library when nothing includes it", () =>
      check(
        {
          'b.cginc': 'float4 f() { return _Time + typo; }',
          'other/A.shader': cg('#include "b.cginc"'),
          'other/b.cginc': '',
        },
        ['error undeclared-name typo'],
      ));
  });

  it('follows an unsaved edit of an include', async () => {
    const { diagnostics, workspace } = await editor({
      'A.shader': inFrag('return f();', '#include "b.hlsl"'),
      'b.hlsl': 'float f() { return 1; }',
    });
    assert.deepEqual(diagnostics(), []);
    workspace.setText(uriOf('b.hlsl'), 'float renamed() { return 1; }');
    assert.deepEqual(brief(diagnostics()), ['error undeclared-name f']);
    workspace.close(uriOf('b.hlsl'));
    assert.deepEqual(diagnostics(), []);
  });
  it('names the keyword under which a fault appears', async () => {
    const { diagnostics, uri } = await editor(
      inFrag('#ifdef B\nreturn hidden;\n#endif\nreturn always;', '#pragma multi_compile A B'),
    );
    assert.deepEqual(brief(diagnostics()), ['error undeclared-name always']);
    assert.deepEqual(
      diagnostics(uri, { allKeywords: true }).map(({ message }) => message.startsWith('With B: ')),
      [true, false],
    );
  });
  it('finds two shaders with one name', async () => {
    const shader = 'Shader "Same" { SubShader { Pass {} } }';
    const [found, ...rest] = (
      await editor({
        'A.shader': shader,
        'B.shader': shader,
        'Samples~/C.shader': shader,
        'D.shader': `// ${shader}`,
      })
    ).diagnostics();
    assert.deepEqual(
      [brief([found]), found.related.map(({ span }) => span.file.name), rest],
      [['warning duplicate-shader-name Same'], ['B.shader'], []],
    );
  });
  it('compares the names of two folders only within a project', async () => {
    const shader = 'Shader "Same" { SubShader { Pass {} } }';
    assert.deepEqual((await editor({ 'one/A.shader': shader, 'two/A.shader': shader })).diagnostics(), []);
    const project = {
      'Assets/one/A.shader': shader,
      'Assets/two/A.shader': shader,
      'Assets/Samples~/A.shader': shader,
      'ProjectSettings/ProjectVersion.txt': '',
    };
    assert.equal((await editor(project)).diagnostics()[0].related.length, 1);
  });
  it('names the limit on file size', async () => {
    const { diagnostics, hover } = await editor({ 'a.hlsl': 'x'.repeat(32_000_001) });
    assert.match(diagnostics()[0].message, /limit of 32,000,000 characters/);
    assert.equal(hover(), '');
  });
  it('says once that a file is binary', async () => {
    assert.deepEqual(
      (await editor({ 'a.shader': '\x01\x02\0\0\x03 { ] @' })).diagnostics().map(({ code }) => code),
      ['unreadable-file'],
    );
  });

  describe('levels', () => {
    const CUT = 'float2 a = i.pos;';
    const count = async (body, settings = {}) =>
      (await editor(inFrag(`${body}\nreturn 1;`), settings)).diagnostics().map(({ severity }) => severity);

    it('can be set', async () => {
      assert.deepEqual(await count(CUT), ['warning']);
      assert.deepEqual(await count(CUT, { levels: { 'implicit-truncation': 'error' } }), ['error']);
      assert.deepEqual(await count(CUT, { levels: { 'implicit-truncation': 'off' } }), []);
    });
    it('can be set for every code that is not listed', async () => {
      assert.deepEqual(await count(CUT, { levels: { '*': 'off' } }), []);
      assert.deepEqual(await count(CUT, { levels: { '*': 'off', 'implicit-truncation': 'hint' } }), ['hint']);
    });
    for (const [body, left] of [
      [`${CUT} // sconce-ignore`, 0],
      [`// sconce-ignore other, implicit-truncation -- on purpose\n${CUT}`, 0],
      [`${CUT} // sconce-ignore other`, 1],
      [`float b; // sconce-ignore\n${CUT}`, 1],
      [`// sconce-ignore\n\n${CUT}`, 1],
    ]) {
      it(`${left ? 'keep' : 'silence'} ${JSON.stringify(body)}`, async () =>
        assert.equal((await count(body)).length, left));
    }
  });

  it('are all in the manual, with their level and summary', () => {
    const rows = [
      ...readFileSync('docs/diagnostics.md', 'utf8').matchAll(
        /^\| `([a-z\d-]+)` +\| (\w+) +\| (.*?) +\|\r?$/gm,
      ),
    ];
    const documented = rows.map(
      ([, code, severity, summary]) => `${code} ${severity} ${summary.replaceAll('\\|', '|')}`,
    );
    assert.deepEqual(
      documented.sort(),
      ALL_RULES.map(({ code, severity, summary }) => `${code} ${severity} ${summary}`).sort(),
    );
  });
});
