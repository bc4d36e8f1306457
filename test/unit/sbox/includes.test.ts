import assert from 'node:assert/strict';
import { editor } from '../../support/features';
import { compute } from '../../support/sbox';
import { fixture, uriOf } from '../../support/workspace';

const SHADER = 'game/Assets/shaders/deep/Test.shader';
const PROJECT = { 'game/game.sbproj': '{}' };

const ENGINE = {
  'sbox/core/shaders/system.fxc':
    '#define RenderState( a, b )\nExternalDescriptorSet g_set Slot 1;\n#include "pcss.fxc"',
  'sbox/core/shaders/common.fxc': 'float g_flOnlyInEngine;\n#include "math_general.fxc"',
  'sbox/addons/base/Assets/shaders/common/shadingmodel.hlsl': '',
  'sbox/addons/base/Assets/shaders/terrain/Extra.hlsl': '#include "../common/shadingmodel.hlsl"',
};
const SEARCH_PATHS = {
  includeFolders: [uriOf('sbox/core/shaders'), uriOf('sbox/addons/base/Assets/shaders')],
};

async function resolve(path: string, files = {}, settings = {}, headers = 'best') {
  const { model, file } = await fixture({ [SHADER]: compute(), ...PROJECT, ...files }, settings);
  const found = model.programs[0].stages[0].input({ keywords: [], headers }).resolveInclude(path, file);
  return found?.uri.replace('file:///project/', '');
}

describe('s&box includes', () => {
  it('looks beside the file, then under shaders, then in libraries', async () => {
    const [beside, shaders, library] = [
      'game/Assets/shaders/deep/a.hlsl',
      'game/Assets/shaders/a.hlsl',
      'game/Libraries/x/assets/Shaders/a.hlsl',
    ];
    assert.equal(await resolve('a.hlsl', { [library]: '', [shaders]: '', [beside]: '' }), beside);
    assert.equal(await resolve('a.hlsl', { [library]: '', [shaders]: '' }), shaders);
    assert.equal(await resolve('a.hlsl', { [library]: '' }), library);
    assert.equal(await resolve('a.hlsl'), undefined);
  });

  it('takes backslashes and any letter case, and falls back on our library', async () => {
    assert.equal(
      await resolve('Common\\Classes\\depth.hlsl'),
      'sconce-library:/sbox/common/classes/Depth.hlsl',
    );
  });

  it('uses the real headers of the search paths for the editor, and ours for the preview', async () => {
    assert.equal(await resolve('common.fxc', ENGINE, SEARCH_PATHS), 'sbox/core/shaders/common.fxc');
    assert.equal(
      await resolve('common.fxc', ENGINE, SEARCH_PATHS, 'library'),
      'sconce-library:/sbox/common.fxc',
    );
    assert.equal(
      await resolve('terrain/Extra.hlsl', ENGINE, SEARCH_PATHS, 'library'),
      'sbox/addons/base/Assets/shaders/terrain/Extra.hlsl',
    );
  });

  it('does not mix one half of the real headers with our other half', async () => {
    const core = { 'sbox/core/shaders/system.fxc': '', 'sbox/core/shaders/common.fxc': '' };
    assert.equal(await resolve('common.fxc', core, SEARCH_PATHS), 'sconce-library:/sbox/common.fxc');
  });

  it('fills the gaps of the real headers, and still finds a misspelt name', async () => {
    const shader = compute(
      '#include "common.fxc"',
      'float a = g_flOnlyInEngine + RemapVal( 1, 2, 3, 4, 5 ) + g_flTime;',
    );
    const { diagnostics } = await editor({ [SHADER]: shader, ...PROJECT, ...ENGINE }, SEARCH_PATHS);
    assert.deepEqual(
      diagnostics().map(({ subject }) => subject),
      ['g_flTime'],
    );
  });

  it("reads a project's file once, with no guard", async () => {
    const { diagnostics } = await editor({
      'Test.shader': compute('#include "a.hlsl"\n#include "a.hlsl"', 'f();'),
      'a.hlsl': 'void f() {}',
    });
    assert.deepEqual(diagnostics(), []);
  });

  it('defines a combo that an include declares', async () => {
    const files = {
      'Test.shader': compute('#include "a.hlsl"', 'int a = D_STEPS;'),
      'a.hlsl': 'DynamicCombo( D_STEPS, 0..3, Sys( ALL ) );',
    };
    assert.deepEqual((await editor(files)).diagnostics(), []);
  });

  it('takes no hint on what a lone include declares from its comments', async () => {
    const code = '// Needs struct PixelInput.\nfloat3 Normal( PixelInput i ) { return i.vNormalWs; }';
    const { diagnostics } = await editor({ 'a.hlsl': code, 'game.sbproj': '{}' });
    assert.deepEqual(diagnostics(), []);
  });

  it('checks a lone include against the standard includes', async () => {
    const code =
      'float4 Lit( PixelInput i ) { return ShadingModelStandard::Shade( Material::Init( i ) ) * g_flTime * g_flTiem; }';
    const { diagnostics } = await editor({ 'a.hlsl': code, 'game.sbproj': '{}' });
    assert.deepEqual(
      diagnostics().map(({ subject }) => subject),
      ['g_flTiem'],
    );
  });
});
