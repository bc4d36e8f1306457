import { OBJECT_TYPES } from '../builtins/objects';
import { constantValue } from '../constant';
import { RULES } from '../rules';
import type { ArraySizes, ExpressionSyntax, TypeSyntax } from '../syntax/ast';
import type { Expression } from '../tree';
import {
  FLOAT4,
  INT,
  isNumeric,
  matrixType,
  NUMERIC_TYPES,
  STRING,
  type Type,
  UNKNOWN,
  vectorType,
  VOID,
  withScalar,
} from '../types';
import { walkExpression } from '../walk';
import { type Checker, isTypeSymbol } from './context';
import { checkExpression } from './expressions';
import { declareEnum, declareStruct } from './structs';

/** Reports a name that is no type. */
export function resolveType(checker: Checker, syntax: TypeSyntax): Type {
  const type = findType(checker, syntax);
  if (!type) checker.reportUndeclared(syntax.path.name, 'type');
  return type ?? UNKNOWN;
}

export function findType(checker: Checker, syntax: TypeSyntax): Type | undefined {
  const { definition, path } = syntax;
  if (definition)
    return definition.kind === 'struct'
      ? declareStruct(checker, definition)
      : declareEnum(checker, definition);
  const name = path.name.text;
  const numeric = NUMERIC_TYPES.get(name);
  if (numeric) return syntax.isUnsigned ? withScalar(numeric, 'uint') : numeric;
  if (name === 'void') return VOID;
  const symbols = checker.resolve(path, isTypeSymbol);
  if (!symbols) return UNKNOWN;
  const symbol = symbols.at(-1);
  if (symbol) {
    checker.refer(path.name, symbol, 'type');
    return symbol.kind === 'struct' || symbol.kind === 'typedef' ? symbol.type : INT;
  }
  if (name === 'string') return STRING;
  if (name === 'unsigned') return NUMERIC_TYPES.get('uint');
  if (name === 'vector' || name === 'matrix') return genericType(checker, syntax);
  return objectType(checker, syntax);
}

function genericType(checker: Checker, { path, element, counts }: TypeSyntax): Type {
  const component = element ? resolveType(checker, element) : FLOAT4;
  const [rows = 4, columns = 4] = counts.map((count) => constantInteger(checker, count, 'A size') ?? 0);
  if (!isNumeric(component) || [rows, columns].some((size) => size < 1 || size > 4)) return UNKNOWN;
  return path.name.text === 'vector'
    ? vectorType(component.scalar, rows)
    : matrixType(component.scalar, rows, columns);
}

function objectType(checker: Checker, syntax: TypeSyntax): Type | undefined {
  const written = syntax.path.name.text;
  const { typeAliases } = checker.dialect;
  const name = Object.hasOwn(typeAliases, written) ? typeAliases[written]! : written;
  const object = OBJECT_TYPES.get(name);
  if (!object) return undefined;
  if (object.element === 'none') return { kind: 'object', name, element: undefined, count: undefined };
  const element = syntax.element ? resolveType(checker, syntax.element) : FLOAT4;
  const count = syntax.counts[0] && constantInteger(checker, syntax.counts[0], 'A count');
  return { kind: 'object', name, element, count };
}

export function withSizes(checker: Checker, element: Type, sizes: ArraySizes): Type {
  return sizes.reduceRight<Type>((inner, size) => {
    const length = size && constantInteger(checker, size, "An array's size");
    // For an array of resources, 0 means that it has no bound.
    if (!size || length === undefined || length > 0 || element.kind === 'object')
      return { kind: 'array', element: inner, length };
    checker.error(RULES.typeMismatch, size, `An array's size must be at least 1, not ${length}.`);
    return UNKNOWN;
  }, element);
}

/** Reports only what is surely no constant: the engines fold more than we do. */
export function constantInteger(
  checker: Checker,
  syntax: ExpressionSyntax,
  what: string,
): number | undefined {
  const expression = checkExpression(checker, syntax);
  const value = constantValue(expression)?.[0];
  if (value === undefined && readsVariable(expression)) {
    checker.error(
      RULES.notConstant,
      syntax,
      `${what} must be known at compile time. Use 'static const' or '#define'.`,
    );
  }
  return value === undefined ? undefined : Math.trunc(value);
}

function readsVariable(expression: Expression): boolean {
  let found = false;
  walkExpression(expression, (node) => {
    if (node.kind !== 'variable') return;
    const { storage, modifiers } = node.symbol;
    found ||= !modifiers.includes('const') || storage === 'uniform' || storage === 'parameter';
  });
  return found;
}
