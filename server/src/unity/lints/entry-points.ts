import { findEntry } from '../../hlsl/analysis/entry-info';
import type { Program } from '../../hlsl/program';
import { RULES as HLSL_RULES } from '../../hlsl/rules';
import type { CheckedStage, Named } from '../../shader/model';
import { lintEntryPoint } from '../../shader/stage-checks';
import type { Diagnostic, Rule } from '../../text/diagnostic';
import { closestName, misnamed } from '../../text/spelling';
import { RULES, STAGE_RULES } from '../rules';
import { lintSamplerNames } from './sampler-names';

const LOSES_DECLARATIONS = new Set<string>(
  [
    HLSL_RULES.syntax,
    HLSL_RULES.unbalancedBrace,
    HLSL_RULES.directive,
    HLSL_RULES.limit,
    HLSL_RULES.missingSemicolon,
    HLSL_RULES.strayCharacter,
  ].map(({ code }) => code),
);

/** Whether what is not among the program's globals is really not there. */
export function isWhole(program: Program): boolean {
  return !program.incomplete && program.diagnostics.every(({ code }) => !LOSES_DECLARATIONS.has(code));
}

/** `prefix` is the part of the function's name that the pragma leaves out. */
export function missingFunction(
  rule: Rule,
  program: Program,
  { name, span }: Named,
  role: string,
  prefix = '',
): Diagnostic {
  const defined = program.globals.filter(
    (symbol) =>
      symbol.kind === 'function' &&
      symbol.name.startsWith(prefix) &&
      (prefix !== '' || symbol.token.file.origin === 'user'),
  );
  const meant = closestName(
    name,
    defined.map((symbol) => symbol.name.slice(prefix.length)),
  );
  return {
    ...misnamed(rule, span, `The ${role} '${prefix}${name}' is not defined.`, meant),
    subject: prefix + name,
  };
}

export function lintEntry({ program, source, stage: { stage, entry } }: CheckedStage): Diagnostic[] {
  if (!stage || !entry || !isWhole(program)) return [];
  const info = findEntry(program, entry.name);
  if (!info)
    return [
      missingFunction(
        RULES.missingEntry,
        program,
        entry,
        stage === 'compute' ? 'kernel' : `${stage} function`,
      ),
    ];
  const vertexGivesPosition = source.stages.length === 2;
  return [
    ...lintEntryPoint(info, { rules: STAGE_RULES, stage, vertexGivesPosition, fallback: entry.span }),
    ...lintSamplerNames(info),
  ];
}
