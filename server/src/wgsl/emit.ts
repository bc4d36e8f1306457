/** Checked HLSL to WGSL. Only what the entry point reaches is translated. */
import type { StageName } from '../../../renderer/src/plan';
import { type EntryInfo, findEntry } from '../hlsl/analysis/entry-info';
import { constantValue } from '../hlsl/constant';
import { diagnose } from '../text/diagnostic';
import { diagnosticOf, Reporter, userSiteOf } from './code/reporter';
import { Unit } from './code/unit';
import { writeComputeStage } from './entry/compute';
import { ENTRY_POINT } from './entry/entry-point';
import { writeFragmentStage } from './entry/fragment';
import { slotsOf } from './entry/signature';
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
    const receiver = fragment && entryOf(fragment);
    const wanted = receiver && slotsOf(unitFor('fragment', receiver), receiver.signature.inputs);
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
    // They may stand on a prototype, which no body knows of.
    const threads = entryOf(kernel)
      .attribute('numthreads')
      ?.arguments.map((each) => constantValue(each));
    const { stage, written, lineSites, warnings } = translateKernel(kernel, options, undefined, threads);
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

function entryOf({ program, name, span }: Entry): EntryInfo {
  const info = findEntry(program, name);
  if (info) return info;
  const message = `There is no function '${name}' to use as the entry point.`;
  throw new Untranslatable(diagnose(WGSL_RULES.unsupported, span ?? program.input.segments.at(-1)!, message));
}

function unitFor(stage: StageName, { symbol: { token } }: EntryInfo): Unit {
  return new Unit({ source: stage, target: stage }, new Reporter({ first: token, last: token }));
}

/** `Link` is what a stage must know of its neighbour, and `layout` the same as plain data. */
function translatorOf<Link, Written>(
  kind: StageName,
  write: (linker: StageLinker, info: EntryInfo, link: Link) => Written,
) {
  const translate = (info: EntryInfo, options: EmitOptions, link: Link) => {
    const { program, reach } = info;
    const linker = new StageLinker(unitFor(kind, info), program, options, reach.writtenUniforms);
    const written = write(linker, info, link);
    const { unit, probe, dialect, bodies, initializers } = linker;
    const { code, lineNodes } = unit.finish();
    const stage = { code, entryPoint: ENTRY_POINT, bindings: unit.bindings };
    const sources = { dialect, bodies, initialized: inDeclarationOrder([...initializers.keys()], program) };
    return { stage, written, lineNodes, warnings: unit.report.warnings, probeSites: probe?.sites, sources };
  };
  const kept = new KeptTranslations<ReturnType<typeof translate>>();
  return (entry: Entry, options: EmitOptions, link: Link, layout?: unknown) => {
    const info = entryOf(entry);
    const afresh = () => translate(info, options, link);
    // Instrumented code follows the cursor and the line numbers, which no body knows of.
    const isInstrumented = options.show ?? options.probe;
    const { lineNodes, warnings, ...translation } = isInstrumented
      ? afresh()
      : kept.get(entry.program, info.symbol, JSON.stringify([options, layout]), afresh);
    return {
      ...translation,
      lineSites: lineNodes.map((node) => node && userSiteOf(node)),
      warnings: warnings.map((finding) => diagnosticOf(WGSL_RULES.approximated, finding)),
    };
  };
}
