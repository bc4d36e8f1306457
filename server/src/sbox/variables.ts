/** What a variable's annotations and type say of it. */
import type { VariableSymbol } from '../hlsl/symbols';
import type { MacroUse } from '../hlsl/token';
import { elementsOf, type Type } from '../hlsl/types';

/** The macro uses that gave a variable its annotations, in order. */
export function annotationsOf({ annotations }: VariableSymbol): MacroUse[] {
  return [...new Set(annotations.flatMap(({ name, value }) => name.expansion ?? value[0]?.expansion ?? []))];
}

export function objectName(type: Type): string {
  const { element } = elementsOf(type);
  return element.kind === 'object' ? element.name : '';
}

export const isTexture = ({ type }: VariableSymbol) => objectName(type).startsWith('Texture');
export const isSampler = ({ type }: VariableSymbol) => objectName(type).startsWith('Sampler');
