/** Whether one semantic fits its place and its type. */
import { SEMANTICS, splitSemantic } from '../../hlsl/builtins/semantics';
import type { Token } from '../../hlsl/token';
import { componentCount, familyOf, isNumeric, type Type, typeName } from '../../hlsl/types';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import { type Span, textOf } from '../../text/source';
import { closestName, likelySlipOf, misnamed } from '../../text/spelling';
import type { StageRules } from './rules';

type Role = `${'vertex' | 'fragment' | 'compute'} ${'input' | 'output'}`;

const FRAGMENT_OUTPUTS = [
  'SV_Target',
  'SV_Depth',
  'SV_DepthLessEqual',
  'SV_DepthGreaterEqual',
  'SV_Coverage',
  'SV_StencilRef',
  'COLOR',
  'DEPTH',
];
const VERTEX_INPUTS = ['POSITION', 'NORMAL', 'TANGENT', 'COLOR', 'TEXCOORD', 'BLENDWEIGHTS', 'BLENDINDICES'];
const RENDER_TARGETS = 8;

export function lintSemantic(
  rules: StageRules,
  { text, expansion }: Token,
  type: Type,
  role: Role,
  span: Span,
): Diagnostic[] {
  const { name, index } = splitSemantic(text);
  const isSystemValue = name.startsWith('SV_');
  const needs = (wanted: string) => `${text} must be a ${wanted}, not a ${typeName(type)}.`;
  if (isNumeric(type)) {
    if (role === 'vertex output' && name === 'SV_POSITION' && componentCount(type) !== 4)
      return [diagnose(rules.misfitSemantic, span, needs('float4'))];
    if (role === 'vertex input' && /^SV_(VERTEX|INSTANCE)ID$/.test(name) && familyOf(type.scalar) === 'float')
      return [diagnose(rules.badSystemValue, span, needs('uint'))];
    if (role === 'fragment output' && name.startsWith('SV_DEPTH') && componentCount(type) !== 1)
      return [diagnose(rules.badSystemValue, span, needs('float'))];
    if (role === 'fragment output' && (name === 'SV_TARGET' || name === 'COLOR') && index >= RENDER_TARGETS)
      return [
        diagnose(rules.misfitSemantic, span, `Render targets are numbered from 0 to ${RENDER_TARGETS - 1}.`),
      ];
  }
  const digits = text.slice(name.length);
  if (role === 'fragment output') {
    if (FRAGMENT_OUTPUTS.some((each) => each.toUpperCase() === name)) return [];
    const meant = closestName(text.slice(0, name.length), FRAGMENT_OUTPUTS);
    const advice = meant ? `Did you mean '${meant}${digits}'?` : 'Use SV_Target for colour, or SV_Depth.';
    const fixes = textOf(span) === text ? [replacement(span, (meant ?? 'SV_Target') + digits)] : [];
    const rule = isSystemValue ? rules.badSystemValue : rules.misfitSemantic;
    return [diagnose(rule, span, `A fragment shader cannot write to '${text}'. ${advice}`, { fixes })];
  }
  // Between stages any name will do, but for those of system values.
  if (SEMANTICS.has(name) || expansion || !(isSystemValue || role === 'vertex input')) return [];
  const meant = likelySlipOf(name, isSystemValue ? [...SEMANTICS.keys()] : VERTEX_INPUTS);
  const rule = isSystemValue ? rules.misspeltSystemValue : rules.misspeltVertexInput;
  return meant
    ? [misnamed(rule, span, `'${text}' is not a semantic that is filled or read.`, meant + digits)]
    : [];
}
