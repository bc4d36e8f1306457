import type { Dialect } from '../dialect';
import { findingOfLimit } from '../findings';
import type { CheckedBody } from '../program';
import { Cursor } from '../syntax/cursor';
import { parseStatement } from '../syntax/statements';
import type { Token } from '../token';
import type { StatementOf } from '../tree';
import { VariantCache } from '../variant-cache';
import type { DefinedFunction, Globals } from './context';
import { type RecordedCheck, recordingChecker, stillHolds } from './recorded';
import { BodyChecker, type Local } from './statements';

/** Its `functions` are the methods of structs that are declared inside it. */
export interface Body extends CheckedBody, RecordedCheck {
  readonly locals: readonly Local[];
}

/** By the function's `bodyTokens`. Stages that share a function may see different globals from it. */
export const checkedBodies = new VariantCache<readonly Token[], Body>();

export function checkBody({ symbol, scope }: DefinedFunction, dialect: Dialect, globals: Globals): Body {
  const tokens = symbol.bodyTokens!;
  const known = checkedBodies.find(tokens, (body) => stillHolds(body, dialect, globals));
  if (known) return known;
  const { checker, record } = recordingChecker(dialect, globals, scope);
  const bodyChecker = new BodyChecker(checker, symbol);
  const empty: StatementOf<'block'> = { kind: 'block', first: symbol.first, last: symbol.last, body: [] };
  const body = { ...record, function: symbol, block: empty, locals: bodyChecker.locals };
  try {
    body.block = bodyChecker.check(parseStatement(new Cursor(tokens, checker)));
    checkedBodies.use(tokens, body);
  } catch (error) {
    // This finding has a fixed span, so the body is not kept.
    body.findings.push(findingOfLimit(error, symbol.token));
  }
  return body;
}
