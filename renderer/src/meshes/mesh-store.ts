import type { Bounds, Conventions } from '../conventions/conventions';
import { FrameCache } from '../gpu/frame-cache';
import type { RendererHost } from '../host';
import type { MeshChoice } from '../scene';
import { loadMesh } from './load';
import { boundsOf, type Mesh, triangles } from './mesh';
import { packMesh, type PackOptions, VERTEX_BYTES } from './pack';
import { SHAPES } from './shapes';

export interface GpuMesh {
  vertices: GPUBuffer;
  triangles: GPUBuffer;
  edges(): GPUBuffer;
  counts: { vertex: number; triangle: number };
  /** In studio space. */
  bounds: Bounds;
  destroy(): void;
}

const IDLE_FRAMES = 120;

export class MeshStore {
  private readonly files = new FrameCache<Promise<Mesh>>(1);
  private readonly uploaded = new FrameCache<GpuMesh>(IDLE_FRAMES, (mesh) => mesh.destroy());

  constructor(
    private readonly device: GPUDevice,
    private readonly host: RendererHost,
  ) {}

  async chosen(choice: MeshChoice, conventions: Conventions): Promise<GpuMesh> {
    if (typeof choice === 'string') return this.built(choice, SHAPES[choice].build, conventions);
    const mesh = await this.files.get(choice.uri, () => loadMesh(this.host, choice.uri));
    return this.built(choice.uri, () => mesh, conventions);
  }

  built(name: string, build: () => Mesh, conventions: Conventions, options?: PackOptions): GpuMesh {
    const { axes, unit, origin, frontFace } = conventions;
    const key = `${name}\n${JSON.stringify([axes, unit, origin, frontFace])}`;
    return this.uploaded.get(key, () => this.upload(build(), conventions, options));
  }

  forget(uri: string): void {
    // A glTF file's data may be in a file beside it.
    const folder = uri.slice(0, uri.lastIndexOf('/') + 1);
    const isAffected = (key: string) => key.startsWith(uri.endsWith('.bin') ? folder : uri);
    this.files.drop(isAffected);
    this.uploaded.drop(isAffected);
  }

  endFrame(): void {
    this.files.endFrame();
    this.uploaded.endFrame();
  }

  dispose(): void {
    this.files.drop();
    this.uploaded.drop();
  }

  private upload(mesh: Mesh, conventions: Conventions, options?: PackOptions): GpuMesh {
    const { vertices, indices } = packMesh(mesh, conventions, options);
    const buffers: GPUBuffer[] = [];
    const store = (
      data: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>,
      usage: GPUBufferUsageFlags,
    ) => {
      const buffer = this.device.createBuffer({
        size: data.byteLength,
        usage: usage | GPUBufferUsage.COPY_DST,
      });
      this.device.queue.writeBuffer(buffer, 0, data);
      buffers.push(buffer);
      return buffer;
    };
    const edgeList = () =>
      Uint32Array.from([...triangles([...indices])].flatMap(([a, b, c]) => [a, b, b, c, c, a]));
    let edges: GPUBuffer | undefined;
    return {
      vertices: store(vertices, GPUBufferUsage.VERTEX | GPUBufferUsage.STORAGE),
      triangles: store(indices, GPUBufferUsage.INDEX | GPUBufferUsage.STORAGE),
      edges: () => (edges ??= store(edgeList(), GPUBufferUsage.INDEX)),
      counts: { vertex: vertices.byteLength / VERTEX_BYTES, triangle: indices.length / 3 },
      bounds: boundsOf(mesh.vertices.map(({ position }) => position)),
      destroy: () => buffers.forEach((buffer) => buffer.destroy()),
    };
  }
}
