import type { Task } from '../text/task';

export const CANCELLED = Symbol('cancelled');

const SLICE_MILLISECONDS = 8;

/** Resolves once the messages that have arrived are dispatched. */
export type Scheduler = () => Promise<void>;

/** Runs the task in slices, between which waiting requests are served. Background work passes `mustWait`. */
export async function runInSlices<Result>(
  scheduler: Scheduler,
  task: Task<Result>,
  isCancelled: () => boolean,
  mustWait = () => false,
): Promise<Result | typeof CANCELLED> {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  while (!isCancelled()) {
    if (!mustWait()) {
      const step = task.next();
      if (step.done) return step.value;
      if (performance.now() < sliceEnd) continue;
    }
    await (mustWait() ? new Promise((resume) => setTimeout(resume, 1)) : scheduler());
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }
  return CANCELLED;
}
