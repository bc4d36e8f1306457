import { getOrAdd } from '../text/collections';

/** A key that maps to undefined is absent. */
export type Entries<Value> = ReadonlyMap<string, Value | undefined>;

export interface Table<Value> {
  get(key: string): Value | undefined;
  has(key: string): boolean;
  keys(): string[];
  values(): Value[];
}

/** Fewer entries are quicker to copy than to search on every lookup. */
const MIN_SHARED_ENTRIES = 64;
const MAX_LAYERS = 6;

/** The entries of a sequence of headers. The same sequence gives the same object, which remembers comparisons. */
class Layer<Value> {
  readonly depth: number;
  private readonly above = new WeakMap<Entries<Value>, Layer<Value>>();
  private readonly differences = new WeakMap<Entries<Value>, readonly string[]>();
  private flattened: Entries<Value> | undefined;

  constructor(
    private readonly entries: Entries<Value>,
    private readonly below?: Layer<Value>,
  ) {
    this.depth = below ? below.depth + 1 : 0;
  }

  get all(): Entries<Value> {
    return (this.flattened ??= new Map([...(this.below?.all ?? []), ...this.entries]));
  }

  get(key: string): Value | undefined {
    return this.entries.has(key) ? this.entries.get(key) : this.below?.get(key);
  }

  with(entries: Entries<Value>): Layer<Value> {
    return getOrAdd(this.above, entries, () => new Layer(entries, this));
  }

  keysDifferingFrom(expected: Entries<Value>): readonly string[] {
    return getOrAdd(this.differences, expected, () =>
      [...expected.keys()].filter((key) => this.get(key) !== expected.get(key)),
    );
  }
}

const NO_HEADERS = new Layer<never>(new Map());

/** A table that takes in a header's entries without copying them, so an edit costs nothing for their number. */
export class LayeredMap<Value> implements Table<Value> {
  private shared: Layer<Value> = NO_HEADERS;
  private readonly own = new Map<string, Value | undefined>();

  get(key: string): Value | undefined {
    const value = this.own.get(key);
    if (value !== undefined || this.shared === NO_HEADERS) return value;
    return this.own.has(key) ? undefined : this.shared.get(key);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  set(key: string, value: Value | undefined): void {
    this.own.set(key, value);
  }

  /** The entries must not change afterwards. */
  share(entries: Entries<Value>): void {
    if (entries.size < MIN_SHARED_ENTRIES || this.shared.depth === MAX_LAYERS)
      return entries.forEach((value, key) => this.own.set(key, value));
    for (const key of this.own.keys()) if (entries.has(key)) this.own.delete(key);
    this.shared = this.shared.with(entries);
  }

  /** The expected keys whose values may be other ones here. The rest are sure to be the same. */
  keysToCompare(expected: Entries<Value>): Iterable<string> {
    if (this.own.size > expected.size) return expected.keys();
    const overridden = [...this.own.keys()].filter((key) => expected.has(key));
    return overridden.concat(this.shared.keysDifferingFrom(expected));
  }

  keys(): string[] {
    return this.map((_, key) => key);
  }

  values(): Value[] {
    return this.map((value) => value);
  }

  private map<Result>(make: (value: Value, key: string) => Result): Result[] {
    const results: Result[] = [];
    const add = (value: Value | undefined, key: string) =>
      value !== undefined && results.push(make(value, key));
    this.shared.all.forEach((value, key) => this.own.has(key) || add(value, key));
    this.own.forEach(add);
    return results;
  }
}
