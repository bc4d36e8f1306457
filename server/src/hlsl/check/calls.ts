import { INTRINSICS } from '../builtins/intrinsics';
import { OBJECT_TYPES } from '../builtins/objects';
import { RULES } from '../rules';
import type { BuiltinCall, DeclaredSymbol, FunctionSymbol } from '../symbols';
import type { ExpressionSyntaxOf, PathSyntax } from '../syntax/ast';
import { namedType } from '../syntax/types';
import type { Token } from '../token';
import type { Expression } from '../tree';
import { NUMERIC_TYPES, type ObjectType, sameType, structOf } from '../types';
import { builtinOverloads } from './builtin-overloads';
import { checkConstructor } from './construction';
import { type Checker, invalid, isTypeSymbol } from './context';
import { givesWay } from './declare';
import { defaultOf } from './defaults';
import { checkExpression, thisOf } from './expressions';
import { reportNoMember } from './members';
import { bestOverload, type Overload, passArguments, reportNoOverload } from './overloads';
import { membersNamed } from './scope';
import { findType, resolveType } from './type-syntax';

type CallSyntax = ExpressionSyntaxOf<'call'>;

interface Candidate extends Overload {
  readonly symbol?: FunctionSymbol;
}

interface Call {
  readonly syntax: CallSyntax;
  readonly name: Token;
  readonly receiver: Expression | undefined;
  readonly list: readonly Expression[];
}

export function checkCall(checker: Checker, syntax: CallSyntax): Expression {
  const { callee } = syntax;
  const receiver = callee.kind === 'member' ? checkExpression(checker, callee.base) : undefined;
  const list = syntax.arguments.map((argument) => checkExpression(checker, argument));
  if (callee.kind === 'name')
    return checkNamedCall(checker, { syntax, name: callee.path.name, receiver, list }, callee.path);
  const name = callee.kind === 'member' ? callee.name : undefined;
  const parts = receiver ? [receiver, ...list] : list;
  if (!receiver || !name || receiver.type.kind === 'unknown') return invalid(syntax, parts);
  const call = { syntax, name, receiver, list };
  const struct = structOf(receiver.type);
  const candidates = struct
    ? candidatesOf(membersNamed(struct, name.text))
    : receiver.type.kind === 'object'
      ? methodsOf(checker, call, receiver.type)
      : [];
  if (candidates.length > 0) return resolve(checker, call, candidates);
  reportNoMember(checker, receiver.type, name, 'method');
  return invalid(syntax, parts);
}

function checkNamedCall(checker: Checker, call: Call, path: PathSyntax): Expression {
  const { syntax, name, list } = call;
  const numeric = NUMERIC_TYPES.get(name.text);
  if (numeric) return checkConstructor(checker, syntax, numeric, list);
  const symbols = checker.resolve(path, (symbol) => symbol.kind === 'function' || isTypeSymbol(symbol));
  if (!symbols) return invalid(syntax, list);
  const candidates = candidatesOf(symbols);
  if (path.qualifiers.length === 0) {
    if (checker.dialect.seesAllGlobals && candidates[0]?.symbol?.owner)
      candidates.push(...candidatesOf(checker.globals.lookup(name.text)));
    const intrinsic = INTRINSICS.get(name.text);
    if (intrinsic) candidates.push(...builtinOverloads(name.text, intrinsic, list, undefined));
  }
  if (candidates.length > 0) return resolve(checker, call, candidates);
  const type = findType(checker, namedType(path));
  if (type) return checkConstructor(checker, syntax, type, list);
  const [variable] = checker.resolve(path, ({ kind }) => kind === 'variable') ?? [];
  if (variable) {
    checker.refer(name, variable, 'read');
    checker.error(RULES.typeMismatch, name, `'${name.text}' is a variable, not a function.`, {
      doubtful: true,
    });
  } else checker.reportUndeclared(name, 'function');
  return invalid(syntax, list);
}

function candidatesOf(symbols: readonly DeclaredSymbol[]): Candidate[] {
  return symbols.flatMap((symbol) => {
    if (symbol.kind !== 'function') return [];
    const replaces = (other: DeclaredSymbol) =>
      other.kind === 'function' && !givesWay(other) && sameParameters(other, symbol);
    if (symbols.length > 1 && givesWay(symbol) && symbols.some(replaces)) return [];
    const required = symbol.parameters.findLastIndex((each) => !each.initializer) + 1;
    return { symbol, parameters: symbol.parameters, returnType: symbol.returnType, required };
  });
}

function methodsOf(checker: Checker, { syntax, name, list }: Call, object: ObjectType): Candidate[] {
  const methods = OBJECT_TYPES.get(object.name)?.methods ?? {};
  if (!Object.hasOwn(methods, name.text)) return [];
  const overloads = builtinOverloads(name.text, methods[name.text]!, list, object.element);
  if (!object.name.endsWith('ByteAddressBuffer')) return overloads;
  const given = syntax.typeArgument && resolveType(checker, syntax.typeArgument);
  const stored =
    name.text === 'Store'
      ? (given ?? (list[1]?.type.kind === 'struct' ? list[1].type : undefined))
      : undefined;
  return overloads.map((overload) => ({
    ...overload,
    returnType: name.text === 'Load' && given ? given : overload.returnType,
    parameters: overload.parameters.map((each, index) =>
      index === 1 && stored ? { ...each, type: stored } : each,
    ),
  }));
}

function resolve(checker: Checker, call: Call, candidates: readonly Candidate[]): Expression {
  const { syntax, name, receiver, list } = call;
  const { first, last } = syntax;
  const choice = bestOverload(candidates, list);
  const closest =
    choice?.best ?? candidates.find(({ parameters }) => parameters.length >= list.length) ?? candidates[0]!;
  const target = closest.symbol ?? builtinCall(call, closest, choice ? list.length : Infinity);
  checker.refer(name, target, 'call');
  const isPartlyUnread =
    syntax.arguments.some(({ kind }) => kind === 'missing') ||
    candidates.some(({ symbol }) => symbol?.incomplete);
  if (!choice && !isPartlyUnread) {
    // A missing include may add overloads, or a macro that stands for several arguments.
    const doubtful =
      list.some(({ type }) => type.kind === 'unknown') ||
      candidates.some(({ symbol }) => symbol && symbol.token.file.origin !== 'user');
    if (doubtful && list.some(({ kind }) => kind === 'invalid')) checker.sawUnknownName = true;
    else reportNoOverload(checker, syntax, name, candidates, list, doubtful);
  }
  if (!choice?.certain) return invalid(syntax, receiver ? [receiver, ...list] : list);
  const passed = passArguments(checker, name, closest, list);
  const type = closest.returnType;
  if (target.kind === 'builtin')
    return { kind: 'builtin', type, first, last, name, callee: target, receiver, arguments: passed };
  if (target === checker.function) {
    const message = `'${name.text}' calls itself here, and shaders have no recursion. Use a loop.`;
    checker.error(RULES.recursion, name, message, { doubtful: true });
  }
  const defaults = target.parameters.slice(list.length).map((each) => defaultOf(each, name)!);
  const instance =
    target.owner && !target.isStatic ? (receiver ?? implicitReceiver(checker, call)) : undefined;
  return {
    kind: 'call',
    type,
    first,
    last,
    name,
    callee: target,
    receiver: instance,
    arguments: [...passed, ...defaults],
  };
}

function implicitReceiver(checker: Checker, { syntax, name }: Call): Expression {
  const caller = checker.function;
  if (caller?.owner && !caller.isStatic) return thisOf(caller.owner, syntax);
  checker.error(RULES.callArguments, name, `'${name.text}' is not static, so it must be called on a value.`);
  return invalid(syntax);
}

export function builtinCall(
  { name, receiver }: Pick<Call, 'name' | 'receiver'>,
  overload: Overload,
  count = Infinity,
): BuiltinCall {
  const object = receiver?.type.kind === 'object' ? receiver.type.name : undefined;
  const parameters = overload.parameters.slice(0, count);
  return { kind: 'builtin', name: name.text, receiver: object, returnType: overload.returnType, parameters };
}

export function sameParameters(a: FunctionSymbol, b: FunctionSymbol): boolean {
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ type, direction }, index) => {
      const other = b.parameters[index]!;
      return sameType(type, other.type) && (direction === 'in') === (other.direction === 'in');
    })
  );
}
