/** Why there is no picture at all, and what to do about it on this platform. */
import type { ProcessTrouble } from '../../shared/renderer-calls';

export type WebviewTrouble =
  { kind: 'no-webgpu' | 'insecure' | 'no-adapter' } | { kind: 'refused'; detail: string };

export type GpuTrouble =
  | { kind: 'unavailable'; webview: WebviewTrouble; process: ProcessTrouble }
  | { kind: 'lost' | 'keeps-dying'; detail: string };

export interface Advice {
  title: string;
  paragraphs: string[];
  /** To type or to paste. */
  command?: string;
}

const LINUX_FLAGS =
  '--enable-unsafe-webgpu --ozone-platform=x11 --use-angle=vulkan --enable-features=Vulkan,VulkanFromANGLE';

function reasonFor(trouble: WebviewTrouble): string {
  switch (trouble.kind) {
    case 'insecure':
      return 'WebGPU is only available on secure pages.';
    case 'no-webgpu':
      return 'This window has no WebGPU.';
    case 'no-adapter':
      return 'WebGPU found no graphics adapter that it may use.';
    case 'refused':
      return `The graphics adapter refused to start: ${trouble.detail}`;
  }
}

function whyNoProcess({ kind, detail }: ProcessTrouble): string {
  switch (kind) {
    case 'not-installed':
      return `This is Sconce's universal package, which cannot draw by itself. The platform packages can: install the one for ${detail}.`;
    case 'needs-node':
      return 'Sconce can draw by itself here if Node.js 20 or later is on the PATH. Install it and restart the editor.';
    case 'runtime':
      return `Sconce's own WebGPU does not load on this system: ${detail}`;
    case 'no-adapter':
      return `Sconce's own WebGPU has no adapter either. ${detail}`;
    case 'crashed':
      return `Sconce's own WebGPU did not start: ${detail}`;
  }
}

function remedyFor(trouble: WebviewTrouble, userAgent: string): { step: string; command?: string } {
  if (trouble.kind === 'insecure') return { step: 'Open the editor over HTTPS or on 127.0.0.1.' };
  const isDesktop = userAgent.includes('Electron');
  const isChromium = userAgent.includes('Chrome/');
  if (!isChromium)
    return { step: 'Use a current Chrome or Edge, or turn on WebGPU in the settings of this browser.' };
  if (/Linux|X11/.test(userAgent)) {
    const program = isDesktop ? 'VS Code' : 'the browser';
    return {
      step: `On Linux, WebGPU has to be turned on at launch. Install your graphics card's Vulkan driver, close every window of ${program} and start it like this:`,
      command: `${isDesktop ? 'code' : 'chromium'} ${LINUX_FLAGS}`,
    };
  }
  const update = userAgent.includes('Mac') ? 'Update macOS' : 'Update the graphics driver';
  if (!isDesktop)
    return { step: `${update}, and turn on graphics acceleration in the browser's system settings.` };
  return {
    step: `${update} and VS Code. Then run "Preferences: Configure Runtime Arguments", remove "disable-hardware-acceleration" if it is there, and restart. If that does not help, start VS Code like this:`,
    command: 'code --enable-unsafe-webgpu --ignore-gpu-blocklist',
  };
}

export function adviceFor(trouble: GpuTrouble, userAgent: string): Advice {
  if (trouble.kind === 'unavailable') {
    const { step, command } = remedyFor(trouble.webview, userAgent);
    const paragraphs = [
      reasonFor(trouble.webview),
      whyNoProcess(trouble.process),
      `Or give this window WebGPU. ${step}`,
    ];
    return { title: 'The preview needs WebGPU', paragraphs, command };
  }
  const reason =
    trouble.kind === 'lost'
      ? `The graphics device was lost. ${trouble.detail}`
      : `The GPU process keeps dying (${trouble.detail}). The Sconce output channel has its messages.`;
  const step = 'If the shader or its scene is too heavy, make it lighter or the panel smaller, then retry.';
  return { title: 'The preview is paused', paragraphs: [reason, step] };
}
