import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { applyChanges, format, formatEdits, indentationOf } from '../../../server/src/features/format';
import { finish } from '../../../server/src/text/task';
import { lex } from '../../../server/src/hlsl/lexer';
import { source } from '../../support/hlsl';
import { fixture } from '../../support/workspace';
import { loadEngines } from '../../../server/src/node/workspace';

const TWO_SPACES = { tabSize: 2, insertSpaces: true };
let engines;
let project;

/** The model of an include file, a Unity shader or an s&box shader. */
function subject(text, language = 'hlsl') {
  const engine = engines.find(({ id }) => id === (language === 'sbox' ? 'sbox' : 'unity'));
  return engine.read(source(text, language === 'hlsl' ? 'main.hlsl' : 'main.shader'), project);
}

const formatted = (text, language?, options = TWO_SPACES) =>
  applyChanges(text, finish(formatEdits(subject(text, language), options)));

function check(before, after, language?, options?) {
  assert.equal(formatted(before, language, options), after);
  assert.equal(formatted(after, language, options), after);
}

/** The text is as it should be, and comes back from having lost its indentation. */
const checkIndented = (text, language?) => check(text.replace(/^ +/gm, ''), text, language);

describe('The formatter', () => {
  before(async () => {
    engines = await loadEngines();
    ({ project } = await fixture(''));
  });

  describe('spaces', () => {
    // prettier-ignore
    const CASES = [
      ['operators', 'x=a+b*-c>=d&&!e?f:g;', 'x = a + b * -c >= d && !e ? f : g;'],
      ['calls and indices', 'f(a, b[1].x);', 'f(a, b[1].x);'],
      ['signs that must stay apart', 'x=a- -1+ +b- - -c;y=- -1;', 'x = a - -1 + +b - - -c; y = - -1;'],
      ['increments', 'i ++ ;x=a++ +b;-- j;', 'i++; x = a++ + b; --j;'],
      ['numbers with swizzles', 'x=1 .xx+0.5.xx+1e-3;', 'x = 1 .xx + 0.5.xx + 1e-3;'],
      ['casts', 'x=(float)-y+(a)-b+(v2f)0;', 'x = (float)-y + (a) - b + (v2f)0;'],
      ['control statements', 'for(int i=0;i<n;i++){if(a)return-1;else{}}for(;;);', 'for (int i = 0; i < n; i++) { if (a) return -1; else {} } for (;;);'],
      ['templates', 'Buffer < vector<float,4> >a;void f(Texture2D<half>t){b=x<y>>1;}', 'Buffer<vector<float, 4> > a; void f(Texture2D<half> t) { b = x < y >> 1; }'],
      ['semantics and scopes', 'float4   f():SV_Target{return A :: b(::c);}', 'float4 f() : SV_Target { return A ::b(::c); }'],
    ];
    for (const [name, before, after] of CASES) it(name, () => check(before, after));
  });

  it('indents blocks, cases and bodies without braces', () =>
    checkIndented(`float f(int n)
{
  [branch]
  if (n > 0)
    if (n > 1)
      n = 1;
    else
      n = 2;
  else if (n < -1)
  {
    n = 3;
  }
  // The rest.
  else
    for (;;)
      break;
  do {
    n++;
  } while (n < 3);
  switch (n) {
    case 0:
    case 1:
      return 1;
    default:
    {
      break;
    }
  }
  return n
    + 1 +
    max(
      n,
      2
    );
}
static const float k[2] =
{
  1,
  2
};
`));

  it('needs no semicolon after a macro, and indents between buffer macros', () =>
    checkIndented(`CBUFFER_START(UnityPerMaterial)
  float4 _Color;
CBUFFER_END
struct v2f {
  UNITY_FOG_COORDS(1)
  UNITY_VERTEX_OUTPUT_STEREO
  float4 p : SV_POSITION;
};
`));

  it('follows each branch of an #if from the same start, and does not indent a guard', () =>
    checkIndented(`#ifndef GUARD
#define GUARD
#if WIDE
  float f(float2 a) {
#else
  float f(float a) {
#endif
  #ifdef X
    return 1;
  #endif
}
#endif
`));

  it('breaks lines only at the braces of a block that spans lines', () =>
    check(
      'void f() { a(); // one\n b(); if (c) { d(); } }\n',
      'void f() {\n  a(); // one\n  b(); if (c) { d(); }\n}\n',
    ));

  it('keeps arguments that are lined up', () =>
    check('   m=float2x2(1,2,\n              3,4);', 'm = float2x2(1, 2,\n             3, 4);'));

  it('keeps comments and macros as they are', () => {
    const kept = '     #define  F(a,b)  a+b \\\n        - 1\n   /* one\n    * two */\n';
    check(`${kept}x=1;    //a,b  \n// c \\ \n y=2; `, `${kept}x = 1;    //a,b  \n// c \\ \ny = 2;`);
  });

  it('keeps line ends, and at most two blank lines', () =>
    check('{ a; \r\n\r\n\r\n\r\n b; }\r\n\r\n', '{\r\n  a;\r\n\r\n\r\n  b;\r\n}\r\n'));

  it("follows the editor's indentation", () => {
    check('{\n  {\n a;\n}\n}', '{\n\t{\n\t\ta;\n\t}\n}', 'hlsl', { tabSize: 4, insertSpaces: false });
    assert.equal(indentationOf('{\n\ta;\n\tb;\n  c;\n}').insertSpaces, false);
    assert.equal(indentationOf('a;').insertSpaces, true);
  });

  it('lays out ShaderLab, and keeps its strings and attributes', () =>
    check(
      `Shader"A  {b"{Properties{\n[Header(a,b  c)]  _C("x",Color)=( 1,-.5,1 )\n_T ("",2D)="white"{}\n}\nSubShader { Pass{Blend One One,Zero One\nCGPROGRAM\n#pragma  vertex v\nvoid v(){\nint a=1;\n}\nENDCG}}}`,
      `Shader"A  {b" {
  Properties {
    [Header(a,b  c)] _C("x", Color) = (1, -.5, 1)
    _T ("", 2D) = "white" {}
  }
  SubShader {
    Pass {
      Blend One One, Zero One
      CGPROGRAM
      #pragma  vertex v
      void v() {
        int a = 1;
      }
      ENDCG
    }
  }
}`,
      'shaderlab',
    ));

  it("reads ShaderLab's comments, attributes and programs as its grammar does", () =>
    check(
      'Shader "A" { // a \\\nProperties {\n[Header(a,b\n c,d)] _A("A",Int)=0\n}\nCGINCLUDE\n#error "ENDCG"\nENDCG\n}',
      'Shader "A" { // a \\\nProperties {\n    [Header(a,b\n c,d)] _A("A", Int) = 0\n  }\n  CGINCLUDE\n  #error "ENDCG"\n  ENDCG\n}',
      'shaderlab',
    ));

  it('keeps s&box stage names alone on their line, with its padded brackets and annotations', () =>
    check(
      '  FEATURES\n{\nFeature( F_A,0..1, "G" );\n}\n\tPS\n  {\nfloat g<Default( -1 );Range(0,1);>;\nTexture2D<float4> t\n<\nAttribute( "T" );\n>;\n}',
      'FEATURES\n{\n  Feature( F_A, 0..1, "G" );\n}\nPS\n{\n  float g < Default( -1 ); Range(0, 1); >;\n  Texture2D<float4> t\n  <\n    Attribute( "T" );\n  >;\n}',
      'sbox',
    ));

  describe('leaves alone', () => {
    for (const [text, reason] of [
      ['void f() {\na=1;', /'\{' is not closed/],
      ['a=f(1];', /closes nothing/],
      ['a="b;\nc=1;', /not HLSL/],
      ['if (a) '.repeat(50_000), /deeper than 2500/],
      ['#if A\na=1;', /'#if' is not closed/],
      ['{\n'.repeat(300) + '}'.repeat(300), /deeper than 200/],
    ] as const) {
      it(`code where ${reason.source}`, () => {
        const { changes, obstacles } = format(subject(text), TWO_SPACES);
        assert.deepEqual(changes, []);
        assert.match(obstacles[0].reason, reason);
      });
    }

    for (const [text, reason] of [
      ['Shader "A {\nLOD  1\n}', /string or comment is not closed/],
      ['Shader "A" {\nLOD  1\n} /*', /string or comment is not closed/],
      ['Shader "A" {\nCGINCLUDE\nENDHLSL\nLOD  1\n}', /has no ENDCG/],
    ] as const) {
      it(`the ShaderLab of ${JSON.stringify(text)}`, () => {
        const { changes, obstacles } = format(subject(text, 'shaderlab'), TWO_SPACES);
        assert.deepEqual(changes, []);
        assert.match(obstacles[0].reason, reason);
      });
    }

    it('a broken program and GLSL, but not the shader around them', () =>
      check(
        'Shader "A" {\nCGINCLUDE\n     void f( {\nENDCG\nGLSLPROGRAM\n a=1;\nENDGLSL\nLOD  1\n}',
        'Shader "A" {\n  CGINCLUDE\n     void f( {\n  ENDCG\n  GLSLPROGRAM\n a=1;\n  ENDGLSL\n  LOD 1\n}',
        'shaderlab',
      ));
  });

  it('changes only the lines of a range', () => {
    const text = '{\na=1; \nb=2; \nc=3;\n}';
    const range = { start: text.indexOf('b'), end: text.indexOf('c') };
    assert.equal(
      applyChanges(text, finish(formatEdits(subject(text), TWO_SPACES, range))),
      '{\na=1; \n  b = 2;\nc=3;\n}',
    );
  });

  describe('changes only white space and settles in one run', () => {
    function assertSound(text, language) {
      const once = formatted(text, language);
      assert.equal(once.replace(/\s/g, ''), text.replace(/\s/g, ''));
      assert.equal(formatted(once, language), once);
      return once;
    }

    it('on any run of tokens', () => {
      const words =
        'a 1 1. .5 x if else case do return float Buffer - + ++ -- < > >> = ! & * / . : :: , ; ? ( ) (a) [1] { } {} /**/'.split(
          ' ',
        );
      const pieces = fc.constantFrom(
        ...words,
        ' ',
        ' ',
        '  ',
        '\n',
        '\n ',
        '// c\n',
        '\n#if A\n',
        '\n#endif\n',
        '\\\n',
      );
      const tokens = (text) => lex(source(text).span()).map((token) => token.text);
      fc.assert(
        fc.property(
          fc.array(pieces, { maxLength: 12 }),
          fc.constantFrom('hlsl', 'sbox'),
          (parts, language) => {
            const text = parts.join('');
            assert.deepEqual(tokens(assertSound(text, language)), tokens(text));
          },
        ),
        { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 5000) },
      );
    });

    it('on samples with a piece cut out', () => {
      const folder = join(__dirname, '../../../samples');
      const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith('.shader'))
        .sort();
      fc.assert(
        fc.property(fc.constantFrom(...paths), fc.nat(), fc.nat(40), (path, at, length) => {
          const text = readFileSync(join(folder, path), 'utf8');
          const start = at % text.length;
          assertSound(
            text.slice(0, start) + text.slice(start + length),
            path.startsWith('sbox') ? 'sbox' : 'shaderlab',
          );
        }),
        { seed: 1, numRuns: 300 },
      );
    });
  });
});
