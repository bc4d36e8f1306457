/** What an unfinished call may be a call of, and which types its arguments should have. */
import { ATTRIBUTES } from '../../hlsl/builtins/attributes';
import { OBJECT_TYPES } from '../../hlsl/builtins/objects';
import type { Builtin } from '../../hlsl/builtins/signature';
import { describeNumericType } from '../../hlsl/builtins/type-docs';
import {
  isNumeric,
  NUMERIC_TYPES,
  type NumericType,
  sameType,
  scalarType,
  type Type,
  typeName,
  vectorType,
} from '../../hlsl/types';
import { readCall } from '../../hlsl/written/calls';
import { range } from '../../text/collections';
import type { Code } from '../code/code';
import type { DocumentView } from '../code/document-view';
import { scopeOf } from '../code/scope';
import { type OpenCall, opensAttribute, tokensOf } from '../code/tokens';
import { documentationOf } from './documentation';
import { builtinNamed, membersOfQualifier, membersOfType, typeOfChain } from './resolve';
import { functionSignature, macroSignature, type Signature, tableSignature } from './signatures';

export type Fit = (type: Type) => boolean;

export interface Overload extends Signature {
  readonly doc: () => string | undefined;
  /** For each parameter; undefined where nothing is known of its type. */
  readonly fits: readonly (Fit | undefined)[];
}

/** `half3` fits where `float3` is expected. */
export function fitOf(expected: Type): Fit {
  return (type) =>
    isNumeric(type) && isNumeric(expected)
      ? type.rows === expected.rows &&
        type.columns === expected.columns &&
        (type.scalar === 'bool') === (expected.scalar === 'bool')
      : type.kind !== 'unknown' && sameType(type, expected);
}

/** The types of the arguments that are written up to the token at `last`. */
export function argumentTypes({ program, segment }: Code, { callee }: OpenCall, last: number): Type[] {
  const given = readCall(tokensOf(segment).slice(callee, last + 1), 0)?.arguments ?? [];
  return given
    .filter((tokens) => tokens.length > 0)
    .map(
      (tokens) =>
        program.expressionAt(segment.file.span(tokens[0]!.start, tokens.at(-1)!.end)).expression.type,
    );
}

/** Of those that have a parameter at that index, the ones that most of the given arguments fit. */
export function likeliest(overloads: readonly Overload[], given: readonly Type[], index: number): Overload[] {
  const open = overloads.filter(({ parameters }) => parameters.length > index || parameters.at(-1) === '...');
  const misfits = open.map(
    ({ fits }) => given.filter((type, at) => type.kind !== 'unknown' && fits[at]?.(type) === false).length,
  );
  return open.filter((_, at) => misfits[at] === Math.min(...misfits));
}

export function overloadsOf(
  view: DocumentView,
  code: Code,
  callee: number,
  given: readonly Type[],
): Overload[] {
  const { program } = code;
  const tokens = tokensOf(code.segment);
  const written = tokens[callee]!;
  const macro = program.macros.get(written.text);
  if (macro?.parameters)
    return [{ ...macroSignature(macro), doc: () => documentationOf(view, macro), fits: [] }];
  const attribute = opensAttribute(code.segment, callee - 1) && ATTRIBUTES.get(written.text.toLowerCase());
  if (attribute) {
    const parameters = /\((.*)\)/.exec(attribute.usage)?.[1]?.split(/,\s*/) ?? [];
    return [{ label: attribute.usage, parameters, doc: () => attribute.doc, fits: [] }];
  }

  const name = (macro ? program.expand([written]).at(-1) : written)?.text ?? '';
  const constructed =
    NUMERIC_TYPES.get(name) ?? program.lookup(name).find((each) => each.kind === 'typedef')?.type;
  if (constructed && isNumeric(constructed)) return constructors(written.text, constructed);

  const separator = tokens[callee - 1]?.text;
  const receiver = separator === '.' ? typeOfChain(code, callee - 2) : undefined;
  const visible = receiver
    ? membersOfType(program, receiver)
    : separator === '::' && tokens[callee - 2]?.kind === 'identifier'
      ? membersOfQualifier(code, callee - 2)
      : [...scopeOf(code, written.start).locals, ...program.lookup(name)];
  const builtin = receiver && receiver.kind !== 'object' ? undefined : builtinNamed(name, receiver?.name);
  return [
    ...visible
      .filter((each) => each.kind === 'function')
      .filter((each) => each.name === name)
      .map((each) => ({
        ...functionSignature(each),
        doc: () => documentationOf(view, each),
        fits: each.parameters.map(({ type }) => fitOf(type)),
      })),
    ...(builtin ? builtinOverloads(name, builtin, given) : []),
  ];
}

export function builtinOverloads(name: string, builtin: Builtin, given: readonly Type[]): Overload[] {
  return builtin.signatures.map((row) => {
    const signature = tableSignature(name, row);
    const types = signature.parameters.map((parameter) => parameter.split(' ').at(-2) ?? '');
    const common = given.filter((type, index) => types[index] === 'T' && isNumeric(type));
    return { ...signature, doc: () => builtin.doc, fits: types.map((type) => fitOfRow(type, common)) };
  });
}

/** `common` has the types that `T` was given so far. */
function fitOfRow(written: string, common: readonly Type[]): Fit | undefined {
  const numeric = NUMERIC_TYPES.get(written);
  if (numeric) return fitOf(numeric);
  if (OBJECT_TYPES.has(written)) return (type) => type.kind === 'object' && type.name === written;
  if (written === 'vector' || written === 'matrix') return ({ kind }) => kind === written;
  if (written !== 'T') return undefined;
  return common.length > 0 ? (type) => common.some((each) => fitOf(each)(type)) : isNumeric;
}

/** Every way to split the components between scalars and vectors, the plainest first. */
function splitsOf(letters: string): string[][] {
  if (letters === '') return [[]];
  return range(1, letters.length + 1).flatMap((size) =>
    splitsOf(letters.slice(size)).map((rest) => [letters.slice(0, size), ...rest]),
  );
}

function constructors(name: string, type: NumericType): Overload[] {
  const part = (size: number, label: string) => ({
    label,
    type: size === 1 ? scalarType(type.scalar) : vectorType(type.scalar, size),
  });
  const rows = range(0, type.rows);
  const lists =
    type.kind === 'matrix'
      ? [
          rows.map((row) => part(type.columns, `row${row}`)),
          rows.flatMap((row) => range(0, type.columns).map((column) => part(1, `m${row}${column}`))),
        ]
      : splitsOf('xyzw'.slice(0, type.columns)).map((split) => split.map((each) => part(each.length, each)));
  return lists.map((parts) => {
    const parameters = parts.map((each) => `${typeName(each.type)} ${each.label}`);
    return {
      label: `${name}(${parameters.join(', ')})`,
      parameters,
      doc: () => describeNumericType(type),
      fits: parts.map((each) => fitOf(each.type)),
    };
  });
}
