import assert from 'node:assert/strict';
import { DocumentView } from '../../../server/src/features/code/document-view';
import { libraryIndex } from '../../../server/src/features/symbols/library-index';
import { cg, sbox } from '../../support/features';
import { fixture } from '../../support/workspace';

async function kindsIn(shader, names) {
  const { workspace, uri } = await fixture(shader);
  const index = libraryIndex(new DocumentView(workspace, workspace.compilation(uri)!));
  return names.map((name) => index.get(name)?.[0].kind);
}

describe('The library index', () => {
  it('has methods that return a template, and the last member of an enum', async () =>
    assert.deepEqual(await kindsIn(sbox(''), ['Bindless::GetRWTexture2D', 'LightTypeRect', '}']), [
      'function',
      'variable',
      undefined,
    ]));

  it("has macros, and what the library's own macros declare", async () => {
    const [macro, declared] = await kindsIn(cg(''), ['TRANSFORM_TEX', 'PositivePow']);
    assert.equal(macro, 'macro');
    assert.ok(declared);
  });
});
