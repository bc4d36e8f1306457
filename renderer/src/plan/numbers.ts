/** How a shader's numbers are written for people: in the panel, in the editor, by the command and as defaults. */

export type NumberFamily = 'float' | 'int' | 'uint' | 'bool';

/** A scalar, a vector or a matrix, with only the components that its type has. */
export interface TypedNumbers {
  /** Row by row. A `bool` is 0 or 1. */
  readonly numbers: readonly number[];
  readonly family: NumberFamily;
  readonly rows: number;
}

/** Enough to compare by eye, and short enough for the end of a line. */
const READABLE_DIGITS = 4;
/** Every decimal of up to 15 digits survives as a double. One that needs more was computed, not typed. */
const TYPED_DIGITS = 15;
const DOUBLE_DIGITS = 17;

function fewestDigits(value: number, from: number, isEnough: (rounded: number) => boolean): number {
  for (let digits = from; digits < DOUBLE_DIGITS; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (isEnough(rounded)) return rounded;
  }
  return value;
}

/** The number with the fewest digits that is the same 32-bit float. */
export function shortestFloat(value: number): number {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return value;
  return fewestDigits(value, 1, (rounded) => Math.fround(rounded) === float);
}

/** Four significant digits, and more where that would change a whole digit or make a fraction look whole. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value) || Number.isSafeInteger(value)) return String(value);
  // Written out, a number this large would end in zeros that are not its digits.
  if (Number.isInteger(value)) return shortestFloat(value).toExponential();
  const keepsWholePart = (rounded: number) =>
    !Number.isInteger(rounded) && Math.trunc(rounded) === Math.trunc(value);
  return String(fewestDigits(value, READABLE_DIGITS, keepsWholePart));
}

/** For text that is read back, such as a field or a default: it gives the shader the same value. */
export function formatExactly(value: number): string {
  const isTyped = Number.isSafeInteger(value) || Number(value.toPrecision(TYPED_DIGITS)) === value;
  return String(isTyped ? value : shortestFloat(value));
}

const bracketed = (parts: readonly string[]) => (parts.length === 1 ? parts.join() : `(${parts.join(', ')})`);

/** Such as `0.25, 1, 0`, or `(1, 0), (0, 1)` for a matrix. */
export function formatComponents(value: TypedNumbers): string {
  return partsOf(value).join(', ');
}

/** Such as `true`, `(0.25, 1, 0)` or `((1, 0), (0, 1))`. */
export function formatValue(value: TypedNumbers): string {
  return bracketed(partsOf(value));
}

function partsOf({ numbers, family, rows }: TypedNumbers): string[] {
  const texts = numbers.map((number) => (family === 'bool' ? String(number !== 0) : formatNumber(number)));
  if (rows === 1) return texts;
  const columns = texts.length / rows;
  return Array.from({ length: rows }, (_, row) => bracketed(texts.slice(row * columns, (row + 1) * columns)));
}

/** The numbers that 32-bit words of the family hold. */
export function numbersIn(words: ArrayBuffer, family: NumberFamily): number[] {
  if (family === 'float') return [...new Float32Array(words)];
  return [...(family === 'int' ? new Int32Array(words) : new Uint32Array(words))];
}
