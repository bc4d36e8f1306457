import assert from 'node:assert/strict';
import { HeaderCache } from '../../../server/src/hlsl/compile';
import { typeName } from '../../../server/src/hlsl/types';
import { compileText, source } from '../../support/hlsl';

describe('HLSL header cache', () => {
  const inner = source('#pragma once\nstruct Shared { float x; };', 'inner.hlsl');
  const outer = source(
    '#include "inner.hlsl"\n#ifdef WIDE\nfloat4 value;\n#else\nfloat value;\n#endif',
    'outer.hlsl',
  );
  let cache;
  const run = (text, headers = [inner, outer], defines = {}) => compileText(text, headers, defines, cache);
  beforeEach(() => (cache = new HeaderCache()));

  it('reuses a header when only the code around it changes', () => {
    const first = run('#include "outer.hlsl"\nint a;');
    const second = run('#define OTHER\nint b;\n#include "outer.hlsl"');
    assert.equal(second.lookup('value')[0], first.lookup('value')[0]);
  });

  it('reads again just the header that tests a changed macro', () => {
    const narrow = run('#include "outer.hlsl"');
    const wide = run('#include "outer.hlsl"', undefined, { WIDE: '1' });
    assert.equal(typeName(wide.lookup('value')[0].type), 'float4');
    assert.equal(wide.lookup('Shared')[0], narrow.lookup('Shared')[0]);
  });

  it('sees a change in a nested include', () => {
    run('#include "outer.hlsl"');
    const edited = run('#include "outer.hlsl"', [source('int renamed;', 'inner.hlsl'), outer]);
    assert.deepEqual([edited.lookup('Shared').length, edited.lookup('renamed').length], [0, 1]);
  });

  it('honours #pragma once across a replay', () => {
    run('#include "outer.hlsl"');
    assert.deepEqual(run('#include "inner.hlsl"\n#include "outer.hlsl"').diagnostics, []);
    assert.deepEqual(run('#include "outer.hlsl"\n#include "inner.hlsl"').diagnostics, []);
  });

  it('finds a clash with a cached symbol', () => {
    run('#include "outer.hlsl"');
    assert.equal(run('int value;\n#include "outer.hlsl"').diagnostics[0].code, 'redefinition');
  });

  it("checks a cached function's body again when what it names changes", () => {
    const user = [source('float get() { return tint.z; }', 'use.hlsl')];
    const codes = (text) => run(`${text}\n#include "use.hlsl"`, user).diagnostics.map(({ code }) => code);
    assert.deepEqual(
      [codes('float3 tint;'), codes('float2 tint;'), codes('')],
      [[], ['unknown-member'], ['undeclared-name']],
    );
  });

  it("leaves the bodies of an engine's header unchecked until they are asked for", () => {
    const program = run('#include "engine.hlsl"', [
      source('float f() { return nope; }', 'engine.hlsl', 'engine'),
    ]);
    assert.deepEqual(program.diagnostics, []);
    assert.equal(program.diagnosticsOf(program.bodyOf(program.lookup('f')[0]))[0].subject, 'nope');
  });
});

describe('HLSL headers with many names', () => {
  const numbered = (line) => Array.from({ length: 200 }, (_, index) => line(index)).join('\n');
  const headers = [
    source(
      numbered((index) => `#define M${index} ${index}\nfloat v${index};`),
      'first.hlsl',
    ),
    source(
      `#undef M1\n${numbered((index) => `#define N${index}\nstatic int w${index} = M${Math.max(index, 2)};`)}`,
      'second.hlsl',
    ),
  ];
  const both = (between) => `#define M0 -1\n#include "first.hlsl"\n${between}\n#include "second.hlsl"`;
  const summary = ({ macros, diagnostics }) => ({
    macros: macros.values().map(({ name, body }) => `${name}=${body.map(({ text }) => text).join('')}`),
    codes: diagnostics.map(({ code }) => code),
  });

  it('lets the later definition win, in a header or between two', () => {
    const { macros } = summary(compileText(both('#undef M2\n#define M2 7'), headers));
    assert.deepEqual(macros.filter((each) => /^M[0-3]=/.test(each)).sort(), ['M0=0', 'M2=7', 'M3=3']);
  });

  it('gives from the cache what it gives afresh, as the code between them changes', () => {
    const cache = new HeaderCache();
    const edits = ['', '', '#undef M5', '#define M5 "text"', 'float w9;', ''];
    const cached = edits.map((edit) => summary(compileText(both(edit), headers, {}, cache)));
    assert.deepEqual(
      cached,
      edits.map((edit) => summary(compileText(both(edit), headers))),
    );
    assert.deepEqual(
      cached.map(({ codes }) => codes.length),
      [0, 0, 1, 1, 1, 0],
    );
  });
});
