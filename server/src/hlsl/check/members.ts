import { textOf } from '../../text/source';
import { OBJECT_TYPES } from '../builtins/objects';
import { constantValue } from '../constant';
import type { Dialect } from '../dialect';
import { RULES } from '../rules';
import type { ExpressionSyntax, ExpressionSyntaxOf } from '../syntax/ast';
import { siteOfRange, type Token } from '../token';
import type { Expression, Node } from '../tree';
import {
  familyOf,
  INT,
  isNumeric,
  NUMERIC_TYPES,
  type NumericType,
  type ObjectType,
  scalarType,
  structOf,
  type Type,
  typeName,
  UINT,
  UNKNOWN,
  vectorType,
} from '../types';
import { overloadOf } from './builtin-overloads';
import { builtinCall } from './calls';
import { type Checker, invalid, literal } from './context';
import { conversion, convert } from './conversions';
import { checkExpression } from './expressions';
import { allMembers, membersNamed } from './scope';
import { unknownMember } from './suggestions';

export function checkMember(checker: Checker, syntax: ExpressionSyntaxOf<'member'>): Expression {
  const base = checkExpression(checker, syntax.base);
  const { name, first, last } = syntax;
  const { type } = base;
  if (!name || type.kind === 'unknown') return invalid(syntax, [base]);
  if (isNumeric(type)) return checkSwizzle(checker, syntax, base, type, name);
  const struct = structOf(type);
  const field = struct && membersNamed(struct, name.text).find((member) => member.kind === 'variable');
  if (field) {
    checker.refer(name, field, 'read');
    return field.storage === 'field'
      ? { kind: 'field', type: field.type, first, last, base, field }
      : { kind: 'variable', type: field.type, first, last, symbol: field };
  }
  const length = type.kind === 'array' ? type.length : type.kind === 'object' ? type.count : undefined;
  if (name.text === 'Length' && length !== undefined) return literal(syntax, UINT, length);
  reportNoMember(checker, type, name, 'member');
  return invalid(syntax, [base]);
}

export function reportNoMember(checker: Checker, type: Type, name: Token, what: 'member' | 'method'): void {
  const struct = structOf(type);
  if (struct?.incomplete || (type.kind === 'object' && type.name === 'ConstantBuffer' && !struct)) return;
  const methods = type.kind === 'object' ? Object.keys(OBJECT_TYPES.get(type.name)?.methods ?? {}) : [];
  const names = struct ? allMembers(struct).map((member) => member.name) : methods;
  // What an `#if` or `#include` puts into a struct depends on includes that may be missing.
  const isDoubtful = () =>
    struct !== undefined &&
    /#|\b[A-Z]{2,}_/.test(textOf(siteOfRange(struct.first, struct.last)).replace(/:\s*\w+/g, ''));
  const message = names.includes(name.text)
    ? `'${name.text}' is ${what === 'member' ? 'a method: call it with ()' : 'not a method'}.`
    : `'${typeName(type)}' has no ${what} '${name.text}'.`;
  checker.report(unknownMember(typeName(type), name, message, names, isDoubtful));
}

function checkSwizzle(
  checker: Checker,
  { first, last }: Node,
  base: Expression,
  from: NumericType,
  name: Token,
): Expression {
  const components =
    from.kind === 'matrix'
      ? matrixComponents(name.text, from)
      : vectorComponents(name.text, from, checker.dialect);
  if (typeof components === 'string') {
    checker.error(RULES.unknownMember, name, components, { subject: name.text });
    return invalid({ first, last }, [base]);
  }
  const type = components.length === 1 ? scalarType(from.scalar) : vectorType(from.scalar, components.length);
  checker.refer(name, { kind: 'swizzle', name: name.text, from, type }, 'read');
  return { kind: 'swizzle', type, first, last, base, components };
}

function vectorComponents(text: string, from: NumericType, dialect: Dialect): number[] | string {
  if (!/^[xyzwrgba]+$/.test(text)) return `'${typeName(from)}' has no member '${text}'.`;
  const letters = /^[xyzw]+$/.test(text) ? 'xyzw' : 'rgba';
  if (!dialect.mixesSwizzleLetters && letters === 'rgba' && /[xyzw]/.test(text))
    return `'${text}' mixes 'xyzw' with 'rgba'. Use one set.`;
  if (text.length > 4) return 'A swizzle has at most four components.';
  const components = Array.from(text, (letter) => 'xyzwrgba'.indexOf(letter) % 4);
  const beyond = components.find((component) => component >= from.columns);
  if (beyond === undefined) return components;
  return `'${typeName(from)}' has no '${letters[beyond]}', only '${letters.slice(0, from.columns)}'.`;
}

function matrixComponents(text: string, from: NumericType): number[] | string {
  if (!/^(_m[0-3]{2}){1,4}$|^(_[1-4]{2}){1,4}$/.test(text)) {
    return `'${typeName(from)}' has no member '${text}'. Its elements are named like '_m01' or '_12'.`;
  }
  const origin = text[1] === 'm' ? 0 : 1;
  const cells = text
    .match(/\d\d/g)!
    .map((cell) => [Number(cell[0]) - origin, Number(cell[1]) - origin] as const);
  if (cells.some(([row, column]) => row >= from.rows || column >= from.columns))
    return `'${text}' lies outside a '${typeName(from)}'.`;
  return cells.map(([row, column]) => row * 4 + column);
}

export function checkIndex(checker: Checker, syntax: ExpressionSyntaxOf<'index'>): Expression {
  const { first, last } = syntax;
  const outer = syntax.base;
  if (
    outer.kind === 'index' &&
    outer.base.kind === 'member' &&
    /^(mips|sample)$/.test(outer.base.name?.text ?? '')
  ) {
    const load = checkSubresource(checker, syntax, outer.base, outer.index);
    if (load) return load;
  }
  const base = checkExpression(checker, syntax.base);
  const written = checkExpression(checker, syntax.index);
  const from = base.type;
  const access = from.kind === 'object' ? objectAccess(from) : valueAccess(from, written.type);
  if (!access) {
    if (from.kind !== 'unknown')
      checker.error(RULES.typeMismatch, base, `A '${typeName(from)}' cannot be indexed with [ ].`);
    return invalid(syntax, [base, written]);
  }
  const index = convert(checker, written, access.index, last);
  const value = written.kind === 'literal' ? constantValue(index)?.[0] : undefined;
  if (value !== undefined && access.length !== undefined && value >= access.length) {
    checker.error(RULES.indexRange, written, `Index ${value} is past the end of a '${typeName(from)}'.`, {
      doubtful: from.kind === 'array',
    });
  }
  return { kind: 'index', type: access.element, first, last, base, index };
}

interface Access {
  readonly element: Type;
  readonly index: NumericType;
  readonly length?: number | undefined;
}

function objectAccess({ name, element }: ObjectType): Access | undefined {
  const index = NUMERIC_TYPES.get(OBJECT_TYPES.get(name)?.index ?? '');
  return index && { element: element ?? UNKNOWN, index };
}

function valueAccess(from: Type, written: Type): Access | undefined {
  const index = isNumeric(written) && familyOf(written.scalar) === 'uint' ? UINT : INT;
  if (from.kind === 'array') return { element: from.element, index, length: from.length };
  if (from.kind === 'matrix')
    return { element: vectorType(from.scalar, from.columns), index, length: from.rows };
  return from.kind === 'vector'
    ? { element: scalarType(from.scalar), index, length: from.columns }
    : undefined;
}

/** `texture.mips[level][xy]` and `texture.sample[index][xy]` are other spellings of `Load`. */
function checkSubresource(
  checker: Checker,
  syntax: ExpressionSyntaxOf<'index'>,
  member: ExpressionSyntaxOf<'member'>,
  levelSyntax: ExpressionSyntax,
): Expression | undefined {
  const receiver = checkExpression(checker, member.base);
  const access = receiver.type.kind === 'object' && objectAccess(receiver.type);
  if (!access) return undefined;
  const { first, last } = syntax;
  const name = member.name!;
  const { columns } = access.index;
  const level = convert(checker, checkExpression(checker, levelSyntax), INT, last);
  const position = convert(checker, checkExpression(checker, syntax.index), access.index, last);
  const list: Expression[] =
    name.text === 'mips'
      ? [{ kind: 'construct', type: vectorType('int', columns + 1), first, last, parts: [position, level] }]
      : [conversion(position, vectorType('int', columns)), level];
  const overload = overloadOf(access.element, {
    location: list[0]!.type,
    ...(list[1] && { sampleIndex: INT }),
  });
  const callee = { ...builtinCall({ name, receiver }, overload), name: 'Load' };
  return { kind: 'builtin', type: access.element, first, last, name, callee, receiver, arguments: list };
}
