import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver-types';
import { typeName } from '../hlsl/types';
import type { Declaration, DeclarationKind } from '../hlsl/written/declarations';
import { writtenView } from '../hlsl/written/view';
import type { OutlineNode, ShaderModel } from '../shader/model';
import { uniqueBy } from '../text/collections';
import { SOURCE_ENDINGS } from '../text/file-endings';
import { encloses } from '../text/source';
import type { Task } from '../text/task';
import { isSupplied } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { hlslSpansOf } from './code/code';
import type { DocumentView } from './code/document-view';
import { locationOf, rangeOf } from './convert';
import { MAX_FILE_CHARACTERS } from './diagnostics/rules';
import { isScript } from './outside/scripts';
import { isWritten } from './symbols/resolve';

const MAX_WORKSPACE_SYMBOLS = 500;
/** A longer file is generated, and its tens of thousands of variables and macros would bury its functions. */
const MAX_CHARACTERS_IN_DETAIL = 1_000_000;

/** A part of the engine's structure, or a declaration of HLSL. */
interface Entry extends Omit<Declaration, 'kind' | 'children'> {
  readonly kind: OutlineNode['kind'] | DeclarationKind;
  readonly children: readonly Entry[];
}

const SYMBOL_KINDS: Record<Entry['kind'], SymbolKind> = {
  shader: SymbolKind.Class,
  block: SymbolKind.Namespace,
  pass: SymbolKind.Module,
  property: SymbolKind.Property,
  program: SymbolKind.Package,
  struct: SymbolKind.Struct,
  class: SymbolKind.Class,
  interface: SymbolKind.Interface,
  enum: SymbolKind.Enum,
  enumMember: SymbolKind.EnumMember,
  namespace: SymbolKind.Namespace,
  buffer: SymbolKind.Module,
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  variable: SymbolKind.Variable,
  field: SymbolKind.Field,
  typedef: SymbolKind.TypeParameter,
  macro: SymbolKind.Constant,
};

/** Puts each declaration under the innermost block of the engine's structure that holds it. */
function merge(nodes: readonly OutlineNode[], declarations: readonly Declaration[]): Entry[] {
  let rest = declarations;
  const blocks = nodes.map((node): Entry => {
    const isInside = ({ extent }: Declaration) => encloses(node.extent, extent);
    const inside = rest.filter(isInside);
    if (inside.length > 0) rest = rest.filter((each) => !isInside(each));
    // An engine may list a declaration of HLSL itself.
    const same = inside.find(({ span }) => span.start === node.span.start);
    return same ?? { ...node, children: merge(node.children, inside) };
  });
  return [...blocks, ...rest].sort((a, b) => a.extent.start - b.extent.start);
}

function* outlineOf(model: ShaderModel, more: readonly Declaration[] = []): Task<Entry[]> {
  const declarations: (readonly Declaration[])[] = [];
  for (const view of hlslSpansOf(model).map(writtenView)) {
    declarations.push(
      model.file.text.length > MAX_CHARACTERS_IN_DETAIL ? view.blockDeclarations : view.declarations,
    );
    yield;
  }
  const scanned = declarations.flat();
  const listed = new Set(scanned.flatMap((each) => [each, ...each.children]).map(({ span }) => span.start));
  return merge(model.outline, [...scanned, ...more.filter(({ span }) => !listed.has(span.start))]);
}

/** Only the compiler knows what `RW_TEXTURE2D(float, _Name)` declares. */
function* declaredByMacros(view: DocumentView): Task<Declaration[]> {
  const variables = (yield* view.stages())
    .flatMap(({ program }) => program.globals)
    .flatMap((each) =>
      each.kind === 'variable' &&
      each.token.file === view.file &&
      !each.token.expansion &&
      isWritten(each.token)
        ? [each]
        : [],
    );
  return uniqueBy(variables, ({ token }) => token.start).map(({ name, token, type }) => ({
    name,
    kind: 'variable',
    detail: typeName(type),
    span: token,
    extent: token,
    children: [],
  }));
}

function toSymbol({ name, kind, detail, span, extent, children }: Entry): DocumentSymbol {
  const selection = encloses(extent, span) ? span : extent;
  return {
    name: name.trim() || '(unnamed)',
    kind: SYMBOL_KINDS[kind],
    detail,
    range: rangeOf(extent),
    selectionRange: rangeOf(selection),
    children: children.map(toSymbol),
  };
}

export function* documentSymbols(view: DocumentView): Task<DocumentSymbol[]> {
  const more = view.file.text.length > MAX_CHARACTERS_IN_DETAIL ? [] : yield* declaredByMacros(view);
  return (yield* outlineOf(view.model, more)).map(toSymbol);
}

/** The query's letters in order within one name, in the user's files. */
export function* workspaceSymbols(workspace: Workspace, query: string): Task<SymbolInformation[]> {
  const letters = [...query.replace(/[^\p{L}\p{N}_]/gu, '')];
  const pattern = new RegExp(
    letters.map((letter, index) => (index === 0 ? letter : `[^${letter}\\r\\n(;,]{0,40}${letter}`)).join(''),
    'i',
  );
  const uris = new Set(workspace.documents.openFiles.map(({ uri }) => uri).filter((uri) => !isScript(uri)));
  for (const folder of workspace.folderUris)
    for (const uri of yield* workspace.tree.search(folder, SOURCE_ENDINGS)) uris.add(uri);

  const found: SymbolInformation[] = [];
  const collect = ({ name, kind, span, children }: Entry, containerName?: string): void => {
    const isStructure = kind === 'program' || /^(Properties|SubShader|Pass|Category)\b/i.test(name);
    if (!isStructure && name.trim() !== '' && pattern.test(name))
      found.push({ name, kind: SYMBOL_KINDS[kind], location: locationOf(span), containerName });
    for (const child of children) collect(child, isStructure ? containerName : name);
  };
  for (const uri of uris) {
    if (found.length >= MAX_WORKSPACE_SYMBOLS) break;
    const file = isSupplied(uri) ? undefined : workspace.documents.readUncached(uri);
    yield;
    if (!file || file.text.length > MAX_FILE_CHARACTERS || !pattern.test(file.text)) continue;
    for (const each of yield* outlineOf(workspace.engineOf(file).read(file, workspace.project(uri))))
      collect(each);
  }
  return found.slice(0, MAX_WORKSPACE_SYMBOLS);
}
