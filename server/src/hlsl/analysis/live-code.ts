/** Compilers refuse some things only when they are left after dead code is dropped. This finds what surely is left. */
import { constantValue } from '../constant';
import type { Program } from '../program';
import type { FunctionSymbol } from '../symbols';
import type { Expression, ExpressionOf, Statement } from '../tree';
import { isNumeric } from '../types';
import { childStatementsOf, expressionsOf, operandsOf } from '../walk';
import { localOf } from './assignments';
import { type FunctionInfo, functionInfo } from './function-info';
import { outputsOf } from './writes';

/** Expressions, and `discard` statements. */
export type LiveCode = ReadonlySet<Expression | Statement>;

/** What stays of the entry function, and of the user's functions that it calls. */
export function findLiveCode(program: Program, entry: FunctionSymbol): LiveCode {
  const functions = new Set([entry]);
  const live = new Set<Expression | Statement>();
  for (const symbol of functions) {
    const info = functionInfo(program, symbol);
    for (const node of info ? new Liveness(program, info, symbol === entry).find() : []) {
      live.add(node);
      if (node.kind === 'call' && isUsedWhole(node.callee)) functions.add(node.callee);
    }
  }
  return live;
}

/** False for a function with several results, of which the caller may use only some. */
function isUsedWhole({ token, returnType, parameters }: FunctionSymbol): boolean {
  const outputs = parameters.filter(({ direction }) => direction !== 'in').map(({ type }) => type);
  const results = returnType.kind === 'void' ? outputs : [returnType, ...outputs];
  return token.file.origin === 'user' && results.length === 1 && isNumeric(results[0]!);
}

/** Works backwards from what leaves one function. A value that is stored in a local counts once that is read. */
class Liveness {
  private readonly live = new Set<Expression>();
  private readonly discards: Statement[] = [];
  /** Stores to locals, outside any branch that the compiler may drop. */
  private readonly stores = new Set<Expression>();

  constructor(
    private readonly program: Program,
    private readonly info: FunctionInfo,
    private readonly isEntry: boolean,
  ) {}

  find(): (Expression | Statement)[] {
    this.visit(this.info.body.block);
    for (const node of this.live) for (const input of this.inputsOf(node)) this.live.add(input);
    return [...this.live, ...this.discards];
  }

  private visit(node: Statement): void {
    if (node.kind === 'discard') this.discards.push(node);
    else if (node.kind === 'expression') this.visitEffect(node.expression);
    else
      for (const each of expressionsOf(node))
        (node.kind === 'declaration' ? this.stores : this.live).add(each);
    if (this.isUndecided(node)) return;
    for (const child of childStatementsOf(node)) {
      this.visit(child);
      // It may return, and leave the rest of the block dead.
      if (this.isUndecided(child)) return;
    }
  }

  private visitEffect(value: Expression): void {
    const isCall = value.kind === 'call' || value.kind === 'builtin';
    const outputs = isCall ? outputsOf(value) : [];
    if (isCall && outputs.length === 0 && value.type.kind === 'void') this.live.add(value);
    for (const target of value.kind === 'assign' ? [value.target] : outputs)
      (localOf(target) ? this.stores : this.live).add(value);
  }

  private inputsOf(node: Expression): readonly Expression[] {
    if ((node.kind === 'variable' || node.kind === 'field') && localOf(node))
      return this.info.assignments.sourcesOf(node).filter((source) => this.stores.has(source));
    if (node.kind === 'assign') return [node.value];
    if (node.kind === 'call') return this.argumentsReadBy(node);
    if (node.kind === 'conditional' && this.mayFold(node.condition)) return [];
    const isZero = (operand: Expression) => constantValue(operand)?.every((each) => each === 0);
    return node.kind === 'binary' && node.operator === '*' && operandsOf(node).some(isZero)
      ? []
      : operandsOf(node);
  }

  private argumentsReadBy({ callee, arguments: given }: ExpressionOf<'call'>): readonly Expression[] {
    const info = callee.token.file.origin === 'user' ? functionInfo(this.program, callee) : undefined;
    return info ? given.filter((_, at) => info.variables.has(info.body.function.parameters[at]!)) : given;
  }

  private isUndecided(node: Statement): boolean {
    return (node.kind === 'if' || node.kind === 'switch') && this.mayFold(expressionsOf(node)[0]!);
  }

  /** A condition that reads no uniform and no input of the stage may be known at compile time. */
  private mayFold(node: Expression): boolean {
    if (node.kind === 'variable')
      return node.symbol.storage !== 'uniform' && !(this.isEntry && node.symbol.storage === 'parameter');
    const folds = (operand: Expression) => this.mayFold(operand);
    const isLogical = node.kind === 'binary' && (node.operator === '&&' || node.operator === '||');
    return isLogical ? operandsOf(node).some(folds) : operandsOf(node).every(folds);
  }
}
