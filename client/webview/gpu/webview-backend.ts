/** Draws on the webview's own WebGPU device. */
import { Renderer, requestDevice } from '../../../renderer/src';
import { isSoftwareDevice } from '../../../renderer/src/gpu/device';
import { messageOf } from '../../../renderer/src/report';
import { readFile } from '../host';
import type { WebviewTrouble } from './advice';
import type { Backend } from './backend';

const canvas = document.createElement('canvas');

class WebviewBackend extends Renderer implements Backend {
  readonly canvas = canvas;
  readonly isSoftware: boolean;
  private readonly context = canvas.getContext('webgpu')!;

  constructor(private readonly device: GPUDevice) {
    super(device, { readFile });
    this.isSoftware = isSoftwareDevice(device);
  }

  override present(): void {
    super.present(this.context.getCurrentTexture());
  }

  /** Configuring also clears the canvas. */
  override reset(): void {
    super.reset();
    const format = navigator.gpu.getPreferredCanvasFormat();
    this.context.configure({ device: this.device, format, alphaMode: 'opaque' });
  }
}

export async function openWebviewBackend(
  onLost: (detail: string) => void,
): Promise<Backend | WebviewTrouble> {
  if (!navigator.gpu) return { kind: isSecureContext ? 'no-webgpu' : 'insecure' };
  const device = await requestDevice(navigator.gpu).catch(messageOf);
  if (device === undefined) return { kind: 'no-adapter' };
  if (typeof device === 'string') return { kind: 'refused', detail: device };
  void device.lost.then(({ message }) => onLost(message));
  return new WebviewBackend(device);
}
