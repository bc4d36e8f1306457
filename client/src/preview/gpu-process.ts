import type { ProcessEnd, ProcessOpening, ProcessTrouble, RendererCall } from '../../shared/renderer-calls';
import { GpuChild, type GpuClient, type Launch } from './gpu-child';

/** After this many crashes on a graphics card, its driver is the suspect and software goes first. */
const HARDWARE_CRASHES = 2;

/** The process that draws for a panel without a WebGPU adapter. The panel decides when to start it again. */
export class GpuProcess {
  private child: GpuChild | undefined;
  private isOnHardware = false;
  private hardwareCrashes = 0;

  constructor(
    private readonly script: string,
    private readonly client: GpuClient,
    /** Dawn may not work in the editor's own executable, so an installed Node.js is tried next. */
    private readonly programs = [process.execPath, 'node'],
  ) {}

  /** Replaces any running process. Undefined when it was stopped meanwhile. */
  async start(): Promise<ProcessOpening | undefined> {
    this.stop();
    const troubles: ProcessTrouble[] = [];
    for (const launch of this.launches()) {
      const child: GpuChild = new GpuChild(launch, {
        ...this.client,
        // Deferred, so that the client has the result of `start` before it hears of the end.
        onEnd: (end) => setImmediate(() => this.child === child && this.ended(end)),
      });
      this.child = child;
      const opening = await child.opening;
      if (this.child !== child) return undefined;
      this.isOnHardware = 'isSoftware' in opening && !opening.isSoftware;
      if ('isSoftware' in opening || opening.trouble.kind === 'not-installed') return opening;
      this.client.log.warn(`No GPU process in ${launch.program}: ${opening.trouble.detail}`);
      troubles.push(opening.trouble);
    }
    // Node.js is the remedy only when nothing else went wrong.
    const trouble = troubles.find(({ kind }) => kind !== 'needs-node') ?? troubles[0];
    return trouble && { trouble };
  }

  call(call: RendererCall): void {
    this.child?.call(call);
  }

  stop(): void {
    this.child?.stop();
    this.child = undefined;
  }

  /** Software gets a process of its own, since a bad driver can crash the one that only looks for it. */
  private launches(): Launch[] {
    const order = this.hardwareCrashes < HARDWARE_CRASHES ? [false, true] : [true, false];
    return this.programs.flatMap((program) =>
      order.map((softwareOnly) => ({ program, script: this.script, softwareOnly })),
    );
  }

  private ended(end: ProcessEnd): void {
    if (end.kind === 'died' && this.isOnHardware) this.hardwareCrashes++;
    this.client.log.warn(
      `The GPU process ${end.kind === 'died' ? 'died' : 'lost its device'}: ${end.detail}`,
    );
    this.client.onEnd(end);
  }
}
