import { siteOfRange } from '../../hlsl/token';
import { commentAbove, commentBeside } from '../../hlsl/written/doc-comments';
import { isTexture, type Property } from '../../shader/model';
import { derivationOf } from '../../shader/texture-affixes';
import { codeSpan, escapeMarkdown, paragraphs } from '../../text/markdown';
import type { Span } from '../../text/source';
import type { DocumentView } from '../code/document-view';
import { libraryIndex } from './library-index';
import { builtinNamed, type DeclaredTarget, isDeclared, isLocal, type Target } from './resolve';

export function extentOf(target: DeclaredTarget): Span {
  if (target.kind === 'macroParameter') return target.token;
  return target.kind === 'macro' ? target.span : siteOfRange(target.first, target.last);
}

/** Our own text for the name, from the same pipeline if both have one. */
export function libraryDoc(view: DocumentView, name: string, near = ''): string | undefined {
  const entries = libraryIndex(view).get(name) ?? [];
  const inPackage = (uri: string) => uri.includes('/com.unity.');
  return (
    entries.find(({ uri }) => uri === near) ??
    entries.find(({ uri }) => inPackage(uri) === inPackage(near)) ??
    entries[0]
  )?.doc;
}

function declarationDoc(view: DocumentView, target: DeclaredTarget): string | undefined {
  if (target.kind === 'macroParameter') return undefined;
  const extent = extentOf(target);
  const comment = commentAbove(extent) ?? (target.kind === 'function' ? undefined : commentBeside(extent));
  const asText = comment && escapeMarkdown(comment).replaceAll('\n', '  \n');
  if (target.token.file.origin === 'user' || isLocal(target)) return asText;
  if (extent.file.origin === 'library' && comment) return comment;
  const owner = 'owner' in target && target.owner?.kind === 'struct' ? `${target.owner.name}::` : '';
  return libraryDoc(view, owner + target.name, target.token.file.uri) ?? asText;
}

const TYPE_NAMES: Record<Property['type'], string> = {
  float: 'Float',
  integer: 'Integer',
  range: 'Range',
  color: 'Color',
  vector: 'Vector',
  texture2D: '2D texture',
  texture2DArray: '2D texture array',
  texture3D: '3D texture',
  textureCube: 'Cubemap',
  textureCubeArray: 'Cubemap array',
  textureAny: 'Texture',
};

function describeProperty({ label, type, range, default: value }: Property): string {
  const numbers = typeof value === 'string' ? undefined : value.join(', ');
  const shown = numbers === undefined ? JSON.stringify(value) : value.length > 1 ? `(${numbers})` : numbers;
  const kind = range ? `Range(${range.join(', ')})` : TYPE_NAMES[type];
  return `Material property “${escapeMarkdown(label)}”: ${kind}${shown === '' ? '' : `, default ${codeSpan(shown)}`}.`;
}

/** What ties a name in HLSL to the material. */
export function propertyDoc(view: DocumentView, name: string): string | undefined {
  const { properties } = view.host.compilation.model;
  const own = properties.find((property) => property.name === name);
  if (own) return describeProperty(own);
  for (const { base, meaning } of derivationOf(name)) {
    const texture = properties.find((property) => property.name === base && isTexture(property.type));
    if (texture) return `${meaning} ${codeSpan(base)}.\n\n${describeProperty(texture)}`;
  }
  return undefined;
}

/** Markdown in which text from the user's files stays text. */
export function documentationOf(view: DocumentView, target: Target): string | undefined {
  if (target.kind === 'builtin') return builtinNamed(target.name, target.receiver)?.doc;
  if (target.kind === 'builtinName') return target.builtin.doc;
  if (!isDeclared(target)) return undefined;
  const mayBeProperty =
    target.kind === 'variable' &&
    (target.storage === 'uniform' || (target.storage === 'field' && target.name.startsWith('uv')));
  return (
    paragraphs(mayBeProperty && propertyDoc(view, target.name), declarationDoc(view, target)) || undefined
  );
}
