import type { Note, Pass, SourceMap, Stage } from '../../../renderer/src/plan';
import { warning } from '../shader/notes';
import {
  type Drawing,
  type DrawingKernel,
  type DrawingPass,
  type EntryProgram,
  entryProgramsOf,
  Faults,
  missingInclude,
  PreviewError,
} from '../shader/preview';
import type { Task } from '../text/task';
import { emitCompute, emitDraw } from '../wgsl/emit';
import type { EmitOptions, Emitted, EmittedStage, Entry, ProbeSite } from '../wgsl/module';

export type InstrumentedPass = Drawing['passes'][number] & { readonly options?: EmitOptions };

interface EmittedPasses {
  readonly passes: Pass[];
  readonly notes: Note[];
  readonly passIds: (string | null)[];
  /** By pass. */
  readonly probeSites: (readonly ProbeSite[])[];
}

interface EmittedPass {
  readonly pass: Pass;
  readonly warnings: readonly string[];
  readonly probeSites?: readonly ProbeSite[];
}

/** Throws for the first pass that cannot be emitted, unless that pass is optional. */
export function* emitPasses(passes: readonly InstrumentedPass[]): Task<EmittedPasses> {
  const emitted: EmittedPass[] = [];
  const passIds: (string | null)[] = [];
  const leftOut: string[] = [];
  for (const pass of passes) {
    try {
      emitted.push(emitPass(pass, pass.options ?? {}));
      passIds.push((pass.role !== 'grab' && pass.programLabel) || null);
    } catch (error) {
      const isLack = error instanceof PreviewError && !(error instanceof Faults);
      if (!isLack || !('optional' in pass) || !pass.optional) throw error;
      leftOut.push(`${pass.name} is left out. ${error.message}`);
    }
    yield;
  }
  const warnings = new Set([...leftOut, ...emitted.flatMap((each) => each.warnings)]);
  return {
    passes: emitted.map(({ pass }) => pass),
    passIds,
    notes: [...warnings].map(warning),
    probeSites: emitted.map(({ probeSites }) => probeSites ?? []),
  };
}

function emitPass(pass: InstrumentedPass, options: EmitOptions): EmittedPass {
  if (pass.role === 'grab') return { pass: { role: 'grab', texture: pass.texture }, warnings: [] };
  const missing = entryProgramsOf(pass)
    .map(({ program }) => missingInclude(program))
    .find(Boolean);
  try {
    const emitted = pass.role === 'compute' ? emitKernel(pass, options) : emitDrawPass(pass, options);
    if (!missing) return emitted;
    return {
      ...emitted,
      warnings: [`${missing.message} The picture is drawn without it.`, ...emitted.warnings],
    };
  } catch (error) {
    // Whatever went wrong after a missing include is most likely its consequence.
    throw missing ?? error;
  }
}

function emitKernel({ role, name, compute }: DrawingKernel, options: EmitOptions): EmittedPass {
  const emitted = succeeded(emitCompute(checkedEntry(compute), options));
  const warnings = emitted.warnings.map(({ message }) => message);
  return { pass: { role, name, compute: withSourceMap(emitted.compute) }, warnings };
}

function emitDrawPass(source: DrawingPass, options: EmitOptions): EmittedPass {
  const { role, name, state, vertexCount, vertexStreams } = source;
  const { show } = options;
  const vertexEntry = checkedEntry(source.vertex);
  const fragmentEntry = source.fragment && checkedEntry(source.fragment);
  const { vertex, fragment, warnings, probeSites } = succeeded(emitDraw(vertexEntry, fragmentEntry, options));
  const inputs = vertex.stage.inputs.map((input) => {
    const stream = vertexStreams?.get(input.semantic);
    return stream ? { ...input, stream } : input;
  });
  const pass: Pass = {
    role,
    name,
    state,
    vertex: { ...withSourceMap(vertex), inputs },
    ...(fragment && { fragment: withSourceMap(fragment) }),
    ...(vertexCount !== undefined && { vertexCount }),
    ...(show && { showsValue: { components: show.components, family: show.family, rows: show.rows } }),
  };
  return { pass, warnings: warnings.map(({ message }) => message), probeSites };
}

function withSourceMap<Kind extends Stage>({ stage, lineSites }: EmittedStage<Kind>): Kind {
  const uris = [...new Set(lineSites.flatMap((site) => site?.file.uri ?? []))];
  const lines = lineSites.map((site): SourceMap['lines'][number] => {
    if (!site) return null;
    const { line, character } = site.file.positionAt(site.start);
    return [uris.indexOf(site.file.uri), line, character];
  });
  return { ...stage, sourceMap: { uris, lines } };
}

function checkedEntry({ program, entry, span }: EntryProgram): Entry {
  Faults.throwIfAny(program.diagnostics);
  return { program, name: entry, span };
}

function succeeded<Stages>(emitted: Emitted<Stages>): Extract<Emitted<Stages>, { ok: true }> {
  if (!emitted.ok) throw new PreviewError(emitted.error.message, emitted.error.span);
  return emitted;
}
