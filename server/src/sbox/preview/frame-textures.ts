/**
 * Which attributes hold the scene. C# grabs the frame under any name that it likes, so beyond the engine's own
 * names this is a guess, and the user is told of it.
 */
import type { FrameTexture, Note, PlanKind } from '../../../../renderer/src/plan';
import { information } from '../../shader/notes';
import { objectName } from '../variables';
import { isEngineAttribute } from '../vocabulary/attributes';
import type { Variable } from './stage';

const DEPTH = /^(?:scene|source|raw)?depth(?:buffer|texture|chain\w*)?$/i;
const COLOR = /^(?:colou?rbuffer|frame(?:buffer\w*|texture)|scenecolou?r\w*|refractiontexture)$/i;
/** On a surface these are more likely its own picture. */
const EFFECT_INPUT = /colou?r|frame|scene|screen|source|input|main/i;

/** By variable name. */
export function frameTexturesOf(
  variables: readonly Variable[],
  kind: PlanKind,
  notes: Note[],
): Map<string, FrameTexture> {
  const candidates = variables.filter(
    (each) => each.isUsed && /^Texture2D(?:MS)?$/.test(objectName(each.symbol.type)) && !each.find('Channel'),
  );
  const named = (pattern: RegExp) => candidates.filter(({ attribute }) => pattern.test(attribute ?? ''));
  const depths = named(DEPTH);
  const guessed =
    kind === 'effect'
      ? named(EFFECT_INPUT)
          .filter((each) => !depths.includes(each))
          .slice(0, 1)
      : [];
  const colors = named(COLOR).length > 0 ? named(COLOR) : guessed;

  const found = new Map<string, FrameTexture>();
  for (const [list, what] of [
    [colors, 'color'],
    [depths, 'depth'],
  ] as const) {
    for (const { name, attribute = '' } of list) {
      found.set(name, `scene-${what}`);
      if (isEngineAttribute(attribute)) continue;
      const message = `Going by its name, '${attribute}' is given the scene's ${what === 'color' ? 'colour' : what}.`;
      notes.push(information(message));
    }
  }
  return found;
}
