import { range } from '../../text/collections';
import { listed } from '../../text/wording';
import { RULES } from '../rules';
import type { Parameter } from '../symbols';
import type { Token } from '../token';
import type { Expression, Node } from '../tree';
import { type Type, typeName } from '../types';
import { requireAssignable } from './assignable';
import type { Checker } from './context';
import { adapts, conversionCost, convert } from './conversions';
import { derivesFrom } from './scope';

export interface Overload {
  readonly parameters: readonly Parameter[];
  /** How many parameters have no default. */
  readonly required: number;
  readonly returnType: Type;
}

function argumentCost({ type, direction }: Parameter, argument: Expression): number | undefined {
  const inward = direction === 'out' ? 0 : conversionCost(argument.type, type, adapts(argument));
  // A derived struct takes back the fields of its base.
  const isBase =
    type.kind === 'struct' &&
    argument.type.kind === 'struct' &&
    derivesFrom(argument.type.symbol, type.symbol);
  const outward = direction === 'in' || isBase ? 0 : conversionCost(type, argument.type);
  return inward === undefined || outward === undefined ? undefined : inward + outward;
}

const takes = (overload: Overload, count: number) =>
  count >= overload.required && count <= overload.parameters.length;

function overloadCost(overload: Overload, list: readonly Expression[]): number {
  if (!takes(overload, list.length)) return Infinity;
  return list.reduce(
    (total, argument, index) => total + (argumentCost(overload.parameters[index]!, argument) ?? Infinity),
    0,
  );
}

/** The cheapest overload, the first of equals. `certain` is false when an unknown argument hides the result's type. */
export function bestOverload<Each extends Overload>(overloads: readonly Each[], list: readonly Expression[]) {
  const costs = overloads.map((overload) => overloadCost(overload, list));
  const least = Math.min(...costs);
  if (least === Infinity) return undefined;
  const best = overloads[costs.indexOf(least)]!;
  const certain =
    list.every(({ type }) => type.kind !== 'unknown') ||
    overloads.every(
      (overload, index) => costs[index] === Infinity || overload.returnType === best.returnType,
    );
  return { best, certain };
}

export function passArguments(
  checker: Checker,
  name: Token,
  { parameters }: Overload,
  list: readonly Expression[],
): Expression[] {
  return list.map((argument, index) => {
    const { type, direction } = parameters[index]!;
    if (direction === 'in') return convert(checker, argument, type, name);
    if (type.kind !== 'object') requireAssignable(checker, argument);
    return argument;
  });
}

export function reportNoOverload(
  checker: Checker,
  call: Node,
  name: Token,
  overloads: readonly Overload[],
  list: readonly Expression[],
  doubtful: boolean,
): void {
  const details = { doubtful, subject: name.text };
  const fitting = overloads.filter((overload) => takes(overload, list.length));
  const [only] = fitting;
  if (!only) {
    const counts = new Set(
      overloads.flatMap(({ required, parameters }) => range(required, parameters.length + 1)),
    );
    const sorted = [...counts].sort((a, b) => a - b);
    const expected = listed(sorted.map(String));
    const message = `'${name.text}' takes ${expected} argument${expected === '1' ? '' : 's'}, not ${list.length}.`;
    const first = list[sorted.at(-1)!]?.first ?? name;
    return checker.error(RULES.callArguments, { first, last: call.last }, message, details);
  }
  const index = list.findIndex((argument, at) =>
    fitting.every((each) => argumentCost(each.parameters[at]!, argument) === undefined),
  );
  const argument = list[index];
  if (!argument) {
    const message = `No overload of '${name.text}' takes (${list.map(({ type }) => typeName(type)).join(', ')}).`;
    return checker.error(RULES.callArguments, { first: name, last: call.last }, message, details);
  }
  const wanted = [...new Set(fitting.map(({ parameters }) => `'${typeName(parameters[index]!.type)}'`))].join(
    ' or ',
  );
  const message = `'${name.text}' needs a ${wanted} for '${only.parameters[index]!.name}', not a '${typeName(argument.type)}'.`;
  checker.error(RULES.callArguments, argument, message, details);
}
