/**
 * The back end's interface. Beside it: `emitDraw(vertex, fragment, options)` and `emitCompute(kernel, options)` in
 * ./emit, `findValue(entry, query)` in ./inspect/find-value and `readProbe(sites, words)` in ./inspect/read-probe.
 */
import type { ComputeStage, FragmentStage, VertexStage } from '../../../renderer/src/plan';
import type { Program } from '../hlsl/program';
import type { VariableSymbol } from '../hlsl/symbols';
import type { Expression, Statement } from '../hlsl/tree';
import type { Family } from '../hlsl/types';
import type { Diagnostic } from '../text/diagnostic';
import type { SourceFile, Span } from '../text/source';

/** A function of a program that checked without errors. */
export interface Entry {
  readonly program: Program;
  readonly name: string;
  /** Where the name is written, for the error when there is no such function. */
  readonly span?: Span;
}

export interface EmitOptions {
  /** How often one invocation may go round its loops, all told. Past it, loops end and the loop flag is set. */
  readonly loopLimit?: number;
  /** The fragment stage returns this value, from `findValue`, in place of its colour. */
  readonly show?: InspectedValue;
  /** The fragment stage records what each line of the user's files gives for the probed pixel. */
  readonly probe?: boolean;
}

/** Which value to inspect. An empty span is a cursor, any other a selection. A line stands for what it assigns, or for `name` on it. */
export type ValueQuery = Span | { readonly file: SourceFile; readonly line: number; readonly name?: string };

export interface InspectedValue {
  readonly span: Span;
  /** Its text, such as `o.Albedo`. */
  readonly label: string;
  readonly typeName: string;
  /** 1 to 4. The channels after them are zero. */
  readonly components: number;
  readonly family: Family;
  readonly rows: number;
  /** An expression, or a variable as it is declared. */
  readonly node: Expression | VariableSymbol;
  /** With this, the variable is read once the statement has run. */
  readonly after?: Statement;
}

/** One statement's record in the probe buffer, as plain data. */
export interface ProbeSite {
  readonly uri: string;
  /** Zero-based and inclusive. The value belongs at the end of `lastLine`. */
  readonly firstLine: number;
  readonly lastLine: number;
  /** The index of the 32-bit word that counts how often it ran. */
  readonly offset: number;
  /** For a loop, the count is of its rounds. */
  readonly loop: boolean;
  readonly values: readonly ProbedValue[];
}

export interface ProbedValue {
  /** What was assigned, or `return`, or `if`. */
  readonly label: string;
  /** The index of its first word. The word before it is set once there is a value. */
  readonly offset: number;
  readonly family: Family;
  readonly rows: number;
  readonly columns: number;
}

export interface EmittedStage<Stage> {
  readonly stage: Stage;
  /** For each line of the WGSL, the user's code that it came from. For library code, that is its first use. */
  readonly lineSites: readonly (Span | undefined)[];
}

export type Emitted<Stages> =
  | ({ readonly ok: true; readonly warnings: readonly Diagnostic[] } & Stages)
  | { readonly ok: false; readonly error: Diagnostic };

/**
 * The vertex stage binds in group 0 and the fragment stage in group 1. Only what a stage reaches is bound. The
 * sampler half of a `sampler2D` has the texture's name in both `name` and `texture`.
 */
export type EmittedDraw = Emitted<{
  readonly vertex: EmittedStage<VertexStage>;
  readonly fragment: EmittedStage<FragmentStage> | undefined;
  /** Empty unless `probe` is set. */
  readonly probeSites: readonly ProbeSite[];
}>;

export type EmittedCompute = Emitted<{ readonly compute: EmittedStage<ComputeStage> }>;
