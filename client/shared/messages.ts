/** Everything that crosses between the extension host and the panel. Each side checks what it receives. */
import * as z from 'zod/mini';
import type { RenderPlan } from '../../renderer/src/plan';
import { bytes } from './packing';
import { processEnd, processOpening, rendererAnswer, rendererCall } from './renderer-calls';
import { shaderState, textureValue } from './shader-state';

const index = z.int().check(z.nonnegative());
const message = <Type extends string, Shape extends z.core.$ZodShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape });

/** The only commands that the panel can run. */
export const PANEL_COMMANDS = [
  'sconce.togglePreviewLock',
  'sconce.toggleValueView',
  'sconce.savePreviewImage',
  'sconce.writeValuesToDefaults',
  'sconce.showGeneratedCode',
  'workbench.trust.manage',
] as const;

const probeRecord = z.object({ pass: index, light: z.optional(index), words: z.array(z.number()) });

const names = z.array(z.string());
/** A change to the choice that the editor shares: of the keywords `among`, those to turn on and those to keep off. */
const keywordSwitch = z.object({ among: names, on: z.optional(names), off: z.optional(names) });

export const panelMessage = z.discriminatedUnion('type', [
  message('ready', {}),
  message('state', { shader: z.string(), state: shaderState, replan: z.boolean() }),
  message('keywords', keywordSwitch.shape),
  message('pass', { index }),
  message('command', { command: z.enum(PANEL_COMMANDS) }),
  message('reveal', { list: z.enum(['problems', 'trace']), index }),
  /** Where the plan's source map puts an error from the GPU's compiler. */
  message('revealSource', { uri: z.string(), line: index, character: index }),
  message('readFile', { id: index, uri: z.string() }),
  message('pick', { id: index, what: z.enum(['texture', 'mesh', 'material']), title: z.string() }),
  /** Sent again for each new point. */
  message('probing', { on: z.boolean() }),
  message('probed', { revision: index, records: z.array(probeRecord) }),
  message('picture', { id: index, png: z.optional(bytes) }),
  message('startGpu', { id: index }),
  message('rendererCall', rendererCall.shape),
]);

/** The renderer and the GPU check a plan's contents; here it only has to have a plan's outline. */
const planOutline = z.object({
  name: z.string(),
  passes: z.array(z.unknown()),
  controls: z.array(z.unknown()),
  keywords: z.array(z.unknown()),
  notes: z.array(z.unknown()),
});

const problem = z.object({ message: z.string(), place: z.optional(z.string()) });
const picked = z.union([textureValue, z.literal('default')]);

const planned = z.object({
  /** Counts up, so that a probe is read with the plan that it ran on. */
  revision: index,
  plan: z.custom<RenderPlan>((value) => planOutline.safeParse(value).success),
  materials: z.array(z.string()),
  /** What controls show because the user chose their keywords. */
  switchedValues: z.record(z.string(), z.number()),
  /** The editor's choice, as an index into the plan's passes. */
  pass: z.optional(index),
  /** By pass: whether the editor can name it. A borrowed pass, for one, it cannot. */
  isPassShared: z.array(z.boolean()),
  canProbe: z.boolean(),
  inspected: z.optional(
    z.union([
      z.object({ label: z.string(), type: z.string(), components: z.optional(index) }),
      z.object({ problem: z.string() }),
    ]),
  ),
});

export const hostMessage = z.discriminatedUnion('type', [
  message('shader', { uri: z.string(), state: shaderState }),
  /** The shader is the same, but the host changed its address or its state. */
  message('kept', { uri: z.string(), state: shaderState }),
  message('planned', planned.shape),
  message('failed', { problems: z.array(problem), unsupported: z.boolean() }),
  message('status', {
    visible: z.boolean(),
    trusted: z.boolean(),
    locked: z.boolean(),
    valueView: z.boolean(),
    /** The name of the file with the cursor, when the pin keeps the preview from following it there. */
    cursorOutsidePin: z.optional(z.string()),
  }),
  message('file', { id: index, bytes: z.optional(bytes), error: z.optional(z.string()) }),
  message('picked', { id: index, value: z.optional(picked) }),
  message('fileChanged', { uri: z.string() }),
  message('takePicture', { id: index }),
  message('trace', {
    lines: z.array(z.object({ place: z.string(), text: z.string(), swatch: z.optional(z.string()) })),
  }),
  message('clearProbe', {}),
  message('gpuStarted', { id: index, opening: processOpening }),
  message('gpuEnded', processEnd.shape),
  message('rendererAnswer', rendererAnswer.shape),
]);

export type PanelMessage = z.infer<typeof panelMessage>;
export type HostMessage = z.infer<typeof hostMessage>;
export type Message<Type> = Extract<PanelMessage | HostMessage, { type: Type }>;
export type KeywordSwitch = z.infer<typeof keywordSwitch>;
export type Planned = z.infer<typeof planned>;
export type Problem = z.infer<typeof problem>;
export type Picked = z.infer<typeof picked>;
