import type { Macro, Token } from './token';
import type { Expression } from './tree';
import type { Contents, StructType, Type } from './types';

export type Direction = 'in' | 'out' | 'inout';

interface Declared {
  readonly name: string;
  /** The name in the declaration. */
  readonly token: Token;
  /** The whole declaration, a function's body included. */
  readonly first: Token;
  readonly last: Token;
}

/** `[numthreads(8, 8, 1)]`, `[unroll]`. */
export interface Attribute {
  readonly name: Token;
  readonly arguments: readonly Expression[];
}

/** One `type name = value;` between `<` and `>`. Values are left as expanded tokens. */
export interface Annotation {
  readonly name: Token;
  readonly value: readonly Token[];
}

export interface VariableSymbol extends Declared {
  readonly kind: 'variable';
  /** `static` covers static globals, locals and members. A `const` global without `static` is a uniform. */
  readonly storage: 'uniform' | 'static' | 'groupshared' | 'local' | 'parameter' | 'field';
  readonly type: Type;
  /** The type's first token, which tells `fixed4` from the `half4` that it stands for. */
  readonly typeToken: Token;
  /** As written: `const`, `nointerpolation`, `row_major`, `triangle`, `uniform`, … */
  readonly modifiers: readonly string[];
  readonly direction: Direction;
  readonly semantic: Token | undefined;
  readonly annotations: readonly Annotation[];
  /** Converted to `type`. For a parameter, its default. */
  readonly initializer: Expression | undefined;
  readonly owner: StructSymbol | BufferSymbol | undefined;
  readonly isBitField?: boolean;
}

export interface FunctionSymbol extends Declared {
  readonly kind: 'function';
  readonly returnType: Type;
  readonly typeToken: Token;
  readonly parameters: readonly VariableSymbol[];
  readonly semantic: Token | undefined;
  readonly attributes: readonly Attribute[];
  readonly owner: StructSymbol | undefined;
  readonly isStatic: boolean;
  /** Part of the parameter list could not be read, so a call that does not fit is no error. */
  readonly incomplete: boolean;
  /** From `{` to `}`; undefined for a prototype. An edit to the body changes these, and keeps the symbol. */
  readonly bodyTokens: readonly Token[] | undefined;
}

export interface StructSymbol extends Declared {
  readonly kind: 'struct';
  readonly keyword: 'struct' | 'class' | 'interface';
  readonly type: StructType;
  readonly base: StructSymbol | undefined;
  /** Instance fields in memory order, the base's first. */
  readonly fields: readonly VariableSymbol[];
  readonly contents: Contents;
  /** Its own fields, methods, statics and nested types. */
  readonly members: readonly DeclaredSymbol[];
  /** Part of it could not be read, so it may have more members. */
  readonly incomplete: boolean;
}

/** A `cbuffer` or `tbuffer`. Its variables are globals. */
export interface BufferSymbol extends Declared {
  readonly kind: 'buffer';
  readonly variables: readonly VariableSymbol[];
}

export interface TypedefSymbol extends Declared {
  readonly kind: 'typedef';
  readonly type: Type;
}

export interface EnumSymbol extends Declared {
  readonly kind: 'enum';
  readonly members: readonly EnumMemberSymbol[];
}

export interface EnumMemberSymbol extends Declared {
  readonly kind: 'enumMember';
  readonly value: number;
}

/** Its members are globals with the qualified name as their key; see `Program.membersOf`. */
export interface NamespaceSymbol extends Declared {
  readonly kind: 'namespace';
  readonly path: string;
}

export type DeclaredSymbol =
  | VariableSymbol
  | FunctionSymbol
  | StructSymbol
  | BufferSymbol
  | TypedefSymbol
  | EnumSymbol
  | EnumMemberSymbol
  | NamespaceSymbol;

export type Parameter = Pick<VariableSymbol, 'name' | 'type' | 'direction'>;

/** An intrinsic or an object's method, with the types of one call filled in. */
export interface BuiltinCall {
  readonly kind: 'builtin';
  readonly name: string;
  /** The object type whose method this is. */
  readonly receiver: string | undefined;
  readonly returnType: Type;
  /** One for each argument given. */
  readonly parameters: readonly Parameter[];
}

export interface Swizzle {
  readonly kind: 'swizzle';
  readonly name: string;
  readonly from: Type;
  readonly type: Type;
}

export interface Reference {
  /** May lie in a macro's body, and may be pasted: then its span does not spell its text. */
  readonly token: Token;
  readonly target: DeclaredSymbol | Macro | BuiltinCall | Swizzle;
  readonly role: 'declaration' | 'read' | 'write' | 'call' | 'type';
}
