import type { Directive } from '../../hlsl/program';
import type { Stage, Variant } from '../../shader/model';
import { generatedFile } from '../../text/generated';
import type { Span } from '../../text/source';
import type { UnityKeywordSet } from '../structure';
import { KEYWORD_COMPANIONS, SHORTCUTS } from '../vocabulary/shortcuts';
import { proceduralFunctionOf } from './defines';
import { wordsAfter, wordsOf } from './pragmas';

export const KEYWORD_PRAGMA =
  /^(multi_compile|shader_feature|dynamic_branch)(?:_local)?(?:_(vertex|fragment|hull|domain|geometry|raytracing))?$/;

/** `_` and `__` stand for no keyword. */
export const isKeyword = (word: string) => /^[A-Za-z_]\w*$/.test(word) && !/^_+$/.test(word);

function choicesOf(words: readonly string[], allowsNone: boolean): (string | undefined)[] {
  const keywords = [...new Set(words.filter(isKeyword))];
  return allowsNone || words.some((word) => /^_+$/.test(word)) ? [undefined, ...keywords] : keywords;
}

export function keywordSetsOf(pragmas: readonly Directive[]): UnityKeywordSet[] {
  const skipped = new Set(wordsAfter(pragmas, 'skip_variants'));
  const isProcedural = proceduralFunctionOf(pragmas) !== undefined;
  const sets = pragmas.flatMap((pragma): UnityKeywordSet[] => {
    const { span } = pragma;
    const [name = '', ...words] = wordsOf(pragma).map((word) => word.name);
    const shortcut = SHORTCUTS.find((each) => each.name === name);
    if (shortcut) {
      const more = isProcedural && name === 'multi_compile_instancing' ? ['PROCEDURAL_INSTANCING_ON'] : [];
      return shortcut.sets.map((set) => ({
        kind: 'shortcut',
        stage: undefined,
        span,
        choices: choicesOf([...set.split(' '), ...more], false),
      }));
    }
    const [, kind, stage] = KEYWORD_PRAGMA.exec(name) ?? [];
    if (!kind) return [];
    const choices = choicesOf(words, kind !== 'multi_compile' && words.length === 1);
    return [{ kind: kind as UnityKeywordSet['kind'], stage: stage as Stage | undefined, span, choices }];
  });
  return sets
    .map((set) => ({
      ...set,
      choices: set.choices.filter((choice) => choice === undefined || !skipped.has(choice)),
    }))
    .filter((set) => set.choices.some(Boolean));
}

/** The path of the generated file that holds `KeywordState.constants`. */
export const KEYWORD_CONSTANTS = 'unity/Keywords';

export interface KeywordState {
  readonly defines: Record<string, string>;
  /** Unity declares the keywords that are not macros as constants, so that `if (KEYWORD)` works too. */
  readonly constants: Span | undefined;
}

/** The keywords that a variant asks for. Of several in one set, the first holds. */
export const wantedIn = ({ keywords, implied = [] }: Variant) => [...keywords, ...implied];

export function choiceIn({ kind, choices }: UnityKeywordSet, wanted: readonly string[]): string | undefined {
  const companions =
    kind === 'shortcut' ? wanted.flatMap((keyword) => KEYWORD_COMPANIONS.get(keyword) ?? []) : [];
  return [...wanted, ...companions].find((keyword) => choices.includes(keyword)) ?? choices[0];
}

export function keywordState(
  sets: readonly UnityKeywordSet[],
  wanted: readonly string[],
  stage: Stage | undefined,
): KeywordState {
  const defines: Record<string, string> = {};
  const constants = new Map<string, boolean>();
  for (const set of sets) {
    const chosen = choiceIn(set, wanted);
    const applies = !set.stage || !stage || set.stage === stage;
    for (const keyword of set.choices) {
      if (keyword === undefined) continue;
      const isOn = applies && keyword === chosen;
      if (isOn && set.kind !== 'dynamic_branch') defines[keyword] = '1';
      if (set.kind === 'shortcut' && !keyword.startsWith('FOG_')) continue;
      defines[`${keyword}_KEYWORD_DECLARED`] = '1';
      constants.set(keyword, isOn);
    }
  }
  const lines = [...constants]
    .filter(([keyword]) => !Object.hasOwn(defines, keyword))
    .map(([keyword, isOn]) => `static const bool ${keyword} = ${isOn};\n`);
  const file = generatedFile(KEYWORD_CONSTANTS, lines.join(''));
  return { defines, constants: lines.length > 0 ? file.span() : undefined };
}
