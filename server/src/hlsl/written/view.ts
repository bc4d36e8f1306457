/**
 * HLSL as it is written: no macro is expanded, no include is read, and every branch of each `#if` is there.
 * So the view holds for unfinished code, and for code that the current variant leaves out. Each part is worked
 * out when first asked for, and kept for that version of the file. The preprocessor reads the same pieces, so
 * the text is lexed once for both.
 */
import { getOrAdd } from '../../text/collections';
import { countBefore } from '../../text/sorted';
import { type SourceFile, type Span, textOf } from '../../text/source';
import { lex } from '../lexer';
import type { Token } from '../token';
import { bracesIn, matchBrackets } from './brackets';
import { type Comment, withComments } from './comments';
import { type Declaration, findBlockDeclarations, findDeclarations } from './declarations';
import { type DirectiveLine, type Piece, splitIntoPieces } from './pieces';

/** A whole directive, with any comments between its tokens. */
interface DirectiveElement extends Span {
  readonly kind: 'directive';
  readonly text: string;
  readonly directive: DirectiveLine;
}

export type Element = Token | Comment | DirectiveElement;

export class WrittenView {
  readonly pieces: readonly Piece[];
  private readonly known: { -readonly [Part in keyof WrittenView]?: WrittenView[Part] } = {};

  constructor(readonly span: Span) {
    this.pieces = splitIntoPieces(span);
  }

  /** Every directive, in order. They link to each other as the `#if` tree. */
  get directives(): readonly DirectiveLine[] {
    return (this.known.directives ??= this.pieces.filter((piece) => piece.name !== undefined));
  }

  /** Every token, with those of directives from the `#` on. */
  get tokens(): readonly Token[] {
    return (this.known.tokens ??= this.join((directive) => {
      const { line, tokens } = directive;
      return [...lex(line.file.span(line.start, tokens[0]?.start ?? line.end)), ...tokens];
    }));
  }

  /** The tokens outside directives. */
  get codeTokens(): readonly Token[] {
    return (this.known.codeTokens ??= this.join<never>(() => []));
  }

  /** Every word in it, so a name that any variant uses is here. */
  get identifiers(): ReadonlySet<string> {
    if (this.known.identifiers) return this.known.identifiers;
    const words = new Set<string>();
    for (const { tokens } of this.pieces)
      for (const { kind, text } of tokens) if (kind === 'identifier') words.add(text);
    return (this.known.identifiers = words);
  }

  /** The closing partner of each opening bracket among `codeTokens`. */
  get partners(): ReadonlyMap<Token, Token> {
    return (this.known.partners ??= matchBrackets(this.pieces));
  }

  /** The pairs of braces, found without lexing. */
  get bracePairs(): ReadonlyMap<Token, Token> {
    return (this.known.bracePairs ??= matchBrackets(
      this.pieces.map((piece) =>
        piece.name === undefined ? { name: undefined, tokens: bracesIn(piece.span) } : piece,
      ),
    ));
  }

  get declarations(): readonly Declaration[] {
    return (this.known.declarations ??= findDeclarations(this));
  }

  /** Functions and types alone, without reading their bodies or what lies between them. For huge files. */
  get blockDeclarations(): readonly Declaration[] {
    return (this.known.blockDeclarations ??= findBlockDeclarations(this));
  }

  /** Everything in the span, in order. Only white space and line splices lie between the elements. */
  elements(): Element[] {
    const parts = this.join((directive): DirectiveElement[] => [
      { ...directive.span, kind: 'directive', text: textOf(directive.span), directive },
    ]);
    return withComments(this.span, parts);
  }

  /** The last directive that starts before the offset. */
  directiveBefore(offset: number): DirectiveLine | undefined {
    return this.directives[countBefore(this.directives, offset, ({ line }) => line.start) - 1];
  }

  /** The directive that holds a cursor, which may be past the last token of its line. */
  directiveAt(offset: number): DirectiveLine | undefined {
    const directive = this.directiveBefore(offset);
    return directive && offset <= directive.line.end ? directive : undefined;
  }

  /** The tokens of the code, with what stands for each directive between them. */
  private join<Part>(partsOf: (directive: DirectiveLine) => readonly Part[]): (Token | Part)[] {
    const joined: (Token | Part)[] = [];
    for (const piece of this.pieces)
      for (const part of piece.name === undefined ? piece.tokens : partsOf(piece)) joined.push(part);
    return joined;
  }
}

const viewsByFile = new WeakMap<SourceFile, Map<string, WrittenView>>();

/** The same object for the same span of one version of a file. */
export function writtenView({ file, start, end }: Span): WrittenView {
  const views = getOrAdd(viewsByFile, file, () => new Map());
  return getOrAdd(views, `${start}:${end}`, () => new WrittenView(file.span(start, end)));
}

/** The path of every `#include` of a span, whether or not `#if` leaves it out. */
export function includedPathsIn(span: Span): Span[] {
  return scanDirectives(span).flatMap(({ includedPath }) => includedPath ?? []);
}

/** Every directive of a span, whether or not `#if` leaves it out. */
export function scanDirectives(span: Span): readonly DirectiveLine[] {
  return writtenView(span).directives;
}
