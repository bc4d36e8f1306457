import type { CompileInput, Program } from '../hlsl/program';
import type { Engine, Project } from '../shader/engine';
import type { ShaderModel, StageSource } from '../shader/model';
import type { SourceFile } from '../text/source';
import type { Dependencies, Documents } from './documents';

export interface CompileOptions {
  readonly keywords: readonly string[];
  /** The file being looked at, whose function bodies are checked even if it is the engine's. */
  readonly focus?: SourceFile;
  readonly incomplete?: boolean;
}

/** One version of a file's model with the programs compiled from it. It is dropped when a file that it read changes. */
export class Compilation {
  readonly model: ShaderModel;
  readonly dependencies: Dependencies = new Map();
  private readonly programs = new Map<StageSource, { key: string; program: Program }>();

  constructor(
    readonly file: SourceFile,
    readonly engine: Engine,
    readonly project: Project,
    private readonly documents: Documents,
  ) {
    this.dependencies.set(file.uri, file);
    this.model = this.recording(() => engine.read(file, project));
  }

  input(stage: StageSource, { keywords, focus, incomplete }: CompileOptions): CompileInput {
    const input = this.recording(() => stage.input({ keywords, headers: 'best' }));
    return {
      ...input,
      ...(focus && focus.origin !== 'user' && { focus }),
      ...(incomplete && { incomplete }),
    };
  }

  /** Only the latest variant of each stage is kept. */
  program(stage: StageSource, options: CompileOptions): Program {
    const { keywords, focus, incomplete = false } = options;
    const key = JSON.stringify([keywords, focus?.origin === 'user' ? undefined : focus?.uri, incomplete]);
    const known = this.programs.get(stage);
    if (known?.key === key) return known.program;
    const program = this.compile(this.input(stage, options));
    this.programs.set(stage, { key, program });
    return program;
  }

  compile(input: CompileInput): Program {
    return this.recording(() => this.project.compile(input));
  }

  private recording<Result>(compute: () => Result): Result {
    return this.documents.record(this.dependencies, compute);
  }
}
