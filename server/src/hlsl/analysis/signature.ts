/** What passes into and out of an entry point, with structs taken apart. */
import { splitSemantic } from '../builtins/semantics';
import type { FunctionSymbol, VariableSymbol } from '../symbols';
import type { Token } from '../token';
import { elementsOf, holdsObjects, type Type } from '../types';

/** Far more than any stage can pass. Flattening stops here, since nested arrays multiply. */
export const MAX_STAGE_VALUES = 1024;

export interface Semantic {
  /** Where it is written: on the value itself, or on a struct around it. */
  readonly token: Token;
  /** In upper case, without its index. */
  readonly name: string;
  readonly index: number;
}

export interface StageValue {
  /** The parameter that holds it, or the function for a part of the result. */
  readonly root: VariableSymbol | FunctionSymbol;
  /** The root, or a field. */
  readonly symbol: VariableSymbol | FunctionSymbol;
  /** Neither a struct nor an array of them. */
  readonly type: Type;
  readonly semantic: Semantic | undefined;
  /** How many indices of its semantic it takes. */
  readonly registers: number;
  /** Its own and those of the structs around it. */
  readonly modifiers: readonly string[];
}

/** An `inout` parameter is in both lists. */
export interface Signature {
  readonly inputs: readonly StageValue[];
  readonly outputs: readonly StageValue[];
}

/** Where a parameter's value comes from: the application, its own default, or the stage before. */
export function sourceOf({
  modifiers,
  type,
  semantic,
  initializer,
}: VariableSymbol): 'uniform' | 'default' | 'stage' {
  if (modifiers.includes('uniform') || type.kind === 'object' || (holdsObjects(type) && !semantic))
    return 'uniform';
  return initializer && !semantic ? 'default' : 'stage';
}

export function signatureOf(entry: FunctionSymbol): Signature {
  const passed = entry.parameters.filter((parameter) => sourceOf(parameter) === 'stage');
  return {
    inputs: passed.filter(({ direction }) => direction !== 'out').flatMap(flatten),
    outputs: [entry, ...passed.filter(({ direction }) => direction !== 'in')].flatMap(flatten),
  };
}

/** A semantic on a struct replaces those of its members, which are numbered on from it. */
function flatten(root: StageValue['root']): StageValue[] {
  const values: StageValue[] = [];
  const visit = (
    symbol: StageValue['symbol'],
    inherited: readonly string[],
    outer?: { token: Token; name: string; index: number },
  ) => {
    const own = symbol.semantic && { token: symbol.semantic, ...splitSemantic(symbol.semantic.text) };
    const modifiers = symbol.kind === 'variable' ? [...inherited, ...symbol.modifiers] : inherited;
    const next = outer ?? own;
    const type = symbol.kind === 'variable' ? symbol.type : symbol.returnType;
    const { element, count } = elementsOf(type);
    if (element.kind === 'struct') {
      // Structs without values would never bring the walk to its limit.
      if (element.symbol.contents.components === 0) return;
      for (let at = 0; at < Math.min(count, MAX_STAGE_VALUES) && values.length < MAX_STAGE_VALUES; at++)
        for (const field of element.symbol.fields) visit(field, modifiers, next);
    } else if (type.kind !== 'void') {
      const registers = count * registersOf(element, modifiers);
      values.push({ root, symbol, type, semantic: next && { ...next }, registers, modifiers });
      if (next) next.index += registers;
    }
  };
  visit(root, []);
  return values;
}

/** A matrix takes one for each column, or each row if a compiler option says so: the fewer is certain. */
function registersOf(type: Type, modifiers: readonly string[]): number {
  if (type.kind !== 'matrix') return 1;
  return modifiers.includes('row_major') ? type.rows : Math.min(type.rows, type.columns);
}
