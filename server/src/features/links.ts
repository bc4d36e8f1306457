import type { DocumentLink } from 'vscode-languageserver-types';
import { scanDirectives } from '../hlsl/written/view';
import type { OutlineNode, ShaderLink } from '../shader/model';
import { type SourceFile, type Span, textOf } from '../text/source';
import type { Task } from '../workspace/task';
import type { DocumentView } from './code/place';
import { rangeOf, uniqueBy } from './convert';

/** Every `#include` that can be found, in inactive branches too. Nothing is compiled for it. */
export function includeLinks({
  compilation,
  model,
  file,
}: DocumentView): { span: Span; target: SourceFile }[] {
  const seen = new Set<number>();
  return model.programs.flatMap(({ spans, stages: [stage] }) => {
    const fresh = spans.filter((span) => span.file === file && !seen.has(span.start) && seen.add(span.start));
    if (!stage || fresh.length === 0) return [];
    const { resolveInclude } = compilation.input(stage, { keywords: [] });
    return fresh.flatMap(scanDirectives).flatMap(({ includedPath: span }) => {
      const target = span && resolveInclude(textOf(span), file);
      return span && target ? [{ span, target }] : [];
    });
  });
}

function passNamed(nodes: readonly OutlineNode[], name: string): OutlineNode | undefined {
  for (const node of nodes) {
    const isIt =
      node.kind === 'pass' &&
      [node.name, node.detail].some(
        (each) => each?.replace(/^Pass\s*|"/g, '').toUpperCase() === name.toUpperCase(),
      );
    const found = isIt ? node : passNamed(node.children, name);
    if (found) return found;
  }
  return undefined;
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
