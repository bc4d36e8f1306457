import { check } from '../../server/src/features/diagnostics/check';
import type { Diagnostic } from '../../server/src/text/diagnostic';
import { textOf } from '../../server/src/text/source';
import { diskPath } from '../../server/src/node/file-system';
import { finish } from '../../server/src/text/task';
import type { Workspace } from '../../server/src/workspace/workspace';
import { CORPUS, openRepository, type Repository } from './repositories';
import { printTable, share } from './table';

export const isShader = (uri: string) => /\.(shader|compute)$/i.test(uri);
export const isError = ({ severity }: Diagnostic) => severity === 'error';

export function diagnosticsOf(workspace: Workspace, uri: string): Diagnostic[] {
  return finish(check(workspace, workspace.source(uri)!, { allKeywords: false }));
}

export function shortPath(uri: string): string {
  return (diskPath(uri) ?? uri).replace(CORPUS, '').slice(1);
}

export function describe({ span: { file, start }, code, message }: Diagnostic): string {
  const line = file.lineAt(start);
  return `    ${file.name}:${line + 1}: ${message} [${code}]\n        ${textOf(file.lineSpan(line)).trim().slice(0, 200)}`;
}

const COLUMNS = ['Shaders', 'With errors', 'Missing an include', 'Include files', 'With errors', 'Crashes'];

/** Lists every file with an error, so that each can be read. Gives the number of crashes. */
export async function checkTable(all: readonly Repository[], headers: 'library' | 'real'): Promise<number> {
  const rows = new Map<string, number[]>();
  const count = (names: string[], column: number) => {
    for (const name of names) {
      if (!rows.has(name))
        rows.set(
          name,
          COLUMNS.map(() => 0),
        );
      rows.get(name)![column]!++;
    }
  };
  for (const repository of all) {
    const { workspace, uris } = await openRepository(repository, headers);
    for (const uri of uris) {
      const names = [repository.name, `~ all ${workspace.engineOf(workspace.source(uri)!).id}`];
      count(names, isShader(uri) ? 0 : 3);
      try {
        const diagnostics = diagnosticsOf(workspace, uri);
        const errors = diagnostics.filter(isError);
        if (isShader(uri) && diagnostics.some(({ code }) => code === 'missing-include')) count(names, 2);
        if (errors.length === 0) continue;
        count(names, isShader(uri) ? 1 : 4);
        console.log([`${shortPath(uri)} (${errors.length})`, ...errors.slice(0, 3).map(describe)].join('\n'));
      } catch (error) {
        count(names, 5);
        console.log(`${shortPath(uri)} crashed:`, error);
      }
    }
  }
  const sorted = [...rows].sort(([a], [b]) => Number(a.startsWith('~')) - Number(b.startsWith('~')));
  printTable(
    headers === 'real'
      ? "Diagnostics with Unity's own CGIncludes"
      : 'Diagnostics with no engine and no settings',
    ['Repository', ...COLUMNS, 'Shaders without an error'],
    sorted.map(([name, row]) => [name.replace('~ ', ''), ...row, share(row[0]! - row[1]!, row[0]!)]),
  );
  return sorted.reduce((sum, [name, row]) => sum + (name.startsWith('~') ? row[5]! : 0), 0);
}
