/** Filtered reads: the `Sample` and `Gather` methods and the `tex2D` family. */
import { FLOAT, FLOAT4, INT, type ObjectType } from '../../hlsl/types';
import { range } from '../../text/collections';
import type { Writer } from '../code/writer';
import { textureShape, type TextureShape } from '../texture-shape';
import { assemble, cast, convert } from '../values/convert';
import { binary } from '../values/operators';
import { literal, partOf, rowType, swizzle } from '../values/parts';
import { bare, type Value } from '../values/value';
import { candidatesOf, giveOutputs, inputNamed, withResource, type Call } from './call';
import { applyFunction } from './componentwise';
import { derivative } from './stage';
import { bindSampler, bindTexture, sampleTypeOf, texelType } from './texture-bindings';

interface Lookup {
  readonly shape: TextureShape;
  readonly texture: Value;
  /** Absent for a `sampler2D`, which is its own sampler. */
  readonly sampler?: Value;
  readonly uv: Value;
  readonly offset?: Value;
  readonly compare?: Value;
}

const CHANNELS = ['Red', 'Green', 'Blue', 'Alpha'];

/** The first `axes` components, with a second one added for a 1D texture. */
function planar(out: Writer, shape: TextureShape, value: Value, filler = 0): Value {
  const used = swizzle(out.unit, value, range(0, shape.axes));
  if (shape.axes > 1 || used.type.kind !== 'scalar') return used;
  return assemble(out, rowType(used.type, 2), [used, literal(out.unit, used.type, [filler])]);
}

/** Calls a WGSL texture function. `before` precedes the texture, and `after` follows the coordinates. */
function lookUp(out: Writer, lookup: Lookup, name: string, after: readonly Value[], before?: number): string {
  const { unit } = out;
  const { shape, sampler, compare } = lookup;
  const uv = shape.layered ? out.pin(lookup.uv) : lookup.uv;
  const position = planar(out, shape, uv, 0.5).code;
  const layer = shape.layered
    ? [cast(out, applyFunction(out, 'round', [partOf(unit, uv, shape.axes)], FLOAT), 'int')]
    : [];
  const offset = lookup.offset && planar(out, shape, lookup.offset);
  // WGSL takes only small constant offsets. Others move the coordinates, which is exact at the sharpest level.
  const isFixed = offset?.numbers?.every((texels) => texels >= -8 && texels <= 7);
  const shift = offset && !isFixed && cast(out, offset, 'float');
  const rest = [...layer, ...(compare ? [compare] : []), ...after, ...(offset && isFixed ? [offset] : [])];
  return withResource(out, lookup.texture, (resource) => {
    const texture = bindTexture(unit, resource, shape, compare !== undefined);
    const at = shift
      ? `${position} + ${shift.code} / ${unit.type(shift.type)}(textureDimensions(${texture}))`
      : bare(position);
    const read = (state: string) =>
      `${name}(${[...(before === undefined ? [] : [before]), texture, state, at, ...rest.map((each) => each.code)].join(', ')})`;
    if (!sampler) return read(bindSampler(unit, resource, 'combined'));
    return withResource(out, sampler, (state) =>
      read(bindSampler(unit, state, compare ? 'comparison' : 'plain')),
    );
  });
}

interface Detail {
  readonly level?: Value;
  readonly bias?: Value;
  readonly ddx?: Value;
  readonly ddy?: Value;
}

function sample(out: Writer, lookup: Lookup, { level, bias, ddx, ddy }: Detail): Value {
  const read = (name: string, ...after: Value[]) => ({
    type: FLOAT4,
    code: lookUp(out, lookup, name, after),
  });
  if (ddx && ddy)
    return read('textureSampleGrad', planar(out, lookup.shape, ddx), planar(out, lookup.shape, ddy));
  if (level || out.unit.stage.target !== 'fragment')
    return read('textureSampleLevel', level ?? literal(out.unit, FLOAT, [0]));
  out.unit.needsUniformFlow = true;
  return bias ? read('textureSampleBias', bias) : read('textureSample');
}

/** `tex2D`, `texCUBElod` and the rest. */
export function legacySample(call: Call): Value {
  const { out, callee } = call;
  const [texture, given, ddx, ddy] = call.inputs as [Value, Value, Value?, Value?];
  const shape = textureShape(callee.name);
  const suffix = /(lod|bias|proj)$/.exec(callee.name)?.[0];
  const packed = suffix ? out.pin(given) : given;
  const w = suffix ? partOf(out.unit, packed, 3) : undefined;
  const uv = w && suffix === 'proj' ? binary(out, '/', packed, convert(out, w, packed.type)) : packed;
  const detail = {
    ddx,
    ddy,
    level: suffix === 'lod' ? w : undefined,
    bias: suffix === 'bias' ? w : undefined,
  };
  return convert(out, sample(out, { shape, texture, uv }, detail), callee.returnType);
}

function gather(call: Call, lookup: Lookup, type: ObjectType): Value {
  const { out, callee } = call;
  const channel = Math.max(
    CHANNELS.findIndex((name) => callee.name.endsWith(name)),
    0,
  );
  const read = (offset: Value | undefined): Value =>
    lookup.compare
      ? { type: FLOAT4, code: lookUp(out, { ...lookup, offset }, 'textureGatherCompare', []) }
      : { type: texelType(type), code: lookUp(out, { ...lookup, offset }, 'textureGather', [], channel) };
  if (!inputNamed(call, 'offset1')) return read(lookup.offset);
  const corners = [1, 2, 3, 4].map((index) => partOf(out.unit, read(inputNamed(call, `offset${index}`)), 3));
  return assemble(out, callee.returnType, corners);
}

function levelOfDetail(out: Writer, { shape, texture, uv }: Lookup, clamped: boolean): Value {
  const query = (name: string) =>
    withResource(out, texture, (each) => `${name}(${bindTexture(out.unit, each, shape)})`);
  const at = out.atRunTime(planar(out, shape, uv)).code;
  const size = query('textureDimensions');
  const type = rowType(FLOAT, Math.max(shape.axes, 2));
  const code = shape.cube
    ? `(${at} / max(abs(${at}.x), max(abs(${at}.y), abs(${at}.z))) * 0.5 * f32(${size}.x))`
    : `(${at} * ${out.unit.type(type)}(${size}))`;
  const texels = out.pin({ type, code });
  const [across, down] = ['dpdx', 'dpdy'].map((name) => out.atRunTime(derivative(out, name, texels)).code);
  const level = `log2(max(length(${across}), length(${down})))`;
  return { type: FLOAT, code: clamped ? `clamp(${level}, 0, f32(${query('textureNumLevels')} - 1))` : level };
}

/** The methods that take a sampler. */
export function samplingMethod(call: Call, type: ObjectType): Value {
  const { out, callee } = call;
  const [sampler, uv, offset, compare, level, bias, ddx, ddy, minimumLevel] =
    's uv offset compare level bias ddx ddy minimumLevel'.split(' ').map((name) => inputNamed(call, name));
  const lookup = {
    shape: textureShape(type.name),
    texture: call.receiver!,
    sampler,
    uv: uv!,
    offset,
    compare,
  };
  const filters = () => {
    if (candidatesOf(out, lookup.texture).some((each) => sampleTypeOf(each.type) !== 'float')) {
      out.unit.report.fail("A texture of integers cannot be filtered. Read it with 'Load'.");
    }
  };
  giveOutputs(call, [literal(out.unit, INT, [1])]);
  if (callee.name.startsWith('Calculate'))
    return levelOfDetail(out, lookup, !callee.name.endsWith('Unclamped'));
  if (callee.name.startsWith('Gather')) return convert(out, gather(call, lookup, type), callee.returnType);
  filters();
  // The preview's depth textures have one level.
  if (compare) return { type: callee.returnType, code: lookUp(out, lookup, 'textureSampleCompareLevel', []) };
  if (minimumLevel)
    out.unit.report.warn('WebGPU cannot give one sample a minimum mip level, so the preview has none.');
  return convert(out, sample(out, lookup, { level, bias, ddx, ddy }), callee.returnType);
}
