import { RULES } from '../rules';
import type { ExpressionSyntax } from '../syntax/ast';
import type { Token } from '../token';
import type { Expression, Node } from '../tree';
import { componentCount, contentsOf, INT, isNumeric, totalComponents, type Type, typeName } from '../types';
import { componentFixes } from './component-fixes';
import { type Checker, invalid, literal } from './context';
import { conversion, conversionCost, convert } from './conversions';
import { defaultOf } from './defaults';
import { checkExpression } from './expressions';

/** The first part that does not wholly fit in that many components. */
function firstSurplus(parts: readonly Expression[], room: number): Expression | undefined {
  let filled = 0;
  for (const part of parts) {
    filled += componentCount(part.type)!;
    if (filled > room) return part;
  }
  return undefined;
}

function fill(checker: Checker, at: Node, type: Type, parts: readonly Expression[]): Expression {
  const { first, last } = at;
  const unfit = parts.find(
    ({ type: part }) =>
      part.kind === 'void' || (isNumeric(type) && (part.kind === 'object' || part.kind === 'string')),
  );
  const [given, needed] = [totalComponents(parts), componentCount(type)];
  if (unfit) {
    checker.error(
      RULES.typeMismatch,
      unfit,
      `A '${typeName(unfit.type)}' cannot be part of a '${typeName(type)}'.`,
    );
  } else if (given !== undefined && needed !== undefined && given !== needed) {
    const message = `'${typeName(type)}' needs ${needed} component${needed === 1 ? '' : 's'}, but ${given} ${given === 1 ? 'is' : 'are'} given.`;
    const hint =
      given === 1 && isNumeric(type) ? ` To repeat one value, cast it: (${typeName(type)})value.` : '';
    const surplus = firstSurplus(parts, needed);
    checker.error(RULES.componentCount, { first: surplus?.first ?? first, last }, message + hint, {
      doubtful: !isNumeric(type),
      fixes: () => componentFixes(at, type, parts),
    });
  }
  return { kind: 'construct', type, first, last, parts };
}

/** With `fillsInitializers`, the value that too few parts stand for. Undefined when they are enough, and where zeros would not be Slang's value. */
function filledIn(
  checker: Checker,
  { first, last }: Node,
  type: Type,
  parts: readonly Expression[],
): Expression | undefined {
  const [given = Infinity, needed = 0] = [totalComponents(parts), componentCount(type)];
  const inner = type.kind === 'struct' ? type.symbol.fields.map((field) => field.type) : [type];
  if (
    !checker.dialect.fillsInitializers ||
    given >= needed ||
    inner.some((each) => contentsOf(each).hasDefaults)
  )
    return undefined;
  const zero = literal({ first, last }, INT, 0, true);
  if (isNumeric(type) && given <= 1) return convert(checker, parts[0] ?? zero, type, first);
  if (type.kind === 'matrix') return undefined;
  const rest: Type = { kind: 'array', element: INT, length: needed - given };
  if (type.kind !== 'struct')
    return { kind: 'construct', type, first, last, parts: [...parts, conversion(zero, rest, true)] };
  // A struct takes a part for each field, so one number fills a whole vector.
  const { fields } = type.symbol;
  if (
    parts.some((part, index) => !fields[index] || conversionCost(part.type, fields[index].type) === undefined)
  )
    return undefined;
  const values = fields.map((field, index) =>
    conversion(parts[index] ?? defaultOf(field, first) ?? zero, field.type, true),
  );
  return { kind: 'construct', type, first, last, parts: values };
}

export function checkConstructor(
  checker: Checker,
  at: Node,
  type: Type,
  parts: readonly Expression[],
): Expression {
  const isStruct = type.kind === 'struct' && checker.dialect.fillsInitializers;
  const filled =
    isStruct || (isNumeric(type) && totalComponents(parts) === 1)
      ? filledIn(checker, at, type, parts)
      : undefined;
  if (isStruct || isNumeric(type)) return filled ?? fill(checker, at, type, parts);
  if (type.kind !== 'unknown') {
    checker.error(
      RULES.typeMismatch,
      at,
      `'${typeName(type)}' has no constructor. Use a { } list, or a cast such as (${typeName(type)})0.`,
    );
  }
  return invalid(at, parts);
}

function flatten(checker: Checker, syntax: ExpressionSyntax): Expression[] {
  return syntax.kind === 'list'
    ? syntax.items.flatMap((item) => flatten(checker, item))
    : [checkExpression(checker, syntax)];
}

/** The result's type gives an unsized array its length. */
export function checkInitializer(
  checker: Checker,
  syntax: ExpressionSyntax,
  type: Type,
  name: Token,
): Expression {
  if (syntax.kind !== 'list') return convert(checker, checkExpression(checker, syntax), type, name);
  const parts = flatten(checker, syntax);
  if (type.kind === 'unknown') return invalid(syntax, parts);
  // Each inner list would be filled up by itself, which flattening has lost.
  const filled = syntax.items.some(({ kind }) => kind === 'list')
    ? undefined
    : filledIn(checker, syntax, type, parts);
  if (type.kind !== 'array' || type.length !== undefined) return filled ?? fill(checker, syntax, type, parts);
  const [given, each] = [totalComponents(parts), componentCount(type.element)];
  return fill(
    checker,
    syntax,
    { ...type, length: given && each ? Math.ceil(given / each) : undefined },
    parts,
  );
}
