/** Why a symbol must keep its name. */
import { KEYWORDS } from '../../hlsl/builtins/keywords';
import { OBJECT_TYPES } from '../../hlsl/builtins/objects';
import type { DeclaredSymbol } from '../../hlsl/symbols';
import { NUMERIC_TYPES } from '../../hlsl/types';
import { isSupplied } from '../../workspace/uri';
import { tokensOf } from '../code/tokens';
import { macroUsesCapturing } from '../symbols/captured-names';
import { isDeclared, type Target } from '../symbols/resolve';
import type { Occurrence, SymbolGroup } from '../symbols/symbol-graph';
import { engineRoleOf } from './engine-names';
import { lineOf } from './refusal';

export function faultOfOldName(group: SymbolGroup): string | undefined {
  const role = engineRoleOf(group, group.name, group.hosts);
  return (
    fixedness(group) ??
    (role && `the engine finds this ${role} by its name`) ??
    relianceInOtherVariants(group)
  );
}

function fixedness({ name, occurrences, bindings, isUncertain }: SymbolGroup): string | undefined {
  const isKeyword = bindings.some(({ kind }) => kind === 'keyword');
  if (occurrences.some(({ meaning }) => meaning && !isDeclared(meaning.target)) || isReserved(name))
    return 'it is a part of HLSL';
  // The engine defines a keyword in generated text, from the user's own declaration.
  const isDefinedForCompile = ({ span }: Occurrence) => span.file.origin === 'generated' && isKeyword;
  const supplied = occurrences.filter(
    (each) =>
      (each.span.file.origin !== 'user' || isSupplied(each.span.file.uri)) && !isDefinedForCompile(each),
  );
  const foreign = supplied.find(({ role }) => role === 'declaration') ?? supplied[0];
  if (foreign?.span.file.origin === 'generated') return 'the engine defines it';
  if (foreign)
    return `${foreign.span.file.name} ${foreign.role === 'declaration' ? 'declares' : 'uses'} it, and that file belongs to the engine's library`;
  const pasted = occurrences.find(({ isPasted }) => isPasted);
  if (pasted) return `a macro builds it with ## at ${lineOf(pasted.span)}`;
  if (
    !occurrences.some(({ role }) => role === 'declaration') &&
    !bindings.some(({ kind }) => kind === 'attribute')
  )
    return 'the shader does not declare it';
  return isUncertain ? 'it occurs in more inactive branches than can be checked' : undefined;
}

/** `TRANSFER_SHADOW` needs a member named `pos`, but only while shadows are on. */
function relianceInOtherVariants({ name, occurrences }: SymbolGroup): string | undefined {
  const targets = new Set(occurrences.map(({ meaning }) => meaning?.target));
  const isOfFunction = (target: Target) =>
    target.kind === 'variable' && ['local', 'parameter', 'field'].includes(target.storage);
  const programs = new Set(
    occurrences.flatMap(({ meaning }) => (meaning && isOfFunction(meaning.target) ? [meaning.program] : [])),
  );
  const hasMember = (local: DeclaredSymbol) =>
    local.kind === 'variable' &&
    local.type.kind === 'struct' &&
    local.type.symbol.fields.some((field) => targets.has(field));
  for (const { code, index, captured, isMember } of [...programs].flatMap((program) =>
    macroUsesCapturing(program, name),
  )) {
    const use = tokensOf(code.segment)[index]!;
    const locals = captured.file.origin === 'user' ? [] : code.program.scopeAt(use.file, use.start).locals;
    if (locals.some((local) => (isMember ? hasMember(local) : targets.has(local))))
      return `the engine's macro ${use.text}, at ${lineOf(use)}, uses it in some variants`;
  }
  return undefined;
}

export function isReserved(name: string): boolean {
  const keyword = KEYWORDS.get(name);
  // `sample`, `point` and their kin are modifiers only before a type.
  return (
    NUMERIC_TYPES.has(name) ||
    OBJECT_TYPES.has(name) ||
    (keyword !== undefined && keyword.kind !== 'modifier')
  );
}
