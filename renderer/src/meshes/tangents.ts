/** MikkTSpace tangents: the basis that normal maps are baked in, and that the engines' importers compute. */
import { MeshoptTangents } from 'meshoptimizer/tangents';
import { vec3 } from 'wgpu-matrix';
import { RenderError } from '../report';
import type { Vector3 } from '../scene';
import { addScaled, cross, dot, normalize, scale } from '../view/space';
import { type Mesh, triangles, type Vertex } from './mesh';

/** Unit vectors in studio space. */
export interface Basis {
  normal: Vector3;
  /** Where u grows. Zero where the texture coordinates give no direction. */
  tangent: Vector3;
  /** Where v grows, which is up the picture. */
  bitangent: Vector3;
}

export interface MeshWithBases {
  vertices: { vertex: Vertex; basis: Basis }[];
  indices: number[];
}

const NO_DIRECTION: Vector3 = [0, 0, 0];

/** Must have finished before `withBases` is called, because the library is WebAssembly. */
export async function loadTangentLibrary(): Promise<void> {
  if (!MeshoptTangents.supported)
    throw new RenderError('WebAssembly is off, so no mesh can get its tangents.');
  await MeshoptTangents.ready;
}

/**
 * A vertex whose triangles need different tangents, as on the seam of a mirrored texture, becomes several.
 * The copies come last, so that the mesh's own vertices keep their ids.
 */
export function withBases(mesh: Mesh): MeshWithBases {
  const normals = normalsOf(mesh);
  const tangents = MeshoptTangents.generateTangents(
    Uint32Array.from(mesh.indices),
    floatsOf(
      mesh.vertices.map(({ position }) => position),
      3,
    ),
    3,
    floatsOf(normals, 3),
    3,
    floatsOf(
      mesh.vertices.map(({ uv }) => uv),
      2,
    ),
    2,
    ['Compatible', 'ZeroFallback'],
  );
  const vertices = mesh.vertices.map((vertex, index) => {
    const basis: Basis = { normal: normals[index]!, tangent: NO_DIRECTION, bitangent: NO_DIRECTION };
    return { vertex, basis };
  });
  const copies = new Map<string, number>();

  const indices = mesh.indices.map((original, corner) => {
    const at = corner * 4;
    const tangent: Vector3 = [tangents[at]!, tangents[at + 1]!, tangents[at + 2]!];
    const sign = tangents[at + 3]!;
    if (dot(tangent, tangent) === 0) return original;
    const first = vertices[original]!;
    const { normal } = first.basis;
    const basis = { normal, tangent, bitangent: scale(cross(normal, tangent), sign) };
    if (first.basis.tangent === NO_DIRECTION) first.basis = basis;
    if (isSame(first.basis, basis)) return original;
    const key = [original, ...tangent, sign].join();
    const copy = copies.get(key) ?? vertices.push({ vertex: first.vertex, basis }) - 1;
    copies.set(key, copy);
    return copy;
  });
  return { vertices, indices };
}

function floatsOf(vectors: readonly number[][], width: number): Float32Array {
  const floats = new Float32Array(vectors.length * width);
  vectors.forEach((vector, index) => floats.set(vector, index * width));
  return floats;
}

function isSame(a: Basis, b: Basis): boolean {
  return vec3.equals(a.tangent, b.tangent) && vec3.equals(a.bitangent, b.bitangent);
}

/** A vertex without a normal gets the mean of its faces', weighted by their area. */
function normalsOf({ vertices, indices }: Mesh): Vector3[] {
  const sums = vertices.map((): Vector3 => [0, 0, 0]);
  for (const corners of vertices.every(({ normal }) => normal) ? [] : triangles(indices)) {
    const [a, b, c] = corners.map((index) => vertices[index]?.position);
    if (!a || !b || !c) continue;
    const face = cross(addScaled(b, a, -1), addScaled(c, a, -1));
    for (const index of corners) sums[index] = addScaled(sums[index]!, face);
  }
  return vertices.map(({ normal }, index) => normalize(normal ?? sums[index]!));
}
