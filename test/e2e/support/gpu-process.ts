import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Editor } from './launch';

/** The ids of the GPU processes that this editor has started, oldest first, from Sconce's output channel. */
export function gpuProcessesOf({ profile }: Editor): number[] {
  const logs = path.join(profile, 'data/logs');
  const text = readdirSync(logs, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.includes('sconce.sconce') && file.endsWith('.log'))
    .map((file) => readFileSync(path.join(logs, file), 'utf8'))
    .join('\n');
  return [...text.matchAll(/draws in GPU process (\d+)/g)].map(([, id]) => Number(id));
}
