/** Symbols as one line of HLSL. */
import type { BuiltinCall, FunctionSymbol, VariableSymbol } from '../../hlsl/symbols';
import { type Macro, siteOfRange, spell, type Token } from '../../hlsl/token';
import { isNumeric, type Type, typeName } from '../../hlsl/types';
import { textOf } from '../../text/source';
import { shorten } from '../../text/wording';
import type { Target } from './resolve';

export interface Signature {
  readonly label: string;
  /** Each is a part of the label. */
  readonly parameters: readonly string[];
}

const MAX_VALUE_LENGTH = 80;

/** `fixed4` and `real3` as the author wrote them, not as what they stand for. */
function writtenType(type: Type, typeToken: Token): string {
  let token = typeToken;
  while (token.expansion && !token.expansion.macro.parameters && token.expansion.macro.body.length === 1)
    token = token.expansion.name;
  const isPlainName =
    type.kind === 'unknown' ||
    type.kind === 'struct' ||
    (isNumeric(type) && !['vector', 'matrix', 'unsigned'].includes(token.text));
  return isPlainName && token.kind === 'identifier' ? token.text : typeName(type);
}

function typeOfVariable({ type, typeToken }: VariableSymbol): { element: string; dimensions: string } {
  let element = type;
  let dimensions = '';
  for (; element.kind === 'array'; element = element.element) dimensions += `[${element.length ?? ''}]`;
  return { element: writtenType(element, typeToken), dimensions };
}

const withSemantic = (semantic: Token | undefined) => (semantic ? ` : ${semantic.text}` : '');

export function variableSignature(variable: VariableSymbol, name = variable.name): string {
  const { element, dimensions } = typeOfVariable(variable);
  const { initializer, modifiers, storage, direction } = variable;
  const hasFixedValue =
    initializer && (storage === 'parameter' || storage === 'uniform' || modifiers.includes('const'));
  const value = hasFixedValue
    ? ` = ${shorten(textOf(siteOfRange(initializer.first, initializer.last)).replace(/\s+/g, ' '), MAX_VALUE_LENGTH)}`
    : '';
  const words = [
    ...modifiers.filter((word) => !/^(in|out|inout)$/.test(word)),
    ...(direction === 'in' ? [] : [direction]),
    element,
    name,
  ];
  return words.join(' ') + dimensions + withSemantic(variable.semantic) + value;
}

export function functionSignature(symbol: FunctionSymbol): Signature {
  const parameters = symbol.parameters.map((parameter) => variableSignature(parameter));
  const name = symbol.owner ? `${symbol.owner.name}::${symbol.name}` : symbol.name;
  const result = `${symbol.isStatic && symbol.owner ? 'static ' : ''}${writtenType(symbol.returnType, symbol.typeToken)}`;
  return { label: `${result} ${name}(${parameters.join(', ')})${withSemantic(symbol.semantic)}`, parameters };
}

export function macroSignature({ name, parameters }: Macro): Signature {
  const names = (parameters ?? []).map((each) => (each === '__VA_ARGS__' ? '...' : each));
  return { label: parameters ? `${name}(${names.join(', ')})` : name, parameters: names };
}

/** From a row of the builtin tables. */
export function tableSignature(name: string, row: string): Signature {
  const [, result = '', list = ''] = /^(.*?)\s*\((.*)\)$/.exec(row) ?? [];
  return { label: `${result} ${name}(${list})`, parameters: list === '' ? [] : list.split(/,\s*/) };
}

function builtinCallSignature({ name, receiver, returnType, parameters }: BuiltinCall): string {
  const list = parameters.map(
    (each) => `${each.direction === 'in' ? '' : `${each.direction} `}${typeName(each.type)} ${each.name}`,
  );
  return `${typeName(returnType)} ${receiver ? `${receiver}.` : ''}${name}(${list.join(', ')})`;
}

export function signatureOf(target: Target): string {
  switch (target.kind) {
    case 'variable':
      return variableSignature(
        target,
        target.owner?.kind === 'struct' ? `${target.owner.name}::${target.name}` : target.name,
      );
    case 'function':
      return functionSignature(target).label;
    case 'struct':
      return `${target.keyword} ${target.name}${target.base ? ` : ${target.base.name}` : ''}`;
    case 'buffer':
      return `cbuffer ${target.name}`;
    case 'typedef':
      return `typedef ${typeName(target.type)} ${target.name}`;
    case 'enum':
    case 'namespace':
      return `${target.kind} ${target.name}`;
    case 'enumMember':
      return `${target.name} = ${target.value}`;
    case 'macro':
      return `#define ${macroSignature(target).label} ${shorten(spell(target.body), 4 * MAX_VALUE_LENGTH)}`.trimEnd();
    case 'macroParameter':
      return target.name;
    case 'builtin':
      return builtinCallSignature(target);
    case 'builtinName':
      return tableSignature(target.name, target.builtin.signatures[0] ?? '').label;
    case 'swizzle':
      return `${typeName(target.type)} ${typeName(target.from)}.${target.name}`;
  }
}
