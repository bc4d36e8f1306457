import assert from 'node:assert/strict';
import { constantValue } from '../../../server/src/hlsl/constant';
import { typeName } from '../../../server/src/hlsl/types';
import { textOf } from '../../../server/src/text/source';
import { applyFix, checkMarked, compileText, source } from '../../support/hlsl';

const GLOBALS = `bool b; int i; uint u; half h; float f; half3 h3; float2 f2; float3 f3; float4 f4;
float3x4 m34; float4x4 m44; Texture2D<float2> t; SamplerState s; sampler2D old; StructuredBuffer<int3> list;
int pick(int x) { return 0; } float pick(float x) { return 0; } half pick(half x) { return 0; }
float2 pick(float2 x) { return 0; } float4 wide(float4 x) { return 0; } float2 wide(float2 x) { return 0; }
static const int N = 3; static const float2 table[] = { 1, 2, 3, 4, 5, 6 };`;

function checked(text) {
  const program = compileText(`${GLOBALS}\n/*${text}*/`);
  const { file } = program.input.segments[0];
  return program.expressionAt(file.span(file.text.length - 2 - text.length, file.text.length - 2)).expression;
}

describe('HLSL checker', () => {
  for (const [text, type] of Object.entries({
    'h3 * 2.0': 'half3',
    'h3 * f': 'float3',
    'i * 0.5': 'float',
    'b + b': 'int',
    'i + u': 'uint',
    'i >> u': 'int',
    'f3 > 0 && b': 'bool3',
    'f3 > 0 ? 1 : 0': 'int3',
    'f4 * f2': 'float2',
    'mul(m34, f4)': 'float3',
    'mul(f3, m34)': 'float4',
    'mul(m34, m44)': 'float3x4',
    'mul(m44, f3)': 'float4',
    'mul(f3, f3)': 'float',
    'transpose(m34)': 'float4x3',
    'm34[1]': 'float4',
    'm34._m00_m23': 'float2',
    'lerp(0, f3, h)': 'float3',
    'max(i, 0)': 'int',
    'sqrt(i)': 'float',
    'sign(f2)': 'int2',
    't.Sample(s, f2)': 'float2',
    't.Gather(s, f2)': 'float4',
    'tex2D(old, f4)': 'float4',
    'list[0].zy': 'int2',
    'pick(1)': 'int',
    'pick(1.0)': 'float',
    'pick(h)': 'half',
    'pick(u)': 'int',
    'pick(f3)': 'float2',
    'wide(f3)': 'float2',
    table: 'float2[3]',
  })) {
    it(`${text} is a ${type}`, () => assert.equal(typeName(checked(text).type), type));
  }

  it('folds constants with the rules of their types', () => {
    const values = (text) => constantValue(checked(text));
    assert.deepEqual(values('int4(-7 / 2, N << 2, (int)2.9, max(N, 1))'), [-3, 12, 2, 3]);
    assert.deepEqual(values('table[N - 1].yx * 0.5'), [3, 2.5]);
    assert.deepEqual(values('(float2x2)float3x3(1, 2, 3, 4, 5, 6, 7, 8, 9)'), [1, 2, 4, 5]);
    assert.deepEqual(values('0u - 1'), [2 ** 32 - 1]);
    assert.equal(values('f + 1'), undefined);
  });

  it('reports each kind of type error once', () => {
    checkMarked(`struct A { float x; }; struct B { float3 y; };
Texture2D t; float count; static const float fixedValue = 1;
void give(out float x) { x = 1; }
float twice(float x) { return x * 2; }
float twice(float y) { return y; } //!redefinition
float silent() { } //!control-flow
void f(A a, float2 uv, float3x3 m) {
  B b = a; //!type-mismatch
  float4 wide = uv; //!type-mismatch
  float k = a * 2; //!type-mismatch
  int bits = uv.x & 1; //!type-mismatch
  float3 turned = m * float3(1, 2, 3); //!type-mismatch
  float3 same = float3(1); //!component-count
  float pair[2] = { 1, 2, 3 }; //!component-count
  float many[count]; //!not-constant
  k = pair[2]; //!index-out-of-range
  k = uv.xg; //!unknown-member
  k = t.Laod(int3(uv, 0)).x; //!unknown-member
  k = twice(a); //!call-arguments
  k = twice(); //!call-arguments
  give(1); //!not-assignable
  fixedValue = 2; //!not-assignable
  t[uint2(0, 0)] = 1; //!not-assignable
  float k; //!redefinition
  k = later(); //!undeclared-name
  k = uv; //!implicit-truncation
  break; //!control-flow
  return 1; //!control-flow
}
float later() { return 1; }`);
  });

  it('lets nothing follow from an unknown type', () => {
    checkMarked(
      'float f() {\n  Unheard v = 1; //!undeclared-name\n  v.q = normalize(v)[7] * v;\n  return mul(v, v).w;\n}',
    );
  });

  it("keeps FXC's freedoms", () => {
    checkMarked(`float4 _Tint;
float f(float3 p) {
  _Tint.a = 1;
  for (int i = 0; i < 2; i++) p += i;
  for (int i = 0; i < 2; i++) p += i;
  float length = length(p);
  float same = same = 1;
  float pair[2] = { pair[0] = 1, pair[1] = 2 };
  return i + length;
}`);
  });

  it("lets a shader's own declaration replace one that only some engine versions have", () => {
    const versioned = [
      source('float2 size;\nfloat2 remap(float x) { return x; }', 'a.versioned.hlsl', 'library'),
    ];
    const own = 'float4 size;\nfloat4 remap(float x) { return x; }';
    const use = 'float f() { return size.w + remap(1).w; }';
    checkMarked(`#include "a.versioned.hlsl"\n${own}\n${use}`, versioned);
    checkMarked(`${own}\n#include "a.versioned.hlsl"\n${use}`, versioned);
  });

  it('suggests the likely spelling', () => {
    const text = 'float f(float brightness) { return saturte(1) + brigthness; }';
    const fixed = compileText(text).diagnostics.map(({ fixes }) => fixes![0].edits[0].text);
    assert.deepEqual(fixed, ['saturate', 'brightness']);
  });

  it('finds repeated cases and parameters, and arrays without room', () => {
    checkMarked(`Texture2D unbounded[0];
      void unnamed(float, float);
      void twice(float x, int x) {} //!redefinition
      void f(int i) {
        switch (i) { case 2: break; case 1 + 1: break; } //!redefinition
        float none[0]; //!type-mismatch
        float unsized[]; //!type-mismatch
        float counted[] = { 1, 2 };
        none[0] = counted[1];
      }`);
  });

  it('warns of a function that calls itself, and not of one that calls its overload', () => {
    checkMarked(`float f(float x) { return x; }
      float2 f(float2 x) { return float2(f(x.x), f(x.y)); }
      float3 f(float3 x) { return f(x.zyx); } //!recursion`);
  });

  it('opens a namespace only where it is used', () => {
    checkMarked(`namespace A { struct S { float x; }; float f() { return 1; } }
      float before() { return f(); } //!undeclared-name
      float inside() { using namespace A; S s = { f() }; return s.x; }
      using namespace Missing; //!undeclared-name
      using namespace A;
      float after(S s) { float using = f(); using = 2; return using; }`);
  });

  it('suggests only a name of the kind that is due', () => {
    const text = 'float tint; float glow() { return 1; } float f() { return glov + tins() + tins + glov(); }';
    const fixed = compileText(text).diagnostics.map(({ fixes }) => fixes?.[0].edits[0].text);
    assert.deepEqual(fixed, [undefined, undefined, 'tint', 'glow']);
  });

  it('names the HLSL for what was pasted from GLSL', () => {
    const text = 'void f(float x) {\nvec3 a;\nmat2 b;\nx = mix(0, 1, x);\nx = ivec2(1, 2).x; }';
    const fixed = compileText(text).diagnostics.map(({ fixes }) => fixes![0].edits[0].text);
    assert.deepEqual(fixed, ['float3', 'float2x2', 'lerp', 'int2']);
  });

  it('offers a swizzle for a truncation', () => {
    const text = 'float3 f(float4 a) { return a * 2; }';
    assert.equal(
      applyFix(text, compileText(text).diagnostics[0].fixes![0]),
      'float3 f(float4 a) { return (a * 2).xyz; }',
    );
  });

  it('tells what is in scope, and what each name refers to', () => {
    const program = compileText(
      'float x;\nfloat f(float p) { float a = x; { float p = 1; a = p; /**/ } float z; return a; }',
    );
    const { file } = program.input.segments[0];
    const { locals } = program.scopeAt(file, file.text.indexOf('/**/'));
    assert.deepEqual(
      locals.map(({ name, storage }) => `${storage} ${name}`),
      ['local p', 'local a'],
    );
    const uses = program.referencesIn(file).filter(({ role }) => role !== 'declaration');
    assert.deepEqual(
      uses.map(({ token, role, target }) => `${role} ${target.storage} ${textOf(token)}`),
      ['read uniform x', 'write local a', 'read local p', 'read local a'],
    );
  });
});
