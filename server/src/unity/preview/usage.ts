/** What a shader's code uses, read from its checked programs so that comments and unused code say nothing. */
import { type EntryInfo, findEntry } from '../../hlsl/analysis/entry-info';
import type { Program } from '../../hlsl/program';

export function entriesOf(
  stages: readonly { readonly program: Program; readonly entry: string }[],
): EntryInfo[] {
  return stages.flatMap(({ program, entry }) => findEntry(program, entry) ?? []);
}

/** Whether the name of a uniform or function that the entry points reach matches the pattern. */
export function usesName(entries: readonly EntryInfo[], pattern: RegExp): boolean {
  return entries.some(({ reach: { uniforms, functions } }) =>
    [...uniforms, ...functions.map(({ body }) => body.function)].some(({ name }) => pattern.test(name)),
  );
}

/** Whether the shader or one of its own includes, not our library, includes a path that matches the pattern. */
export function includesPath(programs: readonly Program[], pattern: RegExp): boolean {
  return programs.some(({ includes }) =>
    includes.some(({ path, span }) => span.file.origin !== 'library' && pattern.test(path)),
  );
}
