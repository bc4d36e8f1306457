import type { Task } from '../text/task';
import type { Compilation } from './compilation';
import type { SearchScope } from './shader-index';
import type { Workspace } from './workspace';

/** The material files that use the shader. Each file is read once, until a file other than a shader changes. */
export function* materialsUsing(
  { index, documents }: Workspace,
  { file, engine: { materials: format }, project }: Compilation,
  scopes: readonly SearchScope[],
  { mayGuess = false } = {},
): Task<string[]> {
  const isOwn = format.matcher(file, project, mayGuess);
  if (!isOwn) return [];
  const references = project.remember('shader of each material', () => new Map<string, string | undefined>());
  const found = new Set<string>();
  for (const scope of scopes) {
    for (const uri of yield* index.filesIn(scope, [format.ending])) {
      if (!references.has(uri)) {
        references.set(uri, format.shaderReference(documents.readUncached(uri)?.text ?? ''));
        yield;
      }
      const reference = references.get(uri);
      if (reference !== undefined && isOwn(reference)) found.add(uri);
    }
  }
  return [...found];
}
