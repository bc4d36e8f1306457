/**
 * HLSL has several compilers, and they disagree. A dialect names each disagreement that Sconce knows of. The engine
 * picks one for a program, and the preprocessor, the checker and the WGSL back end read its fields: none of them
 * asks which engine or compiler it has.
 */
export interface Dialect {
  /** The compiler, as messages name it. */
  readonly name: string;
  /** On scalars, `&&`, `||` and `?:` skip the side that is not needed. Otherwise both sides are evaluated. */
  readonly shortCircuits: boolean;
  /** The derivative of a uniform value becomes zero, so that any stage may take it. */
  readonly foldsUniformDerivatives?: boolean;
}

/** Unity's usual compiler. */
export const FXC: Dialect = { name: 'FXC', shortCircuits: false, foldsUniformDerivatives: true };

/** Unity's compiler under `#pragma use_dxc` and for ray tracing. */
export const DXC: Dialect = { name: 'DXC', shortCircuits: false };

export const SBOX: Dialect = { name: "s&box's compiler", shortCircuits: true };
