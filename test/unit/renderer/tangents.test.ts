import assert from 'node:assert/strict';
import { conventionsOf } from '../../../renderer/src';
import { packMesh, VERTEX_BYTES } from '../../../renderer/src/meshes/pack';
import { quad } from '../../../renderer/src/meshes/primitives';
import { loadTangentLibrary } from '../../../renderer/src/meshes/tangents';
import { cross, scale, studioDirection } from '../../../renderer/src/view/space';

const UNITY = conventionsOf({ conventions: 'unity-built-in' });
const SBOX = conventionsOf({ conventions: 'sbox' });

/** Each vertex is x, y, u, v on a plane that faces the camera. */
const flatMesh = (vertices, indices) => ({
  vertices: vertices.map(([x, y, u, v]) => ({ position: [x, y, 0], normal: [0, 0, -1], uv: [u, v] })),
  indices,
});

const rounded = (numbers) => numbers.map((value) => Number(value.toFixed(3)) + 0);

function cornersOf(mesh, conventions = UNITY) {
  const { vertices, indices } = packMesh(mesh, conventions);
  return [...indices].map((index) => {
    const numbers = [...vertices.subarray((index * VERTEX_BYTES) / 4)];
    return { index, normal: numbers.slice(4, 7), tangent: rounded(numbers.slice(8, 12)) };
  });
}

// The expected tangents are those that the `mikktspace` package, version 1.1.1, gives for the same triangles.
describe('tangents', () => {
  before(loadTangentLibrary);

  it('weigh the faces at a vertex by their angles, not their sizes', () => {
    // prettier-ignore
    const fan = flatMesh([[0, 0, 0, 0], [0, 1, 0, 1], [4, 0, 1, 0.5], [1, -1, 0, -0.2]], [0, 1, 2, 0, 2, 3]);
    const [first, , third] = cornersOf(fan);
    assert.deepEqual(
      [first.tangent, third.tangent],
      [
        [0.979, -0.204, 0, -1],
        [0.966, -0.259, 0, -1],
      ],
    );
  });

  it('split the vertices on the seam of a mirrored texture, and no others', () => {
    // prettier-ignore
    const mirrored = flatMesh([[0, 0, 0, 0], [0, 1, 0, 1], [1, 0, 1, 0], [-1, 0, 1, 0]], [0, 1, 2, 0, 3, 1]);
    const corners = cornersOf(mirrored);
    assert.deepEqual(
      corners.map(({ index }) => index),
      [0, 1, 2, 4, 3, 5],
    );
    assert.deepEqual(
      corners.map(({ tangent }) => tangent),
      [...Array(3).fill([1, 0, 0, -1]), ...Array(3).fill([-1, 0, 0, 1])],
    );
  });

  it('lie in the surface of a mesh that has no texture coordinates', () => {
    const mesh = quad();
    for (const vertex of mesh.vertices) vertex.uv = [0, 0];
    for (const { tangent } of cornersOf(mesh)) assert.deepEqual(tangent, [1, 0, 0, -1]);
  });

  // Both engines' headers take the bitangent as cross(normal, tangent) * w. s&box's then negate a normal map's y.
  for (const [engine, conventions, way, y] of [
    ['Unity', UNITY, 'up', 1],
    ['s&box', SBOX, 'down', -1],
  ]) {
    it(`give ${engine} a bitangent that points ${way} the picture`, () => {
      const [{ normal, tangent }] = cornersOf(quad(), conventions);
      const basis = [tangent, scale(cross(normal, tangent), tangent[3])];
      assert.deepEqual(rounded(basis.flatMap((each) => studioDirection(conventions, each))), [
        1,
        0,
        0,
        0,
        y,
        0,
      ]);
    });
  }
});
