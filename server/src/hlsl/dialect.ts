/**
 * HLSL has several compilers, and they disagree. A dialect names each disagreement that Sconce acts on. The engine
 * picks one for a program, and the preprocessor, the checker and the WGSL back end read its fields: none of them
 * asks which engine or compiler it has. The dialect tests record each compiler's verdicts.
 */
export interface Dialect {
  /** The compiler, as messages name it. */
  readonly name: string;
  /** A macro's arguments expand before they are counted or pasted: `ADD(PAIR)` may give two. Unity's URP relies on it. */
  readonly expandsArgumentsFirst: boolean;
  /** `#include_with_pragmas` is a directive. */
  readonly includesWithPragmas: boolean;
  /** Other spellings of texture and sampler types, with the type that each stands for. */
  readonly typeAliases: Readonly<Record<string, string>>;
  /** A function may name a global that is declared after it, or that a method of its struct has the name of. */
  readonly seesAllGlobals: boolean;
  /** `float3(1)` repeats its value, `Pair(1, 2)` makes a struct, and what a `{ }` list leaves out is zero. */
  readonly fillsInitializers: boolean;
  /** A swizzle may take letters from both `xyzw` and `rgba`. */
  readonly mixesSwizzleLetters: boolean;
  /** The derivative of a uniform value becomes zero, so that any stage may take it. */
  readonly foldsUniformDerivatives: boolean;
  /** On scalars, `&&`, `||` and `?:` skip the side that is not needed. Otherwise both sides are evaluated. */
  readonly shortCircuits: boolean;
}

/** Unity's compiler under `#pragma use_dxc` and for ray tracing: HLSL 2018, behind Unity's own preprocessor. */
export const DXC: Dialect = {
  name: 'DXC',
  expandsArgumentsFirst: true,
  includesWithPragmas: true,
  typeAliases: {},
  seesAllGlobals: false,
  fillsInitializers: false,
  mixesSwizzleLetters: false,
  foldsUniformDerivatives: false,
  shortCircuits: false,
};

/** Unity's usual compiler. */
export const FXC: Dialect = {
  ...DXC,
  name: 'FXC',
  foldsUniformDerivatives: true,
  typeAliases: {
    texture1D: 'Texture1D',
    texture2D: 'Texture2D',
    texture3D: 'Texture3D',
    textureCUBE: 'TextureCube',
  },
};

/** Neither stock DXC nor stock Slang is s&box's compiler, so this accepts whatever one of them does. */
export const SBOX: Dialect = {
  name: "s&box's compiler",
  expandsArgumentsFirst: false,
  includesWithPragmas: false,
  typeAliases: {
    texture2D: 'Texture2D',
    Sampler1D: 'sampler1D',
    Sampler2D: 'sampler2D',
    Sampler3D: 'sampler3D',
    SamplerCube: 'samplerCUBE',
  },
  seesAllGlobals: true,
  fillsInitializers: true,
  mixesSwizzleLetters: true,
  foldsUniformDerivatives: false,
  shortCircuits: true,
};
