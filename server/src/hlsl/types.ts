import type { StructSymbol } from './symbols';

const FAMILIES = {
  bool: 'bool',
  min12int: 'int',
  min16int: 'int',
  int16_t: 'int',
  min16uint: 'uint',
  uint16_t: 'uint',
  int: 'int',
  uint: 'uint',
  int64_t: 'int',
  uint64_t: 'uint',
  min10float: 'float',
  min16float: 'float',
  half: 'float',
  float: 'float',
  double: 'float',
} as const;

export type Scalar = keyof typeof FAMILIES;
export type Family = (typeof FAMILIES)[Scalar];

/** In order of promotion: arithmetic on two of them gives the later one. */
export const SCALARS = Object.keys(FAMILIES) as Scalar[];

/** Numeric types are interned, so `===` compares them. An enum's values have type `int`. */
export interface NumericType {
  readonly kind: 'scalar' | 'vector' | 'matrix';
  readonly scalar: Scalar;
  /** 1 for scalars and vectors. */
  readonly rows: number;
  /** A vector's length. `float1`, `float1x3` and `float3x1` exist. */
  readonly columns: number;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** Undefined when unsized or not known. */
  readonly length: number | undefined;
}

export interface StructType {
  readonly kind: 'struct';
  readonly symbol: StructSymbol;
}

/** A texture, sampler, buffer, stream or patch. `name` is the key in the builtin table. */
export interface ObjectType {
  readonly kind: 'object';
  readonly name: string;
  readonly element: Type | undefined;
  /** The second template argument: samples or control points. */
  readonly count: number | undefined;
}

export interface SimpleType {
  /** `unknown` follows an error or a missing include, and causes no further error. */
  readonly kind: 'void' | 'string' | 'unknown';
}

export type Type = NumericType | ArrayType | StructType | ObjectType | SimpleType;

export const VOID: SimpleType = { kind: 'void' };
export const STRING: SimpleType = { kind: 'string' };
export const UNKNOWN: SimpleType = { kind: 'unknown' };

const SIZES = [1, 2, 3, 4];
const TABLE = new Map(
  SCALARS.map((scalar) => {
    const make = (kind: NumericType['kind'], rows: number, columns: number) => ({
      kind,
      scalar,
      rows,
      columns,
    });
    const vectors = SIZES.map((size) => make('vector', 1, size));
    const matrices = SIZES.flatMap((rows) => SIZES.map((columns) => make('matrix', rows, columns)));
    return [scalar, { single: make('scalar', 1, 1), vectors, matrices }];
  }),
);

export function scalarType(scalar: Scalar): NumericType {
  return TABLE.get(scalar)!.single;
}

export function vectorType(scalar: Scalar, size: number): NumericType {
  return TABLE.get(scalar)!.vectors[size - 1]!;
}

export function matrixType(scalar: Scalar, rows: number, columns: number): NumericType {
  return TABLE.get(scalar)!.matrices[(rows - 1) * 4 + columns - 1]!;
}

/** The same shape with another component type. */
export function withScalar(type: NumericType, scalar: Scalar): NumericType {
  if (type.scalar === scalar) return type;
  if (type.kind === 'scalar') return scalarType(scalar);
  return type.kind === 'vector'
    ? vectorType(scalar, type.columns)
    : matrixType(scalar, type.rows, type.columns);
}

export const BOOL = scalarType('bool');
export const INT = scalarType('int');
export const UINT = scalarType('uint');
export const FLOAT = scalarType('float');
export const FLOAT4 = vectorType('float', 4);
export const UINT3 = vectorType('uint', 3);

export function familyOf(scalar: Scalar): Family {
  return FAMILIES[scalar];
}

export function isNumeric(type: Type): type is NumericType {
  return type.kind === 'scalar' || type.kind === 'vector' || type.kind === 'matrix';
}

/** How many scalars (and objects) a value flattens to; undefined when that is not known. */
export function componentCount(type: Type): number | undefined {
  if (isNumeric(type)) return type.rows * type.columns;
  if (type.kind === 'object' || type.kind === 'string') return 1;
  if (type.kind === 'array') {
    const each = componentCount(type.element);
    return each === undefined || type.length === undefined ? undefined : each * type.length;
  }
  return type.kind === 'struct' && !type.symbol.incomplete ? totalComponents(type.symbol.fields) : undefined;
}

export function totalComponents(values: readonly { readonly type: Type }[]): number | undefined {
  const total = values.reduce((sum, { type }) => sum + (componentCount(type) ?? NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}

/** As in a structured buffer. Undefined when it is not known, or depends on the padding of 16 or 64-bit numbers. */
export function byteSize(type: Type): number | undefined {
  if (isNumeric(type)) return type.rows * type.columns * scalarSize(type.scalar);
  const count = hasOnlyWords(type) ? componentCount(type) : undefined;
  return count === undefined ? undefined : count * 4;
}

function scalarSize(scalar: Scalar): number {
  return scalar === 'double' || scalar.endsWith('64_t') ? 8 : scalar.endsWith('16_t') ? 2 : 4;
}

function hasOnlyWords(type: Type): boolean {
  if (type.kind === 'array') return hasOnlyWords(type.element);
  if (type.kind !== 'struct') return isNumeric(type) && scalarSize(type.scalar) === 4;
  return type.symbol.fields.every((field) => !field.isBitField && hasOnlyWords(field.type));
}

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind === 'array' && b.kind === 'array')
    return a.length === b.length && sameType(a.element, b.element);
  if (a.kind === 'object' && b.kind === 'object') {
    return a.name === b.name && a.count === b.count && sameType(a.element ?? VOID, b.element ?? VOID);
  }
  return a.kind === 'struct' && b.kind === 'struct' && a.symbol === b.symbol;
}

export function typeName(type: Type): string {
  switch (type.kind) {
    case 'scalar':
      return type.scalar;
    case 'vector':
      return `${type.scalar}${type.columns}`;
    case 'matrix':
      return `${type.scalar}${type.rows}x${type.columns}`;
    case 'array':
      return typeName(type.element).replace(/(\[\d*\])*$/, (inner) => `[${type.length ?? ''}]${inner}`);
    case 'struct':
      return type.symbol.name;
    case 'object':
      if (!type.element) return type.name;
      return `${type.name}<${typeName(type.element)}${type.count === undefined ? '' : `, ${type.count}`}>`;
    default:
      return type.kind;
  }
}

/** Arrays of arrays count as one array, and anything else as one element. */
export function elementsOf(type: Type): { element: Type; count: number } {
  if (type.kind !== 'array') return { element: type, count: 1 };
  const { element, count } = elementsOf(type.element);
  return { element, count: count * (type.length ?? 1) };
}

/** Whether it is an object whose type's name starts so, such as `Texture` or `Sampler`. */
export function isObject(type: Type, prefix: string): boolean {
  return type.kind === 'object' && type.name.startsWith(prefix);
}

/** The struct whose members a value has. A `ConstantBuffer<T>` has those of `T`. */
export function structOf(type: Type): StructSymbol | undefined {
  const inner = type.kind === 'object' && type.name === 'ConstantBuffer' ? type.element : type;
  return inner?.kind === 'struct' ? inner.symbol : undefined;
}

export function holdsObjects(type: Type): boolean {
  if (type.kind === 'struct') return type.symbol.fields.some((field) => holdsObjects(field.type));
  return type.kind === 'array' ? holdsObjects(type.element) : type.kind === 'object';
}

/** Every spelling of a numeric type, such as `half3x3` or `dword`. */
export const NUMERIC_TYPES: ReadonlyMap<string, NumericType> = new Map(
  [
    ...SCALARS.map((scalar) => [scalar, scalar] as const),
    ...([
      ['dword', 'uint'],
      ['int32_t', 'int'],
      ['uint32_t', 'uint'],
      ['float16_t', 'half'],
      ['float32_t', 'float'],
      ['float64_t', 'double'],
    ] as const),
  ].flatMap(([spelling, scalar]) => {
    const { single, vectors, matrices } = TABLE.get(scalar)!;
    return [single, ...vectors, ...matrices].map(
      (type) => [typeName(type).replace(scalar, spelling), type] as const,
    );
  }),
);
