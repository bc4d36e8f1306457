/** Checked HLSL to WGSL. Only what the entry point reaches is translated. */
import type { StageName } from '../../../renderer/src/plan';
import type { Program } from '../hlsl/program';
import type { FunctionSymbol, VariableSymbol } from '../hlsl/symbols';
import { diagnose } from '../text/diagnostic';
import { SourceFile } from '../text/source';
import { diagnosticOf, Reporter, userSiteOf } from './code/reporter';
import { Unit } from './code/unit';
import { writeComputeStage } from './entry/compute';
import { ENTRY_POINT } from './entry/entry-point';
import { findEntry } from './entry/find-entry';
import { writeFragmentStage } from './entry/fragment';
import { inputSlots } from './entry/signature';
import { writeVertexStage } from './entry/vertex';
import { KeptTranslations } from './kept-translations';
import { inDeclarationOrder, StageLinker } from './lower/linker';
import type { EmitOptions, Emitted, EmittedCompute, EmittedDraw, Entry } from './module';
import { Untranslatable, WGSL_RULES } from './rules';

const translateVertex = translatorOf('vertex', writeVertexStage);
const translateFragment = translatorOf('fragment', writeFragmentStage);
const translateKernel = translatorOf('compute', writeComputeStage);

export function emitDraw(vertex: Entry, fragment: Entry | undefined, options: EmitOptions = {}): EmittedDraw {
  return attempt(() => {
    const wanted = fragment && inputSlots(unitFor('fragment', entryOf(fragment)), entryOf(fragment));
    const wantedLayout = wanted?.map(({ semantic, type, modifiers }) => [semantic, type, modifiers]);
    const first = translateVertex(vertex, options, wanted, wantedLayout);
    const { inputs, varyings } = first.written;
    const second = fragment && translateFragment(fragment, options, varyings, varyings.layout);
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
    const { stage, written, lineSites, warnings } = translateKernel(kernel, options, undefined);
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

/** `Link` is what a stage must know of its neighbour, and `layout` the same as plain data. */
function translatorOf<Link, Written>(
  kind: StageName,
  write: (linker: StageLinker, symbol: FunctionSymbol, link: Link) => Written,
) {
  const translate = (program: Program, symbol: FunctionSymbol, options: EmitOptions, link: Link) => {
    const run = (copiedUniforms: ReadonlySet<VariableSymbol>) => {
      const linker = new StageLinker(unitFor(kind, symbol), program, options, copiedUniforms);
      return { linker, written: write(linker, symbol, link) };
    };
    const first = run(new Set());
    const { assignedUniforms } = first.linker;
    const { linker, written } = assignedUniforms.size > 0 ? run(assignedUniforms) : first;
    const { unit, probe, dialect, bodies, initializers } = linker;
    const { code, lineNodes } = unit.finish();
    const stage = { code, entryPoint: ENTRY_POINT, bindings: unit.bindings };
    const sources = { dialect, bodies, initialized: inDeclarationOrder([...initializers.keys()], program) };
    return { stage, written, lineNodes, warnings: unit.report.warnings, probeSites: probe?.sites, sources };
  };
  const kept = new KeptTranslations<ReturnType<typeof translate>>();
  return (entry: Entry, options: EmitOptions, link: Link, layout?: unknown) => {
    const symbol = entryOf(entry);
    const afresh = () => translate(entry.program, symbol, options, link);
    // Instrumented code follows the cursor and the line numbers, which no body knows of.
    const isInstrumented = options.show ?? options.probe;
    const { lineNodes, warnings, ...translation } = isInstrumented
      ? afresh()
      : kept.get(entry.program, symbol, JSON.stringify([options, layout]), afresh);
    return {
      ...translation,
      lineSites: lineNodes.map((node) => node && userSiteOf(node)),
      warnings: warnings.map((finding) => diagnosticOf(WGSL_RULES.approximated, finding)),
    };
  };
}
