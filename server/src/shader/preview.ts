/** What an engine says about how to draw a shader. The preview layer turns it into a render plan. */
import type {
  DrawPass,
  GrabPass,
  ImportSettings,
  MaterialValues,
  Pass,
  PlanKind,
  RenderPlan,
  VertexStream,
} from '../../../renderer/src/plan';
import type { CompileInput, Program } from '../hlsl/program';
import { type Diagnostic, type Edit, isError } from '../text/diagnostic';
import type { SourceFile, Span } from '../text/source';
import type { Task } from '../text/task';
import type { Project } from './engine';
import type { ProgramSource, ShaderModel, Variant, VariantChoices } from './model';

/** The user's choices that need a new plan. Plain JSON data. */
export interface PreviewChoices extends VariantChoices {
  /** The user's changed values, for the controls that switch keywords. */
  readonly values?: MaterialValues;
  /** A material file's URI, or null for none. Left out: the likeliest one that uses the shader. */
  readonly material?: string | null;
  /** What to draw the shader on. Left out: the engine's guess. */
  readonly kind?: Exclude<PlanKind, 'compute'>;
}

export interface PreviewContext {
  readonly project: Project;
  readonly choices: PreviewChoices;
  /** The variant to draw, as far as the user's choices and the project decide it. */
  readonly variant: Required<Variant>;
  /**
   * That variant with the keywords that the engine turns on besides: for the whole shader, or for one program of it.
   * An editor that follows the preview reads the same, so call this before anything that may throw for a fault in the code.
   */
  imply(keywords: readonly string[], program?: ProgramSource): Required<Variant>;
  /** Compiles through the shader's cache, which the editor shares. */
  compile(input: CompileInput): Task<Program>;
  /** The URIs of the material files that use the shader and may be loaded. */
  readonly materials: readonly string[];
  /** Whether a material or picture may be loaded: it is in the workspace, beside the shader or picked. */
  mayLoad(uri: string): boolean;
  /** The files of the shader's project that have one of the endings and may be loaded. */
  findFiles(endings: readonly string[]): readonly string[];
  /** A file's text, neither cached nor watched: for a search through many files. */
  readUncached(uri: string): string | undefined;
  /** Reads generated text as a shader of the same engine. */
  read(file: SourceFile): ShaderModel;
  /** The passes as the GPU will get them, to learn what they read. Throws `PreviewError`. */
  translate(passes: Drawing['passes']): Task<Pass[]>;
  /** As `Project.remember`, for a value that depends on `findFiles`. */
  remember<Value>(key: string, compute: () => Value): Value;
}

/** An entry point, compiled against our library. The preview layer reports the program's errors. */
export interface EntryProgram {
  readonly program: Program;
  readonly entry: string;
  /** Where to report a fault that has no better place, such as a missing entry point. */
  readonly span: Span;
}

export interface DrawingPass extends Pick<DrawPass, 'role' | 'name' | 'state' | 'vertexCount'> {
  /** The `label` of the shader's own program that it comes from. */
  readonly programLabel?: string;
  readonly vertex: EntryProgram;
  readonly fragment?: EntryProgram;
  /** By semantic, such as `TEXCOORD1`: the mesh data to read in place of what the semantic would select. */
  readonly vertexStreams?: ReadonlyMap<string, VertexStream | undefined>;
  /** When it needs what the preview lacks it is left out with a note. An error in its code still fails. */
  readonly optional?: boolean;
}

export interface DrawingKernel {
  readonly role: 'compute';
  readonly name: string;
  readonly programLabel?: string;
  readonly compute: EntryProgram;
}

export function entryProgramsOf(pass: DrawingPass | DrawingKernel): EntryProgram[] {
  return pass.role === 'compute' ? [pass.compute] : [pass.vertex, pass.fragment ?? []].flat();
}

/** A render plan whose passes are still HLSL. */
export interface Drawing extends Omit<RenderPlan, 'passes'> {
  readonly passes: readonly (DrawingPass | DrawingKernel | GrabPass)[];
  /** The URIs of the material files that use the shader. */
  readonly materials: readonly string[];
}

/**
 * Why nothing can be drawn. `unsupported` is for what a preview cannot have: a stage that WebGPU lacks, or
 * a pipeline that our library does not cover.
 */
export class PreviewError extends Error {
  constructor(
    message: string,
    readonly span?: Span,
    readonly reason: 'error' | 'missing-include' | 'unsupported' = 'error',
  ) {
    super(message);
    this.name = 'PreviewError';
  }
}

export const unsupported = (message: string, span?: Span) => new PreviewError(message, span, 'unsupported');

const MAX_PROBLEMS = 20;

/** The errors of a shader's structure or of one program. */
export class Faults extends PreviewError {
  private constructor(
    first: Diagnostic,
    readonly diagnostics: readonly Diagnostic[],
  ) {
    super(first.message, first.span);
  }

  static throwIfAny(diagnostics: readonly Diagnostic[]): void {
    const errors = diagnostics.filter(isError).slice(0, MAX_PROBLEMS);
    if (errors[0]) throw new Faults(errors[0], errors);
  }
}

export function missingInclude(program: Program): PreviewError | undefined {
  const missing = program.includes.find(({ target }) => !target);
  if (!missing) return undefined;
  const message = `The include '${missing.path}' is in neither the project nor Sconce's engine library.`;
  return new PreviewError(message, missing.span, 'missing-include');
}

export interface WrittenDefaults {
  /** They make the values the shader's defaults. */
  edits: Edit[];
  /** The names of the values that the defaults hold after the edits. */
  written: string[];
  /** The names of the values that a default cannot hold. */
  skipped: string[];
}

export interface EnginePreview {
  /** Throws `PreviewError`. Called only for a shader or compute file without structural errors. */
  describe(model: ShaderModel, context: PreviewContext): Task<Drawing>;
  writeDefaults(model: ShaderModel, values: MaterialValues, context: PreviewContext): WrittenDefaults;
  /** The import settings that the engine keeps for a picture. */
  importSettings?(picture: string, project: Project): Partial<ImportSettings> | undefined;
  /** The HLSL that the engine generates for the shader, if it generates any. */
  generatedCode?(model: ShaderModel, context: PreviewContext): string | undefined;
}
