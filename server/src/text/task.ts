/** Long work as a generator: each `yield` is a point where it may be paused or dropped. */
export type Task<Result> = Generator<void, Result, void>;

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
