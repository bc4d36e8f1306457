/** What needs neighbouring pixels, or a pixel to drop, and so works in no other stage. */
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import type { FunctionInfo } from '../../hlsl/analysis/function-info';
import { constantValue } from '../../hlsl/constant';
import type { Program } from '../../hlsl/program';
import type { BuiltinCall } from '../../hlsl/symbols';
import { siteOf } from '../../hlsl/token';
import type { ExpressionOf } from '../../hlsl/tree';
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
  const functions = symbol.token.file.origin === 'user' ? entry.userReach.functions : [];
  return functions.flatMap((info) =>
    [...info.pixelOperations].flatMap(([node, operation]) => {
      const verdict = rules.pixelOperations[stage][operation];
      if (!verdict) return [];
      const call = node.kind === 'builtin' ? node : undefined;
      const isLive = entry.live.has(node) && !(call && foldsAway(program, info, call));
      const rule = isLive ? verdict.live : verdict.dead;
      if (!rule) return [];
      const span = siteOf(call?.name ?? node.first);
      const written = /^\w*/.exec(textOf(span))![0];
      const message =
        call && operation === 'mipLevel'
          ? `'${written}' picks a mip level from neighbouring pixels, which the ${stage} function '${symbol.name}' does not have. Use ${withLevel(program, written, call.callee)}.`
          : `'${written}' works only in a fragment shader, and this is called from the ${stage} function '${symbol.name}'.`;
      return diagnose(rule, span, message);
    }),
  );
}

/** A `clip` that never discards, or a derivative that the compiler knows to be zero. */
function foldsAway({ dialect }: Program, info: FunctionInfo, call: ExpressionOf<'builtin'>): boolean {
  const [argument] = call.arguments;
  const operation = info.pixelOperations.get(call);
  if (!argument || operation === 'mipLevel') return false;
  if (operation === 'discard') return constantValue(argument)?.every((each) => each >= 0) ?? false;
  return dialect.foldsUniformDerivatives === true && info.assignments.isUniform(argument);
}
