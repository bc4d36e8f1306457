import assert from 'node:assert/strict';
import { cg, editor, inFrag, sbox } from '../../support/features';

async function check(contents, ...patterns: RegExp[]) {
  const text = (await editor(contents)).hover();
  for (const pattern of patterns) assert.match(text, pattern);
}

describe('hover', () => {
  it("shows a variable's property", () =>
    check(
      inFrag('return _Gl$0ow;', 'half _Glow;', '_Glow ("Glow strength", Range(0, 4)) = 0.5'),
      /half _Glow/,
      /Glow strength/,
      /Range\(0, 4\)/,
      /`0.5`/,
    ));
  it('explains a derived name', () =>
    check(
      inFrag('return _Main_S$0T;', 'float4 _Main_ST;', '_Main ("Base", 2D) = "white" {}'),
      /Tiling/,
      /Base/,
    ));
  it('keeps the type as it was written', () => check(inFrag('fixed4 c[2]; return $0c[0];'), /fixed4 c\[2\]/));
  it('shows the overload that is called, with its comment', () =>
    check(
      inFrag(
        'return pi$0ck(i.uv);',
        '// One.\nfloat pick(float a) { return a; }\n/**\n * Two.\n */\nfloat pick(float2 b) { return b.x; }',
      ),
      /float pick\(float2 b\)/,
      /Two\./,
      /1 more overload/,
    ));
  it('shows a comment beside a member', () =>
    check(cg('struct S { float a; // First.\n float b$0; // Second.\n};'), /S::b/, /Second\./));
  it('fills in the types of an intrinsic', () =>
    check(inFrag('return le$0rp(i.uv, i.uv, 1).x;'), /half2 lerp\(half2/));
  it('documents a library global', () => check(inFrag('return _Ti$0me;'), /float4 _Time/, /```\n\n\w.{20}/));
  it("shows a macro's expansion", () =>
    check(
      inFrag('return TW$0ICE(3);', '#define ADD(a, b) a + b\n#define TWICE(x) ADD(x, x)'),
      /#define TWICE\(x\)/,
      /3 \+ 3/,
    ));
  it('expands a macro whose argument is a block', () =>
    check(
      inFrag('ON$0CE({ return 1; })', '#define ONCE(body) do body while (false);'),
      /Expands to:[^]*return 1;[^]*while/,
    ));
  it('knows the parameter of a macro', () =>
    check(cg('float x;\n#define TWICE(x) ($0x * 2)'), /parameter of the macro `TWICE`/));
  it('gives the type of a swizzle', () => check(inFrag('return i.pos.x$0y.x;'), /float2 float4\.xy/));
  it('knows an argument that a macro drops', () =>
    check(inFrag('DROP(i.u$0v); return 1;', '#define DROP(x)'), /uv : TEXCOORD0/));
  it('knows a local of an inactive branch', () =>
    check(inFrag('#if 0\nfloat3 hidden;\nhid$0den = 1;\n#endif'), /float3 hidden/));
  it('works in an unfinished call', () => check(inFrag('return smooth$0step(0, '), /smoothstep\(/));
  it('says that a keyword is off', () => check(cg('#ifdef FAN$0CY\n#endif'), /not defined/));
  for (const code of [
    'flo$0at3 a;',
    'stat$0ic float a;',
    'Textu$0re2D a;',
    'struct S { float a : TEXC$0OORD3; };',
    'void f() { [unr$0oll] for (;;) {} }',
    '#def$0ine A',
  ]) {
    it(`explains ${code}`, () => check(cg(code), /[a-z]+ [a-z]+ [a-z]+/));
  }
  it("passes on the engine's explanation", () =>
    check(cg('', '', 'Ble$0nd SrcAlpha OneMinusSrcAlpha'), /alpha/i));
  it('says nothing in a comment', async () => assert.equal((await editor(inFrag('// le$0rp'))).hover(), ''));

  it("adds our text to the engine's real header", () =>
    check(
      {
        'A.shader': inFrag('return Lumin$0ance(1);').replace('UnityCG', 'CGIncludes/UnityCG'),
        'CGIncludes/UnityCG.cginc':
          'struct v2f_img { float a; };\nhalf Luminance(half3 theirs) { return 1; }',
      },
      /theirs/,
      /```\n\n\w.{20}/,
    ));

  it('keeps text from the shader as text', async () => {
    const attack = '[a](command:x) ![b](http://c) <img src=d> $(zap)';
    const text = (
      await editor(inFrag('return _A$0;', `// ${attack}\nfloat _A;`, `_A ("${attack}", Float) = 0`))
    ).hover();
    assert.equal(text.match(/command:x/g).length, 2);
    assert.doesNotMatch(text, /(?<!\\)(\[a|\[b|<img|\$\(|:\/\/)/);
  });
  it('keeps backticks inside the code block', () =>
    check(cg('#define A$0 "``` [a](b)"'), /^````hlsl\n.*\n````/));

  it('documents s&box classes', () =>
    check(
      sbox(
        'float4 MainPs( PixelInput i ) : SV_Target0 { return ShadingModelStandard::Sh$0ade( i, Material::Init( i ) ); }',
      ),
      /ShadingModelStandard::Shade\(/,
      /```\n\n\w.{20}/,
    ));
});

describe('signature help', () => {
  async function active(contents) {
    const { service, uri, position } = await editor(contents);
    const help = service.signatureHelp(uri, position);
    const { label, parameters } = help.signatures[help.activeSignature];
    return [label, label.slice(...parameters[help.activeParameter].label)];
  }
  const PICK = 'float pick(float a) { return a; } float pick(float a, out float ab) { ab = a; return a; }';

  it('picks the overload that has the argument', async () =>
    assert.deepEqual(await active(inFrag('pick(max(1, 2), $0', PICK)), [
      'float pick(float a, out float ab)',
      'out float ab',
    ]));
  for (const [call, label] of Object.entries({
    'by(i, $0': 'float by(v2f_img a, float b)',
    'by(i.uv, $0': 'float by(float2 a, float b)',
    'by(i.uv$0': 'float by(float2 a, float b)',
    'float4(i.pos.xyz, $0': 'float4(float3 xyz, float w)',
  })) {
    it(`picks the overload by the types in ${call}`, async () => {
      const overloads =
        'float by(v2f_img a, float b) { return b; } float by(float2 a, float b) { return b; }';
      assert.equal((await active(inFrag(call, overloads)))[0], label);
    });
  }
  it('follows a macro', async () =>
    assert.deepEqual(await active(inFrag('M((1, 2), $0)', '#define M(aa, a) a')), ['M(aa, a)', 'a']));
  it('follows a constructor', async () =>
    assert.deepEqual(await active(inFrag('fixed3(1, $0')), ['fixed3(half x, half y, half z)', 'half y']));
  it('follows an intrinsic', async () =>
    assert.match((await active(inFrag('lerp(1, 2, $0')))[0], /lerp\(.*,.*,.*\)/));
  it('follows a method', async () =>
    assert.match((await active(inFrag('_T.SampleLevel(s, uv, $0', 'Texture2D _T;')))[1], /lod|level/i));
  it('follows a command', async () => assert.match((await active(cg('', '', 'Blend One $0')))[0], /^Blend/));
  it('is silent after the call', async () => {
    const { service, uri, position } = await editor(inFrag('pick(1) $0', PICK));
    assert.equal(service.signatureHelp(uri, position), null);
  });
});
