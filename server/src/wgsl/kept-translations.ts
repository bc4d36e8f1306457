/** A stage's WGSL follows from the checked bodies that it reaches, so it is kept while they are the same objects. */
import { LRUCache } from 'lru-cache';
import type { Dialect } from '../hlsl/dialect';
import type { CheckedBody, Program } from '../hlsl/program';
import type { FunctionSymbol, VariableSymbol } from '../hlsl/symbols';
import { inDeclarationOrder } from './lower/linker';

/** All that a translation took from its program. */
export interface Sources {
  readonly dialect: Dialect;
  readonly bodies: ReadonlyMap<FunctionSymbol, CheckedBody>;
  /** The globals that are given a value when the stage starts, in that order. */
  readonly initialized: readonly VariableSymbol[];
}

/** One entry point may serve several passes, such as a vertex function with and without a fragment stage. */
const MAX_PER_ENTRY_POINT = 4;

export class KeptTranslations<Translation extends { readonly sources: Sources }> {
  private readonly byEntryPoint = new WeakMap<FunctionSymbol, LRUCache<string, Translation>>();

  /** `key` holds whatever else the translation depends on. */
  get(program: Program, entry: FunctionSymbol, key: string, translate: () => Translation): Translation {
    const kept = this.byEntryPoint.get(entry) ?? new LRUCache({ max: MAX_PER_ENTRY_POINT });
    const known = kept.get(key);
    if (known && areIn(program, known.sources)) return known;
    const translation = translate();
    this.byEntryPoint.set(entry, kept.set(key, translation));
    return translation;
  }
}

function areIn(program: Program, { dialect, bodies, initialized }: Sources): boolean {
  return (
    program.dialect === dialect &&
    [...bodies].every(([callee, body]) => program.bodyOf(callee) === body) &&
    inDeclarationOrder(initialized, program).every((symbol, index) => symbol === initialized[index])
  );
}
