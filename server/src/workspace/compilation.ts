import type { CompileInput, Program } from '../hlsl/program';
import type { Engine, Project } from '../shader/engine';
import type { ProgramSource, ShaderModel, StageSource, Variant, VariantChoices } from '../shader/model';
import type { SourceFile } from '../text/source';
import type { Dependencies, Documents } from './documents';

/** What a preview added to the user's choice of keywords when it last drew a shader. */
export interface PreviewedVariant extends Pick<VariantChoices, 'colorSpace'> {
  /** `Variant.implied` for the whole shader. */
  readonly implied: readonly string[];
  /** `Variant.implied` for each pass that was drawn, which adds the keywords of the scene's lights. */
  readonly passes: readonly { readonly label: string; readonly implied: readonly string[] }[];
}

/** How the editor compiles a shader. */
export interface CompileOptions extends Pick<VariantChoices, 'keywordsOff'> {
  readonly keywords: readonly string[];
  readonly previewed?: PreviewedVariant;
  /** The file being looked at, whose function bodies are checked even if it is the engine's. */
  readonly focus?: SourceFile;
  readonly incomplete?: boolean;
}

/** Enough for every stage that one plan draws, as a rule, and for the variant before it. */
const MAX_PREVIEW_PROGRAMS = 16;

/** One version of a file's model with the programs compiled from it. It is dropped when a file that it read changes. */
export class Compilation {
  readonly model: ShaderModel;
  readonly dependencies: Dependencies = new Map();
  private readonly editorPrograms = new Map<StageSource, { key: string; program: Program }>();
  /** The most recently used comes first. */
  private previewPrograms: readonly Program[] = [];

  constructor(
    readonly file: SourceFile,
    readonly engine: Engine,
    readonly project: Project,
    private readonly documents: Documents,
  ) {
    this.dependencies.set(file.uri, file);
    this.model = this.recording(() => engine.read(file, project));
  }

  /** The one place where choices become a variant, for the editor, the preview and the command alike. */
  resolveVariant(
    { keywords = [], keywordsOff = [], colorSpace }: VariantChoices,
    implied: readonly string[],
    headers: Variant['headers'],
  ): Required<Variant> {
    return {
      keywords,
      implied: implied.filter((keyword) => !keywordsOff.includes(keyword)),
      headers,
      colorSpace: colorSpace ?? this.engine.colorSpace?.(this.file.uri, this.project) ?? 'linear',
    };
  }

  editorVariant(source: ProgramSource | undefined, { previewed, ...choices }: CompileOptions): Variant {
    // A surface program is drawn as several passes, and the editor reads it as the first.
    const { implied = [] } =
      previewed?.passes.find(({ label }) => label === source?.label) ?? previewed ?? {};
    return this.resolveVariant({ ...choices, colorSpace: previewed?.colorSpace }, implied, 'best');
  }

  input(stage: StageSource, options: CompileOptions): CompileInput {
    const { previewed, focus, incomplete } = options;
    // Listing a program's stages lexes it, so the stage's program is looked for only when it matters.
    const source = previewed && this.model.programs.find(({ stages }) => stages.includes(stage));
    return {
      ...this.recording(() => stage.input(this.editorVariant(source, options))),
      ...(focus && focus.origin !== 'user' && { focus }),
      ...(incomplete && { incomplete }),
    };
  }

  /** The stage as the editor reads it. Only the latest variant of each stage is kept. */
  program(stage: StageSource, options: CompileOptions): Program {
    const { keywords, keywordsOff, previewed, focus, incomplete = false } = options;
    const focused = focus?.origin === 'user' ? undefined : focus?.uri;
    const key = JSON.stringify([keywords, keywordsOff, previewed, focused, incomplete]);
    const known = this.editorPrograms.get(stage);
    if (known?.key === key) return known.program;
    const program = this.compile(
      this.input(stage, options),
      [known?.program ?? [], this.previewPrograms].flat(),
    );
    this.editorPrograms.set(stage, { key, program });
    return program;
  }

  /** The preview also compiles generated and borrowed passes, so its programs are known by their input alone. */
  previewProgram(input: CompileInput): Program {
    const ofEditor = [...this.editorPrograms.values()].map(({ program }) => program);
    const program = this.compile(input, [...this.previewPrograms, ...ofEditor]);
    this.previewPrograms = [...new Set([program, ...this.previewPrograms])].slice(0, MAX_PREVIEW_PROGRAMS);
    return program;
  }

  /** Gives one of `reusable` if it would come out the same. The result is not kept. */
  compile(input: CompileInput, reusable: readonly Program[] = []): Program {
    return this.recording(
      () => reusable.find((program) => isCompiledFrom(program, input)) ?? this.project.compile(input),
    );
  }

  private recording<Result>(compute: () => Result): Result {
    return this.documents.record(this.dependencies, compute);
  }
}

/** Two inputs with different include rules still give one program if each `#include` leads to the same file. */
function isCompiledFrom({ input: own, includes }: Program, input: CompileInput): boolean {
  return (
    own.dialect === input.dialect &&
    own.focus === input.focus &&
    !own.incomplete === !input.incomplete &&
    own.segments.length === input.segments.length &&
    own.segments.every(({ file, start, end }, index) => {
      const other = input.segments[index];
      return file === other?.file && start === other.start && end === other.end;
    }) &&
    JSON.stringify(own.defines) === JSON.stringify(input.defines) &&
    includes.every(
      ({ path, span, target }) =>
        input.resolveInclude(path, span.file) === target &&
        (!target || own.includesOnce?.(target) === input.includesOnce?.(target)),
    )
  );
}
