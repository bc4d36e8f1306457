// Usage: npx tsx scripts/corpus/common-names.ts
// Counts the names of HLSL and of the engines' libraries again, in the repositories that the table lists.
import { writeFileSync } from 'node:fs';
import { DocumentView } from '../../server/src/features/code/document-view';
import common from '../../server/src/features/completion/common-names.json';
import { libraryIndex } from '../../server/src/features/symbols/library-index';
import { INTRINSICS } from '../../server/src/hlsl/builtins/intrinsics';
import { KEYWORDS } from '../../server/src/hlsl/builtins/keywords';
import { OBJECT_TYPES } from '../../server/src/hlsl/builtins/objects';
import { NUMERIC_TYPES } from '../../server/src/hlsl/types';
import { writtenView } from '../../server/src/hlsl/written/view';
import { isShader } from './check';
import { openRepository, repositories } from './repositories';

const TABLE = 'server/src/features/completion/common-names.json';

function knownNames(view: DocumentView): Set<string> {
  return new Set([
    ...[...libraryIndex(view).keys()].map((name) => name.replace(/.*::/, '')),
    ...[INTRINSICS, KEYWORDS, OBJECT_TYPES, NUMERIC_TYPES].flatMap((table) => [...table.keys()]),
    ...[...OBJECT_TYPES.values()].flatMap(({ methods }) => Object.keys(methods ?? {})),
  ]);
}

async function main() {
  const weights = new Map<string, number>();
  const counted = repositories().filter(({ name }) => common.repositories.includes(name));
  const missing = common.repositories.filter((name) => !counted.some((each) => each.name === name));
  if (missing.length > 0) throw new Error(`The corpus lacks ${missing.join(', ')}. See docs/corpus.md.`);
  for (const repository of counted) {
    const { workspace, uris } = await openRepository(repository);
    const known = knownNames(
      new DocumentView(workspace, workspace.compilation(uris.find(isShader) ?? uris[0]!)!),
    );
    const files = new Map<string, number>();
    for (const uri of uris)
      for (const name of new Set(
        writtenView(workspace.source(uri)!.span()).codeTokens.map(({ text }) => text),
      ))
        if (known.has(name)) files.set(name, (files.get(name) ?? 0) + 1);
    // The logarithm keeps one large repository from outvoting the others.
    for (const [name, count] of files) weights.set(name, (weights.get(name) ?? 0) + Math.log2(1 + count));
  }
  const levels: string[][] = [];
  for (const [name, weight] of weights) (levels[Math.floor(2 * Math.log2(weight))] ??= []).push(name);
  // The lowest levels hold what a single repository uses in a few files.
  const names = Array.from(levels, (level) => (level ?? []).sort().join(' ')).slice(3);
  writeFileSync(TABLE, `${JSON.stringify({ ...common, levels: names }, null, 2)}\n`);
}

void main();
