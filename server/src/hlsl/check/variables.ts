import { RULES } from '../rules';
import type { VariableSymbol } from '../symbols';
import type { DeclaratorSyntax, PathSyntax, VariablesSyntax } from '../syntax/ast';
import { type Type, UNKNOWN } from '../types';
import { checkInitializer } from './construction';
import { type Checker, isValueSymbol } from './context';
import { declare, declaredAt } from './declare';
import { resolveType, withSizes } from './type-syntax';

export type Owner = VariableSymbol['owner'];

function storageOf({ scope }: Checker, modifiers: readonly string[]): VariableSymbol['storage'] {
  if (modifiers.includes('groupshared')) return 'groupshared';
  if (modifiers.includes('static')) return 'static';
  return scope?.kind === 'block' ? 'local' : scope?.kind === 'struct' ? 'field' : 'uniform';
}

export function makeVariable(
  checker: Checker,
  syntax: VariablesSyntax,
  declarator: DeclaratorSyntax,
  element: Type,
  storage: VariableSymbol['storage'],
  owner?: Owner,
): VariableSymbol {
  const { modifiers } = syntax;
  const { name, semantic, annotations } = declarator;
  let type = withSizes(checker, element, declarator.sizes);
  if (type.kind === 'void') {
    checker.error(RULES.typeMismatch, name, `'${name.text}' cannot have the type 'void'.`);
    type = UNKNOWN;
  }
  checker.initializing = { name: name.text, type };
  const initializer = declarator.initializer && checkInitializer(checker, declarator.initializer, type, name);
  checker.initializing = { name: '', type: UNKNOWN };
  if (type.kind === 'array' && type.length === undefined && initializer?.type.kind === 'array')
    type = initializer.type;
  if (storage === 'local' && !initializer && declarator.sizes.length > 0 && !declarator.sizes[0])
    checker.error(RULES.typeMismatch, name, `The array '${name.text}' needs a size, or values to count.`);
  const writes = modifiers.includes('out');
  const direction =
    modifiers.includes('inout') || (writes && modifiers.includes('in')) ? 'inout' : writes ? 'out' : 'in';
  return {
    kind: 'variable',
    ...declaredAt(name, syntax),
    storage,
    type,
    typeToken: syntax.type.first,
    modifiers,
    direction,
    semantic,
    annotations,
    initializer,
    owner,
    isBitField: declarator.isBitField,
  };
}

export function declareVariables(checker: Checker, syntax: VariablesSyntax, owner?: Owner): VariableSymbol[] {
  const element = resolveType(checker, syntax.type);
  if (syntax.kind === 'typedef') {
    for (const { name, sizes } of syntax.declarators) {
      declare(checker, {
        kind: 'typedef',
        ...declaredAt(name, syntax),
        type: withSizes(checker, element, sizes),
      });
    }
    return [];
  }
  return syntax.declarators.flatMap((declarator) => {
    const variable = makeVariable(
      checker,
      syntax,
      declarator,
      element,
      storageOf(checker, syntax.modifiers),
      owner,
    );
    if (declarator.path?.qualifiers.length) return defineStaticMember(checker, declarator.path, variable);
    declare(checker, variable);
    return variable;
  });
}

function defineStaticMember(checker: Checker, path: PathSyntax, { initializer }: VariableSymbol): [] {
  const [member] = checker.resolve(path, isValueSymbol) ?? [];
  if (member) checker.refer(path.name, Object.assign(member, { initializer }), 'write');
  return [];
}
