/** Quick fixes for a value with too many or too few components. */
import type { Edit, Fix } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import { siteOf, siteOfRange } from '../token';
import type { Expression, Node } from '../tree';
import { componentCount, isNumeric, totalComponents, type Type, typeName } from '../types';
import { insertion } from '../written/rewriter';

const POSTFIX_KINDS = ['variable', 'field', 'swizzle', 'index', 'call', 'builtin', 'construct'];
const MOST_PADDED = 3;

export const swizzleOf = (count: number) => `.${'xyzw'.slice(0, count)}`;

/** The edits that put a swizzle after an expression, with brackets if it needs them. */
export function swizzled({ first, last, kind }: Expression, swizzle: string): Edit[] {
  const { file, start, end } = siteOfRange(first, last);
  // A macro's use may stand for more or less than a whole operand.
  const isPostfix = POSTFIX_KINDS.includes(kind) && !last.expansion;
  return isPostfix
    ? [insertion(file, end, swizzle)]
    : [insertion(file, start, '('), insertion(file, end, `)${swizzle}`)];
}

export function truncationFixes(operand: Expression, count: number): Fix[] {
  const { first, last, type } = operand;
  if (type.kind !== 'vector' || first.expansion || last.expansion || first.file !== last.file) return [];
  return [{ title: `Add '${swizzleOf(count)}'`, edits: swizzled(operand, swizzleOf(count)) }];
}

/** `at` is a constructor call or a `{ }` list. */
export function componentFixes(at: Node, type: Type, parts: readonly Expression[]): Fix[] {
  const [given = 0, needed = 0] = [totalComponents(parts), componentCount(type)];
  const final = parts.at(-1);
  if (!final || at.last.expansion || !/^[)}]$/.test(at.last.text)) return [];
  const whole = siteOfRange(at.first, at.last);
  const { file } = whole;
  const end =
    whole.start +
    textOf(whole)
      .slice(0, -1)
      .replace(/[\s,]+$/, '').length;
  if (given > needed) return dropSurplus(parts, needed, end);
  if (!isNumeric(type)) return [];

  const adding = (value: string): Fix => {
    const text = `, ${value}`.repeat(needed - given);
    return { title: `Add '${text}'`, edits: [insertion(file, end, text)] };
  };
  if (given > 1) {
    if (needed - given > MOST_PADDED) return [];
    // The fourth of a position or a colour is usually 1, and of a direction 0.
    return type.kind === 'vector' && given === 3 ? [adding('1'), adding('0')] : [adding('0')];
  }
  const value = textOf(siteOfRange(final.first, final.last));
  if (type.kind === 'vector' && /^-?[\w.]+$/.test(value))
    return [{ ...adding(value), title: `Repeat '${value}' for each component` }];
  if (at.last.text === '}') return [];
  const name = siteOf(at.first);
  const hasPostfix = /^\s*[.[]/.test(file.text.slice(whole.end, whole.end + 20));
  const edits = [insertion(file, name.start, hasPostfix ? '((' : '('), insertion(file, name.end, ')')];
  return [
    {
      title: `Cast to ${typeName(type)}`,
      edits: hasPostfix ? [...edits, insertion(file, whole.end, ')')] : edits,
    },
  ];
}

/** `end` is the offset after the last part. */
function dropSurplus(parts: readonly Expression[], needed: number, end: number): Fix[] {
  let before = 0;
  const index = parts.findIndex(({ type }) => (before += componentCount(type)!) >= needed);
  const kept = parts[index];
  if (!kept) return [];
  const { file, end: keptEnd } = siteOfRange(kept.first, kept.last);
  // Brackets around the part that is kept come before the comma.
  const comma = index < parts.length - 1 ? file.text.indexOf(',', keptEnd) : end;
  const removed = comma >= 0 && comma < end ? [{ span: file.span(comma, end), text: '' }] : [];
  const isWhole = before === needed;
  const shortened = isWhole
    ? []
    : (truncationFixes(kept, componentCount(kept.type)! - before + needed)[0]?.edits ?? []);
  const edits = [...shortened, ...removed];
  return edits.length > 0 && (isWhole || shortened.length > 0)
    ? [{ title: `Keep the first ${needed === 1 ? 'component' : `${needed} components`}`, edits }]
    : [];
}
