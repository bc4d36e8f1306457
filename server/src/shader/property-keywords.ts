import type { Property } from './model';

/**
 * The drawer that an attribute stands for, in lower case. Unity finds its class `MaterialToggleDrawer` by that
 * name, by `MaterialToggle` and by `Toggle`.
 */
export function drawerOf(attribute: string): string {
  return attribute.toLowerCase().replace(/^material(\w+?)(?:drawer|decorator)?$/, '$1');
}

/** The keywords that a property's inspector control turns on. A `KeywordEnum` gives one for each choice, in order. */
export function keywordsSetBy({ name, attributes }: Pick<Property, 'name' | 'attributes'>): string[] {
  const derived = (suffix: string) => `${name}_${suffix}`.replaceAll(' ', '_').toUpperCase();
  return attributes.flatMap(({ name: attribute, arguments: given }) => {
    const drawer = drawerOf(attribute);
    if (drawer === 'keywordenum') return given.map(derived);
    if (drawer !== 'toggle' && drawer !== 'toggleoff') return [];
    return given[0] || derived(drawer === 'toggle' ? 'ON' : 'OFF');
  });
}
