import type { Span } from '../../text/source';
import type { Directive } from '../program';
import type { Token } from '../token';
import type { DirectiveLine, Piece } from '../written/pieces';
import { writtenView } from '../written/view';
import type { TokenSource } from './expander';

export interface DirectiveHost {
  test(directive: Directive): boolean;
  /** Any directive that is not a conditional. */
  obey(directive: Directive): void;
  fault(directive: Directive, message: string): void;
  skipped(span: Span): void;
}

/** Gives the tokens of a span's active code, handing each directive to the host on the way. */
export class FileReader implements TokenSource {
  private readonly pieces: readonly Piece[];
  /** The `#if`s that were reached and have not ended, each with what has been seen of it. */
  private readonly conditionals = new Map<DirectiveLine, { taken: boolean; sawElse: boolean }>();
  private pieceIndex = 0;
  private tokens: readonly Token[] = [];
  private tokenIndex = 0;

  constructor(
    private readonly span: Span,
    private readonly host: DirectiveHost,
  ) {
    this.pieces = writtenView(span).pieces;
  }

  peek(): Token | undefined {
    return this.tokens[this.tokenIndex];
  }

  next(): Token | undefined {
    while (this.tokenIndex >= this.tokens.length) {
      const piece = this.pieces[this.pieceIndex++];
      if (!piece) return this.finish();
      if (piece.name === undefined) [this.tokens, this.tokenIndex] = [piece.tokens, 0];
      else this.follow(piece);
    }
    return this.tokens[this.tokenIndex++];
  }

  private finish(): undefined {
    const opener = [...this.conditionals.keys()].pop();
    this.conditionals.clear();
    if (opener) this.host.fault(opener, `This '#${opener.name}' lacks its '#endif'.`);
    return undefined;
  }

  private follow(directive: DirectiveLine): void {
    const { name, role, opener, next } = directive;
    if (!role) return this.host.obey(directive);
    if (!opener) return this.host.fault(directive, `This '#${name}' has no '#if' before it.`);
    if (role === 'closes') return void this.conditionals.delete(opener);
    if (role === 'opens') this.conditionals.set(opener, { taken: false, sawElse: false });
    const open = this.conditionals.get(opener)!;
    if (open.sawElse) this.host.fault(directive, `'#${name}' cannot follow '#else'.`);
    open.sawElse ||= name === 'else';
    if (!open.taken && (name === 'else' || this.host.test(directive))) return void (open.taken = true);
    this.pieceIndex = next?.index ?? this.pieces.length;
    this.host.skipped(this.span.file.span(directive.span.end, next?.line.start ?? this.span.end));
  }
}
