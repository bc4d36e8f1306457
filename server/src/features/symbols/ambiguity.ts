import type { Code } from '../code/code';
import { directiveAround, openCallAt, tokensOf } from '../code/tokens';

export interface TokenInCode {
  readonly code: Code;
  readonly index: number;
}

export const tokenOf = ({ code, index }: TokenInCode) => tokensOf(code.segment)[index]!;

/** Whether the name could be a member or be declared there, so that looking it up from outside would mislead. */
export function isAmbiguous({ code, index }: TokenInCode): boolean {
  const tokens = tokensOf(code.segment);
  const before = tokens[index - 1];
  if (!before || directiveAround(code.segment, index)?.namesMacros) return false;
  if (before.text === '.' || before.text === '::') return true;
  if (before.text === ',') return openCallAt(tokens, index) === undefined;
  if (before.text === '>') return !before.spaceBefore;
  return (
    before.kind === 'identifier' &&
    !/^(return|else|case)$/.test(before.text) &&
    !(tokens[index]!.startsLine && directiveAround(code.segment, index - 1))
  );
}
