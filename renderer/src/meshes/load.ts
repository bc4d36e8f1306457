import { decodeText, extensionOf, fileName, readWithinLimit, type RendererHost } from '../host';
import { messageOf, RenderError } from '../report';
import type { Vector3 } from '../scene';
import { addScaled, dot, scale } from '../view/space';
import { parseGltf } from './gltf';
import { boundsOf, type Mesh, reverseWinding } from './mesh';
import { parseObj } from './obj';
import { FILE_RADIUS } from './shapes';

export async function loadMesh(host: RendererHost, uri: string): Promise<Mesh> {
  try {
    return fitToStudio(await parseFile(host, uri));
  } catch (error) {
    throw new RenderError(`Cannot use the mesh ${fileName(uri)}. ${messageOf(error)}`);
  }
}

async function parseFile(host: RendererHost, uri: string): Promise<Mesh> {
  const extension = extensionOf(uri);
  if (!['obj', 'gltf', 'glb'].includes(extension))
    throw new RenderError('It is not a glTF, GLB or OBJ file.');
  const bytes = await readWithinLimit(host, uri);
  if (extension === 'obj') return parseObj(decodeText(bytes));
  // Joined as text, so that a path in the file can never name another scheme or host.
  const folder = uri.slice(0, uri.lastIndexOf('/') + 1);
  return parseGltf(bytes, extension === 'glb', (path) => readWithinLimit(host, new URL(folder + path).href));
}

/** Both formats are right-handed and face +z, so turning z over makes the model face the camera, unmirrored. */
function fitToStudio({ vertices, indices }: Mesh): Mesh {
  if (indices.length === 0) throw new RenderError('It has no triangles.');
  const { min, max } = boundsOf(vertices.map(({ position }) => position));
  const centre = scale(addScaled(min, max), 0.5);
  const turned = ([x, y, z]: Vector3): Vector3 => [x, y, -z];
  let radius = 0;
  for (const vertex of vertices) {
    vertex.position = turned(addScaled(vertex.position, centre, -1));
    vertex.normal &&= turned(vertex.normal);
    radius = Math.max(radius, Math.sqrt(dot(vertex.position, vertex.position)));
  }
  if (!(radius > 0 && Number.isFinite(radius))) throw new RenderError('Its positions span no space.');
  for (const vertex of vertices) vertex.position = scale(vertex.position, FILE_RADIUS / radius);
  return { vertices, indices: reverseWinding(indices) };
}
