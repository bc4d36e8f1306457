import type { Control, Decorator, EnumControl } from '../../../../renderer/src/plan';
import { isTexture, type Property } from '../../shader/model';
import { drawerOf, keywordsSetBy } from '../../shader/property-keywords';
import { uniqueBy } from '../../text/collections';
import { textureShape } from '../../wgsl/texture-shape';
import { RENDERING_ENUMS } from '../vocabulary/values';

const DEFAULT_SPACE = 6;

function argumentsOf(property: Property, drawer: string): string[] | undefined {
  const attribute = property.attributes.find(({ name }) => drawerOf(name) === drawer);
  return attribute?.arguments.filter(Boolean);
}

export function hasAttribute(property: Property, drawer: string): boolean {
  return argumentsOf(property, drawer) !== undefined;
}

/** The inspector's controls, as Unity's default material editor shows them. */
export function controlsOf(properties: readonly Property[]): Control[] {
  return uniqueBy(properties, ({ name }) => name).map(controlOf);
}

function controlOf(property: Property): Control {
  const has = (drawer: string) => hasAttribute(property, drawer);
  const decorators = property.attributes.flatMap(decoratorOf);
  const tooltip = argumentsOf(property, 'tooltip')?.join(', ');
  const common = {
    name: property.name,
    label: property.label.trim() || property.name,
    ...(has('hideininspector') && { hidden: true }),
    ...(decorators.length > 0 && { decorators }),
    ...(tooltip && { tooltip }),
  };

  if (isTexture(property.type)) {
    const { dimension } = textureShape(property.type);
    const normalMap = has('normal') || String(property.default).toLowerCase() === 'bump';
    const scaleOffset = dimension === '2d' && !has('noscaleoffset');
    return { ...common, kind: 'texture', dimension, scaleOffset, normalMap };
  }
  // Unity takes an HDR colour as linear already.
  if (property.type === 'color')
    return { ...common, kind: 'color', hdr: has('hdr'), srgb: !has('hdr') || has('gamma') };
  if (property.type === 'vector') return { ...common, kind: 'vector', components: 4, srgb: has('gamma') };

  const toggle = toggleOf(property);
  if (toggle) return { ...common, kind: 'toggle', ...toggle };
  const options = optionsOf(property);
  if (options?.length) return { ...common, kind: 'enum', options };
  const power = Number(argumentsOf(property, 'powerslider')?.[0]);
  return {
    ...common,
    kind: 'number',
    ...(property.range && { range: { min: property.range[0], max: property.range[1] } }),
    ...(power > 0 && { power }),
    integer: property.type === 'integer' || has('intrange'),
    srgb: has('gamma'),
  };
}

function decoratorOf(attribute: Property['attributes'][number]): Decorator[] {
  const drawer = drawerOf(attribute.name);
  if (drawer === 'header') return [{ kind: 'header', text: attribute.arguments.join(', ').trim() }];
  if (drawer !== 'space') return [];
  const height = Number.parseFloat(attribute.arguments[0] ?? '');
  return [{ kind: 'space', height: Number.isFinite(height) ? height : DEFAULT_SPACE }];
}

function toggleOf(property: Property): { keyword?: string; inverted?: boolean } | undefined {
  const [keyword] = keywordsSetBy(property);
  if (hasAttribute(property, 'toggle')) return { keyword };
  if (hasAttribute(property, 'toggleoff')) return { keyword, inverted: true };
  return hasAttribute(property, 'toggleui') ? {} : undefined;
}

function optionsOf(property: Property): EnumControl['options'] | undefined {
  const labels = argumentsOf(property, 'keywordenum');
  const keywords = keywordsSetBy(property);
  if (labels) return labels.map((label, value) => ({ label, value, keyword: keywords[value] }));
  const written = argumentsOf(property, 'enum');
  if (!written) return undefined;
  if (written.length === 1) {
    const members = RENDERING_ENUMS.get(`UnityEngine.Rendering.${written[0]?.split('.').at(-1)}`);
    return members?.map(({ name, number }) => ({ label: name, value: number }));
  }
  return written
    .flatMap((label, index) => (index % 2 === 0 ? [{ label, value: Number(written[index + 1]) }] : []))
    .filter(({ value }) => Number.isFinite(value));
}
