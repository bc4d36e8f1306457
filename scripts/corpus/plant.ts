import { createHash } from 'node:crypto';
import type { Edit } from '../../server/src/text/diagnostic';
import { textOf } from '../../server/src/text/source';
import type { Workspace } from '../../server/src/workspace/workspace';
import { describe, diagnosticsOf, isError, isShader, shortPath } from './check';
import { FAULT_KINDS, faultSites } from './faults';
import { openRepository, type Repository } from './repositories';
import { printTable, share } from './table';

function pick<Item>(items: readonly Item[], seed: string): Item | undefined {
  return items[createHash('sha1').update(seed).digest().readUInt32LE() % items.length];
}

/** Whether the edit brings exactly one error, on its own line. */
function isFound(workspace: Workspace, { span, text }: Edit, kind: string): boolean {
  const { file, start, end } = span;
  workspace.setText(file.uri, file.text.slice(0, start) + text + file.text.slice(end));
  const errors = diagnosticsOf(workspace, file.uri).filter(isError);
  const edited = workspace.source(file.uri)!;
  workspace.setText(file.uri, file.text);
  const line = file.lineAt(start);
  const covers = ({ span: at }: (typeof errors)[number]) =>
    at.file === edited && edited.lineAt(at.start) === line;
  if (errors.length === 1 && errors.every(covers)) return true;
  const heading = `${shortPath(file.uri)}:${line + 1} ${kind} (${errors.length}): ${textOf(edited.lineSpan(line)).trim().slice(0, 200)}`;
  console.log([heading, ...errors.slice(0, 3).map(describe)].join('\n'));
  return false;
}

/** Plants one fault of each kind, one at a time, in every shader that has no error and no missing include. */
export async function plantTable(all: readonly Repository[], seed: string): Promise<void> {
  const tallies = new Map<string, { planted: number; found: number }>();
  for (const repository of all) {
    const { workspace, uris } = await openRepository(repository);
    for (const uri of uris.filter(isShader)) {
      if (diagnosticsOf(workspace, uri).some((each) => isError(each) || each.code === 'missing-include'))
        continue;
      const compilation = workspace.compilation(uri)!;
      const key = `${seed} ${shortPath(uri)}`;
      const stage = pick(
        compilation.model.programs.flatMap(({ stages }) => stages),
        key,
      );
      const sites = faultSites(
        compilation.model,
        stage && compilation.program(stage, { keywords: [], focus: compilation.file }),
      );
      for (const kind of FAULT_KINDS) {
        const edit = pick(sites[kind], `${key} ${kind}`);
        if (!edit) continue;
        const found = isFound(workspace, edit, kind);
        for (const name of [`${compilation.engine.id}: ${kind}`, `${compilation.engine.id}: total`]) {
          const tally = tallies.get(name) ?? { planted: 0, found: 0 };
          tallies.set(name, { planted: tally.planted + 1, found: tally.found + Number(found) });
        }
      }
      workspace.close(uri);
    }
  }
  printTable(
    'Planted faults',
    ['Fault', 'Planted', 'Reported once, on its line', 'Share'],
    [...tallies]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, { planted, found }]) => [name, planted, found, share(found, planted)]),
  );
}
