/** Rewords the compiler's findings with what is known of Unity, or drops them. */
import type { Program } from '../../hlsl/program';
import { RULES as HLSL_RULES } from '../../hlsl/rules';
import type { CheckedStage } from '../../shader/model';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import { installationOf } from '../includes/installation';
import { headerThatLacks } from '../library-gaps';
import { KEYWORD_CONSTANTS } from '../programs/keywords';
import { RULES } from '../rules';
import type { Subject } from '../subject';
import { IN_BUILT_IN, IN_URP, OLD_NAMES } from '../vocabulary/equivalents';
import { usesScriptablePipeline } from './edits';
import { explainProperty } from './missing-variable';
import { oldName } from './old-names';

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
    return (isBetweenHeaders && mixedPipelines(program)) || diagnostic;
  }
  if (code === HLSL_RULES.missingInclude.code)
    return span.file.origin === 'generated' ? undefined : explainMissingPackage(subject, diagnostic);
  if (code !== HLSL_RULES.undeclared.code || name === undefined) return diagnostic;
  const header = headerThatLacks(name, program, subject.project);
  if (header && !subject.document?.properties.some((property) => property.name === name)) {
    const message = `'${name}' is in Unity's ${header.name} but not in Sconce's version of it, so its use is not checked.`;
    return diagnose(RULES.libraryGap, span, message, { related });
  }
  if (OLD_NAMES.has(name) && textOf(span) === name) return oldName(span, name);
  return (
    explainProperty(subject, diagnostic, name, program) ??
    explainPipeline(diagnostic, name, program) ??
    diagnostic
  );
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

/** The pipelines' headers declare the same names. One error stands for the dozens of clashes. */
function mixedPipelines(program: Program): Diagnostic | undefined {
  const scriptable = program.includes.find(({ path }) => path.includes('com.unity.render-pipelines.'));
  const builtIn = program.includes.find(({ path }) =>
    /^(?:UnityCG|UnityShaderVariables)\.cginc$/i.test(path),
  );
  if (scriptable?.span.file.origin !== 'user' || !builtIn) return undefined;
  if (builtIn.span.file.origin === 'generated') {
    const message =
      "CGPROGRAM brings in the built-in pipeline's headers, which clash with this one. Use HLSLPROGRAM and ENDHLSL.";
    return diagnose(RULES.mixedPipelines, scriptable.span, message);
  }
  const message = `${builtIn.path} belongs to the built-in pipeline, and clashes with the headers of URP and HDRP.`;
  const related = [{ span: scriptable.span, message: 'The other header' }];
  return builtIn.span.file.origin === 'user'
    ? diagnose(RULES.mixedPipelines, builtIn.span, message, { related })
    : undefined;
}

function explainPipeline(
  { span, related }: Diagnostic,
  name: string,
  program: Program,
): Diagnostic | undefined {
  const isScriptable = usesScriptablePipeline(program);
  const isBuiltIn = program.includes.some(({ path }) => /^(?:UnityCG|HLSLSupport)\.cginc$/i.test(path));
  const equivalent = isScriptable === isBuiltIn ? undefined : (isScriptable ? IN_URP : IN_BUILT_IN).get(name);
  if (!equivalent) return undefined;
  const [theirs, ours] = isScriptable
    ? ['the built-in pipeline', 'URP and HDRP']
    : ['URP and HDRP', 'the built-in pipeline'];
  const fixes = equivalent.dropIn && textOf(span) === name ? [replacement(span, equivalent.text)] : [];
  return diagnose(
    RULES.wrongPipeline,
    span,
    `'${name}' belongs to ${theirs}. In ${ours}, use ${equivalent.text}.`,
    { related, fixes },
  );
}
