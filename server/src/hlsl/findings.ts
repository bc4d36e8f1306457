import { type Diagnostic, diagnose, type Fix, type Related, type Rule } from '../text/diagnostic';
import type { Span } from '../text/source';
import { LimitError } from './limits';
import { RULES } from './rules';
import type { DeclaredSymbol } from './symbols';
import { siteOfRange, type Token } from './token';
import type { Node } from './tree';

/** The names of a program's macros and of its wanted globals, for spelling suggestions. */
export type GlobalNames = (wanted: (symbol: DeclaredSymbol) => boolean) => Iterable<string>;

/** A fault in the code. It may be kept while edits move that code, so its spans are worked out when it is shown. */
export interface Finding {
  readonly describe: (globalNames: GlobalNames) => Diagnostic;
  /** A missing include could explain it, so it is dropped when there is one. */
  readonly doubtful: boolean;
  /** A brace was put in or left out to read on. */
  readonly isBrace?: boolean;
}

export interface FindingDetails {
  readonly doubtful?: boolean;
  readonly subject?: string;
  readonly fixes?: () => Fix[];
  readonly related?: () => Related[];
}

/** A finding on the user's line, with the macro body that it arose in as related information. */
export function findingAt(
  rule: Rule,
  at: Token | Node,
  message: string | (() => string),
  { doubtful = false, subject, fixes, related }: FindingDetails = {},
) {
  const { first, last } = 'first' in at ? at : { first: at, last: at };
  const describe = () => {
    const places = [...(related?.() ?? []), ...(last.expansion ? macroOrigin(first) : [])];
    return diagnose(rule, siteOfRange(first, last), typeof message === 'string' ? message : message(), {
      ...(subject !== undefined && { subject }),
      ...(fixes && { fixes: fixes() }),
      ...(places.length > 0 && { related: places }),
    });
  };
  return { describe, doubtful };
}

/** For a fault that is found again whenever its file changes. */
export function fixedFinding(diagnostic: Diagnostic, doubtful = false): Finding {
  return { describe: () => diagnostic, doubtful };
}

function macroOrigin({ expansion, file, start, end }: Token): Related[] {
  if (!expansion || file.origin === 'generated') return [];
  return [{ span: { file, start, end }, message: `In the macro '${expansion.macro.name}'` }];
}

/** Reports an exceeded limit, or a stack overflow from code that nests within several limits. Rethrows any other error. */
export function findingOfLimit(error: unknown, near: Span): Finding {
  if (error instanceof LimitError) return fixedFinding(diagnose(RULES.limit, error.span, error.message));
  if (!(error instanceof RangeError)) throw error;
  const message = 'This is nested too deeply to be read. The rest is not checked.';
  return fixedFinding(diagnose(RULES.limit, near, message));
}
