import { type Control, type KeywordSet, keywordsOf, type Note } from '../../../../renderer/src/plan';
import type { ShaderModel, Variant } from '../../shader/model';
import { warning } from '../../shader/notes';
import type { PreviewChoices } from '../../shader/preview';
import { choiceIn } from '../programs/keywords';
import type { UnityKeywordSet } from '../structure';
import { FOG_KEYWORDS } from '../vocabulary/shortcuts';
import type { Material } from './assets/materials';
import { controlsOf } from './controls';
import { defaultValues } from './defaults';

/** The keywords that the controls and the material turn on, the strongest first. */
export function materialKeywords(
  { properties }: ShaderModel,
  material: Material | undefined,
  choices: PreviewChoices,
): string[] {
  const { keywords: named = [], values: changed = {} } = choices;
  const defaults = defaultValues(properties);
  const stored = new Set(material?.keywords);
  const fromControls: string[] = [];
  for (const control of controlsOf(properties)) {
    const options = keywordsOf(control);
    const isNamed = options.some(({ keyword }) => named.includes(keyword));
    // Unity draws a material by its stored keywords, even where they disagree with its stored values.
    if (!isNamed && changed[control.name] === undefined && material?.values[control.name] !== undefined)
      continue;
    const number = Number(changed[control.name] ?? defaults[control.name]);
    const current = control.kind === 'toggle' ? Number(Math.abs(number) > 0.001) : Math.trunc(number);
    for (const { keyword, value } of options) {
      stored.delete(keyword);
      if (value === current && !isNamed) fromControls.push(keyword);
    }
  }
  return [...fromControls, ...stored];
}

/** A note for each keyword that the user named and that none of the sets has. */
export function unknownKeywords(sets: readonly UnityKeywordSet[], { keywords }: Variant): Note[] {
  return keywords
    .filter((keyword) => !sets.some(({ choices }) => choices.includes(keyword)))
    .map((keyword) =>
      warning(`The keyword ${keyword} changes nothing: no pragma of the shader declares it.`),
    );
}

/** The sets that the user may switch by hand: those that neither a control nor the lighting drives. */
export function offeredSets(
  sets: readonly UnityKeywordSet[],
  controls: readonly Control[],
  wanted: readonly string[],
): KeywordSet[] {
  const switched = new Set(controls.flatMap(keywordsOf).map(({ keyword }) => keyword));
  const offered = new Map<string, KeywordSet>();
  for (const set of sets) {
    const { choices, kind } = set;
    const names = choices.filter((choice) => choice !== undefined);
    const isFog = names.some((name) => FOG_KEYWORDS.includes(name));
    if ((kind === 'shortcut' && !isFog) || choices.length < 2 || names.some((name) => switched.has(name)))
      continue;
    const label = isFog ? 'Fog' : names.join(' / ');
    offered.set(label, {
      label,
      options: choices.map((choice) => choice ?? ''),
      selected: choiceIn(set, wanted) ?? '',
    });
  }
  return [...offered.values()];
}
