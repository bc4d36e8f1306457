import type { Directive } from '../program';

/** `#ifdef A`, `#ifndef A` and `#if !defined(A)` all test the same thing, so they get the same `key`. */
export function testOf({ name, tokens, span }: Directive): { key: string; negated: boolean } {
  const text = tokens.map((token) => token.text).join(' ');
  if (name.endsWith('def')) return { key: `defined ${text}`, negated: name.endsWith('ndef') };
  const [, not, macro] = /^(! )?defined (?:\( )?(\w+)(?: \))?$/.exec(text) ?? [];
  if (macro) return { key: `defined ${macro}`, negated: not !== undefined };
  // One `#if 0` says nothing about another.
  return { key: /^\d*$/.test(text) ? `at ${span.start}` : text, negated: false };
}
