/**
 * What a file says to the engine, read from its tokens without preprocessing. Combos must be known before a
 * stage is compiled, and the editor needs the rest in unfinished code and inactive branches.
 */
import type { Token } from '../../hlsl/token';
import { type Call, readCall } from '../../hlsl/written/calls';
import { annotatedDeclaration } from '../../hlsl/written/declarations';
import { type WrittenView, writtenView } from '../../hlsl/written/view';
import { getOrAdd } from '../../text/collections';
import { countBefore } from '../../text/sorted';
import { encloses, type SourceFile, type Span } from '../../text/source';
import { findForm } from '../vocabulary';
import type { Target } from '../vocabulary/terms';

export interface AnnotationList {
  readonly open: Token;
  readonly close: Token | undefined;
  /** The offset of the closing `>`, or of whatever cut the list short. */
  readonly limit: number;
  readonly items: readonly Call[];
  /** What the declaration before it looks like. */
  readonly targets: readonly Target[];
}

export interface Written {
  readonly tokens: readonly Token[];
  /** Calls of the statement and feature forms, outside directives. */
  readonly statements: readonly Call[];
  readonly annotations: readonly AnnotationList[];
  /** The items of all those lists. */
  readonly annotationItems: readonly Call[];
  /** What lies between the braces of each outermost function body. */
  readonly functionBodies: readonly Span[];
}

const cache = new WeakMap<SourceFile, Written>();

export function writtenIn(file: SourceFile): Written {
  return getOrAdd(cache, file, () => read(file));
}

/** The first token of the span that has this text. */
export function tokenIn(span: Span, text: string): Token | undefined {
  return writtenIn(span.file).tokens.find((token) => token.text === text && encloses(span, token));
}

function read(file: SourceFile): Written {
  const view = writtenView(file.span());
  const { tokens } = view;
  const functionBodies = functionBodiesIn(view);
  const statements: Call[] = [];
  const annotations: AnnotationList[] = [];
  let directive: string | undefined;

  tokens.forEach((token, index) => {
    if (token.startsLine) directive = token.text === '#' ? (tokens[index + 1]?.text ?? '') : undefined;
    if (token.text === '<') {
      const body = functionBodies[countBefore(functionBodies, token.end, ({ start }) => start) - 1];
      const mayOpenList = directive === undefined ? !body || body.end < token.end : directive === 'define';
      const list = mayOpenList && readAnnotations(tokens, index);
      if (list && (directive === undefined || list.items.length > 0)) annotations.push(list);
    } else if (
      directive === undefined &&
      (findForm('statement', token.text) ?? findForm('features', token.text))
    ) {
      const call = readCall(tokens, index);
      if (call) statements.push(call);
    }
  });
  const annotationItems = annotations.flatMap(({ items }) => items);
  return { tokens, statements, annotations, annotationItems, functionBodies };
}

/** A body's brace follows the parameters, or the semantic after them. One that is not closed runs to the end. */
function functionBodiesIn({ span, codeTokens, partners }: WrittenView): Span[] {
  const bodies: Span[] = [];
  for (const [index, token] of codeTokens.entries()) {
    if (token.text !== '{' || token.start < (bodies.at(-1)?.end ?? 0)) continue;
    const before = (distance: number) => codeTokens[index - distance]?.text;
    if (before(1) === ')' || (before(3) === ')' && before(2) === ':'))
      bodies.push(span.file.span(token.end, partners.get(token)?.start ?? span.end));
  }
  return bodies;
}

/** Undefined where the `<` opens a template or compares. */
function readAnnotations(tokens: readonly Token[], openIndex: number): AnnotationList | undefined {
  const open = tokens[openIndex]!;
  const declaration = annotatedDeclaration(tokens, openIndex);
  if (!declaration) return undefined;
  const targets = targetsOf(declaration.join(' '));
  const items: Call[] = [];
  for (let at = openIndex + 1; ;) {
    const token = tokens[at];
    const call = readCall(tokens, at);
    const next = tokens[at + 1];
    const isLoneWord = token?.kind === 'identifier' && (next?.kind !== 'identifier' || next.startsLine);
    if (call && !findForm('statement', call.name.text)) {
      items.push(call);
      at = call.next;
    } else if (token?.text === ';' || (isLoneWord && !call)) {
      at++;
    } else {
      const close = token?.text === '>' ? token : undefined;
      return { open, close, limit: token?.start ?? open.file.text.length, items, targets };
    }
  }
}

function targetsOf(text: string): readonly Target[] {
  if (/\bCreateTexture(?!\w*WithoutSampler)/.test(text)) return ['texture', 'sampler'];
  if (/\bSampler\w*State\b/.test(text)) return ['sampler'];
  if (/Texture(?:[123]D|Cube)/.test(text)) return ['texture'];
  return /: (?!register)/.test(text) ? ['vertex'] : ['value'];
}
