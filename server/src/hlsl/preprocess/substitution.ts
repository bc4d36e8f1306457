import { SourceFile } from '../../text/source';
import type { Dialect } from '../dialect';
import { lex } from '../lexer';
import { LimitError, LIMITS } from '../limits';
import { type Macro, type MacroUse, makeToken, siteOf, spell, type Token } from '../token';

type Expand = (argument: readonly Token[]) => readonly Token[];
type MacroLookup = (name: string) => Macro | undefined;

/** A macro's body with its arguments put in, `#` and `##` applied. */
export function substitute(
  use: MacroUse,
  dialect: Dialect,
  expand: Expand,
  macroNamed: MacroLookup,
): Token[] {
  const { body, parameters } = use.macro;
  const result: Token[] = [];
  const expanded: (readonly Token[])[] = [];
  const parameterIndex = (token: Token | undefined) =>
    token?.kind === 'identifier' && parameters ? parameters.indexOf(token.text) : -1;
  let pasting = false;
  let leftIsEmpty = true;
  for (let at = 0; at < body.length; at++) {
    const token = body[at]!;
    if (token.text === '##') {
      pasting = true;
      continue;
    }
    const index = parameterIndex(token);
    let operand: readonly Token[];
    if (index >= 0) {
      const written = use.arguments[index]!;
      operand = pasting || body[at + 1]?.text === '##' ? written : (expanded[index] ??= expand(written));
      if (dialect.expandsArgumentsFirst && pasting && !leftIsEmpty)
        operand = rightOperand(result.at(-1), written, expand, macroNamed);
      const dropsComma = pasting && token.text === '__VA_ARGS__' && body[at - 2]?.text === ',';
      if (dropsComma && written.length === 0) result.pop();
    } else if (token.text === '#' && parameterIndex(body[at + 1]) >= 0) {
      const text = JSON.stringify(spell(use.arguments[parameterIndex(body[++at])]!));
      operand = [
        makeToken('string', text, token.file, token.start, body[at]!.end, false, token.spaceBefore, use),
      ];
    } else {
      const { kind, text, file, start, end } = token;
      const spaceBefore = (at === 0 ? use.name : token).spaceBefore;
      operand = [makeToken(kind, text, file, start, end, at === 0 && use.name.startsLine, spaceBefore, use)];
    }
    const joined: Token | false | undefined =
      pasting && !leftIsEmpty && operand[0] && result.length > 0 && paste(result.at(-1)!, operand[0], use);
    if (joined) result[result.length - 1] = joined;
    for (let next = joined ? 1 : 0; next < operand.length; next++) result.push(operand[next]!);
    checkSize(result, use);
    leftIsEmpty = operand.length === 0 && (leftIsEmpty || !pasting);
    pasting = false;
  }
  return result;
}

/** Nested calls can double the number of tokens, or the length of one, at each level. */
function checkSize(tokens: readonly Token[], { name }: MacroUse): void {
  if (tokens.length > LIMITS.expandedTokens)
    throw new LimitError(siteOf(name), LIMITS.expandedTokens, 'tokens from macro expansion');
  if ((tokens.at(-1)?.text.length ?? 0) > LIMITS.madeTokenLength)
    throw new LimitError(siteOf(name), LIMITS.madeTokenLength, 'characters in a token of a macro');
}

/**
 * The argument after `##`, in a dialect that expands arguments first. It is expanded only where C's way, pasting it
 * as written, would be meaningless: that gives no macro's name, while expanding it does, or it is a macro call.
 */
function rightOperand(
  left: Token | undefined,
  written: readonly Token[],
  expand: Expand,
  macroNamed: MacroLookup,
): readonly Token[] {
  const [first, second] = written;
  const macro = first?.kind === 'identifier' ? macroNamed(first.text) : undefined;
  if (left?.kind !== 'identifier' || !macro || macroNamed(left.text + macro.name)) return written;
  const expanded = expand(written);
  const isCall = macro.parameters !== undefined && second?.text === '(';
  return expanded.length === 1 && (isCall || macroNamed(left.text + expanded[0]!.text)) ? expanded : written;
}

/** Undefined when the two make no single token, as in `s.##name`: both are then kept, as FXC and Slang do. */
function paste(left: Token, right: Token, use: MacroUse): Token | undefined {
  const text = left.text + right.text;
  let kind = left.kind;
  if (kind !== 'identifier' || !/^\w+$/.test(right.text)) {
    const [only, more] = lex(new SourceFile('', text).span());
    if (!only || more || only.text !== text) return undefined;
    kind = only.kind;
  }
  // The argument is the part that the user wrote, so `_MainTex##_ST` stands at `_MainTex`.
  const { file, start, end, expansion } = left.expansion === use ? right : left;
  return makeToken(kind, text, file, start, end, left.startsLine, left.spaceBefore, expansion);
}
