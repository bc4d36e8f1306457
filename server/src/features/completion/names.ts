import { CompletionItemKind } from 'vscode-languageserver-types';
import { INTRINSICS } from '../../hlsl/builtins/intrinsics';
import { RAY_TRACING } from '../../hlsl/builtins/intrinsics/ray-tracing';
import { WAVES } from '../../hlsl/builtins/intrinsics/waves';
import { KEYWORDS } from '../../hlsl/builtins/keywords';
import { OBJECT_TYPES } from '../../hlsl/builtins/objects';
import { PRELUDE } from '../../hlsl/builtins/prelude';
import { describeNumericType } from '../../hlsl/builtins/type-docs';
import type { DeclaredSymbol } from '../../hlsl/symbols';
import { type Macro, siteOf } from '../../hlsl/token';
import { NUMERIC_TYPES } from '../../hlsl/types';
import type { SourceFile } from '../../text/source';
import type { Code } from '../code/code';
import type { Cursor } from '../code/document-view';
import { scopeOf } from '../code/scope';
import { textEditOf } from '../convert';
import { includeInserter, includePathFinder } from '../library-includes';
import { isPrivateName, libraryIndex } from '../symbols/library-index';
import { tableSignature } from '../symbols/signatures';
import { type Candidate, kindOf, RANK, symbolCandidate } from './candidate';

const EVERYDAY_TYPE = /^(bool|u?int|half|float)([234]|([234])x\3|3x4)?$/;

/** What few shaders use goes to the end of the list. */
const RARE = RANK.notIncluded;

const LANGUAGE: readonly Candidate[] = [
  ...[...INTRINSICS].map(([label, { signatures, doc }]) => ({
    label,
    kind: CompletionItemKind.Function,
    rank: label in RAY_TRACING || label in WAVES ? RARE : RANK.language,
    describe: () => ({ detail: tableSignature(label, signatures[0] ?? '').label, doc }),
  })),
  ...[...NUMERIC_TYPES]
    .filter(([label, type]) => type.kind !== 'matrix' || /^(half|float)/.test(label))
    .map(([label, type]) => ({
      label,
      kind: CompletionItemKind.Class,
      rank: EVERYDAY_TYPE.test(label) ? RANK.language : RARE,
      type,
      describe: () => ({ doc: describeNumericType(type) }),
    })),
  ...[...OBJECT_TYPES].map(([label, { doc }]) => ({
    label,
    kind: CompletionItemKind.Class,
    rank: RANK.language,
    describe: () => ({ doc }),
  })),
  ...[...KEYWORDS].map(([label, { doc }]) => ({
    label,
    kind: CompletionItemKind.Keyword,
    rank: RANK.language,
    describe: () => ({ doc }),
  })),
];

const DECLARING_WORDS = LANGUAGE.filter(
  ({ label, kind }) =>
    kind === CompletionItemKind.Class || /^(declaration|modifier)$/.test(KEYWORDS.get(label)?.kind ?? ''),
);

const WORDS_IN_BODIES = LANGUAGE.filter(({ label }) => !/^(in|out|inout)$/.test(label));

type Matches = (label: string) => boolean;

function globalCandidates(
  cursor: Cursor,
  { segment }: Code,
  symbols: Iterable<DeclaredSymbol | Macro>,
  matches: Matches,
  except?: DeclaredSymbol,
): Candidate[] {
  const candidates: Candidate[] = [];
  for (const symbol of symbols) {
    if (symbol.kind === 'buffer' || symbol === except || !matches(symbol.name)) continue;
    const { file, start } = siteOf(symbol.token);
    // HLSL cannot use a name above its declaration.
    const isBelow =
      file === segment.file &&
      start >= segment.start &&
      start <= segment.end &&
      symbol.token.end >= cursor.offset;
    if (isBelow || (file.origin !== 'user' && isPrivateName(symbol.name))) continue;
    candidates.push(symbolCandidate(cursor, symbol, file === segment.file ? RANK.ownFile : rankOf(file)));
  }
  return candidates;
}

function rankOf({ origin, text }: SourceFile): number {
  if (origin === 'user') return RANK.included;
  return origin === 'generated' && text === PRELUDE ? RARE : RANK.library;
}

export function macroCandidates(cursor: Cursor, code: Code, matches: Matches): Candidate[] {
  return globalCandidates(cursor, code, code.program.macros.values(), matches);
}

/** Where a declaration starts. Any macro may stand for one. */
export function typeCandidates(cursor: Cursor, code: Code, matches: Matches): Candidate[] {
  const types = code.program.globals.filter(({ kind }) => /^(struct|typedef|enum|namespace)$/.test(kind));
  return [
    ...globalCandidates(cursor, code, types, matches),
    ...DECLARING_WORDS.filter(({ label }) => matches(label)),
    ...macroCandidates(cursor, code, matches),
  ];
}

export function nameCandidates(cursor: Cursor, code: Code, matches: Matches): Candidate[] {
  const { offset, file } = cursor;
  const scope = scopeOf(code, offset);
  const newest = scope.locals
    .filter(
      (each) => each.kind === 'variable' && each.storage === 'local' && each.token.file === code.segment.file,
    )
    .reduce<DeclaredSymbol | undefined>((a, b) => (a && a.token.start > b.token.start ? a : b), undefined);
  // A variable has no value yet in its own initialiser, and HLSL has no recursion.
  const unfinished = newest && file.text.lastIndexOf(';', offset - 1) < newest.token.end ? newest : undefined;
  const isUsable = (each: DeclaredSymbol) => each !== unfinished && each !== scope.function;
  const locals = scope.locals.filter(
    (each) => matches(each.name) && each.token.end !== offset && isUsable(each),
  );
  return [
    ...locals.map((local) => symbolCandidate(cursor, local, RANK.local)),
    ...globalCandidates(cursor, code, code.program.globals, matches, scope.function),
    ...WORDS_IN_BODIES.filter(({ label }) => matches(label)),
    ...macroCandidates(cursor, code, matches),
  ];
}

/** Accepting one adds its `#include`. */
export function notIncludedCandidates(
  cursor: Cursor,
  { program, segment }: Code,
  matches: Matches,
  isTypeDue: boolean,
): Candidate[] {
  const includePathOf = includePathFinder(cursor, program);
  let insert: ReturnType<typeof includeInserter> | undefined;
  const candidates: Candidate[] = [];
  const index = libraryIndex(cursor);
  for (const label of index.keys()) {
    if (!matches(label) || label.includes('::') || isPrivateName(label)) continue;
    if (program.macros.has(label) || program.lookup(label).length > 0) continue;
    const entries = index.get(label)!;
    const entry = entries.find((each) => includePathOf(each) !== undefined);
    const path = entry && includePathOf(entry);
    if (!entry || !path || (isTypeDue && entry.kind !== 'struct' && entry.kind !== 'macro')) continue;
    candidates.push({
      label,
      kind: kindOf(entry.kind),
      rank: RANK.notIncluded,
      note: path.slice(path.lastIndexOf('/') + 1),
      describe: () => ({ detail: `Adds #include "${path}"`, doc: entry.doc }),
      edit: () =>
        textEditOf(
          (insert ??= includeInserter(cursor.file.span(segment.start, segment.end), cursor.offset))(path),
        ),
    });
  }
  return candidates;
}
