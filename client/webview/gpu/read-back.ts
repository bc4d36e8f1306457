/** Reads what the panel shows of a frame beside its picture: a kernel's buffers and the probed pixel. */
import type { Size } from '../../../renderer/src';
import { post } from '../host';
import { nameDraws, withFirst } from '../probe-draws';
import * as store from '../store';
import type { Backend } from './backend';

const BUFFER_ROWS = 64;

export async function readBack(renderer: Backend, size: Size, bufferNames: string[]): Promise<void> {
  const tables = [];
  for (const name of bufferNames) tables.push(await renderer.readBuffer(name, BUFFER_ROWS));
  store.setIfDifferent(store.buffers, tables);

  const point = store.probePoint.value;
  const planned = store.loaded.value;
  if (!point || !planned) return;
  const x = Math.min(size.width - 1, Math.floor(point.x * size.width));
  const y = Math.min(size.height - 1, Math.floor(point.y * size.height));
  const reading = await renderer.inspectPixel(x, y);
  const draws = planned.canProbe ? nameDraws(planned.plan, await renderer.probe(x, y)) : undefined;
  if (!store.probePoint.value) return;
  store.setIfDifferent(store.probeResult, {
    x,
    y,
    reading: draws?.size === 0 ? undefined : reading,
    draws: [...(draws?.keys() ?? [])],
  });
  if (draws)
    post({ type: 'probed', revision: planned.revision, records: withFirst(draws, store.probeDraw.value) });
}
