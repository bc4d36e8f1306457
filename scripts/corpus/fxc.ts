/** Compiles the WGSL of each preview as WebGPU on Windows does where it has only FXC. See docs/corpus.md. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { program } from 'commander';
import { pipelinesOf, stagesOf } from '../../renderer/src/plan';
import { planPreview } from '../../server/src/preview';
import type { Workspace } from '../../server/src/workspace/workspace';
import { Fxc } from '../windows/fxc';
import { compileWgsl, type ModuleStage, type ModuleVerdict } from '../windows/wgsl-through-fxc';
import { isShader, shortPath } from './check';
import { openRepository, repositories } from './repositories';
import { printTable } from './table';

const COLUMNS: Record<ModuleVerdict['status'], string> = {
  accepted: 'Accepted by FXC',
  refused: 'Refused by FXC',
  'timed out': 'Timed out',
  crashed: 'FXC crashed',
  'not translated': 'Refused by naga',
};

interface Options {
  only: string;
  seconds: string;
  keep?: string;
}

function modulesOf(workspace: Workspace, uri: string): { pass: string; stage: ModuleStage; code: string }[] {
  const result = planPreview(workspace, { uri });
  if (result.status === 'failed') return [];
  return result.plan.passes
    .flatMap(pipelinesOf)
    .flatMap((pass) => stagesOf(pass).map(([stage, { code }]) => ({ pass: pass.name, stage, code })));
}

function keepFailure(folder: string, name: string, wgsl: string, { hlsl = '', messages }: ModuleVerdict) {
  mkdirSync(folder, { recursive: true });
  for (const [ending, text] of Object.entries({ wgsl, hlsl, txt: messages }))
    writeFileSync(join(folder, `${name}.${ending}`), text);
}

async function run({ only, seconds, keep }: Options): Promise<void> {
  const fxc = new Fxc(Number(seconds) * 1000);
  const seen = new Set<string>();
  const rows: [string, ModuleVerdict['status'][]][] = [];
  try {
    for (const repository of repositories(new RegExp(only, 'i'))) {
      const { workspace, uris } = await openRepository(repository);
      const statuses: ModuleVerdict['status'][] = [];
      rows.push([repository.name, statuses]);
      for (const uri of uris.filter(isShader)) {
        for (const { pass, stage, code } of modulesOf(workspace, uri)) {
          if (seen.has(code)) continue;
          seen.add(code);
          const verdict = await compileWgsl(fxc, code, stage);
          statuses.push(verdict.status);
          if (verdict.status === 'accepted') continue;
          process.exitCode = 1;
          const cause = /\berror\b.*/.exec(verdict.messages)?.[0] ?? '';
          console.log(`${COLUMNS[verdict.status]}: ${shortPath(uri)}, ${pass}, ${stage}\n    ${cause}`);
          if (keep) keepFailure(keep, `${seen.size}-${basename(uri)}`, code, verdict);
        }
      }
    }
  } finally {
    fxc.stop();
  }
  printTable(
    "Distinct WGSL modules of the shaders' previews, through naga and FXC",
    ['Repository', ...Object.values(COLUMNS)],
    [...rows, ['all', rows.flatMap(([, statuses]) => statuses)] as const].map(([name, statuses]) => [
      name,
      ...Object.keys(COLUMNS).map((column) => statuses.filter((status) => status === column).length),
    ]),
  );
}

void program
  .description("Checks the corpus's WGSL through naga and FXC. See docs/corpus.md.")
  .option('--only <PATTERN>', 'repositories whose name matches', '.')
  .option('--seconds <N>', 'how long FXC may take for one module', '60')
  .option('--keep <DIR>', 'writes the WGSL, the HLSL and the messages of each failure there')
  .action(run)
  .parseAsync();
