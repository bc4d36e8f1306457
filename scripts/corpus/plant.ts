import { createHash } from 'node:crypto';
import { withoutComments } from '../../server/src/hlsl/written/comments';
import { rewrite } from '../../server/src/hlsl/written/rewriter';
import { type Diagnostic, type Edit, replacement } from '../../server/src/text/diagnostic';
import { textOf } from '../../server/src/text/source';
import type { Workspace } from '../../server/src/workspace/workspace';
import { describe, diagnosticsOf, isError, isShader, shortPath } from './check';
import { FAULT_KINDS, type FaultKind, faultSites } from './faults';
import { FixTally } from './fixes';
import { openRepository, type Repository } from './repositories';
import { printTable, share } from './table';

const isFault = (diagnostic: Diagnostic) => isError(diagnostic) || diagnostic.code === 'missing-include';

function pick<Item>(items: readonly Item[], seed: string): Item | undefined {
  return items[createHash('sha1').update(seed).digest().readUInt32LE() % items.length];
}

/** A brace that had a line to itself is missed at the end of the code above. */
function allowedLines({ span: { file, start }, text }: Edit, kind: FaultKind): number[] {
  const line = file.lineAt(start);
  if (text !== '' || kind === 'semicolon' || kind === 'arguments') return [line];
  const above = withoutComments(file.span(0, start)).trimEnd();
  const lastWord = above.slice(-40).split(/\s/).at(-1)!;
  return [line, file.lineAt(file.text.lastIndexOf(lastWord, start - 1))];
}

/** Whether the edit brings exactly one fault, on its own line, and whether that has a fix. Its fixes are tallied. */
function plant(workspace: Workspace, edit: Edit, kind: FaultKind, known: Diagnostic[], fixes: FixTally) {
  const { file, start } = edit.span;
  workspace.setText(file.uri, rewrite(file, [edit]));
  const faults = diagnosticsOf(workspace, file.uri).filter(isFault);
  const edited = workspace.source(file.uri)!;
  const lines = allowedLines(edit, kind);
  const isFound =
    faults.length === 1 &&
    faults.every(({ span }) => span.file === edited && lines.includes(edited.lineAt(span.start)));
  if (!isFound) {
    const line = file.lineAt(start);
    const heading = `${shortPath(file.uri)}:${line + 1} ${kind} (${faults.length}): ${textOf(edited.lineSpan(line)).trim().slice(0, 200)}`;
    console.log([heading, ...faults.slice(0, 3).map(describe)].join('\n'));
  }
  const hasFix = faults[0] !== undefined && fixes.add(workspace, file.uri, faults[0], known);
  workspace.setText(file.uri, file.text);
  return { isFound, hasFix };
}

/** Plants one fault of each kind, one at a time, in every shader that has no error and no missing include. */
export async function plantTable(all: readonly Repository[], seed: string): Promise<void> {
  const tallies = new Map<string, { planted: number; found: number; fixed: number }>();
  const fixes = new FixTally();
  for (const repository of all) {
    const { workspace, uris } = await openRepository(repository, 'real');
    for (const uri of uris.filter(isShader)) {
      const known = diagnosticsOf(workspace, uri);
      if (known.some(isFault)) continue;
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
      // A site may be a token, which the first edit would move to the new text.
      const edits = FAULT_KINDS.flatMap((kind) => {
        const site = pick(sites[kind], `${key} ${kind}`);
        return site ? { kind, edit: replacement(site.span, site.text).edits[0]! } : [];
      });
      for (const { kind, edit } of edits) {
        const { isFound, hasFix } = plant(workspace, edit, kind, known, fixes);
        for (const name of [`${compilation.engine.id}: ${kind}`, `${compilation.engine.id}: total`]) {
          const tally = tallies.get(name) ?? { planted: 0, found: 0, fixed: 0 };
          tallies.set(name, {
            planted: tally.planted + 1,
            found: tally.found + Number(isFound),
            fixed: tally.fixed + Number(hasFix),
          });
        }
      }
      workspace.close(uri);
    }
  }
  printTable(
    'Planted faults',
    ['Fault', 'Planted', 'Reported once, on its line', 'Share', 'With a fix that cures it'],
    [...tallies]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, { planted, found, fixed }]) => [name, planted, found, share(found, planted), fixed]),
  );
  fixes.print('Quick fixes for planted faults');
}
