import type { TextureBinding } from '../../../../renderer/src/plan';
import { familyOf, isNumeric, vectorType, type NumericType, type ObjectType } from '../../hlsl/types';
import type { Unit } from '../code/unit';
import type { TextureShape } from '../texture-shape';
import type { Resource } from '../values/resources';

/** What WGSL's texture functions give and take. */
export function texelType({ element }: ObjectType): NumericType {
  const family = element && isNumeric(element) ? familyOf(element.scalar) : 'float';
  return vectorType(family === 'bool' ? 'uint' : family, 4);
}

export function sampleTypeOf(type: ObjectType): 'float' | 'sint' | 'uint' {
  const { scalar } = texelType(type);
  return scalar === 'int' ? 'sint' : scalar === 'uint' ? 'uint' : 'float';
}

export function bindTexture(
  unit: Unit,
  resource: Resource,
  { dimension }: TextureShape,
  depth = false,
): string {
  const sampleType: TextureBinding['sampleType'] = depth ? 'depth' : sampleTypeOf(resource.type);
  return unit.once(`texture ${resource.id} ${dimension} ${sampleType}`, () => {
    const name = unit.name(resource.name);
    const suffix = dimension.replace('-', '_');
    const component = unit.type(vectorType(texelType(resource.type).scalar, 1));
    const type = depth ? `texture_depth_${suffix}` : `texture_${suffix}<${component}>`;
    unit.bind({ kind: 'texture', name: resource.name, dimension, sampleType }, () => `var ${name}: ${type}`);
    return name;
  });
}

/** With `combined`, the resource is a `sampler2D` or its kin, and this is its sampler half. */
export function bindSampler(
  unit: Unit,
  resource: Resource,
  use: 'plain' | 'comparison' | 'combined',
): string {
  return unit.once(`sampler ${resource.id} ${use}`, () => {
    const name = unit.name(use === 'combined' ? `${resource.name}_sampler` : resource.name);
    const comparison = use === 'comparison';
    unit.bind(
      {
        kind: 'sampler',
        name: resource.name,
        comparison,
        ...(use === 'combined' && { texture: resource.name }),
      },
      () => `var ${name}: ${comparison ? 'sampler_comparison' : 'sampler'}`,
    );
    return name;
  });
}
