/** Draws in the GPU process. A frame is asked for only when the last has arrived, so frames never pile up. */
import { RenderError, type Picture } from '../../../renderer/src/report';
import type { Renderer } from '../../../renderer/src/renderer';
import type { Message } from '../../shared/messages';
import { pack, unpack } from '../../shared/packing';
import type { ProcessEnd, ProcessTrouble, RendererAnswer, RendererMethod } from '../../shared/renderer-calls';
import { Replies } from '../../shared/replies';
import { post, startGpuProcess } from '../host';
import { toImageData } from '../pictures';
import type { Backend } from './backend';

type ResultOf<Method extends RendererMethod> = Awaited<ReturnType<Renderer[Method]>>;

const canvas = document.createElement('canvas');
const ENDED = pack({ message: 'The GPU process has ended.' });

class ProcessBackend implements Backend {
  readonly canvas = canvas;
  private readonly context = canvas.getContext('2d', { alpha: false })!;
  private readonly answers = new Replies<RendererAnswer>();
  private picture: Picture | undefined;
  private hasEnded = false;

  readonly load = this.forward('load');
  readonly readPicture = this.forward('readPicture');
  readonly inspectPixel = this.forward('inspectPixel');
  readonly readBuffer = this.forward('readBuffer');
  readonly probe = this.forward('probe');
  readonly thumbnail = this.forward('thumbnail');

  constructor(
    readonly isSoftware: boolean,
    private readonly onEnd: (end: ProcessEnd) => void,
  ) {}

  /** Calls run in order, so the picture is asked for at once and a frame takes one round trip. */
  async render(...args: Parameters<Renderer['render']>): ReturnType<Renderer['render']> {
    const [report, picture] = await Promise.all([this.forward('render')(...args), this.readPicture()]);
    this.picture = picture;
    return report;
  }

  present(): void {
    if (!this.picture) return;
    const image = toImageData(this.picture);
    // A picture keeps its alpha for a saved PNG. The panel shows its colours alone.
    for (let alpha = 3; alpha < image.data.length; alpha += 4) image.data[alpha] = 255;
    this.context.putImageData(image, 0, 0);
  }

  // These two fail only when the process has ended, which `onEnd` reports.
  forgetFile(uri: string): void {
    this.forward('forgetFile')(uri).catch(() => undefined);
  }

  reset(): void {
    this.forward('reset')().catch(() => undefined);
    this.picture = undefined;
    this.context.clearRect(0, 0, canvas.width, canvas.height);
  }

  receive(message: Message<'rendererAnswer' | 'gpuEnded'>): void {
    if (message.type === 'rendererAnswer') return this.answers.settle(message);
    this.hasEnded = true;
    this.onEnd(message);
    this.answers.settleAll((id) => ({ id, error: ENDED }));
  }

  private forward<Method extends RendererMethod>(method: Method) {
    return async (...args: Parameters<Renderer[Method]>): Promise<ResultOf<Method>> => {
      // A late call must not reach the process that has taken this one's place.
      const { result, error = ENDED }: Partial<RendererAnswer> = this.hasEnded
        ? {}
        : await this.answers.ask((id) => post({ type: 'rendererCall', id, method, args: pack(args) }));
      if (result) return unpack(result) as ResultOf<Method>;
      const { message, origin } = unpack(error) as Pick<RenderError, 'message' | 'origin'>;
      throw new RenderError(message, origin);
    };
  }
}

let running: ProcessBackend | undefined;

export async function openProcessBackend(
  onEnd: (end: ProcessEnd) => void,
): Promise<Backend | ProcessTrouble> {
  const { opening } = await startGpuProcess();
  return 'trouble' in opening ? opening.trouble : (running = new ProcessBackend(opening.isSoftware, onEnd));
}

export function receiveFromProcess(message: Message<'rendererAnswer' | 'gpuEnded'>): void {
  running?.receive(message);
}
