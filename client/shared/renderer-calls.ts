/** Calls from the panel to the renderer in the GPU process. The extension host passes them on unopened. */
import * as z from 'zod/mini';
import type { Renderer } from '../../renderer/src/renderer';
import { packed } from './packing';

const RENDERER_METHODS = [
  'load',
  'render',
  'readPicture',
  'inspectPixel',
  'readBuffer',
  'probe',
  'thumbnail',
  'forgetFile',
  'reset',
] as const satisfies (keyof Renderer)[];

export type RendererMethod = (typeof RENDERER_METHODS)[number];

export const rendererCall = z.object({ id: z.int(), method: z.enum(RENDERER_METHODS), args: packed });

/** Has a result, or else an error: the message and origin of a `RenderError`. */
export const rendererAnswer = z.object({
  id: z.int(),
  result: z.optional(packed),
  error: z.optional(packed),
});

/** Why no GPU process started. `detail` is for the user; with `not-installed` it is the package's target. */
const processTrouble = z.object({
  kind: z.enum(['not-installed', 'needs-node', 'runtime', 'no-adapter', 'crashed']),
  detail: z.string(),
});

export const processOpening = z.union([
  z.object({ isSoftware: z.boolean() }),
  z.object({ trouble: processTrouble }),
]);

/** `died` is a crash, which a restart may cure. `lost` is a lost or hung device, which the shader may have caused. */
export const processEnd = z.object({ kind: z.enum(['died', 'lost']), detail: z.string() });

export type RendererCall = z.infer<typeof rendererCall>;
export type RendererAnswer = z.infer<typeof rendererAnswer>;
export type ProcessTrouble = z.infer<typeof processTrouble>;
export type ProcessOpening = z.infer<typeof processOpening>;
export type ProcessEnd = z.infer<typeof processEnd>;
