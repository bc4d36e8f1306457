/** Controls for numeric variables, from their annotations. */
import type { Control, DerivedUniform, Note } from '../../../../renderer/src/plan';
import { familyOf, isNumeric, type NumericType } from '../../hlsl/types';
import { information } from '../../shader/notes';
import { wordOf } from '../syntax/calls';
import { objectName } from '../variables';
import { type Inspector, labelOf } from './inspector';
import type { Variable } from './stage';

export const DEFAULT_ANNOTATION = /^Default\d?$/;
const identity = (rows: number, columns: number) =>
  Array.from({ length: rows * columns }, (_, index) =>
    Number(Math.floor(index / columns) === index % columns),
  );

export function addValues(variables: readonly Variable[], inspector: Inspector): void {
  for (const variable of variables) {
    const { type } = variable.symbol;
    if (
      !isNumeric(type) ||
      (variable.annotations.length === 0 && !isInOwnBuffer(variable)) ||
      variable.find('Source')
    )
      continue;
    if (type.kind === 'matrix') {
      // A matrix that C# would set: left at zero, it would collapse whatever it transforms.
      inspector.defaults[variable.name] = identity(type.rows, type.columns);
      continue;
    }
    const group =
      variable.stage.text(variable.argument('UiGroup')) ?? (variable.attribute && 'Attributes,1000');
    inspector.add(controlOf(variable, type), defaultOf(variable, type), group);
  }
}

function defaultOf(variable: Variable, { columns }: NumericType): number | number[] | undefined {
  const given = variable.numbers(DEFAULT_ANNOTATION);
  if (!given && variable.symbol.initializer) return undefined;
  const values = spread(given ?? [0], columns);
  return columns === 1 ? values[0] : values;
}

function spread(values: readonly number[], size: number): number[] {
  return Array.from({ length: size }, (_, index) => values[values.length === 1 ? 0 : index] ?? 0);
}

function controlOf(variable: Variable, { scalar, columns }: NumericType): Control {
  const { name, attribute } = variable;
  const tooltip = attribute === undefined ? name : `${name}, set from C# as "${attribute}"`;
  const base = { name, label: labelOf(name), tooltip, ...(attribute && { alias: attribute }) };
  const widget = variable.word('UiType');
  const integer = familyOf(scalar) !== 'float';
  const ends = variable.numbers(/^Range\d?$/);
  const [min, max] = ends
    ? [ends.slice(0, ends.length / 2), ends.slice(ends.length / 2)].map((end) => spread(end, columns))
    : [];

  // The engine hands a picked colour to the shader as it is.
  if (widget === 'color' && columns >= 3)
    return { ...base, kind: 'color', srgb: false, noAlpha: columns === 3 };
  if (columns > 1)
    return {
      ...base,
      kind: 'vector',
      components: columns,
      integer,
      ...(min && max && { range: { min, max } }),
    };
  if (widget === 'checkbox' || scalar === 'bool') return { ...base, kind: 'toggle' };
  const step = variable.stage.number(variable.argument('UiStep'));
  const range = min && max && { min: min[0] ?? 0, max: max[0] ?? 1 };
  return { ...base, kind: 'number', integer, ...(range && { range }), ...(step && { step }) };
}

/** The variables that `Source` fills. */
export function derivedUniformsOf(variables: readonly Variable[]): Record<string, DerivedUniform> {
  const derived: Record<string, DerivedUniform> = {};
  for (const variable of variables) {
    const source = variable.word('Source');
    const texture = wordOf(variable.argument('SourceArg'));
    if (source === 'viewport') derived[variable.name] = { kind: 'alias', name: 'sconce_Viewport' };
    if (source === 'texturedim' && texture) derived[variable.name] = { kind: 'texture-size', texture };
    if (source === 'invtexturedim' && texture)
      derived[variable.name] = { kind: 'inverse-texture-size', texture };
  }
  return derived;
}

/** Says which inputs only the game's code would fill, since zeros often leave nothing to see. */
export function unsetAttributes(variables: readonly Variable[]): Note[] {
  const isUnset = (variable: Variable) => {
    const { type, initializer } = variable.symbol;
    if (type.kind === 'object') return /^(?!RW|Append).*Buffer$/.test(objectName(type));
    const isFromCode = variable.attribute !== undefined || isInOwnBuffer(variable);
    return isFromCode && type.kind !== 'matrix' && !initializer && !variable.find(DEFAULT_ANNOTATION);
  };
  const names = [
    ...new Set(
      variables.filter((each) => each.isUsed && isUnset(each)).map((each) => each.attribute ?? each.name),
    ),
  ];
  if (names.length === 0) return [];
  return [information(`Code sets these, and without a default they start at 0: ${names.join(', ')}.`)];
}

/** C# sets a `cbuffer` by its name, with no annotation. */
function isInOwnBuffer({ symbol: { owner, token } }: Variable): boolean {
  return owner !== undefined && token.file.origin !== 'library';
}
