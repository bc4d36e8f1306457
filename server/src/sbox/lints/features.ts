/** Code cannot see a feature. It reads a static combo that follows the feature. */
import type { Program } from '../../hlsl/program';
import { diagnose, type Diagnostic, type Fix, replacement } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import { scanDirectives } from '../../hlsl/written/view';
import type { Declarations } from '../declarations';
import { RULES } from '../rules';
import { wordOf } from '../syntax/calls';

export function adviceOnFeature(
  { switches }: Declarations,
  feature: string,
  span: Span,
): { message: string; fixes: Fix[] } {
  const combo = [...switches.values()].find(({ source }) => wordOf(source) === feature)?.name;
  const advice =
    combo === undefined
      ? `Declare StaticCombo( ${feature.replace(/^(F_)?/, 'S_')}, ${feature}, Sys( ALL ) ); and use that.`
      : `Use its combo ${combo}.`;
  return {
    message: `'${feature}' is a feature, which code cannot read. ${advice}`,
    fixes: combo === undefined ? [] : [replacement(span, combo)],
  };
}

export function featuresInConditions(
  spans: readonly Span[],
  declarations: Declarations,
  program: Program,
): Diagnostic[] {
  return spans
    .flatMap(scanDirectives)
    .flatMap(({ name, tokens }) => (/^(el)?if/.test(name) ? tokens : []))
    .filter(({ text }) => declarations.switches.get(text)?.kind === 'feature' && !program.macros.has(text))
    .map((token) => {
      const { message, fixes } = adviceOnFeature(declarations, token.text, token);
      return diagnose(RULES.featureInCondition, token, message, { fixes });
    });
}
