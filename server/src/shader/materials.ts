/** Which of a shader's materials to draw with, told from the names of their files. */
import { fileNameOf, foldPath } from '../text/uri';

/** The file's name in lower case, without its ending. */
export const stemOf = (uri: string) => foldPath(fileNameOf(uri)).replace(/\.\w+$/, '');

/** A sprite is shown against a wall that such a material draws. */
export const isBackdrop = (uri: string) => stemOf(uri).endsWith('backdrop');

/** The material that is named like the shader comes first and backdrops last; `compare` orders the rest. */
export function likeliestFirst(
  materials: readonly string[],
  shader: string,
  compare: (a: string, b: string) => number,
): string[] {
  const rank = (uri: string) => (stemOf(uri) === stemOf(shader) ? 0 : isBackdrop(uri) ? 2 : 1);
  return materials.toSorted((a, b) => rank(a) - rank(b) || compare(a, b));
}
