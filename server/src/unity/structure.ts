/** What a Unity file says, with inheritance applied. Numbers are those of Unity's C# enums. */
import type { CompileInput, Directive } from '../hlsl/program';
import type { KeywordSet, Named, ProgramSource, ShaderModel, Stage, Variant } from '../shader/model';
import type { Span } from '../text/source';

/** `[_Name]`: a material property, or a global that a script sets. */
export interface PropertyOperand extends Named {
  readonly kind: 'property';
}

export type Operand =
  { readonly kind: 'number'; readonly value: number; readonly span: Span } | PropertyOperand;

/** What a property holds, such as its default. */
export type PropertyLookup = (name: string) => number | undefined;

/** Without a look-up, only a written number counts. */
export function numberOf(operand: Operand | undefined, lookup?: PropertyLookup): number | undefined {
  return operand?.kind === 'property' ? lookup?.(operand.name) : operand?.value;
}

export type Rgba = readonly [number, number, number, number];

export type ColorOperand =
  { readonly kind: 'color'; readonly value: Rgba; readonly span: Span } | PropertyOperand;

export type StencilField = 'Compare' | 'Pass' | 'Fail' | 'DepthFail';

/** The states that hold for both faces of a triangle. */
export const PLAIN_STATES = [
  'cull',
  'depthCompare',
  'depthWrite',
  'depthClip',
  'depthBias',
  'depthBiasSlope',
  'sourceColor',
  'destinationColor',
  'sourceAlpha',
  'destinationAlpha',
  'colorOperation',
  'alphaOperation',
  'colorMask',
  'alphaToCoverage',
  'conservative',
  'stencilReference',
  'stencilReadMask',
  'stencilWriteMask',
] as const;

export type StateName = (typeof PLAIN_STATES)[number] | `${'front' | 'back'}Stencil${StencilField}`;

/** The states that were written, for render target 0. `Blend Off` is One Zero; `ZTest Off` is 0. */
export type States = Readonly<Partial<Record<StateName, Operand>>>;

/** `ZTest Off` or `ZTest Always`. */
export const skipsDepthTest = ({ depthCompare }: States) => [0, 8].includes(numberOf(depthCompare) ?? -1);

export interface CombineSource {
  readonly source: 'previous' | 'primary' | 'texture' | 'constant';
  /** `one - source`. */
  readonly inverted: boolean;
  /** `source alpha`. */
  readonly alpha: boolean;
}

export interface Combiner {
  /** Sources are in written order: `a lerp(b) c`, `a * b + c`. `signed-add` is `+-`, which subtracts 0.5. */
  readonly operation:
    | 'replace'
    | 'multiply'
    | 'add'
    | 'subtract'
    | 'signed-add'
    | 'lerp'
    | 'dot3'
    | 'multiply-add'
    | 'multiply-subtract'
    | 'multiply-signed-add';
  readonly sources: readonly CombineSource[];
  /** 2 for DOUBLE, 4 for QUAD. */
  readonly scale: 1 | 2 | 4;
}

export interface TextureStage {
  readonly texture: Named;
  /** Undefined without a Combine command. */
  readonly color: Combiner | undefined;
  /** Undefined when the colour's combiner serves for alpha too. */
  readonly alpha: Combiner | undefined;
  readonly constantColor: ColorOperand | undefined;
  readonly matrix: Named | undefined;
  /** From the texture property's `{ TexGen SphereMap }`, spelt as in the vocabulary. */
  readonly texGen: string | undefined;
}

export interface FixedFunction {
  readonly lighting?: Operand;
  readonly separateSpecular?: Operand;
  readonly color?: ColorOperand;
  readonly colorMaterial?: 'AmbientAndDiffuse' | 'Emission';
  readonly diffuse?: ColorOperand;
  readonly ambient?: ColorOperand;
  readonly specular?: ColorOperand;
  readonly emission?: ColorOperand;
  readonly shininess?: Operand;
  /** A CompareFunction; 0 is `AlphaTest Off`. */
  readonly alphaTest?: Operand;
  readonly alphaReference?: Operand;
  readonly fogMode?: 'Off' | 'Global' | 'Linear' | 'Exp' | 'Exp2';
  readonly fogColor?: ColorOperand;
  /** From BindChannels, both in lower case. */
  readonly channels?: readonly { readonly source: string; readonly target: string }[];
  readonly textures?: readonly TextureStage[];
}

export interface Tag {
  readonly key: Named;
  readonly value: Named;
  /** The key and the value, with their quotes if they have any. */
  readonly extent: Span;
}

/** Keyed by the tag's name in lower case. */
export type Tags = ReadonlyMap<string, Tag>;

/** A tag's value in lower case. */
export function tagOf(tags: Tags, key: string): string | undefined {
  return tags.get(key)?.value.name.trim().toLowerCase();
}

export type SurfaceOption = Named & { readonly value: Named | undefined };

/** `#pragma surface surf Lambert alpha:fade vertex:bend`. */
export interface SurfacePragma {
  readonly function: Named | undefined;
  readonly lightingModel: Named | undefined;
  /** Keyed by the part before the colon, in lower case. */
  readonly options: ReadonlyMap<string, SurfaceOption>;
  readonly span: Span;
}

/** What follows the colon of an option, as `bend` does in `vertex:bend`. */
export function optionValue({ options }: SurfacePragma, option: string): string | undefined {
  return options.get(option)?.value?.name;
}

/** Changes to a program's text, for generated passes. */
export interface ProgramAdditions {
  readonly after?: readonly Span[];
  /** A `UNITY_PASS_*` macro among them replaces the pass's own, and a surface program's defaults. */
  readonly defines?: Readonly<Record<string, string>>;
}

export interface UnityProgram extends ProgramSource {
  /** `cg` programs have implicit includes. */
  readonly dialect: 'cg' | 'hlsl';
  /** The program's own text, without shared blocks. */
  readonly body: Span;
  /** Where to report a fault of the whole program: `CGPROGRAM`, or a kernel's pragma. */
  readonly anchor: Span;
  /** The active pragmas of its body, its shared blocks and its `#include_with_pragmas` files. */
  readonly pragmas: readonly Directive[];
  /** The sets that its pragmas declare, with those that a shortcut such as `multi_compile_fog` stands for. */
  readonly keywordSets: readonly UnityKeywordSet[];
  readonly entries: Readonly<Partial<Record<Stage, Named>>>;
  readonly surface: SurfacePragma | undefined;
  /** A surface program's input includes the library's `SurfaceShader.hlsl`. */
  input(stage: Stage | undefined, variant: Variant, additions?: ProgramAdditions): CompileInput;
}

export interface UnityKeywordSet extends KeywordSet {
  /** A `dynamic_branch` keyword is a uniform that is true or false, not a macro. */
  readonly kind: 'multi_compile' | 'shader_feature' | 'dynamic_branch' | 'shortcut';
  /** From a suffix such as `_fragment`. Direct3D 11 defines such keywords in that stage alone. */
  readonly stage: Stage | undefined;
}

export interface DrawPass {
  readonly kind: 'pass';
  /** A surface program in a SubShader is given as a pass too, at its place; its span is `CGPROGRAM`. */
  readonly span: Span;
  readonly extent: Span;
  readonly name: Named | undefined;
  /** Its own, over those of the SubShader and the Category. */
  readonly tags: Tags;
  readonly states: States;
  readonly fixedFunction: FixedFunction;
  /** Undefined for a fixed-function or GLSL pass. */
  readonly program: UnityProgram | undefined;
  readonly isGlsl: boolean;
}

export interface GrabPass {
  readonly kind: 'grab';
  readonly span: Span;
  readonly name: Named | undefined;
  readonly tags: Tags;
  /** Undefined stands for `_GrabTexture`. */
  readonly texture: Named | undefined;
}

export interface UsePass {
  readonly kind: 'use';
  /** The path within its quotes. */
  readonly span: Span;
  readonly shader: string;
  readonly pass: string;
}

export type Pass = DrawPass | GrabPass | UsePass;

export interface SubShader {
  /** The keyword. */
  readonly span: Span;
  readonly tags: Tags;
  /** From the Queue tag; 2000 without one. */
  readonly queue: number;
  readonly passes: readonly Pass[];
}

/** A compute file has one program for each kernel, and no SubShaders. */
export interface UnityModel extends ShaderModel {
  readonly engine: 'unity';
  readonly programs: readonly UnityProgram[];
  readonly subShaders: readonly SubShader[];
  /** Undefined for `Fallback Off` too. */
  readonly fallback: Named | undefined;
}

export function isUnityModel(model: ShaderModel): model is UnityModel {
  return model.engine === 'unity';
}
