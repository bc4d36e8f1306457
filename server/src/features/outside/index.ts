import { uniqueBy } from '../../text/collections';
import { SOURCE_ENDINGS } from '../../text/file-endings';
import { placeKey, type SourceFile, type Span, textOf, touches } from '../../text/source';
import type { Task } from '../../text/task';
import { materialsUsing } from '../../workspace/materials';
import { isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import { Cursor } from '../code/place';
import { escapePattern } from '../convert';
import { keywordSuffixesOf } from '../symbols/derived-names';
import type { Occurrence, SymbolGroup } from '../symbols/symbol-graph';
import { isUniform, resolveAt } from '../symbols/resolve';
import { Scripts, type ScriptString } from './scripts';

export interface OutsideUse
  extends Pick<Occurrence, 'span' | 'isCapitalized'>, Pick<ScriptString, 'expression'> {
  readonly in: 'script' | 'material';
}

/** Where scripts and materials spell the symbol's name. */
export function* usesOutsideShaders(
  cursor: Cursor,
  { name, bindings, hosts, occurrences }: SymbolGroup,
): Task<OutsideUse[]> {
  const { workspace, compilation } = cursor;
  const scope = workspace.searchScope(cursor.file);
  if (!scope) return [];
  const keywords = bindings
    .flatMap(({ kind, host }) =>
      kind === 'material' ? host.model.properties.filter((each) => each.name === name) : [],
    )
    .flatMap(keywordSuffixesOf)
    .map((suffix) => name.toUpperCase() + suffix);
  const isKernel =
    hosts.some(
      (host) =>
        host.model.kind === 'compute' &&
        host.model.programs.some(({ stages }) => stages.some(({ entry }) => entry?.name === name)),
    ) && occurrences.some(({ meaning }) => meaning?.target.kind === 'function');
  const wanted = [
    ...bindings.map(({ kind }) => ({ kind: kind === 'slot' ? ('material' as const) : kind, name })),
    ...keywords.map((keyword) => ({ kind: 'keyword' as const, name: keyword })),
    ...(isKernel ? [{ kind: 'kernel' as const, name }] : []),
  ];
  const use = (where: OutsideUse['in'], span: Span): OutsideUse => ({
    in: where,
    span: span.file.span(span.start, span.start + name.length),
    isCapitalized: textOf(span) !== name,
  });
  const strings = yield* new Scripts(workspace, scope, compilation.engine).find(wanted);
  const uses: OutsideUse[] = strings.map(({ span, expression }) => ({ ...use('script', span), expression }));
  const inMaterials = bindings.filter(({ kind }) => kind !== 'attribute');
  for (const host of new Set(inMaterials.map((binding) => binding.host))) {
    const pattern = host.engine.materials.entryPattern(
      `(?:${[name, ...keywords].map(escapePattern).join('|')})`,
    );
    for (const uri of yield* materialsUsing(workspace, host, [scope])) {
      const material = workspace.documents.readUncached(uri);
      if (!material) continue;
      for (const { index, 0: word } of material.text.matchAll(pattern))
        uses.push(use('material', material.span(index, index + word.length)));
      yield;
    }
  }
  return uniqueBy(uses, ({ span }) => placeKey(span));
}

/** Where shaders declare the name in the C# string at the offset, and where other scripts spell it. */
export function* declarationsOfScriptString(
  workspace: Workspace,
  script: SourceFile,
  offset: number,
): Task<{ declarations: Span[]; strings: Span[] }> {
  const scope = workspace.searchScope(script);
  const scripts = scope && new Scripts(workspace, scope, workspace.engineOf(script));
  const [string] = scripts ? yield* scripts.stringsIn(script, ({ span }) => touches(span, offset)) : [];
  if (!string || !scope || !scripts) return { declarations: [], strings: [] };
  const declarations: Span[] = [];
  for (const uri of yield* workspace.index.filesIn(scope, SOURCE_ENDINGS)) {
    const mayDeclare =
      (string.kind === 'shader' || !isSupplied(uri)) &&
      workspace.documents.readUncached(uri)?.text.includes(string.name);
    if (mayDeclare) declarations.push(...declarationsIn(workspace, uri, string));
    yield;
  }
  const strings = yield* scripts.find([string]);
  return { declarations: uniqueBy(declarations, placeKey), strings: strings.map(({ span }) => span) };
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
