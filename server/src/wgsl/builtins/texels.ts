/** Textures by whole-number coordinates: `Load`, `[ ]`, sizes, and writable textures. */
import type { StorageTextureBinding } from '../../../../renderer/src/plan';
import { FLOAT4, UINT, UINT3, vectorType, type ObjectType } from '../../hlsl/types';
import { range } from '../../text/collections';
import type { Unit } from '../code/unit';
import type { Writer } from '../code/writer';
import type { Place } from '../places/place';
import { textureShape, type TextureShape } from '../texture-shape';
import { assemble, cast, convert, resize } from '../values/convert';
import { binary } from '../values/operators';
import { literal, partOf, rowType, scalarCount, swizzle } from '../values/parts';
import type { Resource } from '../values/resources';
import { shapeOf, type Value } from '../values/value';
import { giveOutputs, inputNamed, NOTHING, onlyResource, withResource, type Call } from './call';
import { bindTexture, sampleTypeOf, texelType } from './texture-bindings';

const isWritable = (type: ObjectType) => !type.name.startsWith('Texture');
const elementOf = (type: ObjectType) => type.element ?? FLOAT4;

/** Helpers take any location as `at: vec3u`, with the slice in z. */
function addressing({ dimension, layered }: TextureShape, texture: string, level = '') {
  const size = `textureDimensions(${texture}${level && `, ${level}`})`;
  if (dimension === '3d') return { location: 'at', inRange: `all(at < ${size})` };
  if (!layered) return { location: 'at.xy', inRange: `all(at.xy < ${size})` };
  return { location: 'at.xy, at.z', inRange: `all(at < vec3u(${size}, textureNumLayers(${texture})))` };
}

function locate(out: Writer, shape: TextureShape, location: Value): Value {
  const { unit } = out;
  const whole = out.pin(cast(out, location, 'uint'));
  const zeros = range(shape.axes, 2).map(() => literal(unit, UINT, [0]));
  const slice = shape.layered ? partOf(unit, whole, shape.axes) : literal(unit, UINT, [0]);
  return assemble(out, UINT3, [swizzle(unit, whole, range(0, shape.axes)), ...zeros, slice]);
}

/** As in Direct3D, a texel out of range reads as zero. */
function loader(unit: Unit, resource: Resource, shape: TextureShape): string {
  const texture = bindTexture(unit, resource, shape);
  const texel = unit.type(texelType(resource.type));
  const { location, inRange } = addressing(shape, texture, 'level');
  return unit.helper(
    `${texture}load`,
    () =>
      `(at: vec3u, level: u32) -> ${texel} {\n` +
      `  let inRange = level < textureNumLevels(${texture}) && ${inRange};\n` +
      `  return select(${texel}(), textureLoad(${texture}, ${location}, level), inRange);\n}`,
  );
}

/**
 * WebGPU can both read and write only textures of one channel. Others are read from a copy made before the
 * dispatch, and each thread remembers the texel that it wrote last.
 */
class WritableTexture {
  readonly name: string;
  private readonly shape: TextureShape;
  private readonly texel: string;
  private readonly isDirect: boolean;
  private reads = false;
  private writes = false;

  constructor(
    private readonly unit: Unit,
    private readonly resource: Resource,
  ) {
    if (unit.stage.target === 'vertex')
      unit.report.fail(`WebGPU has no writable textures, such as '${resource.name}', in the vertex stage.`);
    const width = scalarCount(elementOf(resource.type));
    this.name = unit.name(resource.name);
    this.shape = textureShape(resource.type.name);
    this.texel = unit.type(texelType(resource.type));
    this.isDirect = width === 1;
    const dimension = this.shape.dimension as StorageTextureBinding['dimension'];
    const format =
      `${width === 1 ? 'r' : width === 2 ? 'rg' : 'rgba'}32${sampleTypeOf(resource.type)}` as const;
    const type = `texture_storage_${dimension.replace('-', '_')}<${format}, ${this.isDirect ? 'read_write' : 'write'}>`;
    unit.bind(
      {
        kind: 'storage-texture',
        name: resource.name,
        dimension,
        format,
        ...(width === 3 && { components: width }),
        access: this.isDirect ? 'read-write' : 'write-only',
      },
      () => `var ${this.name}: ${type}`,
    );
  }

  reader(): string {
    const { unit, name, texel } = this;
    const { location, inRange } = addressing(this.shape, name);
    let result = `select(${texel}(), textureLoad(${name}, ${location}), ${inRange})`;
    if (!this.isDirect) {
      if (!this.reads)
        unit.declare(`var<private> ${name}at = vec3u(0xffffffff);\nvar<private> ${name}last: ${texel};`);
      result = `select(${loader(unit, this.resource, this.shape)}(at, 0), ${name}last, all(at == ${name}at))`;
    }
    this.reads = true;
    this.warnOfStaleReads();
    return unit.helper(`${name}read`, () => `(at: vec3u) -> ${texel} { return ${result}; }`);
  }

  writer(): string {
    const { name } = this;
    const { location, inRange } = addressing(this.shape, name);
    this.writes = true;
    this.warnOfStaleReads();
    return this.unit.helper(`${name}write`, () => {
      const remember = this.reads && !this.isDirect ? ` ${name}at = at; ${name}last = texel;` : '';
      return `(at: vec3u, texel: ${this.texel}) { if (${inRange}) { textureStore(${name}, ${location}, texel);${remember} } }`;
    });
  }

  private warnOfStaleReads(): void {
    if (this.isDirect || !this.reads || !this.writes) return;
    this.unit.report.warn(
      `A thread reads '${this.resource.name}' as it was before the dispatch, but for the texel that it wrote last.`,
    );
  }
}

function writableTexture(out: Writer, handle: Value): WritableTexture {
  const resource = onlyResource(out, handle);
  return out.unit.once(`writable ${resource.id}`, () => new WritableTexture(out.unit, resource));
}

export function texelPlace(
  out: Writer,
  handle: Value,
  type: ObjectType,
  location: Value,
  level?: Value,
): Place {
  const shape = textureShape(type.name);
  const at = locate(out, shape, location).code;
  const element = elementOf(type);
  const mip = level ? cast(out, level, 'uint').code : '0u';
  return {
    type: element,
    load() {
      const code = isWritable(type)
        ? `${writableTexture(out, handle).reader()}(${at})`
        : withResource(out, handle, (resource) => `${loader(out.unit, resource, shape)}(${at}, ${mip})`);
      return convert(out, { type: texelType(type), code }, element);
    },
    store(value) {
      out.line(
        `${writableTexture(out, handle).writer()}(${at}, ${resize(out, value, texelType(type)).code});`,
      );
    },
  };
}

export function loadTexel(call: Call, type: ObjectType): Value {
  const { out } = call;
  const { axes, layered } = textureShape(type.name);
  let location = out.pin(call.inputs[0]!);
  const offset = inputNamed(call, 'offset');
  if (offset) {
    const zeros = literal(out.unit, rowType(shapeOf(offset), 4), [0]);
    location = out.pin(binary(out, '+', location, assemble(out, location.type, [offset, zeros])));
  }
  const count = axes + (layered ? 1 : 0);
  const level = shapeOf(location).columns > count ? partOf(out.unit, location, count) : undefined;
  giveOutputs(call, [literal(out.unit, UINT, [1])]);
  return texelPlace(out, call.receiver!, type, location, level).load();
}

export function getDimensions(call: Call, type: ObjectType): Value {
  const { out, receiver } = call;
  const shape = textureShape(type.name);
  const query = (name: string, rest = '') =>
    isWritable(type)
      ? `${name}(${writableTexture(out, receiver!).name})`
      : withResource(
          out,
          receiver!,
          (resource) => `${name}(${bindTexture(out.unit, resource, shape)}${rest})`,
        );
  const level = inputNamed(call, 'level');
  const code = query('textureDimensions', level && `, ${level.code}`);
  const size = out.pin({ type: vectorType('uint', shape.dimension === '3d' ? 3 : 2), code });
  giveOutputs(call, [
    ...range(0, shape.cube ? 2 : shape.axes).map((axis) => partOf(out.unit, size, axis)),
    ...(shape.layered ? [{ type: UINT, code: query('textureNumLayers') }] : []),
    // Without a level, what may follow is the count of multisamples.
    level ? { type: UINT, code: query('textureNumLevels') } : literal(out.unit, UINT, [1]),
  ]);
  return NOTHING;
}
