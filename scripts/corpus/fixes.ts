/** Applies the quick fixes that Sconce proposes, and counts those that cure their diagnostic. */
import { newDiagnostics, tryFix } from '../../server/src/features/diagnostics/trial';
import type { Diagnostic } from '../../server/src/text/diagnostic';
import { finish } from '../../server/src/text/task';
import type { Workspace } from '../../server/src/workspace/workspace';
import { describe, diagnosticsOf, shortPath } from './check';
import { openRepository, type Repository } from './repositories';
import { printTable, share } from './table';

/** A generated shader may have hundreds of one warning. */
const MOST_OF_A_CODE_IN_A_FILE = 3;

export class FixTally {
  private readonly rows = new Map<string, { proposed: number; offered: number; cured: number }>();

  /** Gives whether a fix cured it. `known` are the file's diagnostics without a planted fault: one of those that comes back is not new. */
  add(workspace: Workspace, uri: string, cause: Diagnostic, known: readonly Diagnostic[] = []): boolean {
    let isCured = false;
    const file = workspace.source(uri)!;
    for (const fix of cause.span.file === file ? (cause.fixes ?? []) : []) {
      const { left, isCure } = finish(tryFix(workspace, file, cause, fix));
      const added = newDiagnostics(known, left);
      for (const name of [cause.code, '~ all']) {
        const row = this.rows.get(name) ?? { proposed: 0, offered: 0, cured: 0 };
        row.proposed++;
        row.offered += Number(isCure);
        row.cured += Number(isCure && added.length === 0);
        this.rows.set(name, row);
      }
      isCured ||= isCure && added.length === 0;
      if (isCure && added.length === 0) continue;
      const heading = `${shortPath(uri)}: "${fix.title}" ${isCure ? 'is offered, but leaves more' : 'is withheld'}`;
      console.log([heading, ...[cause, ...left.slice(0, 2)].map(describe)].join('\n'));
    }
    return isCured;
  }

  print(title: string): void {
    printTable(
      title,
      ['Diagnostic', 'Proposed', 'Offered', 'Leave nothing new', 'Share of offered'],
      [...this.rows]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, { proposed, offered, cured }]) => [
          name.replace('~ ', ''),
          proposed,
          offered,
          cured,
          share(cured, offered),
        ]),
    );
  }
}

/** The corpus's own diagnostics, with the engines' real headers. */
export async function fixesTable(all: readonly Repository[]): Promise<void> {
  const tally = new FixTally();
  for (const repository of all) {
    const { workspace, uris } = await openRepository(repository, 'real');
    for (const uri of uris) {
      const fixable = diagnosticsOf(workspace, uri).filter(
        ({ fixes, span }) => fixes?.length && span.file.uri === uri,
      );
      for (const code of new Set(fixable.map((each) => each.code))) {
        for (const cause of fixable.filter((each) => each.code === code).slice(0, MOST_OF_A_CODE_IN_A_FILE))
          tally.add(workspace, uri, cause);
      }
    }
  }
  tally.print("Quick fixes for the corpus's own diagnostics");
}
