/** The user's changes. Each shows at once and reaches the host's store a moment later. */
import {
  angleFor,
  type Control,
  type KeywordSet,
  keywordsOf,
  type MaterialValue,
  type PointLight,
  type TextureValue,
  tilingOf,
} from '../../renderer/src';

import type { KeywordSwitch } from '../shared/messages';
import type { SceneChanges, ShaderState } from '../shared/shader-state';
import { baseValue } from './controls';
import { post } from './host';
import { valuesForPicture } from './own-picture';
import { loaded, plan, probePoint, probeResult, room, scene, shader, state } from './store';

const SAVE_DELAY_MS = 200;
let saveTimer: ReturnType<typeof setTimeout> | undefined;

function save(replan: boolean): void {
  clearTimeout(saveTimer);
  saveTimer = undefined;
  if (shader.value) post({ type: 'state', shader: shader.value, state: state.value, replan });
}

export function flushChanges(): void {
  if (saveTimer !== undefined) save(false);
}

/** Takes the host's word for the state, over any change that has not reached it yet. */
export function adoptState(uri: string, kept: ShaderState): void {
  clearTimeout(saveTimer);
  saveTimer = undefined;
  shader.value = uri;
  state.value = kept;
}

/** For what the plan depends on. */
export function changeChoices(changes: Partial<ShaderState>): void {
  state.value = { ...state.value, ...changes };
  save(true);
}

function replaceScene(changes: SceneChanges): void {
  state.value = { ...state.value, scene: changes };
  saveTimer ??= setTimeout(() => save(false), SAVE_DELAY_MS);
}

export function changeScene(changes: SceneChanges): void {
  replaceScene({ ...state.value.scene, ...changes });
}

type Part = 'camera' | 'sun' | 'effect' | 'compute' | 'valueView';

export function changePart<Key extends Part>(part: Key, changes: NonNullable<SceneChanges[Key]>): void {
  changeScene({ [part]: { ...state.value.scene[part], ...changes } });
}

function without<Value extends object>(object: Value, keys: readonly string[]): Value {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as Value;
}

export function resetScene(...keys: (keyof SceneChanges)[]): void {
  replaceScene(without(state.value.scene, keys));
}

export function resetCamera(): void {
  const { mesh } = state.value.scene;
  changeScene({ camera: mesh ? angleFor(mesh) : {} });
}

export function changeLight(index: number, changes: Partial<PointLight>): void {
  changeScene({
    lights: scene.value.lights.map((light, other) => (other === index ? { ...light, ...changes } : light)),
  });
}

export function valueOf(name: string): MaterialValue | undefined {
  return scene.value.values[name] ?? (plan.value && baseValue(plan.value, name));
}

/** A keyword chosen in the editor wins over the material, so the control shows it. */
export function shownValue(control: Control): MaterialValue | undefined {
  return loaded.value?.switchedValues[control.name] ?? valueOf(control.name);
}

const namesOf = ({ kind, name }: Control) => (kind === 'texture' ? [name, tilingOf(name)] : [name]);

export function isChanged(control: Control): boolean {
  const differs = (name: string) =>
    JSON.stringify(valueOf(name)) !== JSON.stringify(plan.value && baseValue(plan.value, name));
  // A plan's own values follow the chosen keywords, so they cannot tell whether a switch was changed.
  const isSwitch = keywordsOf(control).length > 0;
  const values = state.value.scene.values ?? {};
  return (
    namesOf(control).some((name) => Object.hasOwn(values, name) && (differs(name) || isSwitch)) ||
    shownValue(control) !== valueOf(control.name)
  );
}

export function setValue(name: string, value: MaterialValue): void {
  changeScene({ values: { ...scene.value.values, [name]: value } });
}

export function setPicture(name: string, picture: TextureValue): void {
  if (!plan.value) return;
  const { values } = scene.value;
  const current = { ...plan.value.defaults, ...plan.value.material?.values, ...values };
  changeScene({ values: { ...values, ...valuesForPicture(plan.value, current, name, picture) } });
}

function switchKeywords({ among, on = [], off = [] }: KeywordSwitch): void {
  if (among.length === 0) return;
  save(true);
  post({ type: 'keywords', among, on, off });
  if (!loaded.value) return;
  // The controls show their own values again while the new plan is on the way, or if that fails.
  const {
    plan: { controls },
    switchedValues,
  } = loaded.value;
  const touched = controls.filter((control) =>
    keywordsOf(control).some(({ keyword }) => among.includes(keyword)),
  );
  loaded.value = {
    ...loaded.value,
    switchedValues: without(
      switchedValues,
      touched.map(({ name }) => name),
    ),
  };
}

const keywordNames = (switches: { keyword: string }[]) => switches.map(({ keyword }) => keyword);

export function setControl(control: Control, value: MaterialValue): void {
  setValue(control.name, value);
  const switches = keywordsOf(control);
  switchKeywords({
    among: keywordNames(switches),
    on: keywordNames(switches.filter((item) => item.value === value)),
  });
}

export function resetControls(controls: readonly Control[]): void {
  const values = without(state.value.scene.values ?? {}, controls.flatMap(namesOf));
  changeScene({ values: { ...plan.value?.scene?.values, ...values } });
  switchKeywords({ among: keywordNames(controls.flatMap(keywordsOf)) });
}

export function chooseKeyword({ options }: KeywordSet, keyword: string): void {
  const among = options.filter(Boolean);
  switchKeywords(keyword ? { among, on: [keyword] } : { among, off: among });
}

/** The effect's pass or the kernel. The panel stores only one that the editor cannot name. */
export function choosePass(index: number): void {
  if (!loaded.value) return;
  const own = loaded.value.isPassShared[index] ? 0 : index;
  if (plan.value?.kind === 'compute') changePart('compute', { kernel: own, show: undefined });
  else changePart('effect', { pass: own });
  loaded.value = { ...loaded.value, pass: index };
  post({ type: 'pass', index });
}

export function resetMaterial(): void {
  const { controls = [], keywords = [] } = plan.value ?? {};
  resetScene('values');
  switchKeywords({
    among: [...keywordNames(controls.flatMap(keywordsOf)), ...keywords.flatMap(({ options }) => options)],
  });
}

export function probeAt(point: { x: number; y: number } | undefined): void {
  if (!point) probeResult.value = undefined;
  if (point || probePoint.value) post({ type: 'probing', on: point !== undefined });
  probePoint.value = point && { ...point, size: probePoint.value?.size ?? room.value };
}
