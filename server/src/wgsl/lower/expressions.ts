/**
 * WGSL expressions cannot assign. So each side effect is written as a statement, ahead of the expression that
 * is left, and operands that come before one are pinned.
 */
import type { VariableSymbol } from '../../hlsl/symbols';
import type { Expression, ExpressionOf } from '../../hlsl/tree';
import { BOOL, familyOf, sameType } from '../../hlsl/types';
import { indexedPlace, lowerBuiltin } from '../builtins';
import { NOTHING } from '../builtins/call';
import { synchronizes } from '../builtins/stage';
import {
  castPlace,
  partPlace,
  swizzlePlace,
  temporaryPlace,
  valuePlace,
  variablePlace,
  type Place,
} from '../places/place';
import { assemble, convert, rowsOf } from '../values/convert';
import { binary, choose, unary } from '../values/operators';
import { literal, partTypes, represent, scalarCount } from '../values/parts';
import { shapeOf, type Value } from '../values/value';
import type { Frame } from './context';
import { hasEffects, isAssignable } from './effects';
import { invoke, type Argument } from './invoke';

/** Longer code is split, which keeps it readable and within the nesting that WGSL compilers allow. */
const MAX_CODE_LENGTH = 160;

const UNKNOWN_CODE = 'This code has an error, needs an include file that is missing, or uses a template.';

export function evaluate(out: Frame, node: Expression): Value {
  let value = out.unit.report.within(node, () => lower(out, node));
  if (value.code.length > MAX_CODE_LENGTH) value = out.pin(value);
  return out.linker.viewer?.watches(node) ? out.linker.viewer.record(out, value) : value;
}

/** Evaluates it for its side effects alone. */
export function perform(out: Frame, node: Expression): void {
  if (node.kind !== 'assign' && node.kind !== 'update') return void evaluate(out, node);
  if (out.linker.viewer?.watches(node)) return void evaluate(out, node);
  out.unit.report.within(node, () => assign(out, node, false));
}

function evaluateInOrder(out: Frame, nodes: readonly Expression[]): Value[] {
  const lastEffect = nodes.findLastIndex(hasEffects);
  return nodes.map((node, index) =>
    index < lastEffect ? keep(out, evaluate(out, node)) : evaluate(out, node),
  );
}

function keep(out: Frame, value: Value): Value {
  return value.type.kind === 'void' ? value : out.pin(value);
}

function lower(out: Frame, node: Expression): Value {
  if (node.type.kind === 'unknown') return out.unit.report.fail(UNKNOWN_CODE);
  switch (node.kind) {
    case 'literal':
      return literal(out.unit, node.type, [represent(familyOf(shapeOf(node).scalar), node.value)]);
    case 'string':
      return NOTHING;
    case 'variable':
    case 'this':
    case 'field':
    case 'swizzle':
    case 'index':
      return locate(out, node, { pinsIndices: hasEffects(node) }).load();
    case 'unary':
      return unary(out, node.operator, evaluate(out, node.operand));
    case 'update':
    case 'assign':
      return assign(out, node, true);
    case 'binary':
      return lowerBinary(out, node);
    case 'conditional':
      return lowerConditional(out, node);
    case 'comma':
      perform(out, node.left);
      return evaluate(out, node.right);
    case 'convert':
      return convert(out, evaluate(out, node.operand), node.type);
    case 'construct':
      return assemble(
        out,
        node.type,
        evaluateInOrder(out, node.parts).flatMap((part) => rowsOf(out, part)),
      );
    case 'call':
      return lowerCall(out, node);
    case 'builtin':
      return lowerBuiltinCall(out, node);
    case 'invalid':
      return out.unit.report.fail(UNKNOWN_CODE);
  }
}

interface Access {
  readonly pinsIndices: boolean;
  /** Given for a place that will be written. It collects the places to show once that has happened. */
  readonly watched?: Place[];
}

function locate(out: Frame, node: Expression, access: Access): Place {
  switch (node.kind) {
    case 'variable':
      return placeOfVariable(out, node.symbol);
    case 'this':
      return out.self ?? out.unit.report.fail("There is no 'this' here.");
    case 'field': {
      const base = locateBase(out, node.base, access);
      const index = base.type.kind === 'struct' ? base.type.symbol.fields.indexOf(node.field) : -1;
      return index < 0 ? placeOfVariable(out, node.field) : partPlace(out, base, index);
    }
    case 'swizzle':
      return swizzlePlace(out, locateBase(out, node.base, access), node.components);
    case 'index':
      return locateElement(out, node, access);
    default:
      if (node.kind === 'convert' && access.watched)
        return castPlace(out, locateBase(out, node.operand, access), node.type);
      return valuePlace(out, access.pinsIndices ? keep(out, lower(out, node)) : lower(out, node));
  }
}

function locateBase(out: Frame, node: Expression, access: Access): Place {
  const place = out.unit.report.within(node, () => locate(out, node, access));
  if (out.linker.viewer?.watches(node)) {
    if (access.watched) access.watched.push(place);
    else out.linker.viewer.record(out, place.load());
  }
  return place;
}

function locateElement(out: Frame, node: ExpressionOf<'index'>, access: Access): Place {
  const { type } = node.base;
  if (type.kind === 'object') {
    const [handle, index] = evaluateInOrder(out, [node.base, node.index]) as [Value, Value];
    return indexedPlace(out, handle, type, out.pin(index));
  }
  const base = locateBase(out, node.base, access);
  const index = evaluate(out, node.index);
  const known = index.numbers?.[0];
  if (known === undefined) return partPlace(out, base, access.pinsIndices ? out.pin(index) : index);
  // Out of range is an error in WGSL, but HLSL allows it in code that never runs.
  return partPlace(
    out,
    base,
    known >= 0 && known < partTypes(out.unit, base.type).length ? known : out.atRunTime(index),
  );
}

export function placeOfVariable(out: Frame, symbol: VariableSymbol): Place {
  const local = out.locals.get(symbol);
  if (local) return local;
  // A local that is not declared yet is being read in its own initializer, or after the branch that holds it.
  return symbol.storage === 'local' ? hoist(out, symbol) : out.linker.global(out, symbol);
}

/** Declares a local at the top of its function. */
export function hoist(out: Frame, symbol: VariableSymbol): Place {
  const code = out.unit.name(symbol.name);
  out.preamble.add(`var ${code}: ${out.unit.type(symbol.type)};`);
  const place = variablePlace(out, { type: symbol.type, code });
  out.locals.set(symbol, place);
  return place;
}

/** A place to write to. Writing also tells the value view and the probe. */
function target(out: Frame, node: Expression): Place {
  const watched: Place[] = [];
  const place = locateBase(out, node, { pinsIndices: true, watched });
  const { viewer, probe } = out.linker;
  if (!viewer && !probe) return place;
  return {
    ...place,
    store(value) {
      const stored = probe ? out.pin(value) : value;
      place.store(stored);
      probe?.record(out, out.statement, node, stored);
      for (const each of watched) viewer?.record(out, each.load());
    },
  };
}

function assign(out: Frame, node: ExpressionOf<'assign' | 'update'>, isUsed: boolean): Value {
  const place = target(out, node.target);
  let before: Value | undefined;
  let after: Value;
  if (node.kind === 'update') {
    before = isUsed && !node.prefix ? out.pin(place.load()) : undefined;
    after = binary(
      out,
      node.operator === '++' ? '+' : '-',
      before ?? place.load(),
      literal(out.unit, place.type, [1]),
    );
  } else {
    after = evaluate(out, node.value);
    if (node.operator) after = binary(out, node.operator, convert(out, place.load(), after.type), after);
  }
  after = convert(out, after, place.type);
  if (isUsed && !before) after = out.pin(after);
  place.store(after);
  return before ?? after;
}

function skipsEffects(out: Frame, condition: Expression, sides: readonly Expression[]): boolean {
  return out.linker.dialect.shortCircuits && condition.type === BOOL && sides.some(hasEffects);
}

function lowerBinary(out: Frame, node: ExpressionOf<'binary'>): Value {
  const { operator, left, right } = node;
  if ((operator === '&&' || operator === '||') && skipsEffects(out, left, [right])) {
    const result = temporaryPlace(out, BOOL, evaluate(out, left));
    const goesOn = operator === '&&' ? result.load() : unary(out, '!', result.load());
    out.branch(goesOn, () => result.store(evaluate(out, right)));
    return result.load();
  }
  const [a, b] = evaluateInOrder(out, [left, right]) as [Value, Value];
  return binary(out, operator, a, b);
}

function lowerConditional(
  out: Frame,
  { type, condition, whenTrue, whenFalse }: ExpressionOf<'conditional'>,
): Value {
  if (type.kind === 'void' || skipsEffects(out, condition, [whenTrue, whenFalse])) {
    const test = evaluate(out, condition);
    const result = type.kind === 'void' ? undefined : temporaryPlace(out, type);
    const side = (node: Expression) => () =>
      result ? result.store(evaluate(out, node)) : perform(out, node);
    out.branch(test, side(whenTrue), side(whenFalse));
    return result?.load() ?? NOTHING;
  }
  const [test, a, b] = evaluateInOrder(out, [condition, whenTrue, whenFalse]) as [Value, Value, Value];
  return choose(out, test, a, b);
}

/** Values for the `in` arguments and places for the others. */
function evaluateArguments(out: Frame, node: ExpressionOf<'call' | 'builtin'>): (Value | Place)[] {
  const lastEffect = node.arguments.findLastIndex(hasEffects);
  return node.arguments.map((argument, index) => {
    if (node.callee.parameters[index]!.direction !== 'in') return target(out, argument);
    const value = evaluate(out, argument);
    return index < lastEffect ? keep(out, value) : value;
  });
}

function isInResource(node: Expression): boolean {
  if (node.kind !== 'index' && node.kind !== 'field' && node.kind !== 'swizzle') return false;
  return node.base.type.kind === 'object' || isInResource(node.base);
}

function lowerCall(out: Frame, node: ExpressionOf<'call'>): Value {
  const { callee, receiver } = node;
  const writable = receiver && isAssignable(receiver) ? target(out, receiver) : undefined;
  const object = writable ?? (receiver && valuePlace(out, out.pin(evaluate(out, receiver))));
  const given = evaluateArguments(out, node).map((each, index): Argument => {
    if ('code' in each) return each;
    const { type, direction } = callee.parameters[index]!;
    const isExact = sameType(type, each.type);
    const place =
      isExact || scalarCount(type) >= scalarCount(each.type) || scalarCount(type) === 1
        ? each
        : castPlace(out, each, type);
    // Compilers leave the parts of an `out` argument that the function does not set as they were.
    const reads = direction === 'inout' || (isExact && !isInResource(node.arguments[index]!));
    return {
      type: place.type,
      initial: reads ? place.load() : undefined,
      store: (value) => place.store(value),
    };
  });
  const self =
    object && !callee.isStatic
      ? { type: object.type, initial: object.load(), store: writable?.store.bind(writable) }
      : undefined;
  return invoke(out, callee, self, given);
}

function lowerBuiltinCall(out: Frame, node: ExpressionOf<'builtin'>): Value {
  const { callee } = node;
  let receiver = node.receiver && evaluate(out, node.receiver);
  if (receiver && node.arguments.some(hasEffects)) receiver = out.pin(receiver);
  const given = evaluateArguments(out, node);
  const outputs = given.filter((each) => 'store' in each);
  const values = given.filter((each) => 'code' in each);
  // An output may be one of the inputs.
  const inputs = outputs.length > 0 ? values.map((value) => keep(out, value)) : values;
  if (synchronizes(callee.name)) out.barriers++;
  return lowerBuiltin({ out, callee, receiver, inputs, outputs });
}
