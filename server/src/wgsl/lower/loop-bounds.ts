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
/** A group's look at the flag costs two barriers. */
const BARRIER_ROUNDS_BETWEEN_LOOKS = 64;
/** For the loops around a barrier in all calls together. */
const ALL_BARRIER_LOOPS_LIMIT = 2 ** 16;
/** Every GPU's limit on a group's memory is a multiple of this. */
const GROUP_MEMORY_STEP = 16384;

/** Keeps a loop that never ends from hanging the GPU. */
export class LoopBounds {
  /** The WGSL `bool` that says that the limit was hit, once there is a loop. */
  hit: string | undefined;
  private readonly limit: number;
  private counters = 0;
  private hasUnrollGuard = false;
  private hasFxcSwitch = false;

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
    this.unit.once(this, () => this.unit.declare(() => this.groupGuard()));
    const limit = Math.min(this.limit, BARRIER_LOOP_LIMIT);
    return `${counter}++; if (${counter} > ${limit}u || groupLoopEnds(${counter})) { ${this.raiseFlag()} break; }`;
  }

  /**
   * Ends a group's loops once any thread has raised the flag, or each group would go the whole way to the limit. The
   * threads agree through a word of the group's memory, which FXC does not accept as agreement, and which a kernel
   * that fills that memory has no room for.
   */
  private groupGuard(): string {
    const header = 'fn groupLoopEnds(rounds: u32) -> bool';
    const { groupSharedBytes } = this.unit;
    if (groupSharedBytes > 0 && groupSharedBytes % GROUP_MEMORY_STEP === 0)
      return `${header} { return false; }`;
    return [
      this.fxcSwitch(),
      'var<private> allBarrierRounds: u32;',
      'var<workgroup> groupLoopsEnded: u32;',
      `${header} {`,
      `  if (${FXC_SWITCH}) { return false; }`,
      '  allBarrierRounds++;',
      `  if (rounds % ${BARRIER_ROUNDS_BETWEEN_LOOKS}u != 1u) { return false; }`,
      `  if (loopFlag != 0u || allBarrierRounds > ${ALL_BARRIER_LOOPS_LIMIT}u) { groupLoopsEnded = 1u; }`,
      '  return workgroupUniformLoad(&groupLoopsEnded) != 0u;',
      '}',
    ].join('\n');
  }

  /** Its declaration, or nothing after the first time. */
  private fxcSwitch(): string {
    const text = this.hasFxcSwitch ? '' : `override ${FXC_SWITCH} = true;`;
    this.hasFxcSwitch = true;
    return text;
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
      this.fxcSwitch(),
      `${header} {`,
      `  if (!${FXC_SWITCH}) { return loopEnds(); }`,
      `  if (rounds > ${limit}u) { ${this.raiseFlag()} }`,
      `  return rounds > ${limit}u;`,
      '}',
    ].join('\n');
  }
}
