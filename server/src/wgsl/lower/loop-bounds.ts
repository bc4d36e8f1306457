import { FXC_SWITCH, INSTRUMENTS } from '../../../../renderer/src/plan';
import type { Stages, Unit } from '../code/unit';

const DEFAULT_LIMITS: Partial<Record<Stages['source'], number>> = { fragment: 2 ** 16, compute: 2 ** 20 };
/** For the stages that run for each vertex or triangle. */
const GEOMETRY_LIMIT = 2 ** 14;
const BARRIER_LOOP_LIMIT = 4096;
/** For each loop under FXC. It is lower because every invocation of an endless loop goes the whole way there. */
const FXC_LOOP_LIMIT = 2 ** 14;
/** Discarded pixels run on for their neighbours' derivatives, but cannot set the flag. */
const ROUNDS_AFTER_DISCARD = 1024;
/** How often an invocation looks whether another has hit the limit, which spares it the whole way there. */
const ROUNDS_BETWEEN_LOOKS = 256;

/** Keeps a loop that never ends from hanging the GPU. */
export class LoopBounds {
  /** The WGSL `bool` that says that the limit was hit, once there is a loop. */
  hit: string | undefined;
  private readonly limit: number;
  private counters = 0;
  private hasUnrollGuard = false;

  constructor(
    private readonly unit: Unit,
    limit: number | undefined,
  ) {
    this.limit = limit ?? DEFAULT_LIMITS[unit.stage.source] ?? GEOMETRY_LIMIT;
  }

  /** The statement that raises the flag. A vertex stage cannot write to buffers. */
  raiseFlag(): string {
    this.unit.bindInstrument(INSTRUMENTS.loopFlag, 'loopFlag: u32');
    return 'loopFlag = 1u;';
  }

  /** The statement that starts each round. */
  guard(): string {
    this.hit ??= this.declare();
    if (this.unit.stage.target === 'vertex') return 'if (loopEnds()) { break; }';
    const counter = `roundsOfLoop${++this.counters}`;
    this.unit.declare(`var<private> ${counter}: u32;`);
    return `${counter}++; if (thisLoopEnds(${counter})) { break; }`;
  }

  /**
   * Stands in for `[unroll(count)]`, which WGSL lacks. FXC must unroll a loop that takes derivatives and differs
   * between pixels, and can do so only if its first exit has a constant bound. The second one reports the cut.
   */
  unrollGuard(counter: string, count: number): { beforeCondition: string; afterCondition: string } {
    this.hasUnrollGuard = true;
    const isPast = (rounds: number) => `${FXC_SWITCH} && ${counter} > ${rounds}u`;
    return {
      beforeCondition: `${counter}++; if (${isPast(count + 1)}) { break; }`,
      afterCondition: `if (${isPast(count)}) { ${this.raiseFlag()} break; }`,
    };
  }

  /** WGSL must be able to prove that threads leave a loop with a barrier together, so it counts in a local. */
  barrierGuard(counter: string): string {
    return `${counter}++; if (${counter} > ${Math.min(this.limit, BARRIER_LOOP_LIMIT)}u) { ${this.raiseFlag()} break; }`;
  }

  private declare(): string {
    const { unit, limit } = this;
    const shares = unit.stage.target !== 'vertex';
    const lines = [
      'var<private> loopRounds: u32;',
      'var<private> loopsEnded: bool;',
      'fn loopEnds() -> bool {',
      '  loopRounds++;',
      `  if (loopRounds > ${limit}u) { loopsEnded = true; ${shares ? this.raiseFlag() : ''} }`,
      ...(shares
        ? [`  if (loopRounds % ${ROUNDS_BETWEEN_LOOKS}u == 0u && loopFlag != 0u) { loopsEnded = true; }`]
        : []),
      '  return loopsEnded;',
      '}',
    ];
    unit.declare(lines.join('\n'));
    unit.onDiscard.push(`loopRounds = max(loopRounds, ${Math.max(limit - ROUNDS_AFTER_DISCARD, 0)}u);`);
    if (shares) unit.declare(() => this.guardForEachCompiler());
    return 'loopsEnded';
  }

  /**
   * FXC refuses a derivative or a barrier where the flow may differ between invocations, or depends on a writable
   * buffer. The shared count causes the one and the look at the flag the other, so there a loop tests only its own
   * rounds.
   */
  private guardForEachCompiler(): string {
    const header = 'fn thisLoopEnds(rounds: u32) -> bool';
    if (!this.unit.needsUniformFlow && !this.hasUnrollGuard) return `${header} { return loopEnds(); }`;
    const limit = Math.min(this.limit, FXC_LOOP_LIMIT);
    return [
      `override ${FXC_SWITCH} = true;`,
      `${header} {`,
      `  if (!${FXC_SWITCH}) { return loopEnds(); }`,
      `  if (rounds > ${limit}u) { ${this.raiseFlag()} }`,
      `  return rounds > ${limit}u;`,
      '}',
    ].join('\n');
  }
}
