import type { OutlineNode, ShaderLink } from '../shader/model';
import { textOf } from '../text/source';
import type { SubShader } from './structure';
import type { Scope, ShaderLabDocument } from './syntax/document';
import { namedOf } from './syntax/setup';
import { BLOCK_TITLES } from './vocabulary/blocks';

export function outlineOf(document: ShaderLabDocument): OutlineNode[] {
  function childrenOf({ children, parts }: Scope): OutlineNode[] {
    const blocks = parts.map(({ keyword: span, extent }): OutlineNode => ({
      kind: 'block',
      name: textOf(span),
      span,
      extent,
      children: [],
    }));
    return [...blocks, ...children.map(nodeOf)].sort((a, b) => a.extent.start - b.extent.start);
  }

  function nodeOf(child: Scope['children'][number]): OutlineNode {
    if (child.kind === 'use') {
      const { name, span } = child.path;
      return { kind: 'pass', name: 'UsePass', detail: name, span, extent: span, children: [] };
    }
    const { keyword: span, extent } = child;
    if (child.kind === 'code')
      return { kind: 'program', name: textOf(span).toUpperCase(), span, extent, children: [] };
    if (child.kind === 'shader') {
      const children = [...propertiesOf(document), ...childrenOf(child)]
        .filter((each) => each.extent.start >= extent.start && each.extent.end <= extent.end)
        .sort((a, b) => a.extent.start - b.extent.start);
      const name =
        document.name?.name.trim() &&
        document.name.span.start >= extent.start &&
        document.name.span.end <= extent.end
          ? document.name
          : { name: 'Shader', span };
      return { kind: 'shader', ...name, extent, children };
    }
    const isPass = child.kind === 'pass' || child.kind === 'grab_pass';
    const ownName = namedOf(child.setup.values.get('name'))?.name;
    const tags = isPass ? ['lightmode'] : ['renderpipeline', 'queue'];
    return {
      kind: isPass ? 'pass' : 'block',
      name: BLOCK_TITLES[child.kind] + (ownName ? ` "${ownName}"` : ''),
      detail: tags.flatMap((key) => child.setup.tags.get(key)?.value.name ?? []).join(', ') || undefined,
      span,
      extent,
      children: childrenOf(child),
    };
  }

  return childrenOf(document.root);
}

function propertiesOf({ propertiesBlock, properties }: ShaderLabDocument): OutlineNode[] {
  if (!propertiesBlock) return [];
  const { keyword: span, extent } = propertiesBlock;
  const children = properties
    .filter(({ declaration }) => declaration.end <= extent.end)
    .map(({ name, span, declaration, kind }): OutlineNode => ({
      kind: 'property',
      name,
      span,
      extent: declaration,
      detail: kind?.name,
      children: [],
    }));
  return [{ kind: 'block', name: 'Properties', span, extent, children }];
}

export function linksOf(
  { fallback, dependencies }: ShaderLabDocument,
  subShaders: readonly SubShader[],
): ShaderLink[] {
  const used = subShaders.flatMap(({ passes }) => passes).filter((pass) => pass.kind === 'use');
  return [
    ...used.map(({ span, shader, pass }) => ({ span, shader, pass })),
    ...[...dependencies, ...(fallback ? [fallback] : [])].map(({ name, span }) => ({ span, shader: name })),
  ];
}
