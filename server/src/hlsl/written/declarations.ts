/** What HLSL declares, as far as its tokens alone tell: in every branch of an `#if`, and in unfinished code. */
import { countBefore } from '../../text/sorted';
import type { Span } from '../../text/source';
import { OBJECT_TYPES } from '../builtins/objects';
import { lex } from '../lexer';
import { MODIFIERS } from '../syntax/words';
import { spell, type Token } from '../token';
import { NUMERIC_TYPES } from '../types';
import { matchBrackets } from './brackets';
import { endsStatement } from './calls';
import type { WrittenView } from './view';

type ContainerKind = 'struct' | 'class' | 'interface' | 'enum' | 'namespace' | 'buffer';
export type DeclarationKind =
  ContainerKind | 'enumMember' | 'function' | 'method' | 'variable' | 'field' | 'typedef' | 'macro';

export interface Declaration {
  readonly name: string;
  readonly kind: DeclarationKind;
  /** A variable's type, or a function's result and parameters. */
  readonly detail?: string;
  /** The name alone. */
  readonly span: Span;
  readonly extent: Span;
  readonly children: readonly Declaration[];
}

const MAX_HEADER_TOKENS = 400;
const MAX_CONTAINER_HEAD_TOKENS = 12;
const MAX_ANNOTATED_TOKENS = 24;

const CONTAINERS = new Map<string, ContainerKind>([
  ...(['struct', 'class', 'interface', 'enum', 'namespace'] as const).map((word) => [word, word] as const),
  ['cbuffer', 'buffer'],
  ['tbuffer', 'buffer'],
]);

/** With `everyMacroDeclares`, any macro that stands where a declaration could is taken to declare its first argument. */
export function findDeclarations(
  { codeTokens, partners, directives }: WrittenView,
  everyMacroDeclares = false,
): Declaration[] {
  const macros = directives.flatMap(({ name, tokens: [macro], span }) =>
    name === 'define' && macro?.kind === 'identifier' ? [declare(macro, 'macro', span, span, 'macro')] : [],
  );
  const found = new Scanner(codeTokens, partners, everyMacroDeclares).scan(0, codeTokens.length, false);
  return [...found, ...macros].sort((a, b) => a.extent.start - b.extent.start);
}

/** Lexes only the header before each outermost pair of braces. */
export function findBlockDeclarations(view: WrittenView): Declaration[] {
  const { file } = view.span;
  const tokens: Token[] = [];
  let previousEnd = view.span.start;
  for (const [open, close] of [...view.bracePairs].sort(([a], [b]) => a.start - b.start)) {
    if (open.start < previousEnd) continue;
    const earliest = Math.max(previousEnd, view.directiveBefore(open.start)?.line.end ?? 0);
    const start = earliest + file.text.slice(earliest, open.start).lastIndexOf(';') + 1;
    tokens.push(...lex(file.span(start, open.start)).slice(-MAX_HEADER_TOKENS), open, close);
    previousEnd = close.end;
  }
  return new Scanner(tokens, matchBrackets([{ name: undefined, tokens }]))
    .scan(0, tokens.length, false)
    .filter(({ kind }) => kind !== 'variable');
}

/** The words of the declaration whose annotations the `<` opens. Undefined where it opens a template or compares. */
export function annotatedDeclaration(tokens: readonly Token[], open: number): string[] | undefined {
  let start = open;
  while (start > 0 && open - start < MAX_ANNOTATED_TOKENS && !endsStatement(tokens[start - 1]!)) {
    // The line above may be a macro or a directive, so it counts only when it ends in a type.
    if (tokens[--start]!.startsLine && !NUMERIC_TYPES.has(tokens[start - 1]?.text ?? '')) break;
  }
  const words = tokens.slice(start, open).map(({ text }) => text);
  const following = tokens[open + 3];
  const isTemplate =
    OBJECT_TYPES.has(words.at(-1) ?? '') ||
    words.slice(0, -1).every((word) => MODIFIERS.has(word) || word === 'typedef') ||
    (tokens[open + 2]?.text === '>' && following?.kind === 'identifier' && !following.startsLine);
  const isInValue = words.lastIndexOf('(') > words.lastIndexOf(')') || words.includes('=');
  return isTemplate || isInValue ? undefined : words;
}

function declare(
  name: Token,
  kind: DeclarationKind,
  first: Span,
  last: Span,
  detail?: string,
  children: Declaration[] = [],
): Declaration {
  return {
    name: name.text,
    kind,
    detail,
    span: name,
    extent: name.file.span(first.start, Math.max(last.end, name.end)),
    children,
  };
}

/** Positions are indices of tokens. A method that reads a declaration adds it to `found`, and gives its last index. */
class Scanner {
  constructor(
    private readonly tokens: readonly Token[],
    private readonly partners: ReadonlyMap<Token, Token>,
    private readonly everyMacroDeclares = false,
  ) {}

  scan(from: number, to: number, areMembers: boolean): Declaration[] {
    const found: Declaration[] = [];
    let first = from;
    for (let at = from; at < to; at++) {
      const token = this.tokens[at]!;
      const next = this.tokens[at + 1];
      // A macro that stands alone, such as `CBUFFER_END`, is not a part of what follows it.
      if (at === first + 1 && token.startsLine && /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(this.text(first)))
        first = at;
      const container = CONTAINERS.get(token.text);
      const end =
        container !== undefined && next?.kind === 'identifier' && this.text(at + 3) !== '('
          ? this.container(at, container, found)
          : token.kind === 'identifier' && next?.text === '('
            ? this.callable(first, at, areMembers, found)
            : token.kind === 'identifier' && at > first && this.endsDeclarator(at)
              ? this.variables(first, at, to, areMembers, found)
              : undefined;
      if (end !== undefined || token.kind === 'punctuator') at = end ?? this.skip(at);
      if (end !== undefined || /^[;}\]]$/.test(this.text(at))) first = at + 1;
    }
    return found;
  }

  private text(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  /** The index of a bracket's partner, or the index itself. */
  private skip(index: number): number {
    const partner = this.tokens[index] && this.partners.get(this.tokens[index]);
    return partner ? countBefore(this.tokens, partner.start, (token) => token.start) : index;
  }

  private container(at: number, kind: ContainerKind, found: Declaration[]): number | undefined {
    let open = at + 2;
    while (open < at + MAX_CONTAINER_HEAD_TOKENS && !/^[{;]$/.test(this.text(open))) open++;
    if (this.text(open) !== '{') return undefined;
    const close = this.skip(open);
    const hasMembers = kind !== 'buffer' && kind !== 'namespace';
    const children = kind === 'enum' ? this.enumMembers(open, close) : this.scan(open + 1, close, hasMembers);
    found.push(
      declare(this.tokens[at + 1]!, kind, this.tokens[at]!, this.tokens[close]!, undefined, children),
    );
    return close;
  }

  private enumMembers(open: number, close: number): Declaration[] {
    return this.tokens
      .slice(open + 1, close)
      .filter((token, index) => token.kind === 'identifier' && /^[{,]$/.test(this.text(open + index)))
      .map((token) => declare(token, 'enumMember', token, token));
  }

  /** A function, or a macro that declares its one argument, as `TEXTURE2D(_Main);` does. */
  private callable(first: number, at: number, isMember: boolean, found: Declaration[]): number {
    const name = this.tokens[at]!;
    const close = this.skip(at + 1);
    const after = this.text(close + 1) === ':' ? close + 3 : close + 1;
    if (at === first) {
      const argument = this.tokens[at + 2];
      const declares = this.everyMacroDeclares || (close === at + 3 && /^[;<]$/.test(this.text(after)));
      if (declares && argument?.kind === 'identifier')
        found.push(declare(argument, isMember ? 'field' : 'variable', name, this.tokens[close]!, name.text));
      return this.text(after) === '<' ? this.skipAnnotations(after) : close;
    }
    if (this.text(after) !== '{') return close;
    const end = this.skip(after);
    const detail = `${spell(this.tokens.slice(first, at))} ${spell(this.tokens.slice(at + 1, close + 1))}`;
    found.push(
      declare(name, isMember ? 'method' : 'function', this.tokens[first]!, this.tokens[end]!, detail),
    );
    return end;
  }

  private endsDeclarator(at: number): boolean {
    const followsType = this.tokens[at - 1]?.kind === 'identifier' || this.text(at - 1) === '>';
    const next = this.text(at + 1);
    const ends =
      next === '<' ? annotatedDeclaration(this.tokens, at + 1) !== undefined : /^[;=:,[]$/.test(next);
    return followsType && ends && !/^[<,]$/.test(this.text(at - 2));
  }

  private skipAnnotations(open: number): number {
    let at = open;
    while (at < this.tokens.length - 1 && !/^[>{}]$/.test(this.text(at))) at = this.skip(at + 1);
    return at;
  }

  private variables(
    first: number,
    at: number,
    to: number,
    areMembers: boolean,
    found: Declaration[],
  ): number {
    const names = [this.tokens[at]!];
    let end = at;
    let hasValue = false;
    while (end < to - 1 && this.text(end) !== ';') {
      end = this.text(end + 1) === '<' && !hasValue ? this.skipAnnotations(end + 1) : this.skip(end + 1);
      hasValue ||= this.text(end) === '=';
      if (this.text(end) === ',' && this.tokens[end + 1]?.kind === 'identifier')
        names.push(this.tokens[end + 1]!);
    }
    const kind = this.text(first) === 'typedef' ? 'typedef' : areMembers ? 'field' : 'variable';
    const type = spell(this.tokens.slice(first, at));
    for (const name of names)
      found.push(
        declare(
          name,
          kind,
          names.length > 1 ? name : this.tokens[first]!,
          names.length > 1 ? name : this.tokens[end]!,
          type,
        ),
      );
    return end;
  }
}
