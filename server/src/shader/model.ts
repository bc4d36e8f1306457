import type { ColorSpace } from '../../../renderer/src/plan';
import type { CompileInput, Program } from '../hlsl/program';
import type { VariableSymbol } from '../hlsl/symbols';
import type { Diagnostic, Edit } from '../text/diagnostic';
import type { SourceFile, Span } from '../text/source';
import type { Assist } from './assist';

export type EngineId = 'unity' | 'sbox';

export type Stage = 'vertex' | 'hull' | 'domain' | 'geometry' | 'fragment' | 'compute' | 'raytracing';

export interface Named {
  readonly name: string;
  /** The name alone, without quotes or brackets. */
  readonly span: Span;
}

export type PropertyType =
  | 'float'
  | 'integer'
  | 'range'
  | 'color'
  | 'vector'
  | 'texture2D'
  | 'texture2DArray'
  | 'texture3D'
  | 'textureCube'
  | 'textureCubeArray'
  | 'textureAny';

export const isTexture = (type: PropertyType) => type.startsWith('texture');
export const isVector = (type: PropertyType) => type === 'color' || type === 'vector';
export const isScalar = (type: PropertyType) => !isTexture(type) && !isVector(type);

/** A material value declared outside HLSL. */
export interface Property extends Named {
  readonly declaration: Span;
  readonly label: string;
  readonly type: PropertyType;
  readonly range?: readonly [number, number];
  /** Numbers, or a texture's default name. */
  readonly default: readonly number[] | string;
  readonly defaultSpan?: Span;
  readonly attributes: readonly (Named & { readonly arguments: readonly string[] })[];
  /** Uses outside HLSL, such as `Cull [_Mode]`. */
  readonly uses: readonly Span[];
}

/** Choices of which one holds at a time. An s&box combo's choices are spelt `NAME=value`. */
export interface KeywordSet {
  /** The first is the default; `undefined` stands for none of them. */
  readonly choices: readonly (string | undefined)[];
  readonly span: Span;
}

/**
 * Everything besides its text that decides how a shader is compiled. `StageSource.input` turns it into macros and
 * include rules, and adds the dialect, which follows from the program's own pragmas and is nobody's choice.
 */
export interface Variant {
  /** What the user turned on. A set with no choice here or in `implied` takes its default. */
  readonly keywords: readonly string[];
  /** What the material, a property or the scene's lights turn on. `keywords` win over these. */
  readonly implied?: readonly string[];
  /** `best` prefers the engine's real headers to our library's. */
  readonly headers: 'best' | 'library';
  /** Linear if left out. */
  readonly colorSpace?: ColorSpace;
}

/** What a user may choose of a variant. */
export interface VariantChoices {
  /** Keywords, or `COMBO=value`, to turn on. */
  readonly keywords?: readonly string[];
  /** Keywords to keep off although something implies them. */
  readonly keywordsOff?: readonly string[];
  /** Left out: the project's setting, else linear. */
  readonly colorSpace?: ColorSpace;
}

/** What is compiled on its own: one entry point with its stage's macros. */
export interface StageSource {
  /** Undefined for an include file checked by itself. */
  readonly stage: Stage | undefined;
  readonly entry: Named | undefined;
  input(variant: Variant): CompileInput;
}

/** The code of one pass, kernel or lone include. */
export interface ProgramSource {
  /** For the pass picker, such as `Pass 2 (ShadowCaster)`. */
  readonly label: string;
  /** The HLSL in the shader's file that it reads, shared blocks included. */
  readonly spans: readonly Span[];
  readonly keywordSets: readonly KeywordSet[];
  /** Never empty. */
  readonly stages: readonly StageSource[];
  /** Which choice of one of its `keywordSets` holds in the variant. */
  choiceIn(set: KeywordSet, variant: Variant): string | undefined;
}

export interface CheckedStage {
  readonly source: ProgramSource;
  readonly stage: StageSource;
  readonly program: Program;
}

export interface OutlineNode extends Named {
  readonly kind: 'shader' | 'block' | 'pass' | 'property' | 'program';
  readonly detail?: string;
  readonly extent: Span;
  readonly children: readonly OutlineNode[];
}

/** A mention of another shader, by its name (`UsePass`, `Fallback`) or its file. */
export interface ShaderLink {
  readonly span: Span;
  readonly shader?: string;
  readonly pass?: string;
  readonly uri?: string;
}

/** A token of the engine's own language around the HLSL. The formatter changes nothing inside one. */
export interface StructureToken extends Span {
  /** `hlsl` and `foreign` are the whole code of a program: in HLSL, or in a language that Sconce does not read. */
  readonly kind: 'identifier' | 'string' | 'punctuator' | 'comment' | 'hlsl' | 'foreign';
  readonly text: string;
  /** Why it is not certain where the token, or the program that it opens, ends. */
  readonly fault?: string;
}

/** What the formatter must know of a file's engine. */
export interface Layout {
  /** True when spaces inside brackets, as in `Default( 1 )`, are the engine's style and should stay. */
  readonly padsBrackets: boolean;
  /** All of the file's text but its white space. Absent when the whole file reads as HLSL tokens. */
  readonly structureTokens?: () => readonly StructureToken[];
}

/** One version of one file, as its engine reads it. Engines extend it with their own structure. */
export interface ShaderModel extends Assist {
  readonly engine: EngineId;
  readonly file: SourceFile;
  /** `include` is a file read by itself, against its project's engine library. */
  readonly kind: 'shader' | 'compute' | 'raytracing' | 'include';
  readonly name: Named | undefined;
  readonly properties: readonly Property[];
  /** HLSL variables that the structure names without declaring them, such as the texture that a `GrabPass` fills. */
  readonly variableMentions?: readonly Named[];
  readonly programs: readonly ProgramSource[];
  readonly outline: readonly OutlineNode[];
  readonly layout: Layout;
  readonly links: readonly ShaderLink[];
  /** Faults of the structure, found without compiling. */
  readonly diagnostics: readonly Diagnostic[];

  /** Faults that need the checked programs: every stage of every program, for one variant. */
  lint(stages: readonly CheckedStage[]): Diagnostic[];
  /** Rewords an HLSL diagnostic with what the engine knows, or drops it. */
  explain(diagnostic: Diagnostic, stage: CheckedStage): Diagnostic | undefined;
  /** Code that the engine adds to the program and that calls into it, as for a surface shader. */
  codeGeneratedAfter?(program: Program): SourceFile | undefined;
  /** An edit that declares a property for the variable, where properties are declared apart from variables. */
  addProperty?(variable: VariableSymbol): Edit | undefined;
}
