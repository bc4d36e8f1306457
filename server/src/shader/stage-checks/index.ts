/** What an entry point must be for its stage, in any engine. */
import { type EntryInfo, functionsNamed } from '../../hlsl/analysis/entry-info';
import type { Diagnostic } from '../../text/diagnostic';
import { lintStageAttribute } from './attributes';
import { lintFragmentOnly } from './fragment-only';
import type { StageContext } from './rules';
import { lintPosition, lintSemantics } from './semantics';

export function lintEntryPoint(entry: EntryInfo, context: StageContext): Diagnostic[] {
  const { rules, stage } = context;
  // Of several overloads, the compiler picks one by rules that it does not state.
  if (functionsNamed(entry.program, entry.symbol.name).filter(({ bodyTokens }) => bodyTokens).length > 1)
    return [];
  return [
    ...lintStageAttribute(rules.attribute, stage, entry),
    ...lintSemantics(entry, context),
    ...(stage === 'vertex' && context.vertexGivesPosition ? lintPosition(rules.missingPosition, entry) : []),
    ...(stage === 'vertex' || stage === 'compute' ? lintFragmentOnly(rules, entry, stage) : []),
  ];
}
