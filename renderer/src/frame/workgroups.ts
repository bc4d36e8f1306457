import type { ComputePass } from '../plan';
import type { Vector3 } from '../scene';
import { mapVector } from '../view/space';

/** How many of the kernel's workgroups it takes, along each axis, to run at least that many threads. */
export function groupsCovering({ compute }: ComputePass, threads: Vector3): Vector3 {
  return mapVector(threads, (count, axis) => Math.ceil(count / (compute.workgroupSize[axis] ?? 1)));
}
