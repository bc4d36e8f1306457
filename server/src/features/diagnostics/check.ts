import { scanDirectives } from '../../hlsl/written/view';
import type { CheckedStage } from '../../shader/model';
import { groupBy, uniqueBy } from '../../text/collections';
import { type Diagnostic, diagnose, isError } from '../../text/diagnostic';
import { placeKey, type SourceFile, type Span, textOf } from '../../text/source';
import type { Task } from '../../text/task';
import { fileNameOf, parentUri } from '../../text/uri';
import type { Compilation } from '../../workspace/compilation';
import { type Host, reads } from '../../workspace/hosts';
import { isLibraryUri, isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import { DocumentView } from '../code/document-view';
import { withPathFix } from '../include-spelling';
import { withIncludeFix } from '../library-includes';
import { applyLevels } from './levels';
import { MAX_FILE_CHARACTERS, WORKSPACE_RULES } from './rules';
import { swallowedLines } from './swallowed-lines';

export interface CheckOptions {
  /** Also checks with each keyword on in turn. */
  readonly allKeywords?: boolean;
  /** Leaves out what needs an index that is not built yet, where the rest does not depend on it. */
  readonly withoutWaiting?: boolean;
}

/** A diagnostic where its code was written, which may be in a file that the checked one includes. */
export interface Finding extends Diagnostic {
  /** For one in another file: the `#include`, or other place in the checked file, that leads to it. */
  readonly entry?: Span;
}

const keyOf = (diagnostic: Diagnostic) => `${diagnostic.code} ${placeKey(diagnostic.span)}`;

/** One per place and code, however many passes, stages and variants meet it. */
export function* check(workspace: Workspace, file: SourceFile, options: CheckOptions = {}): Task<Finding[]> {
  const { levels } = workspace.settings(file.uri);
  const refusal = refuse(file);
  if (refusal) return applyLevels([refusal], levels);
  const compilation = isLibraryUri(file.uri) ? undefined : workspace.compilation(file.uri);
  if (!compilation) return [];

  const scope = workspace.searchScope(file);
  const needsIndex =
    compilation.model.kind === 'include' || (!options.withoutWaiting && compilation.model.name !== undefined);
  if (scope && needsIndex) yield* workspace.index.build(scope);

  yield;
  const view = new DocumentView(workspace, compilation);
  const host = yield* view.findHost();
  if (host.outOfContext) return applyLevels(unchecked(file), levels);
  const found: Finding[] = [
    ...compilation.model.diagnostics,
    ...duplicateName(view),
    ...swallowedLines(workspace, file),
    ...(yield* checkVariant(view, host)),
    ...unreadableDependencies(view),
  ];
  if (options.allKeywords) found.push(...(yield* checkKeywords(view, host)));
  return applyLevels(uniqueBy(found, keyOf), levels).sort((a, b) => a.span.start - b.span.start);
}

function refuse(file: SourceFile): Diagnostic | undefined {
  if (file.text.length > MAX_FILE_CHARACTERS) {
    const limit = MAX_FILE_CHARACTERS.toLocaleString('en');
    return diagnose(
      WORKSPACE_RULES.fileTooLarge,
      file.span(0, 0),
      `This file is not checked: it is longer than the limit of ${limit} characters.`,
    );
  }
  const binary = file.text.slice(0, 4096).indexOf('\0');
  if (binary < 0) return undefined;
  return diagnose(
    WORKSPACE_RULES.unreadableFile,
    file.span(binary, binary + 1),
    'This is not a text file: it holds a zero byte.',
  );
}

/** Such a file would otherwise pass for one that is absent. */
function unreadableDependencies({ workspace, compilation, file }: DocumentView): Diagnostic[] {
  return [...compilation.dependencies].flatMap(([uri, source]) => {
    const cause = source ? undefined : workspace.files.whyUnreadable?.(uri);
    if (cause === undefined) return [];
    const name = fileNameOf(uri);
    const include = scanDirectives(file.span()).find(({ span }) => textOf(span).includes(name))?.span;
    const message = `${name}, which this file needs, cannot be read: ${cause}.`;
    return [diagnose(WORKSPACE_RULES.unreadableFile, include ?? file.span(0, 0), message)];
  });
}

function unchecked(file: SourceFile): Diagnostic[] {
  const message =
    'This file is not checked: its #include is in an inactive branch. Choose a shader and keywords that reach it.';
  return file.origin === 'user' ? [diagnose(WORKSPACE_RULES.uncheckedInclude, file.span(0, 0), message)] : [];
}

function duplicateName({ workspace, compilation, file, model: { name } }: DocumentView): Diagnostic[] {
  // Unity does not import a folder whose name ends with a tilde.
  const isImported = (uri: string) => !isSupplied(uri) && !uri.includes('~/');
  const scope = workspace.searchScope(file);
  if (!name || name.name === '' || !scope?.isProject || !isImported(file.uri)) return [];
  // Outside a project, as in a book's examples, only the files of one folder are sure to be imported together.
  const isInProject = compilation.engine.projectRoot(file.uri, compilation.project) !== undefined;
  const twins = workspace.index
    .shadersNamed(name.name, scope)
    .filter((uri) => isInProject || parentUri(uri) === parentUri(file.uri))
    .flatMap((uri) => (isImported(uri) && workspace.documents.readUncached(uri)) || [])
    .filter((other) => workspace.tree.realUri(other.uri) !== workspace.tree.realUri(file.uri))
    .filter((other) => workspace.searchScope(other)?.folder === scope.folder);
  if (twins.length === 0) return [];
  const related = twins.map((other) => {
    const start = other.text.indexOf(`"${name.name}"`) + 1;
    return { span: other.span(start, start + name.name.length), message: 'The other shader with this name.' };
  });
  const message = `${twins[0]!.name} also names its shader "${name.name}", so Shader.Find, UsePass and Fallback may get either.`;
  return [diagnose(WORKSPACE_RULES.duplicateShaderName, name.span, message, { related })];
}

function* checkVariant(view: DocumentView, { compilation }: Host): Task<Finding[]> {
  const stages = yield* view.stages();
  const found: Finding[] = [];
  for (const stage of stages) {
    yield* stage.program.checkBodies();
    for (const finding of findingsOf(view, compilation, stage, stage.program.diagnostics))
      found.push(finding);
  }
  if (view.file.origin !== 'user') return found;

  // Lints compare passes in the order of the file, and see those that do not include this one too.
  const { options } = view.host;
  const all = compilation.model.programs.flatMap((source) =>
    source.stages.map((stage) => ({ source, stage, program: compilation.program(stage, options) })),
  );
  yield;
  for (const lint of compilation.model.lint(all)) {
    const stage =
      lint.span.file === view.file ? undefined : stages.find(({ program }) => reads(program, lint.span.file));
    if (lint.span.file === view.file) found.push(lint);
    else if (stage && compilation === view.compilation) found.push(...located(view.file, stage, lint));
  }
  return found;
}

function* checkKeywords(view: DocumentView, { compilation, options }: Host): Task<Finding[]> {
  const found: Finding[] = [];
  for (const { source, stage } of yield* view.stages()) {
    for (const keyword of new Set(source.keywordSets.flatMap((set) => set.choices.slice(1)))) {
      if (keyword === undefined) continue;
      const program = compilation.compile(compilation.input(stage, { ...options, keywords: [keyword] }));
      const findings = findingsOf(view, compilation, { source, stage, program }, program.diagnostics);
      found.push(
        ...findings.map((finding) => ({ ...finding, message: `With ${keyword}: ${finding.message}` })),
      );
      yield;
    }
  }
  return found;
}

function findingsOf(
  view: DocumentView,
  host: Compilation,
  stage: CheckedStage,
  diagnostics: readonly Diagnostic[],
): Finding[] {
  return diagnostics.flatMap((diagnostic) => {
    const explained = host.model.explain(diagnostic, stage);
    if (!explained) return [];
    if (explained.span.file === view.file)
      return [withIncludeFix(view, stage.program, withPathFix(view, explained))];
    const findings = located(view.file, stage, explained);
    // The faults of an includer are not those of the file that it includes.
    return host === view.compilation
      ? findings.map((finding) => ({ ...finding, entry: finding.entry ?? anchorOf(view.file, stage) }))
      : findings.filter(({ entry }) => entry);
  });
}

/** From another file, only what stops the compile or hides errors from us matters here. */
function located(file: SourceFile, { program }: CheckedStage, diagnostic: Diagnostic): Finding[] {
  const isMissingInclude = program.includes.some(
    ({ target, span }) =>
      !target &&
      span.file === diagnostic.span.file &&
      span.file.lineAt(span.start) === span.file.lineAt(diagnostic.span.start),
  );
  if (diagnostic.severity !== 'error' && !isMissingInclude) return [];
  const seen = new Set<SourceFile>();
  let entry: Span | undefined = diagnostic.span;
  while (entry && entry.file !== file) {
    const included: SourceFile = entry.file;
    entry = seen.has(included) ? undefined : program.includeSiteOf(included);
    seen.add(included);
  }
  return [{ ...diagnostic, entry }];
}

/** For code that the engine adds by itself. */
function anchorOf(file: SourceFile, { source, stage }: CheckedStage): Span {
  if (stage.entry?.span.file === file) return stage.entry.span;
  const start = source.spans.findLast((span) => span.file === file)?.start ?? 0;
  return file.lineAround(start);
}

/** Replaces the findings in other files by one diagnostic on each line that leads to them. */
export function gatherAtEntries(findings: readonly Finding[]): Diagnostic[] {
  const elsewhere = findings.filter(({ entry }) => entry);
  const groups = groupBy(elsewhere, ({ entry }) => placeKey(entry!));
  const gathered = [...groups.values()].map((group): Diagnostic => {
    const { code, severity, message, span, entry } = group.find(isError) ?? group[0]!;
    const where =
      span.file.origin === 'generated'
        ? 'generated code'
        : `${span.file.name}:${span.file.lineAt(span.start) + 1}`;
    const more = group.length > 1 ? ` (and ${group.length - 1} more)` : '';
    const related = group.map((finding) => ({ span: finding.span, message: finding.message }));
    return { code, severity, message: `In ${where}: ${message}${more}`, span: entry!, related };
  });
  const all = [...findings.filter((finding) => !finding.entry), ...applyLevels(gathered, {})];
  return all.sort((a, b) => a.span.start - b.span.start);
}
