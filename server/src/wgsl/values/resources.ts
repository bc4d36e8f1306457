/** WGSL has no values of texture or buffer type, so the back end follows which ones each HLSL value may hold. */
import type { ObjectType, Type } from '../../hlsl/types';
import { uniqueBy } from '../../text/collections';

/** A texture, sampler or buffer that the application binds. */
export interface Resource {
  /** What a value of its type holds at run time. */
  readonly id: number;
  readonly name: string;
  readonly type: ObjectType;
  /** The fields that lead to it in the value that holds it, such as `2/0/`. The elements of an array count as one. */
  readonly path: string;
}

export type Resources = readonly Resource[] | undefined;

export const keyOf = ({ id, path }: Resource) => `${path}${id}`;

export function resourcesOf(values: readonly { readonly resources?: Resources }[]): Resources {
  if (!values.some((value) => value.resources)) return undefined;
  const all = values.flatMap((value) => value.resources ?? []);
  return uniqueBy(all, keyOf);
}

/** The path from a value to one of its parts. */
export function stepInto(whole: Type, index: unknown): string {
  return whole.kind === 'struct' ? `${Number(index)}/` : '';
}

/** The resources of the part at the path, with paths that start from that part. */
export function resourcesAt(resources: Resources, path: string): Resources {
  const found = resources?.filter((each) => each.path.startsWith(path));
  return found?.length ? found.map((each) => ({ ...each, path: each.path.slice(path.length) })) : undefined;
}

/** The resources of the part at the path, with paths that start from the whole. */
export function resourcesUnder(path: string, resources: Resources): Resources {
  return resources?.map((each) => ({ ...each, path: path + each.path }));
}
