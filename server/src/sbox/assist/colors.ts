import type { Call } from '../../hlsl/written/calls';
import { type ColorLiteral, spellChannels } from '../../shader/assist';
import type { SboxDocument } from '../document';
import { nestedCall, spanOf, wordOf } from '../syntax/calls';
import { evaluateTokens } from '../syntax/expression';

/** The defaults of colour pickers and of sRGB texture slots. */
export function colorsIn({ written }: SboxDocument): ColorLiteral[] {
  const isPicker = ({ name, arguments: [widget] }: Call) =>
    name.text === 'UiType' && /^color$/i.test(wordOf(widget) ?? '');
  const ofVariables = written.annotations.flatMap(({ items }) => (items.some(isPicker) ? items : []));
  const ofSlots = written.statements.flatMap(({ arguments: given }) =>
    /^srgb$/i.test(wordOf(given[1]) ?? '') ? (nestedCall(given[6]) ?? []) : [],
  );
  return [...ofVariables, ...ofSlots].flatMap((call) => colorOf(call) ?? []);
}

function colorOf({ name, arguments: given }: Call): ColorLiteral | undefined {
  const values = given.map((argument) => evaluateTokens(argument, () => undefined));
  const [r, g, b, a = 1] = values.filter((value) => typeof value === 'number');
  const first = given[0]?.[0];
  const isColor =
    name.text === `Default${given.length}` && values.every((value) => typeof value === 'number');
  if (!isColor || !first || r === undefined || g === undefined || b === undefined) return undefined;
  return {
    span: spanOf(first, given.at(-1)?.at(-1)),
    rgba: [r, g, b, a],
    write: (rgba) => spellChannels(rgba, given.length),
  };
}
