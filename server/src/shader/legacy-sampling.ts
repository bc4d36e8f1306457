/** `tex2D` and its kin read a `sampler2D`. A texture object is read with a sampler of its own. */
import type { Program } from '../hlsl/program';
import { RULES } from '../hlsl/rules';
import type { DeclaredSymbol, VariableSymbol } from '../hlsl/symbols';
import { siteOfRange, type Token } from '../hlsl/token';
import { componentCount } from '../hlsl/types';
import { type Argument, type Call, readCall } from '../hlsl/written/calls';
import { indentAt, linesAfter } from '../hlsl/written/rewriter';
import { writtenView } from '../hlsl/written/view';
import type { Diagnostic, Edit } from '../text/diagnostic';
import { type Span, textOf } from '../text/source';

const LEGACY_NAME = /^tex(1D|2D|3D|CUBE)(|lod|bias|grad|proj)$/;
const COORDINATES: Readonly<Record<string, string>> = { '1D': 'x', '2D': 'xy', '3D': 'xyz', CUBE: 'xyz' };
const METHODS: Readonly<Record<string, string>> = {
  '': 'Sample',
  lod: 'SampleLevel',
  bias: 'SampleBias',
  grad: 'SampleGrad',
};

/** Which sampler an engine's shaders read a texture with, and the line that would declare it. */
export type SamplerRule = (texture: string) => { readonly name: string; readonly declaration?: string };

const spanOf = (argument: Argument) => siteOfRange(argument[0]!, argument.at(-1)!);

export function explainLegacySampling(
  diagnostic: Diagnostic,
  program: Program,
  rule: SamplerRule,
): Diagnostic | undefined {
  const { code, subject = '', span } = diagnostic;
  const [, shape, suffix = ''] = (code === RULES.callArguments.code && LEGACY_NAME.exec(subject)) || [];
  const call = shape && callAround(span, subject);
  const [textureTokens, place, ...gradients] = call ? call.arguments : [];
  if (!shape || !call || !textureTokens || !place || call.arguments.some(({ length }) => length === 0))
    return undefined;
  const { expression } = program.expressionAt(spanOf(textureTokens));
  const { type } = expression;
  if (type.kind !== 'object' || type.name.toUpperCase() !== `TEXTURE${shape}`) return undefined;

  const mode = gradients.length > 0 ? 'grad' : suffix === 'proj' ? '' : suffix;
  const macro = `SAMPLE_TEXTURE${shape}${mode && `_${mode.toUpperCase()}`}`;
  const hasMacro = program.macros.has(macro);
  const texture = textOf(spanOf(textureTokens));
  const advice = hasMacro ? macro : `${texture}.${METHODS[mode]}`;
  const message = `'${subject}' reads a sampler${shape}, but '${texture}' is a ${type.name}. Use ${advice}, with a sampler.`;
  const sampler =
    expression.kind === 'variable' ? samplerFor(expression.symbol, span, program, rule) : undefined;
  if (!sampler) return { ...diagnostic, message };

  const { file } = span;
  const head = `${hasMacro ? `${macro}(${texture}, ` : `${advice}(`}${sampler.name}`;
  const edits = [
    { span: file.span(call.name.start, spanOf(textureTokens).end), text: head },
    { span: spanOf(place), text: unpack(place, COORDINATES[shape]!, suffix, program) },
    ...sampler.edits,
  ];
  return { ...diagnostic, message, fixes: [{ title: `Change to ${advice}`, edits }] };
}

/** The innermost finished call of that name that is written around the span. */
function callAround({ file, start }: Span, name: string): Call | undefined {
  const { tokens } = writtenView(file.span());
  return tokens
    .flatMap((token, index) => (token.text === name && token.start <= start && readCall(tokens, index)) || [])
    .findLast(({ close }) => close && start < close.end);
}

/** One in scope beside a texture that is a parameter, or else the engine's usual one. */
function samplerFor(
  texture: VariableSymbol,
  use: Span,
  program: Program,
  rule: SamplerRule,
): { name: string; edits: Edit[] } | undefined {
  const isSampler = (symbol: DeclaredSymbol) =>
    symbol.kind === 'variable' && symbol.type.kind === 'object' && symbol.type.name === 'SamplerState';
  const { name, declaration } = rule(texture.name);
  const locals = program.scopeAt(use.file, use.start).locals.filter(isSampler);
  const isGlobal = texture.storage === 'uniform';
  if ([...locals, ...program.lookup(name)].some((each) => each.name === name && isSampler(each)))
    return { name, edits: [] };
  if (!isGlobal) return locals[0] && { name: locals[0].name, edits: [] };
  const { file, start, end } = siteOfRange(texture.first, texture.last);
  if (declaration === undefined || file.origin !== 'user') return undefined;
  const after = file.text.indexOf(';', end - 1) + 1;
  const line = file.lineAround(after);
  const at = /^\s*(?:\/\/|$)/.test(file.text.slice(after, line.end)) ? line.end : after;
  return { name, edits: [linesAfter(file, at, [declaration], indentAt(file, start))] };
}

/** The old functions pack the mip level, the bias or the divisor into `w`. The new ones take it apart. */
function unpack(place: readonly Token[], coordinates: string, suffix: string, program: Program): string {
  const sizeOf = (tokens: Argument) => componentCount(program.expressionAt(spanOf(tokens)).expression.type);
  const text = textOf(spanOf(place));
  const operand = /^[\w.]+$/.test(text) || readCall(place, 0)?.next === place.length ? text : `(${text})`;
  if (suffix === '' || suffix === 'grad')
    return (sizeOf(place) ?? 0) > coordinates.length ? `${operand}.${coordinates}` : text;
  if (suffix === 'proj') return `${operand}.${coordinates} / ${operand}.w`;

  const packing = readCall(place, 0);
  const parts =
    packing?.next === place.length && /^(?:float|half|fixed|real)4$/.test(packing.name.text)
      ? packing.arguments
      : [];
  const [first, last] = [parts[0], parts.at(-1)];
  const isApart = first?.length && last?.length && sizeOf(first) === coordinates.length && sizeOf(last) === 1;
  return isApart
    ? `${textOf(spanOf(first))}, ${textOf(spanOf(last))}`
    : `${operand}.${coordinates}, ${operand}.w`;
}
