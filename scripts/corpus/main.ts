import { Argument, program } from 'commander';
import { checkTable } from './check';
import { completionTable } from './completion';
import { fixesTable } from './fixes';
import { formatTable } from './format';
import { hoverTable } from './hover';
import { plantTable } from './plant';
import { renderTable } from './render';
import { type Repository, repositories } from './repositories';
import { wgslTable } from './wgsl';

const PARTS: Record<string, (all: Repository[], seed: string) => Promise<number | void>> = {
  check: (all) => checkTable(all, 'library'),
  real: (all) => checkTable(all, 'real'),
  plant: plantTable,
  fixes: fixesTable,
  render: renderTable,
  hover: hoverTable,
  completion: completionTable,
  format: formatTable,
  wgsl: wgslTable,
};

void program
  .description('Measures Sconce on real shaders. See docs/corpus.md.')
  .addArgument(new Argument('[PART...]', 'tables to make; all by default').choices(Object.keys(PARTS)))
  .option('--only <PATTERN>', 'repositories whose name matches', '.')
  .option('--seed <TEXT>', 'chooses where faults are planted and words are typed', '1')
  .action(async (parts: string[], { only, seed }: { only: string; seed: string }) => {
    const all = repositories(new RegExp(only, 'i'));
    for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) {
      const crashes = await PARTS[part]!(all, seed);
      if (crashes) process.exitCode = 1;
    }
  })
  .parseAsync();
