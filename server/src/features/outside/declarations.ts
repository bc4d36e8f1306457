/** Leads from a name in a C# string to the shaders that declare it. */
import { uniqueBy } from '../../text/collections';
import { SOURCE_ENDINGS } from '../../text/file-endings';
import { placeKey, type SourceFile, type Span, touches } from '../../text/source';
import type { Task } from '../../text/task';
import { isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import { Cursor } from '../code/document-view';
import { isUniform, resolveAt } from '../symbols/resolve';
import { Scripts, type ScriptString } from './scripts';

/** Where shaders declare the name in the C# string at the offset, and where other scripts spell it. */
export function* declarationsOfScriptString(
  workspace: Workspace,
  script: SourceFile,
  offset: number,
): Task<{ declarations: Span[]; strings: Span[] }> {
  const scope = workspace.searchScope(script);
  const scripts = scope && new Scripts(workspace, scope, workspace.engineOf(script).scripts);
  const found = scripts ? yield* scripts.stringsIn(script, ({ span }) => touches(span, offset)) : [];
  const meanings = found.filter(({ kind }) => kind !== 'foreign');
  const [string] = meanings;
  if (!string || !scope || !scripts) return { declarations: [], strings: [] };
  const declarations: Span[] = [];
  for (const uri of yield* workspace.index.filesIn(scope, SOURCE_ENDINGS)) {
    const mayDeclare =
      (string.kind === 'shader' || !isSupplied(uri)) &&
      workspace.documents.readUncached(uri)?.text.includes(string.name);
    if (mayDeclare) declarations.push(...meanings.flatMap((each) => declarationsIn(workspace, uri, each)));
    yield;
  }
  const strings = yield* scripts.find(meanings);
  return {
    declarations: uniqueBy(declarations, placeKey),
    strings: uniqueBy(
      strings.map(({ span }) => span),
      placeKey,
    ),
  };
}

function declarationsIn(workspace: Workspace, uri: string, { kind, name }: ScriptString): Span[] {
  const compilation = workspace.compilation(uri);
  if (!compilation) return [];
  const { model, file } = compilation;
  const named = (items: readonly ({ name: string; span: Span } | undefined)[]) =>
    items.flatMap((item) => (item?.name === name ? [item.span] : []));
  if (kind === 'shader') return named([model.name]);
  if (kind === 'kernel')
    return model.kind === 'compute'
      ? named(model.programs.flatMap(({ stages }) => stages.map(({ entry }) => entry)))
      : [];
  const engineKind = kind === 'material' ? 'slot' : kind;
  const declared = named([
    ...(kind === 'material' ? model.properties : []),
    ...model
      .names()
      .filter((each) => each.kind === engineKind && (each.isDeclaration || kind === 'attribute')),
  ]);
  if (declared.length > 0 || kind !== 'material' || !/^\w+$/.test(name)) return declared;
  // A global that a script sets has a variable and no property.
  const first = [...file.text.matchAll(new RegExp(`\\b${name}\\b`, 'g'))]
    .slice(0, 3)
    .map(({ index }) => new Cursor(workspace, compilation, index));
  return first.flatMap(({ code, offset }) => {
    const meanings = code ? resolveAt(code, offset) : [];
    return meanings.some(({ target, role }) => role === 'declaration' && isUniform(target))
      ? [file.span(offset, offset + name.length)]
      : [];
  });
}
