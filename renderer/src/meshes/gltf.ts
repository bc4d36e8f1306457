import { BufferUtils, type GLTF, Logger, type Node, Primitive, WebIO } from '@gltf-transform/core';
import { mat3, mat4, vec3 } from 'wgpu-matrix';
import { fileName } from '../host';
import { checkLimit } from '../limits';
import { messageOf, RenderError } from '../report';
import { checkData, checkMeshes, checkNodes, damaged, GLB_DATA, splitContainer } from './gltf-file';
import { type Mesh, mergeMeshes, reverseWinding, type Uv, type Vertex } from './mesh';

const COMPRESSIONS = ['KHR_draco_mesh_compression', 'EXT_meshopt_compression', 'KHR_meshopt_compression'];

type ReadBeside = (path: string) => Promise<Uint8Array>;

/** The default scene's triangles, in the file's own right-handed coordinates with counter-clockwise faces. */
export async function parseGltf(bytes: Uint8Array, isGlb: boolean, readBeside: ReadBeside): Promise<Mesh> {
  try {
    return await readScene(bytes, isGlb, readBeside);
  } catch (error) {
    if (error instanceof RenderError) throw error;
    return damaged('its JSON lacks a field that glTF requires, or has one of the wrong type');
  }
}

async function readScene(bytes: Uint8Array, isGlb: boolean, readBeside: ReadBeside): Promise<Mesh> {
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  const { json, resources } = splitContainer(bytes, isGlb);
  const compression = json.extensionsRequired?.find((name) => COMPRESSIONS.includes(name));
  if (compression)
    throw new RenderError(`It is compressed with ${compression}. Export it without compression.`);
  for (const { count } of json.accessors ?? []) checkLimit('meshTriangles', Math.floor(count / 3));

  // Only geometry is wanted, so a missing picture or an extension for materials is no obstacle.
  const materials = json.materials?.map(() => ({}));
  const geometry = {
    ...json,
    materials,
    images: [],
    textures: [],
    animations: [],
    buffers: json.buffers?.map(({ byteLength }, index) => ({ byteLength, uri: `${index}` })),
    extensionsRequired: [],
    extensionsUsed: [],
  };
  const lengths: number[] = [];
  for (const buffer of json.buffers ?? []) {
    const data = await dataOf(buffer, resources[GLB_DATA], readBeside);
    resources[lengths.length] = Uint8Array.from(data);
    lengths.push(data.length);
  }
  checkData(json, lengths);
  checkMeshes(json);
  checkNodes(json);
  const root = (await io.readJSON({ json: geometry, resources })).getRoot();

  const nodes: Node[] = [];
  const scene = root.getDefaultScene() ?? root.listScenes()[0];
  if (scene) scene.traverse((node) => nodes.push(node));
  const placed = (scene ? nodes : root.listNodes()).flatMap((node) =>
    (node.getMesh()?.listPrimitives() ?? []).map((primitive) => ({ node, primitive })),
  );
  const total = (count: (primitive: Primitive) => number | undefined) =>
    placed.reduce((sum, { primitive }) => sum + (count(primitive) ?? 0), 0);
  checkLimit(
    'meshVertices',
    total((primitive) => primitive.getAttribute('POSITION')?.getCount()),
  );
  checkLimit('meshTriangles', Math.floor(total((primitive) => primitive.getIndices()?.getCount()) / 3));
  return mergeMeshes(placed.map(({ node, primitive }) => readPrimitive(node, primitive)));
}

async function dataOf(
  { uri, byteLength }: GLTF.IBuffer,
  inContainer: Uint8Array | undefined,
  readBeside: ReadBeside,
): Promise<Uint8Array> {
  const isBeside = uri && !uri.startsWith('data:');
  const name = isBeside ? `Its data file ${fileName(uri)}` : 'The data inside it';
  let data: Uint8Array | undefined;
  try {
    data = isBeside ? await readBeside(uri) : uri ? BufferUtils.createBufferFromDataURI(uri) : inContainer;
  } catch (error) {
    throw new RenderError(`${name} cannot be used. ${isBeside ? messageOf(error) : 'It is not Base64.'}`);
  }
  if (!data) return damaged('a buffer names no data');
  // A GLB file may count up to three bytes of padding that it lacks.
  if (data.length < byteLength - 3)
    throw new RenderError(`${name} is cut short: it has ${data.length} of ${byteLength} bytes.`);
  return data;
}

function readPrimitive(node: Node, primitive: Primitive): Mesh {
  const matrix = node.getWorldMatrix();
  const normalMatrix = mat3.transpose(mat3.inverse(mat3.fromMat4(matrix)));
  const read = (name: string, index: number) => primitive.getAttribute(name)?.getElement<number[]>(index, []);
  const toUv = ([u = 0, v = 1]: number[]): Uv => [u, 1 - v];

  const length = primitive.getAttribute('POSITION')?.getCount() ?? 0;
  const vertices = Array.from({ length }, (_, index): Vertex => {
    const [normal, uv1] = [read('NORMAL', index), read('TEXCOORD_1', index)];
    const [x = 0, y = 0, z = 0] = vec3.transformMat4(read('POSITION', index) ?? [], matrix);
    const [nx = 0, ny = 0, nz = 0] = normal ? vec3.transformMat3(normal, normalMatrix) : [];
    const [red = 1, green = 1, blue = 1, alpha = 1] = read('COLOR_0', index) ?? [];
    if (!Number.isFinite(x + y + z)) damaged(`the position of vertex ${index} is not a finite number`);
    return {
      position: [x, y, z],
      // Exporters write NaN for a face without area.
      normal: normal && Number.isFinite(nx + ny + nz) ? [nx, ny, nz] : undefined,
      uv: toUv(read('TEXCOORD_0', index) ?? []),
      uv1: uv1 && toUv(uv1),
      color: [red, green, blue, alpha],
    };
  });
  const listed = primitive.getIndices();
  const order = listed
    ? Array.from({ length: listed.getCount() }, (_, at) => listed.getScalar(at))
    : [...vertices.keys()];
  const indices = triangleList(order, primitive.getMode());
  if (indices.some((index) => !vertices[index])) damaged('a face names a vertex that it lacks');
  return { vertices, indices: mat4.determinant(matrix) < 0 ? reverseWinding(indices) : indices };
}

function triangleList(indices: number[], mode: number): number[] {
  const at = (index: number) => indices[index] ?? 0;
  const rest = indices.slice(2);
  if (mode === Primitive.Mode.TRIANGLE_FAN)
    return rest.flatMap((last, index) => [at(0), at(index + 1), last]);
  if (mode === Primitive.Mode.TRIANGLE_STRIP) {
    return rest.flatMap((last, index) => [at(index + (index % 2)), at(index + 1 - (index % 2)), last]);
  }
  return mode === Primitive.Mode.TRIANGLES ? indices.slice(0, indices.length - (indices.length % 3)) : [];
}
