import { counted } from '../../text/wording';
import type { Dialect } from '../dialect';
import { type Finding, findingAt } from '../findings';
import { LimitError, LIMITS } from '../limits';
import { RULES } from '../rules';
import { copyToken, type Macro, type MacroUse, siteOf, type Token } from '../token';
import { matchesInCode } from '../written/comments';
import { substitute } from './substitution';

/** Stands in for an argument that was left out. It has been reported, so the checker passes over it. */
export const MISSING_ARGUMENT = '__missing_argument';

export interface TokenSource {
  next(): Token | undefined;
  /** Does not look past a directive. */
  peek(): Token | undefined;
}

export interface ExpansionHost {
  macro(name: string): Macro | undefined;
  used?(use: MacroUse, inCondition: boolean): void;
  report?(finding: Finding): void;
}

class ListSource implements TokenSource {
  private index = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly macro?: Macro,
  ) {}

  next(): Token | undefined {
    return this.tokens[this.index++];
  }

  peek(): Token | undefined {
    return this.tokens[this.index];
  }
}

/** Reads the expansions under way before the text that follows them. */
class Reader implements TokenSource {
  private readonly frames: ListSource[] = [];

  constructor(
    private readonly source: TokenSource,
    private readonly active: Set<Macro>,
  ) {}

  enter(macro: Macro, tokens: readonly Token[]): void {
    this.frames.push(new ListSource(tokens, macro));
    this.active.add(macro);
  }

  next(): Token | undefined {
    return this.frames.length === 0 ? this.source.next() : this.current().next();
  }

  peek(): Token | undefined {
    return this.current().peek();
  }

  private current(): TokenSource {
    const { frames } = this;
    while (frames.length > 0 && !frames[frames.length - 1]!.peek()) this.active.delete(frames.pop()!.macro!);
    return frames[frames.length - 1] ?? this.source;
  }
}

/** Macro expansion as in C. */
export class Expander {
  private readonly active = new Set<Macro>();
  /** Names met inside their own expansion, which never expand again. */
  private readonly exempt = new WeakSet<Token>();
  private produced = 0;
  private depth = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly host: ExpansionHost,
  ) {}

  /** In a condition, the operand of `defined` is left alone. */
  expandList(tokens: readonly Token[], inCondition = false): Token[] {
    if (tokens.length === 0) return [];
    if (++this.depth > LIMITS.nesting)
      throw new LimitError(siteOf(tokens[0]!), LIMITS.nesting, 'nested macro calls');
    const result: Token[] = [];
    this.expand(new ListSource(tokens), result, inCondition);
    this.depth--;
    return result;
  }

  expand(source: TokenSource, result: Token[], inCondition = false): void {
    const reader = new Reader(source, this.active);
    for (let token = reader.next(); token; token = reader.next()) {
      if (token.kind !== 'identifier') {
        result.push(token);
        continue;
      }
      if (inCondition && token.text === 'defined') {
        result.push(token);
        if (reader.peek()?.text === '(') result.push(reader.next()!);
        if (reader.peek()) result.push(reader.next()!);
        continue;
      }
      const macro = this.host.macro(token.text);
      if (!macro) result.push(token.text[1] === '_' ? expandLineOrFile(token) : token);
      else if (this.exempt.has(token)) result.push(token);
      else if (this.active.has(macro)) result.push(this.exemptFromExpansion(token));
      else if (macro.parameters && reader.peek()?.text !== '(') result.push(token);
      else this.enter(reader, macro, token, inCondition);
    }
  }

  private enter(reader: Reader, macro: Macro, name: Token, inCondition: boolean): void {
    const use = macro.parameters
      ? this.readCall(reader, macro, name)
      : { macro, name, last: name, arguments: [] };
    this.host.used?.(use, inCondition);
    const expand = (argument: readonly Token[]) => this.expandList(argument, inCondition);
    const tokens = substitute(use, this.dialect, expand, (each) => this.host.macro(each));
    this.produced += tokens.length + 1;
    if (this.produced > LIMITS.expandedTokens) {
      throw new LimitError(siteOf(name), LIMITS.expandedTokens, 'tokens from macro expansion');
    }
    reader.enter(macro, tokens);
  }

  private exemptFromExpansion(token: Token): Token {
    const copy = copyToken(token);
    this.exempt.add(copy);
    return copy;
  }

  private readCall(reader: Reader, macro: Macro, name: Token): MacroUse {
    const parameters = macro.parameters!;
    const variadic = parameters.at(-1) === '__VA_ARGS__';
    const given: Token[][] = [[]];
    let last = reader.next()!;
    let depth = 1;
    while (depth > 0) {
      // A call that is still being typed ends with its statement, so that the rest of the file is read.
      if (endsStatement(reader.peek(), last) && !isClosedLater(name)) break;
      const token = reader.next();
      if (!token) break;
      last = token;
      if (token.text === '(') depth++;
      else if (token.text === ')' && --depth === 0) break;
      if (token.text === ',' && depth === 1 && !(variadic && given.length === parameters.length))
        given.push([]);
      else given.at(-1)!.push(token);
    }
    if (parameters.length === 0 && given.length === 1 && given[0]!.length === 0) given.pop();
    if (variadic && given.length === parameters.length - 1) given.push([]);
    if (this.dialect.expandsArgumentsFirst && depth === 0 && given.length < parameters.length) {
      const spread = given.flatMap((argument) => splitAtCommas(this.expandList(argument)));
      if (spread.length === parameters.length) return { macro, name, last, arguments: spread };
    }
    if (depth > 0) {
      this.host.report?.(
        findingAt(RULES.macroArguments, name, `The arguments of '${macro.name}' lack their ')'.`),
      );
    } else if (given.length !== parameters.length) {
      this.reportCount(macro, name, last, given.length);
    }
    const filler = { ...name, text: MISSING_ARGUMENT, startsLine: false, spaceBefore: true };
    while (given.length < parameters.length) given.push([filler]);
    return { macro, name, last, arguments: given };
  }

  private reportCount(macro: Macro, first: Token, last: Token, count: number): void {
    const parameters = macro.parameters!;
    const takes = counted(parameters.length, 'argument');
    const message = `'${macro.name}(${parameters.join(', ')})' takes ${takes}, not ${count}.`;
    this.host.report?.(findingAt(RULES.macroArguments, { first, last }, message, { subject: macro.name }));
  }
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token.text === '(') - Number(token.text === ')');
    if (token.text === ',' && depth === 0) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

function endsStatement(next: Token | undefined, last: Token): boolean {
  if (!next || next.expansion || last.expansion) return false;
  const endsValue = last.kind !== 'punctuator' || last.text === ')';
  return (
    next.text === ';' || next.text === '}' || (next.startsLine && next.kind === 'identifier' && endsValue)
  );
}

/** Statements can be arguments, so only a call whose parentheses never balance is cut short. */
function isClosedLater(name: Token): boolean {
  if (name.expansion) return true;
  let depth = 0;
  for (const [parenthesis] of matchesInCode(name.file.span(name.end), /[()]/)) {
    if (parenthesis === '(') depth++;
    else if (--depth === 0) return true;
  }
  return false;
}

function expandLineOrFile(token: Token): Token {
  const { text } = token;
  if (text !== '__LINE__' && text !== '__FILE__') return token;
  const site = siteOf(token);
  const value =
    text === '__LINE__' ? String(site.file.lineAt(site.start) + 1) : JSON.stringify(site.file.name);
  return { ...token, kind: text === '__LINE__' ? 'number' : 'string', text: value };
}
