import type { StageRules } from '../shader/stage-checks/rules';
import { hidingRule, rule } from '../text/diagnostic';

export const RULES = {
  syntax: hidingRule(
    'sbox-syntax',
    'error',
    'A block, a stage input, a list of annotations, or an entry of `HEADER`, `MODES` or `FEATURES`, is malformed.',
  ),
  slangSyntax: rule(
    'slang-syntax',
    'warning',
    'The shader has syntax that only Slang has, so its errors are not reported.',
  ),
  entrySemicolon: rule(
    'entry-without-semicolon',
    'warning',
    'An entry of `HEADER`, `MODES` or `FEATURES` has no `;`. Published games ship with this, so it is not an error.',
  ),
  stageNotAlone: rule(
    'stage-name-not-alone',
    'error',
    'A stage name shares its line, so the engine does not find the stage.',
  ),
  removedStage: rule(
    'removed-stage',
    'error',
    'The file has an `HS` or `DS` block, which the engine refuses.',
  ),
  duplicateStage: rule('duplicate-stage', 'error', 'The file has two blocks for one stage.'),
  missingMain: rule(
    'missing-main',
    'error',
    'A stage block has no `MainVs`, `MainPs`, `MainGs` or `MainCs`.',
  ),
  missingInput: hidingRule(
    'missing-stage-input',
    'error',
    'The shader uses `VertexInput` or `PixelInput` without declaring it.',
  ),
  unknownAnnotation: rule('unknown-annotation', 'error', 'A name between `<` and `>` is not an annotation.'),
  argumentCount: rule(
    'sbox-argument-count',
    'error',
    'An annotation, state, combo or feature has the wrong number of arguments.',
  ),
  badValue: rule(
    'sbox-bad-value',
    'error',
    'A render state or annotation has a value that the engine does not know.',
  ),
  doubtfulValue: rule(
    'sbox-doubtful-value',
    'warning',
    'A value is out of range, or a name is not among the known ones of a list that may be incomplete.',
  ),
  unknownSlot: rule(
    'unknown-texture-slot',
    'error',
    'A `Channel` draws from a slot that no `CreateInputTexture2D` declares.',
  ),
  unusedSlot: rule('unused-texture-slot', 'hint', 'No `Channel` draws from a `CreateInputTexture2D` slot.'),
  unknownFeature: rule(
    'unknown-feature',
    'warning',
    'A combo, rule or state names a feature that `FEATURES` does not declare.',
  ),
  featureInCondition: rule(
    'feature-in-condition',
    'warning',
    'An `#if` tests a feature, which is no macro, instead of its combo.',
  ),
  unknownCombo: rule(
    'unknown-combo',
    'warning',
    'A mode, rule or state names a combo that is neither declared nor defined.',
  ),
  comboWithoutMode: rule('combo-without-mode', 'warning', 'No mode turns an `S_MODE_` combo on.'),
  tooManyResources: rule(
    'too-many-resources',
    'warning',
    'A stage uses more than 16 samplers or 128 textures.',
  ),
  stageAttribute: rule(
    'sbox-bad-stage-attribute',
    'error',
    'A compute or geometry function lacks `[numthreads]` or `[maxvertexcount]`, or its thread group is too large.',
  ),
  semantic: rule(
    'sbox-semantic',
    'warning',
    "An entry point's input or output has no semantic, or one that is taken, misspelt or out of place, or `MainVs` gives no position.",
  ),
  badSemantic: rule(
    'bad-semantic',
    'error',
    'An `SV_` semantic is misspelt, is not an output of the pixel stage, or does not fit its type.',
  ),
  fragmentOnly: rule(
    'fragment-only',
    'error',
    '`MainVs` takes a derivative, or `MainVs` or `MainCs` discards a pixel.',
  ),
  doubtfulFragmentOnly: rule(
    'sbox-fragment-only',
    'warning',
    '`MainVs` samples without naming the mip level, which only DXC refuses, or a `fragment-only` use may be optimised away, so that only Slang refuses it.',
  ),
  olderForm: rule(
    'older-engine-form',
    'information',
    'A call has a form that only older s&box versions have.',
  ),
  engineOnly: rule(
    'engine-only-name',
    'information',
    "A name is in s&box's headers but not in Sconce's library, so its use is not checked.",
  ),
  implicitInputs: rule(
    'implicit-material-inputs',
    'warning',
    'A standard material texture or its sampler is used without the include that current s&box versions need.',
  ),
  byteOrderMark: rule(
    'byte-order-mark',
    'warning',
    "An s&box shader starts with a byte order mark, which is reported to break the engine's compiler.",
  ),
} as const;

const FRAGMENT_ONLY = { live: RULES.fragmentOnly, dead: RULES.doubtfulFragmentOnly };

/** An error is what both DXC and Slang refuse. Both let a compute shader take derivatives across its threads. */
export const STAGE_RULES: StageRules = {
  attribute: RULES.stageAttribute,
  missingSemantic: RULES.semantic,
  duplicateSemantic: RULES.semantic,
  badSystemValue: RULES.badSemantic,
  misfitSemantic: RULES.semantic,
  misspeltSystemValue: RULES.badSemantic,
  misspeltVertexInput: RULES.semantic,
  missingPosition: RULES.semantic,
  pixelOperations: {
    vertex: {
      discard: FRAGMENT_ONLY,
      derivative: FRAGMENT_ONLY,
      mipLevel: { live: RULES.doubtfulFragmentOnly },
    },
    compute: { discard: FRAGMENT_ONLY },
  },
};
