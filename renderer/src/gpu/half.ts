/** Sixteen-bit floats, as the GPU stores them. Node 20 has no `Float16Array` of its own. */
import { Float16Array } from '@petamoriken/float16';

const LARGEST = 65504;

/** A number that is too large becomes the largest half, since filtering would turn an infinity into NaN. */
export function toHalves(values: readonly number[]): Uint16Array<ArrayBuffer> {
  const finite = values.map((value) => Math.max(-LARGEST, Math.min(value, LARGEST)));
  const bits = new Uint16Array(finite.length);
  new Float16Array(bits.buffer).set(finite);
  return bits;
}

export function fromHalves(bytes: ArrayBuffer): number[] {
  return [...new Float16Array(bytes)];
}
