import type { Command } from 'commander';
import { type Pass, pipelinesOf, stagesOf } from '../../../renderer/src/plan';
import { addIncludeOptions, type IncludeOptions, openShader, repeatable } from './open-workspace';
import { planOrFail, printNotes } from './plan';

interface WgslOptions extends IncludeOptions {
  keyword?: string[];
}

export function addWgslCommand(program: Command): void {
  addIncludeOptions(program.command('wgsl'))
    .description("print each pass's WGSL")
    .argument('<FILE>', 'a shader')
    .option('--keyword <NAME>', 'a keyword or combo to turn on (repeatable)', repeatable(String))
    .action(printWgsl);
}

async function printWgsl(path: string, options: WgslOptions): Promise<void> {
  const { workspace, file } = await openShader(path, options);
  const { plan } = planOrFail(workspace, { uri: file.uri, choices: { keywords: options.keyword } });
  printNotes(plan.notes);
  process.stdout.write(plan.passes.flatMap(modulesOf).join('\n'));
}

/** Each stage is a WGSL module of its own. */
export function modulesOf(pass: Pass): string[] {
  return pipelinesOf(pass).flatMap((pipeline) => {
    const name = pipeline.name.replace(/\s+/g, ' ');
    return stagesOf(pipeline).map(([kind, { code }]) => `// ---- ${name}: ${kind} ----\n${code.trimEnd()}\n`);
  });
}
