import type { Fix, Rule } from '../../text/diagnostic';
import { type Finding, findingAt, type FindingDetails } from '../findings';
import { LimitError, LIMITS } from '../limits';
import { RULES } from '../rules';
import { siteOf, StandInToken, type Token } from '../token';
import { insertion } from '../written/rewriter';
import { isReserved, looksLikeMacro } from './words';

/** What parsing needs to know of the names declared so far. */
export interface ParserHost {
  isType(name: string): boolean;
  /** Takes `<…>`. */
  isTemplate(name: string): boolean;
  report(finding: Finding): void;
  reportUndeclared(name: Token, what: string): void;
}

/** A position in a run of tokens, with the error state of the statement or declaration being read. */
export class Cursor {
  index = 0;
  token: Token;
  /** Set by an error, and silences further ones until the next statement. */
  failed = false;
  readonly localTypes = new Set<string>();
  private readonly end: Token;
  private statementStart = 0;
  private depth = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly host: ParserHost,
  ) {
    this.end = new StandInToken('end', '', tokens.at(-1)!, true, true);
    this.token = tokens[0]!;
  }

  get atEnd(): boolean {
    return this.token === this.end;
  }

  get previous(): Token {
    return this.tokens[this.index - 1] ?? this.token;
  }

  peek(ahead = 1): Token {
    return this.tokens[this.index + ahead] ?? this.end;
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length);
    this.token = this.peek(0);
  }

  advance(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.advance();
    return true;
  }

  expect(text: string): boolean {
    if (this.accept(text)) return true;
    this.expected(`'${text}'`);
    return false;
  }

  atName(ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === 'identifier' && !isReserved(token.text);
  }

  isType(name: string): boolean {
    return this.localTypes.has(name) || this.host.isType(name);
  }

  /** Whether the token stands on another line than the one before it, as the user sees them. */
  onNewLine(ahead = 0): boolean {
    const token = this.peek(ahead);
    const before = this.tokens[this.index + ahead - 1];
    if (token === this.end || !before) return true;
    if (!token.expansion && !before.expansion && token.startsLine) return true;
    const [from, to] = [siteOf(before), siteOf(token)];
    return (
      from.file !== to.file || (to.start >= from.end && /[\r\n]/.test(to.file.text.slice(from.end, to.start)))
    );
  }

  beginStatement(): void {
    this.statementStart = this.index;
    this.failed = false;
  }

  /** What is missing at the end of a line is reported there, not on the next line. */
  expected(what: string): void {
    if (this.failed) return;
    const after = this.onNewLine() && this.index > this.statementStart;
    const message = after
      ? `Expected ${what} after '${this.previous.text}'.`
      : `Expected ${what}, not ${this.atEnd ? 'the end of the code' : `'${this.token.text}'`}.`;
    this.fail(RULES.syntax, after ? this.previous : this.token, message);
  }

  fail(rule: Rule, at: Token, message: string, details?: FindingDetails): void {
    if (this.failed) return;
    this.failed = true;
    const doubtful = this.hasMacroLikeName(this.index);
    this.host.report(findingAt(rule, at, message, { doubtful, ...details }));
  }

  /** Takes the `;`, or reports it and moves on to where the next statement is likely to start. */
  endStatement(): void {
    if (this.accept(';')) return;
    const startsNext = this.atName() || isReserved(this.token.text);
    if (!this.failed && (this.onNewLine() || this.at('}') || startsNext)) this.reportMissingSemicolon();
    else this.expected("';'");
    this.skipLine();
  }

  /** Stops at the next line or block, or after a `;`. */
  skipLine(): void {
    while (!this.onNewLine() && !this.at('}') && !this.at('{') && !this.accept(';')) this.advance();
  }

  /** From an opening bracket to after its partner. */
  skipBrackets(): void {
    const open = this.token.text;
    const close = open === '{' ? '}' : open === '(' ? ')' : open === '[' ? ']' : '>';
    const { tokens } = this;
    let index = this.index;
    for (let depth = 0; index < tokens.length;) {
      const { text } = tokens[index++]!;
      if (text === open) depth++;
      else if (text === close && --depth === 0) break;
    }
    this.moveTo(index);
  }

  nested<Result>(parse: (cursor: Cursor) => Result): Result {
    if (++this.depth > LIMITS.nesting)
      throw new LimitError(siteOf(this.token), LIMITS.nesting, 'levels of nesting');
    const result = parse(this);
    this.depth--;
    return result;
  }

  limitChain(length: number): void {
    if (length > LIMITS.chain)
      throw new LimitError(siteOf(this.token), LIMITS.chain, 'operators or branches in a row');
  }

  private reportMissingSemicolon(): void {
    const { previous } = this;
    const doubtful = this.hasMacroLikeName(this.onNewLine() && !this.at('}') ? this.index - 1 : this.index);
    this.fail(RULES.missingSemicolon, previous, "Missing ';'.", {
      fixes: () => [semicolonAfter(previous)],
      doubtful,
    });
  }

  /** Among the statement's tokens, up to the one at `lastIndex`. */
  private hasMacroLikeName(lastIndex: number): boolean {
    return this.tokens
      .slice(this.statementStart, lastIndex + 1)
      .some((token, index, read) => isMacroLike(token, read[index - 1], read[index + 1]));
  }
}

function semicolonAfter(token: Token): Fix {
  const { file, end } = siteOf(token);
  // When the last token is a macro's argument, the macro's own brackets still follow it.
  const brackets = /(?:[ \t]*\))*/y;
  brackets.lastIndex = end;
  const at = end + brackets.exec(file.text)![0].length;
  return { title: "Insert ';'", edits: [insertion(file, at, ';')] };
}

/** A name that may be a macro of a missing include. A semantic is not one. */
function isMacroLike(token: Token, before: Token | undefined, after: Token | undefined): boolean {
  if (token.kind !== 'identifier' || before?.text === ':' || before?.text === '.') return false;
  return looksLikeMacro(token.text) || (!before && after?.text === '(' && /^[A-Z]/.test(token.text));
}
