import type { Scope } from '../../hlsl/program';
import type { DeclaredSymbol } from '../../hlsl/symbols';
import type { Span } from '../../text/source';
import type { Code } from './code';
import { indexBefore, tokensOf } from './tokens';

/** Bounds a walk up files that include each other. */
const MAX_INCLUDE_DEPTH = 16;

/** The program's scope, also past the end of an unclosed function and in a file included inside one. */
export function scopeOf({ program, segment }: Code, offset: number): Scope {
  const own = program.scopeAt(segment.file, offset);
  if (own.function) return own;
  const previous = tokensOf(segment)[indexBefore(tokensOf(segment), offset)];
  const before = previous && previous.text !== '}' ? program.scopeAt(segment.file, previous.end - 1) : own;
  // A macro may hold the closing brace.
  if (before.function && !before.function.last.expansion) return before;
  let site = program.includeSiteOf(segment.file) ?? frameOf({ program, segment });
  for (let depth = 0; site && depth < MAX_INCLUDE_DEPTH; depth++) {
    const outer = program.scopeAt(site.file, site.start);
    if (outer.function)
      return { ...outer, locals: outer.locals.filter((each) => reaches(each, segment, offset)) };
    site = program.includeSiteOf(site.file);
  }
  return own;
}

/** The name of the function that the engine wraps around a file of statements that no shader includes. */
function frameOf({ program, segment }: Code): Span | undefined {
  const { segments } = program.input;
  const start = segments[segments.findIndex(({ file }) => file === segment.file) - 1]?.file;
  if (start?.origin !== 'generated') return undefined;
  return program.globals.findLast(({ token, last }) => token.file === start && last.file !== start)?.token;
}

/** A local of the included file counts from its declaration to the end of its block. */
function reaches({ token }: DeclaredSymbol, segment: Span, offset: number): boolean {
  if (token.file !== segment.file) return true;
  const tokens = tokensOf(segment);
  let depth = 0;
  for (const { text } of tokens.slice(indexBefore(tokens, token.end), indexBefore(tokens, offset) + 1)) {
    if (text === '{') depth++;
    else if (text === '}' && --depth < 0) return false;
  }
  return token.end < offset;
}
