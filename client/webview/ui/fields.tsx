/** Input elements. Each takes its accessible name as `label`. */
import { useState } from 'preact/hooks';
import { formatExactly, type NumberControl } from '../../../renderer/src/plan';
import type { Vector3 } from '../../../renderer/src/scene';
import { fromHex, toHex } from '../../shared/format';
import { sliderScale, stepped } from '../controls';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

type Limits = Pick<NumberControl, 'range' | 'integer'>;

export function NumberField({ label, value, onChange, range, integer }: FieldProps<number> & Limits) {
  // What is being typed stays as typed, since "0." and "-" are on the way to a number.
  const [draft, setDraft] = useState<string>();
  const type = (text: string) => {
    setDraft(text);
    const typed = text.trim() === '' ? NaN : Number(text.replace(',', '.'));
    if (!Number.isFinite(typed)) return;
    const { min = -Infinity, max = Infinity } = range ?? {};
    onChange(Math.min(Math.max(min, max), Math.max(Math.min(min, max), integer ? Math.round(typed) : typed)));
  };
  const step = (event: KeyboardEvent) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (direction) type(String(stepped(value, direction * (integer || event.shiftKey ? 1 : 0.1))));
    if (direction) event.preventDefault();
    if (direction || event.key === 'Enter') setDraft(undefined);
  };
  const text = draft ?? formatExactly(value);
  return (
    <input
      class="number"
      type="text"
      inputMode="decimal"
      aria-label={label}
      title={text}
      style={{ '--digits': text.length }}
      value={text}
      onInput={({ currentTarget }) => type(currentTarget.value)}
      onKeyDown={step}
      onBlur={() => setDraft(undefined)}
    />
  );
}

type SliderProps = FieldProps<number> &
  Pick<NumberControl, 'power' | 'integer' | 'step'> & {
    range: { min: number; max: number };
    /** The box takes numbers past the slider's end. */
    open?: boolean;
  };

export function Slider({ label, value, onChange, range, open, ...shape }: SliderProps) {
  const scale = sliderScale(range, shape);
  return (
    <>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={formatExactly(value)}
        min={scale.min}
        max={scale.max}
        step={scale.step}
        value={scale.toPosition(value)}
        onInput={({ currentTarget }) => onChange(scale.toValue(currentTarget.valueAsNumber))}
      />
      <NumberField
        label={`${label} value`}
        value={value}
        onChange={onChange}
        integer={shape.integer}
        range={open ? { ...range, max: Infinity } : range}
      />
    </>
  );
}

export function VectorField({
  label,
  value,
  onChange,
  integer,
  ranges,
}: FieldProps<number[]> & { integer?: boolean; ranges?: { min: number[]; max: number[] } }) {
  return (
    <>
      {value.map((component, index) => (
        <label key={index} class="component">
          <span aria-hidden="true">{'XYZW'[index]}</span>
          <NumberField
            label={`${label} ${'XYZW'[index] ?? index}`}
            value={component}
            integer={integer}
            range={ranges && { min: ranges.min[index] ?? -Infinity, max: ranges.max[index] ?? Infinity }}
            onChange={(changed) => onChange(value.with(index, changed))}
          />
        </label>
      ))}
    </>
  );
}

export function ColorField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: readonly number[];
  onChange: (value: Vector3) => void;
}) {
  return (
    <input
      type="color"
      aria-label={label}
      value={toHex(value)}
      onInput={({ currentTarget }) => onChange(fromHex(currentTarget.value))}
    />
  );
}

export function Checkbox({ label, value, onChange }: FieldProps<boolean>) {
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={value}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
  );
}

export interface Option<Value> {
  label: string;
  value: Value;
}

/** Options for kebab-case names: `uv-grid` reads "Uv grid". */
export function named<Name extends string>(names: readonly Name[]): Option<Name>[] {
  return names.map((value) => ({
    label: value.charAt(0).toUpperCase() + value.slice(1).replaceAll('-', ' '),
    value,
  }));
}

export function Select<Value>({
  label,
  value,
  options,
  onChange,
}: FieldProps<Value> & { options: readonly Option<Value>[] }) {
  const index = options.findIndex((option) => option.value === value);
  return (
    <select
      aria-label={label}
      value={index}
      onChange={({ currentTarget }) => {
        const chosen = options[Number(currentTarget.value)];
        // An option that opens a picker may be cancelled, so only a new `value` moves the selection.
        currentTarget.value = String(index);
        if (chosen) onChange(chosen.value);
      }}
    >
      {index < 0 && <option value={index}>{typeof value === 'number' ? formatExactly(value) : ''}</option>}
      {options.map((option, position) => (
        <option key={position} value={position}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
