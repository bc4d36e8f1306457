import type { Color, ColorInformation, ColorPresentation } from 'vscode-languageserver-types';
import { matchesInCode } from '../hlsl/written/comments';
import { type ColorLiteral, spellChannels } from '../shader/assist';
import type { ShaderModel } from '../shader/model';
import type { Span } from '../text/source';
import { hlslSpansOf } from './code/code';
import { rangeOf } from './convert';

const NUMBER = String.raw`\s*(?:\d+\.?\d*|\.\d+)[fh]?\s*`;
const CONSTRUCTOR = new RegExp(
  String.raw`\b(?<scalar>fixed|half|real|float)(?<size>[34])\s*\((?<list>(?:${NUMBER},){2,3}${NUMBER})\)`,
);
/** Three numbers are a direction as often as a colour, so the statement must say which. */
const SPEAKS_OF_COLOR = /col|tint|albedo|emissi|diffuse|specular|rgb/i;

const PASSES_VALUE_ON = /^(lerp|min|max|clamp|saturate|(fixed|half|real|float)4)$/;

/** An argument is a colour by its function's name, whatever the result is stored in. */
function contextOf(statement: string): string {
  const callee = /(\w+)\s*\([^()]*$/.exec(statement.replace(/\([^()]*\)/g, ''))?.[1];
  return callee === undefined || PASSES_VALUE_ON.test(callee) ? statement : callee;
}

function colorsInCode(segment: Span): ColorLiteral[] {
  const { file } = segment;
  return [...matchesInCode(segment, CONSTRUCTOR)].flatMap(({ 0: text, groups = {}, index: start }) => {
    const { scalar, size, list = '' } = groups;
    const values = list.split(',').map((each) => parseFloat(each));
    const before =
      /[^;{}\r\n]*$/.exec(file.text.slice(Math.max(start - 120, segment.start), start))?.[0] ?? '';
    const isColor =
      scalar === 'fixed' ||
      SPEAKS_OF_COLOR.test(contextOf(before)) ||
      (size === '4' && /\breturn\s*$/.test(before));
    if (!isColor || values.length !== Number(size) || values.some((value) => value > 1)) return [];
    const [red = 0, green = 0, blue = 0, alpha = 1] = values;
    const write: ColorLiteral['write'] = (rgba) => `${scalar}${size}(${spellChannels(rgba, values.length)})`;
    return [{ span: file.span(start, start + text.length), rgba: [red, green, blue, alpha] as const, write }];
  });
}

function colorsOf(model: ShaderModel): ColorLiteral[] {
  const own = model.colors();
  const isNew = ({ span }: ColorLiteral) =>
    own.every((each) => each.span.end <= span.start || each.span.start >= span.end);
  return [...own, ...hlslSpansOf(model).flatMap(colorsInCode).filter(isNew)];
}

export function documentColors(model: ShaderModel): ColorInformation[] {
  return colorsOf(model).map(({ span, rgba }) => {
    const [red = 0, green = 0, blue = 0, alpha = 1] = rgba.map((value) => Math.min(Math.max(value, 0), 1));
    return { range: rangeOf(span), color: { red, green, blue, alpha } };
  });
}

export function colorPresentations(
  model: ShaderModel,
  span: Span,
  { red, green, blue, alpha }: Color,
): ColorPresentation[] {
  const literal = colorsOf(model).find((each) => each.span.start === span.start);
  const label = literal?.write([red, green, blue, alpha]);
  return literal && label !== undefined
    ? [{ label, textEdit: { range: rangeOf(literal.span), newText: label } }]
    : [];
}
