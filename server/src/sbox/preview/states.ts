/** `RenderState` statements as a render plan's state. */
import type { Note, ResolvedState } from '../../../../renderer/src/plan';
import { warning } from '../../shader/notes';
import { usesOf, wordOf } from '../syntax/calls';
import { BYTE, type State, STATES, SWITCH } from '../vocabulary/states';
import { findTerm } from '../vocabulary/terms';
import type { PreviewStage } from './stage';

type Value = string | number | boolean;

export function stateOf(stages: readonly PreviewStage[], notes: Note[]): Partial<ResolvedState> {
  const written = new Map<State, number | string>();
  for (const stage of stages) {
    for (const use of usesOf(stage.program.macroUses, 'RenderState')) {
      const state = findTerm(STATES, wordOf(use.arguments[0]) ?? '');
      const value = stage.evaluate(use.arguments[1]);
      if (state && value !== undefined) written.set(state, value);
    }
  }
  const isOn = (name: string) => {
    const state = findTerm(STATES, name);
    return Boolean((state && written.get(state)) ?? name === 'DepthEnable');
  };
  const warn = (message: string) => notes.push(warning(message));

  const resolved: Record<string, Value> = isOn('DepthEnable')
    ? {}
    : { depthCompare: 'always', depthWrite: false };
  for (const [state, value] of written) {
    if (!state.plan || (state.needs !== undefined && !isOn(state.needs))) continue;
    const meaning = meaningOf(state, value);
    if (meaning === undefined)
      warn(`RenderState( ${state.name}, ${value} ) cannot be previewed and is left out.`);
    else resolved[state.plan] = meaning;
  }
  if (isOn('AlphaTestEnable')) warn('AlphaTestEnable is not previewed. Use clip() or S_ALPHA_TEST.');
  if (resolved.depthCompare === 'less' || resolved.depthCompare === 'less-equal') {
    warn('Depth is reversed in s&box, so this DepthFunc draws only what lies behind other surfaces.');
  }
  return resolved;
}

function meaningOf({ values, plan }: State, value: number | string): Value | undefined {
  if (typeof value === 'string') return findTerm(values?.terms ?? [], value)?.meaning as Value | undefined;
  if (values === SWITCH) return value !== 0;
  if (values === BYTE) return value & 255;
  if (plan === 'colorMask') return value === 1 ? 15 : value & 15;
  return values?.numeric ? value : undefined;
}

export function blends({
  sourceColor = 'one',
  destinationColor = 'zero',
  colorOperation = 'add',
}: Partial<ResolvedState>): boolean {
  return sourceColor !== 'one' || destinationColor !== 'zero' || colorOperation !== 'add';
}
