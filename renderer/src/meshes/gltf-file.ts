/**
 * Reads the container and JSON of a glTF file, and checks how its parts fit together. The library trusts them: it fails
 * with errors of its own on a bad index, and reads zeros or a neighbour's numbers past the end of the data.
 */
import type { GLTF, JSONDocument } from '@gltf-transform/core';
import { decodeText } from '../host';
import { messageOf, RenderError } from '../report';

/** The library's name for the data inside a GLB file. */
export const GLB_DATA = '@glb.bin';
const GLB_JSON_START = 20;
const CHUNK_HEADER_BYTES = 8;
const COMPONENT_BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };
const COMPONENTS: Record<string, number> = {
  SCALAR: 1,
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};
const SHAPES_READ: Record<string, string[]> = {
  POSITION: ['VEC3'],
  NORMAL: ['VEC3'],
  TEXCOORD_0: ['VEC2'],
  TEXCOORD_1: ['VEC2'],
  COLOR_0: ['VEC3', 'VEC4'],
};

export function damaged(fault: string): never {
  throw new RenderError(`It is damaged: ${fault}.`);
}

/** The library's own GLB reader refuses a file that also names pictures beside it. */
export function splitContainer(bytes: Uint8Array, isGlb: boolean): JSONDocument {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'glTF') {
    const json = parseJson(bytes, isGlb ? 'it does not start as a GLB file does' : undefined);
    return { json, resources: {} };
  }
  if (bytes.length < GLB_JSON_START) throw new RenderError('It is cut short, within its header.');
  const wordAt = (at: number) => new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true);
  checkVersion(String(wordAt(4)));
  if (wordAt(8) > bytes.length)
    throw new RenderError(`It is cut short: it has ${bytes.length} of its ${wordAt(8)} bytes.`);
  const jsonEnd = GLB_JSON_START + wordAt(12);
  if (jsonEnd > bytes.length) damaged('its JSON part is longer than the file');
  const binary = Uint8Array.from(bytes.subarray(jsonEnd + CHUNK_HEADER_BYTES));
  return { json: parseJson(bytes.subarray(GLB_JSON_START, jsonEnd)), resources: { [GLB_DATA]: binary } };
}

function parseJson(bytes: Uint8Array, fault?: string): GLTF.IGLTF {
  const text = decodeText(bytes);
  let json: Partial<GLTF.IGLTF> | null;
  try {
    json = JSON.parse(text) as typeof json;
  } catch (error) {
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const character = /token ('.')/.exec(messageOf(error))?.[1];
    const line = text.slice(0, Number(offset)).split('\n').length;
    const where = offset ? ` on line ${line}` : character ? ` at a ${character}` : '';
    const isCut = text.trimStart().startsWith('{') && !text.trimEnd().endsWith('}');
    return damaged(fault ?? (isCut ? 'its JSON ends too early' : `its JSON is not valid${where}`));
  }
  if (!json?.asset?.version) throw new RenderError('It is JSON, but not glTF: it has no "asset.version".');
  checkVersion(String(json.asset.version));
  return json as GLTF.IGLTF;
}

function checkVersion(version: string): void {
  if (!/^2(\.|$)/.test(version)) throw new RenderError(`It is glTF ${version}. Export it as glTF 2.0.`);
}

function itemAt<Item>(list: Item[] | undefined, index: number, kind: string, user: string): Item {
  return list?.[index] ?? damaged(`${user} names ${kind} ${index}, which the file does not have`);
}

const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;

/** `bufferLengths` are those of the data that was found, whatever the JSON says. */
export function checkData({ bufferViews, accessors }: GLTF.IGLTF, bufferLengths: number[]): void {
  bufferViews?.forEach(({ buffer, byteOffset = 0, byteLength }, index) => {
    const length = itemAt(bufferLengths, buffer, 'buffer', `buffer view ${index}`);
    if (!isCount(byteOffset) || !isCount(byteLength))
      damaged(`buffer view ${index} has no valid offset or length`);
    if (byteOffset + byteLength > length)
      damaged(`buffer view ${index} does not lie within buffer ${buffer}`);
  });
  accessors?.forEach((accessor, index) => {
    const name = `accessor ${index}`;
    const checkRange = (at: { bufferView?: number; byteOffset?: number }, count: number, size: number) => {
      if (!isCount(count) || !(size > 0)) damaged(`${name} has no valid count or type`);
      const { bufferView, byteOffset = 0 } = at;
      if (bufferView === undefined) return;
      const { byteLength, byteStride = size } = itemAt(bufferViews, bufferView, 'buffer view', name);
      if (
        !isCount(byteOffset) ||
        !(byteStride >= size) ||
        byteOffset + (count - 1) * byteStride + size > byteLength
      )
        damaged(`${name} does not lie within buffer view ${bufferView}`);
    };
    const { componentType, type, count, sparse } = accessor;
    const size = (COMPONENT_BYTES[componentType] ?? 0) * (COMPONENTS[type] ?? 0);
    checkRange(accessor, count, size);
    if (!sparse) return;
    checkRange(sparse.indices, sparse.count, COMPONENT_BYTES[sparse.indices.componentType] ?? 0);
    checkRange(sparse.values, sparse.count, size);
  });
}

export function checkMeshes({ meshes, accessors }: GLTF.IGLTF): void {
  meshes?.forEach(({ primitives }, index) => {
    const name = `mesh ${index}`;
    for (const { attributes, indices } of primitives) {
      const accessorAt = (at: number) => itemAt(accessors, at, 'accessor', name);
      if (indices !== undefined && accessorAt(indices).type !== 'SCALAR')
        damaged(`the indices of ${name} are not single numbers`);
      for (const [attribute, at] of Object.entries(attributes)) {
        const { type, count } = accessorAt(at);
        const shapes = SHAPES_READ[attribute];
        if (!shapes) continue;
        if (!shapes.includes(type)) damaged(`the ${attribute} of ${name} is a ${type}`);
        if (count < accessorAt(attributes.POSITION ?? at).count)
          damaged(`${name} has fewer ${attribute} values than positions`);
      }
    }
  });
}

export function checkNodes({ nodes, meshes, scenes, scene }: GLTF.IGLTF): void {
  if (scene !== undefined) itemAt(scenes, scene, 'scene', 'it');
  scenes?.forEach((each, index) => each.nodes?.forEach((at) => itemAt(nodes, at, 'node', `scene ${index}`)));
  const children = new Set<number>();
  nodes?.forEach((node, index) => {
    const transform = [node.matrix, node.translation, node.rotation, node.scale].flatMap(
      (each) => each ?? [],
    );
    if (!transform.every(Number.isFinite)) damaged(`the transform of node ${index} is not all numbers`);
    if (node.mesh !== undefined) itemAt(meshes, node.mesh, 'mesh', `node ${index}`);
    for (const child of node.children ?? []) {
      itemAt(nodes, child, 'node', `node ${index}`);
      if (children.has(child)) damaged(`node ${child} has two parents`);
      children.add(child);
    }
  });
  const all = [...(nodes ?? []).keys()];
  const underRoots = new Set(all.filter((index) => !children.has(index)));
  for (const index of underRoots) for (const child of nodes?.[index]?.children ?? []) underRoots.add(child);
  if (underRoots.size < all.length) damaged('its nodes are children of each other in a circle');
}
