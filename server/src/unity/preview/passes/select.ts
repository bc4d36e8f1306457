import type { Note, PlanKind } from '../../../../../renderer/src/plan';
import type { Variant } from '../../../shader/model';
import { information, warning } from '../../../shader/notes';
import { type PreviewContext, unsupported } from '../../../shader/preview';
import { installationOf } from '../../includes/installation';
import type { UnityModel } from '../../structure';
import { expandPass, type ProgramPass } from './expand';
import { schedule, type Scheduled } from './light-modes';
import { borrowedShadowCaster } from './shadow-caster';
import { type ChosenSubShader, missingPassMessage } from './subshader';

export interface SelectedPass extends Scheduled<ProgramPass> {
  /** The textures that a GrabPass fills just before it. */
  readonly grabs: readonly string[];
}

/** Nothing that the preview draws depends on these. */
const UNSEEN_PASS = /^((shadow)?caster|depth\w*|meta|deferred|gbuffer|prepass|motionvectors|universal2d)$/i;

export interface Selection {
  readonly chosen: ChosenSubShader;
  readonly kind: PlanKind;
  readonly variant: Variant;
  /** `LightMode` values that the material has turned off, in upper case. */
  readonly disabled: readonly string[];
}

/** The passes to draw, in order, and a note for each that is left out. */
export function selectPasses(
  model: UnityModel,
  selection: Selection,
  context: PreviewContext,
): { steps: SelectedPass[]; notes: Note[] } {
  const { chosen, kind, variant, disabled } = selection;
  const warnings = [
    ...chosen.warnings,
    ...chosen.missing.filter(({ pass }) => !UNSEEN_PASS.test(pass)).map(missingPassMessage),
  ];
  const grabsBefore = new Map<ProgramPass, string[]>();
  const grabs: string[] = [];
  for (const [index, { pass, ...owned }] of chosen.passes.entries()) {
    if (pass.kind === 'grab') {
      const name = pass.texture?.name;
      if (chosen.pipeline !== 'built-in')
        warnings.push('URP does not run GrabPass. It offers _CameraOpaqueTexture instead.');
      // Unity fills a named texture once a frame.
      else if (!name || !grabs.includes(name)) grabs.push(name || '_GrabTexture');
      continue;
    }
    const expansion = expandPass({ ...owned, pass }, index, variant, context);
    warnings.push(...expansion.warnings);
    for (const each of expansion.passes) {
      if (!disabled.includes(each.lightMode.toUpperCase())) grabsBefore.set(each, [...grabs]);
    }
  }

  const { scheduled, notes } = schedule([...grabsBefore.keys()], chosen.pipeline, kind);
  if (
    kind === 'surface' &&
    !scheduled.some(({ role }) => role === 'shadow-caster') &&
    !disabled.includes('SHADOWCASTER')
  ) {
    const pass = borrowedShadowCaster(model, chosen, variant, context);
    if (pass) scheduled.push({ pass, role: 'shadow-caster' });
  }
  for (const { pass } of scheduled)
    if (pass.obstacle) warnings.push(`${pass.label} is left out: it ${pass.obstacle}.`);

  let grabbed = 0;
  const steps = scheduled
    .filter(({ pass }) => !pass.obstacle)
    .map((step): SelectedPass => {
      const due = step.role === 'shadow-caster' ? [] : (grabsBefore.get(step.pass) ?? []).slice(grabbed);
      grabbed += due.length;
      return { ...step, grabs: due };
    });
  if (!steps.some(({ role }) => role === 'draw')) {
    const blocked = scheduled.find(({ role }) => role === 'draw')?.pass;
    if (blocked) throw unsupported(`The shader ${blocked.obstacle}.`, blocked.span);
    if (!steps.some(({ role }) => role === 'per-light')) {
      throw unsupported('The shader has no pass that a forward camera draws.', chosen.subShader.span);
    }
    notes.push('The shader has only a ForwardAdd pass, so it shows nothing without a point light.');
  }
  const isBuiltInLit = steps.some(({ pass }) => ['forwardbase', 'vertex'].includes(pass.lightMode));
  if (isBuiltInLit && installationOf(model.file.uri, context.project).pipeline !== 'built-in') {
    warnings.push(
      "The shader is drawn as the built-in pipeline would draw it. This project's render pipeline does not run its lit passes.",
    );
  }
  return { steps, notes: [...warnings.map(warning), ...notes.map(information)] };
}
