import type { PixelOperation } from '../../hlsl/analysis/function-info';
import type { Rule } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import type { Stage } from '../model';

/**
 * The faults of an entry point. Compilers disagree on which they refuse, so each engine says which of its rules, and
 * so which severity, a fault has. A fault without a rule is not reported.
 */
export interface StageRules {
  readonly attribute: Rule;
  readonly missingSemantic: Rule;
  readonly duplicateSemantic: Rule;
  /** A system value that the stage does not have, or of a type that it cannot be converted from. */
  readonly badSystemValue: Rule;
  /** A semantic that Direct3D does not take there: a short position, a ninth target, a pixel's `TEXCOORD`. */
  readonly misfitSemantic: Rule;
  readonly misspeltSystemValue: Rule;
  readonly misspeltVertexInput: Rule;
  readonly missingPosition: Rule;
  readonly pixelOperations: Readonly<
    Record<'vertex' | 'compute', Partial<Record<PixelOperation, PixelRule>>>
  >;
}

interface PixelRule {
  readonly live: Rule;
  /** For code that the entry point reaches, but that a compiler may drop. */
  readonly dead?: Rule;
}

export interface StageContext {
  readonly rules: StageRules;
  readonly stage: Stage;
  /** False when a tessellation or geometry stage follows the vertex stage, and may give the position in its place. */
  readonly vertexGivesPosition: boolean;
  /** Where to report a fault in a declaration of the engine's. Without it, that is reported in the engine's file. */
  readonly fallback?: Span;
}
