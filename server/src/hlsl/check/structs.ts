import type { DeclaredSymbol, EnumMemberSymbol, StructSymbol, VariableSymbol } from '../symbols';
import type { EnumSyntax, StructSyntax } from '../syntax/ast';
import {
  type Contents,
  elementsOf,
  emptyContents,
  INT,
  type StructType,
  type Type,
  withField,
} from '../types';
import type { Checker } from './context';
import { declareMember } from './declarations';
import { declare, declaredAt } from './declare';
import { blockScope } from './scope';
import { constantInteger, resolveType } from './type-syntax';

export function declareStruct(checker: Checker, syntax: StructSyntax): StructType {
  const { keyword, name } = syntax;
  const bases = syntax.bases.map((each) => resolveType(checker, each));
  const base = bases.find((each) => each.kind === 'struct')?.symbol;
  const fields: VariableSymbol[] = [...(base?.fields ?? [])];
  const members: DeclaredSymbol[] = [];
  // Filled in below. A getter would keep the checker, and so the whole program, alive with the symbol.
  const type = { kind: 'struct' } as { kind: 'struct'; symbol: StructSymbol };
  const incomplete =
    syntax.members.some(({ kind }) => kind === 'unreadable') ||
    bases.some(({ kind }) => kind === 'unknown') ||
    !!base?.incomplete;
  const struct: StructSymbol & { contents: Contents } = {
    kind: 'struct',
    ...declaredAt(name ?? keyword, syntax),
    name: name?.text ?? '(unnamed struct)',
    keyword: keyword.text as StructSymbol['keyword'],
    type,
    base,
    fields,
    members,
    incomplete,
    contents: fields.reduce(withField, emptyContents(incomplete)),
  };
  type.symbol = struct;
  if (name) declare(checker, struct);
  checker.within({ kind: 'struct', parent: checker.scope, struct, members }, () => {
    for (const member of syntax.members) {
      for (const variable of declareMember(checker, member, struct)) {
        if (variable.storage !== 'field' || contains(variable.type, struct)) continue;
        fields.push(variable);
        struct.contents = withField(struct.contents, variable);
      }
    }
  });
  return type;
}

/** A struct that held itself would have no size. */
function contains(type: Type, struct: StructSymbol): boolean {
  const { element } = elementsOf(type);
  if (element.kind !== 'struct') return false;
  const reached = new Set([element.symbol]);
  for (const { fields } of reached) {
    for (const field of fields) {
      const inner = elementsOf(field.type).element;
      if (inner.kind === 'struct') reached.add(inner.symbol);
    }
  }
  return reached.has(struct);
}

export function declareEnum(checker: Checker, syntax: EnumSyntax): Type {
  const { name } = syntax;
  const members: EnumMemberSymbol[] = [];
  if (name) declare(checker, { kind: 'enum', ...declaredAt(name, syntax), members });
  checker.within(syntax.isScoped ? blockScope(checker.scope) : checker.scope, () => {
    for (const { name: token, value: written } of syntax.members) {
      const value =
        (written && constantInteger(checker, written, "An enum's value")) ??
        (members.at(-1)?.value ?? -1) + 1;
      const extent = { first: token, last: written?.last ?? token };
      const member: EnumMemberSymbol = { kind: 'enumMember', ...declaredAt(token, extent), value };
      members.push(member);
      declare(checker, member);
    }
  });
  return INT;
}
