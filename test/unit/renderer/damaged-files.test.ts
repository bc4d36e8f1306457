import assert from 'node:assert/strict';
import fc from 'fast-check';
import { encode as encodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { RenderError } from '../../../renderer/src';
import { decodePicture } from '../../../renderer/src/images/decode';
import { paint } from '../../../renderer/src/images/image';
import { loadMesh } from '../../../renderer/src/meshes/load';

const POSITIONS = Buffer.from(new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer);
const triangle = (uri?) => ({
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: [{ bufferView: 0, componentType: 5126, type: 'VEC3', count: 3 }],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  buffers: [{ uri, byteLength: 36 }],
});
const gltf = (change = (_json): unknown => undefined) => {
  const json = triangle('data.bin');
  change(json);
  return JSON.stringify(json, undefined, 1);
};
const words = (...numbers) => Buffer.from(new Uint32Array(numbers).buffer);
const JSON_CHUNK = Buffer.from(JSON.stringify(triangle()).padEnd(400));
const GLB = Buffer.concat([
  ...[Buffer.from('glTF'), words(2, 464)],
  ...[words(400), Buffer.from('JSON'), JSON_CHUNK],
  ...[words(36), Buffer.from('BIN\0'), POSITIONS],
]);
const OBJ = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 1\nvn 0 0 1\nf 1/1/1 2/1/1 3/1/1\n';

function load(name, content, data = POSITIONS) {
  const files = { [name]: Buffer.from(content), 'data.bin': data };
  const readFile = async (uri) => files[uri.slice(8)] ?? Promise.reject(new Error('The file is missing.'));
  return loadMesh({ readFile }, `file:///${name}`);
}

/** The file with a few bytes changed, and perhaps cut short. */
const damageOf = (bytes) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.nat(255), fc.integer({ min: 48, max: 57 }))), {
        maxLength: 3,
      }),
      fc.option(fc.nat(bytes.length), { freq: 2, nil: undefined }),
    )
    .map(([changes, length]) => {
      const copy = Buffer.from(bytes);
      for (const [at, byte] of changes) copy[at] = byte;
      return copy.subarray(0, length);
    });
const FUZZ = { seed: 1, numRuns: Number(process.env.SCONCE_FUZZ_RUNS ?? 400) };

describe('a damaged mesh', () => {
  const FAULTS = [
    ['a.glb', '', /It is empty/],
    ['a.glb', 'version https://git-lfs.github.com/spec/v1', /Git LFS pointer/],
    ['a.glb', '<html>', /does not start as a GLB file/],
    ['a.glb', GLB.subarray(0, 10), /cut short, within its header/],
    ['a.glb', GLB.subarray(0, 450), /it has 450 of its 464 bytes/],
    ['a.glb', Buffer.concat([Buffer.from('glTF'), words(1, 20, 0, 0)]), /It is glTF 1\. Export/],
    ['a.gltf', gltf().slice(0, 99), /its JSON ends too early/],
    ['a.gltf', gltf().replace('"asset"', 'asset'), /its JSON is not valid on line 2/],
    ['a.gltf', gltf().replace('36', 'NaN'), /its JSON is not valid at a 'N'/],
    ['a.gltf', gltf((json) => (json.nodes[0].scale = [1, null, 1])), /transform of node 0/],
    ['a.gltf', 'null', /not glTF/],
    ['a.gltf', gltf((json) => (json.meshes = 5)), /has one of the wrong type/],
    ['a.gltf', gltf((json) => (json.buffers[0].uri = 'gone.bin')), /data file gone\.bin .* is missing/],
    ['a.gltf', gltf((json) => (json.buffers[0].byteLength = 72)), /data\.bin is cut short: it has 36 of 72/],
    ['a.gltf', gltf((json) => (json.bufferViews[0].byteOffset = 4)), /view 0 does not lie within buffer 0/],
    ['a.gltf', gltf((json) => (json.accessors[0].count = 4)), /accessor 0 does not lie within buffer view 0/],
    ['a.gltf', gltf((json) => (json.accessors[0].type = 'VEC2')), /the POSITION of mesh 0 is a VEC2/],
    ['a.gltf', gltf((json) => (json.nodes[0].mesh = 3)), /node 0 names mesh 3/],
    ['a.gltf', gltf((json) => (json.nodes[0].children = [0])), /in a circle/],
    ['a.gltf', gltf((json) => (json.meshes[0].primitives[0].attributes.NORMAL = 1)), /names accessor 1/],
    ['a.obj', OBJ.replace('vt 0 1', 'vt 0,5 1'), /Line 4 is not a texture coordinate: "0,5"/],
    ['a.obj', OBJ.replace('v 0 0', 'v 0 \\\n0').slice(0, -7), /Line 7 is a face with fewer than three/],
    ['a.obj', `${OBJ}\0\0\0`, /Line 7 holds zero bytes/],
  ] as const;
  for (const [name, content, fault] of FAULTS) {
    it(`names ${name} and says ${fault.source}`, () =>
      assert.rejects(load(name, content), new RegExp(`Cannot use the mesh ${name}\\. .*${fault.source}`)));
  }

  it('is told from one that is whole', async () => {
    const embedded = JSON.stringify(
      triangle(`data:application/octet-stream;base64,${POSITIONS.toString('base64')}`),
    );
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const whole = {
      glb: [GLB],
      gltf: [gltf(), embedded, utf16(gltf())],
      obj: [OBJ, utf16(OBJ), OBJ.replace('vn 0', 'vn -nan')],
    };
    for (const [ending, contents] of Object.entries(whole))
      for (const content of contents)
        assert.deepEqual((await load(`a.${ending}`, content)).indices, [0, 2, 1]);
  });

  for (const [name, content] of Object.entries({ 'a.glb': GLB, 'a.gltf': gltf(), 'a.obj': OBJ })) {
    it(`gives finite positions or a sentence of ours for any damage to ${name}`, () =>
      fc.assert(
        fc.asyncProperty(damageOf(Buffer.from(content)), (bytes) =>
          load(name, bytes).then(
            ({ vertices }) => assert.ok(vertices.flatMap(({ position }) => position).every(Number.isFinite)),
            ({ message }) =>
              assert.match(message, /^Cannot use the mesh a\.\w+\. (Its? |Line \d|The (data|preview))/),
          ),
        ),
        FUZZ,
      ));
  }
});

describe('a damaged picture', () => {
  const picture = paint(20, 20, (x, y) => [x / 20, y / 20, (x * y) % 2, 1]);
  const png = PNG.sync.write(Object.assign(new PNG(picture), { data: Buffer.from(picture.data) }));
  const jpeg = encodeJpeg(picture, 80).data;
  const tga = Buffer.from([0, 1, 9, 0, 0, 1, 0, 24, 0, 0, 0, 0, 2, 0, 2, 0, 8, 0, 1, 2, 3, 0x83, 0]);
  const changed = (bytes, at, byte) => Buffer.from(bytes).fill(byte, at, at + 1);
  const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]));

  it('says what is wrong', () => {
    for (const [bytes, fault] of [
      [changed(png, 60, png[60] ^ 1), /checksum of its IDAT chunk/],
      [jpeg.subarray(0, 100), /JPEG file is cut short/],
      [jpeg.subarray(0, -40), /JPEG file is cut short/],
      [changed(jpeg, frame + 11, 0), /JPEG file's data is damaged/],
      [changed(jpeg, frame + 1, 0xc9), /arithmetic/],
      [changed(jpeg, frame + 5, 0xf0), /limit is 8192 pixels/],
      [changed(tga, 22, 1), /a colour that its map lacks/],
      [changed(tga, 7, 3), /header is damaged/],
    ] as const)
      assert.throws(() => decodePicture(bytes, 'a.tga'), fault);
  });

  for (const [name, whole] of Object.entries({ png, jpeg, tga })) {
    it(`gives pixels or a sentence of ours for any damage to a ${name}`, () => {
      const decodes = (bytes) => {
        let decoded;
        try {
          decoded = decodePicture(bytes, `a.${name}`);
        } catch (error) {
          return error instanceof RenderError;
        }
        // Only PNG has checksums.
        if (name === 'png') assert.deepEqual(decoded.data, picture.data);
        return decoded.data.length === decoded.width * decoded.height * 4;
      };
      fc.assert(fc.property(damageOf(whole), decodes), FUZZ);
    });
  }
});
