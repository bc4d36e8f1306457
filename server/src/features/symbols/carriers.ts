/** A macro's body can use a name of the function that it is expanded in, as `COMPUTE_EYEDEPTH` uses `v`. */
import { scanDirectives } from '../../hlsl/written/view';
import type { Program } from '../../hlsl/program';
import type { Token } from '../../hlsl/token';
import { filesOf } from '../../workspace/hosts';
import { type Code, segmentsIn } from '../code/code';
import { directiveAround, tokensOf } from '../code/tokens';

export interface CarrierUse {
  readonly code: Code;
  readonly index: number;
  /** The name, in the body of the macro that is used or of one that it uses. */
  readonly carried: Token;
  readonly isMember: boolean;
}

type Carried = Pick<CarrierUse, 'carried' | 'isMember'>;

/** By each name in a body, the macros that have it there. Every `#define` counts, in whichever branch. */
function bodiesIn(program: Program): Map<string, (Carried & { macro: string })[]> {
  const byName = new Map<string, (Carried & { macro: string })[]>();
  const directives = [...filesOf(program)]
    .flatMap((file) => segmentsIn(program, file))
    .flatMap(scanDirectives);
  for (const { name, tokens } of directives) {
    const [macro, open] = tokens;
    if (name !== 'define' || !macro) continue;
    const start =
      open?.text === '(' && !open.spaceBefore ? tokens.findIndex(({ text }) => text === ')') + 1 : 1;
    const head = tokens.slice(0, start).map(({ text }) => text);
    for (const [index, carried] of tokens.entries()) {
      if (index < start || carried.kind !== 'identifier' || head.includes(carried.text)) continue;
      const holders = byName.get(carried.text) ?? [];
      holders.push({ macro: macro.text, carried, isMember: tokens[index - 1]?.text === '.' });
      byName.set(carried.text, holders);
    }
  }
  return byName;
}

/** Where the user's code, active or not, uses a macro that spells the name in some variant. */
export function carrierUses(program: Program, name: string): CarrierUse[] {
  const bodies = bodiesIn(program);
  const segments = [...filesOf(program)]
    .filter(({ origin }) => origin === 'user')
    .flatMap((file) => segmentsIn(program, file));
  return [false, true].flatMap((asMember) => {
    const carriers = new Map<string, Carried>(
      (bodies.get(name) ?? [])
        .filter(({ isMember }) => isMember === asMember)
        .map((each) => [each.macro, each]),
    );
    for (const [inner, found] of carriers) {
      for (const { macro } of bodies.get(inner) ?? []) if (!carriers.has(macro)) carriers.set(macro, found);
    }
    return (carriers.size === 0 ? [] : segments).flatMap((segment) => {
      const tokens = tokensOf(segment);
      return tokens.flatMap(({ text }, index) => {
        const found = carriers.get(text);
        return found && !directiveAround(tokens, index)
          ? [{ ...found, code: { program, segment }, index }]
          : [];
      });
    });
  });
}
