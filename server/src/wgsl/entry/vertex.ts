import type { VertexInput } from '../../../../renderer/src/plan';
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import { BOOL, familyOf, FLOAT4, UINT, vectorType } from '../../hlsl/types';
import { getOrAdd } from '../../text/collections';
import type { StageLinker } from '../lower/linker';
import { convert, resize } from '../values/convert';
import type { Value } from '../values/value';
import { EntryPoint } from './entry-point';
import { callEntry, failAt, type Slot } from './signature';
import { Varyings } from './varyings';

const BUILTINS = new Map([
  ['SV_VERTEXID', 'vertex_index'],
  ['SV_INSTANCEID', 'instance_index'],
]);

/** WebGPU's limit. Reading which way a triangle faces takes one. */
const MAX_LOCATIONS = 16;
const FACING = ['SV_ISFRONTFACE', 'VFACE'];
/** Fragment inputs that the rasteriser makes. */
const GENERATED = new Set([...FACING, 'SV_POSITION', 'VPOS', 'SV_SAMPLEINDEX', 'SV_COVERAGE']);

/**
 * Only a fragment can report that a loop was cut short, and such a loop often throws the mesh out of view. So those
 * vertices are scattered on a circle, where triangles face both ways.
 */
function keptInView(entry: EntryPoint, position: Value, hit: string): Value {
  const { code } = entry.out.atRunTime(position);
  const index = entry.builtin('vertex_index', UINT).code;
  const angle = `f32(${index})`;
  const isLost = `${hit} && !all(abs(${code}.xyz) <= ${code}.www)`;
  return { type: FLOAT4, code: `select(${code}, vec4f(cos(${angle}), sin(${angle}), 1, 1), ${isLost})` };
}

/** `wanted` are the fragment stage's inputs; without that stage, nothing but the position is written. */
export function writeVertexStage(
  linker: StageLinker,
  info: EntryInfo,
  wanted: readonly Slot[] | undefined,
): { inputs: VertexInput[]; varyings: Varyings } {
  const { symbol } = info;
  const entry = new EntryPoint(linker, symbol);
  const { out } = entry;
  const inputs: VertexInput[] = [];
  const attributes = new Map<string, Value>();

  const attribute = ({ semantic, type }: Slot): Value => {
    const family = familyOf(type.scalar);
    const scalar = family === 'bool' ? 'uint' : family;
    const location = inputs.length;
    inputs.push({ location, semantic: semantic === 'SV_POSITION0' ? 'POSITION0' : semantic, scalar });
    return entry.input(`input${location}`, `@location(${location})`, vectorType(scalar, 4));
  };
  const outputs = callEntry(out, info, (slot) => {
    const builtin = BUILTINS.get(slot.name);
    if (builtin) return convert(out, entry.builtin(builtin, UINT), slot.type);
    const value = getOrAdd(attributes, slot.semantic, () => attribute(slot));
    return convert(out, value, slot.type);
  });

  const find = (semantic: string) => outputs.find(({ slot }) => slot.semantic === semantic);
  const position =
    find('SV_POSITION0') ??
    find('POSITION0') ??
    failAt(out.unit, symbol, `'${symbol.name}' has no output with the semantic SV_Position.`);
  const { hit } = linker.loops;
  const clip = resize(out, position.value, FLOAT4);
  entry.output('@builtin(position) @invariant', hit && wanted ? keptInView(entry, clip, hit) : clip);

  const varyings = new Varyings();
  if (wanted) {
    for (const slot of wanted) {
      const output = find(slot.semantic);
      if (
        !output ||
        output === position ||
        GENERATED.has(slot.name) ||
        varyings.bySemantic.has(slot.semantic)
      )
        continue;
      varyings.bySemantic.set(slot.semantic, varyings.add(entry, slot, output.value));
    }
    for (const { slot, value } of outputs) {
      if (slot.name === 'SV_CLIPDISTANCE') varyings.clipDistances.push(varyings.add(entry, slot, value));
    }
    const room = MAX_LOCATIONS - (wanted.some(({ name }) => FACING.includes(name)) ? 1 : 0);
    if (varyings.count > room) {
      failAt(
        out.unit,
        symbol,
        `'${symbol.name}' passes on ${varyings.count} vectors, and WebGPU has room for ${room}.`,
      );
    }
    if (hit && varyings.count < room)
      varyings.loopFlag = varyings.add(entry, { type: BOOL, modifiers: [] }, { type: BOOL, code: hit });
  }
  varyings.send(entry);
  entry.finish('@vertex');
  return { inputs, varyings };
}
