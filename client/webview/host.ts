/** The panel's line to the extension host. */
import * as z from 'zod/mini';
import {
  hostMessage,
  type HostMessage,
  type Message,
  type PanelMessage,
  type Picked,
} from '../shared/messages';
import { Replies } from '../shared/replies';

declare function acquireVsCodeApi(): {
  postMessage(message: PanelMessage): void;
  getState(): unknown;
  setState(state: unknown): void;
};

const api = acquireVsCodeApi();
const files = new Replies<Message<'file'>>();
const gpuStarts = new Replies<Message<'gpuStarted'>>();
const picks = new Replies<Message<'picked'>>();

export function post(message: PanelMessage): void {
  api.postMessage(message);
}

export function runCommand(command: Message<'command'>['command']): void {
  post({ type: 'command', command });
}

export async function readFile(uri: string): Promise<Uint8Array> {
  const { bytes, error } = await files.ask((id) => post({ type: 'readFile', id, uri }));
  if (!bytes) throw new Error(error);
  return bytes;
}

export function startGpuProcess(): Promise<Message<'gpuStarted'>> {
  return gpuStarts.ask((id) => post({ type: 'startGpu', id }));
}

/** Undefined when the user cancels. */
export async function pick(what: Message<'pick'>['what'], title: string): Promise<Picked | undefined> {
  return (await picks.ask((id) => post({ type: 'pick', id, what, title }))).value;
}

export async function pickFile(what: 'mesh' | 'material', title: string): Promise<string | undefined> {
  const value = await pick(what, title);
  return typeof value === 'object' && value.kind === 'file' ? value.uri : undefined;
}

export type HostEvent = Exclude<HostMessage, { type: 'file' | 'picked' | 'gpuStarted' }>;

export function listen(handle: (message: HostEvent) => void): void {
  addEventListener('message', (event) => {
    if (event.origin !== origin) return;
    const { data: message, error } = hostMessage.safeParse(event.data);
    if (!message) console.warn('The preview ignored a message that is not valid.', error.message);
    else if (message.type === 'file') files.settle(message);
    else if (message.type === 'picked') picks.settle(message);
    else if (message.type === 'gpuStarted') gpuStarts.settle(message);
    else handle(message);
  });
  post({ type: 'ready' });
}

const savedLayout = z.object({ version: z.literal(1), switches: z.record(z.string(), z.boolean()) });

/** On-off choices of the panel itself, such as open sections. They outlive a reload. */
export const layout = {
  read: (): Record<string, boolean> => savedLayout.safeParse(api.getState()).data?.switches ?? {},
  write: (switches: Record<string, boolean>): void => api.setState({ version: 1, switches }),
};
