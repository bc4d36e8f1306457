import assert from 'node:assert/strict';
import { textOf } from '../../../server/src/text/source';
import { emitDraw } from '../../../server/src/wgsl/emit';
import { compileText, source } from '../../support/hlsl';
import { aroundProbe, emitKernel, emitted, emitText, VERTEX } from '../../support/wgsl';

const withBody = (declarations, body) => aroundProbe(`${declarations}\nfloat4 probe(float4 v) {\n${body}\n}`);

function assertRefused(result, message, text) {
  assert.equal(result.ok, false);
  assert.match(result.error.message, message);
  assert.equal(textOf(result.error.span), text);
}

describe('WGSL emission', () => {
  it('binds only what each stage reaches', () => {
    const { vertex, fragment } = emitted(
      emitText(
        withBody(
          'sampler2D used, unused; float spare; float4 never() { return tex2D(unused, spare); }',
          'return tex2D(used, v.xy);',
        ),
      ),
    );
    assert.deepEqual(vertex.stage.bindings, []);
    assert.deepEqual(
      fragment.stage.bindings.map(
        (each) => `${each.group} ${each.kind} ${each.fields?.map(({ name }) => name) ?? each.name}`,
      ),
      ['1 uniforms _V', '1 texture used', '1 sampler used'],
    );
    assert.doesNotMatch(fragment.stage.code, /never|unused|spare/);
  });

  it('lists vertex inputs by semantic', () => {
    const text = `struct In { float3 p : position; half2 uv[2] : TEXCOORD1; uint4 bones : BLENDINDICES; uint id : SV_VertexID; };
      float4 vert(In i) : SV_Position { return i.p.xyzz; } void frag() {}`;
    const { vertex, fragment } = emitted(emitText(text));
    assert.deepEqual(
      vertex.stage.inputs.map(({ semantic, scalar }) => `${semantic} ${scalar}`),
      ['POSITION0 float', 'TEXCOORD1 float', 'TEXCOORD2 float', 'BLENDINDICES0 uint'],
    );
    assert.equal(fragment.stage.writesColor, false);
  });

  it('maps lines of WGSL to their statements', () => {
    const { stage, lineSites } = emitted(
      emitText(withBody('', 'float a = v.x;\nif (a > 0)\n  a = sqrt(a);\nreturn a;')),
    ).fragment;
    const line = stage.code.split('\n').findIndex((text) => text.includes('sqrt'));
    assert.equal(textOf(lineSites[line]), 'a = sqrt(a);');
    assert.equal(lineSites[0], undefined);
  });

  it('warns of what it approximates', () => {
    const { warnings } = emitted(emitText(withBody('', 'double d = v.x; return WaveActiveSum((float)d);')));
    assert.deepEqual(
      warnings.map(({ span }) => textOf(span)),
      ['v.x', 'WaveActiveSum((float)d)'],
    );
  });

  describe('refuses, at its place,', () => {
    const calls = Array.from({ length: 300 }, (_, n) => `float f${n + 1}(float x) { return f${n}(x); }`).join(
      '\n',
    );
    // prettier-ignore
    const CASES = [
      ['an intrinsic that WebGPU lacks', '', 'return QuadReadAcrossX(v);', /nothing like 'QuadReadAcrossX'/, 'QuadReadAcrossX(v)'],
      ['a bit-field', 'struct B { uint low : 4; };', 'B b; b.low = 17; return b.low;', /bit-field/, 'B b;'],
      ['a template', 'template<typename T> T same(T x) { return x; }', 'return same(v) * 2;', /template/, 'same(v) * 2'],
      ['64-bit integers', '', 'return (uint64_t)v.x;', /64-bit/, '(uint64_t)v.x'],
      ['a function with no body', 'float f();', 'return f();', /no body/, 'f()'],
      ['atomics on a texture', 'RWTexture2D<uint> t;', 'InterlockedAdd(t[uint2(0, 0)], 1); return 0;', /only on buffers/, 'InterlockedAdd(t[uint2(0, 0)], 1)'],
      ['a texture with no value', 'SamplerState s;', 'Texture2D t; return t.Sample(s, 0);', /never given/, 't.Sample(s, 0)'],
      ['a buffer chosen at run time', 'Buffer<float> a, b;', 'Buffer<float> c = a; if (v.x) c = b; return c[0];', /between 'a' and 'b'/, 'c[0]'],
      ['an unbounded array of textures', 'Texture2D all[];', 'return all[0][uint2(0, 0)];', /length/, 'all'],
      ['too large a uniform', 'float4 big[5000];', 'return big[1];', /64 KB/, 'big[1]'],
      ['a huge array', '', 'float a[1000][1000]; return a[0][0];', /limit of 65536/, 'float a[1000][1000];'],
    ] as const;

    for (const [name, declarations, body, message, text] of CASES) {
      it(name, () => {
        const result = emitText(withBody(declarations, body));
        assertRefused(result, message, text);
      });
    }

    it('calls nested too deeply', () => {
      const result = emitText(withBody(`float f0(float x) { return x; }\n${calls}`, 'return f300(v.x);'));
      assert.match(result.error.message, /limit of 500/);
    });

    it('recursion', () => {
      const program = compileText(withBody('float f(float x) { return f(x + 1); }', 'return f(0);'));
      const result = emitDraw({ program, name: 'vert' }, { program, name: 'frag' });
      assert.equal(result.ok, false);
      assert.match(result.error.message, /recursion|itself/);
    });

    it("a library's fault, at the user's call", () => {
      const library = source(
        'float4 across(float4 x) { return QuadReadAcrossX(x); }',
        'library.hlsl',
        'library',
      );
      const result = emitText(withBody('#include "library.hlsl"', 'return across(v);'), {}, [library]);
      assertRefused(result, /QuadReadAcrossX/, 'across(v)');
      assert.equal(result.error.related[0].span.file, library);
    });

    it('a vertex stage with no position', () => {
      assertRefused(emitText('float4 vert() : COLOR { return 0; } void frag() {}'), /SV_Position/, 'vert');
    });

    it('an input with no semantic', () => {
      assertRefused(
        emitText(`${VERTEX} float4 frag(float2 uv) : SV_Target { return 0; }`),
        /needs a semantic/,
        'uv',
      );
    });

    it('too many varyings', () => {
      const text = `struct V { float4 p : SV_Position; float4 many[17] : TEXCOORD0; };
        V vert() { return (V)0; } float4 frag(V i) : SV_Target { return 0; }`;
      assertRefused(emitText(text), /17 vectors.*room for 16/, 'vert');
    });

    it('a kernel with no thread count', () =>
      assertRefused(emitKernel('void main() {}'), /numthreads/, 'main'));
  });
});
