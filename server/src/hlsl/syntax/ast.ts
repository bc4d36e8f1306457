/** The syntax tree, before names and types are resolved. */
import type { Annotation } from '../symbols';
import type { Token } from '../token';
import type { Node } from '../tree';

/** `name`, `Outer::name` or `::name`. */
export interface PathSyntax extends Node {
  readonly isGlobal: boolean;
  readonly qualifiers: readonly Token[];
  readonly name: Token;
}

export interface TypeSyntax extends Node {
  readonly path: PathSyntax;
  readonly isUnsigned: boolean;
  readonly element: TypeSyntax | undefined;
  readonly counts: readonly ExpressionSyntax[];
  /** A struct or enum that is defined in this place. */
  readonly definition: StructSyntax | EnumSyntax | undefined;
}

export type ArraySizes = readonly (ExpressionSyntax | undefined)[];

export type ExpressionSyntax = Node &
  Readonly<
    | { kind: 'number' | 'string' | 'missing' }
    | { kind: 'name'; path: PathSyntax }
    | { kind: 'parentheses'; inner: ExpressionSyntax }
    | { kind: 'member'; base: ExpressionSyntax; name: Token | undefined }
    | { kind: 'index'; base: ExpressionSyntax; index: ExpressionSyntax }
    | {
        kind: 'call';
        callee: ExpressionSyntax;
        typeArgument: TypeSyntax | undefined;
        arguments: readonly ExpressionSyntax[];
      }
    | { kind: 'construct'; type: TypeSyntax; arguments: readonly ExpressionSyntax[] }
    | { kind: 'sizeof'; operand: TypeSyntax | ExpressionSyntax }
    | { kind: 'cast'; type: TypeSyntax; sizes: ArraySizes; operand: ExpressionSyntax }
    | { kind: 'prefix' | 'postfix'; operator: Token; operand: ExpressionSyntax }
    | {
        kind: 'binary' | 'assign' | 'comma';
        operator: Token;
        left: ExpressionSyntax;
        right: ExpressionSyntax;
      }
    | {
        kind: 'conditional';
        operator: Token;
        condition: ExpressionSyntax;
        whenTrue: ExpressionSyntax;
        whenFalse: ExpressionSyntax;
      }
    | { kind: 'list'; items: readonly ExpressionSyntax[] }
  >;

export type ExpressionSyntaxOf<Kind extends ExpressionSyntax['kind']> = ExpressionSyntax & { kind: Kind };

export interface AttributeSyntax {
  readonly name: Token;
  readonly arguments: readonly ExpressionSyntax[];
}

export interface DeclaratorSyntax {
  /** `Owner::name`, where a static member is defined outside its struct. */
  readonly path?: PathSyntax;
  readonly name: Token;
  readonly sizes: ArraySizes;
  readonly semantic: Token | undefined;
  readonly annotations: readonly Annotation[];
  readonly initializer: ExpressionSyntax | undefined;
  readonly isBitField?: boolean;
}

/** A parameter has one declarator, and a bare struct definition has none. */
export interface VariablesSyntax extends Node {
  readonly kind: 'variables' | 'typedef';
  readonly modifiers: readonly string[];
  readonly type: TypeSyntax;
  readonly declarators: readonly DeclaratorSyntax[];
}

export interface FunctionSyntax extends Node {
  readonly kind: 'function';
  readonly attributes: readonly AttributeSyntax[];
  readonly modifiers: readonly string[];
  readonly type: TypeSyntax;
  readonly path: PathSyntax;
  readonly parameters: readonly VariablesSyntax[];
  /** Part of the parameter list could not be read. */
  readonly incomplete: boolean;
  readonly semantic: Token | undefined;
  /** Parsed when the body is checked. */
  readonly body: readonly Token[] | undefined;
}

export interface StructSyntax extends Node {
  readonly kind: 'struct';
  readonly keyword: Token;
  readonly name: Token | undefined;
  readonly bases: readonly TypeSyntax[];
  readonly members: readonly DeclarationSyntax[];
}

export interface EnumSyntax extends Node {
  readonly kind: 'enum';
  readonly name: Token | undefined;
  readonly isScoped: boolean;
  readonly members: readonly { readonly name: Token; readonly value: ExpressionSyntax | undefined }[];
}

export interface GroupSyntax extends Node {
  readonly kind: 'buffer' | 'namespace';
  readonly name: Token;
  readonly members: readonly DeclarationSyntax[];
}

export interface TemplateSyntax extends Node {
  readonly kind: 'template';
  readonly parameters: readonly { readonly name: Token; readonly isType: boolean }[];
  readonly declaration: DeclarationSyntax;
}

/** `using namespace Name;` */
export interface UsingSyntax extends Node {
  readonly kind: 'using';
  readonly path: PathSyntax;
}

/** Text that is no declaration. With a name, it looks like the use of a macro that is not defined. */
export interface UnreadableSyntax extends Node {
  readonly kind: 'unreadable';
  readonly name: Token | undefined;
}

export type DeclarationSyntax =
  VariablesSyntax | FunctionSyntax | GroupSyntax | TemplateSyntax | UsingSyntax | UnreadableSyntax;

export interface CaseSyntax {
  /** Undefined stands for `default`. */
  readonly labels: readonly (ExpressionSyntax | undefined)[];
  readonly body: readonly StatementSyntax[];
}

export type StatementData =
  | { kind: 'block'; body: readonly StatementSyntax[] }
  | { kind: 'declaration'; declaration: DeclarationSyntax }
  | { kind: 'expression'; expression: ExpressionSyntax }
  | { kind: 'if'; condition: ExpressionSyntax; then: StatementSyntax; otherwise: StatementSyntax | undefined }
  | {
      kind: 'for';
      initializer: StatementSyntax;
      condition: ExpressionSyntax | undefined;
      step: ExpressionSyntax | undefined;
      body: StatementSyntax;
    }
  | { kind: 'while' | 'do'; condition: ExpressionSyntax; body: StatementSyntax }
  | { kind: 'switch'; selector: ExpressionSyntax; cases: readonly CaseSyntax[] }
  | { kind: 'return'; value: ExpressionSyntax | undefined }
  | { kind: 'break' | 'continue' | 'discard' | 'empty' };

export type StatementSyntax = Node & {
  readonly attributes: readonly AttributeSyntax[];
} & Readonly<StatementData>;
