/** Checked HLSL to WGSL. Only what the entry point reaches is translated. */
import type { StageName } from '../../../renderer/src/plan';
import type { FunctionSymbol, VariableSymbol } from '../hlsl/symbols';
import { diagnose } from '../text/diagnostic';
import { SourceFile } from '../text/source';
import { Reporter } from './code/reporter';
import { Unit } from './code/unit';
import { writeComputeStage } from './entry/compute';
import { ENTRY_POINT } from './entry/entry-point';
import { findEntry } from './entry/find-entry';
import { writeFragmentStage } from './entry/fragment';
import { inputSlots } from './entry/signature';
import { writeVertexStage } from './entry/vertex';
import { StageLinker } from './lower/linker';
import type { EmitOptions, Emitted, EmittedCompute, EmittedDraw, Entry } from './module';
import { Untranslatable, WGSL_RULES } from './rules';

export function emitDraw(vertex: Entry, fragment: Entry | undefined, options: EmitOptions = {}): EmittedDraw {
  return attempt(() => {
    const wanted = fragment && inputSlots(unitFor('fragment', entryOf(fragment)), entryOf(fragment));
    const first = translate('vertex', vertex, options, (linker, symbol) =>
      writeVertexStage(linker, symbol, wanted),
    );
    const { inputs, varyings } = first.written;
    const second =
      fragment &&
      translate('fragment', fragment, options, (linker, symbol) =>
        writeFragmentStage(linker, symbol, varyings),
      );
    return {
      ok: true,
      warnings: [...first.warnings, ...(second?.warnings ?? [])],
      vertex: { stage: { ...first.stage, inputs }, lineSites: first.lineSites },
      fragment: second && { stage: { ...second.stage, ...second.written }, lineSites: second.lineSites },
      probeSites: second?.probeSites ?? [],
    };
  });
}

export function emitCompute(kernel: Entry, options: EmitOptions = {}): EmittedCompute {
  return attempt(() => {
    const { stage, written, lineSites, warnings } = translate('compute', kernel, options, writeComputeStage);
    return { ok: true, warnings, compute: { stage: { ...stage, ...written }, lineSites } };
  });
}

function attempt<Stages>(work: () => Emitted<Stages>): Emitted<Stages> {
  try {
    return work();
  } catch (error) {
    if (error instanceof Untranslatable) return { ok: false, error: error.diagnostic };
    throw error;
  }
}

function entryOf(entry: Entry): FunctionSymbol {
  const symbol = findEntry(entry);
  if (symbol) return symbol;
  const { segments } = entry.program.input;
  const { file, start } =
    segments.find((each) => each.file.origin === 'user') ?? new SourceFile('', '').span();
  const message = `There is no function '${entry.name}' to start from.`;
  throw new Untranslatable(diagnose(WGSL_RULES.unsupported, file.span(start, start), message));
}

function unitFor(stage: StageName, { token }: FunctionSymbol): Unit {
  return new Unit({ source: stage, target: stage }, new Reporter({ first: token, last: token }));
}

function translate<Written>(
  kind: StageName,
  entry: Entry,
  options: EmitOptions,
  write: (linker: StageLinker, symbol: FunctionSymbol) => Written,
) {
  const symbol = entryOf(entry);
  const run = (copiedUniforms: ReadonlySet<VariableSymbol>) => {
    const linker = new StageLinker(unitFor(kind, symbol), entry.program, options, copiedUniforms);
    return { linker, written: write(linker, symbol) };
  };
  const first = run(new Set());
  const { assignedUniforms } = first.linker;
  const { linker, written } = assignedUniforms.size > 0 ? run(assignedUniforms) : first;
  const { unit, probe } = linker;
  const { code, lineSites } = unit.finish();
  const stage = { code, entryPoint: ENTRY_POINT, bindings: unit.bindings };
  return { stage, written, lineSites, warnings: unit.report.warnings, probeSites: probe?.sites };
}
