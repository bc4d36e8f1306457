/** The GPU process: runs the renderer on Dawn, for a panel whose webview has no WebGPU adapter. */
import { NoDeviceError } from '../../renderer/node/dawn';
import { describeAdapter, openDawnDevice } from '../../renderer/node/open-device';
import { isSoftwareDevice } from '../../renderer/src/gpu/device';
import { Renderer } from '../../renderer/src/renderer';
import type { FromProcess, ToProcess } from '../shared/process-messages';
import { Replies } from '../shared/replies';
import { RendererServer } from './renderer-server';

type Received<Type> = Extract<ToProcess, { type: Type }>;

const files = new Replies<Received<'file'>>();
let server: RendererServer | undefined;

function send(message: FromProcess): void {
  process.send?.(message);
}

async function readFile(uri: string): Promise<Uint8Array> {
  const { contents } = await files.ask((id) => send({ type: 'readFile', id, uri }));
  if ('error' in contents) throw new Error(contents.error);
  // The message's own memory may be unaligned and shared, and the decoders view it as wider numbers.
  return new Uint8Array(contents.bytes);
}

async function open({ softwareOnly, editor }: Received<'open'>): Promise<void> {
  try {
    const device = await openDawnDevice({ softwareOnly, editor });
    void device.lost.then(({ message }) => send({ type: 'lost', detail: message }));
    server = new RendererServer(new Renderer(device, { readFile }));
    send({ type: 'opened', isSoftware: isSoftwareDevice(device), adapter: describeAdapter(device) });
  } catch (error) {
    if (!(error instanceof NoDeviceError)) throw error;
    const detail = error.kind === 'not-installed' ? `${process.platform}-${process.arch}` : error.message;
    send({ type: 'trouble', trouble: { kind: error.kind, detail } });
  }
}

process.on('message', (message: ToProcess) => {
  if (message.type === 'open') void open(message);
  else if (message.type === 'file') files.settle(message);
  else void server?.answer(message.call).then((answer) => send({ type: 'answer', answer }));
});

// The extension host is gone. An orderly exit would wait for the GPU, and there is nothing to save.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
