import assert from 'node:assert/strict';
import { editor } from '../../support/features';
import { fixed } from '../../support/fixes';
import { URP_CORE } from '../../support/unity';

const HLSL = `struct Beam
{
    float3 origin;
};
enum Side
{
    Near,
    Far
};
cbuffer Values
{
    float gain;
}
static const float2 taps[2] =
{
    { 1, 2 },
    { 3, 4 }
};
float total(Beam ray, int count)
{
    float sum = 0; // so far
    for (int i = 0; i < count; i++)
    {
        if (sum > gain &&
            i > 0) {
            sum -= taps[i].x;
            continue;
        } else {
            sum++;
            sum *= 2;
        }
        switch (i)
        {
            case 0:
                sum = 1;
                break;
        }
        if (i > 1) { sum = 0; break; }
    }
    return sum + ray.origin.x;
}`;

const indented = (text: string, by: number) => text.replace(/^(?=.)/gm, ' '.repeat(by));

const unity = (code: string, properties = '_Map ("Map", 2D) = "white" {}') => `Shader "A"
{
    Properties
    {
        ${properties}
    }
    SubShader
    {
        Tags { "Queue" = "Geometry" }
        Pass
        {
            Stencil {
                Ref 1
                Pass Replace
            }
            HLSLPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "${URP_CORE}"
${indented(code, 12)}
            float4 vert(float4 p : POSITION) : SV_POSITION { return p; }
            float4 frag() : SV_Target
            {
                return 1;
            }
            ENDHLSL
        }
        Pass
        {
            Cull Off
        }
    }
    Fallback Off
}
`;

const SBOX = `HEADER
{
    Description = "A";
}
FEATURES
{
    #include "common/features.hlsl"
}
MODES
{
    Default();
    Forward();
}
COMMON
{
    #include "common/shared.hlsl"
}
struct VertexInput
{
    #include "common/vertexinput.hlsl"
};
struct PixelInput
{
    #include "common/pixelinput.hlsl"
};
VS
{
    #include "common/vertex.hlsl"
    PixelInput MainVs( VertexInput i )
    {
        return FinalizeVertex( ProcessVertex( i ) );
    }
}
PS
{
    #include "common/pixel.hlsl"
${indented(HLSL, 4)}
    float4 MainPs( PixelInput i ) : SV_Target0
    {
        return 1;
    }
}
`;

const words = (text: string) => text.replace(/\s+/g, '');

/** Each planted fault must give one error, on its line or the one above, whose fix gives the sound text back. */
async function plant(
  name: string,
  sound: string,
  pattern: RegExp,
  change: (text: string) => string,
  message = /./,
) {
  const { workspace, uri, diagnostics } = await editor({ [name]: sound });
  const errors = () => diagnostics().filter(({ severity }) => severity === 'error');
  assert.deepEqual(errors(), []);
  const matches = [...sound.matchAll(pattern)];
  assert.ok(matches.length > 0);
  for (const { 0: text, index } of matches) {
    workspace.setText(uri, sound.slice(0, index) + change(text) + sound.slice(index + text.length));
    const line = sound.slice(0, index).split('\n').length;
    const found = errors();
    const lines = found.map(({ span }) => span.file.lineAt(span.start) + 1);
    const report = `'${text}' on line ${line}: ${lines.join()} ${found.map((each) => each.message).join(' | ')}`;
    assert.ok(found.length === 1 && [line - 1, line].includes(lines[0]), report);
    assert.match(found[0].message, message, report);
    assert.equal(words(fixed(found[0])), words(sound), report);
  }
}

const sameLine = (text: string) => text.replace(/(?<!^[A-Z]+|\/\/.*)\n *\{$/gm, ' {');
const STYLES = {
  'braces on their own lines': (text: string) => text,
  'braces at the ends of lines, tabs and CRLF': (text: string) =>
    sameLine(text).replaceAll('    ', '\t').replaceAll('\n', '\r\n'),
};

for (const [name, text] of Object.entries({
  'a.hlsl': HLSL,
  'Unity.shader': unity(HLSL),
  'Sbox.shader': SBOX,
})) {
  for (const [style, restyle] of Object.entries(STYLES)) {
    describe(`${name} with ${style}`, () => {
      const sound = restyle(text);
      // Either brace of a row that is doubled could as well be one of another level of rows.
      it('finds each doubled {', () => plant(name, sound, /\{(?! \d)/g, () => '{{', /one too many/));
      it('finds each doubled }', () => plant(name, sound, /(?<!\d )\}/g, () => '}}', /one too many/));
      it('finds each dropped {', () => plant(name, sound, /\{/g, () => '', /Missing '\{'/));
      it('finds each dropped }', () => plant(name, sound, /\}/g, () => '', /Missing '\}'/));
    });
  }
}

describe('code that is indented under an #if', () => {
  const code = (first: string) =>
    `float f(float x)\n{\n    if (x > 0)\n    {\n        x++;\n    }\n    #if ${first}\n        float y = 1;\n    #else\n        float y = 2;\n    #endif\n    return x + y;\n}\n`;
  for (const condition of ['0', '1'])
    it(`is not taken into the block above, with #if ${condition}`, () =>
      plant('a.hlsl', code(condition), /\}/g, () => ''));
});

describe('a long, untidy shader', () => {
  const properties = Array.from(
    { length: 2000 },
    (_, n) => `${n % 50 ? '' : '    '}[Toggle] _P${n} ("", Float) = 0`,
  );
  const text = unity('', properties.join('\n        '));
  it('has a doubled brace found near its end', () => plant('A.shader', text, /\{(?=\s+Cull)/g, () => '{{'));
});

describe('code without indentation', () => {
  const FLAT =
    'struct A\n{\nfloat a;\n};\nstruct B\n{\nA a;\n};\nfloat f(B b)\n{\nreturn b.a.a;\n}\nfloat g()\n{\nreturn 1;\n}\n';
  it('goes by what may stand in a block', () => plant('a.hlsl', FLAT, /\{|\};?/g, () => ''));
});

describe('a pair of macros', () => {
  const dropping = (code: string, closer: RegExp, message: RegExp) =>
    plant('A.shader', unity(code, ''), closer, () => '', message);
  const buffer = (inside: string) => `CBUFFER_START(UnityPerMaterial)\n${inside}\nCBUFFER_END`;

  for (const [name, code] of Object.entries({
    'indented variables': `${buffer('    float a;\n\n    float b;')}\nfloat c;`,
    'flat variables before a texture': `${buffer('float a;\nfloat b;')}\nTEXTURE2D(t);`,
    'flat variables before a struct': `${buffer('float a;')}\nstruct S { float s; };`,
    'an #if': buffer('    #if 1\n    float a;\n    #endif'),
    'an inactive #if': buffer('    float a;\n#if 0\n    float b;\n#endif'),
  })) {
    it(`names the missing CBUFFER_END after ${name}`, () =>
      dropping(code, /CBUFFER_END/g, /Missing 'CBUFFER_END' to close CBUFFER_START/));
  }
  it('closes a buffer in the shared block that it opens in', () => {
    const shared = `HLSLINCLUDE\n#include "${URP_CORE}"\n${buffer('float a;')}\nENDHLSL\nSubShader`;
    return plant('A.shader', unity('float b;', '').replace('SubShader', shared), /CBUFFER_END/g, () => '');
  });
  it("gives the closer the opener's argument", () =>
    dropping(
      'UNITY_INSTANCING_BUFFER_START(Props)\n    float a;\nUNITY_INSTANCING_BUFFER_END(Props)',
      /UNITY_INSTANCING_BUFFER_END\(Props\)/g,
      /Missing 'UNITY_INSTANCING_BUFFER_END\(Props\)'/,
    ));
  it("knows the user's own pair, whatever its names", () =>
    dropping(
      '#define REPEAT(n) for (int i = 0; i < n; i++) {\n#define AGAIN }\n' +
        'float f(float x)\n{\n    REPEAT(2)\n        x++;\n    AGAIN\n    return x;\n}',
      /AGAIN(?=\n)/g,
      /Missing 'AGAIN' to close REPEAT/,
    ));
  it('removes one that is doubled', () =>
    plant(
      'A.shader',
      unity(buffer('    float a;'), ''),
      /CBUFFER_\S+/g,
      (text) => `${text} ${text}`,
      /one too many/,
    ));
  it('names a missing opener', async () => {
    const { diagnostics } = await editor(unity('    float a;\nCBUFFER_END', ''));
    assert.deepEqual(
      diagnostics().map(({ message }) => message),
      ['This CBUFFER_END has no CBUFFER_START before it.'],
    );
  });
  it("is no fault in s&box where an include's macro opens a block", async () => {
    const shader = SBOX.replace('return 1;', 'TWICE\n        }\n        return 1;').replace(
      'pixel.hlsl"',
      '$&\n#include "a.hlsl"',
    );
    const { diagnostics } = await editor({
      'A.shader': shader,
      'a.hlsl': '#define TWICE for (int n = 0; n < 2; n++) {',
    });
    assert.deepEqual(diagnostics(), []);
  });
});
