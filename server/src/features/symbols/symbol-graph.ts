/**
 * One name can be declared once per pass, once per `#if` branch and once as a property. So every occurrence of
 * its text is linked to what it means in each program that reads it, and a symbol is a connected group.
 */
import type { Program } from '../../hlsl/program';
import type { FunctionSymbol, Reference } from '../../hlsl/symbols';
import { siteOf, type Token } from '../../hlsl/token';
import type { EngineName } from '../../shader/assist';
import type { Property } from '../../shader/model';
import { placeKey, type SourceFile, type Span } from '../../text/source';
import type { Compilation } from '../../workspace/compilation';
import { DisjointSets } from './disjoint-sets';
import { isDeclared, isSwitch, isUniform, isWritten, type Target } from './resolve';

export interface Occurrence {
  /** The symbol's own name, which may be a part of a derived one. */
  readonly span: Span;
  readonly role: Reference['role'];
  /** What stands around the name in a derived one, as `_ST` does. */
  readonly affix?: { readonly prefix: string; readonly suffix: string };
  /** In capitals, in a keyword that a property's control sets. */
  readonly isCapitalized?: boolean;
  /** Made by `##`, so the text at the span is only a part of it. */
  readonly isPasted?: boolean;
  /** In an inactive branch whose scopes are not at hand. */
  readonly isUnchecked?: boolean;
  readonly meaning?: { readonly program: Program; readonly target: Target; readonly isInDirective?: boolean };
}

/** What a name is to the engine, and so to the scripts and materials around the shader. */
export type Binding = 'material' | EngineName['kind'];

export interface SymbolGroup {
  readonly name: string;
  readonly occurrences: readonly Occurrence[];
  readonly bindings: readonly { readonly kind: Binding; readonly host: Compilation }[];
  readonly hosts: readonly Compilation[];
  /** Some inactive branch was too many to compile, so a name in it may have been misread. */
  readonly isUncertain: boolean;
}

export class SymbolGraph {
  isUncertain = false;
  /** The properties of this name in the shaders searched so far. They may feed a pass of another shader. */
  readonly properties: Property[] = [];
  private readonly groups = new DisjointSets();
  private readonly found: { node: string; occurrence: Occurrence; host: Compilation }[] = [];
  private readonly bindings = new Map<string, { kind: Binding; host: Compilation }>();

  constructor(readonly name: string) {}

  get size(): number {
    return this.found.length;
  }

  /** The group of the name that is written at that place. */
  groupAt(written: Span): SymbolGroup {
    const root = this.groups.rootOf(placeKey(written));
    const members = this.found.filter(({ node }) => this.groups.rootOf(node) === root);
    return {
      name: this.name,
      occurrences: members.map(({ occurrence }) => occurrence),
      bindings: [...this.bindings]
        .filter(([node]) => this.groups.rootOf(node) === root)
        .map(([, binding]) => binding),
      hosts: [...new Set(members.map(({ host }) => host))],
      isUncertain: this.isUncertain,
    };
  }

  add(host: Compilation, written: Span, meaningNode: string, details: Omit<Occurrence, 'span'>): void {
    const start = written.start + (details.affix?.prefix.length ?? 0);
    const node = placeKey(written);
    const span = written.file.span(start, start + this.name.length);
    this.found.push({ node, host, occurrence: { ...details, span } });
    this.groups.join(node, meaningNode);
  }

  /** A token that a rename could not reach: one in the engine's files, or a pasted one. */
  addOutOfReach(
    host: Compilation,
    program: Program,
    { token, target, role }: Omit<Reference, 'target'> & { target: Target },
  ): void {
    const node = nodeOf(token);
    const occurrence = { span: token, role, isPasted: !isWritten(token), meaning: { program, target } };
    this.found.push({ node, host, occurrence });
    this.groups.join(node, node);
    this.groups.join(node, this.targetNode(host, program, target));
  }

  /** Lets go of the program behind the occurrences from the index `first` on, and of its copy of a file. */
  release(first: number, copy: SourceFile, original: SourceFile): void {
    for (const entry of this.found.slice(first)) {
      const { file, start, end } = entry.occurrence.span;
      const span = (file === copy ? original : file).span(start, end);
      entry.occurrence = { ...entry.occurrence, span, meaning: undefined, isUnchecked: true };
    }
  }

  targetNode(host: Compilation, program: Program, target: Target): string {
    if (!isDeclared(target)) return `builtin ${target.kind === 'swizzle' ? target.kind : ''}`;
    const { token } = target;
    const node = nodeOf(token);
    if ((token.file.origin !== 'user' || !isWritten(token)) && !this.groups.has(node))
      this.addOutOfReach(host, program, { token, target, role: 'declaration' });
    if (isSwitch(target)) this.groups.join(node, this.macroNode(host));
    if (isUniform(target)) this.groups.join(node, this.bindingNode(host, 'material'));
    for (const other of target.kind === 'function' ? counterpartsOf(program, target) : [])
      this.groups.join(node, nodeOf(other.token));
    return node;
  }

  bindingNode(host: Compilation, kind: Binding): string {
    const node = `${kind} ${host.file.uri}`;
    this.bindings.set(node, { kind, host });
    if (kind === 'keyword') this.groups.join(node, this.macroNode(host));
    return node;
  }

  /** For two shaders that one material feeds. */
  shareBinding(kind: Binding, host: Compilation, other: Compilation): void {
    this.groups.join(this.bindingNode(host, kind), this.bindingNode(other, kind));
  }

  /** A shader has one macro of a name, however often it is defined. */
  macroNode(host: Compilation): string {
    return `macro ${host.file.uri}`;
  }
}

function nodeOf(token: Token): string {
  return isWritten(token) ? placeKey(token) : `pasted ${placeKey(siteOf(token))}`;
}

/** A prototype's definition, and the interface's method that a method implements. */
function counterpartsOf(program: Program, symbol: FunctionSymbol): { token: Token }[] {
  const base = symbol.owner?.base;
  const implemented =
    base?.keyword === 'interface' ? base.members.filter(({ name }) => name === symbol.name) : [];
  return [program.definitionOf(symbol) ?? symbol, ...implemented];
}
