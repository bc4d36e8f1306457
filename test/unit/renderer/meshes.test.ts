import assert from 'node:assert/strict';
import { Document, WebIO } from '@gltf-transform/core';
import { MESH_NAMES } from '../../../renderer/src';
import { builtInConventions } from '../../../renderer/src/conventions/unity-built-in';
import { loadMesh } from '../../../renderer/src/meshes/load';
import { triangles } from '../../../renderer/src/meshes/mesh';
import { packMesh, VERTEX_BYTES } from '../../../renderer/src/meshes/pack';
import { SHAPES } from '../../../renderer/src/meshes/shapes';
import { loadTangentLibrary } from '../../../renderer/src/meshes/tangents';
import { addScaled, cross, dot } from '../../../renderer/src/view/space';

function load(name, files) {
  const readFile = async (uri) => {
    const content = files[decodeURIComponent(uri.replace('file:///models/', ''))];
    if (content === undefined) throw new Error('The file is missing.');
    return typeof content === 'string' ? Buffer.from(content) : content;
  };
  return loadMesh({ readFile }, `file:///models/${name}`);
}

/** Clockwise in a left-handed space, so the cross product of two edges points outwards. */
function faceNormals({ vertices, indices }) {
  return [...triangles(indices)].map((corners) => {
    const [a, b, c] = corners.map((index) => vertices[index]);
    return {
      normal: cross(addScaled(b.position, a.position, -1), addScaled(c.position, a.position, -1)),
      corner: a,
    };
  });
}

function gltfTriangle(scale) {
  const document = new Document();
  const buffer = document.createBuffer().setURI('the data.bin');
  const accessor = (type, numbers) =>
    document.createAccessor().setType(type).setArray(new Float32Array(numbers)).setBuffer(buffer);
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', [0, 0, 0, 1, 0, 0, 0, 1, 0]))
    .setAttribute('NORMAL', accessor('VEC3', [0, 0, 1, 0, 0, 1, 0, 0, 1]))
    .setAttribute('TEXCOORD_0', accessor('VEC2', [0, 1, 1, 1, 0, 0]));
  document
    .createScene()
    .addChild(document.createNode().setScale(scale).setMesh(document.createMesh().addPrimitive(primitive)));
  return document;
}

describe('built-in meshes', () => {
  before(loadTangentLibrary);

  for (const name of MESH_NAMES) {
    it(`winds the ${name} clockwise, with unmirrored texture coordinates and unit tangents`, () => {
      const mesh = SHAPES[name].build();
      for (const { normal, corner } of faceNormals(mesh)) assert.ok(dot(normal, corner.normal) > -1e-12);
      const { vertices } = packMesh(mesh, builtInConventions);
      const signs = [];
      for (let at = 0; at < vertices.length; at += VERTEX_BYTES / 4) {
        const [normal, tangent] = [
          [...vertices.subarray(at + 4, at + 7)],
          [...vertices.subarray(at + 8, at + 11)],
        ];
        assert.ok(Math.abs(dot(tangent, tangent) - 1) < 1e-5 && Math.abs(dot(normal, tangent)) < 1e-5);
        signs.push(vertices[at + 11]);
      }
      assert.deepEqual([...new Set(signs)], [-1]);
    });
  }

  it("gives the quad the vertex data of Unity's", () => {
    const { vertices } = packMesh(SHAPES.quad.build(), builtInConventions);
    const first = [...vertices.subarray(0, 20)].map((value) => value + 0);
    assert.deepEqual(first, [-0.5, -0.5, 0, 1, 0, 0, -1, 1, 1, 0, 0, -1, 1, 1, 1, 1, 0, 0, 0, 1]);
  });
});

describe('mesh files', () => {
  it('reads OBJ polygons, negative indices and colours, facing the camera', async () => {
    const text =
      '# a square\r\nv 0 0 0 1 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nvt 0.25 0.75\nf -4/1 2/1 \\\n 3/1 4/1\n';
    const mesh = await load('a.OBJ', { 'a.OBJ': text });
    assert.equal(mesh.indices.length, 6);
    assert.ok(faceNormals(mesh).every(({ normal }) => normal[2] < 0));
    assert.deepEqual(
      [mesh.vertices[0].uv, mesh.vertices[0].color],
      [
        [0.25, 0.75],
        [1, 0, 0, 1],
      ],
    );
    assert.ok(
      mesh.vertices[0].position[0] < 0 && Math.abs(Math.hypot(...mesh.vertices[0].position) - 0.75) < 1e-9,
    );
  });

  it('reads GLB, and glTF with its data beside it and its pictures missing', async () => {
    const io = new WebIO();
    const { json, resources } = await io.writeJSON(gltfTriangle([1, 1, 1]));
    const withPicture = { ...json, images: [{ uri: 'gone.png' }], textures: [{ source: 0 }] };
    const files = {
      'a.glb': await io.writeBinary(gltfTriangle([1, 1, 1])),
      'a.gltf': JSON.stringify(withPicture),
      ...resources,
    };
    for (const name of ['a.glb', 'a.gltf']) {
      const mesh = await load(name, files);
      assert.deepEqual(
        mesh.vertices.map(({ uv }) => uv),
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      );
      assert.ok(faceNormals(mesh)[0].normal[2] < 0 && mesh.vertices[0].normal[2] < 0);
    }
  });

  it('keeps the front of a mirrored node', async () => {
    const mesh = await load('a.glb', { 'a.glb': await new WebIO().writeBinary(gltfTriangle([-1, 1, 1])) });
    assert.ok(faceNormals(mesh)[0].normal[2] < 0 && mesh.vertices[1].position[0] < 0);
  });

  it('says why a file cannot be used', async () => {
    const draco = JSON.stringify({
      asset: { version: '2.0' },
      extensionsRequired: ['KHR_draco_mesh_compression'],
    });
    await assert.rejects(load('a.obj', { 'a.obj': 'v 0 0 0\nf 1 2 3' }), /a\.obj\. Line 2 names "2"/);
    await assert.rejects(load('a.obj', { 'a.obj': 'v 0 x 0' }), /Line 1 is not a position/);
    await assert.rejects(load('a.obj', { 'a.obj': 'v 0 0 0' }), /no triangles/);
    await assert.rejects(load('a.fbx', {}), /not a glTF, GLB or OBJ/);
    await assert.rejects(load('a.gltf', { 'a.gltf': draco }), /without compression/);
    await assert.rejects(load('a.glb', {}), /a\.glb\. The file is missing/);
  });
});
