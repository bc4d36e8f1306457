/** Help with the names of sampler states, from which Unity works out their settings. */
import { isObject } from '../../hlsl/types';
import { endsInComment } from '../../hlsl/written/comments';
import type { Explanation, ProgramAtCursor, Suggestion, Suggestions } from '../../shader/assist';
import { isTexture } from '../../shader/model';
import { codeSpan } from '../../text/markdown';
import { type Span, textOf } from '../../text/source';
import type { Subject } from '../subject';
import { COMPARISON_SAMPLER_NAMES, INLINE_SAMPLER_NAMES, parseInlineSampler } from '../vocabulary/samplers';
import { describeSampler } from './describe';
import { distinct } from './suggestions';

const DECLARATION_START = /\b(?:Sampler(Comparison)?State\s+|SAMPLER(_CMP)?\s*\(\s*)$/;

function textureNames({ document }: Subject, program: ProgramAtCursor): string[] {
  const declared = (program()?.globals ?? []).filter(
    (symbol) =>
      symbol.kind === 'variable' && isObject(symbol.type, 'Texture') && symbol.token.file.origin === 'user',
  );
  return [...declared, ...(document?.properties ?? []).filter(({ type }) => isTexture(type))].map(
    ({ name }) => name,
  );
}

export function completeSampler(
  subject: Subject,
  word: Span,
  program: ProgramAtCursor,
): Suggestions | undefined {
  const line = word.file.lineAround(word.start);
  const before = word.file.text.slice(Math.max(line.start, word.start - 200), word.start);
  const match =
    before.includes('#') || endsInComment({ ...line, end: word.start })
      ? null
      : DECLARATION_START.exec(before);
  if (!match) return undefined;
  const paired = textureNames(subject, program).map((name): Suggestion => ({
    label: `sampler${name}`,
    kind: 'variable',
    doc: `Takes the filter and wrap settings of ${codeSpan(name)}.`,
  }));
  const inline = (match[1] || match[2] ? COMPARISON_SAMPLER_NAMES : INLINE_SAMPLER_NAMES).map(
    (label): Suggestion => ({ label, kind: 'variable', doc: describeSampler(parseInlineSampler(label)!) }),
  );
  return { items: distinct([...paired, ...inline]), span: word, exclusive: true };
}

export function explainSampler(
  subject: Subject,
  word: Span,
  program: ProgramAtCursor,
): Explanation | undefined {
  const name = textOf(word);
  const sampler = parseInlineSampler(name);
  const isSamplerState = () =>
    program()
      ?.lookup(name)
      .some((symbol) => symbol.kind === 'variable' && isObject(symbol.type, 'Sampler'));
  if (!sampler || !isSamplerState() || textureNames(subject, program).includes(name.replace(/^sampler/, '')))
    return undefined;
  return { span: word, markdown: describeSampler(sampler), exclusive: false };
}
