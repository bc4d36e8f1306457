/** Compiles every shader that has the symbol as a rename would leave it, and compares that with how it is. */
import type { Program } from '../../hlsl/program';
import type { CheckedStage, ShaderModel } from '../../shader/model';
import type { Task } from '../../text/task';
import type { Compilation } from '../../workspace/compilation';
import { userCodeOf } from '../code/inactive-includes';
import { COST_OF_SMALLEST_COMPILE, RECOMPILE_BUDGET } from '../symbols/occurrences';
import type { SymbolGroup } from '../symbols/symbol-graph';
import { engineRoleOf } from './engine-names';
import { type BeforeAndAfter, compareErrors, compareMeanings } from './meanings';
import { refuseNamesOfOtherVariants } from './new-name';
import { OtherVariants } from './other-variants';
import { alreadyTaken, RenameRefusal } from './refusal';
import type { RenamedText } from './renamed-text';
import { Claims, compareTies } from './ties';

/** Without a rival no branch can collide, and checking some is only a guard against a missed use. */
const BUDGET_WITHOUT_RIVALS = RECOMPILE_BUDGET / 20;

export class RenameCheck {
  private readonly claims: BeforeAndAfter<Claims>;
  private readonly hosts: readonly Compilation[];
  private spentWithoutRivals = 0;

  constructor(
    private readonly group: SymbolGroup,
    private readonly newName: string,
    private readonly text: RenamedText,
  ) {
    this.hosts = [...new Set([...group.hosts, ...group.bindings.map(({ host }) => host)])];
    const ignoresCase = this.hosts.some(({ engine }) => engine.materials.ignoresCase);
    this.claims = {
      before: new Claims(text, 'before', ignoresCase),
      after: new Claims(text, 'after', ignoresCase),
    };
  }

  /** Throws a `RenameRefusal` unless everything keeps its meaning. */
  *run(): Task<void> {
    const { group, newName } = this;
    // Asked for anew each time, so that the workspace's cache bounds how many stay in memory.
    const renamed = ({ file }: Compilation) => this.text.workspace.compilation(file.uri)!;
    const role = engineRoleOf(group, newName, this.hosts.map(renamed));
    if (role) throw alreadyTaken(newName, undefined, `the engine gives it a meaning of its own (${role})`);
    for (const before of this.hosts) yield* this.checkShader({ before, after: renamed(before) });
    compareTies(this.claims.before, this.claims.after);
  }

  private *checkShader(shader: BeforeAndAfter<Compilation>): Task<void> {
    const { text, newName, group } = this;
    const [before, after] = [yield* stagesOf(shader.before), yield* stagesOf(shader.after)];
    if (before.length !== after.length)
      throw new RenameRefusal(
        `With the name '${newName}', ${shader.before.file.name} would have other stages.`,
      );
    const stages = before.map(({ program }, index) => ({ before: program, after: after[index]!.program }));
    this.claims.before.addModel(shader.before.model);
    this.claims.after.addModel(shader.after.model);
    refuseNamesOfOtherVariants(group, newName, text, shader, before);

    const variants = new OtherVariants(text, shader, group);
    for (const programs of stages) {
      variants.refuseCaptures(programs.before);
      this.compare(programs);
      const [old, now] = [
        withGenerated(shader.before, programs.before),
        withGenerated(shader.after, programs.after),
      ];
      if (old) this.compare({ before: old, after: now ?? programs.after });
      yield;
    }
    const faults = (model: ShaderModel, all: CheckedStage[]) => [...model.diagnostics, ...model.lint(all)];
    compareErrors(text, newName, {
      before: faults(shader.before.model, before),
      after: faults(shader.after.model, after),
    });
    yield* this.checkBranches(variants, stages);
  }

  private *checkBranches(variants: OtherVariants, stages: readonly BeforeAndAfter<Program>[]): Task<void> {
    let spent = 0;
    for (const programs of stages) {
      const mayCollide = variants.mayCollideIn(programs.before);
      const size = userCodeOf(programs.before).reduce(
        (sum, { segment }) => sum + segment.end - segment.start,
        0,
      );
      const cost = Math.max(size, COST_OF_SMALLEST_COMPILE);
      const canAfford = () => mayCollide || this.spentWithoutRivals + cost <= BUDGET_WITHOUT_RIVALS;
      for (const variant of canAfford() ? variants.of(programs) : []) {
        this.compare(variant);
        if (mayCollide) spent += cost;
        else this.spentWithoutRivals += cost;
        if (spent > RECOMPILE_BUDGET)
          throw new RenameRefusal(
            `'${this.newName}' cannot be checked: it or the old name has other uses, in too many inactive branches.`,
          );
        yield;
        if (!canAfford()) break;
      }
    }
  }

  private compare(programs: BeforeAndAfter<Program>): void {
    compareMeanings(this.text, this.newName, programs);
    this.claims.before.addProgram(programs.before);
    this.claims.after.addProgram(programs.after);
  }
}

/** In the default variant, since a keyword that the user chose may be the very name that changes. */
function* stagesOf(compilation: Compilation): Task<CheckedStage[]> {
  const stages: CheckedStage[] = [];
  for (const source of compilation.model.programs) {
    for (const stage of source.stages) {
      const program = compilation.program(stage, { keywords: [] });
      yield* program.checkBodies();
      stages.push({ source, stage, program });
    }
  }
  return stages;
}

function withGenerated(compilation: Compilation, program: Program): Program | undefined {
  const generated = compilation.model.codeGeneratedAfter?.(program);
  const { input } = program;
  return generated && compilation.compile({ ...input, segments: [...input.segments, generated.span()] });
}
