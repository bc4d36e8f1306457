/** What the renderer tells its host. */
import {
  formatComponents,
  formatValue,
  type Note,
  type SourcePosition,
  type StageName,
  type TypedNumbers,
} from './plan';
import type { Size } from './scene';

/** A plan, file or request that cannot be drawn. The message is written for the user. */
export class RenderError extends Error {
  constructor(
    message: string,
    /** Set when the GPU refused a stage: the pass's index, and a one-based place in its WGSL if there is one. */
    readonly origin?: {
      pass: number;
      stage: StageName;
      line?: number;
      column?: number;
      /** The user's code that the line of WGSL came from. */
      source?: SourcePosition;
    },
  ) {
    super(message);
    this.name = 'RenderError';
  }
}

export interface FrameReport {
  /** Such as a texture that could not be read, or a loop that was cut short. The plan's own are not repeated. */
  notes: Note[];
  /** Texture values whose file could not be used, by name, with the reason. */
  missingTextures: Record<string, string>;
  loopBoundHit: boolean;
  /** Whether a pass reads the time, so that playing changes the picture. */
  animated: boolean;
  /** What a kernel wrote: names for `Scene.compute.show` and `Renderer.readBuffer`. */
  outputs: { textures: string[]; buffers: string[] };
}

/** Eight-bit sRGB pixels, top row first. */
export interface Picture extends Size {
  data: Uint8Array;
}

export interface BufferTable {
  name: string;
  /** The number of elements in the buffer, of which `rows` holds the first. */
  length: number;
  columns: string[];
  /** For each element and column, the field's numbers. */
  rows: number[][][];
}

/** What the picture shows at one pixel. */
export interface PixelReading {
  /** The texel or the buffer's element that a kernel wrote, such as `Result[3, 4]`. */
  element?: string;
  /** One value, or a struct's fields. */
  values: (TypedNumbers & { field?: string })[];
  /** True when it came from a 16-bit target, which keeps about three digits. */
  isRounded?: boolean;
}

/** The probe buffer after one draw of one instrumented pass. */
export interface ProbeRecord {
  pass: number;
  /** The index of the light, in a `per-light` pass. */
  light?: number;
  words: number[];
}

/** Such as `Pixel 3, 4: 0.5, 1` or `Result[3, 4]: 0.5, 1`. */
export function formatReading(x: number, y: number, { element, values, isRounded }: PixelReading): string {
  const texts = values.map((value) =>
    value.field ? `${value.field} = ${formatValue(value)}` : formatComponents(value),
  );
  return `${element ?? `Pixel ${x}, ${y}`}: ${texts.join(', ')}${isRounded ? ' (rounded to 16 bits)' : ''}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
