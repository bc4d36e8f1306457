/** Rewords the compiler's findings with what is known of Unity, or drops them. */
import type { Program } from '../../hlsl/program';
import { RULES as HLSL_RULES } from '../../hlsl/rules';
import { explainLegacySampling } from '../../shader/legacy-sampling';
import type { CheckedStage } from '../../shader/model';
import { diagnose, type Diagnostic } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import { installationOf } from '../includes/installation';
import { headerThatLacks } from '../library-gaps';
import { KEYWORD_CONSTANTS } from '../programs/keywords';
import { RULES } from '../rules';
import type { Subject } from '../subject';
import { OLD_NAMES } from '../vocabulary/equivalents';
import { explainProperty } from './missing-variable';
import { oldName } from './old-names';
import { explainDialect, explainPipeline, mixedPipelines } from './pipelines';

export function explain(
  subject: Subject,
  diagnostic: Diagnostic,
  { program }: CheckedStage,
): Diagnostic | undefined {
  const { code, span, subject: name, related } = diagnostic;
  if (code === HLSL_RULES.redefinition.code) {
    const first = related?.[0]?.span.file;
    // What was put before a lone include file is only a guess at its surroundings.
    const isGuess =
      subject.kind === 'include' &&
      first !== undefined &&
      first.origin !== 'user' &&
      !includesItself(program, subject);
    if (first?.uri.endsWith(`:/${KEYWORD_CONSTANTS}`) || isGuess) return undefined;
    const isBetweenHeaders = span.file.origin !== 'user' && first?.origin !== 'user';
    return (isBetweenHeaders && mixedPipelines(subject, program)) || diagnostic;
  }
  if (code === HLSL_RULES.missingInclude.code)
    return span.file.origin === 'generated' ? undefined : explainMissingPackage(subject, diagnostic);
  if (code !== HLSL_RULES.undeclared.code || name === undefined)
    return explainLegacySampling(diagnostic, program, (texture) => samplerOf(texture, program)) ?? diagnostic;
  const header = headerThatLacks(name, program, subject.project);
  if (header && !subject.document?.properties.some((property) => property.name === name)) {
    const message = `'${name}' is in Unity's ${header.name} but not in Sconce's version of it, so its use is not checked.`;
    return diagnose(RULES.libraryGap, span, message, { related });
  }
  if (OLD_NAMES.has(name) && textOf(span) === name) return oldName(span, name);
  return (
    explainProperty(subject, diagnostic, name, program) ??
    explainPipeline(diagnostic, name, program) ??
    explainDialect(subject, diagnostic, name, program) ??
    diagnostic
  );
}

/** Unity gives a sampler of this name the texture's own filter and wrap mode. */
function samplerOf(texture: string, { macros }: Program) {
  const name = `sampler${texture}`;
  return { name, declaration: macros.has('SAMPLER') ? `SAMPLER(${name});` : `SamplerState ${name};` };
}

function explainMissingPackage({ file, project }: Subject, diagnostic: Diagnostic): Diagnostic {
  const path = diagnostic.subject ?? '';
  const { faults } = installationOf(file.uri, project);
  if (faults.length === 0 || !/^[./\\]*Packages[/\\]/i.test(path)) return diagnostic;
  return {
    ...diagnostic,
    message: [diagnostic.message, ...faults.map(({ message }) => message)].join(' '),
    related: [
      ...(diagnostic.related ?? []),
      ...faults.map(({ span }) => ({ span, message: 'Not valid JSON' })),
    ],
  };
}

function includesItself(program: Program, { file }: Subject): boolean {
  return program.includes.some(({ span, target }) => span.file === file && target?.origin !== 'user');
}
