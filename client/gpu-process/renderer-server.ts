import { isDeepStrictEqual } from 'node:util';
import type { Renderer } from '../../renderer/src/renderer';
import { messageOf, RenderError } from '../../renderer/src/report';
import type { Scene } from '../../renderer/src/scene';
import { pack, unpack } from '../shared/packing';
import type { RendererAnswer, RendererCall } from '../shared/renderer-calls';

/** Runs the panel's calls on a renderer. */
export class RendererServer {
  private lastScene: Scene | undefined;

  constructor(private readonly renderer: Renderer) {}

  async answer({ id, method, args }: RendererCall): Promise<RendererAnswer> {
    try {
      const values = unpack(args) as unknown[];
      if (method === 'render') values[0] = this.keepIdentity(values[0] as Scene);
      const run = this.renderer[method].bind(this.renderer) as (...values: unknown[]) => unknown;
      return { id, result: pack(await run(...values)) };
    } catch (error) {
      const origin = error instanceof RenderError ? error.origin : undefined;
      return { id, error: pack({ message: messageOf(error), origin }) };
    }
  }

  /** The renderer skips work while a scene's parts are the same objects, and every message brings new ones. */
  private keepIdentity(scene: Scene): Scene {
    const last = this.lastScene && { ...this.lastScene, time: scene.time };
    return (this.lastScene = last && isDeepStrictEqual(last, scene) ? last : scene);
  }
}
