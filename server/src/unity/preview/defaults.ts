import {
  type MaterialValue,
  type MaterialValues,
  type Rgba,
  type TextureValue,
  tilingOf,
} from '../../../../renderer/src/plan';
import { isScalar, isTexture, type Property } from '../../shader/model';
import { textureShape } from '../../wgsl/texture-shape';

const flat = (color: Rgba, srgb = false): TextureValue => ({ kind: 'color', color, srgb });

const GREY = flat([0.5, 0.5, 0.5, 0.5], true);

/** Unity's own textures, by their name in lower case. Any other name gives grey. */
const DEFAULT_TEXTURES = new Map([
  ['white', flat([1, 1, 1, 1])],
  ['black', flat([0, 0, 0, 0])],
  ['red', flat([1, 0, 0, 0])],
  ['bump', flat([0.5, 0.5, 1, 1])],
  ['lineargrey', flat([0.5, 0.5, 0.5, 0.5])],
  ['lineargray', flat([0.5, 0.5, 0.5, 0.5])],
]);

/** What a new material of the shader holds. Of two properties with one name, the first counts. */
export function defaultValues(properties: readonly Property[]): MaterialValues {
  const values: MaterialValues = {};
  for (const property of properties) {
    values[property.name] ??= defaultValue(property);
    if (isTexture(property.type)) values[tilingOf(property.name)] ??= [1, 1, 0, 0];
  }
  return values;
}

function defaultValue(property: Property): MaterialValue {
  const written = property.default;
  if (isTexture(property.type)) {
    // The named textures are all 2D.
    const is2D = textureShape(property.type).dimension === '2d';
    return (is2D && DEFAULT_TEXTURES.get(String(written).toLowerCase())) || GREY;
  }
  const numbers = typeof written === 'string' ? [] : written;
  if (isScalar(property.type)) return numbers[0] ?? 0;
  return [numbers[0] ?? 0, numbers[1] ?? 0, numbers[2] ?? 0, numbers[3] ?? 1];
}
