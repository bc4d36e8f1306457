import type { DocumentLink } from 'vscode-languageserver-types';
import { includedPathsIn } from '../hlsl/written/view';
import type { OutlineNode, ShaderLink } from '../shader/model';
import { uniqueBy } from '../text/collections';
import { type SourceFile, type Span, textOf } from '../text/source';
import type { Task } from '../text/task';
import type { DocumentView } from './code/document-view';
import { rangeOf } from './convert';
import { flattenOutline } from './folding';

/** Every `#include` that can be found, in inactive branches too. Nothing is compiled for it. */
export function includeLinks({
  compilation,
  model,
  file,
}: DocumentView): { span: Span; target: SourceFile }[] {
  const segments = model.programs.flatMap(({ spans, stages }) =>
    spans.filter((span) => span.file === file).map((span) => ({ span, stage: stages[0]! })),
  );
  return uniqueBy(segments, ({ span }) => span.start).flatMap(({ span: segment, stage }) => {
    const { resolveInclude } = compilation.input(stage, { keywords: [] });
    return includedPathsIn(segment).flatMap((span) => {
      const target = resolveInclude(textOf(span), file);
      return target ? [{ span, target }] : [];
    });
  });
}

function passNamed(nodes: readonly OutlineNode[], name: string): OutlineNode | undefined {
  const isWanted = (title = '') => title.replace(/^Pass\s*|"/g, '').toUpperCase() === name.toUpperCase();
  return flattenOutline(nodes).find(
    (node) => node.kind === 'pass' && (isWanted(node.name) || (node.detail && isWanted(node.detail))),
  );
}

export function* shaderLinkTarget(
  { workspace, file }: DocumentView,
  { uri, shader, pass }: ShaderLink,
): Task<Span | undefined> {
  if (uri !== undefined) return workspace.source(uri)?.span(0, 0);
  const scope = workspace.searchScope(file);
  if (!scope || shader === undefined) return undefined;
  yield* workspace.index.build(scope);
  const model = workspace.findShader(shader, file.uri);
  return model && ((pass === undefined ? undefined : passNamed(model.outline, pass)) ?? model.name)?.span;
}

export function* documentLinks(view: DocumentView): Task<DocumentLink[]> {
  const links = includeLinks(view).map(({ span, target }) => ({ range: rangeOf(span), target: target.uri }));
  for (const link of view.model.links) {
    const target = yield* shaderLinkTarget(view, link);
    if (target)
      links.push({
        range: rangeOf(link.span),
        target: `${target.file.uri}#L${target.file.lineAt(target.start) + 1}`,
      });
  }
  return uniqueBy(links, ({ range }) => `${range.start.line}:${range.start.character}`);
}
