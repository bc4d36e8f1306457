import type { Program } from '../hlsl/program';
import type { ProgramSource, Stage, StageSource } from '../shader/model';
import { type SourceFile, textOf } from '../text/source';
import type { Task } from '../text/task';
import type { Compilation, CompileOptions } from './compilation';
import type { Workspace } from './workspace';

export interface StageOfProgram {
  readonly source: ProgramSource;
  readonly stage: StageSource;
}

/** The shader through which a file is compiled: itself, or one that includes it. */
export interface Host {
  readonly compilation: Compilation;
  readonly options: CompileOptions;
  /** The chosen pass comes first. */
  readonly sources: readonly ProgramSource[];
  /** For an include file, a stage that reads it. */
  readonly preferred?: StageOfProgram;
  /** The file is compiled by itself although it is meant to be included, so its errors mean nothing. */
  readonly outOfContext: boolean;
}

const MAX_INCLUDERS_TRIED = 6;
const MAX_STAGES_TRIED = 48;
const FIRST_STAGE: Stage = 'fragment';

/** The shaders that include the file, directly or not, by a scan of their text. Open and near ones come first. */
export function* includersOf(workspace: Workspace, file: SourceFile): Task<string[]> {
  const scope = workspace.searchScope(file);
  if (scope) yield* workspace.index.build(scope);
  return knownIncluders(workspace, file);
}

/** The includers that the index has found so far, and the open shaders that read the file, which may lie outside the project. */
function knownIncluders(workspace: Workspace, file: SourceFile): string[] {
  const scope = workspace.searchScope(file);
  return [
    ...new Set([
      ...(scope ? workspace.index.includersOf(file.uri, scope) : []),
      ...workspace.readersOf(file),
    ]),
  ];
}

export function reads(program: Program, file: SourceFile): boolean {
  return (
    program.includeSiteOf(file) !== undefined || program.input.segments.some((span) => span.file === file)
  );
}

function ownHost(workspace: Workspace, compilation: Compilation, focus = compilation.file): Host {
  const { keywords = [], keywordsOff, pass } = workspace.choice(compilation.file.uri);
  const previewed = workspace.previewed(compilation.file.uri);
  const sources = compilation.model.programs.toSorted(
    (a, b) => Number(b.label === pass) - Number(a.label === pass),
  );
  return { compilation, options: { keywords, keywordsOff, previewed, focus }, sources, outOfContext: false };
}

/** The likeliest to matter come first. Finding a program's stages lexes it, so unwanted ones are never asked. */
export function* stagesOf(
  { sources, preferred }: Host,
  isWanted: (source: ProgramSource) => boolean = () => true,
): Generator<StageOfProgram> {
  if (preferred && isWanted(preferred.source)) yield preferred;
  for (const source of sources.filter(isWanted)) {
    for (const stage of source.stages.toSorted(
      (a, b) => Number(b.stage === FIRST_STAGE) - Number(a.stage === FIRST_STAGE),
    )) {
      if (stage !== preferred?.stage) yield { source, stage };
    }
  }
}

/** Uses the index as far as it is built. */
export function* hostOf(workspace: Workspace, compilation: Compilation): Task<Host> {
  const { file, model } = compilation;
  if (model.kind !== 'include') return ownHost(workspace, compilation);

  const includers = knownIncluders(workspace, file);
  const chosen = workspace.choice(file.uri).includer;
  let budget = MAX_STAGES_TRIED;
  let fallback: Host | undefined;
  for (const uri of new Set([...(chosen ? [chosen] : []), ...includers.slice(0, MAX_INCLUDERS_TRIED)])) {
    const includer = workspace.compilation(uri);
    if (!includer || budget <= 0) continue;
    const host = ownHost(workspace, includer, file);
    for (const each of stagesOf(host)) {
      if (budget-- <= 0) break;
      const program = includer.program(each.stage, host.options);
      yield;
      const found = { ...host, preferred: each };
      if (reads(program, file)) return isLoneEngineFile(includer) ? { ...found, outOfContext: true } : found;
      fallback ??= yield* withKeywordThatIncludes(found, program, file);
    }
    if (fallback) return fallback;
  }
  const own = ownHost(workspace, compilation);
  if (includers.length === 0 && file.origin === 'user') return own;
  return { ...own, options: { ...own.options, incomplete: true }, outOfContext: true };
}

function isLoneEngineFile({ model, file }: Compilation): boolean {
  return model.kind === 'include' && file.origin !== 'user';
}

/** For an `#include` in a branch that a keyword turns on. */
function* withKeywordThatIncludes(host: Host, program: Program, file: SourceFile): Task<Host | undefined> {
  const first = host.preferred;
  if (!first) return undefined;
  const conditions = [...filesOf(program)]
    .filter((each) => each.origin === file.origin || each.origin === 'user')
    .flatMap((each) => program.inactiveIn(each))
    .filter((branch) => textOf(branch).includes(file.name))
    .map((branch) => textOf(branch.file.lineSpan(branch.file.lineAt(branch.start - 1))));
  const words = new Set(conditions.join(' ').match(/\w+/g));
  for (const keyword of first.source.keywordSets.flatMap((set) => set.choices.slice(1))) {
    if (keyword === undefined || !words.has(keyword.replace(/=.*/, ''))) continue;
    const options = { ...host.options, keywords: [keyword, ...host.options.keywords] };
    const turnedOn = host.compilation.compile(host.compilation.input(first.stage, options));
    yield;
    if (reads(turnedOn, file)) return { ...host, options };
  }
  return undefined;
}

export function filesOf(program: Program): Set<SourceFile> {
  const included = program.includes.flatMap((include) => include.target ?? []);
  return new Set([...program.input.segments.map((span) => span.file), ...included]);
}
