/** Whatever can be read, and perhaps written: variables, their parts, and values of no variable. */
import type { Type } from '../../hlsl/types';
import { range } from '../../text/collections';
import type { Writer } from '../code/writer';
import { assemble, convert, scalarsOf } from '../values/convert';
import { compose, isRow, partOf, partType, rowType, scalarCount, swizzle } from '../values/parts';
import { resourcesAt, resourcesOf, resourcesUnder, stepInto, type Resources } from '../values/resources';
import { bare, shapeOf, type Value } from '../values/value';

export interface Place {
  readonly type: Type;
  load(): Value;
  /** The value has the place's type. */
  store(value: Value): void;
  /** Absent when a part can only be written by writing the whole. */
  part?(index: number | Value): Place;
}

/** A WGSL variable. */
export interface Variable {
  readonly type: Type;
  readonly code: string;
  resources?: Resources;
  written?: boolean;
}

/** The variable, or the part of it that `reference` names and `path` leads to. */
export function variablePlace(
  out: Writer,
  variable: Variable,
  reference: Value = variable,
  path = '',
): Place {
  const { type, code } = reference;
  return {
    type,
    load: () => ({ type, code, resources: resourcesAt(variable.resources, path) }),
    store(value) {
      variable.written = true;
      if (value.resources) addResources(out, variable, resourcesUnder(path, value.resources));
      out.line(`${code} = ${bare(value.code)};`);
    },
    part: (index) =>
      variablePlace(out, variable, partOf(out.unit, { type, code }, index), path + stepInto(type, index)),
  };
}

function addResources(out: Writer, variable: Variable, resources: Resources): void {
  const before = variable.resources ?? [];
  variable.resources = resourcesOf([variable, { resources }]);
  const added = variable.resources?.slice(before.length) ?? [];
  // Code earlier in the loop has been written for the old ones only.
  if (out.loopDepth > 0 && added.some(({ path }) => before.some((old) => old.path === path))) {
    out.unit.report.fail('WebGPU cannot swap a texture or buffer inside a loop.');
  }
}

export function valuePlace(out: Writer, value: Value): Place {
  return {
    type: value.type,
    load: () => value,
    store: () => out.unit.report.fail('This value cannot be assigned to.'),
    part: (index) => valuePlace(out, partOf(out.unit, value, index)),
  };
}

export function temporaryPlace(out: Writer, type: Type, initial?: Value): Place {
  return variablePlace(out, { type, code: out.variable(type, initial), resources: initial?.resources });
}

/** Reaches into a place by reading all of it, and writing all of it back. */
export function throughCopy(out: Writer, whole: Place, type: Type, reach: (whole: Place) => Place): Place {
  return {
    type,
    load: () => reach(valuePlace(out, whole.load())).load(),
    store(value) {
      const copy = temporaryPlace(out, whole.type, whole.load());
      reach(copy).store(value);
      whole.store(copy.load());
    },
  };
}

export function partPlace(out: Writer, whole: Place, index: number | Value): Place {
  if (whole.part) return whole.part(index);
  const type = partType(whole.type, typeof index === 'number' ? index : 0);
  return throughCopy(out, whole, type, (copy) => partPlace(out, copy, index));
}

/** `components` are as in the tree's swizzles. */
export function swizzlePlace(out: Writer, whole: Place, components: readonly number[]): Place {
  const shape = shapeOf(whole);
  const type = rowType(shape, components.length);
  if (!whole.part) return throughCopy(out, whole, type, (copy) => swizzlePlace(out, copy, components));
  const component = (of: Place, index: number) =>
    isRow(shape) ? partPlace(out, of, index) : partPlace(out, partPlace(out, of, index >> 2), index & 3);
  if (components.length === 1) return component(whole, components[0]!);
  return {
    type,
    load() {
      if (isRow(shape)) return swizzle(out.unit, whole.load(), components);
      const matrix = valuePlace(out, out.pin(whole.load()));
      return compose(
        out.unit,
        type,
        components.map((index) => component(matrix, index).load()),
      );
    },
    store(value) {
      scalarsOf(out, value).forEach((scalar, position) =>
        component(whole, components[position]!).store(scalar),
      );
    },
  };
}

/** A cast as an assignment's target: it writes the components that reading it would give. */
export function castPlace(out: Writer, whole: Place, type: Type): Place {
  const from = whole.type;
  const positionOf = (index: number) =>
    from.kind === 'matrix' && type.kind === 'matrix'
      ? Math.floor(index / type.columns) * from.columns + (index % type.columns)
      : index;
  return {
    type,
    load: () => convert(out, whole.load(), type),
    store(value) {
      const scalars = scalarsOf(out, whole.load());
      const given = scalarsOf(out, value);
      for (const index of range(0, Math.min(given.length, scalarCount(from))))
        scalars[positionOf(index)] = given[index]!;
      whole.store(assemble(out, from, scalars));
    },
  };
}
