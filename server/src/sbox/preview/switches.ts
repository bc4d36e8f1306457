/** Which value each feature and combo has in the preview, and the controls that change them. */
import type { Control, KeywordSet, Note } from '../../../../renderer/src/plan';
import { warning } from '../../shader/notes';
import { type PreviewChoices, PreviewError } from '../../shader/preview';
import { type Declarations, parseKeyword, type Switch, valuesOf } from '../declarations';
import { wordOf } from '../syntax/calls';
import { type Inspector, labelOf } from './inspector';
import type { Material } from './materials';
import type { PreviewStage } from './stage';

/** The values that the material and the controls give the features and combos. Later ones win. */
export function materialKeywords(
  declarations: Declarations,
  choices: PreviewChoices,
  material: Material | undefined,
): string[] {
  const switches = [...declarations.switches.values()];
  const from = (read: (name: string) => unknown) =>
    switches.flatMap(({ name }) => {
      const value = Number(read(name));
      return Number.isInteger(value) ? `${name}=${value}` : [];
    });
  for (const keyword of choices.keywords ?? []) checkRange(keyword, declarations);
  return [
    ...from((name) => material?.entries.get(name.toLowerCase())),
    ...from((name) => choices.values?.[name]),
    ...(choices.keywordsOff ?? []).map((keyword) => `${parseKeyword(keyword)[0]}=0`),
  ];
}

export function unknownKeywords({ switches }: Declarations, { keywords = [] }: PreviewChoices): Note[] {
  return keywords
    .filter((keyword) => !switches.has(parseKeyword(keyword)[0]))
    .map((keyword) => warning(`'${keyword}' changes nothing: the shader has no such feature or combo.`));
}

function checkRange(keyword: string, declarations: Declarations): void {
  const [name, value] = parseKeyword(keyword);
  const declared = declarations.switches.get(name);
  const values = declared && valuesOf(declared, declarations);
  if (values && !values.includes(value)) {
    throw new PreviewError(
      `'${keyword}' is out of range: ${name} goes from ${values[0]} to ${values.at(-1)}.`,
      declared.span,
    );
  }
}

/** Offers the user's own features, and those of the library that something here depends on. */
export function addFeatures(
  declarations: Declarations,
  stages: readonly PreviewStage[],
  inspector: Inspector,
): void {
  const mentioned = new Set(
    stages.flatMap(({ program }) =>
      program.macroUses.flatMap((use) => use.arguments.flat().map(({ text }) => text)),
    ),
  );
  for (const feature of declarations.switches.values()) {
    const hasEffect = mentioned.has(feature.name) || feature.span.file.origin !== 'library';
    if (feature.kind !== 'feature' || !hasEffect) continue;
    const values = valuesOf(feature, declarations);
    inspector.add(
      controlOf(feature, values),
      values[0],
      `${feature.heading?.replace(/[,/]/g, ' ') ?? ''},-1`,
    );
  }
}

function controlOf({ name, labels }: Switch, values: readonly number[]): Control {
  const base = { name, label: labelOf(name), tooltip: name };
  if (labels.size === 0 && values.join() === '0,1') return { ...base, kind: 'toggle', keyword: `${name}=1` };
  const options = values.map((value) => ({
    label: labels.get(value) ?? String(value),
    value,
    keyword: `${name}=${value}`,
  }));
  return { ...base, kind: 'enum', options };
}

/** The combos that no feature's control drives. */
export function keywordSetsFor(declarations: Declarations, stages: readonly PreviewStage[]): KeywordSet[] {
  const isFree = ({ kind, name, source, span }: Switch) =>
    kind !== 'feature' &&
    !declarations.switches.has(wordOf(source?.slice(0, 1)) ?? '') &&
    (span.file.origin !== 'library' || name === 'D_BLENDMODE');
  return [...declarations.switches.values()].filter(isFree).flatMap((combo) => {
    const value = stages.map(({ switches }) => switches.get(combo.name)).find((each) => each !== undefined);
    const options = valuesOf(combo, declarations).map((each) => `${combo.name}=${each}`);
    return value === undefined ? [] : [{ label: combo.name, options, selected: `${combo.name}=${value}` }];
  });
}
