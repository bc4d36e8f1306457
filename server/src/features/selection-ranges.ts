import type { SelectionRange } from 'vscode-languageserver-types';
import type { Token } from '../hlsl/token';
import { writtenView } from '../hlsl/written/view';
import type { ShaderModel } from '../shader/model';
import { encloses, type Span, touches, wordAround } from '../text/source';
import { hlslSpansOf } from './code/code';
import { chainEndingAt, identifierIndexAt } from './code/tokens';
import { rangeOf } from './convert';
import { flattenOutline } from './folding';

/** The argument or statement around the offset, among the tokens from one bracket to its partner. */
function partAround(
  tokens: readonly Token[],
  partners: ReadonlyMap<Token, Token>,
  inside: Span,
  separator: string,
  offset: number,
): Span[] {
  let start: number | undefined;
  let end = inside.start;
  for (const [index, token] of tokens.entries()) {
    if (token.start < end || token.end > inside.end) continue;
    const isSeparator = token.text === separator;
    if (isSeparator && separator === ',' && token.start >= offset) break;
    start ??= token.start;
    end = (partners.get(token) ?? token).end;
    const endsBlock = separator === ';' && token.text === '{' && tokens[index - 1]?.text !== '=';
    if (!isSeparator && !endsBlock) continue;
    if (end >= offset && separator === ';') break;
    start = undefined;
  }
  return start === undefined ? [] : [inside.file.span(start, end)];
}

function spansInCode(segment: Span, offset: number): Span[] {
  const { codeTokens: tokens, partners } = writtenView(segment);
  const word = identifierIndexAt(tokens, offset);
  const spans = [
    chainEndingAt(tokens, word) ?? [],
    ...partAround(tokens, partners, segment, ';', offset),
  ].flat();
  for (const [index, open] of tokens.entries()) {
    const close = partners.get(open);
    // The call whose name the cursor is on counts as well as the brackets around the cursor.
    if (!close || (!(open.start < offset && offset <= close.start) && (word < 0 || index !== word + 1)))
      continue;
    const inside = segment.file.span(open.end, close.start);
    spans.push(...partAround(tokens, partners, inside, open.text === '{' ? ';' : ',', offset));
    if (open.text !== '{') spans.push(inside, chainEndingAt(tokens, tokens.indexOf(close, index)) ?? inside);
    spans.push(segment.file.span(open.start, close.end));
  }
  return spans;
}

export function selectionRange(model: ShaderModel, offset: number): SelectionRange {
  const { file } = model;
  const segment = hlslSpansOf(model).find((span) => touches(span, offset));
  const spans = [
    wordAround(file.span(), offset),
    ...(segment ? spansInCode(segment, offset) : []),
    ...flattenOutline(model.outline).map(({ extent }) => extent),
  ]
    .filter((span) => touches(span, offset))
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  let outer = file.span();
  let range: SelectionRange = { range: rangeOf(outer) };
  for (const span of spans) {
    if (!encloses(outer, span) || encloses(span, outer)) continue;
    [outer, range] = [span, { range: rangeOf(span), parent: range }];
  }
  return range;
}
