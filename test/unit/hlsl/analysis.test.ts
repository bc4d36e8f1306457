import assert from 'node:assert/strict';
import { findEntry } from '../../../server/src/hlsl/analysis/entry-info';
import { changes } from '../../../server/src/hlsl/analysis/function-info';
import { HeaderCache } from '../../../server/src/hlsl/compile';
import { compileText, source } from '../../support/hlsl';
import { checked, emitKernel, emitted, emitText } from '../../support/wgsl';

const entryOf = (text: string, headers?) => findEntry(checked(text, headers), 'main')!;
const names = (symbols) => [...symbols].map(({ name }) => name).sort();

describe('what an entry point reaches', () => {
  it('goes through prototypes and the initializers of statics', () => {
    const { reach } = entryOf(`float A, B, Unused; float later(); float first() { return A; }
      static float start = first(); float never() { return Unused; }
      float main() : SV_Target { return start + later(); } float later() { clip(B); return 1; }`);
    assert.deepEqual(names(reach.functions.map(({ body }) => body.function)), ['first', 'later', 'main']);
    assert.deepEqual(names(reach.uniforms), ['A', 'B']);
    assert.deepEqual([...reach.pixelOperations], ['discard']);
  });

  it("stops at the engine's functions when asked for the user's", () => {
    const header = source('float A; float slope() { return ddx(A); }', 'engine.hlsl', 'engine');
    const entry = entryOf('#include "engine.hlsl"\nfloat B; float main() { return slope() + B; }', [header]);
    assert.deepEqual(names(entry.userReach.uniforms), ['B']);
    assert.deepEqual([...entry.userReach.pixelOperations], []);
    assert.deepEqual([...entry.reach.pixelOperations], ['derivative']);
  });

  it('tells the uniforms that are written from those that are read', () => {
    const { reach } =
      entryOf(`struct S { float x; float get() { return x; } void set() { x = 1; } void reset() { set(); } };
      float Read, Stepped, Handed; float2 Part; S Asked, Reset; RWBuffer<float> Elements;
      void fill(out float a) { a = 1; }
      void main() { Stepped++; Part.y = Read; fill(Handed); Reset.reset(); Elements[0] = Asked.get(); }`);
    assert.deepEqual(names(reach.writtenUniforms), ['Handed', 'Part', 'Reset', 'Stepped']);
  });

  it("keeps a header function's analysis across programs, and still sees its new callee", () => {
    const cache = new HeaderCache();
    const header = source('float hook(); float kept() { return hook(); }', 'kept.hlsl');
    const [before, after] = ['A', 'B'].map((name) => {
      const text = `#include "kept.hlsl"\nfloat A, B; float hook() { return ${name}; } float main() { return kept(); }`;
      return findEntry(compileText(text, [header], {}, cache), 'main')!.reach;
    });
    assert.equal(before.functions[1].body.function.name, 'kept');
    assert.equal(before.functions[1], after.functions[1]);
    assert.deepEqual([names(before.uniforms), names(after.uniforms)], [['A'], ['B']]);
  });
});

describe('a write to a member', () => {
  const writesNormal = (body: string) => {
    const { program, reach } = entryOf(`struct S { float3 Normal, Albedo; void bend() { Normal.x = 1; } };
      void paint(inout S s) { s.Albedo = 1; } void bump(inout S s) { s.Normal = 1; } void fill(out float3 v) { v = 1; }
      void main(inout S o) { ${body} }`);
    return reach.functions[0].writes.some((write) => changes(program, write, 'Normal'));
  };
  for (const body of ['o.Normal.x++;', 'o = (S)0;', 'bump(o);', 'fill(o.Normal);', 'o.bend();'])
    it(`is found in ${body}`, () => assert.equal(writesNormal(body), true));
  for (const body of ['o.Albedo = o.Normal;', 'paint(o);', 'fill(o.Albedo);'])
    it(`is not found in ${body}`, () => assert.equal(writesNormal(body), false));
});

describe("an entry point's signature", () => {
  const listed = (values) =>
    values.map(({ symbol, semantic }) => `${symbol.name} ${semantic.name}${semantic.index}`);

  it('has what passes between stages, and no uniform or default', () => {
    const { inputs, outputs } = entryOf(
      `float4 main(inout float a : texcoord2, uniform float u, Texture2D t, float d = 1) : SV_Position { return 0; }`,
    ).signature;
    assert.deepEqual(listed(inputs), ['a TEXCOORD2']);
    assert.deepEqual(listed(outputs), ['main SV_POSITION0', 'a TEXCOORD2']);
  });

  // FXC and DXC accept this as a pixel shader, and refuse it with the two semantics swapped.
  it("lets a struct's semantic replace those of its members", () => {
    const text = 'struct O { float4 a : TEXCOORD0; float4 b; }; O main() : SV_Target { return (O)0; }';
    assert.deepEqual(listed(entryOf(text).signature.outputs), ['a SV_TARGET0', 'b SV_TARGET1']);
  });

  it('is refused in words when nested arrays make it huge', () => {
    const result = emitText(`struct A { float x; }; struct B { A a[900]; }; struct C { B b[900]; };
      float4 vert() : SV_Position { return 0; } float4 frag(C c[900] : TEXCOORD0) : SV_Target { return 0; }`);
    assert.match(result.error.message, /Too many values/);
  });
});

describe('an entry point', () => {
  it("has its prototype's attributes", () => {
    const { compute } = emitted(emitKernel('[numthreads(4, 2, 1)] void main(); void main() { }'));
    assert.deepEqual(compute.stage.workgroupSize, [4, 2, 1]);
  });
});
