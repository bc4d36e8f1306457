import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import { BOOL, FLOAT, FLOAT4 } from '../../hlsl/types';
import { discardWhereNegative } from '../builtins/stage';
import type { StageLinker } from '../lower/linker';
import { convert, resize } from '../values/convert';
import { literal } from '../values/parts';
import type { Value } from '../values/value';
import { EntryPoint } from './entry-point';
import { callEntry, warnAt, type Slot } from './signature';
import { receive, type Varyings } from './varyings';

const COLOR_OUTPUTS = new Set(['SV_TARGET0', 'COLOR0']);
const DEPTH_OUTPUTS = new Set(['SV_DEPTH', 'DEPTH', 'SV_DEPTHGREATEREQUAL', 'SV_DEPTHLESSEQUAL']);

function generated(entry: EntryPoint, slot: Slot): Value | undefined {
  const { unit } = entry.out;
  switch (slot.semantic) {
    case 'SV_POSITION0':
    case 'POSITION0':
    case 'VPOS0': {
      // Direct3D gives clip-space w, WebGPU its inverse.
      const { code } = entry.builtin('position', FLOAT4);
      return { type: FLOAT4, code: `vec4f(${code}.xyz, 1 / ${code}.w)` };
    }
    case 'SV_ISFRONTFACE0':
      return entry.builtin('front_facing', BOOL);
    case 'VFACE0': {
      const front = entry.builtin('front_facing', BOOL);
      return slot.type.scalar === 'bool' ? front : { type: FLOAT, code: `select(-1f, 1f, ${front.code})` };
    }
    case 'SV_SAMPLEINDEX0':
      return literal(unit, FLOAT, [0]);
    case 'SV_COVERAGE0':
      return literal(unit, FLOAT, [1]);
    default:
      return undefined;
  }
}

function read(entry: EntryPoint, varyings: Varyings, slot: Slot): Value {
  const { out } = entry;
  const varying = varyings.bySemantic.get(slot.semantic);
  if (varying) return resize(out, receive(entry, varying), slot.type);
  const value = generated(entry, slot);
  if (value) return convert(out, value, slot.type);
  const cause =
    slot.name === 'SV_PRIMITIVEID'
      ? 'WebGPU has no SV_PrimitiveID'
      : `The vertex stage writes no ${slot.semantic}`;
  warnAt(out.unit, slot.symbol, `${cause}, so '${slot.symbol.name}' is zero.`);
  return literal(out.unit, slot.type, [0]);
}

export function writeFragmentStage(
  linker: StageLinker,
  info: EntryInfo,
  varyings: Varyings,
): { writesColor: boolean } {
  const entry = new EntryPoint(linker, info.symbol);
  const { out } = entry;
  const { viewer, probe, loops } = linker;
  probe?.start(out, linker.uniforms, entry.builtin('position', FLOAT4).code);
  if (varyings.loopFlag) out.line(`if (${receive(entry, varyings.loopFlag).code}) { ${loops.raiseFlag()} }`);
  for (const each of varyings.clipDistances) discardWhereNegative(out, receive(entry, each));

  const outputs = callEntry(out, info, (slot) => read(entry, varyings, slot));
  const color = viewer?.result ?? outputs.find(({ slot }) => COLOR_OUTPUTS.has(slot.semantic))?.value;
  const depth = outputs.find(({ slot }) => DEPTH_OUTPUTS.has(slot.name))?.value;
  if (color) entry.output('@location(0)', resize(out, color, FLOAT4));
  if (depth) entry.output('@builtin(frag_depth)', convert(out, depth, FLOAT));
  entry.finish('@fragment');
  return { writesColor: color !== undefined };
}
