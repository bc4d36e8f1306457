/**
 * Definite assignment: which of a function's stores a read of a local can see. Stores are numbered as they are
 * written. Where every path has replaced the whole of a local, the stores before that are out of sight.
 */
import type { Expression, Statement } from '../tree';
import { childStatementsOf, expressionsOf, operandsOf } from '../walk';
import { type Access, accessOf, writesBy } from './writes';

interface Store extends Access {
  /** An initializer, an assignment or a call. */
  readonly value: Expression;
}

/** For each definitely assigned local, the number of the first store that can still be seen. */
type Assigned = Map<Access['variable'], number>;

export class Assignments {
  private readonly stores: Store[] = [];
  private readonly visible = new Map<Expression, { readonly start: number | undefined; end: number }>();
  /** The reads in the outermost loop that is being walked. A later round sees the stores that follow them. */
  private readsInLoop: { end: number }[] | undefined;
  private readonly uniform = new Map<Expression, boolean>();

  constructor(block: Statement) {
    this.visit(block, new Map());
  }

  /** What may have given a local, or a member of it, the value that is read here. */
  sourcesOf(read: Expression): Expression[] {
    const { start = 0, end = 0 } = this.visible.get(read) ?? {};
    const { variable, member } = accessOf(read) ?? {};
    return this.stores
      .slice(start, end)
      .filter((store) => store.variable === variable && (!store.member || !member || store.member === member))
      .map(({ value }) => value);
  }

  /** Uniformity: true when the value is certainly the same for every vertex, pixel or thread of a draw or dispatch. */
  isUniform(node: Expression): boolean {
    // Entered as false first, so that a value which depends on itself ends the search.
    if (!this.uniform.has(node)) this.uniform.set(node, false).set(node, this.decideUniform(node));
    return this.uniform.get(node)!;
  }

  private decideUniform(node: Expression): boolean {
    if (node.kind === 'literal') return true;
    if (node.kind === 'assign') return !node.operator && this.isUniform(node.value);
    if (node.kind !== 'variable') {
      const operands = node.kind === 'call' ? [] : operandsOf(node);
      return operands.length > 0 && operands.every((operand) => this.isUniform(operand));
    }
    const { storage, modifiers, type, initializer } = node.symbol;
    if (storage === 'uniform') return type.kind !== 'object';
    if (storage === 'static')
      return modifiers.includes('const') && !!initializer && this.isUniform(initializer);
    // With a second store, the branch that was taken would matter too.
    const [source, ...others] = this.sourcesOf(node);
    return this.visible.get(node)?.start !== undefined && others.length === 0 && this.isUniform(source!);
  }

  private visit(node: Statement, assigned: Assigned): void {
    const replace = (variable: Access['variable']) => assigned.set(variable, this.stores.length - 1);
    if (node.kind === 'declaration') {
      for (const variable of node.variables) {
        if (!variable.initializer) continue;
        this.evaluate(variable.initializer, assigned);
        this.stores.push({ variable, value: variable.initializer });
        replace(variable);
      }
    } else if (node.kind === 'for' || node.kind === 'while' || node.kind === 'do') {
      if (node.kind === 'for' && node.initializer) this.visit(node.initializer, assigned);
      const outer = this.readsInLoop;
      const reads = (this.readsInLoop ??= []);
      for (const each of expressionsOf(node)) this.evaluate(each, assigned);
      this.visit(node.body, new Map(assigned));
      if (!outer) for (const read of reads) read.end = this.stores.length;
      this.readsInLoop = outer;
    } else {
      for (const each of expressionsOf(node)) this.evaluate(each, assigned);
      const effect = node.kind === 'expression' ? node.expression : undefined;
      if (effect?.kind === 'assign' && !effect.operator && effect.target.kind === 'variable')
        replace(effect.target.symbol);
      if (node.kind === 'block') for (const child of node.body) this.visit(child, assigned);
      else this.visitBranches(node, assigned);
    }
  }

  private visitBranches(node: Statement, assigned: Assigned): void {
    const branches =
      node.kind === 'switch'
        ? node.cases.map(({ body }) => body)
        : childStatementsOf(node).map((child) => [child]);
    const [then, otherwise] = branches.map((statements) => {
      const inBranch = new Map(assigned);
      for (const statement of statements) this.visit(statement, inBranch);
      return inBranch;
    });
    if (node.kind !== 'if' || !then || !otherwise) return;
    for (const [variable, start] of then)
      if (otherwise.has(variable)) assigned.set(variable, Math.min(start, otherwise.get(variable)!));
  }

  private evaluate(node: Expression, assigned: Assigned): void {
    for (const operand of operandsOf(node)) this.evaluate(operand, assigned);
    const local = localOf(node);
    if (local) {
      const read = { start: assigned.get(local), end: this.stores.length };
      this.visible.set(node, read);
      this.readsInLoop?.push(read);
    }
    for (const write of writesBy(node)) this.stores.push({ ...write, value: node });
  }
}

/** The local that the node is, or is a part of. */
export function localOf(node: Expression): Access['variable'] | undefined {
  const variable = accessOf(node)?.variable;
  return variable !== 'this' && variable?.storage === 'local' ? variable : undefined;
}
