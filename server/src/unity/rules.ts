import type { StageRules } from '../shader/stage-checks/rules';
import { hidingRule, rule, type Rule } from '../text/diagnostic';

export const RULES = {
  syntax: hidingRule('shaderlab-syntax', 'error', 'The ShaderLab cannot be read at this place.'),
  brace: hidingRule('shaderlab-brace', 'error', 'A ShaderLab block lacks a brace, or has one too many.'),
  typeset: hidingRule(
    'typeset-character',
    'error',
    'ShaderLab has a curly quote or a long dash, as pasted from a book.',
  ),
  unknownCommand: hidingRule(
    'unknown-command',
    'error',
    'A ShaderLab command is misspelt, or not in its block.',
  ),
  badState: hidingRule(
    'bad-state-value',
    'error',
    'A ShaderLab command is given a value that it does not take.',
  ),
  stateRange: rule('state-out-of-range', 'warning', 'A number is outside the range of its render state.'),
  numericState: rule(
    'numeric-state',
    'warning',
    "A render state is given an enum's number instead of its name.",
  ),
  badProperty: hidingRule(
    'bad-property',
    'error',
    "A property's type is unknown, or its default does not fit it.",
  ),
  duplicateProperty: rule('duplicate-property', 'warning', 'Two properties have one name.'),
  unusedProperty: rule('unused-property', 'hint', 'No program or state reads a property.'),
  propertyWithoutVariable: rule(
    'property-without-variable',
    'error',
    'HLSL uses a property without declaring its variable.',
  ),
  propertyType: rule('property-type-mismatch', 'warning', "A variable's type cannot hold its property."),
  misspeltName: rule(
    'misspelt-name',
    'warning',
    'A tag, attribute, pragma, option, semantic, `Input` member or `[_Name]` is nearly a known one, so Unity silently passes it over.',
  ),
  misplacedTag: rule(
    'misplaced-tag',
    'warning',
    'A SubShader tag is in a Pass, or a Pass tag in a SubShader.',
  ),
  tagValue: rule('bad-tag-value', 'warning', 'A tag has a value that Unity does not know.'),
  blendInOpaqueQueue: rule(
    'blend-in-opaque-queue',
    'warning',
    "A SubShader's first pass blends with what is behind it, but is drawn among the opaque objects.",
  ),
  outsideMaterialBuffer: rule(
    'outside-material-buffer',
    'warning',
    'A material property is declared outside `UnityPerMaterial`, which turns the SRP Batcher off.',
  ),
  materialBufferLayout: rule(
    'material-buffer-layout',
    'warning',
    '`UnityPerMaterial` differs between passes, which turns the SRP Batcher off.',
  ),
  missingStage: rule('missing-stage', 'warning', 'A program lacks `#pragma vertex`, `fragment` or `kernel`.'),
  outsidePass: rule('program-outside-pass', 'warning', 'A vertex and fragment program is not in a Pass.'),
  missingEntry: rule('missing-entry-point', 'error', 'A pragma names a function that is not defined.'),
  stageAttribute: rule(
    'bad-stage-attribute',
    'error',
    'A compute or geometry function lacks `[numthreads]` or `[maxvertexcount]`, or its thread group is too large.',
  ),
  missingSemantic: rule('missing-semantic', 'error', "An entry point's input or output has no semantic."),
  badSemantic: rule(
    'bad-semantic',
    'error',
    'A semantic is not an output of its stage, or does not fit its type.',
  ),
  missingPosition: rule('missing-position', 'warning', 'A vertex shader gives no `SV_POSITION`.'),
  fragmentOnly: rule(
    'fragment-only',
    'error',
    'A vertex or compute shader uses what only a fragment shader can, such as `tex2D` or `ddx`.',
  ),
  samplerName: rule(
    'bad-sampler-name',
    'error',
    "A sampler's name is neither that of a texture nor a filter and a wrap mode.",
  ),
  pragmaValue: rule('bad-pragma-value', 'warning', '`#pragma target` names no shader model.'),
  mixedPipelines: rule(
    'mixed-pipelines',
    'error',
    "A program includes both the built-in pipeline's headers and URP's or HDRP's.",
  ),
  duplicateSemantic: rule(
    'duplicate-semantic',
    'error',
    "Two of an entry point's outputs have one semantic.",
  ),
  surface: rule(
    'bad-surface-shader',
    'error',
    'A surface shader lacks its lighting function or is in a Pass, or its functions or `Input` do not fit the code that Unity generates.',
  ),
  wrongPipeline: rule('wrong-pipeline', 'error', "A name belongs to another render pipeline's library."),
  libraryGap: rule(
    'library-gap',
    'information',
    "A name is in Unity's header but not in Sconce's version of it, so its use is not checked.",
  ),
  oldName: rule('old-name', 'warning', 'A name from before Unity 5.4, which Unity rewrites on import.'),
} as const;

export const UNITY_RULES: readonly Rule[] = Object.values(RULES);

const IF_LIVE = { live: RULES.fragmentOnly };
const FRAGMENT_ONLY = { discard: IF_LIVE, derivative: IF_LIVE, mipLevel: IF_LIVE };

export const STAGE_RULES: StageRules = {
  attribute: RULES.stageAttribute,
  missingSemantic: RULES.missingSemantic,
  duplicateSemantic: RULES.duplicateSemantic,
  badSystemValue: RULES.badSemantic,
  misfitSemantic: RULES.badSemantic,
  misspeltSystemValue: RULES.misspeltName,
  misspeltVertexInput: RULES.misspeltName,
  missingPosition: RULES.missingPosition,
  pixelOperations: { vertex: FRAGMENT_ONLY, compute: FRAGMENT_ONLY },
};
