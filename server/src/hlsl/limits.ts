import type { Span } from '../text/source';

export const LIMITS = {
  includeDepth: 100,
  /** Includes read for one program, repeats counted. */
  includes: 20_000,
  /** Tokens that macros may give for one program. */
  expandedTokens: 2_000_000,
  /** Characters in a token that `#` or `##` makes. */
  madeTokenLength: 100_000,
  /** Tokens in one program after preprocessing. */
  programTokens: 5_000_000,
  /** Brackets, blocks and macro calls within each other. */
  nesting: 200,
  /** Operators in a row, or `else if` branches. */
  chain: 1000,
  /** Operations in the default of a parameter or field, with those of the defaults that it uses. */
  defaultSize: 10_000,
  /** Errors reported for one program. */
  errors: 500,
} as const;

/** Ends the work at hand, which is reported as `limit-exceeded`. */
export class LimitError extends Error {
  readonly span: Span;

  constructor(span: Span, limit: number, what: string) {
    super(`This is past the limit of ${limit.toLocaleString('en-US')} ${what}. The rest is not checked.`);
    this.span = span;
  }
}
