import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Argument, program } from 'commander';
import { openDevice } from '../../server/src/cli/gpu';
import { shortPath } from './check';
import { rendererOn, repositoriesToDraw } from './render';
import { openRepository, repositories, type Repository } from './repositories';
import { SNAPSHOT_PARTS, type SnapshotPart } from './snapshot-parts';

type PartName = keyof typeof SNAPSHOT_PARTS;
const PART_NAMES = Object.keys(SNAPSHOT_PARTS) as PartName[];

interface Taken {
  /** Relative to the folder of snapshots. */
  readonly path: string;
  readonly part: SnapshotPart;
  readonly bytes: Buffer | undefined;
}

async function* takeAll(all: readonly Repository[], names: readonly PartName[]): AsyncGenerator<Taken> {
  const device = names.includes('pictures') ? await openDevice() : undefined;
  for (const repository of all) {
    const isDrawn = repositoriesToDraw(all).includes(repository);
    const parts = names.filter((name) => name !== 'pictures' || isDrawn).map((name) => SNAPSHOT_PARTS[name]);
    if (parts.length === 0) continue;
    const { workspace, uris } = await openRepository(repository);
    const renderer = device && rendererOn(device);
    for (const uri of uris) {
      for (const part of parts)
        yield {
          path: shortPath(uri) + part.ending,
          part,
          bytes: await part.take({ workspace, uri, renderer }),
        };
    }
    renderer?.dispose();
  }
  device?.destroy();
}

function save(folder: string, { path, bytes }: Taken): void {
  if (!bytes) return;
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), bytes);
}

function differenceFrom(folder: string, { path, part, bytes }: Taken): string | undefined {
  const before = existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : undefined;
  if (before && bytes) return part.compare(before, bytes);
  return before ? 'is gone' : bytes && 'is new';
}

void program
  .description('Saves what Sconce makes of the corpus, or lists what has changed since. See docs/corpus.md.')
  .addArgument(new Argument('<ACTION>').choices(['save', 'compare']))
  .argument('<FOLDER>', 'where the snapshots are kept')
  .addArgument(new Argument('[PART...]', 'all by default').choices(PART_NAMES))
  .option('--only <PATTERN>', 'repositories whose name matches', '.')
  .option('--changed <FOLDER>', 'where compare writes the snapshots that differ')
  .action(
    async (
      action: string,
      folder: string,
      names: PartName[],
      options: { only: string; changed?: string },
    ) => {
      const all = repositories(new RegExp(options.only, 'i'));
      let [count, differing] = [0, 0];
      for await (const taken of takeAll(all, names.length > 0 ? names : PART_NAMES)) {
        if (taken.bytes) count++;
        if (action === 'save') save(folder, taken);
        const difference = action === 'compare' && differenceFrom(folder, taken);
        if (!difference) continue;
        differing++;
        console.log(`${taken.path}: ${difference}`);
        if (options.changed) save(options.changed, taken);
      }
      console.log(
        action === 'save' ? `Saved ${count} snapshots.` : `${differing} of ${count} snapshots differ.`,
      );
      if (differing > 0) process.exitCode = 1;
    },
  )
  .parseAsync();
