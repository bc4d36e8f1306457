/** Finds a back end to draw with, and decides what happens when it fails. */
import { batch, signal } from '@preact/signals';
import type { ProcessEnd } from '../../shared/renderer-calls';
import { probeAt } from '../edits';
import { gpuRestart, gpuTrouble, isSoftwareGpu } from '../store';
import type { GpuTrouble } from './advice';
import type { Backend } from './backend';
import { openProcessBackend } from './process-backend';
import { openWebviewBackend } from './webview-backend';

/** How often a GPU process is restarted before the user is asked. */
const MAX_RESTARTS = 3;

export const backend = signal<Backend | undefined>(undefined);
/** The canvas of the newest back end. It outlasts it, so that the picture stays during a restart. */
export const canvas = signal<HTMLCanvasElement | undefined>(undefined);
let restarts = 0;
let isConnecting = false;

/** A page that loses its device again and again is barred from WebGPU, so only the user asks for another. */
function pause(trouble: GpuTrouble): void {
  backend.value = gpuRestart.value = undefined;
  gpuTrouble.value = trouble;
  // The probed values would go stale in the editor.
  probeAt(undefined);
}

function onProcessEnd({ kind, detail }: ProcessEnd): void {
  if (kind === 'lost') return pause({ kind, detail });
  if (restarts === MAX_RESTARTS) return pause({ kind: 'keeps-dying', detail });
  restarts++;
  backend.value = undefined;
  gpuRestart.value = detail;
  void connect();
}

async function findBackend(): Promise<Backend | GpuTrouble> {
  const webview = await openWebviewBackend((detail) => pause({ kind: 'lost', detail }));
  if ('canvas' in webview) return webview;
  const process = await openProcessBackend(onProcessEnd);
  return 'canvas' in process ? process : { kind: 'unavailable', webview, process };
}

async function connect(): Promise<void> {
  if (isConnecting) return;
  isConnecting = true;
  const found = await findBackend().finally(() => (isConnecting = false));
  if (!('canvas' in found)) return pause(found);
  // A device can be lost before it is handed over.
  if (gpuTrouble.value) return;
  batch(() => {
    isSoftwareGpu.value = found.isSoftware;
    canvas.value = found.canvas;
    backend.value = found;
  });
}

/** Does nothing once there is a back end, or a trouble that waits for the user. */
export function connectGpu(): void {
  if (!backend.value && !gpuTrouble.value) void connect();
}

export function retryGpu(): void {
  restarts = 0;
  gpuTrouble.value = undefined;
  connectGpu();
}
