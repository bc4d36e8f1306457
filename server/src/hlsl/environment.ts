import type { SourceFile, Span } from '../text/source';
import type { DefinedFunction } from './check/context';
import type { Dialect } from './dialect';
import type { Finding, GlobalNames } from './findings';
import { sameDefinition } from './preprocess/macros';
import type { Directive, Include } from './program';
import { SharedList } from './shared-list';
import type { DeclaredSymbol, Reference } from './symbols';
import type { Macro, MacroUse } from './token';
import { type Trace, TrackedMap } from './tracked-map';
import { VariantCache } from './variant-cache';

/** Everything that reading a program yields, in order. */
export class Output {
  readonly findings = new SharedList<Finding>();
  readonly globals = new SharedList<DeclaredSymbol>();
  readonly functions = new SharedList<DefinedFunction>();
  readonly references = new SharedList<Reference>();
  readonly macroUses = new SharedList<MacroUse>();
  readonly includes = new SharedList<Include>();
  readonly pragmas = new SharedList<Directive>();
  readonly inactive = new SharedList<Span>();

  get lists(): SharedList<unknown>[] {
    const { findings, globals, functions, references, macroUses, includes, pragmas, inactive } = this;
    return [findings, globals, functions, references, macroUses, includes, pragmas, inactive];
  }
}

/** The effect of reading one file, and what it depended on. */
export interface Recording {
  readonly dialect: Dialect;
  readonly macros: Trace<Macro>;
  readonly symbols: Trace<readonly DeclaredSymbol[]>;
  readonly readOnce: Trace<true>;
  readonly includes: readonly Include[];
  readonly output: readonly (readonly unknown[])[];
}

/**
 * Recordings of included files. One is reused wherever the macros and symbols that it read are the same, so
 * passes, variants and shaders share a header unless it tests what differs between them.
 */
export class HeaderCache extends VariantCache<SourceFile, Recording> {}

export function sameSymbols(a: readonly DeclaredSymbol[], b: readonly DeclaredSymbol[]): boolean {
  return a.length === b.length && a.every((symbol, index) => symbol === b[index]);
}

/** The state of one compile. */
export class Environment {
  readonly macros = new TrackedMap<Macro>(sameDefinition);
  readonly symbols = new TrackedMap<readonly DeclaredSymbol[]>(sameSymbols);
  /** By URI. */
  readonly readOnce = new TrackedMap<true>();
  readonly output = new Output();

  constructor(readonly dialect: Dialect) {}

  /** Suggestions are made when a finding is shown, so this reading is not recorded. */
  readonly globalNames: GlobalNames = (wanted) => {
    const symbols = this.symbols.entries;
    return [...symbols.keys().filter((key) => symbols.get(key)!.some(wanted)), ...this.macros.entries.keys()];
  };

  record(read: () => void): Recording {
    const marks = this.output.lists.map((list) => list.length);
    const includeMark = this.output.includes.length;
    for (const table of [this.macros, this.symbols, this.readOnce]) table.begin();
    read();
    return {
      dialect: this.dialect,
      macros: this.macros.end(),
      symbols: this.symbols.end(),
      readOnce: this.readOnce.end(),
      includes: this.output.includes.from(includeMark),
      output: this.output.lists.map((list, index) => list.from(marks[index]!)),
    };
  }

  holds({ dialect, macros, symbols, readOnce }: Recording): boolean {
    if (dialect !== this.dialect) return false;
    return this.readOnce.holds(readOnce) && this.macros.holds(macros) && this.symbols.holds(symbols);
  }

  replay(recording: Recording): void {
    this.macros.replay(recording.macros);
    this.symbols.replay(recording.symbols);
    this.readOnce.replay(recording.readOnce);
    this.output.lists.forEach((list, index) => list.share(recording.output[index]!));
  }
}
