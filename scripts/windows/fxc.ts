/** Microsoft's FXC, run under Wine. Unity compiles with it, and so does WebGPU in many editors on Windows. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { ensureFxcDriver } from './fxc-build.mjs';

/** The `D3DCOMPILE_` constants of d3dcompiler.h. */
export const FXC_FLAGS = {
  rowMajor: 1 << 3,
  /** Needed for `sampler2D` and `tex2D`. */
  backwardsCompatibility: 1 << 12,
  ieeeStrictness: 1 << 13,
  optimizationLevel0: 1 << 14,
} as const;

export interface FxcJob {
  /** An `#include` in it needs an absolute path. */
  readonly source: string;
  readonly entry?: string;
  /** Such as `ps_5_0`. */
  readonly profile: string;
  readonly flags?: number;
}

export interface FxcVerdict {
  readonly status: 'accepted' | 'refused' | 'timed out' | 'crashed';
  /** Errors and warnings, which call the source `shader.hlsl`. */
  readonly messages: string;
}

const START_MILLISECONDS = 120_000;

/** Compiles one job at a time in a process that stays. Call `stop` at the end. */
export class Fxc {
  private readonly launch = ensureFxcDriver();
  private driver: ChildProcessWithoutNullStreams | undefined;
  private lastJob: Promise<unknown> = Promise.resolve();

  /** Some loops keep FXC busy for minutes, so each job has a time limit. */
  constructor(private readonly limitMilliseconds = 60_000) {}

  compile(job: FxcJob): Promise<FxcVerdict> {
    const verdict = this.lastJob.then(() => this.run(job));
    this.lastJob = verdict.catch(() => undefined);
    return verdict;
  }

  stop(): void {
    this.driver?.kill('SIGKILL');
    // Wine's services inherit the pipes, and would keep them open.
    this.driver?.stdout.destroy();
    this.driver?.stderr.destroy();
    this.driver = undefined;
  }

  private async run({ source, entry = '-', profile, flags = 0 }: FxcJob): Promise<FxcVerdict> {
    const driver = this.driver ?? (await this.start());
    driver.stdin.write(`${entry} ${profile} ${flags} ${Buffer.byteLength(source)}\n${source}`);
    const verdict = await nextAnswer(driver, this.limitMilliseconds);
    if (verdict.status === 'timed out' || verdict.status === 'crashed') this.stop();
    return verdict;
  }

  private async start(): Promise<ChildProcessWithoutNullStreams> {
    const driver = (this.driver = spawn('wine', this.launch.args, { env: this.launch.env }));
    let complaints = '';
    driver.stderr.on('data', (chunk: Buffer) => (complaints += chunk.toString()));
    // A driver that dies is noticed by its exit.
    driver.stdin.on('error', () => undefined);
    const { status } = await nextAnswer(driver, START_MILLISECONDS);
    if (status === 'accepted') return driver;
    this.stop();
    throw new Error(`The FXC driver ${status} while starting.\n${complaints}`);
  }
}

function nextAnswer(driver: ChildProcessWithoutNullStreams, limitMilliseconds: number): Promise<FxcVerdict> {
  return new Promise((resolve) => {
    let received = '';
    const end = (status: FxcVerdict['status'], messages = '') => {
      clearTimeout(timer);
      driver.stdout.off('data', read);
      driver.off('exit', onExit);
      resolve({ status, messages });
    };
    const read = (chunk: Buffer) => {
      // One character for each byte, since the length counts bytes.
      received += chunk.toString('latin1');
      const [, word, length, messages = ''] = /^(\w+) (\d+)\n([^]*)/.exec(received) ?? [];
      if (messages.length >= Number(length)) end(word === 'refused' ? word : 'accepted', messages);
    };
    const onExit = () => end('crashed');
    const timer = setTimeout(() => end('timed out'), limitMilliseconds);
    driver.stdout.on('data', read);
    driver.once('exit', onExit);
  });
}
