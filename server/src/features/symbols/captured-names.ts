/**
 * A macro captures a name when its body uses one that is not its parameter, and so takes it from the function that
 * it is expanded in. `COMPUTE_EYEDEPTH` captures `v`: renaming that parameter breaks the macro.
 */
import type { Program } from '../../hlsl/program';
import type { Token } from '../../hlsl/token';
import { parameterListOf } from '../../hlsl/written/pieces';
import { scanDirectives } from '../../hlsl/written/view';
import { getOrAdd } from '../../text/collections';
import { filesOf } from '../../workspace/hosts';
import { type Code, segmentsIn } from '../code/code';
import { userCodeOf } from '../code/inactive-includes';
import { directiveAround, tokensOf } from '../code/tokens';

/** The token at `index` of the code, which names a macro that captures a name. */
export interface CapturingUse {
  readonly code: Code;
  readonly index: number;
  /** The name, in the body of the macro that is used or of one that it uses. */
  readonly captured: Token;
  /** The name follows a dot there. */
  readonly isMember: boolean;
}

type Capture = Pick<CapturingUse, 'captured' | 'isMember'>;

const knownCaptures = new WeakMap<Program, ReturnType<typeof capturesByName>>();

/** For each name, the macros that capture it. Every `#define` counts, in whichever branch. */
function capturesByName(program: Program): Map<string, (Capture & { macro: string })[]> {
  const byName = new Map<string, (Capture & { macro: string })[]>();
  const directives = [...filesOf(program)]
    .flatMap((file) => segmentsIn(program, file))
    .flatMap(scanDirectives);
  for (const directive of directives) {
    const { name, tokens } = directive;
    const [macro] = tokens;
    if (name !== 'define' || !macro) continue;
    const start = 1 + parameterListOf(directive).length;
    const head = tokens.slice(0, start).map(({ text }) => text);
    for (const [index, captured] of tokens.entries()) {
      if (index < start || captured.kind !== 'identifier' || head.includes(captured.text)) continue;
      const isMember = tokens[index - 1]?.text === '.';
      getOrAdd(byName, captured.text, () => []).push({ macro: macro.text, captured, isMember });
    }
  }
  return byName;
}

/** Where the user's code, active or not, uses a macro that captures the name in some variant. */
export function macroUsesCapturing(program: Program, name: string): CapturingUse[] {
  const captures = getOrAdd(knownCaptures, program, () => capturesByName(program));
  const segments = userCodeOf(program).map(({ segment }) => segment);
  return [false, true].flatMap((asMember) => {
    const capturing = new Map<string, Capture>(
      (captures.get(name) ?? [])
        .filter(({ isMember }) => isMember === asMember)
        .map((each) => [each.macro, each]),
    );
    for (const [inner, found] of capturing) {
      for (const { macro } of captures.get(inner) ?? [])
        if (!capturing.has(macro)) capturing.set(macro, found);
    }
    return (capturing.size === 0 ? [] : segments).flatMap((segment) => {
      const tokens = tokensOf(segment);
      return tokens.flatMap(({ text }, index) => {
        const found = capturing.get(text);
        return found && !directiveAround(segment, index)
          ? [{ ...found, code: { program, segment }, index }]
          : [];
      });
    });
  });
}
