/** An undeclared name that a property stands behind, and where its variable would go. */
import { splitTextureSuffix } from '../../../../renderer/src/plan';
import { LEGACY_SAMPLING } from '../../hlsl/builtins/intrinsics/legacy-sampling';
import type { Program } from '../../hlsl/program';
import { linesBefore } from '../../hlsl/written/rewriter';
import { writtenView } from '../../hlsl/written/view';
import { isTexture } from '../../shader/model';
import { diagnose, type Diagnostic, type Edit } from '../../text/diagnostic';
import { encloses, type Span } from '../../text/source';
import { RULES } from '../rules';
import type { Subject } from '../subject';
import type { UnityProperty } from '../syntax/properties';
import {
  firstFunctionIn,
  intoMaterialBuffer,
  materialBuffer,
  newMaterialBuffer,
  usesScriptablePipeline,
  variableTypeFor,
} from './edits';

interface Missing {
  readonly property: UnityProperty;
  readonly lines: readonly string[];
  readonly isNumeric: boolean;
}

/** False where `tex2D` or its kin read it, and true before a method. Otherwise the use does not say. */
function isReadAsTexture({ file, start }: Span): boolean | undefined {
  const { tokens } = writtenView(file.span());
  const index = tokens.findIndex((token) => token.start === start);
  if (Object.hasOwn(LEGACY_SAMPLING, tokens[index - 2]?.text ?? '')) return false;
  return tokens[index + 1]?.text === '.' || undefined;
}

function missingVariable(
  { document }: Subject,
  name: string,
  use: Span,
  program: Program,
): Missing | undefined {
  const named = (wanted: string | undefined) =>
    document?.properties.find((property) => property.name === wanted);
  const own = named(name);
  if (own && !isTexture(own.type))
    return { property: own, lines: [`${variableTypeFor(own.type, false)} ${name};`], isNumeric: true };
  if (own) {
    const type = variableTypeFor(own.type, isReadAsTexture(use) ?? usesScriptablePipeline(program));
    const needsSampler = type.startsWith('Texture') && program.lookup(`sampler${name}`).length === 0;
    return {
      property: own,
      lines: [`${type} ${name};`, ...(needsSampler ? [`SamplerState sampler${name};`] : [])],
      isNumeric: false,
    };
  }
  const sampled = /^sampler(\w+)$/.exec(name)?.[1];
  const texture = named(sampled ?? splitTextureSuffix(name)?.texture);
  if (!texture || !isTexture(texture.type)) return undefined;
  return {
    property: texture,
    lines: [`${sampled ? 'SamplerState' : 'float4'} ${name};`],
    isNumeric: !sampled,
  };
}

export function explainProperty(
  subject: Subject,
  diagnostic: Diagnostic,
  name: string,
  program: Program,
): Diagnostic | undefined {
  const missing = missingVariable(subject, name, diagnostic.span, program);
  if (!missing) return undefined;
  const { span } = diagnostic;
  const { property, lines } = missing;
  const what = name === property.name ? 'is a property' : `comes with the property '${property.name}'`;
  const related = [{ span: property.span, message: 'The property' }, ...(diagnostic.related ?? [])];
  if (program.lookup(name).length > 0) {
    return diagnose(
      RULES.propertyWithoutVariable,
      span,
      `'${name}' ${what}, but its variable is declared further down. Move it above this use.`,
      { related },
    );
  }
  const edit = declaration(missing, diagnostic, program);
  const fixes = edit ? [{ title: `Declare '${lines[0]!.slice(0, -1)}'`, edits: [edit] }] : [];
  return diagnose(
    RULES.propertyWithoutVariable,
    span,
    `'${name}' ${what}, but HLSL needs a variable for it too: ${lines[0]}`,
    { related, fixes },
  );
}

function declaration(
  { lines, isNumeric }: Missing,
  { span }: Diagnostic,
  program: Program,
): Edit | undefined {
  const isBatched = isNumeric && usesScriptablePipeline(program);
  const inBuffer = isBatched ? intoMaterialBuffer(program, lines[0]!) : undefined;
  if (inBuffer) return inBuffer;
  const segment = program.input.segments.find((each) => encloses(each, span)) ?? span.file.span();
  const before = span.file.origin === 'user' ? firstFunctionIn(program, segment) : undefined;
  const needsBuffer = isBatched && !materialBuffer(program) && program.macros.has('CBUFFER_START');
  return (
    before &&
    linesBefore(before.start < span.start ? before : span.file.lineAround(span.start), [
      ...(needsBuffer ? newMaterialBuffer(lines) : lines),
      '',
    ])
  );
}
