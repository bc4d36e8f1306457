/** Findings for unknown names, with what each may have been meant as. */
import { type Diagnostic, replacement, type Rule } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import { closestName } from '../../text/spelling';
import { INTRINSICS } from '../builtins/intrinsics';
import { OBJECT_TYPES } from '../builtins/objects';
import { type Finding, findingAt, type GlobalNames } from '../findings';
import { RULES } from '../rules';
import type { DeclaredSymbol } from '../symbols';
import type { Token } from '../token';
import { NUMERIC_TYPES } from '../types';
import { allMembers, type LexicalScope } from './scope';

/** Only those that take the same arguments and give the same result. */
const GLSL_FUNCTIONS = new Map(
  Object.entries({
    mix: 'lerp',
    fract: 'frac',
    inversesqrt: 'rsqrt',
    dFdx: 'ddx',
    dFdy: 'ddy',
    floatBitsToInt: 'asint',
    floatBitsToUint: 'asuint',
    intBitsToFloat: 'asfloat',
    uintBitsToFloat: 'asfloat',
  }),
);
const GLSL_SCALARS: Readonly<Record<string, string>> = { '': 'float', i: 'int', u: 'uint', b: 'bool' };

/** `what` is what the place needs: a 'type', 'function', 'namespace' or any 'name'. */
export function undeclaredName(token: Token, what: string, scope: LexicalScope | undefined): Finding {
  const { text } = token;
  const hlslName = what === 'name' ? undefined : hlslNameOf(text);
  const message = what === 'name' ? `'${text}' is not declared.` : `The ${what} '${text}' is not declared.`;
  // The search for a likely spelling waits until the finding is shown, since a missing include drops most.
  const describe = (globalNames: GlobalNames) =>
    hlslName
      ? respelling(RULES.undeclared, token, `'${text}' is GLSL. In HLSL it is '${hlslName}'.`, hlslName)
      : suggestion(RULES.undeclared, token, message, visibleNames(scope, globalNames, what));
  return { describe, doubtful: true };
}

export function unknownMember(
  owner: string,
  token: Token,
  message: string,
  names: string[],
  isDoubtful = () => true,
): Finding {
  return {
    describe: () => ({ ...suggestion(RULES.unknownMember, token, message, names), owner }),
    get doubtful() {
      return isDoubtful();
    },
  };
}

function suggestion(rule: Rule, token: Token, message: string, candidates: Iterable<string>): Diagnostic {
  const meant = closestName(token.text, candidates);
  return respelling(rule, token, meant ? `${message} Did you mean '${meant}'?` : message, meant);
}

/** A name that a macro gave cannot be mended where it is reported. */
function respelling(rule: Rule, token: Token, message: string, meant: string | undefined): Diagnostic {
  const isFixable = meant !== undefined && !token.expansion && textOf(token) === token.text;
  const fixes = isFixable ? () => [replacement(token, meant)] : undefined;
  return findingAt(rule, token, message, { subject: token.text, fixes }).describe();
}

/** For code pasted from GLSL, whose names are close in spelling to the wrong HLSL ones. */
function hlslNameOf(name: string): string | undefined {
  const [, prefix, size] = /^([iub]?)vec([234])$/.exec(name) ?? [];
  if (prefix !== undefined) return `${GLSL_SCALARS[prefix]}${size}`;
  return /^mat[234]$/.test(name) ? `float${name[3]}x${name[3]}` : GLSL_FUNCTIONS.get(name);
}

/** The names that could stand where `what` is due, innermost first. */
function* visibleNames(
  innermost: LexicalScope | undefined,
  globalNames: GlobalNames,
  what: string,
): Iterable<string> {
  const fits = ({ kind }: DeclaredSymbol) =>
    kind === 'function'
      ? what === 'function'
      : kind !== 'variable' || (what !== 'function' && what !== 'type');
  const namesOf = (symbols: readonly DeclaredSymbol[]) => symbols.filter(fits).map(({ name }) => name);
  for (let scope = innermost; scope; scope = scope.parent) {
    if (scope.kind === 'block') yield* namesOf([...scope.names.values()]);
    else if (scope.kind === 'struct') yield* namesOf(allMembers(scope.struct));
  }
  if (what === 'function') yield* INTRINSICS.keys();
  if (what === 'function' || what === 'type') yield* NUMERIC_TYPES.keys();
  if (what === 'type') yield* OBJECT_TYPES.keys();
  yield* globalNames(fits);
}
