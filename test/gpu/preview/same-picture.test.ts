import assert from 'node:assert/strict';
import { QUAD, useDrawing } from '../../support/draw';
import { assertUnchangedBy, keywordChoices, SHADERS } from '../../support/tangled-shaders';

describe('the pictures of a random project', function () {
  this.timeout(600_000);
  const draw = useDrawing();

  /** The lender in each of its variants, and the borrower, each with its material. */
  async function pictures(opened) {
    const [lender, borrower] = SHADERS;
    const views = [
      ...keywordChoices(opened).map((keywords) => ({ uri: lender, choices: { keywords } })),
      { uri: borrower },
    ];
    const pixels = [];
    for (const params of views) {
      const { renderer, materials } = await draw(opened.workspace, params, QUAD, 4);
      assert.equal(materials.length, 1);
      pixels.push([await renderer.readPixel(0, 0), await renderer.readPixel(3, 2)]);
    }
    assert.notDeepEqual(pixels[0][0], pixels[0][1]);
    assert.notDeepEqual(pixels[0], pixels[3]);
    return pixels;
  }

  it('are the same after a rename', () => assertUnchangedBy('rename', 4, pictures));
  it('are the same after formatting', () => assertUnchangedBy('format', 2, pictures));
});
