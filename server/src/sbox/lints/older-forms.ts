/** Our library accepts the calls of older engine versions too. These lints say where a shader relies on that. */
import { isOlderForm } from '../../hlsl/check/declare';
import type { Program } from '../../hlsl/program';
import { linesAfter } from '../../hlsl/written/rewriter';
import { diagnose, type Diagnostic } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source';
import type { SboxDocument } from '../document';
import type { SboxProgram } from '../programs';
import { implicitInputUses, STANDARD_INPUTS } from '../project/standard-inputs';
import { RULES } from '../rules';
import { indentStep } from './fixes';

export function olderForms(file: SourceFile, program: Program): Diagnostic[] {
  return program.referencesIn(file).flatMap(({ token, target, role }) => {
    if (role !== 'call' || target.kind !== 'function' || file.origin !== 'user' || !isOlderForm(target))
      return [];
    const message = `This form of '${target.name}' belongs to older engine versions, and a current s&box may refuse it.`;
    return [diagnose(RULES.olderForm, token, message, { tag: 'deprecated' })];
  });
}

export function implicitInputs(
  { file, structure }: SboxDocument,
  { block, declarations }: SboxProgram,
): Diagnostic[] {
  const uses = implicitInputUses(declarations('best').spans);
  const use = uses.find((token) => token.file === file) ?? uses[0];
  if (!use || !structure || !block) return [];
  const edit = linesAfter(file, block.body.start, [`#include "${STANDARD_INPUTS}"`], indentStep(file));
  const fixes = [{ title: `Include ${STANDARD_INPUTS}`, edits: [edit] }];
  const message = `Only older s&box versions declare '${use.text}' by themselves. Current ones need #include "${STANDARD_INPUTS}" before common/pixel.hlsl.`;
  return [diagnose(RULES.implicitInputs, use.file === file ? use : block.span, message, { fixes })];
}
