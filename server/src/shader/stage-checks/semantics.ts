/** Every value that enters or leaves a stage needs a semantic, and each output needs its own. */
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import type { StageValue } from '../../hlsl/analysis/signature';
import { lex } from '../../hlsl/lexer';
import type { FunctionSymbol } from '../../hlsl/symbols';
import { siteOf, type Token } from '../../hlsl/token';
import { contentsOf, elementsOf, isNumeric } from '../../hlsl/types';
import { diagnose, type Diagnostic, type Fix, replacement, type Rule } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import type { StageContext } from './rules';
import { lintSemantic } from './semantic-names';

/** Direct3D's limit for one stage's inputs or outputs. */
const MAX_REGISTERS = 32;

const isUsers = (token: Token) => siteOf(token).file.origin === 'user';

/** Objects are not passed between stages, and an unknown type has its own error. */
const isPassed = ({ type }: StageValue) => isNumeric(elementsOf(type).element);

/** Such as `TEXCOORD1` and `TEXCOORD2`, for an array of two. */
function registersOf({ semantic, registers }: StageValue): string[] {
  const length = semantic ? Math.min(registers, MAX_REGISTERS) : 0;
  return Array.from({ length }, (_, offset) => `${semantic!.name}${semantic!.index + offset}`);
}

export function lintSemantics(
  { symbol: entry, signature }: EntryInfo,
  { rules, stage, fallback }: StageContext,
): Diagnostic[] {
  if (stage !== 'vertex' && stage !== 'fragment' && stage !== 'compute') return [];
  const outputs = signature.outputs.filter(isPassed);
  const inputs = signature.inputs.filter(
    (input) => isPassed(input) && !outputs.some(({ root }) => root === input.root),
  );
  const spanOf = (token: Token): Span => (fallback && !isUsers(token) ? fallback : siteOf(token));
  const used = new Set([...outputs, ...(stage === 'fragment' ? inputs : [])].flatMap(registersOf));
  const free = Array.from({ length: MAX_REGISTERS }, (_, index) => `TEXCOORD${index}`).find(
    (each) => !used.has(each),
  );

  const lintValue = ({ symbol, type, semantic }: StageValue, direction: 'input' | 'output') => {
    const role = `${stage} ${direction}` as const;
    if (semantic)
      return semantic.token === symbol.semantic
        ? lintSemantic(rules, semantic.token, type, role, spanOf(semantic.token))
        : [];
    if (symbol === entry) {
      const usual = stage === 'vertex' ? 'SV_POSITION' : 'SV_Target';
      const message = `The result of '${entry.name}' needs a semantic, such as ': ${usual}'.`;
      return diagnose(rules.missingSemantic, spanOf(entry.token), message, {
        fixes: beforeBody(entry, usual),
      });
    }
    const isInterpolated = role === 'vertex output' || role === 'fragment input';
    const message = `'${symbol.name}' needs a semantic, since it goes into or out of a shader stage.`;
    const fixes = isInterpolated && free ? afterName(symbol.token, free) : [];
    return diagnose(rules.missingSemantic, spanOf(symbol.token), message, { fixes });
  };

  const owners = new Map<string, StageValue>();
  const repeated = outputs.flatMap((value) => {
    const earlier = registersOf(value)
      .map((register) => owners.get(register))
      .find(Boolean);
    for (const register of registersOf(value)) if (!owners.has(register)) owners.set(register, value);
    if (!earlier) return [];
    // An include of the engine's members may come after the user's own.
    const blamesEarlier = isUsers(earlier.semantic!.token) && !isUsers(value.semantic!.token);
    const [blamed, rival] = blamesEarlier ? [earlier, value] : [value, earlier];
    const { token, name } = blamed.semantic!;
    const canRenumber = stage === 'vertex' && name === 'TEXCOORD' && !token.expansion && isUsers(token);
    return diagnose(
      rules.duplicateSemantic,
      spanOf(token),
      `${token.text} is already taken by '${rival.symbol.name}'.`,
      {
        related: [{ span: siteOf(rival.semantic!.token), message: 'Its other use' }],
        fixes: canRenumber && free ? [replacement(token, free)] : [],
      },
    );
  });
  return [
    ...inputs.flatMap((value) => lintValue(value, 'input')),
    ...outputs.flatMap((value) => lintValue(value, 'output')),
    ...repeated,
    ...(stage === 'vertex' ? lintStructResult(rules.badSystemValue, entry) : []),
  ];
}

export function lintPosition(rule: Rule, { symbol, signature: { outputs } }: EntryInfo): Diagnostic[] {
  const mayBePosition = ({ semantic }: StageValue) =>
    !semantic || (semantic.index === 0 && (semantic.name === 'SV_POSITION' || semantic.name === 'POSITION'));
  const types = [
    symbol.returnType,
    ...symbol.parameters.flatMap(({ direction, type }) => (direction === 'in' ? [] : type)),
  ];
  if (outputs.some(mayBePosition) || types.some((type) => contentsOf(type).hasUnknownPart)) return [];
  const message = `'${symbol.name}' has no output with the semantic SV_POSITION, so nothing is drawn.`;
  return [diagnose(rule, siteOf(symbol.token), message)];
}

/** A struct's members would be numbered from the function's semantic, and there is only one position. */
function lintStructResult(rule: Rule, { name, returnType, semantic }: FunctionSymbol): Diagnostic[] {
  if (semantic?.text.toUpperCase() !== 'SV_POSITION') return [];
  if (returnType.kind !== 'struct' || returnType.symbol.fields.length < 2) return [];
  const { file, end } = semantic;
  const colon = /\s*:\s*\w+$/.exec(file.text.slice(Math.max(end - 80, 0), end))?.[0];
  const fixes =
    colon && !semantic.expansion
      ? [replacement(file.span(end - colon.length, end), '', 'Remove the semantic')]
      : [];
  const message = `'${name}' returns a struct, whose members have their own semantics. Remove this one.`;
  return [diagnose(rule, siteOf(semantic), message, { fixes })];
}

function addSemantic(file: Span['file'], offset: number, semantic: string): Fix[] {
  return file.origin === 'user'
    ? [replacement(file.span(offset, offset), ` : ${semantic}`, `Add ': ${semantic}'`)]
    : [];
}

function afterName(name: Token, semantic: string): Fix[] {
  return name.expansion || !/^\s*[;,)]/.test(name.file.text.slice(name.end, name.end + 16))
    ? []
    : addSemantic(name.file, name.end, semantic);
}

function beforeBody({ token, bodyTokens }: FunctionSymbol, semantic: string): Fix[] {
  const open = bodyTokens?.[0];
  if (!open || open.expansion || token.expansion || open.file !== token.file) return [];
  const close = lex(token.file.span(token.start, open.start)).findLast(({ text }) => text === ')');
  return close ? addSemantic(token.file, close.end, semantic) : [];
}
