import type { VariableSymbol } from '../../hlsl/symbols';
import { BOOL } from '../../hlsl/types';
import type { Unit } from '../code/unit';
import { valuePlace, variablePlace, type Place, type Variable } from '../places/place';
import { isRow } from '../values/parts';
import { bare, type Value } from '../values/value';
import type { Frame } from './context';
import { evaluate } from './expressions';

/** The value that stands in for a `const` variable, if it is known now. A table is written out only once. */
export function constantFor(
  unit: Unit,
  symbol: VariableSymbol,
  initial: Value | undefined,
): Value | undefined {
  if (!initial?.numbers || !symbol.modifiers.includes('const')) return undefined;
  if (isRow(symbol.type)) return initial;
  const code = unit.name(symbol.name);
  unit.declare(`const ${code} = ${bare(initial.code)};`);
  return { ...initial, code };
}

export function privateVariable(unit: Unit, { name, type }: Pick<VariableSymbol, 'name' | 'type'>): Variable {
  const code = unit.name(name);
  unit.declare(`var<private> ${code}: ${unit.type(type)};`);
  return { type, code };
}

export function declareLocal(out: Frame, symbol: VariableSymbol): void {
  if (symbol.type.kind === 'string') return;
  const place = symbol.storage === 'static' ? staticLocal(out, symbol) : plainLocal(out, symbol);
  out.locals.set(symbol, place);
  const { viewer, probe } = out.linker;
  if (viewer?.watches(symbol)) viewer.record(out, place.load());
  if (symbol.initializer) probe?.record(out, out.statement, symbol.name, place.load());
}

function plainLocal(out: Frame, symbol: VariableSymbol): Place {
  const { type } = symbol;
  const initial = symbol.initializer && evaluate(out, symbol.initializer);
  const constant = constantFor(out.unit, symbol, initial);
  if (constant) return valuePlace(out, constant);
  const hoisted = out.locals.get(symbol);
  if (hoisted) {
    if (initial) hoisted.store(initial);
    return hoisted;
  }
  const code = out.variable(type, initial, out.unit.name(symbol.name));
  return variablePlace(out, { type, code, resources: initial?.resources });
}

/** A `static` local takes its initial value when control first passes its declaration. */
function staticLocal(out: Frame, symbol: VariableSymbol): Place {
  const { unit } = out;
  let initial: Value | undefined;
  const lines = out.capture(() => (initial = symbol.initializer && evaluate(out, symbol.initializer)));
  const constant = lines.length === 0 ? constantFor(unit, symbol, initial) : undefined;
  if (constant) return valuePlace(out, constant);
  const { variable, ready } = unit.once(symbol, () => ({
    variable: privateVariable(unit, symbol),
    ready: privateVariable(unit, { name: `${symbol.name}_ready`, type: BOOL }).code,
  }));
  const place = variablePlace(out, variable);
  out.block(`if (!${ready})`, () => {
    out.lines.push(...lines);
    if (initial) place.store(initial);
    out.line(`${ready} = true;`);
  });
  return place;
}
