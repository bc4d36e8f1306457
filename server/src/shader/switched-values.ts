import { type Control, keywordsOf } from '../../../renderer/src/plan';
import type { VariantChoices } from './model';

/** By a control's name, the value that agrees with a keyword of it that the user turned on or keeps off. */
export function switchedValues(
  controls: readonly Control[],
  { keywords = [], keywordsOff = [] }: VariantChoices,
): Record<string, number> {
  const values: Record<string, number> = {};
  for (const control of controls) {
    const options = keywordsOf(control);
    const on = options.find(({ keyword }) => keywords.includes(keyword));
    const off = control.kind === 'toggle' && options.find(({ keyword }) => keywordsOff.includes(keyword));
    if (on) values[control.name] = on.value;
    else if (off) values[control.name] = 1 - off.value;
  }
  return values;
}
