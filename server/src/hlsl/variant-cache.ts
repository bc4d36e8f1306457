const MAX_VARIANTS = 12;

/** The few most recently used results for each key, where a result holds only under the conditions that it recorded. */
export class VariantCache<Key extends object, Result> {
  private readonly results = new WeakMap<Key, readonly Result[]>();

  /** The most recently used comes first. */
  all(key: Key): readonly Result[] {
    return this.results.get(key) ?? [];
  }

  find(key: Key, holds: (result: Result) => boolean): Result | undefined {
    const found = this.all(key).find(holds);
    if (found) this.use(key, found);
    return found;
  }

  /** Adds the result, or marks it as the most recently used. */
  use(key: Key, result: Result): void {
    const known = this.all(key);
    if (known[0] === result) return;
    this.results.set(key, [result, ...known.filter((each) => each !== result)].slice(0, MAX_VARIANTS));
  }

  delete(key: Key): void {
    this.results.delete(key);
  }
}
