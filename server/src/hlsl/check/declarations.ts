import type { BufferSymbol, DeclaredSymbol, VariableSymbol } from '../symbols';
import type { DeclarationSyntax, GroupSyntax, TemplateSyntax } from '../syntax/ast';
import { bareDeclarator } from '../syntax/declarators';
import { namedType, simplePath } from '../syntax/types';
import { UNKNOWN } from '../types';
import type { Checker } from './context';
import { declare, declaredAt } from './declare';
import { declareFunction } from './functions';
import { blockScope } from './scope';
import { declareVariables, makeVariable, type Owner } from './variables';

/** Declares one declaration in the current scope, and gives the variables that it made. */
export function declareMember(checker: Checker, syntax: DeclarationSyntax, owner?: Owner): VariableSymbol[] {
  switch (syntax.kind) {
    case 'variables':
    case 'typedef':
      return declareVariables(checker, syntax, owner);
    case 'function':
      declareFunction(checker, syntax);
      break;
    case 'buffer':
      declareBuffer(checker, syntax);
      break;
    case 'namespace':
      declareNamespace(checker, syntax);
      break;
    case 'template':
      declareTemplate(checker, syntax, owner);
      break;
    case 'using':
      checker.useNamespace(syntax.path);
      break;
    case 'unreadable':
      if (syntax.name) checker.reportUndeclared(syntax.name, 'name');
  }
  return [];
}

function declareBuffer(checker: Checker, { name, first, last, members }: GroupSyntax): void {
  const variables: VariableSymbol[] = [];
  const buffer: BufferSymbol = { kind: 'buffer', name: name.text, token: name, first, last, variables };
  declare(checker, buffer);
  for (const member of members) variables.push(...declareMember(checker, member, buffer));
}

function declareNamespace(checker: Checker, { name, first, last, members }: GroupSyntax): void {
  const parent = checker.scope;
  const path = parent?.kind === 'namespace' ? `${parent.path}::${name.text}` : name.text;
  declare(checker, { kind: 'namespace', name: name.text, token: name, first, last, path });
  checker.within({ kind: 'namespace', parent, path }, () => {
    for (const member of members) declareMember(checker, member);
  });
}

/** Templates are not instantiated: their parameters have unknown types, which no check objects to. */
function declareTemplate(checker: Checker, { parameters, declaration }: TemplateSyntax, owner: Owner): void {
  const symbols = parameters.map(({ name: token, isType }): DeclaredSymbol => {
    if (isType) return { kind: 'typedef', ...declaredAt(token), type: UNKNOWN };
    const type = namedType(simplePath(token));
    const syntax = { ...type, kind: 'variables' as const, modifiers: ['const'], type, declarators: [] };
    return makeVariable(checker, syntax, bareDeclarator(token), UNKNOWN, 'static');
  });
  const { scope } = checker;
  // The parameters go outside the current scope, so that the declaration itself still lands in it.
  const inner = scope
    ? { ...scope, parent: blockScope(scope.parent, symbols) }
    : { kind: 'namespace' as const, path: '', parent: blockScope(undefined, symbols) };
  checker.within(inner, () => declareMember(checker, declaration, owner));
}
