import assert from 'node:assert/strict';
import { folderForNewShader } from '../../../server/src/features/new-shader-folder';
import { fixture, ROOT, uriOf } from '../../support/workspace';

describe('the folder for a new shader', () => {
  const UNITY = [
    'ProjectSettings/ProjectVersion.txt',
    'Assets/Art/a.png',
    'Packages/com.own/a.cs',
    'Docs/a.md',
  ];
  const SBOX = ['game.sbproj', 'Code/a.cs', 'Libraries/fx/fx.sbproj', 'Libraries/fx/Assets/a.png'];
  const below = (folder: string, files: string[]) => files.map((file) => `${folder}/${file}`);
  const CASES = [
    ['unity', UNITY, '', 'Assets'],
    ['unity', UNITY, 'Docs', 'Assets'],
    ['unity', UNITY, 'Packages', 'Assets'],
    ['unity', UNITY, 'Assets/Art', 'Assets/Art'],
    ['unity', UNITY, 'Packages/com.own', 'Packages/com.own'],
    ['unity', below('client/Game', UNITY), '', 'client/Game/Assets'],
    ['unity', ['Assets/a.png'], '', 'Assets'],
    ['unity', ['Loose/a.shader'], 'Loose', 'Loose'],
    ['sbox', SBOX, 'Code', 'Assets/shaders'],
    ['sbox', [...SBOX, 'assets/Shaders/a.shader'], '', 'assets/Shaders'],
    ['sbox', SBOX, 'Libraries/fx/Assets', 'Libraries/fx/Assets'],
    ['sbox', [...UNITY, ...below('Source', SBOX)], 'Assets/Art', 'Source/Assets/shaders'],
  ];
  for (const [engine, files, from, expected] of CASES) {
    it(`is ${expected} for ${engine}, from ${from || 'the top'}`, async () => {
      const { workspace } = await fixture(Object.fromEntries(files.map((file) => [file, ''])));
      assert.equal(folderForNewShader(workspace, engine, from ? uriOf(from) : ROOT), uriOf(expected));
    });
  }
});
