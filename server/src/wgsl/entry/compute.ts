import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import { UINT, UINT3 } from '../../hlsl/types';
import { evaluate } from '../lower/expressions';
import type { StageLinker } from '../lower/linker';
import { convert, resize } from '../values/convert';
import { EntryPoint } from './entry-point';
import { callEntry, failAt } from './signature';

const BUILTINS = new Map([
  ['SV_DISPATCHTHREADID', { name: 'global_invocation_id', type: UINT3 }],
  ['SV_GROUPID', { name: 'workgroup_id', type: UINT3 }],
  ['SV_GROUPTHREADID', { name: 'local_invocation_id', type: UINT3 }],
  ['SV_GROUPINDEX', { name: 'local_invocation_index', type: UINT }],
]);

export function writeComputeStage(
  linker: StageLinker,
  info: EntryInfo,
): { workgroupSize: [number, number, number] } {
  const { symbol } = info;
  const entry = new EntryPoint(linker, symbol);
  const { out } = entry;
  const threads = info.attribute('numthreads');
  const [x = 0, y = 0, z = 0] =
    threads?.arguments.map((each) => convert(out, evaluate(out, each), UINT).numbers?.[0]) ?? [];
  if (x * y * z === 0)
    failAt(out.unit, symbol, `'${symbol.name}' needs [numthreads(x, y, z)] with three constants above zero.`);
  callEntry(out, info, (slot) => {
    const builtin =
      BUILTINS.get(slot.name) ?? failAt(out.unit, slot.symbol, `A compute shader has no input ${slot.name}.`);
    return resize(out, entry.builtin(builtin.name, builtin.type), slot.type);
  });
  entry.finish(`@compute @workgroup_size(${x}, ${y}, ${z})`);
  return { workgroupSize: [x, y, z] };
}
