import { spawn, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import type { FileContents, FromProcess, ToProcess } from '../../shared/process-messages';
import type { ProcessEnd, ProcessOpening, RendererAnswer, RendererCall } from '../../shared/renderer-calls';

/** A process that owes an answer and says nothing for this long has hung. */
const SILENCE_LIMIT_MS = 60_000;

/** What a GPU process needs from the panel's host, and what it tells it. */
export interface GpuClient {
  readFile(uri: string): Promise<FileContents>;
  onAnswer(answer: RendererAnswer): void;
  /** Only for a process that had opened a device, and not when it was stopped on purpose. */
  onEnd(end: ProcessEnd): void;
  log: { info(message: string): void; warn(message: string): void };
}

export interface Launch {
  program: string;
  script: string;
  softwareOnly: boolean;
}

/** One run of the GPU process. */
export class GpuChild {
  readonly opening: Promise<ProcessOpening>;
  private settleOpening!: (opening: ProcessOpening) => void;
  private readonly child: ChildProcess;
  private state: 'opening' | 'open' | 'stopped' = 'opening';
  private unanswered = 0;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(
    { program, script, softwareOnly }: Launch,
    private readonly client: GpuClient,
  ) {
    this.opening = new Promise((resolve) => (this.settleOpening = resolve));
    this.child = spawn(program, [script], {
      // Windows looks for a program in this folder first, so it must not be the workspace.
      cwd: path.dirname(process.execPath),
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
    });
    this.child.stderr?.on('data', (text: Buffer) => client.log.warn(`GPU process: ${String(text).trim()}`));
    this.child.on('message', (message: FromProcess) => this.receive(message));
    this.child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (code === 'ENOENT') this.settleOpening({ trouble: { kind: 'needs-node', detail: message } });
      this.end({ kind: 'died', detail: message });
    });
    this.child.on('exit', (code, signal) =>
      this.end({ kind: 'died', detail: signal ?? `exit status ${code}` }),
    );
    this.send({ type: 'open', softwareOnly, editor: process.execPath });
    this.restartWatchdog();
  }

  call(call: RendererCall): void {
    if (this.state !== 'open') return;
    if (this.unanswered++ === 0) this.restartWatchdog();
    this.send({ type: 'call', call });
  }

  /** A process that is stuck in a driver answers no gentler signal. */
  stop(): void {
    this.state = 'stopped';
    clearTimeout(this.watchdog);
    if (this.child.pid !== undefined) this.child.kill('SIGKILL');
    this.settleOpening({ trouble: { kind: 'crashed', detail: 'it was stopped' } });
  }

  private send(message: ToProcess): void {
    // Sending fails when the process has died, which its exit reports with the cause.
    if (this.child.connected) this.child.send(message, () => undefined);
  }

  private receive(message: FromProcess): void {
    if (this.state === 'stopped') return;
    switch (message.type) {
      case 'opened':
        this.state = 'open';
        this.client.log.info(`The preview draws in GPU process ${this.child.pid}, on ${message.adapter}.`);
        this.settleOpening({ isSoftware: message.isSoftware });
        break;
      case 'trouble':
        this.settleOpening({ trouble: message.trouble });
        return this.stop();
      case 'lost':
        return this.end({ kind: 'lost', detail: message.detail });
      case 'answer':
        this.unanswered--;
        this.client.onAnswer(message.answer);
        break;
      case 'readFile':
        void this.client
          .readFile(message.uri)
          .then((contents) => this.send({ type: 'file', id: message.id, contents }));
    }
    this.restartWatchdog();
  }

  private restartWatchdog(): void {
    clearTimeout(this.watchdog);
    if (this.state === 'open' && this.unanswered === 0) return;
    const detail = `No answer came for ${SILENCE_LIMIT_MS / 1000} seconds.`;
    this.watchdog = setTimeout(() => this.end({ kind: 'lost', detail }), SILENCE_LIMIT_MS);
  }

  private end(end: ProcessEnd): void {
    const { state } = this;
    this.settleOpening({ trouble: { kind: 'crashed', detail: end.detail } });
    this.stop();
    if (state === 'open') this.client.onEnd(end);
  }
}
