import {
  type CallHierarchyIncomingCall,
  type CallHierarchyItem,
  type CallHierarchyOutgoingCall,
  SymbolKind,
} from 'vscode-languageserver-types';
import type { Program } from '../hlsl/program';
import type { FunctionSymbol } from '../hlsl/symbols';
import { siteOf, siteOfRange } from '../hlsl/token';
import { groupBy, uniqueBy } from '../text/collections';
import { encloses, placeKey, type Span } from '../text/source';
import type { Task } from '../text/task';
import type { Cursor } from './code/document-view';
import { rangeOf } from './convert';
import { resolveAt } from './symbols/resolve';
import { signatureOf } from './symbols/signatures';
import { groupInProject, subjectAt } from './symbols/subject';

function functionAt({ code, offset }: Cursor): { program: Program; symbol: FunctionSymbol } | undefined {
  const target = code && resolveAt(code, offset)[0]?.target;
  return code && target?.kind === 'function'
    ? { program: code.program, symbol: code.program.definitionOf(target) ?? target }
    : undefined;
}

function itemOf(symbol: FunctionSymbol): CallHierarchyItem {
  const name = siteOf(symbol.token);
  const extent = siteOfRange(symbol.first, symbol.last);
  return {
    name: symbol.name,
    kind: symbol.owner ? SymbolKind.Method : SymbolKind.Function,
    detail: signatureOf(symbol),
    uri: name.file.uri,
    range: rangeOf(encloses(extent, name) ? extent : name),
    selectionRange: rangeOf(name),
  };
}

function byFunction(calls: readonly { symbol: FunctionSymbol; site: Span }[]) {
  const shown = calls.filter(({ symbol }) => siteOf(symbol.token).file.origin !== 'generated');
  return [...groupBy(shown, ({ symbol }) => placeKey(siteOf(symbol.token))).values()].map((group) => ({
    item: itemOf(group[0]!.symbol),
    fromRanges: uniqueBy(group, ({ site }) => placeKey(site)).map(({ site }) => rangeOf(site)),
  }));
}

export function prepareCallHierarchy(cursor: Cursor): CallHierarchyItem[] | null {
  const found = functionAt(cursor);
  return found && siteOf(found.symbol.token).file.origin !== 'generated' ? [itemOf(found.symbol)] : null;
}

export function* incomingCalls(cursor: Cursor): Task<CallHierarchyIncomingCall[]> {
  const subject = subjectAt(cursor);
  if (!subject) return [];
  const { occurrences } = yield* groupInProject(cursor, subject, 'everywhere');
  const calls = occurrences.flatMap(({ span, role, meaning }) => {
    if (role !== 'call' || !meaning) return [];
    // A call in a macro's body is made wherever the macro is used.
    const sites = meaning.program
      .referencesIn(span.file)
      .filter(({ token }) => token.start === span.start)
      .map(({ token }) => siteOf(token));
    return sites.flatMap((site) => {
      const symbol = meaning.program.scopeAt(site.file, site.start).function;
      return symbol ? [{ symbol, site }] : [];
    });
  });
  return byFunction(calls).map(({ item, fromRanges }) => ({ from: item, fromRanges }));
}

export function outgoingCalls(cursor: Cursor): CallHierarchyOutgoingCall[] {
  const found = functionAt(cursor);
  const calls = (found?.program.bodyOf(found.symbol)?.references ?? []).flatMap(({ token, target, role }) =>
    role === 'call' && target.kind === 'function'
      ? [{ symbol: found?.program.definitionOf(target) ?? target, site: siteOf(token) }]
      : [],
  );
  return byFunction(calls).map(({ item, fromRanges }) => ({ to: item, fromRanges }));
}
