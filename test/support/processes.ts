import { existsSync, readFileSync } from 'node:fs';

/** An ended process keeps its id until its parent collects it, which in a container may be never. */
export function isRunning(id: number): boolean {
  try {
    process.kill(id, 0);
    return !existsSync('/proc') || !/^State:\s+Z/m.test(readFileSync(`/proc/${id}/status`, 'utf8'));
  } catch {
    return false;
  }
}
