/** A webview's messages travel as JSON, which has no NaN, infinity or negative zero. A shader's values do. */
import * as z from 'zod/mini';

export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

/** Byte arrays stay outside the text, where VS Code sends them as they are. */
export const packed = z.object({ json: z.string(), arrays: z.array(bytes) });
export type Packed = z.infer<typeof packed>;

/** Stands in the text for what JSON cannot hold. No name in a shader starts with `#`. */
type StandIn = { '#number': string } | { '#array': number } | { '#undefined': true };

export function pack(value: unknown): Packed {
  const arrays: Uint8Array[] = [];
  const standInFor = (item: unknown): StandIn | undefined => {
    if (item === undefined) return { '#undefined': true };
    if (item instanceof Uint8Array) return { '#array': arrays.push(item) - 1 };
    if (Object.is(item, -0)) return { '#number': '-0' };
    return typeof item === 'number' && !Number.isFinite(item) ? { '#number': String(item) } : undefined;
  };
  return { json: JSON.stringify(value, (_key, item: unknown) => standInFor(item) ?? item), arrays };
}

export function unpack({ json, arrays }: Packed): unknown {
  return JSON.parse(json, (_key, item: unknown) => {
    if (typeof item !== 'object' || item === null) return item;
    if ('#number' in item) return Number(item['#number']);
    if ('#array' in item) return arrays[Number(item['#array'])];
    return '#undefined' in item ? undefined : item;
  });
}
