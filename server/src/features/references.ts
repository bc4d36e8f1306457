import { type DocumentHighlight, DocumentHighlightKind } from 'vscode-languageserver-types';
import { uniqueBy } from '../text/collections';
import { placeKey, type Span, touches } from '../text/source';
import type { Task } from '../text/task';
import { isSupplied } from '../workspace/uri';
import type { Cursor } from './code/document-view';
import { rangeOf } from './convert';
import { usesOutsideShaders } from './outside';
import { Scripts } from './outside/scripts';
import { groupInDocument, groupInProject, subjectAt } from './symbols/subject';

function inOrder(spans: readonly Span[]): Span[] {
  return uniqueBy(spans, placeKey).sort((a, b) => a.file.uri.localeCompare(b.file.uri) || a.start - b.start);
}

export function* references(cursor: Cursor, withDeclaration: boolean): Task<Span[]> {
  const { model, offset } = cursor;
  const shader =
    model.name && touches(model.name.span, offset)
      ? model.name.name
      : model.links.find(({ span }) => touches(span, offset))?.shader;
  if (shader !== undefined) return inOrder(yield* shaderReferences(cursor, shader, withDeclaration));

  const subject = subjectAt(cursor);
  if (!subject) return [];
  const group = yield* groupInProject(cursor, subject, 'everywhere');
  const inShaders = group.occurrences.filter(({ span: { file }, role, isPasted }) => {
    if (isPasted || file.origin === 'generated') return false;
    return role === 'declaration' ? withDeclaration : file.origin === 'user' || file.uri === cursor.file.uri;
  });
  return inOrder([...inShaders, ...(yield* usesOutsideShaders(cursor, group))].map(({ span }) => span));
}

/** `UsePass`, `Fallback` and `Shader.Find`. */
function* shaderReferences(
  { workspace, file, compilation }: Cursor,
  name: string,
  withDeclaration: boolean,
): Task<Span[]> {
  const scope = workspace.searchScope(file);
  if (!scope) return [];
  const found = (yield* new Scripts(workspace, scope, compilation.engine.scripts).find([
    { kind: 'shader', name },
  ])).map(({ span }) => span);
  const { index } = workspace;
  yield* index.build(scope);
  for (const uri of [...index.shadersNamed(name, scope), ...index.shadersLinkingTo(name, scope)]) {
    const other = isSupplied(uri) ? undefined : workspace.model(uri);
    if (withDeclaration && other?.name?.name === name) found.push(other.name.span);
    found.push(...(other?.links ?? []).filter(({ shader }) => shader === name).map(({ span }) => span));
    yield;
  }
  return found;
}

export function* highlights(cursor: Cursor): Task<DocumentHighlight[]> {
  const subject = subjectAt(cursor);
  if (!subject) return [];
  const { occurrences } = yield* groupInDocument(cursor, subject);
  const here = occurrences.filter(({ span, isPasted }) => span.file.uri === cursor.file.uri && !isPasted);
  return uniqueBy(here, ({ span }) => span.start)
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ span, role }) => ({
      range: rangeOf(span),
      kind:
        role === 'write' || role === 'declaration' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}
