/**
 * The front end's interface. Beside it: `compile` in ./compile, `lex(span)` in ./lexer,
 * `scanDirectives(span)` in ./written/view, `constantValue(expression)` in ./constant.
 */
import type { Diagnostic } from '../text/diagnostic';
import type { SourceFile, Span } from '../text/source';
import type { Dialect } from './dialect';
import type { Finding } from './findings';
import type { Table } from './layered-map';
import type { DeclaredSymbol, FunctionSymbol, Reference } from './symbols';
import type { Macro, MacroUse, Token } from './token';
import type { Expression, StatementOf } from './tree';

/** Whole files are cached like includes, so give implicit includes and generated text a stable `SourceFile`. */
export interface CompileInput {
  readonly dialect: Dialect;
  /** Read in order, as one text. */
  readonly segments: readonly Span[];
  /** A key may carry parameters: `'NAME(a, b)'`. */
  readonly defines: Readonly<Record<string, string>>;
  /** Called again for cached headers on each compile, so it must be cheap. */
  readonly resolveInclude: (path: string, from: SourceFile) => SourceFile | undefined;
  /** An engine or library file whose function bodies are checked too, because the user has it open. */
  readonly focus?: SourceFile;
  /** Files that are read once however often they are included, as if they had `#pragma once`. */
  readonly includesOnce?: (file: SourceFile) => boolean;
  /** Unknown names are not errors, as after a missing include. */
  readonly incomplete?: boolean;
}

/** A preprocessor line: `#name tokens`. */
export interface Directive {
  readonly name: string;
  readonly tokens: readonly Token[];
  readonly span: Span;
}

export interface Include {
  readonly path: string;
  /** The path with its quotes. */
  readonly span: Span;
  readonly target: SourceFile | undefined;
}

export interface Scope {
  readonly function: FunctionSymbol | undefined;
  /** Innermost first: locals, parameters, members of the enclosing struct. Shadowed ones are left out. */
  readonly locals: readonly DeclaredSymbol[];
}

/** One preprocessed and checked stage of one variant. */
export interface Program {
  readonly input: CompileInput;
  readonly dialect: Dialect;
  /** Each lies where its code entered the program, which may be an included file: see `includeSiteOf`. */
  readonly diagnostics: readonly Diagnostic[];
  /** An include is missing, so unknown names were passed over. */
  readonly incomplete: boolean;
  /** Top-level symbols in order, those of includes and the variables of buffers too. */
  readonly globals: readonly DeclaredSymbol[];
  /** The macros that are defined at the end of the program. */
  readonly macros: Table<Macro>;
  /** In active code, nested ones too. */
  readonly includes: readonly Include[];
  readonly pragmas: readonly Directive[];
  /** Uses in active code outside directives, in order, those within other macros and in includes too. */
  readonly macroUses: readonly MacroUse[];

  /** Does the work behind `diagnostics` a function at a time, so that the caller can pause between them. */
  checkBodies(): Generator<void, void, void>;
  /** Globals of that name; several for overloads. */
  lookup(name: string): readonly DeclaredSymbol[];
  /** What may follow `Name::`, inherited members included. */
  membersOf(symbol: DeclaredSymbol): readonly DeclaredSymbol[];
  /** The declaration that has the body. */
  definitionOf(symbol: FunctionSymbol): FunctionSymbol | undefined;
  /** Checks the definition's body on first use. It refers to the definition's parameters. */
  bodyOf(symbol: FunctionSymbol): CheckedBody | undefined;
  /** Already among the program's `diagnostics` for a user's function. For a library function, only here. */
  diagnosticsOf(body: CheckedBody): readonly Diagnostic[];
  /** References whose token was written in the file, in order of position. */
  referencesIn(file: SourceFile): readonly Reference[];
  /** Branches left out by `#if`, without their directives. */
  inactiveIn(file: SourceFile): readonly Span[];
  /** The `#include` that first brought the file in. */
  includeSiteOf(file: SourceFile): Span | undefined;
  scopeAt(file: SourceFile, offset: number): Scope;
  /**
   * Checks any text as an expression in the scope of its place, reporting nothing: the part before a `.`,
   * a selection, a name in an inactive branch or in a macro argument.
   */
  expressionAt(span: Span): { expression: Expression; references: readonly Reference[] };
  /** Expands tokens with the macros as they stand at the end. */
  expand(tokens: readonly Token[]): Token[];
}

/**
 * The same object while the function's text and the symbols that it names are the same: across edits, and among
 * stages and variants. The bodies of its callees may have changed meanwhile, and its tokens may have moved.
 */
export interface CheckedBody {
  readonly function: FunctionSymbol;
  readonly block: StatementOf<'block'>;
  readonly findings: readonly Finding[];
  readonly references: readonly Reference[];
}
