import { openDevice } from '../../server/src/cli/gpu';
import { compile, HeaderCache } from '../../server/src/hlsl/compile';
import type { ProgramSource, Stage } from '../../server/src/shader/model';
import type { Diagnostic } from '../../server/src/text/diagnostic';
import { emitCompute, emitDraw } from '../../server/src/wgsl/emit';
import type { Entry } from '../../server/src/wgsl/module';
import { describe, isError, isShader, shortPath } from './check';
import { openRepository, type Repository } from './repositories';
import { printTable } from './table';

const COLUMNS = [
  'Accepted by Dawn',
  'Declined with a reason',
  'Barrier under a condition',
  'Refused by Dawn',
  'Crashes',
] as const;
/** A limit of WGSL that only its compiler can find; see docs/compiler.md. */
/** The guard of a loop around a barrier is a barrier itself, and is met first. */
const BARRIER_UNDER_CONDITION =
  /(Barrier|workgroupUniformLoad)' must only be called from uniform control flow/;
type Outcome = { column: (typeof COLUMNS)[number]; detail?: string };

/** Undefined for a program that has errors, lacks an include or has a stage that WebGPU lacks. */
function translate(source: ProgramSource, cache: HeaderCache): string[] | Diagnostic | undefined {
  const entries = new Map<Stage, Entry>();
  for (const each of source.stages) {
    const { stage, entry } = each;
    if (!entry || (stage !== 'vertex' && stage !== 'fragment' && stage !== 'compute')) return undefined;
    const program = compile(each.input({ keywords: [], headers: 'best' }), cache);
    if (program.incomplete || program.diagnostics.some(isError) || program.lookup(entry.name).length === 0)
      return undefined;
    entries.set(stage, { program, name: entry.name });
  }
  const [vertex, fragment, kernel] = (['vertex', 'fragment', 'compute'] as const).map((stage) =>
    entries.get(stage),
  );
  if (kernel) {
    const result = emitCompute(kernel);
    return result.ok ? [result.compute.stage.code] : result.error;
  }
  const result = vertex && emitDraw(vertex, fragment);
  return result?.ok
    ? [result.vertex, result.fragment].flatMap((each) => each?.stage.code ?? [])
    : result?.error;
}

async function complaintAbout(device: GPUDevice, code: string): Promise<string | undefined> {
  device.pushErrorScope('validation');
  const [first] = (await device.createShaderModule({ code }).getCompilationInfo()).messages;
  await device.popErrorScope();
  return first && `    ${first.message}\n        ${code.split('\n')[first.lineNum - 1]?.trim()}`;
}

/** Translates every pass and kernel that checks clean, with real headers where there are some. Gives the faults. */
export async function wgslTable(all: readonly Repository[]): Promise<number> {
  const device = await openDevice();
  const rows: [string, Outcome[]][] = [];
  for (const repository of all) {
    const { workspace, uris } = await openRepository(repository, 'real');
    const cache = new HeaderCache();
    const outcomes: Outcome[] = [];
    const judge = async (source: ProgramSource): Promise<Outcome | undefined> => {
      const result = translate(source, cache);
      if (!Array.isArray(result))
        return result && { column: 'Declined with a reason', detail: describe(result) };
      for (const code of result) {
        const detail = await complaintAbout(device, code);
        if (detail)
          return {
            column: BARRIER_UNDER_CONDITION.test(detail) ? 'Barrier under a condition' : 'Refused by Dawn',
            detail,
          };
      }
      return { column: 'Accepted by Dawn' };
    };
    for (const uri of uris.filter(isShader)) {
      for (const source of workspace.model(uri)?.programs ?? []) {
        const outcome = await judge(source).catch((error: Error): Outcome => ({
          column: 'Crashes',
          detail: error.stack,
        }));
        if (outcome) outcomes.push(outcome);
        if (outcome?.detail)
          console.log(`${outcome.column}: ${shortPath(uri)}, ${source.label}\n${outcome.detail}`);
      }
    }
    rows.push([repository.name, outcomes]);
  }
  device.destroy();
  const everything = rows.flatMap(([, outcomes]) => outcomes);
  const count = (outcomes: readonly Outcome[], name: Outcome['column']) =>
    outcomes.filter(({ column }) => column === name).length;
  printTable(
    'Passes and kernels that check clean, as WGSL',
    ['Repository', ...COLUMNS],
    [...rows, ['all', everything] as const].map(([name, outcomes]) => [
      name,
      ...COLUMNS.map((column) => count(outcomes, column)),
    ]),
  );
  return count(everything, 'Refused by Dawn') + count(everything, 'Crashes');
}
