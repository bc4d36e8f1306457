import assert from 'node:assert/strict';
import { planPreview } from '../../../server/src/preview';
import { readMaterialFile } from '../../../server/src/unity/preview/assets/material-file';
import { DEFAULT_SETTINGS } from '../../../server/src/workspace/settings';
import { failureOf, planOf, preview, program, shader, succeeded } from '../../support/plan';
import { fixture, uriOf } from '../../support/workspace';

const SHADER_GUID = '1234e567000000000000000000000001';
const material = (saved: string, more = '') => `%YAML 1.1
%TAG !u! tag:unity3d.com,2011:
--- !u!114 &-1
MonoBehaviour:
  version: 7
--- !u!21 &2100000
Material:
  m_Shader: {fileID: 4800000, guid: ${SHADER_GUID},
    type: 3}
${more}
  m_SavedProperties:
${saved}
`;

const SAVED = `    m_TexEnvs:
    - _MainTex:
        m_Texture: {fileID: 2800000, guid: aa, type: 3}
        m_Scale: {x: 2, y: 3}
        m_Offset: {x: 0.5, y: 0}
    m_Floats:
    - _Size: 4
    - _Stale: 9
    m_Colors:
    - _Color: {r: 1, g: 0.5, b: 0, a: 1}`;

const project = (changes = {}) => ({
  'Assets/Shaders/Rock.shader': shader(
    `Pass { ${program()} }`,
    '_MainTex ("", 2D) = "white" {} _Size ("", Float) = 1 _Color ("", Color) = (1, 1, 1, 1)',
  ),
  'Assets/Shaders/Rock.shader.meta': `fileFormatVersion: 2\nguid: ${SHADER_GUID}\n`,
  'Assets/Materials/Other.mat': material('    m_Floats:\n    - _Size: 7'),
  'Assets/Materials/Rock.mat': material(SAVED),
  'Assets/Art/Stone é.png': '',
  'Assets/Art/Stone é.png.meta':
    'guid: aa\nTextureImporter:\n  mipmaps:\n    enableMipMap: 0\n    sRGBTexture: 0\n  textureSettings:\n    filterMode: 0\n    wrapU: 1\n    wrapV: -1\n',
  'ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 6000.0.1f1',
  ...changes,
});

describe('Unity materials', () => {
  it('are found by GUID, the one named like the shader first, with textures and import settings', async () => {
    const { plan, materials, files } = succeeded(await preview(project()));
    assert.deepEqual(materials, [uriOf('Assets/Materials/Rock.mat'), uriOf('Assets/Materials/Other.mat')]);
    assert.deepEqual(files, [materials[0], uriOf('Assets/Art/Stone é.png')]);
    const { _MainTex: texture, ...numbers } = plan.material.values;
    assert.deepEqual(numbers, { _MainTex_ST: [2, 3, 0.5, 0], _Size: 4, _Color: [1, 0.5, 0, 1] });
    const { filter, wrapU, wrapV, srgb, mipmaps } = texture.settings;
    assert.deepEqual([filter, wrapU, wrapV, srgb, mipmaps], ['point', 'clamp', 'repeat', false, false]);
  });

  it('name a damaged .meta file or material, and the line', async () => {
    const [meta, rock] = ['Assets/Art/Stone é.png.meta', 'Assets/Materials/Rock.mat'];
    const notesWith = async (path, change) => {
      const { notes } = await planOf(project({ [path]: change(project()[path]) }));
      return notes.map(({ message }) => message).join('\n');
    };
    const linesOf = (path) => project()[path].trimEnd().split('\n').length;
    for (const path of [meta, rock]) {
      const start = `${path.split('/').at(-1)}' cannot be read.*`;
      const line = linesOf(path) + 1;
      assert.match(
        await notesWith(
          path,
          (text) => `${text.trimEnd()}\n<<<<<<< HEAD\n  a: 1\n=======\n  a: 2\n>>>>>>> b\n`,
        ),
        new RegExp(`${start} merge conflict on line ${line}\\.`),
      );
      assert.match(
        await notesWith(path, (text) => `${text.trimEnd()}\n\ta: 1\n`),
        new RegExp(`${start} Line ${line} is not valid YAML`),
      );
    }
  });

  it('can be picked or refused', async () => {
    assert.deepEqual(
      (await planOf(project(), { material: uriOf('Assets/Materials/Other.mat') })).material.values,
      { _Size: 7 },
    );
    assert.equal((await planOf(project(), { material: null })).material, undefined);
  });

  it('read the same in UTF-16 with CRLF', async () => {
    const bytes = Buffer.from(`\ufeff${material(SAVED).replaceAll('\n', '\r\n')}`, 'utf16le');
    const { material: read } = await planOf(project({ 'Assets/Materials/Rock.mat': bytes }));
    assert.deepEqual(read, (await planOf(project())).material);
  });

  it("inherit a parent's values", async () => {
    const variant = material(
      '    m_Floats:\n    - _Size: 5',
      '  m_Parent: {fileID: 2100000, guid: bb, type: 2}',
    );
    const files = project({ 'Assets/Variant.mat': variant, 'Assets/Materials/Rock.mat.meta': 'guid: bb' });
    const { values } = (await planOf(files, { material: uriOf('Assets/Variant.mat') })).material;
    assert.deepEqual([values._Size, values._Color], [5, [1, 0.5, 0, 1]]);
  });

  it('say which texture is missing', async () => {
    const plan = await planOf(project({ 'Assets/Art/Stone é.png.meta': 'guid: cc' }));
    assert.equal(plan.material.values._MainTex, undefined);
    assert.match(
      plan.notes[0].message,
      /_MainTex in 'Rock.mat' names a texture that is not in the workspace/,
    );
  });

  it('fail with a reason when the picked file is not one', async () => {
    const choices = { material: uriOf('Assets/Art/Stone é.png') };
    assert.match(
      (await failureOf(project(), { choices })).problems[0].message,
      /'Stone é.png' cannot be read as a Unity material/,
    );
  });

  it('are not taken from outside the workspace', async () => {
    const { workspace, uri } = await fixture(project());
    workspace.configure([{ uri: uriOf('Assets/Materials'), settings: DEFAULT_SETTINGS }], DEFAULT_SETTINGS);
    const { files } = succeeded(planPreview(workspace, { uri }));
    assert.deepEqual(files, [uriOf('Assets/Materials/Rock.mat')]);
  });

  it('are read in the forms of Unity 4 and 5', () => {
    const pair = (indent: string, name: string, value: number) =>
      `first:\n${indent}  name: ${name}\n${indent}second: ${value}\n`;
    const four = `    m_Floats:\n${['_A', '_B'].map((name, index) => `      data:\n        ${pair('        ', name, index)}`).join('')}`;
    const five = `    m_Floats:\n${['_A', '_B'].map((name, index) => `    - ${pair('      ', name, index)}`).join('')}`;
    for (const saved of [four, five]) {
      const { numbers, keywords } = readMaterialFile(material(saved, '  m_ShaderKeywords: ONE TWO'));
      assert.deepEqual([Object.fromEntries(numbers), keywords], [{ _A: 0, _B: 1 }, ['ONE', 'TWO']]);
    }
  });

  it("are drawn in the project's colour space", async () => {
    const gamma = project({
      'ProjectSettings/ProjectSettings.asset': 'PlayerSettings:\n  m_ActiveColorSpace: 0\n',
    });
    assert.equal((await planOf(project())).colorSpace, 'linear');
    assert.equal((await planOf(gamma)).colorSpace, 'gamma');
    assert.equal((await planOf(gamma, { colorSpace: 'linear' })).colorSpace, 'linear');
  });
});
