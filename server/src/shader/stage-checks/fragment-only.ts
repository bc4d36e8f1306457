/** What needs neighbouring pixels, or a pixel to drop, and so works in no other stage. */
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import { pixelOperationOf } from '../../hlsl/analysis/function-info';
import { constantValue } from '../../hlsl/constant';
import type { Program } from '../../hlsl/program';
import type { BuiltinCall } from '../../hlsl/symbols';
import { siteOf } from '../../hlsl/token';
import { diagnose, type Diagnostic } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import type { StageRules } from './rules';

/** The form that names the mip level, in the manner of the one that was written. */
function withLevel(program: Program, written: string, { name }: BuiltinCall): string {
  if (program.macros.has(`${written}_LOD`)) return `${written}_LOD`;
  if (name === 'SampleCmp') return 'SampleCmpLevelZero';
  return name.startsWith('tex') ? `${name.replace(/proj|bias/, '')}lod` : 'SampleLevel';
}

export function lintFragmentOnly(
  rules: StageRules,
  entry: EntryInfo,
  stage: 'vertex' | 'compute',
): Diagnostic[] {
  const { program, symbol } = entry;
  if (symbol.token.file.origin !== 'user' || entry.userReach.pixelOperations.size === 0) return [];
  return entry.live.flatMap(({ node, within }) => {
    const call = node.kind === 'builtin' ? node : undefined;
    const operation = call ? pixelOperationOf(call.callee) : node.kind === 'discard' && 'discard';
    const rule = operation && rules.pixelOperations[stage][operation];
    if (!rule) return [];
    const [argument] = call?.arguments ?? [];
    const foldsAway =
      operation === 'derivative'
        ? program.dialect.foldsUniformDerivatives && within.assignments.isUniform(argument!)
        : operation === 'discard' && argument && constantValue(argument)?.every((each) => each >= 0);
    if (foldsAway) return [];
    const span = siteOf(call?.name ?? node.first);
    const written = /^\w*/.exec(textOf(span))![0];
    const message =
      call && operation === 'mipLevel'
        ? `'${written}' picks a mip level from neighbouring pixels, which the ${stage} function '${symbol.name}' does not have. Use ${withLevel(program, written, call.callee)}.`
        : `'${written}' works only in a fragment shader, and this is called from the ${stage} function '${symbol.name}'.`;
    return diagnose(rule, span, message);
  });
}
