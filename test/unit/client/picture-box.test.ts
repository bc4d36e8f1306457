import assert from 'node:assert/strict';
import { pictureBox } from '../../../client/webview/picture-box';

describe("the picture's place in the viewport", () => {
  const size = { width: 400, height: 300 };
  const shorter = { width: 400, height: 240 };

  it('is all of it without a probe', () => {
    assert.deepEqual(pictureBox(shorter, undefined), { left: 0, top: 0, ...shorter });
  });

  it('stays still during a probe when a bar opens above', () => {
    assert.deepEqual(pictureBox(shorter, { x: 0.5, y: 0.5, size }), { left: 0, top: -60, ...size });
  });

  it('keeps its shape and shrinks when the bar would hide the point, or the panel narrows', () => {
    assert.deepEqual(pictureBox(shorter, { x: 0.5, y: 0.1, size }), {
      left: 40,
      top: 0,
      width: 320,
      height: 240,
    });
    assert.deepEqual(pictureBox({ width: 200, height: 300 }, { x: 0.5, y: 0.5, size }), {
      left: 0,
      top: 75,
      width: 200,
      height: 150,
    });
  });
});
