/** Which part of a declaration is due at a cursor, as far as the tokens before it tell. */
import { KEYWORDS } from '../../hlsl/builtins/keywords';
import { OBJECT_TYPES } from '../../hlsl/builtins/objects';
import type { Program } from '../../hlsl/program';
import type { Token } from '../../hlsl/token';
import { NUMERIC_TYPES } from '../../hlsl/types';
import type { Span } from '../../text/source';
import type { Code } from '../code/code';
import { scopeOf } from '../code/scope';
import { directiveAround, openCallAt, skipDirectivesBack, tokensOf } from '../code/tokens';
import { landingsOf } from './macro-argument';

export type Due =
  | { readonly part: 'type' }
  /** `owner` is the struct that the name is a member of; a global has none. */
  | { readonly part: 'name'; readonly type: string; readonly owner?: string }
  /** A name or a register that no list can know. */
  | { readonly part: 'new' };

const MAX_STATEMENT_TOKENS = 200;

/** Undefined where an expression or a statement is due. */
export function dueAt(code: Code, before: number, offset: number): Due | undefined {
  const { program, segment } = code;
  const tokens = tokensOf(segment);
  const previous = tokens[before];
  const isInFunction = scopeOf(code, offset).function !== undefined;
  const { opener, words } = clauseEndingAt(segment, before);
  const isParameter =
    tokens[opener]?.text === '(' &&
    tokens[opener - 1]?.kind === 'identifier' &&
    !directiveAround(segment, opener - 2) &&
    typeEndingAt(program, tokens, opener - 2) !== undefined;
  const isOnItsLine = previous && segment.file.lineAt(previous.start) === segment.file.lineAt(offset);

  const type = isOnItsLine ? typeEndingAt(program, tokens, before) : undefined;
  if (type !== undefined)
    return isInFunction || isParameter
      ? { part: 'new' }
      : { part: 'name', type, owner: ownerAt(tokens, before) };
  if (isOnItsLine && isUnknownWord(program, previous)) return { part: 'new' };
  const startsEnum = tokens.slice(Math.max(opener - 3, 0), opener).some(({ text }) => text === 'enum');
  if (startsEnum && tokens[opener]?.text === '{' && /^[{,]$/.test(previous!.text)) return { part: 'new' };
  if (isParameter) return words.lastIndexOf('=') > words.lastIndexOf(',') ? undefined : { part: 'type' };
  if (/^[([]$/.test(tokens[opener]?.text ?? '')) return isInFunction ? undefined : dueInCall(code, before);

  const [first = '', second = ''] = words.filter((word) => KEYWORDS.get(word)?.kind !== 'modifier');
  const listed = previous?.text === ',' && /^\w/.test(second) ? typeNamed(program, first) : undefined;
  if (listed !== undefined)
    return isInFunction ? { part: 'new' } : { part: 'name', type: listed, owner: ownerAt(tokens, before) };
  const isValue =
    words.includes('=') || (tokens[opener]?.text === '{' && /^[=,{]$/.test(tokens[opener - 1]?.text ?? ''));
  const followsModifier = isOnItsLine && /^(const|static)$/.test(previous.text);
  return (isInFunction || isValue) && !followsModifier ? undefined : { part: 'type' };
}

/** `register(`, or a macro that declares its argument, as `TEXTURE2D(` does. */
function dueInCall(code: Code, before: number): Due | undefined {
  const tokens = tokensOf(code.segment);
  const call = openCallAt(tokens, before);
  if (!call || !/^[(,]$/.test(tokens[before]!.text)) return undefined;
  if (/^(register|packoffset)$/.test(tokens[call.callee]!.text)) return { part: 'new' };
  const [type] = landingsOf(code, call, before).flatMap((landing) =>
    landing.isPasted ? [] : (typeEndingAt(code.program, landing.tokens, landing.index - 1) ?? []),
  );
  return type === undefined ? undefined : { part: 'name', type };
}

/** The words since the last `;`, brace or bracket that is still open, without what closed brackets hold. */
function clauseEndingAt(segment: Span, last: number): { opener: number; words: string[] } {
  const tokens = tokensOf(segment);
  const words: string[] = [];
  let depth = 0;
  let at = skipDirectivesBack(segment, last);
  for (; at >= 0 && last - at < MAX_STATEMENT_TOKENS; at = skipDirectivesBack(segment, at - 1)) {
    const { text } = tokens[at]!;
    if (text === ')' || text === ']') depth++;
    if (/^[;{}]$/.test(text) || (/^[([]$/.test(text) && depth-- === 0)) break;
    if (depth === 0) words.unshift(text);
  }
  return { opener: at, words };
}

/** What the word stands for, if it is a type or a keyword that a new name follows. */
function typeNamed(program: Program, word: string): string | undefined {
  const macro = program.macros.get(word);
  const name = macro && !macro.parameters ? (program.expand(macro.body).at(-1)?.text ?? '') : word;
  const isType =
    NUMERIC_TYPES.has(name) ||
    OBJECT_TYPES.has(name) ||
    /^(void|struct|class|enum|cbuffer|namespace)$/.test(name) ||
    program.lookup(name).some(({ kind }) => kind === 'struct' || kind === 'typedef' || kind === 'enum');
  return isType ? name : undefined;
}

/** Such a word is taken for a type from a missing include when another follows it. */
function isUnknownWord(program: Program, { kind, text }: Token): boolean {
  return kind === 'identifier' && !KEYWORDS.has(text) && !program.macros.has(text);
}

function typeEndingAt(program: Program, tokens: readonly Token[], last: number): string | undefined {
  if (!tokens[last]) return undefined;
  const isTemplate = tokens[last].text === '>' && tokens[last - 2]?.text === '<';
  return typeNamed(program, tokens[isTemplate ? last - 3 : last]?.text ?? '');
}

/** The name of the struct whose braces are open at the token. */
export function ownerAt(tokens: readonly Token[], index: number): string | undefined {
  let depth = 0;
  for (let at = index; at >= 0; at--) {
    const { text } = tokens[at]!;
    if (text === '}') depth++;
    if (text !== '{' || depth-- > 0) continue;
    const name = tokens[at - 2]?.text === ':' ? at - 3 : at - 1;
    return /^(struct|class)$/.test(tokens[name - 1]?.text ?? '') ? tokens[name]!.text : undefined;
  }
  return undefined;
}
