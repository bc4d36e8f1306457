/** How deep each line of HLSL lies. Macros are not expanded, so a missing semicolon must change nothing. */
import { CLOSERS } from '../../hlsl/written/brackets';
import { CONTROL_KEYWORDS, type Item } from './hlsl-roles';
import { Unformattable, type Atom } from './atoms';

/** Frames never change, so each branch of an `#if` can start from the same one. */
export interface Frame {
  /** A `body` is what a control statement governs. A `buffer` lies between macros like `CBUFFER_START` and its end. */
  readonly kind: 'root' | 'block' | 'switch' | 'list' | 'brackets' | 'annotation' | 'body' | 'buffer';
  readonly opener: Atom | undefined;
  /** Of the line that opens or closes it. */
  readonly level: number;
  readonly parent: Frame | undefined;
  readonly depth: number;
}

export interface Nesting {
  readonly frame: Frame;
  readonly previous: Item | undefined;
  /** The level of the present line, and of the one on which its statement starts. */
  readonly line: number;
  readonly statement: number;
  /** The `if` that an `else` would now belong to. */
  readonly lastIf: Frame | undefined;
  readonly inEnum: boolean;
}

/** Well past the longest run of `else if` that the checker reads. */
const MAX_DEPTH = 2500;

const BUFFER_START = /^(?:CBUFFER|GLOBAL_CBUFFER|UNITY_\w*INSTANCING\w*)_START$/;
const BUFFER_END = /^(?:CBUFFER|GLOBAL_CBUFFER|UNITY_\w*INSTANCING\w*)_END$/;

export function startNesting(level: number): Nesting {
  const frame: Frame = { kind: 'root', opener: undefined, level: level - 1, parent: undefined, depth: 0 };
  return { frame, previous: undefined, line: level, statement: level, lastIf: undefined, inEnum: false };
}

const closes = ({ role, atom }: Item) =>
  role === 'close' || role === 'cast-close' || role === 'annotation-close' || atom.text === '}';

/** Without the frames that need no closing token. */
export function bracketed(frame: Frame): Frame {
  return frame.kind === 'body' || frame.kind === 'buffer' ? bracketed(frame.parent!) : frame;
}

function innerLevel({ kind, level }: Frame): number {
  return level + (kind === 'switch' ? 2 : 1);
}

function continues({ frame, previous }: Nesting, item: Item | undefined): boolean {
  if (frame.kind === 'brackets' || frame.kind === 'list' || !previous) return false;
  if (item?.role === 'binary' || item?.atom.text === '.' || item?.atom.text === ',') return true;
  return previous.role === 'binary' || [',', '.', 'return'].includes(previous.atom.text);
}

/** The level of a line that starts with the item, or with a comment or a directive when there is none. */
export function levelOf(nesting: Nesting, item: Item | undefined): number {
  const { frame, previous, lastIf, statement } = nesting;
  const text = item?.atom.text ?? '';
  if (item && closes(item)) return Math.max(bracketed(frame).level, 0);
  if (text === 'else' && lastIf) return lastIf.level;
  if (frame.kind === 'buffer' && BUFFER_END.test(text)) return frame.level;
  if (frame.kind === 'switch' && (text === 'case' || text === 'default')) return frame.level + 1;
  if (item?.role === 'annotation-open') return statement;
  if (text === '{' && frame.kind !== 'list' && frame.kind !== 'brackets') {
    if (previous?.atom.text === '=') return statement;
    if (frame.kind === 'body') return frame.level;
    return innerLevel(frame) - (frame.kind === 'switch' && previous?.role === 'label-end' ? 1 : 0);
  }
  return continues(nesting, item) ? statement + 1 : innerLevel(frame);
}

export function startLine(nesting: Nesting, item: Item, line: number): Nesting {
  const { kind } = nesting.frame;
  const goesOn = kind === 'brackets' || kind === 'list' || continues(nesting, item);
  return { ...nesting, line, statement: goesOn ? nesting.statement : line };
}

function endStatement(nesting: Nesting): Nesting {
  let { frame } = nesting;
  let lastIf: Frame | undefined;
  for (; frame.kind === 'body'; frame = frame.parent!) if (frame.opener?.text === 'if') lastIf ??= frame;
  return { ...nesting, frame, lastIf, inEnum: false };
}

function kindOfBrace({ frame, previous, inEnum }: Nesting): Frame['kind'] {
  if (inEnum || frame.kind === 'list' || previous?.atom.text === '=') return 'list';
  return frame.kind === 'body' && frame.opener?.text === 'switch' ? 'switch' : 'block';
}

export function advance(before: Nesting, item: Item): Nesting {
  const nesting = { ...before, previous: item };
  const { frame, line, lastIf } = before;
  const { atom, role } = item;
  const open = (kind: Frame['kind'], level = line, parent: Frame | undefined = frame): Nesting => ({
    ...nesting,
    frame: { kind, opener: atom, level, parent, depth: (parent?.depth ?? 0) + 1 },
  });
  if (frame.depth > MAX_DEPTH)
    throw new Unformattable(atom, `it nests deeper than ${MAX_DEPTH} brackets and statements`);
  if (role === 'word') {
    if (atom.text === 'enum') return { ...nesting, inEnum: true };
    if (BUFFER_START.test(atom.text)) return open('buffer');
    return frame.kind === 'buffer' && BUFFER_END.test(atom.text)
      ? { ...nesting, frame: frame.parent! }
      : nesting;
  }
  if (role === 'open') return open('brackets');
  if (role === 'annotation-open') return open('annotation');
  if (atom.text === '{') return open(kindOfBrace(before), Math.min(line, levelOf(before, item)));
  if (atom.text === ';') return endStatement(nesting);
  if (atom.text === 'else' && lastIf)
    return { ...open('body', lastIf.level, lastIf.parent), lastIf: undefined };
  if (role === 'keyword' && CONTROL_KEYWORDS.has(atom.text)) return open('body');
  if (!closes(item)) return nesting;

  const { kind, opener, parent } = bracketed(frame);
  if (!opener || (kind === 'annotation' ? '>' : CLOSERS.get(opener.text)) !== atom.text)
    throw new Unformattable(atom, `this '${atom.text}' closes nothing`);
  const outside = { ...nesting, frame: parent! };
  return kind === 'block' || kind === 'switch' ? endStatement(outside) : outside;
}
