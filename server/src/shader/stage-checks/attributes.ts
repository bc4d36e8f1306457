/** The attributes without which the HLSL compiler refuses an entry point. */
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import { constantValue } from '../../hlsl/constant';
import { siteOf } from '../../hlsl/token';
import { diagnose, type Diagnostic, type Rule } from '../../text/diagnostic';
import type { Stage } from '../model';

const REQUIRED: Partial<Record<Stage, { readonly name: string; readonly example: string }>> = {
  compute: { name: 'numthreads', example: '8, 8, 1' },
  geometry: { name: 'maxvertexcount', example: '3' },
};

const MAX_THREADS = 1024;
const MAX_THREADS_IN_Z = 64;

export function lintStageAttribute(rule: Rule, stage: Stage, entry: EntryInfo): Diagnostic[] {
  const required = REQUIRED[stage];
  if (!required) return [];
  const attribute = entry.attribute(required.name);
  if (!attribute) {
    const message = `The ${stage} function '${entry.symbol.name}' needs an attribute such as [${required.name}(${required.example})].`;
    return [diagnose(rule, siteOf(entry.symbol.token), message)];
  }
  const sizes = attribute.arguments.map((each) => Number(constantValue(each)?.[0]));
  const fault = stage === 'compute' ? threadGroupFault(sizes) : undefined;
  return fault ? [diagnose(rule, siteOf(attribute.name), fault)] : [];
}

/** A size that is not known is NaN, which passes every limit. */
function threadGroupFault(sizes: readonly number[]): string | undefined {
  if (sizes.length !== 3) return `numthreads takes three sizes, not ${sizes.length}.`;
  const total = sizes.reduce((product, size) => product * size);
  if (sizes.some((size) => size < 1)) return 'Each size of a thread group is at least 1.';
  if (total > MAX_THREADS)
    return `A thread group has at most ${MAX_THREADS} threads, and this one has ${total}.`;
  return sizes[2]! > MAX_THREADS_IN_Z
    ? `A thread group's third size is at most ${MAX_THREADS_IN_Z}.`
    : undefined;
}
