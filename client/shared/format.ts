import { linearToSrgb, saturate } from '../../renderer/src/color';
import { fileName } from '../../renderer/src/host';

export function toHex(color: readonly number[]): string {
  const byte = (index: number) =>
    Math.round(saturate(color[index] || 0) * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${byte(0)}${byte(1)}${byte(2)}`;
}

export function fromHex(hex: string): [number, number, number] {
  const channel = (start: number) => parseInt(hex.slice(start, start + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

/** The colour that a screen shows for a value in the render target. */
export function displayHex(color: readonly number[], colorSpace: 'linear' | 'gamma'): string {
  return toHex(colorSpace === 'linear' ? color.map(linearToSrgb) : color);
}

/** Such as `Water.shader:12`, for a zero-based line. */
export const placeName = (uri: string, line: number) => `${fileName(uri)}:${line + 1}`;
