/** Finds the inactive branches in which a rename could go wrong, and compiles the program with them taken. */
import type { Program } from '../../hlsl/program';
import { writtenView } from '../../hlsl/written/view';
import { encloses, placeKey, type Span, touches } from '../../text/source';
import type { Compilation } from '../../workspace/compilation';
import { filesOf } from '../../workspace/hosts';
import { withBranchActive } from '../code/branches';
import { inactiveBranchAt, segmentsIn } from '../code/code';
import { inactiveIncludesOf, userCodeOf } from '../code/inactive-includes';
import { directiveAround, indexBefore, tokensOf } from '../code/tokens';
import { wordPattern } from '../convert';
import { type TokenInCode, tokenOf } from '../symbols/ambiguity';
import { macroUsesCapturing } from '../symbols/captured-names';
import { isLocal, resolveToken } from '../symbols/resolve';
import type { SymbolGroup } from '../symbols/symbol-graph';
import type { BeforeAndAfter } from './meanings';
import { alreadyTaken, lineOf } from './refusal';
import type { RenamedText } from './renamed-text';

type Programs = BeforeAndAfter<Program>;

const isInactive = (at: TokenInCode) => inactiveBranchAt(at.code, tokenOf(at).end) !== undefined;

const followsDot = ({ code, index }: TokenInCode) => tokensOf(code.segment)[index - 1]?.text === '.';

export class OtherVariants {
  private readonly isMacro: boolean;
  private readonly isLocal: boolean;
  private readonly isMember: boolean;

  constructor(
    private readonly text: RenamedText,
    private readonly hosts: BeforeAndAfter<Compilation>,
    { occurrences, bindings }: SymbolGroup,
  ) {
    const targets = occurrences.flatMap(({ meaning }) => meaning?.target ?? []);
    const isChecked = targets.length > 0;
    this.isMacro =
      targets.some(({ kind }) => kind === 'macro') || bindings.some(({ kind }) => kind === 'keyword');
    this.isLocal =
      isChecked && targets.every((target) => isLocal(target) || target.kind === 'macroParameter');
    this.isMember = isChecked && targets.every((each) => 'owner' in each && each.owner?.kind === 'struct');
  }

  /** Whether a rival is written where it could meet the renamed symbol in some variant. */
  mayCollideIn(program: Program): boolean {
    return this.rivalsIn(program).length > 0;
  }

  /** Each branch that has a rival is taken together with each branch that has the symbol. */
  *of(programs: Programs): Generator<Programs> {
    const usesOf = (program: Program) => this.usesIn(program);
    yield* this.takingEach(programs, usesOf);
    for (const withRival of this.takingEach(programs, (program) => this.rivalsIn(program))) {
      yield withRival;
      yield* this.takingEach(withRival, usesOf);
    }
  }

  /** A macro's body captures names whether or not any variant that we compile expands it. */
  refuseCaptures(program: Program): void {
    const uses = this.usesIn(program);
    const isParameter = ({ code, index }: TokenInCode) =>
      resolveToken(code, index).some(({ target }) => target.kind === 'macroParameter');
    const definitionOf = ({ code, index }: TokenInCode) => {
      const directive = directiveAround(code.segment, index);
      return directive?.name === 'define' ? placeKey(directive.line) : undefined;
    };
    const usesByDefinition = new Map(uses.map((use) => [definitionOf(use), use]));
    const functions = functionsAround(uses);
    for (const name of this.text.words.values()) {
      for (const rival of tokensSpelling(program, [name])) {
        const use = definitionOf(rival) && usesByDefinition.get(definitionOf(rival));
        if (use && (isParameter(use) || isParameter(rival)))
          throw alreadyTaken(name, tokenOf(rival), "the macro's parameter would take the other's place");
      }
      for (const use of this.isMember ? [] : macroUsesCapturing(program, name)) {
        if (use.isMember || use.captured.file.origin === 'user' || !functions.has(functionAround(use)))
          continue;
        const macro = tokenOf(use);
        throw alreadyTaken(
          name,
          use.captured,
          `${macro.text}, at ${lineOf(macro)}, uses it in some variants`,
        );
      }
    }
  }

  /** Where the renamed symbol is written, or may be brought in by a macro or an `#include`. */
  private usesIn(program: Program): TokenInCode[] {
    const words = [...this.text.words.keys()];
    return [
      ...tokensSpelling(program, words).filter((at) => this.text.isEdited(tokenOf(at))),
      ...words.flatMap((word) =>
        macroUsesCapturing(program, word).filter(({ captured }) => this.text.isEdited(captured)),
      ),
      ...inactiveIncludesOf(program, wordPattern(words)),
    ];
  }

  /**
   * The same for the new name, but not in a function that has nothing to do with the renamed symbol. A namesake
   * that keeps the old name counts too, since under two keywords together one may hide the other.
   */
  private rivalsIn(program: Program): TokenInCode[] {
    const words = [...this.text.words.values()];
    const written = tokensSpelling(program, words);
    const namesakes = tokensSpelling(program, this.isMember ? [] : [...this.text.words.keys()]).filter(
      (at) => !this.text.isEdited(tokenOf(at)) && !followsDot(at),
    );
    const included = inactiveIncludesOf(program, wordPattern(words));
    if (written.length + namesakes.length === 0) return included;
    const functions = functionsAround(this.usesIn(program));
    const mayCollide = (at: TokenInCode) => {
      if (this.isMacro || directiveAround(at.code.segment, at.index)) return true;
      if (!this.isMember && followsDot(at)) return false;
      const around = functionAround(at);
      return around === undefined ? !this.isLocal : functions.has(around);
    };
    const captured = words.flatMap((word) => macroUsesCapturing(program, word));
    return [
      ...[...written, ...captured].filter(mayCollide),
      ...namesakes.filter((at) => functions.has(functionAround(at))),
      ...included,
    ];
  }

  /** Enough variants for each of the places to be active in one. */
  private *takingEach(start: Programs, placesIn: (program: Program) => TokenInCode[]): Generator<Programs> {
    const keyOf = (at: TokenInCode) => placeKey(tokenOf(at));
    const read = new Set([...filesOf(start.before)].map(({ uri }) => uri));
    const pending = new Map(
      placesIn(start.before)
        .filter(isInactive)
        .map((at) => [keyOf(at), { at, from: start }]),
    );
    for (const { at, from } of pending.values()) {
      const taken = this.taking(from, at);
      yield taken;
      for (const place of placesIn(taken.before)) {
        if (!isInactive(place)) pending.delete(keyOf(place));
        else if (!read.has(place.code.segment.file.uri))
          pending.set(keyOf(place), { at: place, from: taken });
      }
      for (const { uri } of filesOf(taken.before)) read.add(uri);
    }
  }

  private taking({ after }: Programs, at: TokenInCode): Programs {
    const token = tokenOf(at);
    const offset = this.text.offsetAfter(token);
    const segment = [...filesOf(after)]
      .flatMap((file) => (file.uri === token.file.uri ? segmentsIn(after, file) : []))
      .find((each) => touches(each, offset));
    return {
      before: withBranchActive(this.hosts.before, at.code, token.start).program,
      after: segment
        ? withBranchActive(this.hosts.after, { program: after, segment }, offset).program
        : after,
    };
  }
}

function tokensSpelling(program: Program, words: readonly string[]): TokenInCode[] {
  return (words.length > 0 ? userCodeOf(program) : []).flatMap((code) => {
    const { file, start, end } = code.segment;
    return [...file.text.slice(start, end).matchAll(wordPattern(words))].flatMap((match) => {
      const at = { code, index: indexBefore(tokensOf(code.segment), start + match.index + 1) };
      return at.index >= 0 && tokenOf(at).start === start + match.index ? at : [];
    });
  });
}

/** Told from the text as it is written, since the function may be in an inactive branch. */
function functionAround(at: TokenInCode): Span | undefined {
  const token = tokenOf(at);
  return writtenView(at.code.segment).blockDeclarations.find(
    ({ kind, span, extent }) => kind === 'function' && encloses(extent, token) && token.start > span.start,
  )?.extent;
}

function functionsAround(places: readonly TokenInCode[]): ReadonlySet<Span | undefined> {
  return new Set(places.flatMap((at) => functionAround(at) ?? []));
}
