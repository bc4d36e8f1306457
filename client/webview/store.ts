/** What the panel knows, as signals. Changes by the user go through `edits.ts`. */
import { computed, signal } from '@preact/signals';
import { defaultScene } from '../../renderer/src/default-scene';
import type { SourcePosition } from '../../renderer/src/plan';
import type { BufferTable, FrameReport, PixelReading } from '../../renderer/src/report';
import { applySuggestion, type Size } from '../../renderer/src/scene';
import type { Message, Planned, Problem } from '../shared/messages';
import { pack } from '../shared/packing';
import type { ShaderState } from '../shared/shader-state';
import type { GpuTrouble } from './gpu/advice';
import { layout } from './host';
import { pictureBox, type ProbePoint } from './picture-box';

/** The host knows where its own problems lead. One from the GPU's compiler has a `source` instead. */
export type ShownProblem = Problem & { source?: SourcePosition };

export interface ProbeResult {
  x: number;
  y: number;
  /** Left out when the pixel has nothing of the shader's to show. */
  reading?: PixelReading;
  draws: string[];
}

export const status = signal<Omit<Message<'status'>, 'type'>>({
  visible: true,
  trusted: true,
  locked: false,
  valueView: false,
});
export const shader = signal<string | undefined>(undefined);
export const state = signal<ShaderState>({ scene: {} });

/** The newest plan from the host, and the newest that the GPU took. */
export const offered = signal<Planned | undefined>(undefined);
export const loaded = signal<Planned | undefined>(undefined);
export const plan = computed(() => loaded.value?.plan);
export const showsValue = computed(() => 'label' in (loaded.value?.inspected ?? {}));
/** Whether the canvas holds a frame of this shader. */
export const hasFrame = signal(false);

export const isSoftwareGpu = signal(false);
export const gpuTrouble = signal<GpuTrouble | undefined>(undefined);
/** What ended the GPU process that was last restarted, until the user dismisses the note. */
export const gpuRestart = signal<string | undefined>(undefined);
export const planFailure = signal<{ problems: Problem[]; unsupported: boolean } | undefined>(undefined);
export const loadFailure = signal<ShownProblem | undefined>(undefined);
export const drawFailure = signal<ShownProblem | undefined>(undefined);

/** Why the picture is not that of the current text. Empty when it is. */
export const problems = computed((): ShownProblem[] => {
  const failure = loadFailure.value ?? drawFailure.value;
  return planFailure.value?.problems ?? (failure ? [failure] : []);
});

export const report = signal<FrameReport | undefined>(undefined);
export const buffers = signal<BufferTable[]>([]);
/** Counts changes to picture files and of the device, after which thumbnails are stale. */
export const pictureEpoch = signal(0);

export const time = signal(0);

export const probePoint = signal<ProbePoint | undefined>(undefined);
export const probeResult = signal<ProbeResult | undefined>(undefined);

/** The viewport's size, and the picture's place in it. They differ only during a probe. */
export const room = signal<Size>({ width: 0, height: 0 });
export const box = computed(() => pictureBox(room.value, probePoint.value));

export const probeDraw = signal<string | undefined>(undefined);
export const trace = signal<Message<'trace'>['lines']>([]);

/** Smooth edges would more than double a software adapter's time for a frame. */
export const initialScene = computed(() =>
  applySuggestion(defaultScene(plan.value), isSoftwareGpu.value ? { antialias: false } : {}),
);
export const scene = computed(() => {
  const own = applySuggestion(initialScene.value, state.value.scene);
  const pass = loaded.value?.pass;
  return pass === undefined ? own : applySuggestion(own, { effect: { pass }, compute: { kernel: pass } });
});

const switches = signal(layout.read());

export function isOn(name: string, initially: boolean): boolean {
  return switches.value[name] ?? initially;
}

export function setSwitch(name: string, on: boolean): void {
  switches.value = { ...switches.value, [name]: on };
  layout.write(switches.value);
}

export const playing = computed(() =>
  isOn('playing', !matchMedia('(prefers-reduced-motion: reduce)').matches),
);

/** Keeps the old value when the new one says the same, so that a frame re-renders no component. */
export function setIfDifferent<Value>(target: { value: Value; peek(): Value }, value: Value): void {
  if (pack(target.peek()).json !== pack(value).json) target.value = value;
}
