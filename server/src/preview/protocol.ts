// The preview's requests to the language server. Types only, so that a client can import this file.
import type { Location, Range, TextEdit } from 'vscode-languageserver';
import type { MaterialValues, RenderPlan, TextureValue } from '../../../renderer/src/plan';
import type { PreviewChoices } from '../shader/preview';
import type { ProbeSite } from '../wgsl/module';

export type { PreviewChoices, ProbeSite };

/** Instruments the fragment stages. Without one, the plan holds no trace of either. */
export type Inspection =
  /** Draws the selected expression, or the variable at an empty range, in place of the colour. */
  | { kind: 'value'; uri: string; range: Range }
  /** Draws the value that a zero-based line assigns or returns, or for a variable after that line. */
  | { kind: 'line'; uri: string; line: number; name?: string }
  /** Records what each line of the user's files gives for one pixel: see `Renderer.probe`. */
  | { kind: 'probe' };

export interface PreviewParams {
  /** A shader, a compute shader, or an include file, for which a shader that includes it is drawn. */
  uri: string;
  /** For an include file, the shader to draw. Left out: the editor's choice, else the nearest. */
  includer?: string;
  /** With `keywords` left out, those that the editor's choice turns on and off hold. */
  choices?: PreviewChoices;
  inspect?: Inspection;
  /** Until `sconce/previewClosed`, the editor reads the shader with the keywords and colour space of this plan. */
  leadsEditor?: boolean;
}

export interface PreviewProblem {
  message: string;
  location?: Location;
}

interface PreviewOutcome {
  /** The shader that was drawn or tried. Absent when no shader includes the file. */
  shader?: string;
  /** Every file that was read for it. An edit to one of them calls for a new plan. */
  dependencies: string[];
}

export interface PreviewSuccess extends PreviewOutcome {
  status: 'ok';
  shader: string;
  plan: RenderPlan;
  /** By the pass's index in the plan: its `id` in `VariantOptions.passes`, where it has one. */
  passIds: (string | null)[];
  /** The material files that use the shader. */
  materials: string[];
  /** By name, what a control shows because the user chose its keyword. It wins over every other value. */
  switchedValues: Record<string, number>;
  /** The picture and material files that the plan names. Each is in the workspace, beside the shader or picked. */
  files: string[];
  /** For a `value` or `line` inspection: what is drawn, or why the plan shows the ordinary picture. */
  inspected?: { label: string; type: string; components: number; location: Location } | { problem: string };
  /** For a `probe` inspection: by the pass's index in the plan, as in `ProbeRecord.pass`. See `readProbe`. */
  probeSites?: (readonly ProbeSite[])[];
}

export interface PreviewFailure extends PreviewOutcome {
  status: 'failed';
  /** `unsupported`: the shader may be right, and needs what a preview cannot have. */
  reason: 'error' | 'missing-include' | 'unsupported';
  /** Never empty. */
  problems: PreviewProblem[];
}

export type PreviewResult = PreviewSuccess | PreviewFailure;

/** Requests from the client, by method. */
export interface PreviewRequests {
  /** It runs in slices, and stops when it is cancelled. */
  'sconce/previewPlan': { params: PreviewParams; result: PreviewResult };
  /** Ends `PreviewParams.leadsEditor` for every shader. */
  'sconce/previewClosed': { params: Record<string, never>; result: null };
  /** `values` are the material's and the user's together. `written` names those that are now defaults, `skipped` those that cannot be. */
  'sconce/previewWriteDefaults': {
    params: { uri: string; values: MaterialValues };
    result: { edits: TextEdit[]; written: string[]; skipped: string[] };
  };
  /** A picture that the user picked for a slot, with the import settings that the shader's engine keeps for it. */
  'sconce/previewTexture': { params: { shader: string; uri: string }; result: TextureValue };
  /** The passes that the engine generates from a surface or fixed-function shader; null when there are none. */
  'sconce/previewGeneratedCode': { params: PreviewParams; result: string | null };
}
