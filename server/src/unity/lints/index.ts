import type { CheckedStage } from '../../shader/model';
import { type Diagnostic, isError } from '../../text/diagnostic';
import type { Subject } from '../subject';
import { lintBatcher } from './batcher';
import { lintEntry } from './entry-points';
import { lintOldNames } from './old-names';
import { lintPragmas } from './pragmas';
import { lintDeclarations, lintUnused, lintVariableTypes } from './properties';
import { lintOutsidePass, lintSurface } from './surface';
import { lintBlendQueue, lintTags } from './tags';

/** After a syntax error, what seems to be missing may only be unread, so lints that rest on absence wait. */
export function lintStructure({ document, subShaders }: Subject): Diagnostic[] {
  if (!document) return [];
  const { diagnostics, isLost, file } = document.reading;
  if (isLost) return diagnostics;
  const brokenLines = new Set(diagnostics.filter(isError).map(({ span }) => file.lineAt(span.start)));
  const lints = [
    ...lintDeclarations(document),
    ...lintTags(document),
    ...(brokenLines.size > 0 ? [] : lintBlendQueue(document, subShaders)),
  ];
  return [...diagnostics, ...lints.filter(({ span }) => !brokenLines.has(file.lineAt(span.start)))];
}

export function lintPrograms(subject: Subject, stages: readonly CheckedStage[]): Diagnostic[] {
  const { document, programs, subShaders, kind } = subject;
  const passes = subShaders.flatMap((subShader) => subShader.passes).filter((pass) => pass.kind === 'pass');
  const isLost = document?.reading.isLost ?? false;
  const found = programs.flatMap((source) => {
    const own = stages.filter((stage) => stage.source === source);
    const [first] = own;
    if (!first || isLost) return [];
    const pass = passes.find(({ program }) => program === source);
    return [
      ...(first.program.incomplete ? [] : lintPragmas(subject, source)),
      ...(source.surface
        ? lintSurface(source.surface, pass, first.program, document?.properties ?? [])
        : own.flatMap(lintEntry)),
      ...(pass && !source.surface ? lintOutsidePass(pass) : []),
      ...(source.dialect === 'cg' || kind === 'include' ? lintOldNames(source) : []),
      ...(document ? lintVariableTypes(document, first) : []),
    ];
  });
  const isSound =
    !document?.reading.diagnostics.some(isError) &&
    !stages.some(({ program }) => program.diagnostics.some(isError));
  return isSound ? [...found, ...lintBatcher(subject, stages), ...lintUnused(subject, stages)] : found;
}
