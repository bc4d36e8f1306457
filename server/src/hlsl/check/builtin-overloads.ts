/** Fills in the builtin tables' signatures for the arguments of one call. */
import { getOrAdd } from '../../text/collections';
import { OBJECT_TYPES } from '../builtins/objects';
import type { Builtin } from '../builtins/signature';
import type { Direction } from '../symbols';
import type { Expression } from '../tree';
import {
  familyOf,
  isNumeric,
  matrixType,
  NUMERIC_TYPES,
  type Scalar,
  scalarType,
  STRING,
  type Type,
  UNKNOWN,
  vectorType,
  VOID,
  withScalar,
} from '../types';
import { commonScalar, commonShape, isSingle } from './conversions';
import type { Overload } from './overloads';

interface Pattern {
  readonly result: string;
  readonly parameters: readonly { name: string; type: string; direction: Direction }[];
  readonly required: number;
}

const patterns = new Map<string, Pattern>();

function patternOf(signature: string): Pattern {
  const [, result = '', list = ''] = /^(\S+) \((.*)\)$/.exec(signature) ?? [];
  const written = list === '' ? [] : list.split(', ');
  const parameters = written.map((text) => {
    const [name = '', type = '', direction = 'in'] = text.replace('?', '').split(' ').reverse();
    return { name, type, direction: direction as Direction };
  });
  return { result, parameters, required: written.filter((text) => !text.endsWith('?')).length };
}

export function builtinOverloads(
  name: string,
  builtin: Builtin,
  list: readonly Expression[],
  element: Type | undefined,
): Overload[] {
  const special =
    name === 'mul' ? productOverload(list) : name === 'transpose' ? transposeOverload(list) : undefined;
  if (special) return [special];
  return builtin.signatures.map((signature) => {
    const pattern = getOrAdd(patterns, signature, () => patternOf(signature));
    const generic = genericType(builtin, pattern, list);
    const typeOf = (text: string, argument?: Expression) =>
      text === 'any' ? (argument?.type ?? UNKNOWN) : fillIn(text, generic, element ?? UNKNOWN);
    return {
      returnType: typeOf(pattern.result),
      required: pattern.required,
      parameters: pattern.parameters.map((each, index) => ({
        ...each,
        type: typeOf(each.type, list[index]),
      })),
    };
  });
}

function fillIn(text: string, generic: Type, element: Type): Type {
  if (text === 'T') return generic;
  if (text === 'E') return element;
  const open = text.indexOf('<');
  if (open < 0) {
    if (OBJECT_TYPES.has(text)) return { kind: 'object', name: text, element: undefined, count: undefined };
    return NUMERIC_TYPES.get(text) ?? (text === 'void' ? VOID : text === 'string' ? STRING : UNKNOWN);
  }
  const form = text.slice(0, open);
  const from = text[open + 1] === 'T' ? generic : element;
  if (!isNumeric(from)) return UNKNOWN;
  if (form === 'scalar') return scalarType(from.scalar);
  return form === 'vector4' ? vectorType(from.scalar, 4) : withScalar(from, form as Scalar);
}

function genericType(
  { components = 'float', shapes }: Builtin,
  { parameters }: Pattern,
  list: readonly Expression[],
): Type {
  const all = list.filter((_, index) => parameters[index]?.type === 'T');
  const decidesAlone = (parameters.find(({ type }) => type === 'T')?.direction ?? 'in') !== 'in';
  const deciding = decidesAlone ? all.slice(0, 1) : all;
  if (deciding.some(({ type }) => type.kind === 'unknown')) return UNKNOWN;
  if (components === 'any' && deciding[0]?.type.kind === 'struct' && deciding.length > 1)
    return deciding[0].type;
  const shaping = [...deciding, ...list.filter((_, index) => parameters[index]?.type === 'bool<T>')];
  let shape = scalarType('float');
  for (const { type } of shaping) if (isNumeric(type)) shape = commonShape(shape, type) ?? shape;
  if (shapes === 'scalar') shape = scalarType('float');
  else if (shapes === 'vector' && shape.kind === 'matrix')
    shape = vectorType('float', Math.min(shape.rows * shape.columns, 4));
  return withScalar(shape, allowedScalar(commonScalar(deciding), components));
}

function allowedScalar(scalar: Scalar, components: Builtin['components']): Scalar {
  const family = familyOf(scalar);
  if (components === 'float') return family === 'float' ? scalar : 'float';
  if (components === 'any') return scalar;
  return family === 'bool' || (components === 'integer' && family === 'float') ? 'int' : scalar;
}

export function overloadOf(returnType: Type, types: Record<string, Type>): Overload {
  const parameters = Object.entries(types).map(([name, type]) => ({ name, type, direction: 'in' as const }));
  return { returnType, parameters, required: parameters.length };
}

function transposeOverload([argument]: readonly Expression[]): Overload {
  const type = argument?.type ?? UNKNOWN;
  if (type.kind === 'matrix')
    return overloadOf(matrixType(type.scalar, type.columns, type.rows), { m: type });
  if (type.kind !== 'vector')
    return overloadOf(type, {
      m: type.kind === 'unknown' || type.kind === 'scalar' ? type : matrixType('float', 4, 4),
    });
  return overloadOf(matrixType(type.scalar, type.columns, 1), {
    m: matrixType(type.scalar, 1, type.columns),
  });
}

/** Where the inner sizes differ, FXC and DXC cut the longer side down. */
function productOverload(list: readonly Expression[]): Overload {
  const [left = UNKNOWN, right = UNKNOWN] = list.map(({ type }) => type);
  if (!isNumeric(left) || !isNumeric(right)) {
    const expected = (type: Type) =>
      type.kind === 'unknown' || isNumeric(type) ? type : matrixType('float', 4, 4);
    return overloadOf(UNKNOWN, { a: expected(left), b: expected(right) });
  }
  const scalar = allowedScalar(commonScalar(list), 'number');
  if (isSingle(left) || isSingle(right)) {
    const [a, b] = [left, right].map((type) =>
      isSingle(type) ? scalarType(scalar) : withScalar(type, scalar),
    );
    return overloadOf(isSingle(left) ? b! : a!, { a: a!, b: b! });
  }
  const inner = Math.min(left.columns, right.kind === 'matrix' ? right.rows : right.columns);
  const a = left.kind === 'matrix' ? matrixType(scalar, left.rows, inner) : vectorType(scalar, inner);
  const b = right.kind === 'matrix' ? matrixType(scalar, inner, right.columns) : vectorType(scalar, inner);
  if (a.kind === 'matrix')
    return overloadOf(
      b.kind === 'matrix' ? matrixType(scalar, a.rows, b.columns) : vectorType(scalar, a.rows),
      { a, b },
    );
  return overloadOf(b.kind === 'matrix' ? vectorType(scalar, b.columns) : scalarType(scalar), { a, b });
}
