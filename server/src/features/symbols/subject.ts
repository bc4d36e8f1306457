import { derivationOf } from '../../shader/texture-affixes';
import { SOURCE_ENDINGS } from '../../text/file-endings';
import { type Span, touches } from '../../text/source';
import type { Task } from '../../text/task';
import { type Host, hostOf, includersOf } from '../../workspace/hosts';
import { hasEnding, isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import type { Cursor } from '../code/place';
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
  const isTexture = (name: string) =>
    namesTexture(code.program, name) ||
    properties.some((each) => each.name === name && each.type.startsWith('texture'));
  const mayBeDerived =
    resolveToken(code, index).some(({ target }) => isFilledByEngine(target)) &&
    !properties.some(({ name }) => name === written.text);
  const texture = mayBeDerived
    ? derivationOf(written.text).find(({ base }) => isTexture(base))?.base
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
 * How far a symbol is followed: through its own shader, into every shader that shares an include file with it, or,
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
  const queue = reach === 'everywhere' && isEngines(first) ? yield* userFilesWith(cursor, subject.name) : [];
  do {
    for (const uri of queue.splice(0)) {
      const next = searched.has(uri) ? undefined : yield* hostAt(workspace, uri);
      if (!next || searched.has(next.compilation.file.uri)) continue;
      searched.add(next.compilation.file.uri);
      yield* addHost(graph, next);
    }
    for (const {
      span: { file },
    } of graph.groupAt(subject.written).occurrences) {
      if (file.origin !== 'user' || followed.has(file.uri) || hasEnding(file.uri, ['.shader'])) continue;
      followed.add(file.uri);
      queue.push(...(yield* includersOf(workspace, file)));
    }
  } while (queue.length > 0);
  return graph.groupAt(subject.written);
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

function* userFilesWith({ workspace, file }: Cursor, text: string): Task<string[]> {
  const scope = workspace.searchScope(file);
  const found: string[] = [];
  for (const uri of scope ? yield* workspace.index.filesIn(scope, SOURCE_ENDINGS) : []) {
    if (!isSupplied(uri) && workspace.documents.readUncached(uri)?.text.includes(text)) found.push(uri);
    yield;
  }
  return found;
}
