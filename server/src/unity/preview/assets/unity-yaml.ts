import { isMap, isScalar, isSeq, parseDocument } from 'yaml';

/** A node of one of Unity's YAML files. A missing one reads as empty, so lookups chain. */
export class AssetNode {
  constructor(private readonly node: unknown) {}

  /** In order, repeated keys too: old materials list their values as repeats of `data`. */
  get entries(): [string, AssetNode][] {
    if (isSeq(this.node)) return this.items.flatMap((item) => item.entries);
    if (!isMap(this.node)) return [];
    return this.node.items.map(({ key, value }) => [new AssetNode(key).text ?? '', new AssetNode(value)]);
  }

  get items(): AssetNode[] {
    return isSeq(this.node) ? this.node.items.map((item) => new AssetNode(item)) : [];
  }

  get text(): string | undefined {
    return isScalar(this.node) && typeof this.node.value === 'string' ? this.node.value : undefined;
  }

  get number(): number | undefined {
    const value = this.text ? Number(this.text) : NaN;
    return Number.isFinite(value) ? value : undefined;
  }

  get(key: string): AssetNode {
    return this.entries.find(([name]) => name === key)?.[1] ?? new AssetNode(undefined);
  }
}

/** The first object of a class, such as `Material`, in an asset or `.meta` file. */
export function readAsset(text: string, className: string): AssetNode | undefined {
  const parsed = parseObject(text, className);
  return parsed && parsed.faultLine === undefined ? parsed.root.get(className) : undefined;
}

/** Why `readAsset` gave nothing, as a sentence. Undefined where the file just has no such object. */
export function whyNotAsset(text: string, className: string): string | undefined {
  const conflict = text.split(/\r\n?|\n/).findIndex((line) => line.startsWith('<<<<<<<'));
  if (conflict >= 0) return `It has a merge conflict on line ${conflict + 1}.`;
  const line = parseObject(text, className)?.faultLine;
  return line === undefined ? undefined : `Line ${line} is not valid YAML.`;
}

function parseObject(text: string, className: string): { root: AssetNode; faultLine?: number } | undefined {
  // The parser does not take a lone CR for a line end.
  const whole = text.replace(/\r\n?/g, '\n');
  // Unity's document headers (`--- !u!21 &2100000 stripped`) are not valid YAML.
  const document = whole.split(/^---.*$/m).find((part) => new RegExp(`^${className}:`, 'm').test(part));
  if (document === undefined) return undefined;
  // The failsafe schema keeps every scalar a string; a GUID can look like a float.
  const { contents, errors } = parseDocument(document, {
    schema: 'failsafe',
    uniqueKeys: false,
    strict: false,
  });
  const before = errors[0] && whole.slice(0, whole.indexOf(document) + errors[0].pos[0]);
  return { root: new AssetNode(contents), faultLine: before?.split('\n').length };
}
