/** What each HLSL token is there for, as far as its neighbours tell, and the spacing that follows from it. */
import { OBJECT_TYPES } from '../../hlsl/builtins/objects';
import { NUMERIC_TYPES } from '../../hlsl/types';
import type { Spacing } from './gaps';
import type { Atom } from './atoms';

export type Role =
  | 'word'
  | 'keyword'
  | 'binary'
  | 'prefix'
  | 'postfix'
  /** `.`, `::` and `..` */
  | 'joiner'
  | 'open'
  | 'close'
  | 'cast-close'
  | 'template-open'
  | 'template-close'
  | 'annotation-open'
  | 'annotation-close'
  | 'label-end'
  | 'separator'
  | 'brace';

export interface Item {
  readonly atom: Atom;
  readonly role: Role;
}

export const CONTROL_KEYWORDS = new Set(['if', 'else', 'for', 'while', 'do', 'switch']);

const TEMPLATES = new Set([...OBJECT_TYPES.keys(), 'vector', 'matrix', 'template']);
const VALUE_ENDS = new Set<Role | undefined>(['word', 'close', 'postfix']);
const FIXED_ROLES = new Map<string, Role>(
  Object.entries({
    open: '( [',
    close: ') ]',
    separator: ', ;',
    brace: '{ }',
    joiner: '. :: .. ... ## #',
    prefix: '! ~',
  }).flatMap(([role, texts]) => texts.split(' ').map((text) => [text, role as Role] as const)),
);

/** Gives roles to the tokens of a text in order. Directives and comments are not given to it. */
export class RoleReader {
  private previous: Item | undefined;
  private beforePrevious: Item | undefined;
  private parentheses = 0;
  private templates = 0;
  private annotations = 0;
  /** After `=` or `return`, where `<` compares. */
  private inValue = false;
  private inLabel = false;

  read(atom: Atom, ahead: (distance: number) => Atom | undefined): Item {
    const item = { atom, role: this.roleOf(atom, ahead) };
    this.beforePrevious = this.previous;
    return (this.previous = item);
  }

  private roleOf({ kind, text }: Atom, ahead: (distance: number) => Atom | undefined): Role {
    const afterValue = VALUE_ENDS.has(this.previous?.role);
    if (kind !== 'punctuator') {
      if (text === 'case' || (text === 'default' && ahead(1)?.text === ':' && this.parentheses === 0))
        this.inLabel = true;
      if (text === 'return') this.inValue = true;
      return CONTROL_KEYWORDS.has(text) || text === 'return' || text === 'case' ? 'keyword' : 'word';
    }
    switch (text) {
      case '(':
      case '[':
        this.parentheses++;
        break;
      case ')':
      case ']':
        this.parentheses = Math.max(this.parentheses - 1, 0);
        if (this.beforePrevious?.atom.text === '(' && NUMERIC_TYPES.has(this.previous!.atom.text))
          return 'cast-close';
        break;
      case '{':
        this.parentheses = 0;
        break;
      case ';':
        this.inValue = this.inLabel = false;
        this.templates = 0;
        break;
      case '<':
        return this.openAngle(ahead);
      case '>':
      case '>>':
        return this.closeAngle(text.length);
      case ':':
        if (!this.inLabel) break;
        this.inLabel = false;
        return 'label-end';
      case '+':
      case '-':
        return afterValue ? 'binary' : 'prefix';
      case '++':
      case '--':
        return afterValue && ahead(1)?.kind !== 'identifier' ? 'postfix' : 'prefix';
      default:
        if (text.endsWith('=') && this.parentheses === 0) this.inValue = true;
    }
    return FIXED_ROLES.get(text) ?? 'binary';
  }

  private openAngle(ahead: (distance: number) => Atom | undefined): Role {
    const holdsType = NUMERIC_TYPES.has(ahead(1)?.text ?? '') && ahead(2)?.text === '>';
    const isDeclaration = this.parentheses === 0 && !this.inValue;
    const holdsName = isDeclaration && ahead(2)?.text === '>';
    if (TEMPLATES.has(this.previous?.atom.text ?? '') || holdsType || holdsName) {
      this.templates++;
      return 'template-open';
    }
    const startsEntry =
      ahead(1)?.text === '>' ||
      ahead(2)?.text === '(' ||
      ahead(2)?.text === '=' ||
      ahead(2)?.kind === 'identifier';
    if (!isDeclaration || !startsEntry) return 'binary';
    this.annotations++;
    return 'annotation-open';
  }

  private closeAngle(count: number): Role {
    if (this.templates >= count) {
      this.templates -= count;
      return 'template-close';
    }
    if (this.annotations === 0 || this.parentheses > 0 || count > 1) return 'binary';
    this.annotations--;
    return 'annotation-close';
  }
}

/** Tokens that would read as another token if they touched, such as `- -` and `1 .x`. */
function wouldJoin(left: Atom, right: Atom): boolean {
  if (left.kind === 'number') return /^[\w.]/.test(right.text);
  return /^(?:\w\w|\.[\d.]|([-+<>:&|#/])\1|[-+*/%&|^<>=!]=|\/\*)$/.test(left.text.at(-1)! + right.text[0]!);
}

/** With `padded`, the spaces inside brackets stay as the author has them, as s&box's style has many. */
export function spacingBetween(left: Item, right: Item, padded: boolean): Spacing {
  const spacing = preferredSpacing(left, right, padded);
  return spacing === 'none' && wouldJoin(left.atom, right.atom) ? 'as-written' : spacing;
}

function preferredSpacing(
  { role: left, atom: first }: Item,
  { role: right, atom: second }: Item,
  padded: boolean,
): Spacing {
  const inside = padded ? 'as-written' : 'none';
  if (left === 'open' || left === 'template-open') return inside;
  if (right === 'close' || right === 'cast-close' || right === 'template-close') return inside;
  if (right === 'separator') return first.text === ';' ? 'as-written' : 'none';
  if (right === 'label-end' || right === 'postfix' || right === 'template-open' || left === 'prefix')
    return 'none';
  if (left === 'binary' || left === 'separator' || left === 'keyword' || right === 'binary') return 'space';
  if (left === 'joiner' || second.text === '.') return 'none';
  if (left === 'word' && first.kind === 'identifier' && right === 'open') return 'none';
  if (first.text === '{' && second.text === '}') return 'as-written';
  if (left === 'brace' || right === 'brace' || left === 'label-end' || right === 'keyword') return 'space';
  if (left === 'annotation-open' || right === 'annotation-open' || right === 'annotation-close')
    return 'space';
  if (left === 'template-close' && right === 'word') return 'space';
  return 'as-written';
}
