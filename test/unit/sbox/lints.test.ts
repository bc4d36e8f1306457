import assert from 'node:assert/strict';
import { textOf } from '../../../server/src/text/source';
import { editor, sbox } from '../../support/features';
import { compute, material, slot } from '../../support/sbox';
import { fixture } from '../../support/workspace';

const found = async (text) => (await editor(text)).diagnostics();

/** The text must have just this diagnostic, on the «marked» text. Its first fix must write `fixed` and leave none. */
function reports(code: string, name: string, text: string, fixed?: string) {
  it(`${code}: ${name}`, async () => {
    const diagnostics = await found(text);
    assert.deepEqual(
      diagnostics.map((each) => `${each.code} ${textOf(each.span)}`),
      [`${code} ${/«(.*)»/.exec(text)![1]}`],
    );
    if (fixed === undefined) return;
    const [{ span, text: replacement }] = diagnostics[0].fixes![0].edits;
    const repaired = span.file.text.slice(0, span.start) + replacement + span.file.text.slice(span.end);
    assert.ok(repaired.includes(fixed), repaired);
    assert.deepEqual(await found(repaired), []);
  });
}

function accepts(name: string, text: string) {
  it(`accepts ${name}`, async () =>
    assert.deepEqual(
      (await found(text)).map(({ message }) => message),
      [],
    ));
}

const many = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');
const sampling = (declared: number, used: number) =>
  material(
    `Texture2D t;\n${many(declared, (n) => `SamplerState s${n};`)}`,
    `${many(used, (n) => `t.Sample( s${n}, 0 );`)}\nreturn 1;`,
  );
const markPs = (text: string) => text.replace('\nPS\n', '\n«PS»\n');

describe('s&box lints', () => {
  for (const [header, text] of Object.entries({
    'common/pixel.hlsl': material('', '«Material» m;\nreturn 1;'),
    'common/vertex.hlsl': material().replace('FinalizeVertex( ProcessVertex( i ) )', '«ProcessVertex»( i )'),
    'common/shared.hlsl': compute('', '«Light» light;'),
  })) {
    const include = `#include "${header}"`;
    reports('undeclared-name', `a name of ${header}`, text.replace(include, ''), include);
  }
  for (const [name, from, to] of [
    ['an unclosed VertexInput', '"common/vertexinput.hlsl"\n};', '«"common/vertexinput.hlsl"»'],
    ['an unclosed PixelInput', '"common/pixelinput.hlsl"\n};', '«"common/pixelinput.hlsl"»\n;'],
    ['an unopened VertexInput', 'struct VertexInput\n{', 'struct «VertexInput»'],
    ['an unopened PixelInput', 'struct PixelInput\n{', 'struct «PixelInput»'],
    ['an unopened block', 'PS\n{', '«PS»'],
    ['a block in small letters', 'COMMON', '«Common»'],
  ]) {
    reports('sbox-syntax', name, material().replace(from, to), '');
  }
  reports(
    'sbox-syntax',
    'two annotations as one',
    material('float a < Default( 1 «)» Range( 0, 1 ); >;'),
    '); Range',
  );
  for (const [declarations, body] of [
    ['', '«let» a = 1;\nreturn a;'],
    ['struct S { float a; «__init»( float b ) { a = b; } };', 'return S( 1 ).a;'],
    ['struct S { float a; };\n«extension» S { float b() { return a; } }', undefined],
  ]) {
    reports('slang-syntax', declarations || body!, material(declarations, body));
  }
  accepts(
    'variables named like words of Slang',
    material('', 'float var = 1, let = 2;\nvar = let;\nreturn var;'),
  );
  for (const [code, body] of [
    ['feature-in-condition', '#if «F_A»\n#endif\nreturn 1;'],
    ['undeclared-name', 'return «F_A»;'],
  ]) {
    const text = material('StaticCombo( S_B, F_A, Sys( ALL ) );', body, '', 'Feature( F_A, 0..1 );');
    reports(code, 'a feature in place of its combo', text, body.replace(/«.*»/, 'S_B'));
  }
  reports(
    'sbox-semantic',
    'no target',
    material().replace('MainPs( PixelInput i ) : SV_Target0', '«MainPs»( PixelInput i )'),
  );
  for (const member of ['float3 own : «TEXCOORD1»;', 'float3 «own»;']) {
    reports('sbox-semantic', member, material().replace('#include "common/pixelinput', `${member}\n$&`));
  }

  reports('stage-name-not-alone', 'a brace after it', compute().replace('CS\n{', '«CS» {'), 'CS\n{');
  reports(
    'stage-name-not-alone',
    'a comment after it',
    compute().replace('CS\n', '«CS» // fill\n'),
    'CS\n// fill',
  );
  reports(
    'stage-name-not-alone',
    'a block before it, with CRLF',
    compute().replace('}\nCS', '} «CS»').replaceAll('\n', '\r\n'),
    '}\r\nCS\r\n',
  );
  reports('removed-stage', 'a hull block', `${compute()}«HS»\n{\nnonsense\n}\n`, '');
  reports(
    'duplicate-stage',
    'two of a kind',
    `${compute()}«CS»\n{\n[numthreads( 1, 1, 1 )] void MainCs() {}\n}\n`,
  );
  reports('sbox-bad-stage-attribute', 'none', 'CS\n{\nvoid «MainCs»() {}\n}\n');
  reports('missing-main', 'none', markPs(sbox('')), 'MainPs');
  reports('missing-main', 'misspelt', material().replace('MainPs', '«MainPS»'), 'MainPs');
  reports(
    'missing-stage-input',
    'misspelt',
    material().replace('struct PixelInput', 'struct «PixelInptu»'),
    'struct PixelInput',
  );

  reports(
    'entry-without-semicolon',
    'a mode',
    compute().replace('Default();', 'Default(«)»\nForward();'),
    'Default();',
  );
  reports('sbox-syntax', 'a missing parenthesis', compute().replace('Default();', 'Default«(»;'));
  reports('sbox-syntax', 'an unclosed string', `HEADER\n{\nDescription = «"a;»\n}\n${compute()}`);
  reports(
    'sbox-syntax',
    'an unclosed list',
    compute().replace('{\nDefault();\n}', '{\nDefault()«;»'),
    'Default();\n}',
  );
  reports('sbox-syntax', 'an unclosed stage', compute().replace(/\}\n\}\n$/, '«}»\n'), '}\n}');
  reports(
    'sbox-syntax',
    'a misspelt Feature',
    material('', undefined, '', '«Featrue»( F_A, 0..1 );'),
    'Feature(',
  );

  reports(
    'unknown-annotation',
    "the documentation's UIType",
    compute('float3 a < «UIType»( Color ); >;'),
    'UiType',
  );
  reports(
    'unknown-annotation',
    'a misspelling',
    compute('float a < Range( 0, 1 ); «Defualt»( 1 ); >;'),
    'Default(',
  );
  reports(
    'sbox-argument-count',
    "the documentation's Range",
    compute('float a < «Range»( 5 ); >;'),
    'Range( 0, 5 )',
  );
  reports(
    'sbox-argument-count',
    "the documentation's Range2",
    compute('float2 a < «Range2»( 5, 6 ); >;'),
    'Range2( 0, 0, 5, 6 )',
  );
  reports(
    'sbox-argument-count',
    'too few defaults',
    compute('float2 a < «Default2»( 1 ); >;'),
    'Default2( 1, 1 )',
  );
  reports(
    'sbox-argument-count',
    'too many defaults',
    compute('float3 a < «Default»( 1, 2, 3 ); >;'),
    'Default3( 1, 2, 3 )',
  );
  reports(
    'sbox-argument-count',
    "a slot's default",
    compute(`${slot('A', '«Default3»( 1 )')}\nTexture2D t < Channel( R, Box( A ), Linear ); >;`),
    '1, 1, 1',
  );
  reports(
    'sbox-argument-count',
    'a Channel without its colour space',
    compute(`${slot('A')}\nTexture2D t < «Channel»( R, Box( A ) ); >;`),
    'Box( A ), Linear',
  );
  reports('sbox-argument-count', 'a state without a value', material('«RenderState»( CullMode );'));

  reports('sbox-bad-value', 'an address mode', compute('SamplerState s < AddressU( «Sideways» ); >;'));
  reports('sbox-bad-value', "another state's value", material('RenderState( CullMode, «ONE» );'));
  reports(
    'sbox-bad-value',
    'one branch',
    material('RenderState( CullMode, F_RENDER_BACKFACES ? NONE : «BAKC» );'),
    'BACK',
  );
  reports('sbox-bad-value', 'a number for a word', material('RenderState( DepthFunc, «3» );'));
  reports('sbox-bad-value', 'a state name', material('RenderState( «CulMode», NONE );'), 'CullMode');
  reports('sbox-bad-value', 'an attribute without quotes', compute('float a < Attribute( «Wind» ); >;'));
  reports('sbox-bad-value', 'a falling range', compute('DynamicCombo( D_A, «2..1», Sys( ALL ) );'));
  reports(
    'sbox-bad-value',
    "a value passed through the user's macro",
    compute('#define WRAPPED( m ) AddressU( m )\nSamplerState s < WRAPPED( «Sideways» ); >;'),
  );
  reports('sbox-doubtful-value', 'a stencil value', material('RenderState( StencilRef, «300» );'));
  reports('sbox-doubtful-value', 'a negative stencil value', material('RenderState( StencilRef, «-1» );'));
  reports('sbox-doubtful-value', 'a mode', compute().replace('Default', '«Foward»'), 'Forward');

  reports(
    'unknown-texture-slot',
    'misspelt',
    compute(
      `${slot('Wood')}\nTexture2D t < Channel( R, Box( Wood ), Linear ); Channel( G, Box( «Wodo» ), Linear ); >;`,
    ),
    'G, Box( Wood )',
  );
  reports('unused-texture-slot', 'no Channel', compute(slot('«Wood»')));
  reports(
    'unknown-feature',
    'in a combo',
    material('StaticCombo( S_WET, «F_WET», Sys( ALL ) );'),
    'Feature( F_WET, 0..1',
  );
  reports(
    'unknown-feature',
    'with no FEATURES block',
    compute('RenderState( CullMode, «F_WET» ? NONE : BACK );'),
    'FEATURES\n{',
  );
  reports(
    'unknown-feature',
    'in a rule',
    material('', undefined, '', 'FeatureRule( Allow1( F_ADDITIVE_BLEND, «F_WET» ), "No" );'),
  );
  reports('unknown-combo', 'in a mode', compute().replace('Default()', 'Depth( «S_MODE_DEPTH» )'));
  reports(
    'combo-without-mode',
    'declared only',
    compute('StaticCombo( «S_MODE_DEPTH», 0..1, Sys( ALL ) );'),
    'Depth( S_MODE_DEPTH );',
  );

  reports('too-many-resources', '17 samplers', markPs(sampling(17, 17)));
  reports(
    'too-many-resources',
    '129 textures',
    markPs(material('Texture2D t[129];', 'return t[0].Load( 0 );')),
  );
  reports(
    'older-engine-form',
    'lights by screen position',
    material('', 'return Light::«Count»( i.vPositionSs.xy );'),
  );
  reports(
    'implicit-material-inputs',
    'g_tColor',
    material('', 'return «g_tColor».Sample( TextureFiltering, 0 );'),
    'Material.CommonInputs.hlsl',
  );
  reports('engine-only-name', 'a global', material('', 'return «NumDecals»;'));
  reports('engine-only-name', 'a member', material('', 'BinnedLight light; return light.«Params»;'));
  reports(
    'undeclared-name',
    "the other stage's variable",
    material('', 'return «wind»;').replace('VS\n{', 'VS\n{\nfloat wind;'),
  );

  it('byte-order-mark: read from the bytes on disk', async () => {
    const { model } = await fixture({ 'Test.shader': Buffer.from(`\uFEFF${compute()}`) });
    assert.deepEqual(
      model.diagnostics.map(({ code }) => code),
      ['byte-order-mark'],
    );
  });

  it('checks the branch of a combo that is turned on', async () => {
    const { diagnostics, uri } = await editor(
      compute('DynamicCombo( D_A, 0..2, Sys( ALL ) );', '#if D_A == 2\nmissing();\n#endif'),
    );
    assert.deepEqual(diagnostics(), []);
    assert.match(diagnostics(uri, { allKeywords: true })[0].message, /D_A=2/);
  });

  accepts(
    'the forms of newer engine versions',
    material(
      'StaticCombo( S_A, F_A, Sys( ALL ), ShaderConstant() );\nfloat a < ActiveIf( S_A != 0 ); >;',
      'return S_A;',
      '',
      'Feature( F_A, 0..1 );\nFeatureUpgrade( F_A, 1 );',
    ),
  );
  accepts('16 samplers in use among more', sampling(20, 16));
  accepts(
    'values in any spelling',
    compute(
      'SamplerState s < Filter( MinMagLinearMipPoint ); AddressU( Mirror_Once ); BorderColor( float4( 0, 0, 0, 1 ) ); > ;',
    ),
  );
  accepts(
    'a state twice and without its semicolon',
    material('RenderState( CullMode, NONE )\nRenderState( CullMode, FRONT );'),
  );
  accepts(
    'a state from combos',
    material(
      'DynamicCombo( D_A, 0..1, Sys( PC ) );\nRenderState( DepthWriteEnable, D_A || S_MODE_DEPTH == 1 );',
    ),
  );
  accepts(
    'a state from a macro and a forced combo',
    material(
      '#define SIDE NONE\nRenderState( CullMode, SIDE );\nRenderState( BlendEnable, S_TRANSLUCENT );',
      undefined,
      '#define S_TRANSLUCENT 1',
    ),
  );
  accepts(
    'a default from a macro or a sum',
    compute('#define HALF 0.5\nfloat2 a < Default2( HALF, -1.0 / 3 ); >;'),
  );
  accepts(
    'a bad value in a branch that is off',
    compute('#if 0\nRenderState( CullMode, Sideways );\n#endif'),
  );
  accepts(
    "an annotation from the user's macro",
    compute(
      '#define KNOB( name ) float name < Attribute( #name ); Default( 1 ); >\nKNOB( a );',
      'float b = a;',
    ),
  );
  accepts('an entry point from an include', {
    'Test.shader': 'CS\n{\n#include "a.hlsl"\n}',
    'a.hlsl': '[numthreads( 1, 1, 1 )] void MainCs() {}',
  });
  accepts('a name that only newer engine versions have', material('enum LightType { Torch };'));
  accepts(
    'classes, inheritance, static methods and enums',
    material(
      'enum Side { Left, Right };\nclass Wet : Material { float Water; static Wet Make(); float Half() { return Water / 2; } };\nWet Wet::Make() { return (Wet)0; }',
      'Wet w = Wet::Make(); w.Albedo = w.Half() + Side::Right; return ShadingModelStandard::Shade( w );',
    ),
  );
});
