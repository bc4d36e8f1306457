import { getOrAdd, uniqueBy } from '../text/collections';
import type { Diagnostic } from '../text/diagnostic';
import type { SourceFile, Span } from '../text/source';
import { INTRINSICS } from './builtins/intrinsics';
import { type Body, checkBody } from './check/bodies';
import { sameParameters } from './check/calls';
import { Checker, type DefinedFunction, emptyOutput, type Globals, invalid } from './check/context';
import { checkExpression } from './check/expressions';
import { allMembers, blockScope } from './check/scope';
import type { Environment } from './environment';
import { findingOfLimit } from './findings';
import { dropFollowOnErrors } from './follow-on-errors';
import { lex } from './lexer';
import { Expander } from './preprocess/expander';
import type { CheckedBody, CompileInput, Program, Scope } from './program';
import type { DeclaredSymbol, FunctionSymbol, Reference } from './symbols';
import { Cursor } from './syntax/cursor';
import { parseExpression } from './syntax/expressions';
import { makeToken, siteOf, siteOfRange, type Token } from './token';

export class CheckedProgram implements Program {
  readonly dialect: Program['dialect'];
  readonly macros: Program['macros'];
  readonly incomplete: boolean;
  private readonly bodies = new Map<FunctionSymbol, Body>();
  private readonly referencesByFile = new Map<SourceFile, Reference[]>();
  /** A package's own shader is checked in full too. It is the last segment, or a part of its file. */
  private readonly packageShaders: readonly SourceFile[];
  private reported: Diagnostic[] | undefined;
  private readonly order = new Map<DeclaredSymbol, number>();
  private numbered = 0;
  private defined: Map<FunctionSymbol, DefinedFunction> | undefined;

  constructor(
    readonly input: CompileInput,
    private readonly environment: Environment,
    cutShort: boolean,
  ) {
    this.dialect = input.dialect;
    this.macros = environment.macros.entries;
    this.incomplete = cutShort || input.incomplete === true || this.includes.some(({ target }) => !target);
    this.packageShaders = input.segments
      .filter(
        ({ file, start }, index, all) => file.origin === 'engine' && (start > 0 || index === all.length - 1),
      )
      .map(({ file }) => file);
  }

  get globals() {
    return this.environment.output.globals.all;
  }

  get includes() {
    return this.environment.output.includes.all;
  }

  get pragmas() {
    return this.environment.output.pragmas.all;
  }

  get macroUses() {
    return this.environment.output.macroUses.all;
  }

  get diagnostics(): readonly Diagnostic[] {
    if (this.reported) return this.reported;
    const inBodies = this.openFunctions.flatMap((each) => this.check(each).findings);
    const { output, globalNames } = this.environment;
    const all = dropFollowOnErrors([...output.findings.all, ...inBodies], this.incomplete, globalNames);
    return (this.reported = all.filter(
      ({ severity, code, span }) =>
        severity === 'error' || code === 'missing-include' || this.isOpen(span.file),
    ));
  }

  *checkBodies(): Generator<void, void, void> {
    for (const defined of this.reported ? [] : this.openFunctions) {
      this.check(defined);
      yield;
    }
  }

  lookup(name: string): readonly DeclaredSymbol[] {
    return this.environment.symbols.entries.get(name) ?? [];
  }

  membersOf(symbol: DeclaredSymbol): readonly DeclaredSymbol[] {
    if (symbol.kind === 'enum') return symbol.members;
    if (symbol.kind === 'struct') return allMembers(symbol);
    if (symbol.kind === 'typedef' && symbol.type.kind === 'struct') return allMembers(symbol.type.symbol);
    return symbol.kind === 'namespace'
      ? this.globals.filter((each) => this.lookup(`${symbol.path}::${each.name}`).includes(each))
      : [];
  }

  definitionOf(symbol: FunctionSymbol): FunctionSymbol | undefined {
    if (symbol.bodyTokens) return symbol;
    const matches = (other: FunctionSymbol) =>
      other.name === symbol.name && other.owner === symbol.owner && sameParameters(other, symbol);
    return this.environment.output.functions.all.find((each) => matches(each.symbol))?.symbol;
  }

  bodyOf(symbol: FunctionSymbol): Body | undefined {
    const definition = this.definitionOf(symbol);
    const defined = definition && this.definitions.get(definition);
    return defined && this.check(defined);
  }

  diagnosticsOf(body: CheckedBody): readonly Diagnostic[] {
    return dropFollowOnErrors(body.findings, false, this.environment.globalNames);
  }

  referencesIn(file: SourceFile): readonly Reference[] {
    return getOrAdd(this.referencesByFile, file, () => this.findReferences(file));
  }

  private findReferences(file: SourceFile): Reference[] {
    const { references, functions, macroUses } = this.environment.output;
    const inFile = ({ token }: Reference) => token.file === file;
    const mayMention = (each: DefinedFunction) =>
      fileOf(each) === file ||
      (fileOf(each).origin === 'user' && each.symbol.bodyTokens!.some((token) => token.file === file));
    const all = [
      ...references.filter(inFile),
      ...macroUses
        .filter(({ name }) => name.file === file)
        .map(({ name, macro }): Reference => ({ token: name, target: macro, role: 'read' })),
      ...functions.filter(mayMention).flatMap((each) => this.check(each).references.filter(inFile)),
    ].sort((a, b) => a.token.start - b.token.start);
    return all.filter((each, index) => !all[index - 1] || !isRepeat(each, all[index - 1]!));
  }

  inactiveIn(file: SourceFile): readonly Span[] {
    const spans = this.environment.output.inactive.filter((span) => span.file === file);
    // A file that is read several times is inactive only where every reading skips it.
    const readings = this.includes.filter(({ target }) => target === file).length;
    if (readings <= 1 || this.environment.readOnce.entries.has(file.uri)) return spans;
    return uniqueBy(spans, ({ start }) => start).filter(
      (span) => spans.filter(({ start, end }) => start <= span.start && span.end <= end).length >= readings,
    );
  }

  includeSiteOf(file: SourceFile): Span | undefined {
    return this.includes.find(({ target }) => target === file)?.span;
  }

  scopeAt(file: SourceFile, offset: number): Scope {
    const defined = this.functionAt(file, offset);
    if (!defined) return { function: undefined, locals: [] };
    const { symbol } = defined;
    const visible = this.check(defined).locals.flatMap((local) => {
      const [from, to] = [siteOf(local.symbol.token), siteOf(local.until)];
      return (from.file !== file || from.end < offset) && (to.file !== file || offset <= to.end)
        ? [local.symbol]
        : [];
    });
    const all = [...visible, ...symbol.parameters, ...(symbol.owner ? allMembers(symbol.owner) : [])];
    const isShadowed = (each: DeclaredSymbol) =>
      each.kind !== 'function' && all.find(({ name }) => name === each.name) !== each;
    return { function: symbol, locals: all.filter((each) => !isShadowed(each)) };
  }

  expressionAt(span: Span): ReturnType<Program['expressionAt']> {
    const defined = this.functionAt(span.file, span.start);
    const locals = this.scopeAt(span.file, span.start).locals.filter(({ kind }) => kind !== 'function');
    const output = emptyOutput();
    const checker = new Checker(
      this.dialect,
      this.globalsBefore(Infinity),
      output,
      blockScope(defined?.scope, locals),
    );
    checker.function = defined?.symbol;
    const whole = makeToken('end', '', span.file, span.start, span.end);
    let expression = invalid({ first: whole, last: whole });
    try {
      const tokens = this.expand(lex(span));
      if (tokens.length > 0)
        expression = checkExpression(checker, parseExpression(new Cursor(tokens, checker)));
    } catch (error) {
      findingOfLimit(error, span);
    }
    return { expression, references: output.references };
  }

  expand(tokens: readonly Token[]): Token[] {
    try {
      return new Expander(this.dialect, { macro: (name) => this.macros.get(name) }).expandList(tokens);
    } catch (error) {
      findingOfLimit(error, tokens[0]!);
      return [...tokens];
    }
  }

  private isOpen(file: SourceFile): boolean {
    return file.origin === 'user' || file === this.input.focus || this.packageShaders.includes(file);
  }

  private get openFunctions(): DefinedFunction[] {
    return this.environment.output.functions.all.filter((each) => this.isOpen(fileOf(each)));
  }

  private get definitions(): Map<FunctionSymbol, DefinedFunction> {
    return (this.defined ??= new Map(
      this.environment.output.functions.all.map((each) => [each.symbol, each]),
    ));
  }

  private functionAt(file: SourceFile, offset: number): DefinedFunction | undefined {
    return this.environment.output.functions.all.findLast((each) => {
      if (fileOf(each) !== file) return false;
      const { start, end } = siteOfRange(each.symbol.token, each.symbol.last);
      return start <= offset && offset < end;
    });
  }

  private check(defined: DefinedFunction): Body {
    let body = this.bodies.get(defined.symbol);
    if (body) return body;
    const { symbol } = defined;
    const { owner } = symbol;
    // A method stands where its struct does. One defined outside it has no place among the globals, and sees them all.
    const isInStruct = owner?.members.includes(symbol) && !this.dialect.seesAllGlobals;
    const position = this.positionOf(owner && isInStruct ? owner : symbol);
    body = checkBody(defined, this.dialect, this.globalsBefore(position));
    this.bodies.set(symbol, body);
    for (const inner of body.functions) this.definitions.set(inner.symbol, inner);
    return body;
  }

  /** Numbered from the end, since the user's functions come last and thousands of library names before them. */
  private positionOf(symbol: DeclaredSymbol): number {
    const { order, globals } = this;
    while (!order.has(symbol) && this.numbered < globals.length) {
      const index = globals.length - ++this.numbered;
      order.set(globals[index]!, index);
    }
    return order.get(symbol) ?? Infinity;
  }

  private globalsBefore(position: number): Globals {
    const isVisible = (symbol: DeclaredSymbol) => (this.order.get(symbol) ?? -1) <= position;
    const lookup = (key: string) => {
      const all = this.lookup(key);
      const earlier = all.filter(isVisible);
      // Later globals only fill a gap, so code that DXC compiles keeps DXC's meaning.
      return this.dialect.seesAllGlobals && earlier.length === 0 && !INTRINSICS.has(key) ? all : earlier;
    };
    return { lookup };
  }
}

/** Where the function entered the program. */
function fileOf({ symbol }: DefinedFunction): SourceFile {
  return siteOf(symbol.token).file;
}

/** A macro that is used twice, or uses an argument twice, refers from the same place again. */
function isRepeat(a: Reference, b: Reference): boolean {
  const isSameTarget = a.target === b.target || (!('token' in a.target) && a.target.name === b.target.name);
  return a.token.start === b.token.start && a.role === b.role && isSameTarget;
}
