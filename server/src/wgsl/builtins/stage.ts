/** Intrinsics that depend on the stage or on neighbouring threads. */
import type { Writer } from '../code/writer';
import { convert } from '../values/convert';
import { binary } from '../values/operators';
import { literal } from '../values/parts';
import type { Value } from '../values/value';
import { NOTHING, type Lowering } from './call';
import { applyFunction, reduce } from './componentwise';

export function discard(out: Writer): void {
  if (out.unit.stage.source !== 'fragment')
    out.unit.report.fail('Only the fragment stage can discard a pixel.');
  out.line(`${out.unit.helper('discardPixel', () => `() { ${out.unit.onDiscard.join(' ')} }`)}();`);
}

export function discardWhereNegative(out: Writer, value: Value): void {
  const below = binary(out, '<', value, literal(out.unit, value.type, [0]));
  out.branch(reduce(out, 'any', below), () => discard(out));
}

const DERIVATIVES = {
  ddx: 'dpdx',
  ddx_coarse: 'dpdxCoarse',
  ddx_fine: 'dpdxFine',
  ddy: 'dpdy',
  ddy_coarse: 'dpdyCoarse',
  ddy_fine: 'dpdyFine',
  fwidth: 'fwidth',
};

export function derivative(out: Writer, name: string, value: Value): Value {
  if (out.unit.stage.target === 'fragment') {
    out.unit.needsUniformFlow = true;
    return applyFunction(out, name, [value], value.type);
  }
  out.unit.report.warn(`WebGPU has no derivatives in the ${out.unit.stage.source} stage, so they are zero.`);
  return literal(out.unit, value.type, [0]);
}

const BARRIERS = {
  AllMemoryBarrier: ['workgroupBarrier', 'storageBarrier'],
  DeviceMemoryBarrier: ['storageBarrier'],
  GroupMemoryBarrier: ['workgroupBarrier'],
};

export function synchronizes(intrinsic: string): boolean {
  return intrinsic.endsWith('WithGroupSync');
}

function barrier(functions: readonly string[]): Lowering {
  return ({ out }) => {
    if (out.unit.stage.source !== 'compute')
      out.unit.report.fail('Only a compute shader has a group to wait for.');
    out.unit.needsUniformFlow = true;
    for (const name of functions) out.line(`${name}();`);
    return NOTHING;
  };
}

const firstArgument: Lowering = ({ out, inputs, callee }) => convert(out, inputs[0]!, callee.returnType);
const nothing: Lowering = () => NOTHING;
const always =
  (number: number): Lowering =>
  ({ out, callee }) =>
    literal(out.unit, callee.returnType, [number]);

function each(names: string, lowering: Lowering): Record<string, Lowering> {
  return Object.fromEntries(names.split(' ').map((name) => [name, lowering]));
}

function inWaveOfOne(lowering: Lowering): Lowering {
  return (call) => {
    call.out.unit.report.warn('The preview runs wave intrinsics as if each thread were a wave by itself.');
    return lowering(call);
  };
}

export const STAGE_INTRINSICS: Record<string, Lowering> = {
  ...Object.fromEntries(
    Object.entries(DERIVATIVES).map(([name, wgsl]): [string, Lowering] => [
      name,
      ({ out, inputs }) => derivative(out, wgsl, inputs[0]!),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(BARRIERS).flatMap(([name, functions]) => [
      // WGSL's barriers all make threads wait, which these must not.
      [name, nothing],
      [`${name}WithGroupSync`, barrier(functions)],
    ]),
  ),
  clip({ out, inputs }) {
    discardWhereNegative(out, inputs[0]!);
    return NOTHING;
  },
  ...each('printf errorf', nothing),
  // The preview's targets have one sample, at the pixel's centre.
  ...each('EvaluateAttributeAtCentroid EvaluateAttributeCentroid EvaluateAttributeAtSample', firstArgument),
  GetRenderTargetSampleCount: always(1),
  GetRenderTargetSamplePosition: always(0),
  ...each('NonUniformResourceIndex CheckAccessFullyMapped', firstArgument),
  ...each(
    'WaveActiveAllTrue WaveActiveAnyTrue WaveActiveBitAnd WaveActiveBitOr WaveActiveBitXor WaveActiveCountBits ' +
      'WaveActiveMax WaveActiveMin WaveActiveProduct WaveActiveSum WaveReadLaneAt WaveReadLaneFirst',
    inWaveOfOne(firstArgument),
  ),
  ...each('WaveActiveAllEqual WaveGetLaneCount WaveIsFirstLane WavePrefixProduct', inWaveOfOne(always(1))),
  ...each('WaveGetLaneIndex WavePrefixCountBits WavePrefixSum', inWaveOfOne(always(0))),
  WaveActiveBallot: inWaveOfOne(({ inputs, callee }) => ({
    type: callee.returnType,
    code: `vec4u(u32(${inputs[0]!.code}), 0u, 0u, 0u)`,
  })),
};
