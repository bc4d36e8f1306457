/** The meaning of the inspector's controls, apart from how they look. */
import type { MaterialValue, NumberControl, RenderPlan } from '../../renderer/src/plan';

/** The value that a control has until the user changes it. */
export function baseValue(plan: RenderPlan, name: string): MaterialValue | undefined {
  return plan.material?.values[name] ?? plan.defaults[name];
}

export function numberOf(value: MaterialValue | undefined): number {
  return (Array.isArray(value) ? value[0] : typeof value === 'number' ? value : 0) ?? 0;
}

/** Components that the value lacks come from `fallback`. */
export function vectorOf(value: MaterialValue | undefined, fallback: readonly number[]): number[] {
  return fallback.map((missing, index) =>
    Array.isArray(value) ? (value[index] ?? missing) : typeof value === 'number' ? value : missing,
  );
}

const signedPower = (value: number, exponent: number) => Math.sign(value) * Math.abs(value) ** exponent;

export interface SliderScale {
  min: number;
  max: number;
  step: number;
  toPosition(value: number): number;
  toValue(position: number): number;
}

const SLIDER_STEPS = 200;

/** With `[PowerSlider]` the value is the thumb's position to that power, which spreads the small values out. */
export function sliderScale(
  range: { min: number; max: number },
  { power, integer, step }: Pick<NumberControl, 'power' | 'integer' | 'step'>,
): SliderScale {
  const exponent = power && power > 0 ? power : 1;
  const toPosition = (value: number) => signedPower(value, 1 / exponent);
  const [low, high] = [Math.min(range.min, range.max), Math.max(range.min, range.max)];
  const [min, max] = [toPosition(low), toPosition(high)];
  const given = exponent === 1 ? step || (integer ? 1 : 0) : 0;
  const digits = Math.max(
    0,
    Math.min(20, 3 + (exponent === 1 ? 0 : 1) - Math.floor(Math.log10(high - low || 1))),
  );
  return {
    min,
    max,
    step: given || (max - min) / SLIDER_STEPS || 1,
    toPosition,
    toValue(position) {
      const value = signedPower(position, exponent);
      return Math.min(high, Math.max(low, integer ? Math.round(value) : Number(value.toFixed(digits))));
    },
  };
}

/** The sum without the noise of binary fractions, so that 0.2 and a step of 0.1 make 0.3. */
export function stepped(value: number, step: number): number {
  const wholeDigits = Math.max(0, Math.ceil(Math.log10(Math.abs(value) + 1)));
  return Number((value + step).toFixed(Math.max(0, 15 - wholeDigits)));
}

/** An HDR colour as one that a picker can show and a factor of at least 1. */
export function splitIntensity(color: readonly number[]): { base: number[]; intensity: number } {
  const intensity = Math.max(1, ...color.slice(0, 3));
  return { base: color.slice(0, 3).map((channel) => channel / intensity), intensity };
}
