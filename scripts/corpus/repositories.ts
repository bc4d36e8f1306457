import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { type IncludeOptions, openWorkspace, shaderFilesIn } from '../../server/src/cli/open-workspace';
import { fileUri } from '../../server/src/node/file-system';
import type { Workspace } from '../../server/src/workspace/workspace';

export const CORPUS = process.env.SCONCE_CORPUS ?? join(homedir(), '.cache', 'sconce-corpus');

export interface Repository {
  readonly name: string;
  readonly folder: string;
}

/** Each folder of the corpus is one repository. */
export function repositories(filter = /./): Repository[] {
  if (!existsSync(CORPUS)) throw new Error(`There is no corpus in ${CORPUS}. See docs/corpus.md.`);
  return readdirSync(CORPUS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && filter.test(entry.name))
    .map(({ name }) => ({ name, folder: join(CORPUS, name) }));
}

let allFiles: string[] | undefined;

/** The first file in the corpus whose path has this ending. */
export function findInCorpus(ending: string): string | undefined {
  allFiles ??= readdirSync(CORPUS, { recursive: true, encoding: 'utf8' });
  const found = allFiles.filter((path) => path.replaceAll('\\', '/').endsWith(ending)).sort()[0];
  return found === undefined ? undefined : join(CORPUS, found);
}

/** Unity's own `CGIncludes`, as an installed editor would give them. */
export function realUnityIncludes(): string | undefined {
  const header = findInCorpus('/CGIncludes/UnityCG.cginc');
  return header === undefined ? undefined : dirname(header);
}

export async function openRepository(
  { folder }: Repository,
  headers: 'library' | 'real' = 'library',
): Promise<{ workspace: Workspace; uris: string[] }> {
  const real = headers === 'real' ? realUnityIncludes() : undefined;
  const options: IncludeOptions = real === undefined ? {} : { unityIncludes: fileUri(real) };
  const workspace = await openWorkspace([folder], options);
  return { workspace, uris: shaderFilesIn(workspace, [folder]) };
}
