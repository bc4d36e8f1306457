/** Says in words what a Blend command or a Stencil block does. */
import { codeBlock, codeSpan, paragraphs } from '../../text/markdown';
import { numberOf, type Operand, type PropertyLookup, type States } from '../structure';
import { BLEND_FACTORS, BLEND_OPERATIONS, COMPARISON_WORDS } from '../vocabulary/values';

function defaultsNote(
  operands: readonly (Operand | undefined)[],
  defaultOf: PropertyLookup,
): string | undefined {
  const names = new Set(
    operands.flatMap((operand) =>
      operand?.kind === 'property' && defaultOf(operand.name) !== undefined ? operand.name : [],
    ),
  );
  return names.size > 0
    ? `That is with the defaults: ${[...names].map((name) => codeSpan(`${name} = ${defaultOf(name)}`)).join(', ')}.`
    : undefined;
}

const FACTOR_TERMS: Readonly<Record<string, string>> = {
  DstColor: 'dst',
  SrcColor: 'src',
  OneMinusDstColor: '(1 - dst)',
  SrcAlpha: 'src.a',
  OneMinusSrcColor: '(1 - src)',
  DstAlpha: 'dst.a',
  OneMinusDstAlpha: '(1 - dst.a)',
  SrcAlphaSaturate: 'min(src.a, 1 - dst.a)',
  OneMinusSrcAlpha: '(1 - src.a)',
};

const BLEND_NAMES: Readonly<Record<string, string>> = {
  'Add One Zero': 'Opaque',
  'Add Zero One': 'Invisible',
  'Add SrcAlpha OneMinusSrcAlpha': 'Alpha blending',
  'Add One OneMinusSrcAlpha': 'Premultiplied alpha',
  'Add One One': 'Additive',
  'Add SrcAlpha One': 'Additive, faded by alpha',
  'Add OneMinusDstColor One': 'Screen (soft additive)',
  'Add One OneMinusSrcColor': 'Screen (soft additive)',
  'Add DstColor Zero': 'Multiply',
  'Add Zero SrcColor': 'Multiply',
  'Add DstColor SrcColor': 'Multiply, doubled',
  'Add OneMinusDstColor Zero': 'Invert',
  'RevSub One One': 'Subtractive',
  Min: 'Darken',
  Max: 'Lighten',
};

export function describeBlend(states: States, defaultOf: PropertyLookup): string {
  const nameOf = (set: typeof BLEND_FACTORS, operand: Operand | undefined, otherwise: number) => {
    const number = operand ? numberOf(operand, defaultOf) : otherwise;
    return (
      set.values.find((value) => value.number === number)?.name ??
      (operand?.kind === 'property' ? `[${operand.name}]` : '?')
    );
  };
  const [color, alpha] = (['Color', 'Alpha'] as const).map((part) => [
    nameOf(BLEND_OPERATIONS, states[part === 'Color' ? 'colorOperation' : 'alphaOperation'], 0),
    nameOf(BLEND_FACTORS, states[`source${part}`], 1),
    nameOf(BLEND_FACTORS, states[`destination${part}`], 0),
  ]) as [string[], string[]];
  const same = color.join() === alpha.join();
  const lines = same
    ? [`result = ${equation(color, '')}`]
    : [`result.rgb = ${equation(color, '.rgb')}`, `result.a = ${equation(alpha, '.a')}`];
  const name = BLEND_NAMES[color.join(' ')] ?? BLEND_NAMES[color[0]!];
  const { sourceColor, destinationColor, sourceAlpha, destinationAlpha, colorOperation, alphaOperation } =
    states;
  return paragraphs(
    name && `**${name}**`,
    codeBlock(lines.join('\n')),
    defaultsNote(
      [sourceColor, destinationColor, sourceAlpha, destinationAlpha, colorOperation, alphaOperation],
      defaultOf,
    ),
  );
}

function equation(
  [operation = '', source = '', destination = '']: readonly string[],
  channels: string,
): string {
  const term = (side: string, factor: string) => {
    if (factor === 'Zero') return undefined;
    const by = FACTOR_TERMS[factor]?.replace(/\b(src|dst)\b(?!\.)/, `$1${channels}`) ?? factor;
    return factor === 'One' ? side + channels : `${side}${channels} * ${by}`;
  };
  const [src, dst] = [term('src', source), term('dst', destination)];
  if (operation === 'Add') return [src, dst].filter(Boolean).join(' + ') || '0';
  if (operation === 'Sub') return `${src ?? 0} - ${dst ?? 0}`;
  if (operation === 'RevSub') return `${dst ?? 0} - ${src ?? 0}`;
  if (operation.startsWith('[')) return `${operation}(${src ?? 0}, ${dst ?? 0})`;
  return `${/^M(in|ax)$/.test(operation) ? operation.toLowerCase() : operation}(src${channels}, dst${channels})`;
}

const ALWAYS = 8;
const NEVER = 1;
const ALL_BITS = 255;

export function describeStencil(states: States, defaultOf: PropertyLookup): string {
  const number = (operand: Operand | undefined, otherwise: number) =>
    operand ? numberOf(operand, defaultOf) : otherwise;
  const spell = (operand: Operand | undefined, otherwise: number) =>
    String(number(operand, otherwise) ?? codeSpan(`[${operand?.kind === 'property' ? operand.name : ''}]`));
  const reference = spell(states.stencilReference, 0);
  const masked = (mask: Operand | undefined, verb: string) =>
    number(mask, ALL_BITS) === ALL_BITS ? '' : ` Only the bits of ${spell(mask, ALL_BITS)} are ${verb}.`;

  const actions = [
    undefined,
    'set to 0',
    `set to ${reference}`,
    'raised by 1, up to 255',
    'lowered by 1, down to 0',
    'inverted',
    'raised by 1, wrapping to 0',
    'lowered by 1, wrapping to 255',
  ];

  const side = (face: 'front' | 'back') => {
    const comparison = states[`${face}StencilCompare`];
    const test = number(comparison, ALWAYS);
    const relation = COMPARISON_WORDS[test ?? -1];
    const alwaysPasses = relation === 'always';
    const condition = relation ? `is ${relation}` : `compares by ${spell(comparison, ALWAYS)} with`;
    const draws = alwaysPasses
      ? 'Draws whatever the stencil buffer holds.'
      : test === NEVER
        ? 'Draws nothing.'
        : `Draws only where ${reference} ${condition} the stored value.`;
    const changes = (
      [
        ['Pass', 'Where it draws', test !== NEVER],
        ['Fail', 'Where the stencil test fails', !alwaysPasses],
        ['DepthFail', 'Where it is hidden by depth', test !== NEVER],
      ] as const
    ).flatMap(([field, where, happens]) => {
      const operand = states[`${face}Stencil${field}`];
      const operation = number(operand, 0);
      const action = operation === undefined ? `changed by ${spell(operand, 0)}` : actions[operation];
      return happens && action ? `${where}, the stored value is ${action}.` : [];
    });
    const writes =
      changes.length > 0
        ? changes.join(' ') + masked(states.stencilWriteMask, 'written')
        : 'The buffer is left as it is.';
    return `${draws}${alwaysPasses || test === NEVER ? '' : masked(states.stencilReadMask, 'compared')} ${writes}`;
  };

  const [front, back] = [side('front'), side('back')];
  const operands = Object.entries(states).flatMap(([name, operand]) =>
    /stencil/i.test(name) ? operand : [],
  );
  return paragraphs(
    ...(front === back ? [front] : [`**Front faces:** ${front}`, `**Back faces:** ${back}`]),
    defaultsNote(operands, defaultOf),
  );
}
