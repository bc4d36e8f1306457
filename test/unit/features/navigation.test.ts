import assert from 'node:assert/strict';
import { cg, editor, finish, inFrag, sbox } from '../../support/features';

const checker = (feature) => async (contents) => {
  const { service, uri, position, assertMarked } = await editor(contents);
  assertMarked(finish(service[feature](uri, position)));
};
const SBOX_MAIN = 'float4 MainPs( PixelInput i ) : SV_Target0 { return 1; }';

describe('definition', () => {
  const check = checker('definition');

  it('finds the innermost declaration', () => check(inFrag('float a; { float «a»; $0a = 1; }', 'float a;')));
  it('finds the body of the overload that is called', () =>
    check(
      cg(
        'float f(int a); float f(float2 a) { return 1; } float g() { return $0f(1); } float «f»(int a) { return 2; }',
      ),
    ));
  it('goes through a macro into an include', () =>
    check({
      'A.shader': inFrag('return CALL(no$0ise);', '#include "n.hlsl"\n#define CALL(f) f()'),
      'n.hlsl': 'float «noise»() { return 1; }',
    }));
  it('finds a name that a macro declares', () =>
    check(inFrag('return $0_A;', '#define DECLARE(n) float n;\nDECLARE(«_A»)')));
  it('works in an inactive branch', () => check(inFrag('#if 0\nfloat «b»;\n$0b = 1;\n#endif')));
  for (const branch of ['#elifdef B', '#elifndef SHADER_API_D3D11'])
    it(`works in an inactive ${branch}`, () =>
      check(inFrag(`#if 1\n${branch}\nfloat «b»;\n$0b = 1;\n#endif`)));
  it('leads from a variable to its property', () => check(cg('float $0_A;', '«_A» ("", Float) = 0')));
  it('leads from a property to its variable', () => check(cg('float «_A»;', '$0_A ("", Float) = 0')));
  it('leads from a state to its property', () => check(cg('', '«_A» ("", Float) = 0', 'Cull [$0_A]')));
  it('leads from a pragma to the entry point', () =>
    check(cg('float4 «frag»() : SV_Target { return 1; }').replace('fragment frag', 'fragment fr$0ag')));
  it('leads from a condition to its keyword', () =>
    check(cg('#pragma multi_compile _ «FANCY»\n#ifdef FAN$0CY\n#endif')));
  it('finds what another inactive branch declares', () =>
    check(
      inFrag('#if defined(A) && B\nreturn $0g();\n#endif', '#ifdef C\nfloat «g»() { return 1; }\n#endif'),
    ));
  it('leads from a lighting model to its function', () =>
    check(
      'Shader "A" { SubShader { CGPROGRAM\n#pragma surface surf To$0on\nhalf4 «LightingToon»() { return 1; }\nENDCG } }',
    ));
  it("finds the engine's declaration of an s&box feature", async () => {
    const { service, uri, position } = await editor(
      sbox('RenderState( CullMode, F_RENDER_$0BACKFACES ? NONE : BACK );'),
    );
    assert.match(finish(service.definition(uri, position))[0].uri, /vr_common_features/);
  });
  it('opens an include', () => check({ 'A.shader': cg('#include "n$0.hlsl"'), 'n.hlsl': '«»' }));
  it('finds the shader of a Fallback', () =>
    check({
      'A.shader': 'Shader "A" { SubShader { Pass {} } Fallback "My/$0B" }',
      'x/B.shader': '// Shader "Old"\nShader "«My/B»" {}',
    }));
  it('finds the pass of a UsePass', () =>
    check({
      'A.shader': 'Shader "A" { SubShader { UsePass "B/SEC$0OND" } }',
      'B.shader': 'Shader "B" { SubShader { Pass { Name "First" } «Pass» { Name "Second" } } }',
    }));
  it('opens the library as a document', async () => {
    const { service, uri, position, textAt } = await editor(inFrag('return UnityObjectTo$0ClipPos(i.pos);'));
    const [location] = finish(service.definition(uri, position));
    assert.match(location.uri, /^sconce-library:\/unity\//);
    assert.equal(textAt(location), 'UnityObjectToClipPos');
    assert.match(service.libraryDocument(location.uri), /UnityObjectToClipPos/);
    assert.match(
      service.hover(location.uri, location.range.start).contents.value,
      /float4 UnityObjectToClipPos/,
    );
    assert.equal(service.libraryDocument(uri), null);
  });
  it('links an s&box attribute with C#, both ways', async () => {
    const files = (inShader, inScript) => ({
      'game.sbproj': '{}',
      'Assets/shaders/a.shader': sbox(`float g_flHeat < Attribute( "${inShader}" ); >;\n${SBOX_MAIN}`),
      'Code/A.cs': `so.Attributes.Set( "${inScript}", 1f );\nLog.Info( "Heat" );`,
    });
    await check(files('He$0at', '«Heat»'));
    await check(files('«Heat»', 'He$0at'));
  });
  it('leads from a C# string to a global that has no property', () =>
    check({ 'A.shader': cg('float «_Wind»;'), 'A.cs': 'Shader.SetGlobalFloat("_Wi$0nd", 1);' }));
});

describe('references', () => {
  const check = checker('references');

  it('keeps the functions of two passes apart', () => {
    const pass = (name) =>
      `Pass { CGPROGRAM\n#pragma vertex ${name.replace('$0', '')}\nfloat4 ${name}() : SV_Position { return 0; }\nENDCG }`;
    return check(`Shader "A" { SubShader { ${pass('«ve$0rt»')} ${pass('vert')} } }`);
  });
  it('follows a function into every shader that includes it', () =>
    check({
      'n.hlsl': 'float «no$0ise»() { return 1; }',
      'mid.hlsl': '#include "n.hlsl"\nfloat twice() { return 2 * «noise»(); }',
      'A.shader': inFrag('return «noise»();', '#include "mid.hlsl"'),
      'B.shader': inFrag('return noise();', 'float noise() { return 2; }'),
    }));
  it('finds the uses of a library name in other shaders', async () => {
    const { service, uri, position, assertMarked } = await editor({
      'A.shader': inFrag('return «_Ti$0me»;'),
      'B.shader': inFrag('return «_Time».y;'),
    });
    assertMarked(finish(service.references(uri, position, false)));
  });
  it('finds scripts and the materials of this shader', () =>
    check({
      'Assets/A.shader': cg('float «_Glow»;', '«_Gl$0ow» ("", Float) = 0'),
      'Assets/A.shader.meta': 'guid: aa11',
      'Assets/Mine.mat':
        'm_Name: _Glow\nm_Shader: {fileID: 4800000, guid: aa11, type: 3}\n  m_Floats:\n  - «_Glow»: 1\n  - _GlowMore: 1',
      'Assets/Other.mat': 'm_Shader: {fileID: 4800000, guid: bb22, type: 3}\n  - _Glow: 1',
      'Assets/A.cs':
        'm.SetFloat("«_Glow»", 1); Shader.PropertyToID( "«_Glow»" );\n// m.SetFloat("_Glow", 1);\nanimator.SetFloat("_Glow", 1); Log("_Glow");',
    }));
  it('finds a keyword in conditions and scripts', () =>
    check({
      'A.shader': cg('#pragma shader_feature «FAN$0CY»\n#if defined(«FANCY»)\n#endif'),
      'A.cs': 'm.EnableKeyword("«FANCY»");',
    }));
  it("finds a shader's name", () =>
    check({
      'A.shader': 'Shader "«My/$0A»" {}',
      'B.shader': 'Shader "B" { Fallback "«My/A»" }',
      'A.cs': 'Shader.Find("«My/A»")',
    }));
  it('finds an s&box input texture in channels and materials', () =>
    check({
      'game.sbproj': '{}',
      'Assets/shaders/a.shader': sbox(
        `CreateInputTexture2D( «Co$0lor», Srgb, 8, "", "", "", Default( 1 ) );\nTexture2D g_tA < Channel( RGB, Box( «Color» ), Srgb ); >;\n${SBOX_MAIN}`,
      ),
      'Assets/a.vmat': 'Layer0\n{\n\tshader "shaders/a.shader"\n\t«Color» "Color.png"\n}',
    }));
});

describe('highlights', () => {
  it('tells writes from reads', async () => {
    const { service, uri, position, assertMarked } = await editor(
      inFrag('float «a» = 1; «$0a» += «a»; { float a; }'),
    );
    const found = finish(service.highlights(uri, position));
    assertMarked(found);
    assert.deepEqual(
      found.map(({ kind }) => kind),
      [3, 3, 2],
    );
  });
  it('joins a property with its uses', () =>
    checker('highlights')(cg('float «$0_A»;', '«_A» ("", Float) = 0', 'Cull [«_A»]')));
});

describe('links', () => {
  it('covers includes, inactive ones too, and other shaders', async () => {
    const { service, uri, assertMarked } = await editor({
      'A.shader':
        'Shader "A" { SubShader { Pass { HLSLPROGRAM\n#if 0\n#include "«n.hlsl»"\n#endif\n#include "absent.hlsl"\nENDHLSL } } Fallback "«B»" }',
      'B.shader': '\nShader "B" {}',
      'n.hlsl': '',
    });
    const links = finish(service.links(uri));
    assertMarked(links);
    assert.deepEqual(
      links.map(({ target }) => target),
      ['file:///project/n.hlsl', 'file:///project/B.shader#L2'],
    );
  });
});

describe('call hierarchy', () => {
  it('lists callers and callees, through macros', async () => {
    const { service, uri, position } = await editor(
      inFrag(
        'return mid() + MID;',
        'float leaf() { return 1; }\nfloat m$0id() { return leaf() + sin(leaf()); }\n#define MID mid()',
      ),
    );
    const [item] = service.prepareCallHierarchy(uri, position);
    assert.deepEqual(
      finish(service.incomingCalls(item)).map(({ from, fromRanges }) => [from.name, fromRanges.length]),
      [['frag', 2]],
    );
    assert.deepEqual(
      service.outgoingCalls(item).map(({ to, fromRanges }) => [to.name, fromRanges.length]),
      [['leaf', 2]],
    );
  });
});
