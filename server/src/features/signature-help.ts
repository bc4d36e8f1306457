import type { SignatureHelp, SignatureInformation } from 'vscode-languageserver-types';
import type { CallHelp } from '../shader/assist';
import { uniqueBy } from '../text/collections';
import type { Cursor } from './code/document-view';
import { indexBefore, openCallAt, tokensOf } from './code/tokens';
import { markdown } from './convert';
import { argumentTypes, likeliest, overloadsOf } from './symbols/overloads';
import { resolveToken } from './symbols/resolve';
import { signatureOf } from './symbols/signatures';

export function signatureHelp(cursor: Cursor): SignatureHelp | null {
  const help = cursor.model.callHelp(cursor.offset, cursor.program) ?? hlslCallHelp(cursor);
  return help ? { ...help, signatures: help.signatures.map(toInformation) } : null;
}

/** Parameters are given by offset, as one's text may be a part of another's. */
function toInformation({ label, doc, parameters }: CallHelp['signatures'][number]): SignatureInformation {
  let end =
    label.includes('(') && parameters.every((each) => label.includes(each, label.indexOf('(')))
      ? label.indexOf('(')
      : 0;
  return {
    label,
    documentation: doc === undefined ? undefined : markdown(doc),
    parameters: parameters.map((parameter) => {
      const start = Math.max(label.indexOf(parameter, end), 0);
      end = start + parameter.length;
      return { label: [start, end] };
    }),
  };
}

function hlslCallHelp(cursor: Cursor): CallHelp | undefined {
  const { code } = cursor;
  if (!code) return undefined;
  const last = indexBefore(tokensOf(code.segment), cursor.offset);
  const call = openCallAt(tokensOf(code.segment), last);
  const resolved = call && resolveToken(code, call.callee)[0];
  if (!call || resolved?.role === 'declaration') return undefined;
  const given = argumentTypes(code, call, last);
  const overloads = uniqueBy(overloadsOf(cursor, code, call.callee, given), ({ label }) => label);
  const likely = likeliest(overloads, given, call.argument);
  // The checker has seen the arguments after the cursor too.
  const checked = resolved?.role === 'call' ? signatureOf(resolved.target) : undefined;
  const active = likely.find(({ label }) => label === checked) ?? likely[0] ?? overloads[0];
  if (!active) return undefined;
  const { parameters } = active;
  return {
    signatures: overloads.map((each) => ({
      label: each.label,
      parameters: each.parameters,
      doc: each.doc(),
    })),
    activeSignature: overloads.indexOf(active),
    activeParameter:
      parameters.at(-1) === '...' ? Math.min(call.argument, parameters.length - 1) : call.argument,
  };
}
