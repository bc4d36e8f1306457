import type { StructSymbol, VariableSymbol } from './symbols';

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

/**
 * What a value holds at every depth. A struct keeps its own, since thirty structs that each hold two of the last
 * have a billion fields, which nothing may walk.
 */
export interface Contents {
  /** The scalars and objects that it flattens to. An array of unknown length counts as one element. */
  readonly components: number;
  /** Itself, and every field and element in it. */
  readonly parts: number;
  /** How many levels of fields and elements it has. */
  readonly depth: number;
  readonly hasUnknownSize: boolean;
  /** Some of it has a type that is not known, or members that could not be read. */
  readonly hasUnknownPart: boolean;
  readonly hasObjects: boolean;
  /** Some field has an initializer. */
  readonly hasDefaults: boolean;
  /** It is made of whole 32-bit numbers. */
  readonly hasOnlyWords: boolean;
}

export function contentsOf(type: Type): Contents {
  if (type.kind === 'struct') return type.symbol.contents;
  if (type.kind === 'array') {
    const each = contentsOf(type.element);
    const { length = 1 } = type;
    const hasUnknownSize = each.hasUnknownSize || type.length === undefined;
    return {
      ...each,
      components: each.components * length,
      parts: 1 + each.parts * length,
      depth: each.depth + 1,
      hasUnknownSize,
    };
  }
  const hasUnknownSize = type.kind === 'void' || type.kind === 'unknown';
  return {
    components: isNumeric(type) ? type.rows * type.columns : Number(type.kind !== 'void'),
    parts: 1,
    depth: 0,
    hasUnknownSize,
    hasUnknownPart: type.kind === 'unknown',
    hasObjects: type.kind === 'object',
    hasDefaults: false,
    hasOnlyWords: isNumeric(type) && scalarSize(type.scalar) === 4,
  };
}

/** Those of a struct before its first field. */
export function emptyContents(isIncomplete: boolean): Contents {
  return { ...contentsOf(isIncomplete ? UNKNOWN : INT), components: 0, hasOnlyWords: true };
}

export function withField(whole: Contents, { type, initializer, isBitField }: VariableSymbol): Contents {
  const part = contentsOf(type);
  return {
    components: whole.components + part.components,
    parts: whole.parts + part.parts,
    depth: Math.max(whole.depth, part.depth + 1),
    hasUnknownSize: whole.hasUnknownSize || part.hasUnknownSize,
    hasUnknownPart: whole.hasUnknownPart || part.hasUnknownPart,
    hasObjects: whole.hasObjects || part.hasObjects,
    hasDefaults: whole.hasDefaults || part.hasDefaults || initializer !== undefined,
    hasOnlyWords: whole.hasOnlyWords && part.hasOnlyWords && !isBitField,
  };
}

/** How many scalars (and objects) a value flattens to; undefined when that is not known. */
export function componentCount(type: Type): number | undefined {
  if (isNumeric(type)) return type.rows * type.columns;
  const { components, hasUnknownSize } = contentsOf(type);
  return hasUnknownSize ? undefined : components;
}

export function totalComponents(values: readonly { readonly type: Type }[]): number | undefined {
  const total = values.reduce((sum, { type }) => sum + (componentCount(type) ?? NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}

/** As in a structured buffer. Undefined when it is not known, or depends on the padding of 16 or 64-bit numbers. */
export function byteSize(type: Type): number | undefined {
  if (isNumeric(type)) return type.rows * type.columns * scalarSize(type.scalar);
  const count = contentsOf(type).hasOnlyWords ? componentCount(type) : undefined;
  return count === undefined ? undefined : count * 4;
}

function scalarSize(scalar: Scalar): number {
  return scalar === 'double' || scalar.endsWith('64_t') ? 8 : scalar.endsWith('16_t') ? 2 : 4;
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
  return contentsOf(type).hasObjects;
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
