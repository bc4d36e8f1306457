/** Library names that a program could use after one more `#include`. */
import type { Program } from '../hlsl/program';
import { RULES } from '../hlsl/rules';
import { bracesIn } from '../hlsl/written/brackets';
import { matchesInCode } from '../hlsl/written/comments';
import { insertion, linesAfter, indentAt, lineEndOf } from '../hlsl/written/rewriter';
import { writtenView } from '../hlsl/written/view';
import { getOrAdd } from '../text/collections';
import type { Diagnostic, Edit } from '../text/diagnostic';
import { type Span, textOf, touches } from '../text/source';
import { filesOf } from '../workspace/hosts';
import { segmentsIn } from './code/code';
import type { DocumentView } from './code/document-view';
import { type LibraryEntry, libraryIndex } from './symbols/library-index';

/** Says how the program would include the entry's file, if it can and does not yet. */
export function includePathFinder(
  view: DocumentView,
  program: Program,
): (entry: LibraryEntry) => string | undefined {
  const read = [...filesOf(program)].map((file) => file.uri.toLowerCase());
  const paths = new Map<string, string | undefined>();
  const pathOfFile = (uri: string) => {
    const inLibrary = uri.replace(/^[^/]*\/\w+\//, '');
    const path = view.compilation.engine.headerFor(inLibrary, program);
    if (path === undefined) return undefined;
    // A downloaded package's folder has a version after its name.
    const tail = `/${path.replace(/^Packages\/[^/]+\//, '').toLowerCase()}`;
    return !read.some((each) => each.endsWith(tail)) ? path : undefined;
  };
  return ({ uri }) => getOrAdd(paths, uri, () => pathOfFile(uri));
}

/** After the directives that open the code, or after the last `#include` above the use. */
export function includeInserter(segment: Span, use: number): (path: string) => Edit {
  const { file } = segment;
  let after: Span | undefined;
  let isOpening = true;
  let depth = 0;
  for (const piece of writtenView(segment).pieces) {
    if (piece.span.end > use) break;
    if (piece.name === undefined) {
      isOpening &&= matchesInCode(piece.span, /\S/).next().done === true;
      for (const { text } of bracesIn(piece.span)) depth += text === '{' ? 1 : -1;
      continue;
    }
    const isReadWithUse = use <= (piece.branchAfter?.next?.line.start ?? Infinity);
    if (depth <= 0 && (isOpening || piece.name.startsWith('include')) && isReadWithUse) after = piece.span;
  }
  const anchor = after?.start ?? segment.start + Math.max(textOf(segment).search(/\S/), 0);
  const line = file.lineSpan(file.lineAt(after?.end ?? anchor));
  const indent = indentAt(file, anchor);
  return (path) => {
    const include = `#include "${path}"`;
    if (after) return linesAfter(file, line.end, [include], indent);
    // The first code may share its line with the keyword or brace that opens the program.
    if (line.start < segment.start) return linesAfter(file, segment.start, [include, ''], indent);
    return insertion(file, line.start, indent + include + lineEndOf(file));
  };
}

export function withIncludeFix(view: DocumentView, program: Program, diagnostic: Diagnostic): Diagnostic {
  const { subject, span, fixes = [] } = diagnostic;
  // A name that is declared, but is given the wrong arguments or is not a member, needs no include.
  const isUndeclared = diagnostic.code !== RULES.callArguments.code && diagnostic.owner === undefined;
  const entries =
    subject !== undefined &&
    isUndeclared &&
    diagnostic.severity === 'error' &&
    libraryIndex(view).get(subject);
  if (!entries || fixes.some(({ edits }) => edits.some(({ text }) => text.includes('#include'))))
    return diagnostic;
  const segment = segmentsIn(program, span.file).find((each) => touches(each, span.start));
  if (!segment) return diagnostic;
  const paths = new Set(entries.map(includePathFinder(view, program)));
  const added = [...paths].flatMap((path) =>
    path ? [{ title: `Add #include "${path}"`, edits: [includeInserter(segment, span.start)(path)] }] : [],
  );
  return { ...diagnostic, fixes: [...added, ...fixes] };
}
