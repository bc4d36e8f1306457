import { OBJECT_TYPES } from '../builtins/objects';
import type { Dialect } from '../dialect';
import { type Finding, findingAt } from '../findings';
import { MISSING_ARGUMENT } from '../preprocess/expander';
import type { DeclaredSymbol, FunctionSymbol, Reference } from '../symbols';
import type { PathSyntax } from '../syntax/ast';
import type { ParserHost } from '../syntax/cursor';
import type { Token } from '../token';
import type { Expression, Node } from '../tree';
import { NUMERIC_TYPES, type Type, UNKNOWN } from '../types';
import { allMembers, type LexicalScope, membersNamed } from './scope';
import { undeclaredName, unknownMember } from './suggestions';

/** A function with what its body needs in order to be checked later. */
export interface DefinedFunction {
  readonly symbol: FunctionSymbol;
  readonly scope: LexicalScope | undefined;
}

export interface Globals {
  lookup(key: string): readonly DeclaredSymbol[];
  /** Absent inside a function. */
  declare?(key: string, symbol: DeclaredSymbol): void;
}

interface Sink<Item> {
  readonly length: number;
  push(item: Item): unknown;
}

export interface CheckOutput {
  readonly findings: Sink<Finding>;
  readonly references: Sink<Reference>;
  readonly functions: Sink<DefinedFunction>;
}

export function emptyOutput() {
  return { findings: [] as Finding[], references: [] as Reference[], functions: [] as DefinedFunction[] };
}

export type SymbolFilter = (symbol: DeclaredSymbol) => boolean;

export const isTypeSymbol: SymbolFilter = ({ kind }) =>
  kind === 'struct' || kind === 'typedef' || kind === 'enum';
export const isValueSymbol: SymbolFilter = ({ kind }) => kind === 'variable' || kind === 'enumMember';
const isQualifier: SymbolFilter = (symbol) => isTypeSymbol(symbol) || symbol.kind === 'namespace';

/** A key among the globals, so that cached headers and bodies see it change. */
const USED_NAMESPACES = 'using namespace';
const GENERIC_TYPES = new Set(['vector', 'matrix']);
const SIMPLE_TYPES = new Set(['void', 'string']);

export function invalid({ first, last }: Node, parts: readonly Expression[] = []): Expression {
  return { kind: 'invalid', type: UNKNOWN, first, last, parts };
}

export function literal({ first, last }: Node, type: Type, value: number, adapts = false): Expression {
  return { kind: 'literal', type, first, last, value, adapts };
}

/** The state of a check: the current scope, and the lists that it adds to. */
export class Checker implements ParserHost {
  /** The function whose body is being checked. */
  function: FunctionSymbol | undefined;
  /** A variable whose own initializer is being checked. */
  initializing: Pick<Expression, 'type'> & { name: string } = { name: '', type: UNKNOWN };
  /** True once an undeclared name was met, after which what the code does is not fully known. */
  sawUnknownName = false;
  /** Opened by `using namespace` inside the function. */
  private readonly usedHere: DeclaredSymbol[] = [];

  constructor(
    readonly dialect: Dialect,
    readonly globals: Globals,
    readonly output: CheckOutput,
    public scope?: LexicalScope,
  ) {}

  report(finding: Finding): void {
    this.output.findings.push(finding);
  }

  error(...finding: Parameters<typeof findingAt>): void {
    this.report(findingAt(...finding));
  }

  refer(token: Token, target: Reference['target'], role: Reference['role']): void {
    this.output.references.push({ token, target, role });
  }

  within<Result>(scope: LexicalScope | undefined, check: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    const result = check();
    this.scope = outer;
    return result;
  }

  isType(name: string): boolean {
    if (NUMERIC_TYPES.has(name) || SIMPLE_TYPES.has(name)) return true;
    const symbols = this.lookup(name, (symbol) => isTypeSymbol(symbol) || symbol.kind === 'variable');
    return symbols.length > 0 ? symbols.some(isTypeSymbol) : this.isTemplate(name) || OBJECT_TYPES.has(name);
  }

  isTemplate(name: string): boolean {
    return (
      GENERIC_TYPES.has(name) || name === 'RayQuery' || (OBJECT_TYPES.get(name)?.element ?? 'none') !== 'none'
    );
  }

  /** The symbols of the innermost scope that has any of the wanted kind. */
  lookup(name: string, wanted: SymbolFilter): readonly DeclaredSymbol[] {
    let loopVariable: DeclaredSymbol | undefined;
    for (let scope = this.scope; scope; scope = scope.parent) {
      if (scope.kind === 'block') {
        const local = scope.names.get(name);
        if (local && wanted(local)) return [local];
        loopVariable ??= scope.loopVariables?.get(name);
        continue;
      }
      const all =
        scope.kind === 'struct'
          ? membersNamed(scope.struct, name)
          : this.globals.lookup(`${scope.path}::${name}`);
      const found = all.filter(wanted);
      if (found.length > 0) return found;
    }
    const found = this.globals.lookup(name).filter(wanted);
    if (found.length > 0) return found;
    if (loopVariable && wanted(loopVariable)) return [loopVariable];
    const used = this.globals.lookup(USED_NAMESPACES);
    if (used.length + this.usedHere.length === 0) return found;
    return [...used, ...this.usedHere].flatMap((each) => this.memberOf(each, name)).filter(wanted);
  }

  /** Lasts to the end of the function or program, which is longer than its block and so gives no false error. */
  useNamespace(path: PathSyntax): void {
    const symbols = this.resolve(path, ({ kind }) => kind === 'namespace');
    const [namespace] = symbols ?? [];
    if (!namespace) return symbols && this.reportUndeclared(path.name, 'namespace');
    this.refer(path.name, namespace, 'type');
    // A copy, since a global is visible from the place where its object was declared.
    if (this.globals.declare) this.globals.declare(USED_NAMESPACES, { ...namespace });
    else this.usedHere.push(namespace);
  }

  /** The struct, enum or namespace before the last `::`. Null, after an error, when there is none. */
  ownerOf({ qualifiers }: PathSyntax): DeclaredSymbol | undefined | null {
    let owner: DeclaredSymbol | undefined;
    for (const token of qualifiers) {
      const [next] = owner
        ? this.memberOf(owner, token.text).filter(isQualifier)
        : this.lookup(token.text, isQualifier);
      if (!next) {
        this.reportUndeclared(token, 'type');
        return null;
      }
      this.refer(token, next, 'type');
      owner = next.kind === 'typedef' && next.type.kind === 'struct' ? next.type.symbol : next;
    }
    return owner;
  }

  /** Undefined when the fault lies in the qualifiers or the member, and has been reported. */
  resolve(path: PathSyntax, wanted: SymbolFilter): readonly DeclaredSymbol[] | undefined {
    const name = path.name.text;
    if (path.qualifiers.length === 0)
      return path.isGlobal ? this.globals.lookup(name).filter(wanted) : this.lookup(name, wanted);
    const owner = this.ownerOf(path);
    if (!owner) return undefined;
    const all = this.memberOf(owner, name);
    if (all.length > 0) return all.filter(wanted);
    if (owner.kind === 'typedef' || (owner.kind === 'struct' && owner.incomplete)) return undefined;
    const members = owner.kind === 'struct' ? allMembers(owner) : owner.kind === 'enum' ? owner.members : [];
    const names = members.map((each) => each.name);
    this.report(unknownMember(owner.name, path.name, `'${owner.name}' has no member '${name}'.`, names));
    return undefined;
  }

  reportUndeclared(token: Token, what: string): void {
    this.sawUnknownName = true;
    if (token.text !== MISSING_ARGUMENT) this.report(undeclaredName(token, what, this.scope));
  }

  private memberOf(owner: DeclaredSymbol, name: string): readonly DeclaredSymbol[] {
    if (owner.kind === 'struct') return membersNamed(owner, name);
    if (owner.kind === 'enum') return owner.members.filter((member) => member.name === name);
    return owner.kind === 'namespace' ? this.globals.lookup(`${owner.path}::${name}`) : [];
  }
}
