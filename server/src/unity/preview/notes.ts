/** Where the picture differs from Unity's, or why there is none. */
import type { MaterialValues, Note } from '../../../../renderer/src/plan';
import type { Program } from '../../hlsl/program';
import { information, warning } from '../../shader/notes';
import { targetOf } from '../programs/defines';
import type { SelectedPass } from './passes/select';
import { statesLeftOut } from './passes/states';
import { type NumberOf, whyInvisible } from './visibility';

const FULL_LIGHTING_TARGET = 30;

export function stateNotes(steps: readonly SelectedPass[], values: MaterialValues): Note[] {
  const numberOf: NumberOf = (operand) => {
    const value = operand?.kind === 'property' ? values[operand.name] : operand?.value;
    return typeof value === 'number' ? value : undefined;
  };
  const states = steps.map(({ pass }) => pass.states);
  const messages = [
    ...states.flatMap((each) => statesLeftOut(each, numberOf)),
    whyInvisible(states, numberOf) ?? [],
  ].flat();
  return [...new Set(messages)].map(warning);
}

/** Unity's cheaper lighting reads a table that is built into the engine. */
export function lightingNotes(steps: readonly SelectedPass[], programs: readonly Program[]): Note[] {
  const callsStandard = programs.some(({ macroUses }) =>
    macroUses.some(({ name }) => name.text === 'UNITY_BRDF_PBS' && name.file.origin !== 'library'),
  );
  const isCheap = steps.some(
    ({ pass: { program } }) =>
      targetOf(program.pragmas, [], {}) < FULL_LIGHTING_TARGET &&
      (callsStandard || /^Standard(Specular)?$/.test(program.surface?.lightingModel?.name ?? '')),
  );
  const message =
    "Without '#pragma target 3.0', Unity uses a cheaper form of the Standard lighting. The preview shows the full one.";
  return isCheap ? [information(message)] : [];
}
