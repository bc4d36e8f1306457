/**
 * Keeps the symbols of top-level declarations across edits. Each compile preprocesses and parses the edited file
 * again. Where a declaration reads as it did before, and the globals that it names are the same, the old symbols
 * are declared in place of new ones and their tokens are moved to the new text. Function bodies are compared apart,
 * so typing in one changes no symbol, and its callers keep their checked bodies too.
 *
 * Only tokens from a replaced version of a file are moved, so a program of the current text never sees a change.
 */
import { getOrAdd } from '../text/collections';
import { type SourceFile, textOf } from '../text/source';
import { checkedBodies } from './check/bodies';
import type { Checker } from './check/context';
import { declareMember } from './check/declarations';
import { type RecordedCheck, recordingChecker, stillHolds } from './check/recorded';
import type { Reference } from './symbols';
import type { DeclarationSyntax } from './syntax/ast';
import { comesFrom, siteOfRange, StandInToken, type Token } from './token';
import { VariantCache } from './variant-cache';

/** How far, in characters, a declaration is looked for when several edits at once have moved it. */
const SEARCH_DISTANCE = 4096;

/** A declaration's syntax tree, flattened for comparison. */
interface Parts {
  /** The values in the tree other than tokens. */
  readonly shape: unknown[];
  /** The tokens in the tree, outside function bodies. */
  readonly head: Token[];
  readonly bodies: Token[][];
}

type Kept = Parts & RecordedCheck;

/** Where a declaration is written. Its first `length` characters, up to any function body, find it after an edit. */
interface Anchor {
  readonly length: number;
}

export class DeclarationCache {
  /** By offset. */
  private readonly anchors = new WeakMap<SourceFile, Map<number, Anchor>>();
  private readonly kept = new VariantCache<Anchor, Kept>();
  private readonly replaced = new WeakSet<SourceFile>();

  /** Hands the declarations that are still written in the file on to its next version, and drops the others. */
  followEdit(before: SourceFile, after: SourceFile): void {
    if (before.origin !== 'user') return;
    const anchors = new Map<number, Anchor>();
    for (const [start, anchor] of this.anchors.get(before) ?? []) {
      const offset = findAgain(before.text, after.text, start, anchor.length);
      if (offset !== undefined) anchors.set(offset, anchor);
    }
    this.replaced.add(before);
    this.anchors.delete(before);
    this.anchors.set(after, anchors);
  }

  /** As `declareMember`. Nothing else may hold the syntax's tokens from a user's file, since they may be moved later. */
  declare(checker: Checker, syntax: DeclarationSyntax, nextToken: Token): void {
    const { dialect, globals, output } = checker;
    const parts = flatten(syntax, { shape: [], head: [], bodies: [] });
    const anchor = this.anchorOf(syntax, parts);
    let [kept] = this.kept
      .all(anchor)
      .filter((each) => this.fits(each, parts) && stillHolds(each, dialect, globals))
      .sort((a, b) => bodyDistance(a, parts) - bodyDistance(b, parts) || drift(a, parts) - drift(b, parts));
    if (kept) {
      if (this.isOutdated(kept)) move(kept, parts);
      for (const [key, symbol] of kept.declared) globals.declare!(key, symbol);
    } else {
      const recording = recordingChecker(dialect, globals);
      declareMember(recording.checker, syntax);
      kept = { ...parts, ...recording.record };
    }
    // After a syntax error the tree may hold a token that is not its own to move.
    const ownsTokens = parts.head.every((token) => token !== nextToken && !(token instanceof StandInToken));
    if (ownsTokens && !kept.references.some(isCompletedLater)) this.kept.use(anchor, kept);
    for (const finding of kept.findings) output.findings.push(finding);
    for (const reference of kept.references) output.references.push(reference);
    for (const defined of kept.functions) output.functions.push(defined);
  }

  private anchorOf({ first, last }: DeclarationSyntax, { bodies }: Parts): Anchor {
    const { file, start, end } = siteOfRange(first, bodies[0]?.[0] ?? last);
    const anchors = getOrAdd(this.anchors, file, () => new Map());
    return getOrAdd(anchors, start, () => ({ length: end - start }));
  }

  private fits(kept: Parts, parts: Parts): boolean {
    if (!allPairs(kept.shape, parts.shape, Object.is) || !allPairs(kept.head, parts.head, isAlike))
      return false;
    // Another stage of the current text may be using it, so it must fit as it stands.
    const isInPlace = (a: Token[], b: Token[]) => allPairs(a, b, isSameToken);
    return (
      this.isOutdated(kept) ||
      (isInPlace(kept.head, parts.head) && allPairs(kept.bodies, parts.bodies, isInPlace))
    );
  }

  private isOutdated({ head, bodies }: Parts): boolean {
    const isReplaced = (file: SourceFile) => this.replaced.has(file);
    return [head, ...bodies].some((tokens) => tokens.some((token) => comesFrom(token, isReplaced)));
  }
}

function findAgain(before: string, after: string, start: number, length: number): number | undefined {
  const text = before.slice(start, start + length);
  // A single edit lies either after the declaration or before it.
  const exact = [start, start + after.length - before.length].find(
    (at) => at >= 0 && after.startsWith(text, at),
  );
  if (exact !== undefined) return exact;
  const from = Math.max(start - SEARCH_DISTANCE, 0);
  const index = after.slice(from, start + length + SEARCH_DISTANCE).indexOf(text);
  return index < 0 ? undefined : from + index;
}

function flatten(node: unknown, parts: Parts): Parts {
  if (typeof node !== 'object' || node === null) parts.shape.push(node);
  else if ('startsLine' in node) parts.shape.push(parts.head.push(node as Token));
  else {
    const children: unknown[] = Array.isArray(node) ? node : Object.values(node);
    const { body } = node as { body?: Token[] };
    parts.shape.push(children.length);
    if (body) parts.bodies.push(body);
    for (const child of children) if (!body || child !== body) flatten(child, parts);
  }
  return parts;
}

/** `static const float Light::scale = 2;` writes its value into the member, so that struct is declared anew each time. */
function isCompletedLater({ role, target }: Reference): boolean {
  const isStatic = role === 'declaration' && target.kind === 'variable' && target.storage === 'static';
  return isStatic && target.owner?.kind === 'struct' && !target.initializer;
}

function allPairs<Item>(
  a: readonly Item[],
  b: readonly Item[],
  match: (a: Item, b: Item) => boolean,
): boolean {
  return a.length === b.length && a.every((item, index) => match(item, b[index]!));
}

/** True when two tokens mean the same to the checker, wherever they are written. */
function isAlike(a: Token, b: Token): boolean {
  return (
    a.text === b.text &&
    a.file.origin === b.file.origin &&
    a.expansion?.macro.name === b.expansion?.macro.name
  );
}

function isSameToken(a: Token, b: Token): boolean {
  if (a.file !== b.file || a.start !== b.start || a.end !== b.end || a.text !== b.text) return false;
  return a.expansion && b.expansion
    ? isSameToken(a.expansion.name, b.expansion.name)
    : a.expansion === b.expansion;
}

/** Line breaks steer the parser's recovery from errors, so the layout must be the same too. */
function isSameBody(a: Token[], b: Token[]): boolean {
  const [before, after] = [a, b].map((tokens) => textOf(siteOfRange(tokens[0]!, tokens.at(-1)!)));
  return before === after && allPairs(a, b, (x, y) => isAlike(x, y) && x.startsLine === y.startsLine);
}

/** Where `#if` gives each stage its own body, this lets a stage find the symbol that it had. */
function bodyDistance(kept: Parts, { bodies }: Parts): number {
  const distance = (a: Token[], b: Token[]) => (isSameBody(a, b) ? 0 : 1 + Math.abs(a.length - b.length));
  return kept.bodies.reduce((sum, body, index) => sum + distance(body, bodies[index]!), 0);
}

/** Where each pass gives a header its own copy of a macro, this lets a pass find the symbol that it had. */
function drift(kept: Parts, parts: Parts): number {
  const offsets = ({ head, bodies }: Parts) =>
    head.concat(...bodies).reduce((sum, { start }) => sum + start, 0);
  return Math.abs(offsets(kept) - offsets(parts));
}

function move(kept: Parts, to: Parts): void {
  kept.bodies.forEach((body, index) => {
    const edited = to.bodies[index]!;
    if (isSameBody(body, edited)) return moveTokens(body, edited);
    // The array is the symbol's `bodyTokens`, so it is refilled and not replaced.
    body.length = 0;
    for (const token of edited) body.push(token);
    checkedBodies.delete(body);
  });
  moveTokens(kept.head, to.head);
}

function moveTokens(tokens: { -readonly [Key in keyof Token]: Token[Key] }[], to: readonly Token[]): void {
  tokens.forEach((token, index) => {
    ({ file: token.file, start: token.start, end: token.end, expansion: token.expansion } = to[index]!);
    ({ startsLine: token.startsLine, spaceBefore: token.spaceBefore } = to[index]!);
  });
}
