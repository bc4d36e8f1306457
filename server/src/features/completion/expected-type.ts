import { FLOAT, familyOf, isNumeric, type Type } from '../../hlsl/types';
import type { Code } from '../code/code';
import type { DocumentView } from '../code/document-view';
import { scopeOf } from '../code/scope';
import { openCallAt, tokensOf } from '../code/tokens';
import {
  argumentTypes,
  builtinOverloads,
  type Fit,
  fitOf,
  likeliest,
  overloadsOf,
} from '../symbols/overloads';
import { builtinNamed, resolveToken, typeOfChain } from '../symbols/resolve';
import { isTextureType } from '../symbols/derived-names';
import { type Landing, landingsOf } from './macro-argument';

const isIndex: Fit = (type) => type.kind === 'scalar' && /int/.test(familyOf(type.scalar));

/** Whether a value of a type would fit right after the token at `before`. */
export function fitsAfter(
  view: DocumentView,
  code: Code,
  before: number,
): (type: Type | undefined) => boolean {
  const fits = expectationsAfter(view, code, before);
  return (type) => type !== undefined && fits.some((fit) => fit(type));
}

function expectationsAfter(view: DocumentView, code: Code, before: number): Fit[] {
  const tokens = tokensOf(code.segment);
  const { text = '', start = 0 } = tokens[before] ?? {};
  if (text === 'return') {
    const enclosing = scopeOf(code, start).function;
    return enclosing ? [fitOf(enclosing.returnType)] : [];
  }
  if (text === '[' || text === 'case') return [isIndex];
  if (/^([-+*/%<>=:]|[-+*/%<>=!]=)$/.test(text)) {
    // A variable is not yet in scope in its own declaration.
    const declared =
      tokens[before - 2]?.kind === 'identifier' ? resolveToken(code, before - 1)[0]?.target : undefined;
    const left = declared?.kind === 'variable' ? declared.type : typeOfChain(code, before - 1);
    if (!left) return [];
    return /^[*/]/.test(text) && isNumeric(left) ? [fitOf(left), fitOf(FLOAT)] : [fitOf(left)];
  }
  const call = /^[(,]$/.test(text) ? openCallAt(tokens, before) : undefined;
  if (!call) return [];
  const landings = landingsOf(code, call, before);
  if (landings.length > 0) return landings.flatMap((landing) => expectationsIn(code, landing));
  const given = argumentTypes(code, call, before);
  return likeliest(overloadsOf(view, code, call.callee, given), given, call.argument).flatMap(
    ({ fits }) => fits[call.argument] ?? [],
  );
}

/** Sampling macros are the common ones: the argument is the texture, or goes to one of its methods. */
function expectationsIn({ program }: Code, { tokens, index, isPasted }: Landing): Fit[] {
  const method = tokens[index + 1]?.text === '.' && builtinNamed(tokens[index + 2]?.text ?? '', 'Texture2D');
  if (method || isPasted) return [isTextureType];
  const call = openCallAt(tokens, index - 1);
  if (!call) return [];
  const { text: name } = tokens[call.callee]!;
  const [owner] =
    tokens[call.callee - 1]?.text === '.' ? program.lookup(tokens[call.callee - 2]?.text ?? '') : [];
  const receiver = owner?.kind === 'variable' && owner.type.kind === 'object' ? owner.type.name : undefined;
  const builtin = builtinNamed(name, receiver);
  return builtin ? builtinOverloads(name, builtin, []).flatMap(({ fits }) => fits[call.argument] ?? []) : [];
}
