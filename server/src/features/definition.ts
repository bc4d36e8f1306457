import type { Program } from '../hlsl/program';
import { siteOf } from '../hlsl/token';
import { writtenView } from '../hlsl/written/view';
import { uniqueBy } from '../text/collections';
import { placeKey, type Span, touches } from '../text/source';
import type { Task } from '../text/task';
import { type Code, segmentsIn } from './code/code';
import type { Cursor } from './code/document-view';
import { indexBefore, tokensOf } from './code/tokens';
import { includeLinks, shaderLinkTarget } from './links';
import { usesOutsideShaders } from './outside';
import { functionsNamedAt } from './symbols/mentions';
import { isDeclared, isWritten, resolveAt, type Target } from './symbols/resolve';
import { groupInDocument, subjectAt } from './symbols/subject';

/** A declaration leads on to its other half: a variable to its property and back, an attribute to its setters. */
export function* definition(cursor: Cursor): Task<Span[]> {
  const { offset, model, file } = cursor;
  const link = model.links.find(({ span }) => touches(span, offset));
  if (link) return [(yield* shaderLinkTarget(cursor, link)) ?? []].flat();
  if (/^\s*#\s*include/.test(file.lineBefore(offset))) {
    const included = includeLinks(cursor).find(
      ({ span }) => span.start - 1 <= offset && offset <= span.end + 1,
    );
    if (included) return [included.target.span(0, 0)];
  }
  const { code } = cursor;
  const named = code
    ? functionsNamedAt({ code, index: indexBefore(tokensOf(code.segment), offset + 1) })
    : [];
  if (code && named.length > 0) return named.flatMap((each) => declarationOf(code.program, each) ?? []);
  const subject = subjectAt(cursor);
  if (!subject) return [];
  const isHere = (span: Span) => span.file.uri === file.uri && touches(span, offset);

  const engineName = model.names().find(({ span }) => isHere(span));
  const meanings = code && !engineName ? resolveAt(code, offset) : [];
  const declared = meanings
    .flatMap(({ target }) => (code && declarationOf(code.program, target)) ?? [])
    .filter((span) => !isHere(span));
  if (declared.length > 0) return uniqueBy(declared, placeKey);

  const { properties } = cursor.host.compilation.model;
  const group = yield* groupInDocument(cursor, subject);
  if (engineName?.kind === 'attribute') {
    const setters = yield* usesOutsideShaders(cursor, group);
    if (setters.length > 0) return setters.map(({ span }) => span);
  }
  const property = group.bindings.some(({ kind }) => kind === 'material')
    ? properties.find(({ name }) => name === subject.name)
    : undefined;
  if (property && !isHere(property.span)) return [property.span];
  if (property) return (yield* variablesOf(cursor, property.name)) ?? [property.span];
  const declarations = group.occurrences.filter(
    ({ role, span }) => role === 'declaration' && span.file.origin !== 'generated',
  );
  if (declarations.length === 0 && code && meanings.length === 0)
    return declaredInOtherBranches(code, subject.name);
  return uniqueBy(
    declarations.map(({ span }) => span),
    placeKey,
  );
}

/** An inactive branch may use what only another inactive branch declares. */
function declaredInOtherBranches({ program, segment }: Code, name: string): Span[] {
  return segmentsIn(program, segment.file)
    .flatMap((span) => writtenView(span).declarations)
    .flatMap((each) => (each.kind === 'buffer' ? each.children : [each]))
    .flatMap((each) => (each.name === name ? [each.span] : []));
}

function declarationOf(program: Program, target: Target): Span | undefined {
  if (!isDeclared(target)) return undefined;
  const { token } = (target.kind === 'function' && program.definitionOf(target)) || target;
  const span = isWritten(token) ? token : siteOf(token);
  return span.file.origin === 'generated' ? undefined : span;
}

function* variablesOf(cursor: Cursor, name: string): Task<Span[] | undefined> {
  const spans = (yield* cursor.stages()).flatMap(({ program }) =>
    program.lookup(name).flatMap((each) => declarationOf(program, each) ?? []),
  );
  return spans.length > 0 ? uniqueBy(spans, placeKey) : undefined;
}
