import { uniqueBy } from '../text/collections';
import type { Task } from '../text/task';
import { includersOf } from '../workspace/hosts';
import { pathOf } from '../workspace/uri';
import type { VariantChoice, Workspace } from '../workspace/workspace';
import type { DocumentView } from './code/document-view';

export interface VariantOptions {
  /** The shader that keywords and pass belong to: the document itself, or its includer. */
  shader?: string;
  /** Each set allows one of its `options`; `active` is the one in force, absent when none is on. */
  keywordSets: { options: string[]; allowsNone: boolean; active?: string }[];
  passes: { id: string; label: string }[];
  /** Empty unless the document is an include file. */
  includers: { uri: string; label: string }[];
  choice: VariantChoice;
}

export function* variantOptions(view: DocumentView): Task<VariantOptions> {
  const { workspace, file, model } = view;
  const includers = model.kind === 'include' ? yield* includersOf(workspace, file) : [];
  const { compilation, options } = yield* view.findHost();
  const { programs } = compilation.model;
  const choice = workspace.choice(compilation.file.uri);
  const chosen = programs.filter(({ label }) => label === choice.pass);
  const sets = uniqueBy(
    (chosen.length > 0 ? chosen : programs).flatMap((source) =>
      source.keywordSets.map((set) => ({ source, set })),
    ),
    ({ set }) => set.choices.join(),
  );
  const root = pathOf(workspace.searchScope(file)?.folder ?? file.uri);
  return {
    shader: compilation.model.kind === 'include' ? undefined : compilation.file.uri,
    keywordSets: sets
      .map(({ source, set }) => ({
        options: set.choices.filter((option) => option !== undefined),
        allowsNone: set.choices.includes(undefined),
        active: source.choiceIn(set, compilation.editorVariant(source, options)),
      }))
      .filter((set) => set.options.length > 0),
    passes:
      compilation.model.kind === 'include'
        ? []
        : uniqueBy(programs, ({ label }) => label).map(({ label }) => ({ id: label, label })),
    includers: includers.map((uri) => ({ uri, label: pathOf(uri).replace(`${root}/`, '') })),
    choice: { ...choice, includer: workspace.choice(file.uri).includer },
  };
}

/** Keywords and pass belong to the shader, so an include file passes them on. Returns the files that changed. */
export function* chooseVariant(
  workspace: Workspace,
  viewOf: () => DocumentView,
  { includer, ...ofShader }: VariantChoice,
): Task<string[]> {
  const { file, model } = viewOf();
  if (model.kind !== 'include') {
    workspace.choose(file.uri, ofShader);
    return [file.uri];
  }
  const switchesIncluder =
    includer !== undefined && includer !== (yield* viewOf().findHost()).compilation.file.uri;
  workspace.choose(file.uri, { includer });
  const host = (yield* viewOf().findHost()).compilation.file.uri;
  // The keywords of the shader that was left mean nothing to the next one.
  if (!switchesIncluder) workspace.choose(host, { ...ofShader, includer: workspace.choice(host).includer });
  return [...new Set([file.uri, host])];
}
