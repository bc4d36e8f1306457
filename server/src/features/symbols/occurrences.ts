/** Finds every occurrence of a name in a shader, in inactive branches too, and links each to its meanings. */
import type { Program } from '../../hlsl/program';
import { placeKey, type SourceFile } from '../../text/source';
import type { Task } from '../../text/task';
import type { Compilation } from '../../workspace/compilation';
import { filesOf } from '../../workspace/hosts';
import { withBranchActive } from '../code/branches';
import { type Code, inactiveBranchAt, segmentsIn } from '../code/code';
import { inactiveIncludesOf } from '../code/inactive-includes';
import { directiveAround, indexBefore, openCallAt, tokensOf } from '../code/tokens';
import { escapePattern, wordPattern } from '../convert';
import { isAmbiguous, type TokenInCode, tokenOf } from './ambiguity';
import { macroUsesCapturing } from './captured-names';
import { isFilledByEngine, type Spelling, spellingsOf } from './derived-names';
import { functionsNamedAt } from './mentions';
import { isDeclared, isLocal, isSwitch, isWritten, type Resolved, resolveToken } from './resolve';
import type { SymbolGraph } from './symbol-graph';

/** An inactive branch costs one more compile of its program. This is how much text one shader may have compiled again. */
export const RECOMPILE_BUDGET = 20_000_000;
export const COST_OF_SMALLEST_COMPILE = 50_000;
const COST_PER_OCCURRENCE = 500;
/** Past this much text, the programs of inactive branches are let go, to bound memory. */
const MAX_CHARACTERS_KEPT = 1_000_000;

export class OccurrenceSearch {
  private readonly spellings: ReadonlyMap<string, Spelling>;
  private readonly pattern: RegExp;
  /** Places whose meaning the engine gave, which HLSL's reading must not overrule. */
  private readonly claimed = new Set<string>();
  /** The places that were resolved in the present pass. */
  private readonly seen = new Set<string>();
  private budget: number;
  private charactersKept = 0;
  private namesLocal = false;

  /**
   * The programs are grouped by pass. With `onlyIn`, other files and inactive branches are not compiled for,
   * which is quick.
   */
  constructor(
    private readonly graph: SymbolGraph,
    private readonly host: Compilation,
    private readonly passes: readonly (readonly Program[])[],
    private readonly onlyIn?: SourceFile,
  ) {
    graph.properties.push(...host.model.properties.filter(({ name }) => name === graph.name));
    this.spellings = spellingsOf(graph.name, graph.properties, passes.flat());
    this.pattern = wordPattern(this.spellings.keys());
    this.budget = onlyIn ? 0 : RECOMPILE_BUDGET;
  }

  *run(): Task<void> {
    this.addStructure();
    for (const programs of this.passes) {
      this.seen.clear();
      const inactive = programs.flatMap((program) => this.addProgram(program));
      yield;
      if (!this.onlyIn) inactive.push(...(yield* this.addInactiveIncludes(programs)));
      const capturing = this.onlyIn || !programs[0] ? [] : macroUsesCapturing(programs[0], this.graph.name);
      const hidden = capturing.filter(
        (use) => use.captured.file.origin === 'user' && inactiveBranchAt(use.code, tokenOf(use).end),
      );
      const cost = inactive.length * COST_PER_OCCURRENCE;
      for (const each of [...inactive.filter(isAmbiguous), ...hidden])
        yield* this.addInactive(each, cost, false);
      for (const each of inactive) yield* this.addInactive(each, cost, true);
    }
  }

  /** Reads the files that only another variant includes. Returns the occurrences that are inactive even then. */
  private *addInactiveIncludes(programs: readonly Program[]): Task<TokenInCode[]> {
    const inactive: TokenInCode[] = [];
    const queue = programs.flatMap((program) => inactiveIncludesOf(program, this.pattern));
    for (const at of queue) {
      const place = placeKey(tokenOf(at));
      if (this.seen.has(place)) continue;
      this.seen.add(place);
      if (this.budget <= 0) this.graph.isUncertain = true;
      if (this.graph.isUncertain) break;
      const { program, segment } = withBranchActive(this.host, at.code, tokenOf(at).start);
      this.budget -= Math.max(segment.end - segment.start, COST_OF_SMALLEST_COMPILE);
      inactive.push(...this.addProgram(program));
      queue.push(...inactiveIncludesOf(program, this.pattern));
      yield;
    }
    return inactive;
  }

  private *addInactive(at: TokenInCode, cost: number, isPlain: boolean): Task<void> {
    const token = tokenOf(at);
    const place = placeKey(token);
    if (this.seen.has(place)) return;
    // A copy of a huge file is dear, and a plain use of a global that no local hides is clear without one.
    const isClear =
      isPlain &&
      !this.namesLocal &&
      token.file.text.length > MAX_CHARACTERS_KEPT &&
      at.code.program.lookup(token.text).length > 0;
    // A plain use can do without its branch, so half of the budget is kept for the others.
    if (!isClear && this.budget > (isPlain ? RECOMPILE_BUDGET / 2 : 0)) {
      this.budget -= cost;
      this.addBranch(at);
      yield;
    } else if (!isPlain) this.graph.isUncertain = true;
    const spelling = this.spellings.get(token.text);
    if (spelling && !this.seen.has(place)) this.addToken(at, { ...spelling, isUnchecked: true });
    this.seen.add(place);
  }

  private addBranch(at: TokenInCode): void {
    const { program, segment } = withBranchActive(this.host, at.code, tokenOf(at).start);
    const first = this.graph.size;
    this.addProgram(program);
    this.budget -= Math.max(segment.end - segment.start, COST_OF_SMALLEST_COMPILE);
    this.charactersKept +=
      segment.file.text.length > MAX_CHARACTERS_KEPT ? Infinity : segment.end - segment.start;
    if (this.charactersKept > MAX_CHARACTERS_KEPT)
      this.graph.release(first, segment.file, at.code.segment.file);
  }

  private addStructure(): void {
    const { graph, host } = this;
    const material = () => graph.bindingNode(host, 'material');
    for (const property of host.model.properties.filter(({ name }) => name === graph.name)) {
      graph.add(host, property.span, material(), { role: 'declaration' });
      for (const use of property.uses) graph.add(host, use, material(), { role: 'read' });
    }
    for (const { name, span } of host.model.variableMentions ?? [])
      if (name === graph.name) graph.add(host, span, material(), { role: 'read' });
    for (const { name, kind, span, isDeclaration } of host.model.names()) {
      const spelling = this.spellings.get(name);
      if (!spelling || (spelling.affix && !spelling.isCapitalized)) continue;
      this.claimed.add(placeKey(span));
      graph.add(host, span, spelling.isCapitalized ? material() : graph.bindingNode(host, kind), {
        ...spelling,
        role: isDeclaration && !spelling.affix ? 'declaration' : 'read',
      });
    }
  }

  /** Returns the occurrences that the program left out. */
  private addProgram(program: Program): TokenInCode[] {
    const inactive: TokenInCode[] = [];
    for (const file of this.onlyIn ? [this.onlyIn] : filesOf(program)) {
      if (!this.onlyIn) this.addOutOfReach(program, file);
      if (file.origin !== 'user' && !this.onlyIn) continue;
      for (const segment of segmentsIn(program, file)) {
        const code = { program, segment };
        for (const match of file.text.slice(segment.start, segment.end).matchAll(this.pattern)) {
          const start = segment.start + match.index;
          const index = indexBefore(tokensOf(segment), start + 1);
          const token = tokensOf(segment)[index];
          if (token?.text === `"${match[0]}"`) this.addString({ code, index });
          if (token?.start !== start || token.text !== match[0] || this.claimed.has(placeKey(token)))
            continue;
          if (inactiveBranchAt(code, start + 1)) inactive.push({ code, index });
          else {
            this.seen.add(placeKey(token));
            this.addToken({ code, index }, this.spellings.get(token.text)!);
          }
        }
      }
    }
    return inactive;
  }

  private addOutOfReach(program: Program, file: SourceFile): void {
    const { graph, host } = this;
    const isSupplied = file.origin !== 'user';
    for (const [word, spelling] of isSupplied ? this.spellings : []) {
      if ((spelling.affix && !spelling.isCapitalized) || !file.text.includes(word)) continue;
      const test = new RegExp(`(?<=^[ \\t]*#[ \\t]*(?:el)?if.*\\W)${escapePattern(word)}\\b`, 'm').exec(
        file.text,
      );
      const node = spelling.isCapitalized ? graph.bindingNode(host, 'material') : graph.macroNode(host);
      if (test) graph.add(host, file.span(test.index, test.index), node, { role: 'read' });
    }
    if (!file.text.includes(isSupplied ? graph.name : '##')) return;
    for (const reference of program.referencesIn(file)) {
      const { token } = reference;
      if (token.text === graph.name && (isSupplied || !isWritten(token)))
        graph.addOutOfReach(host, program, reference);
    }
  }

  private addString(at: TokenInCode): void {
    const { program } = at.code;
    const { file, start, end } = tokenOf(at);
    for (const target of functionsNamedAt(at)) {
      const node = this.graph.targetNode(this.host, program, target);
      this.graph.add(this.host, file.span(start + 1, end - 1), node, {
        role: 'read',
        meaning: { program, target },
      });
    }
  }

  private addToken(at: TokenInCode, spelling: Spelling): void {
    const { graph, host } = this;
    const { code, index } = at;
    const tokens = tokensOf(code.segment);
    const directive = directiveAround(code.segment, index);
    const meanings = resolveToken(code, index, true);
    if (directive === undefined && this.isVocabulary(at, meanings)) return;
    for (const resolved of meanings) this.addMeaning(at, spelling, resolved, directive !== undefined);
    if (meanings.length > 0 || tokens[index - 1]?.text === '.') return;

    const isCondition = directive?.namesMacros === true;
    // `alphatest:_Cutoff` names a property that needs no variable.
    const isOptionValue = directive?.name === 'pragma' && tokens[index - 1]?.text === ':';
    if (directive !== undefined && !isCondition && !isOptionValue && directive.name !== 'define') return;
    const isProperty = !isCondition && host.model.properties.some(({ name }) => name === graph.name);
    if (isProperty || spelling.isCapitalized)
      graph.add(host, tokenOf(at), graph.bindingNode(host, 'material'), { ...spelling, role: 'read' });
    else if (!spelling.affix) graph.add(host, tokenOf(at), graph.macroNode(host), { role: 'read' });
    if (spelling.isUnchecked && !isProperty && !isCondition && this.budget <= RECOMPILE_BUDGET / 2)
      graph.isUncertain = true;
  }

  private addMeaning(
    at: TokenInCode,
    spelling: Spelling,
    { target, role }: Resolved,
    isInDirective: boolean,
  ): void {
    const { graph, host } = this;
    const { program } = at.code;
    const details = { ...spelling, role, meaning: { program, target, isInDirective } };
    this.namesLocal ||= isLocal(target);
    if (!spelling.affix)
      return graph.add(host, tokenOf(at), graph.targetNode(host, program, target), details);
    if (!(spelling.isCapitalized ? isSwitch(target) : isFilledByEngine(target))) return;
    const node = graph.bindingNode(host, 'material');
    graph.add(host, tokenOf(at), node, { ...details, role: role === 'declaration' ? 'read' : role });
    const isEngines = isDeclared(target) && target.token.file.origin !== 'user' && isWritten(target.token);
    if (isEngines && !spelling.isCapitalized)
      graph.add(host, target.token, node, { ...spelling, role: 'read' });
  }

  /** `Color` in `UiType( Color )` is the engine's word, whatever variable has that name. */
  private isVocabulary({ code, index }: TokenInCode, meanings: readonly Resolved[]): boolean {
    const { engine } = this.host;
    const tokens = tokensOf(code.segment);
    if (engine.glossary(tokens[index]!.text) === undefined) return false;
    const callee = calleeAround(code, index);
    return (
      callee !== undefined &&
      code.program.macros.has(callee) &&
      engine.glossary(callee) !== undefined &&
      meanings.every(({ target }) => target.kind !== 'macro')
    );
  }
}

function calleeAround({ segment }: Code, index: number): string | undefined {
  const tokens = tokensOf(segment);
  return tokens[openCallAt(tokens, index)?.callee ?? -1]?.text;
}
