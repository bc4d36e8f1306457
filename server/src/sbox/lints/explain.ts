/** Says in the engine's terms what the HLSL front end can only call a syntax or macro error. */
import type { Program } from '../../hlsl/program';
import type { Call } from '../../hlsl/written/calls';
import { explainLegacySampling } from '../../shader/legacy-sampling';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import { closestName, misnamed } from '../../text/spelling';
import type { SboxDocument } from '../document';
import { isUnpublished } from '../project/includes';
import { RULES } from '../rules';
import { writtenIn } from '../syntax/written';
import { findForm, formsAt, misspellingNote } from '../vocabulary';
import { MISSPELT_IN_DOCS } from '../vocabulary/annotations';
import { STAGE_INPUTS } from '../vocabulary/blocks';
import { ENGINE_ONLY_MEMBERS, ENGINE_ONLY_NAMES } from '../vocabulary/engine-only';
import { argumentCountFault } from './argument-count';
import { adviceOnFeature } from './features';
import { braceFaultOf, rootCauseIn } from './root-causes';

/** The engine takes such a line out before the HLSL compiler sees it. */
const DESCRIPTOR_SET = /^\s*ExternalDescriptorSet\s+\w+\s+Slot\s+\d+\s*;/;

export function explain(
  document: SboxDocument,
  diagnostic: Diagnostic,
  program: Program,
): Diagnostic | undefined {
  const { span } = diagnostic;
  const brace = braceFaultOf(document, [program]);
  if (brace) return brace;
  if (DESCRIPTOR_SET.test(textOf(span.file.lineAround(span.start)))) return undefined;
  const missing = program.includes.find(
    (each) => !each.target && each.span.file === span.file && each.span.start === span.start,
  );
  if (missing && isUnpublished(missing.path)) {
    const message = `'${missing.path}' is built into s&box and not published, so unknown names are not reported in this stage.`;
    return { ...diagnostic, message, subject: undefined };
  }
  if (diagnostic.severity !== 'error') return diagnostic;
  const cause = missingStageInput(diagnostic, program);
  if (cause) return rootCauseIn(document) ?? cause;
  // The engine's headers rely on files that it does not publish.
  if (span.file.origin === 'engine' && isUndeclared(diagnostic)) return undefined;
  if (span.file.origin !== 'user') return rootCauseIn(document) ?? diagnostic;
  return (
    engineOnly(diagnostic, program) ??
    rootCauseIn(document) ??
    featureInCode(document, diagnostic) ??
    explainLegacySampling(diagnostic, program, () => ({ name: 'g_sAniso' })) ??
    explainCall(diagnostic, program)
  );
}

function featureInCode({ declarations }: SboxDocument, diagnostic: Diagnostic): Diagnostic | undefined {
  const { subject = '', span } = diagnostic;
  const isFeature = isUndeclared(diagnostic) && declarations.switches.get(subject)?.kind === 'feature';
  return isFeature ? { ...diagnostic, ...adviceOnFeature(declarations, subject, span) } : undefined;
}

function isUndeclared({ code }: Diagnostic): boolean {
  return code === 'undeclared-name';
}

/** Every use of the struct fails, in the engine's headers too, and under a name that the user never wrote. */
function missingStageInput(diagnostic: Diagnostic, program: Program): Diagnostic | undefined {
  const { subject = '' } = diagnostic;
  const name = STAGE_INPUTS.get(subject);
  const shader = program.input.segments.at(-1)?.file;
  if (name === undefined || !shader || !isUndeclared(diagnostic) || !program.macros.has(name))
    return undefined;
  const { tokens } = writtenIn(shader);
  const structs = tokens.filter((_token, index) => tokens[index - 1]?.text === 'struct');
  const misspelt = structs.find(({ text }) => closestName(text, [name, subject]) && !STAGE_INPUTS.has(text));
  const span = misspelt ?? tokens.find(({ text }) => text === name || text === subject) ?? diagnostic.span;
  const message = `The shader must declare 'struct ${name}' between its blocks, before it is used.`;
  return diagnose(RULES.missingInput, span, message, {
    fixes: misspelt ? [replacement(misspelt, name)] : [],
  });
}

function engineOnly(diagnostic: Diagnostic, program: Program): Diagnostic | undefined {
  const { subject: name = '', owner } = diagnostic;
  const isOurs = (symbol: string) => program.lookup(symbol)[0]?.token.file.origin === 'library';
  const isKnown =
    owner === undefined
      ? isUndeclared(diagnostic) && ENGINE_ONLY_NAMES.has(name)
      : isOurs(owner) && ENGINE_ONLY_MEMBERS.has(name);
  if (!isKnown) return undefined;
  return diagnose(
    RULES.engineOnly,
    diagnostic.span,
    `'${name}' is part of s&box but not of Sconce's library, so it cannot be checked or previewed.`,
  );
}

function explainCall(diagnostic: Diagnostic, program: Program): Diagnostic {
  const { span } = diagnostic;
  const { annotationItems, statements } = writtenIn(span.file);
  const holdsIt = ({ name, limit }: Call) => name.start <= span.start && span.start <= limit;
  const item = annotationItems.find(holdsIt);
  const call = item ?? statements.find(holdsIt);
  if (!call?.close) return diagnostic;
  const form = findForm(item ? 'annotation' : 'statement', call.name.text);
  if (form) return argumentCountFault(call, form) ?? diagnostic;
  return item && !program.macros.has(item.name.text) ? unknownAnnotation(item) : diagnostic;
}

function unknownAnnotation({ name }: Call): Diagnostic {
  const message = `'${name.text}' is not an annotation.`;
  const right = MISSPELT_IN_DOCS.get(name.text);
  if (right !== undefined) {
    const note = misspellingNote(right).replaceAll('`', "'");
    return diagnose(RULES.unknownAnnotation, name, `${message} ${note}`, {
      fixes: [replacement(name, right)],
    });
  }
  return misnamed(RULES.unknownAnnotation, name, message, closestName(name.text, formsAt('annotation')));
}
