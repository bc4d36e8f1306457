/** A mesh as the engine's vertex shader would receive it. */
import type { Conventions } from '../conventions/conventions';
import { checkLimit } from '../limits';
import type { VertexInput, VertexStream } from '../plan';
import { cross, dot, normalize, scale, worldDirection, worldPoint } from '../view/space';
import { type Mesh, reverseWinding, type Uv } from './mesh';
import { quad } from './primitives';
import { withBases } from './tangents';

/** Each is four floats. Integer inputs read the zeros that follow them. */
const STREAMS: VertexStream[] = ['position', 'normal', 'tangent', 'color', 'uv0', 'uv1', 'zero'];
export const VERTEX_BYTES = (STREAMS.length + 1) * 16;

const STREAM_BY_SEMANTIC: Record<string, VertexStream> = {
  POSITION0: 'position',
  SV_POSITION0: 'position',
  NORMAL0: 'normal',
  TANGENT0: 'tangent',
  COLOR0: 'color',
  TEXCOORD0: 'uv0',
};

export function vertexAttribute({ location, semantic, scalar, stream }: VertexInput): GPUVertexAttribute {
  if (scalar !== 'float') {
    return {
      shaderLocation: location,
      offset: STREAMS.length * 16,
      format: scalar === 'int' ? 'sint32x4' : 'uint32x4',
    };
  }
  // Unity fills a texture coordinate that a mesh lacks from the last one that it has.
  const source = stream ?? STREAM_BY_SEMANTIC[semantic] ?? (semantic.startsWith('TEXCOORD') ? 'uv1' : 'zero');
  return { shaderLocation: location, offset: STREAMS.indexOf(source) * 16, format: 'float32x4' };
}

export interface PackedMesh {
  vertices: Float32Array<ArrayBuffer>;
  indices: Uint32Array<ArrayBuffer>;
}

export interface PackOptions {
  /** Positions are used as they are, not turned into the engine's axes. */
  screenSpace?: boolean;
  /** The first texture coordinate is the direction from the centre, as on Unity's skybox mesh. */
  directionAsUv?: boolean;
}

export function packMesh(mesh: Mesh, conventions: Conventions, options: PackOptions = {}): PackedMesh {
  const engineUv = ([u, v]: Uv): Uv => [u, conventions.origin === 'bottom-left' ? v : 1 - v];
  const split = withBases(mesh);
  checkLimit('bufferBytes', split.vertices.length * VERTEX_BYTES);
  const vertices = new Float32Array((split.vertices.length * VERTEX_BYTES) / 4);
  split.vertices.forEach(({ vertex, basis }, index) => {
    const normal = worldDirection(conventions, basis.normal);
    const anyTangent = normalize(cross(normal, conventions.axes.up), conventions.axes.right);
    const tangent = normalize(worldDirection(conventions, basis.tangent), anyTangent);
    // Both engines take `cross(normal, tangent) * w` as the way that v grows: up in Unity, down in s&box.
    const alongV = scale(
      worldDirection(conventions, basis.bitangent),
      conventions.origin === 'bottom-left' ? 1 : -1,
    );
    const handedness = dot(cross(normal, tangent), alongV) > 0 ? 1 : -1;
    const position = options.screenSpace ? vertex.position : worldPoint(conventions, vertex.position);
    const uv = options.directionAsUv ? normal : [...engineUv(vertex.uv), 0];
    const uv1 = engineUv(vertex.uv1 ?? vertex.uv);
    const color = vertex.color ?? [1, 1, 1, 1];
    vertices.set(
      [...position, 1, ...normal, 1, ...tangent, handedness, ...color, ...uv, 1, ...uv1, 0, 1, 0, 0, 0, 1],
      (index * VERTEX_BYTES) / 4,
    );
  });
  const indices = Uint32Array.from(
    conventions.frontFace === 'cw' ? split.indices : reverseWinding(split.indices),
  );
  return { vertices, indices };
}

/** The quad that an effect is drawn on. */
export function blitQuad(blit: Conventions['blit']): Mesh {
  const mesh = quad();
  for (const vertex of mesh.vertices) {
    const [u, v] = vertex.uv;
    vertex.position = blit === 'unit-square' ? [u, v, 0] : [u * 2 - 1, v * 2 - 1, 0];
  }
  return mesh;
}
