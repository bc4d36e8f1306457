import { INTRINSICS } from '../../hlsl/builtins/intrinsics';
import { OBJECT_TYPES } from '../../hlsl/builtins/objects';
import type { Builtin } from '../../hlsl/builtins/signature';
import type { Directive, Program } from '../../hlsl/program';
import type { DeclaredSymbol, Reference } from '../../hlsl/symbols';
import type { Macro, Token } from '../../hlsl/token';
import { structOf, type Type } from '../../hlsl/types';
import { type DirectiveLine, parameterListOf } from '../../hlsl/written/pieces';
import { type Span, textOf } from '../../text/source';
import { countBefore } from '../../text/sorted';
import type { Code } from '../code/code';
import { scopeOf } from '../code/scope';
import { chainEndingAt, directiveAround, identifierIndexAt, tokensOf } from '../code/tokens';

export interface MacroParameter {
  readonly kind: 'macroParameter';
  readonly name: string;
  readonly token: Token;
  readonly macroName: string;
}

/** An intrinsic or method outside a call that could be checked. */
export interface BuiltinName {
  readonly kind: 'builtinName';
  readonly name: string;
  readonly builtin: Builtin;
}

export type Target = Reference['target'] | MacroParameter | BuiltinName;
export type DeclaredTarget = DeclaredSymbol | Macro | MacroParameter;

export interface Resolved {
  readonly target: Target;
  readonly role: Reference['role'];
}

export function isDeclared(target: Target): target is DeclaredTarget {
  return 'token' in target;
}

/** A pasted token lies where one of its parts was written. */
export function isWritten(token: Token): boolean {
  return token.end - token.start === token.text.length && textOf(token) === token.text;
}

export function isUniform(target: Target): target is Extract<Target, { kind: 'variable' }> {
  return target.kind === 'variable' && target.storage === 'uniform';
}

export function isLocal(target: Target): boolean {
  return target.kind === 'variable' && (target.storage === 'local' || target.storage === 'parameter');
}

/** Unity also declares each keyword as a constant, for `if (KEYWORD)`. */
export function isSwitch(target: Target): boolean {
  return (
    target.kind === 'macro' ||
    (target.kind === 'variable' &&
      target.token.file.origin === 'generated' &&
      target.modifiers.includes('const'))
  );
}

export function builtinNamed(name: string, receiver: string | undefined): Builtin | undefined {
  if (receiver === undefined) return INTRINSICS.get(name);
  const methods = OBJECT_TYPES.get(receiver)?.methods;
  return methods && Object.hasOwn(methods, name) ? methods[name] : undefined;
}

export function membersOfType(program: Program, type: Type): readonly DeclaredSymbol[] {
  const struct = structOf(type);
  return struct ? program.membersOf(struct) : [];
}

/** What `Name::` or `Outer::Name::` stands for, given the index of its last name. */
export function membersOfQualifier(code: Code, index: number): readonly DeclaredSymbol[] {
  const { text } = tokensOf(code.segment)[index]!;
  // In an unfinished `float Name::`, the checker took the name for a new variable's.
  const named = resolveToken(code, index).flatMap(({ target }): readonly Target[] =>
    target.kind === 'variable' ? code.program.lookup(text) : [target],
  );
  const owners = named.flatMap((target): readonly Target[] =>
    target.kind === 'macro' ? code.program.lookup(code.program.expand(target.body)[0]?.text ?? '') : [target],
  );
  return owners.flatMap((owner) => {
    if (owner.kind === 'typedef') return membersOfType(code.program, owner.type);
    return owner.kind === 'struct' || owner.kind === 'enum' || owner.kind === 'namespace'
      ? code.program.membersOf(owner)
      : [];
  });
}

export function typeOfChain(code: Code, last: number): Type | undefined {
  const chain = chainEndingAt(tokensOf(code.segment), last);
  const type = chain && code.program.expressionAt(chain).expression.type;
  return type?.kind === 'unknown' ? (typeByNames(code, last) ?? type) : type;
}

/** For `local.member` in a file that is included inside a function, where the program knows no scope. */
function typeByNames(code: Code, last: number): Type | undefined {
  const tokens = tokensOf(code.segment);
  let first = last;
  while (tokens[first - 1]?.text === '.') first -= 2;
  let type: Type | undefined;
  for (let at = Math.max(first, 0); at <= last; at += 2) {
    const { text, start } = tokens[at]!;
    const visible: readonly DeclaredSymbol[] = type
      ? membersOfType(code.program, type)
      : scopeOf(code, start).locals;
    const symbol = visible.find(({ name }) => name === text);
    if (symbol?.kind !== 'variable') return undefined;
    type = symbol.type;
  }
  return type;
}

function checkedReferences(program: Program, token: Token): Reference[] {
  const references = program.referencesIn(token.file);
  const found: Reference[] = [];
  for (
    let index = countBefore(references, token.start, (each) => each.token.start);
    references[index]?.token.start === token.start;
    index++
  ) {
    if (references[index]!.token.text === token.text) found.push(references[index]!);
  }
  return found;
}

/** Spares checking the file's other functions. Not for a directive, whose tokens may be used anywhere. */
function referencesInBody(program: Program, token: Token): Reference[] {
  const enclosing = program.scopeAt(token.file, token.start).function;
  const references = (enclosing && program.bodyOf(enclosing)?.references) ?? [];
  return references.filter(
    (each) =>
      each.token.start === token.start && each.token.file === token.file && each.token.text === token.text,
  );
}

function macroParameter(directive: Directive, { text, start }: Token): MacroParameter | undefined {
  const token = parameterListOf(directive).find((each) => each.text === text && each.start <= start);
  return token && { kind: 'macroParameter', name: text, token, macroName: directive.tokens[0]!.text };
}

function memberByName(code: Code, index: number, name: string): readonly Target[] {
  const { program, segment } = code;
  const type = typeOfChain(code, index - 2);
  if (type?.kind === 'object') {
    const builtin = builtinNamed(name, type.name);
    if (builtin) return [{ kind: 'builtinName', name, builtin }];
  }
  if (type && type.kind !== 'unknown') {
    const members = membersOfType(program, type).filter((member) => member.name === name);
    const chain = members.length === 0 && chainEndingAt(tokensOf(segment), index);
    const last = chain
      ? program.expressionAt(chain).references.find((each) => each.token.end === chain.end)
      : undefined;
    return last ? [last.target] : members;
  }
  // In the body of an unused macro the owner has no type, but only one struct may have such a member.
  if (directiveAround(segment, index)?.name !== 'define') return [];
  const members = program.globals
    .flatMap((each) => (each.kind === 'struct' ? each.members : []))
    .filter((member) => member.name === name);
  return members.length === 1 ? members : [];
}

/** For a token that the checker did not see: in a directive, a dropped macro argument or broken code. */
function byName(code: Code, index: number, token: Token): readonly Target[] {
  const { program, segment } = code;
  const name = token.text;
  const tokens = tokensOf(segment);
  const macro = program.macros.get(name);
  if (macro) return [macro];
  const before = tokens[index - 1]?.text;
  if (before === '.') return memberByName(code, index, name);
  if (before === '::' && tokens[index - 2]?.kind === 'identifier') {
    return membersOfQualifier(code, index - 2).filter((member) => member.name === name);
  }
  const local = scopeOf(code, token.start).locals.find((each) => each.name === name);
  if (local) return [local];
  const globals = program.lookup(name);
  const builtin = INTRINSICS.get(name);
  return globals.length === 0 && builtin ? [{ kind: 'builtinName', name, builtin }] : globals;
}

/** Whether the token is a word of the directive's own syntax, or free text. */
function isDirectiveSyntax(directive: DirectiveLine, token: Token): boolean {
  const { name, tokens } = directive;
  if (directive.isHead(token) || /^(include|error|warning|line)/.test(name)) return true;
  return name === 'pragma' && (token === tokens[0] || tokens[tokens.indexOf(token) + 1]?.text === ':');
}

/** What the identifier at that index of the code's tokens means. In a macro's body it may mean several things. */
export function resolveToken(code: Code, index: number, isOneOfMany = false): readonly Resolved[] {
  const token = tokensOf(code.segment)[index];
  const directive = directiveAround(code.segment, index);
  if (token?.kind !== 'identifier' || (directive && isDirectiveSyntax(directive, token))) return [];
  const parameter = directive && macroParameter(directive, token);
  if (parameter) return [{ target: parameter, role: parameter.token === token ? 'declaration' : 'read' }];
  const inBody =
    isOneOfMany || directive || code.program.macros.has(token.text)
      ? []
      : referencesInBody(code.program, token);
  const checked = inBody.length > 0 ? inBody : checkedReferences(code.program, token);
  if (checked.length > 0) return checked;
  const inCondition = directive?.namesMacros === true;
  return byName(code, index, token)
    .filter((target) => !inCondition || target.kind === 'macro')
    .map((target) => ({
      target,
      role: isDeclared(target) && isSamePlace(target.token, token) ? 'declaration' : 'read',
    }));
}

export function resolveAt(code: Code, offset: number): readonly Resolved[] {
  return resolveToken(code, identifierIndexAt(tokensOf(code.segment), offset));
}

function isSamePlace(a: Span, b: Span): boolean {
  return a.start === b.start && a.file.uri === b.file.uri;
}
