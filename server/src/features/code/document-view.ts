import type { ProgramAtCursor } from '../../shader/assist';
import type { CheckedStage, ProgramSource, ShaderModel } from '../../shader/model';
import { type SourceFile, type Span, touches } from '../../text/source';
import { finish, type Task } from '../../text/task';
import type { Compilation } from '../../workspace/compilation';
import { type Host, hostOf, reads, stagesOf } from '../../workspace/hosts';
import type { Workspace } from '../../workspace/workspace';
import { withBranchActive } from './branches';
import { type Code, inactiveBranchAt, segmentsIn } from './code';

/** How many stages are compiled in search of one in which the cursor's branch is active. */
const MAX_STAGES_TRIED = 3;

/** A document as features see it. What it is compiled through is found on first use. */
export class DocumentView {
  readonly file: SourceFile;
  readonly model: ShaderModel;
  private knownHost: Host | undefined;

  constructor(
    readonly workspace: Workspace,
    readonly compilation: Compilation,
  ) {
    this.file = compilation.file;
    this.model = compilation.model;
  }

  get host(): Host {
    return finish(this.findHost());
  }

  *findHost(): Task<Host> {
    return (this.knownHost ??= yield* hostOf(this.workspace, this.compilation));
  }

  /** Every stage that reads the file, or that part of it, the preferred one first. */
  *stages(within?: Span): Task<CheckedStage[]> {
    const host = yield* this.findHost();
    const { compilation, options } = host;
    const overlaps = ({ start, end }: Span) => !within || (start <= within.end && within.start <= end);
    const isWanted = (source: ProgramSource) =>
      !within || compilation !== this.compilation || source.spans.some(overlaps);
    const checked: CheckedStage[] = [];
    for (const { source, stage } of stagesOf(host, isWanted)) {
      const program = compilation.program(stage, options);
      if (reads(program, this.file)) checked.push({ source, stage, program });
      // One stage is enough for an engine's header, which dozens may include.
      if (checked.length > 0 && this.file.origin !== 'user') break;
      yield;
    }
    return checked;
  }
}

/** A cursor. Only the program under it is compiled, and only when asked for. */
export class Cursor extends DocumentView {
  private found: { code: Code | undefined } | undefined;

  constructor(
    workspace: Workspace,
    compilation: Compilation,
    readonly offset: number,
  ) {
    super(workspace, compilation);
  }

  readonly program: ProgramAtCursor = () => this.compiled?.program;

  /** Undefined outside HLSL. The cursor's branch is active in it. */
  get code(): Code | undefined {
    const code = this.compiled;
    return code && withBranchActive(this.host.compilation, code, this.offset);
  }

  private get compiled(): Code | undefined {
    this.found ??= { code: this.compile() };
    return this.found.code;
  }

  private compile(): Code | undefined {
    const { compilation, options } = this.host;
    const isOwn = compilation === this.compilation;
    const holdsCursor = (span: Span) => span.file === this.file && touches(span, this.offset);

    let inactive: Code | undefined;
    let tried = 0;
    for (const each of stagesOf(this.host, (source) => !isOwn || source.spans.some(holdsCursor))) {
      if (isOwn && !compilation.input(each.stage, options).segments.some(holdsCursor)) continue;
      if (tried++ === MAX_STAGES_TRIED) break;
      const program = compilation.program(each.stage, options);
      const segment = segmentsIn(program, this.file).find(holdsCursor);
      if (!segment) continue;
      const code = { program, segment };
      if (!inactiveBranchAt(code, this.offset)) return code;
      inactive ??= code;
    }
    return inactive;
  }
}
