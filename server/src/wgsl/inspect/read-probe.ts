import { formatValue, numbersIn } from '../../../../renderer/src/plan';
import type { ProbedValue, ProbeSite } from '../module';

export interface ValueReading {
  readonly label: string;
  /** Row by row. A `bool` is 0 or 1. */
  readonly numbers: readonly number[];
  /** Such as `(0.25, 1, 0)`. */
  readonly text: string;
  /** Three or four floats, which may well be a colour. */
  readonly mayBeColor: boolean;
}

export interface LineReading {
  readonly uri: string;
  readonly firstLine: number;
  readonly lastLine: number;
  /** How often it ran, or how many rounds a loop made. */
  readonly count: number;
  /** False when none of it ran. A loop of no rounds may still have set its variable. */
  readonly ran: boolean;
  readonly loop: boolean;
  readonly values: readonly ValueReading[];
}

/** One reading for each line on which statements end, in order of the text. */
export function readProbe(sites: readonly ProbeSite[], words: Uint32Array): LineReading[] {
  const lines = new Map<string, LineReading>();
  for (const { uri, firstLine, lastLine, offset, loop, values } of sites) {
    const key = `${lastLine} ${uri}`;
    const other = lines.get(key);
    const count = words[offset] ?? 0;
    const readings = values
      .filter((value) => words[value.offset - 1])
      .map((value) => readValue(value, words));
    lines.set(key, {
      uri,
      firstLine: Math.min(firstLine, other?.firstLine ?? firstLine),
      lastLine,
      count: Math.max(count, other?.count ?? 0),
      ran: count > 0 || readings.length > 0 || other?.ran === true,
      loop: loop || other?.loop === true,
      values: [...(other?.values ?? []), ...readings],
    });
  }
  return [...lines.values()].sort((a, b) => a.uri.localeCompare(b.uri) || a.lastLine - b.lastLine);
}

function readValue({ label, offset, family, rows, columns }: ProbedValue, words: Uint32Array): ValueReading {
  const numbers = numbersIn(words.slice(offset, offset + rows * columns).buffer, family);
  const text = formatValue({ numbers, family, rows });
  return { label, numbers, text, mayBeColor: family === 'float' && rows === 1 && columns >= 3 };
}
