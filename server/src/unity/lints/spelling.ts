import type { Named } from '../../shader/model';
import type { Diagnostic } from '../../text/diagnostic';
import { misnamed } from '../../text/spelling';
import { RULES } from '../rules';

export function misspelling({ name, span }: Named, what: string, meant: string | undefined): Diagnostic[] {
  return meant ? [misnamed(RULES.misspeltName, span, `'${name}' is not ${what}.`, meant)] : [];
}
