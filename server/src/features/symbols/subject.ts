import { isTexture } from '../../shader/model';
import { derivationOf } from '../../shader/texture-affixes';
import { SOURCE_ENDINGS } from '../../text/file-endings';
import { type Span, touches } from '../../text/source';
import type { Task } from '../../text/task';
import type { Compilation } from '../../workspace/compilation';
import { type Host, hostOf, includersOf } from '../../workspace/hosts';
import { hasEnding, isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import type { Cursor } from '../code/document-view';
import { identifierIndexAt, tokensOf } from '../code/tokens';
import { isFilledByEngine, keywordSuffixesOf, namesTexture } from './derived-names';
import { OccurrenceSearch } from './occurrences';
import { isLocal, resolveToken } from './resolve';
import { SymbolGraph, type SymbolGroup } from './symbol-graph';

/** The symbol under a cursor. */
export interface Subject {
  readonly name: string;
  /** The whole word, which may be derived from the name. */
  readonly written: Span;
}

export function subjectAt(cursor: Cursor): Subject | undefined {
  const { model, offset } = cursor;
  for (const { name, span, uses } of model.properties) {
    const written = [span, ...uses].find((each) => touches(each, offset));
    if (written) return { name, written };
  }
  const engineName = model.names().find(({ span }) => span.file === cursor.file && touches(span, offset));
  if (engineName)
    return { name: propertyOfKeyword(cursor, engineName.name) ?? engineName.name, written: engineName.span };

  const { code } = cursor;
  const index = code ? identifierIndexAt(tokensOf(code.segment), offset) : -1;
  if (!code || index < 0) return undefined;
  const written = tokensOf(code.segment)[index]!;
  const { properties } = cursor.host.compilation.model;
  const isTextureName = (name: string) =>
    namesTexture(code.program, name) || properties.some((each) => each.name === name && isTexture(each.type));
  const mayBeDerived =
    resolveToken(code, index).some(({ target }) => isFilledByEngine(target)) &&
    !properties.some(({ name }) => name === written.text);
  const texture = mayBeDerived
    ? derivationOf(written.text).find(({ base }) => isTextureName(base))?.base
    : undefined;
  return { name: texture ?? propertyOfKeyword(cursor, written.text) ?? written.text, written };
}

/** `_FANCY_ON` belongs to `[Toggle] _Fancy`. */
function propertyOfKeyword(cursor: Cursor, keyword: string): string | undefined {
  return cursor.host.compilation.model.properties.find((property) =>
    keywordSuffixesOf(property).some((suffix) => property.name.toUpperCase() + suffix === keyword),
  )?.name;
}

/** Within the document, by the program under the cursor alone where there is one. */
export function* groupInDocument(cursor: Cursor, subject: Subject): Task<SymbolGroup> {
  const graph = new SymbolGraph(subject.name);
  const programs = cursor.code
    ? [cursor.code.program]
    : (yield* cursor.stages()).map(({ program }) => program);
  const file = cursor.code?.segment.file ?? cursor.file;
  yield* new OccurrenceSearch(graph, cursor.host.compilation, [programs], file).run();
  return graph.groupAt(subject.written);
}

function* addHost(graph: SymbolGraph, { compilation, options }: Host): Task<void> {
  const passes = [];
  for (const source of compilation.model.programs) {
    passes.push(source.stages.map((stage) => compilation.program(stage, options)));
    yield;
  }
  yield* new OccurrenceSearch(graph, compilation, passes).run();
}

/**
 * How far a symbol is followed: through its own shader, into every shader that shares an include file or a pass with it, or,
 * for one of the engine's symbols, also into shaders that share nothing else.
 */
export type Reach = 'shader' | 'includers' | 'everywhere';

export function* groupInProject(cursor: Cursor, subject: Subject, reach: Reach): Task<SymbolGroup> {
  const { workspace } = cursor;
  const scope = workspace.searchScope(cursor.file);
  if (scope) yield* workspace.index.build(scope);
  const graph = new SymbolGraph(subject.name);
  const host = yield* cursor.findHost();
  const searched = new Set([host.compilation.file.uri]);
  yield* addHost(graph, host);

  const followed = new Set<string>();
  const first = graph.groupAt(subject.written);
  if (reach === 'shader' || staysInShader(first)) return first;
  const isSoughtByText = scope && reach === 'everywhere' && isEngines(first);
  const withName = isSoughtByText
    ? yield* workspace.index.userFilesWith(scope, SOURCE_ENDINGS, [subject.name])
    : [];
  const queue = withName.map(({ uri }) => uri);
  let hasGrown: boolean;
  do {
    hasGrown = false;
    for (const uri of queue.splice(0)) {
      const next = searched.has(uri) ? undefined : yield* hostAt(workspace, uri);
      if (!next || searched.has(next.compilation.file.uri)) continue;
      searched.add(next.compilation.file.uri);
      yield* addHost(graph, next);
    }
    for (const { kind, host: bound } of graph.groupAt(subject.written).bindings) {
      const key = `${kind} ${bound.file.uri}`;
      if (followed.has(key)) continue;
      followed.add(key);
      hasGrown = true;
      for (const other of shadersSharingPasses(workspace, bound)) {
        graph.shareBinding(kind, bound, other);
        queue.push(other.file.uri);
      }
      yield;
    }
    for (const {
      span: { file },
    } of graph.groupAt(subject.written).occurrences) {
      if (file.origin !== 'user' || followed.has(file.uri) || hasEnding(file.uri, ['.shader'])) continue;
      followed.add(file.uri);
      queue.push(...(yield* includersOf(workspace, file)));
    }
  } while (queue.length > 0 || hasGrown);
  return graph.groupAt(subject.written);
}

/** The shaders that lend this one a pass, or borrow one from it. A material's values go to the borrowed passes too. */
function shadersSharingPasses(workspace: Workspace, { file, model }: Compilation): Compilation[] {
  const scope = workspace.searchScope(file);
  if (!scope || file.origin !== 'user') return [];
  const { index } = workspace;
  // Falling back on one of the engine's shaders is common, and takes a shadow at most: see `Engine.roleOf`.
  const lenders = model.links.flatMap(({ shader, pass }) =>
    (shader === undefined ? [] : index.shadersNamed(shader, scope)).filter(
      (uri) => !isSupplied(uri) || pass !== undefined,
    ),
  );
  const name = model.name?.name;
  const borrowers = (name === undefined ? [] : index.shadersLinkingTo(name, scope)).filter(
    (uri) => !isSupplied(uri) && workspace.model(uri)?.links.some(({ shader }) => shader === name),
  );
  return [...new Set([...lenders, ...borrowers])].flatMap((uri) => workspace.compilation(uri) ?? []);
}

/** A local that no macro's body names cannot be seen from another shader. */
function staysInShader({ occurrences }: SymbolGroup): boolean {
  return occurrences.every(
    ({ meaning }) =>
      meaning &&
      (meaning.target.kind === 'macroParameter' || (isLocal(meaning.target) && !meaning.isInDirective)),
  );
}

function isEngines({ occurrences }: SymbolGroup): boolean {
  return occurrences.some(
    ({ span, role, meaning }) =>
      (role === 'declaration' && span.file.origin !== 'user') || meaning?.target.kind === 'builtin',
  );
}

function* hostAt(workspace: Workspace, uri: string): Task<Host | undefined> {
  const compilation = workspace.compilation(uri);
  return compilation && (yield* hostOf(workspace, compilation));
}
