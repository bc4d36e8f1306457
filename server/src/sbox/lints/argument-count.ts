import { spell } from '../../hlsl/token';
import type { Invocation } from '../../hlsl/written/calls';
import { diagnose, type Diagnostic, type Fix, replacement } from '../../text/diagnostic';
import { RULES } from '../rules';
import { spanOf } from '../syntax/calls';
import { findForm } from '../vocabulary';
import { type Form, signatureOf } from '../vocabulary/terms';

export function argumentCountFault(call: Invocation, form: Form): Diagnostic | undefined {
  const given = call.arguments.length === 1 && call.arguments[0]?.length === 0 ? 0 : call.arguments.length;
  const most = form.parameters.length;
  const least = form.required ?? most;
  if (given >= least && (given <= most || form.variadic)) return undefined;

  const amount = form.variadic ? `at least ${least}` : least === most ? `${most}` : `${least} to ${most}`;
  const isDocsRange = form.name.startsWith('Range') && given * 2 === most;
  const note = isDocsRange
    ? " The engine's documentation leaves out the lowest values, and that does not compile."
    : '';
  const message = `${signatureOf(form)} takes ${amount} argument${most === 1 ? '' : 's'}, not ${given}.${note}`;
  return diagnose(RULES.argumentCount, call.name, message, { fixes: fixesFor(call, form, isDocsRange) });
}

function fixesFor({ name, arguments: given }: Invocation, form: Form, isDocsRange: boolean): Fix[] {
  const [first, last] = [given[0]?.[0], given.at(-1)?.at(-1)];
  if (!first || name.expansion) return [];
  const written = given.map(spell);
  const rewrite = (values: string[]) =>
    replacement(spanOf(first, last), values.join(', '), `Change to ${form.name}( ${values.join(', ')} )`);

  const family = /^(?:Default|Range)(?=\d?$)/.exec(form.name)?.[0];
  const size = family === 'Range' ? given.length / 2 : given.length;
  const sibling = family && findForm('annotation', `${family}${size === 1 ? '' : size}`);
  return [
    ...(isDocsRange ? [rewrite([...written.map(() => '0'), ...written])] : []),
    ...(family === 'Default' && size === 1 ? [rewrite(form.parameters.flatMap(() => written))] : []),
    ...(form.name === 'Channel' && given.length === 2
      ? [rewrite([...written, 'Linear']), rewrite([...written, 'Srgb'])]
      : []),
    ...(sibling ? [replacement(name, sibling.name)] : []),
  ];
}
