/** What passes from the vertex stage to the fragment stage. HLSL matches by semantic, WGSL by location. */
import { familyOf, FLOAT, UINT, type NumericType } from '../../hlsl/types';
import { range } from '../../text/collections';
import { assemble, reinterpret, resize } from '../values/convert';
import { rowType, swizzle } from '../values/parts';
import type { Value } from '../values/value';
import type { EntryPoint } from './entry-point';
import type { Slot } from './signature';

interface Location {
  readonly index: number;
  readonly interpolation: 'perspective' | 'linear' | 'flat';
  readonly values: Value[];
  width: number;
}

export interface Varying {
  readonly location: Location;
  /** Its first component in the location. */
  readonly start: number;
  readonly type: NumericType;
}

/** Flat values of any type travel as bits, so that they can share a location. */
const typeOf = ({ interpolation, width }: Location) =>
  rowType(interpolation === 'flat' ? UINT : FLOAT, width);

function attributesOf({ index, interpolation }: Location): string {
  return `@location(${index})${interpolation === 'perspective' ? '' : ` @interpolate(${interpolation})`}`;
}

/** WebGPU has half as many locations as Direct3D, so narrow values share them. */
export class Varyings {
  readonly bySemantic = new Map<string, Varying>();
  readonly clipDistances: Varying[] = [];
  /** Carries the vertex stage's loop flag. */
  loopFlag: Varying | undefined;
  private readonly locations: Location[] = [];

  get count(): number {
    return this.locations.length;
  }

  /** All that the fragment stage's translation depends on, as plain data. */
  get layout(): unknown {
    const layoutOf = ({ location, start, type }: Varying) => [
      attributesOf(location),
      location.width,
      start,
      type,
    ];
    const { bySemantic, clipDistances, loopFlag } = this;
    const groups = [[...bySemantic.values()], clipDistances, loopFlag ? [loopFlag] : []];
    return [[...bySemantic.keys()], groups.map((group) => group.map(layoutOf))];
  }

  /** As in Direct3D, the fragment stage's declaration decides how a value is interpolated. */
  add({ out }: EntryPoint, { type, modifiers }: Pick<Slot, 'type' | 'modifiers'>, value: Value): Varying {
    const isFlat = familyOf(type.scalar) !== 'float' || modifiers.includes('nointerpolation');
    const interpolation = isFlat ? 'flat' : modifiers.includes('noperspective') ? 'linear' : 'perspective';
    let location = this.locations.find(
      (each) => each.interpolation === interpolation && each.width + type.columns <= 4,
    );
    if (!location) {
      location = { index: this.count, interpolation, values: [], width: 0 };
      this.locations.push(location);
    }
    location.values.push(reinterpret(out, resize(out, value, type), isFlat ? 'uint' : 'float'));
    location.width += type.columns;
    return { location, start: location.width - type.columns, type };
  }

  send(vertex: EntryPoint): void {
    for (const each of this.locations)
      vertex.output(attributesOf(each), assemble(vertex.out, typeOf(each), each.values));
  }
}

export function receive(fragment: EntryPoint, { location, start, type }: Varying): Value {
  const packed = fragment.input(`input${location.index}`, attributesOf(location), typeOf(location));
  return reinterpret(
    fragment.out,
    swizzle(fragment.out.unit, packed, range(start, start + type.columns)),
    type.scalar,
  );
}
