import { type Diagnostic, rule } from '../text/diagnostic';

export const WGSL_RULES = {
  unsupported: rule(
    'preview-unsupported',
    'error',
    'The code cannot run in the preview, mostly because WebGPU lacks what it uses.',
  ),
  approximated: rule(
    'preview-approximated',
    'warning',
    'The preview runs the code, but not quite as the engine would.',
  ),
} as const;

/** Ends the translation of a stage. */
export class Untranslatable extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}
