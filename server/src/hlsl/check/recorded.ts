import type { Dialect } from '../dialect';
import { sameSymbols } from '../environment';
import type { Finding } from '../findings';
import type { DeclaredSymbol, Reference } from '../symbols';
import { Checker, type DefinedFunction, emptyOutput, type Globals } from './context';
import type { LexicalScope } from './scope';

/** What checking some code gave, and which globals it looked up. While those are the same, so is the result. */
export interface RecordedCheck {
  readonly findings: readonly Finding[];
  readonly references: readonly Reference[];
  readonly functions: readonly DefinedFunction[];
  readonly dialect: Dialect;
  readonly reads: ReadonlyMap<string, readonly DeclaredSymbol[]>;
  readonly declared: readonly (readonly [key: string, symbol: DeclaredSymbol])[];
}

/** A checker whose work fills in the record. The record holds nothing of the program, so it can outlive it. */
export function recordingChecker(dialect: Dialect, globals: Globals, scope?: LexicalScope) {
  const reads = new Map<string, readonly DeclaredSymbol[]>();
  const declared: [string, DeclaredSymbol][] = [];
  const lookup = (key: string) => {
    const symbols = (declared.length === 0 && reads.get(key)) || globals.lookup(key);
    if (!reads.has(key)) reads.set(key, symbols);
    return symbols;
  };
  const declare = (key: string, symbol: DeclaredSymbol) => {
    // Read first, or a later lookup would record the code's own symbol as something that it needs.
    lookup(key);
    declared.push([key, symbol]);
    globals.declare!(key, symbol);
  };
  const record = { dialect, reads, declared, ...emptyOutput() };
  return {
    record,
    checker: new Checker(dialect, globals.declare ? { lookup, declare } : { lookup }, record, scope),
  };
}

export function stillHolds(record: RecordedCheck, dialect: Dialect, globals: Globals): boolean {
  for (const [key, symbols] of record.reads) if (!sameSymbols(symbols, globals.lookup(key))) return false;
  return record.dialect === dialect;
}
