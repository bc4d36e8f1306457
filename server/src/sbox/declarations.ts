/** The features, combos and texture slots that some code declares, in its includes too. */
import type { Program } from '../hlsl/program';
import { spell, type Token } from '../hlsl/token';
import type { Argument, Call, Invocation } from '../hlsl/written/calls';
import { includedPathsIn } from '../hlsl/written/view';
import type { KeywordSet, Named, Variant } from '../shader/model';
import { type SourceFile, type Span, textOf } from '../text/source';
import type { Includes } from './project/includes';
import { loneToken, stringOf, wordOf } from './syntax/calls';
import { evaluateTokens } from './syntax/expression';
import { writtenIn } from './syntax/written';

export interface ValueRange {
  readonly min: number;
  readonly max: number;
}

/** A feature or a combo. */
export interface Switch extends Named {
  readonly kind: 'feature' | 'static' | 'dynamic';
  /** Undefined for a combo that takes its feature's. */
  readonly range: ValueRange | undefined;
  /** The feature, or the condition on features, that gives a combo its value. */
  readonly source: Argument | undefined;
  readonly labels: ReadonlyMap<number, string>;
  readonly heading: string | undefined;
}

export interface Declarations {
  readonly switches: ReadonlyMap<string, Switch>;
  /** By name in lower case, as the engine matches them. */
  readonly slots: ReadonlyMap<string, Call>;
  /** The code itself and every file that it includes. */
  readonly spans: readonly Span[];
  /** False when an include is missing. */
  readonly isComplete: boolean;
}

/** A range is far smaller in any shader that the engine could finish compiling. */
const MAX_VALUES = 256;

export function rangeOf(argument: Argument | undefined): ValueRange | undefined {
  const [, min, max] = /^(-?\d+)\.\.(-?\d+)(?:\(.*\))?$/.exec(spell(argument ?? []).replace(/\s/g, '')) ?? [];
  return min === undefined ? undefined : { min: Number(min), max: Number(max) };
}

export function isSlotStatement({ text }: Token): boolean {
  return text.startsWith('CreateInputTexture');
}

/** The statement that declares a texture slot in a compiled stage. */
export function findSlot({ macroUses }: Program, name: string | undefined): Invocation | undefined {
  return macroUses.findLast(
    (use) => isSlotStatement(use.name) && wordOf(use.arguments[0])?.toLowerCase() === name?.toLowerCase(),
  );
}

export function findDeclarations(spans: readonly Span[], includes: Includes): Declarations {
  const switches = new Map<string, Switch>();
  const slots = new Map<string, Call>();
  const seen = new Set<SourceFile>();
  const pending = [...spans];
  let isComplete = true;
  for (const { file, start, end } of pending) {
    const written = writtenIn(file);
    const isHere = (offset: number) => start <= offset && offset < end;
    for (const call of written.statements.filter(({ name }) => isHere(name.start))) {
      const name = wordOf(call.arguments[0]);
      const declared = switchOf(call);
      if (declared && !switches.has(declared.name)) switches.set(declared.name, declared);
      if (name !== undefined && isSlotStatement(call.name)) slots.set(name.toLowerCase(), call);
    }
    for (const path of includedPathsIn(file.span()).filter((each) => isHere(each.start))) {
      const target = includes.resolve(textOf(path), file);
      if (!target) isComplete = false;
      else if (!seen.has(target)) pending.push(target.span());
      if (target) seen.add(target);
    }
  }
  return { switches, slots, spans: pending, isComplete };
}

const SWITCH_KINDS: Readonly<Record<string, Switch['kind']>> = {
  Feature: 'feature',
  StaticCombo: 'static',
  DynamicCombo: 'dynamic',
  DynamicComboFromFeature: 'dynamic',
};

export function switchOf(call: Call): Switch | undefined {
  const kind = SWITCH_KINDS[call.name.text];
  const [first, second = [], third] = call.arguments;
  const name = loneToken(first);
  if (!kind || name?.kind !== 'identifier') return undefined;
  const range = rangeOf(second);
  const labels = second.flatMap((token, at): [number, string][] =>
    token.kind === 'string' ? [[Number(second[at - 2]?.text), token.text.slice(1, -1)]] : [],
  );
  const fromFeature = call.name.text === 'DynamicComboFromFeature' ? third : undefined;
  return {
    kind,
    name: name.text,
    span: name,
    range,
    source: kind === 'static' && !range ? second : fromFeature,
    labels: new Map(labels),
    heading: kind === 'feature' ? stringOf(third) : undefined,
  };
}

export function valuesOf({ range, source }: Switch, { switches }: Declarations): number[] {
  const { min, max } = range ?? switches.get(wordOf(source) ?? '')?.range ?? { min: 0, max: 1 };
  return Array.from({ length: Math.min(Math.max(max - min + 1, 1), MAX_VALUES) }, (_, index) => min + index);
}

export function keywordSetsOf(declarations: Declarations): KeywordSet[] {
  return [...declarations.switches.values()]
    .filter(({ kind, span }) => kind !== 'feature' && span.file.origin === 'user')
    .map((combo) => ({
      choices: valuesOf(combo, declarations).map((value) => `${combo.name}=${value}`),
      span: combo.span,
    }));
}

/** `NAME` alone stands for `NAME=1`. */
export function parseKeyword(keyword: string): [name: string, value: number] {
  const [name = '', value = '1'] = keyword.split('=');
  return [name.trim(), Number(value)];
}

/** The value of every feature and combo. A later keyword wins. Choosing a combo sets its feature, and the other way round. */
export function switchValues(
  declarations: Declarations,
  { keywords, implied = [] }: Variant,
): Map<string, number> {
  const chosen = new Map<string, number>();
  for (const [name, value] of [...implied, ...keywords].map(parseKeyword)) {
    const declared = declarations.switches.get(name);
    if (!declared || !valuesOf(declared, declarations).includes(value)) continue;
    chosen.set(wordOf(declared.source) ?? name, value);
  }
  const own = (name: string) => chosen.get(name) ?? declarations.switches.get(name)?.range?.min;
  return new Map(
    [...declarations.switches.values()].map(({ name, source }) => {
      const derived = source && Number(evaluateTokens(source, own));
      return [name, chosen.get(name) ?? (source ? derived || 0 : (own(name) ?? 0))];
    }),
  );
}
