import { RULES } from '../rules';
import type { Attribute, FunctionSymbol, StructSymbol } from '../symbols';
import type { AttributeSyntax, FunctionSyntax } from '../syntax/ast';
import { sameParameters } from './calls';
import type { Checker } from './context';
import { declare, declaredAt } from './declare';
import { checkExpression } from './expressions';
import { type LexicalScope, membersNamed } from './scope';
import { resolveType } from './type-syntax';
import { makeVariable } from './variables';

export function checkAttributes(checker: Checker, attributes: readonly AttributeSyntax[]): Attribute[] {
  return attributes.map(({ name, arguments: list }) => ({
    name,
    arguments: list.map((each) => checkExpression(checker, each)),
  }));
}

/** Declares the signature. The body waits until somebody asks for it. */
export function declareFunction(checker: Checker, syntax: FunctionSyntax): void {
  const returnType = resolveType(checker, syntax.type);
  const qualifier = checker.ownerOf(syntax.path);
  let scope: LexicalScope | undefined = checker.scope;
  if (qualifier?.kind === 'struct') scope = { kind: 'struct', parent: scope, struct: qualifier, members: [] };
  else if (qualifier?.kind === 'namespace')
    scope = { kind: 'namespace', parent: scope, path: qualifier.path };
  const owner = scope?.kind === 'struct' ? scope.struct : undefined;
  const { name } = syntax.path;
  let symbol: FunctionSymbol = checker.within(scope, () => ({
    kind: 'function',
    ...declaredAt(name, syntax),
    returnType,
    typeToken: syntax.type.first,
    parameters: syntax.parameters.map((each) =>
      makeVariable(checker, each, each.declarators[0]!, resolveType(checker, each.type), 'parameter'),
    ),
    semantic: syntax.semantic,
    attributes: checkAttributes(checker, syntax.attributes),
    owner,
    isStatic: owner !== undefined && syntax.modifiers.includes('static'),
    incomplete: syntax.incomplete,
    bodyTokens: syntax.body,
  }));
  if (qualifier?.kind === 'struct')
    symbol = { ...symbol, isStatic: prototypeIn(qualifier, symbol)?.isStatic ?? symbol.isStatic };
  const names = new Set<string>();
  symbol.parameters.forEach((parameter, index) => {
    const { name, token } = parameter;
    if (token === syntax.parameters[index]!.type.last) return;
    checker.refer(token, parameter, 'declaration');
    if (names.has(name) && !syntax.incomplete)
      checker.error(RULES.redefinition, token, `Two parameters are named '${name}'.`);
    names.add(name);
  });

  if (qualifier === null) return;
  checker.within(scope, () => declare(checker, symbol));
  if (syntax.body) checker.output.functions.push({ symbol, scope });
}

function prototypeIn(struct: StructSymbol, definition: FunctionSymbol): FunctionSymbol | undefined {
  return membersNamed(struct, definition.name)
    .filter((member) => member.kind === 'function')
    .find((member) => sameParameters(member, definition));
}
