/** Reads JSON that people or other programs wrote, so that nothing about its shape is taken on trust. */

export function valueAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (inner, key) =>
      typeof inner === 'object' && inner !== null ? (inner as Record<string, unknown>)[key] : undefined,
    value,
  );
}

export const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export interface JsonFault {
  readonly reason: string;
  /** Undefined where the parser does not say. */
  readonly offset: number | undefined;
}

export function parseJson(text: string): { value?: unknown; fault?: JsonFault } {
  try {
    return { value: JSON.parse(text.replace(/^\uFEFF/, ' ')) };
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /JSON at position (\d+)/.exec(message)?.[1];
    // After the reason, V8 gives a position or quotes the text around the fault.
    const reason = message.replace(/(?: in JSON)? at position.*|, (?:\.{3})?".*/s, '');
    return { fault: { reason, offset: position === undefined ? undefined : Number(position) } };
  }
}
