import {
  formatExactly,
  isTextureValue,
  type MaterialValue,
  type MaterialValues,
} from '../../../../renderer/src/plan';
import type { Property, ShaderModel } from '../../shader/model';
import type { WrittenDefaults } from '../../shader/preview';
import { defaultValues } from './defaults';

/** A colour picker has 256 levels, which this many digits tell apart. */
const COLOR_DIGITS = 5;

/** A default cannot name a picture or hold tiling, so those values are skipped. */
export function writeDefaults(model: ShaderModel, values: MaterialValues): WrittenDefaults {
  const defaults = defaultValues(model.properties);
  const result: WrittenDefaults = { edits: [], written: [], skipped: [] };
  for (const [name, value] of Object.entries(values)) {
    const current = defaults[name];
    if (current === undefined) continue;
    const property = model.properties.find((each) => each.name === name && fits(each, value));
    const text = spell(value, property);
    const isSame = spell(current, property) === text;
    const span = property?.defaultSpan;
    if (span && !isSame) result.edits.push({ span, text });
    (span || isSame ? result.written : result.skipped).push(name);
  }
  return result;
}

function fits({ type }: Property, value: MaterialValue): boolean {
  if (isTextureValue(value) || ![value].flat().every(Number.isFinite)) return false;
  if (typeof value === 'number') return type === 'float' || type === 'range' || type === 'integer';
  return (type === 'color' || type === 'vector') && value.length >= 3 && value.length <= 4;
}

function spell(value: MaterialValue, property: Property | undefined): string {
  if (isTextureValue(value)) return JSON.stringify(value);
  if (typeof value === 'number') return spellNumber(value);
  const shortened = (channel: number) =>
    property?.type === 'color' && channel < 1 ? Number(channel.toPrecision(COLOR_DIGITS)) : channel;
  return `(${value.map(shortened).map(spellNumber).join(', ')})`;
}

/** ShaderLab has no exponents. */
function spellNumber(value: number): string {
  return Number(formatExactly(value)).toLocaleString('en-US', {
    useGrouping: false,
    maximumSignificantDigits: 21,
  });
}
