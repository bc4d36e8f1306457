/** What the arguments of the engine's forms, such as `Feature( … )`, hold. */
import type { MacroUse, Token } from '../../hlsl/token';
import { type Argument, type Call, readCall } from '../../hlsl/written/calls';
import type { Span } from '../../text/source';

/** The call that an argument consists of. */
export function nestedCall(argument: Argument | undefined): Call | undefined {
  const call = argument && readCall(argument, 0);
  return call?.close && call.next === argument?.length ? call : undefined;
}

export function loneToken(argument: Argument | undefined): Token | undefined {
  return argument?.length === 1 ? argument[0] : undefined;
}

export function wordOf(argument: Argument | undefined): string | undefined {
  const token = loneToken(argument);
  return token?.kind === 'identifier' ? token.text : undefined;
}

export function stringOf(argument: Argument | undefined): string | undefined {
  if (!argument?.length || argument.some(({ kind }) => kind !== 'string')) return undefined;
  return argument.map(({ text }) => text.replace(/^"|"$/g, '')).join('');
}

/** A string token without its quotes. */
export function insideQuotes({ file, start, end, text }: Token): Span {
  return file.span(start + 1, text.length > 1 && text.endsWith('"') ? end - 1 : end);
}

/** Where tokens were written, or where the first was if they come from several places. */
export function spanOf(first: Token, last: Token | undefined): Span {
  const isRun = last?.file === first.file && last.end >= first.end && last.expansion === first.expansion;
  return first.file.span(first.start, isRun ? last.end : first.end);
}

export function usesOf(uses: readonly MacroUse[], name: string): MacroUse[] {
  return uses.filter(({ macro }) => macro.name === name);
}
