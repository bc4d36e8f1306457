import { LimitError, LIMITS } from '../limits';
import type { VariableSymbol } from '../symbols';
import { siteOf, type Token } from '../token';
import type { Expression } from '../tree';
import { walkExpression } from '../walk';

/**
 * The default of a parameter or field, to be put in where `use` leaves it out. Every walk of the tree meets it once
 * for each use, so defaults that use other defaults twice would double the work at each step.
 */
export function defaultOf({ initializer }: VariableSymbol, use: Token): Expression | undefined {
  if (!initializer) return undefined;
  let size = 0;
  walkExpression(initializer, () => {
    if (++size > LIMITS.defaultSize)
      throw new LimitError(
        siteOf(use),
        LIMITS.defaultSize,
        'operations in a default value, with those it uses',
      );
  });
  return initializer;
}
