import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { writeDefaults } from '../../../server/src/preview';
import { readMaterialFile } from '../../../server/src/sbox/preview/material-file';
import { failureOf, planOf, preview, succeeded } from '../../support/plan';
import { compute, effect, material, slot, vmat } from '../../support/sbox';
import { fixture, uriOf } from '../../support/workspace';

const SHADER = 'Assets/shaders/Test.shader';
const messages = (plan) => plan.notes.map(({ message }) => message).join('\n');

describe('s&box controls', () => {
  it('come from annotations, laid out by UiGroup', async () => {
    const plan = await planOf(
      material(`float g_flLate < Default( 2 ); Range( 1, 3 ); UiStep( 0.5 ); UiGroup( "B,20/2" ); >;
        int g_nEarly < Default( 4 ); UiGroup( "B/1" ); >;
        float3 g_vRimColor < UiType( Color ); Default3( 1, 0.5, 0 ); UiGroup( "A,10/Rim,1/1" ); >;
        bool g_bOn < Attribute( "On" ); Default( true ); >;
        float2 g_vSpan < Default( -1 ); Range2( -2, -3, 4, 5 ); UiGroup( ",0/,0/0" ); >;`),
    );
    assert.deepEqual(
      plan.controls.map(({ kind, label, group, range }) => [kind, label, group, range]),
      [
        ['vector', 'Span', undefined, { min: [-2, -3], max: [4, 5] }],
        ['color', 'Rim Color', 'A / Rim', undefined],
        ['number', 'Early', 'B', undefined],
        ['number', 'Late', 'B', { min: 1, max: 3 }],
        ['toggle', 'On', 'Attributes', undefined],
      ],
    );
    assert.deepEqual(plan.defaults, {
      g_flLate: 2,
      g_nEarly: 4,
      g_vRimColor: [1, 0.5, 0],
      g_bOn: 1,
      g_vSpan: [-1, -1],
    });
  });

  it('answer to the name of their attribute too', async () => {
    const plan = await planOf(
      material(
        'float a < Attribute( "Wind" ); >;\nTexture2D t < Attribute( "Feed" ); >;',
        'return t.Load( 0 );',
      ),
    );
    assert.deepEqual(
      plan.controls.map(({ name, alias }) => `${name} ${alias}`),
      ['t Feed', 'a Wind'],
    );
  });

  it('offer features as controls and free combos as keyword sets', async () => {
    const combos = 'StaticCombo( S_A, F_A, Sys( ALL ) );\nDynamicCombo( D_B, 0..1, Sys( ALL ) );';
    const plan = await planOf(
      material(combos, undefined, '', 'Feature( F_A, 0..1 ( 0="Dry", 1="Wet" ), "Weather" );'),
      { keywords: ['D_B'] },
    );
    assert.deepEqual(
      plan.controls.map(({ options }) => options.map(({ label, keyword }) => `${label} ${keyword}`)),
      [['Dry F_A=0', 'Wet F_A=1']],
    );
    assert.deepEqual(plan.keywords, [{ label: 'D_B', options: ['D_B=0', 'D_B=1'], selected: 'D_B=1' }]);
  });

  it("read numbers and operators as HLSL's", async () => {
    const { controls } = await planOf(material('int g_nBits < Default( 9 ); Range( 010, ~0xF0 & 0xFF ); >;'));
    assert.deepEqual(controls[0].range, { min: 8, max: 15 });
  });

  it('write values back as defaults', async () => {
    const text = material(
      'float a < Default1( 1 ); >;\nfloat3 b < UiType( Color ); >;\nfloat c < Default( 2.0 ); >;',
    );
    const { workspace, uri } = await fixture(text);
    const { edits, written, skipped } = writeDefaults(workspace, {
      uri,
      values: { a: 100009.5, b: [1, 0, 0.5, 1], c: 2, Wood: { kind: 'pattern', pattern: 'noise' } },
    });
    assert.equal(
      TextDocument.applyEdits(TextDocument.create(uri, '', 0, text), edits),
      material(
        'float a < Default1( 100009.5 ); >;\nfloat3 b < UiType( Color ); Default3( 1, 0, 0.5 ); >;\nfloat c < Default( 2.0 ); >;',
      ),
    );
    assert.deepEqual([written, skipped], [['a', 'b', 'c'], ['Wood']]);
  });
});

describe('s&box materials', () => {
  const shader = material(
    `${slot('Wood')}\nTexture2D t < Channel( RGB, Box( Wood ), Linear ); >;\nfloat g_flWet < Default( 0 ); >;`,
    'return t.Load( 0 ) * g_flWet;',
  );

  it('reads both spellings of a .vmat, and only its top level', () => {
    const read = readMaterialFile(
      '// a "b"\n"Layer0" { "shader" "Shaders\\A.shader_c" F_X 1 Attributes { F_Y 2 } DynamicParams { g_a "time" } g_b "" g_c "2" }',
    )!;
    assert.deepEqual(
      [read.shader, [...read.entries.keys()], read.dynamic],
      ['shaders/a.shader', ['shader', 'f_x', 'g_b', 'g_c'], ['g_a']],
    );
  });

  it('finds the ones that use the shader, and loads values and pictures in any letter case', async () => {
    const result = succeeded(
      await preview({
        [SHADER]: shader,
        'game.sbproj': '{}',
        'Assets/a.vmat': vmat('g_flWet "1"'),
        'Assets/test.vmat': vmat('g_flwet "0.5"\nwood "textures/oak.png"', 'shaders/test.shader_c'),
        'Assets/other.vmat': vmat('', 'shaders/deep/Test.shader'),
        'Assets/Textures/Oak.png': '',
      }),
    );
    assert.deepEqual(result.materials, [uriOf('Assets/test.vmat'), uriOf('Assets/a.vmat')]);
    assert.deepEqual(result.plan.material!.values, {
      g_flWet: 0.5,
      Wood: { kind: 'file', uri: uriOf('Assets/Textures/Oak.png') },
    });
  });

  it('says which picture is missing', async () => {
    assert.match(
      messages(await planOf({ [SHADER]: shader, 'Assets/shaders/a.vmat': vmat('Wood "gone.png"') })),
      /'gone.png' is not in the workspace/,
    );
  });

  it('refuses a file that is no material', async () => {
    const { problems } = await failureOf(
      { [SHADER]: shader, 'a.vmat': 'nonsense' },
      { choices: { material: uriOf('a.vmat') } },
    );
    assert.match(problems[0].message, /a\.vmat.*names no shader/);
  });
});

describe('an s&box shader with errors', () => {
  it("has each listed once, in the editor's words", async () => {
    const { problems } = await failureOf(material('float a < UIType( Slider ); >;', 'return missing;'));
    assert.equal(problems.length, 2);
    assert.match(problems[0].message, /'UIType' is not an annotation/);
    assert.match(problems[1].message, /'missing' is not declared/);
  });
});

describe('what an s&box shader is drawn on', () => {
  it('follows from its stages and flags', async () => {
    const shaders = [
      material(),
      effect('', 'return 1;'),
      compute(),
      material('BoolAttribute( sky, true );'),
      material('BoolAttribute( sky, F_ADDITIVE_BLEND );'),
    ];
    const plans = await Promise.all(shaders.map((text) => planOf(text)));
    assert.deepEqual(
      plans.map(({ kind }) => kind),
      ['surface', 'effect', 'compute', 'skybox', 'surface'],
    );
  });

  it('casts a shadow only with the Depth mode, and not when translucent', async () => {
    const roles = async (text: string) => (await planOf(text)).passes.map(({ role }) => role);
    const withDepth = (text: string) => text.replace('Forward();', 'Forward(); Depth();');
    assert.deepEqual(await roles(material()), ['draw']);
    assert.deepEqual(await roles(withDepth(material())), ['draw', 'shadow-caster']);
    assert.deepEqual(await roles(withDepth(material('', undefined, '#define S_TRANSLUCENT 1'))), ['draw']);
  });

  it("takes an effect's likeliest attribute for the scene, and says so", async () => {
    const textures =
      'Texture2D mask < Attribute( "Mask" ); >;\nTexture2D t < Attribute( "ColorTexture" ); >;';
    const body = 'return t.Load( 0 ) * mask.Load( 0 );';
    const plan = await planOf(effect(textures, body));
    assert.deepEqual(plan.textures, { t: { kind: 'frame', texture: 'scene-color' } });
    assert.match(messages(plan), /Going by its name, 'ColorTexture'/);
    assert.deepEqual((await planOf(material(textures, body))).textures, {});
  });

  it('says when a vertex input is not in a mesh', async () => {
    const text = material().replace(
      '"common/vertexinput.hlsl"',
      '$&\nuint2 packed : TEXCOORD10 < Semantic( None ); >;',
    );
    assert.match(messages(await planOf(text)), /'packed' comes from a layout made in code/);
  });

  it('says when a keyword is unknown', async () => {
    assert.match(messages(await planOf(compute(), { keywords: ['D_NONE'] })), /'D_NONE' changes nothing/);
  });

  it('names what it leaves out', async () => {
    const code =
      'RenderState( BlendEnable, true );\nRenderState( SrcBlend, SRC1_COLOR );\nSamplerState s < AddressU( BORDER ); >;\nTexture2D t < Attribute( "Feed" ); >;\nfloat a < Attribute( "Size" ); >;';
    const notes = messages(await planOf(material(code, 'return t.Sample( s, a );')));
    for (const word of ['SRC1_COLOR', 'BORDER', "'Feed'", 'Size']) assert.ok(notes.includes(word), word);
  });

  it('gives the reason when it cannot draw', async () => {
    const reason = async (text: string, keywords?: string[]) => {
      const failure = await failureOf(text, { choices: { keywords } });
      return `${failure.reason}: ${failure.problems[0].message}`;
    };
    assert.match(await reason(`${material()}GS\n{\n}`), /^unsupported: .*geometry/);
    assert.match(await reason(material('', 'return NumDecals;')), /^unsupported: .*NumDecals/);
    assert.match(
      await reason(material('', 'return NumDecals + AlsoTheEngines;')),
      /^unsupported: .*NumDecals/,
    );
    assert.match(await reason(material('RenderState( CullMode, Sideways );')), /^error: .*not a cull mode/);
    assert.match(await reason(material('float a < UIType( Slider ); >;')), /^error: .*UiType/);
    assert.match(await reason('COMMON\n{\n}'), /nothing to draw/);
    assert.match(
      await reason(compute('DynamicCombo( D_A, 0..1, Sys( ALL ) );'), ['D_A=7']),
      /D_A goes from 0 to 1/,
    );
  });
});
