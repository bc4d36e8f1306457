/** Where blocks and statements start, as far as can be told from tokens whose braces do not balance. */
import { siteOf, type Token } from '../token';
import type { BlockSyntax, Fits, Head } from '../written/brace-faults';
import { widthAt } from '../written/rewriter';
import { isReserved, STATEMENT_WORDS } from './words';

const CONTAINERS = new Map(
  Object.entries({
    struct: 'struct',
    class: 'struct',
    interface: 'struct',
    enum: 'enum',
    namespace: 'namespace',
    cbuffer: 'buffer',
    tbuffer: 'buffer',
  }),
);

const outside =
  (...blocks: string[]): Fits =>
  (block) =>
    block === undefined || !blocks.includes(block);

const ANYWHERE = outside();
const IN_CODE: Fits = (block) => block === 'code';
const AS_FUNCTION = outside('code', 'buffer', 'list', 'enum');
const AS_BUFFER = outside('code', 'buffer', 'list', 'enum', 'struct');
const AFTER_LIST = outside('list');
/** These are legal in a buffer, but are taken to come after one that was left open. */
const AS_NON_CONSTANT = outside('buffer', 'list');
const NON_CONSTANT = /^(?:static|(?:RW)?(?:Texture|Structured|ByteAddress)\w*|[Ss]ampler\w*)$/;

function placesOf({ text, startsLine }: Token): Fits {
  if (STATEMENT_WORDS.has(text)) return IN_CODE;
  // It is what is left of a `};`.
  if (text === ';' && startsLine) return outside('struct', 'enum', 'buffer');
  return NON_CONSTANT.test(text) ? AS_NON_CONSTANT : ANYWHERE;
}

export function hlslBlocks(
  tokens: readonly Token[],
): BlockSyntax & { heads: Map<number, Head>; items: Map<number, Fits> } {
  const heads = new Map<number, Head>();
  const items = new Map<number, Fits>();
  const text = (index: number) => tokens[index]?.text ?? '';
  const isName = (index: number) => tokens[index]?.kind === 'identifier' && !isReserved(text(index));
  const parentheses: number[] = [];
  let item = 0;
  let isInList = false;
  let structWidth = -1;
  const widthOf = (index: number) => {
    const { file, start } = siteOf(tokens[index]!);
    return widthAt(file, start);
  };

  /** A struct may hold functions and structs, but these are then indented. */
  function addDefinition(fits: Fits): void {
    const isOutdented = tokens[item]!.startsLine && widthOf(item) <= structWidth;
    items.set(item, (block) => fits(block) && !(isOutdented && block === 'struct'));
  }

  function addHead(index: number, block: string, needsBrace: boolean): void {
    heads.set(index, { block, needsBrace });
    if (needsBrace && text(index + 1) !== '{') items.set(index + 1, ANYWHERE);
  }

  function readParentheses(open: number, close: number): void {
    const last = text(close + 1) === ':' ? close + 2 : close;
    if (STATEMENT_WORDS.has(text(open - 1)) && text(open - 1) !== 'return') {
      if (text(close + 1) !== ';') addHead(close, 'code', text(open - 1) === 'switch');
    } else if (isName(open - 1) && isName(open - 2) && open - 2 >= item && /^[\w{}[]/.test(text(last + 1))) {
      addDefinition(AS_FUNCTION);
      addHead(last, 'code', true);
    }
  }

  function readContainer(index: number, block: string): void {
    let last = isName(index + 1) ? index + 1 : index;
    if (text(last + 1) === ':')
      for (last += 2; /^[(,]$/.test(text(last + 1));) last += text(last + 3) === ')' ? 3 : 2;
    // `struct Light;` and `struct Light sun;` open nothing.
    if (
      text(last + 1) === ';' ||
      (isName(last + 1) && !tokens[last + 1]!.startsLine && /^[;,)=]$/.test(text(last + 2)))
    )
      return;
    addDefinition(block === 'buffer' ? AS_BUFFER : AS_NON_CONSTANT);
    if (block === 'struct') structWidth = widthOf(index);
    addHead(last, block, true);
  }

  /** The `}` of a list that has lost its `{`, as in `a[2] = 1, 2 };`. */
  function strayCloser(from: number): number | undefined {
    let at = from;
    while (at < tokens.length && !/^[;{}=]$/.test(text(at))) at++;
    return text(at) === '}' && /^[;,}]$/.test(text(at + 1)) ? at : undefined;
  }

  function readInList(index: number): void {
    const [word, previous] = [text(index), text(index - 1)];
    if (word === ';') items.set(index, AFTER_LIST);
    else if (previous === '{' ? word !== '}' : word === '{' && previous === ',') items.set(index, ANYWHERE);
    const next = tokens[index + 1];
    if (!next || (word !== '{' && word !== ',')) return;
    if (next.text === '{') {
      // Two braces that end a line are a slip rather than a row.
      const isDoubled = word === '{' && !next.startsLine && tokens[index + 2]?.startsLine;
      if (!isDoubled) heads.set(index, { block: 'list', needsBrace: false, mayNest: true });
    } else if (next.startsLine) {
      const closer = strayCloser(index + 1);
      const endsRow =
        closer &&
        text(closer + 1) !== ';' &&
        !tokens.slice(index + 2, closer + 1).some(({ startsLine }) => startsLine);
      if (endsRow) heads.set(index, { block: 'list', needsBrace: true });
    }
  }

  for (const [index, token] of tokens.entries()) {
    const [word, previous] = [token.text, text(index - 1)];
    if (word === '{' || word === '}') parentheses.length = 0;
    if (isInList) {
      readInList(index);
      isInList = word !== ';';
      continue;
    }
    const endsItem =
      index === 0 || /^[;{}]$/.test(previous) || items.has(index) || (word === ';' && token.startsLine);
    if (endsItem && parentheses.length === 0 && !/^(?:\}|case|default)$/.test(word)) {
      item = index;
      items.set(index, placesOf(token));
    }
    const container = CONTAINERS.get(word);
    if (word === '(') parentheses.push(index);
    else if (word === ')' && parentheses.length === 1) readParentheses(parentheses.pop()!, index);
    else if (word === ')') parentheses.pop();
    else if (container && parentheses.length === 0) readContainer(index, container);
    else if (word === 'do' || (word === 'else' && text(index + 1) !== 'if')) addHead(index, 'code', false);
    else if (word === '=' && (text(index + 1) === '{' || strayCloser(index + 1))) {
      heads.set(index, { block: 'list', needsBrace: true, mayNest: true });
      isInList = true;
    }
  }
  return { heads, items };
}

/** The text that closes the block: a struct ends with a semicolon too. */
export function closerOf(
  tokens: readonly Token[],
  { heads }: BlockSyntax,
  opener: number,
  before: number,
): string {
  const block = heads.get(opener - 1)?.block;
  return (block === 'struct' || block === 'enum') && tokens[before]?.text !== ';' ? '};' : '}';
}
