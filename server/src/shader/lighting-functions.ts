/** A surface program names its lighting function by a part of the function's name. */
import type { Program } from '../hlsl/program';
import type { Token } from '../hlsl/token';

export const LIGHTING = 'Lighting';

/** What follows a lighting function's name in those that Unity finds beside it. */
export const LIGHTING_COMPANIONS = ['_GI', '_Deferred', '_PrePass'];

/** `#pragma surface surf Toon` names the function `LightingToon`. */
export function lightingModelsOf({ pragmas }: Program): Token[] {
  return pragmas.flatMap(({ tokens: [kind, , model] }) => (kind?.text === 'surface' && model) || []);
}
