/**
 * What a function's own body does, found in one walk and kept for as long as the checked body is. A body outlives
 * edits to the functions that it calls, so nothing here looks into a callee: `EntryInfo` joins them for one program.
 */
import { getOrAdd } from '../../text/collections';
import type { CheckedBody, Program } from '../program';
import type { BuiltinCall, FunctionSymbol, VariableSymbol } from '../symbols';
import type { Expression, Statement } from '../tree';
import { walkExpression, walkStatement } from '../walk';
import { Assignments } from './assignments';
import { type Write, writesBy } from './writes';

/** `mipLevel` is a texture read that picks its level from derivatives. */
export type PixelOperation = 'discard' | 'derivative' | 'mipLevel';

/** Why an intrinsic needs a pixel or its neighbours, if it does. */
function pixelOperationOf({ name, parameters }: BuiltinCall): PixelOperation | undefined {
  if (name === 'clip') return 'discard';
  if (/^(?:dd[xy](?:_fine|_coarse)?|fwidth)$/.test(name)) return 'derivative';
  const picksLevel = /^(?:tex(?:1D|2D|3D|CUBE)(?:proj|bias)?|Sample(?:Bias|Cmp)?)$/.test(name);
  return picksLevel && parameters.every((each) => each.name !== 'ddx') ? 'mipLevel' : undefined;
}

/** What a body, or the initializer of a global, names and does. */
export class Uses {
  readonly callees = new Set<FunctionSymbol>();
  /** The globals and parameters that it reads or writes. */
  readonly variables = new Set<VariableSymbol>();
  readonly writes: Write[] = [];
  /** By the intrinsic's call, or the `discard`. */
  readonly pixelOperations = new Map<Expression | Statement, PixelOperation>();

  static of(initializer: Expression): Uses {
    const uses = new Uses();
    walkExpression(initializer, (node) => uses.add(node));
    return uses;
  }

  protected add(node: Expression): void {
    if (node.kind === 'variable' && node.symbol.storage !== 'local') this.variables.add(node.symbol);
    if (node.kind === 'call') this.callees.add(node.callee);
    const operation = node.kind === 'builtin' && pixelOperationOf(node.callee);
    if (operation) this.pixelOperations.set(node, operation);
    this.writes.push(...writesBy(node));
  }
}

export class FunctionInfo extends Uses {
  private knownAssignments: Assignments | undefined;

  constructor(readonly body: CheckedBody) {
    super();
    walkStatement(body.block, {
      statement: (node) => node.kind === 'discard' && this.pixelOperations.set(node, 'discard'),
      expression: (node) => this.add(node),
    });
  }

  /** Few functions are asked for this, so it waits until one is. */
  get assignments(): Assignments {
    return (this.knownAssignments ??= new Assignments(this.body.block));
  }
}

const infos = new WeakMap<CheckedBody, FunctionInfo>();

/** Undefined for a function that has no body in the program. */
export function functionInfo(program: Program, symbol: FunctionSymbol): FunctionInfo | undefined {
  const body = program.bodyOf(symbol);
  return body && getOrAdd(infos, body, () => new FunctionInfo(body));
}

/** Whether a write changes its variable, or the named member of it, once the calls that it goes through are opened. */
export function changes(program: Program, write: Write, member?: string, seen = new Set<Write>()): boolean {
  if (seen.has(write) || (member && write.member && write.member.name !== member)) return false;
  seen.add(write);
  const { through } = write;
  const undecided = write.member ? undefined : member;
  // An `out` argument is copied back whether or not the callee set it.
  if (!through || (through.position !== 'this' && !undecided)) return true;
  const callee = functionInfo(program, through.callee);
  const inner = through.position === 'this' ? 'this' : callee?.body.function.parameters[through.position];
  return (callee?.writes ?? []).some(
    (each) => each.variable === inner && changes(program, each, undecided, seen),
  );
}
