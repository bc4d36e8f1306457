import type { RenderPlan } from '../../../renderer/src/plan';
import { initialScene, isOn, shader, trace } from '../store';
import { ComputeSection } from './compute';
import { EffectSection } from './effect';
import { LightsSection } from './lights';
import { KeywordsSection, MaterialSections } from './material';
import { SceneSection } from './scene';
import { TraceSection } from './trace';

export function Inspector({ plan }: { plan: RenderPlan | undefined }) {
  const hasTrace = trace.value.length > 0;
  // With the inspector switched off, a probe still brings its values.
  if (!isOn('inspector', true)) {
    return hasTrace ? (
      <aside class="inspector" aria-label="Inspector">
        <TraceSection />
      </aside>
    ) : null;
  }
  const lit = plan?.kind === 'surface' || plan?.kind === 'sprite';
  // Where a scene starts with torches, they are what the user came for.
  const torchesFirst = initialScene.value.lights.length > 0;
  return (
    <aside class="inspector" aria-label="Inspector" key={shader.value}>
      {hasTrace && <TraceSection />}
      {plan?.kind === 'effect' && <EffectSection plan={plan} />}
      {plan?.kind === 'compute' && <ComputeSection plan={plan} />}
      {lit && torchesFirst && <LightsSection plan={plan} />}
      {plan && <MaterialSections plan={plan} />}
      {plan && plan.keywords.length > 0 && <KeywordsSection sets={plan.keywords} />}
      {lit && !torchesFirst && <LightsSection plan={plan} />}
      {plan?.kind !== 'compute' && <SceneSection plan={plan} />}
    </aside>
  );
}
