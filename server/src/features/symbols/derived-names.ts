import type { Program } from '../../hlsl/program';
import type { Type } from '../../hlsl/types';
import { isTexture, type Property } from '../../shader/model';
import { keywordsSetBy } from '../../shader/property-keywords';
import { TEXTURE_AFFIXES } from '../../shader/texture-affixes';
import { isUniform, type Target } from './resolve';
import type { Occurrence } from './symbol-graph';

/** What follows the property's name, in capitals, in each keyword that its inspector control sets. */
export function keywordSuffixesOf(property: Property): string[] {
  const independentOfName = keywordsSetBy({ ...property, name: '' });
  return keywordsSetBy(property)
    .filter((keyword) => !independentOfName.includes(keyword))
    .map((keyword) => keyword.slice(property.name.length));
}

export const isTextureTypeName = (name: string) => /^(Texture|sampler[1-3A-Z])/.test(name);
export const isTextureType = (type: Type) => type.kind === 'object' && isTextureTypeName(type.name);

export function namesTexture(program: Program, name: string): boolean {
  return program.lookup(name).some((each) => isUniform(each) && isTextureType(each.type));
}

/** A local that happens to be called `uv_MainTex` has no tie to the texture. */
export function isFilledByEngine(target: Target): boolean {
  if (target.kind !== 'variable') return false;
  return target.name.startsWith('uv') ? target.storage === 'field' : target.storage === 'uniform';
}

export type Spelling = Pick<Occurrence, 'affix' | 'isCapitalized' | 'isUnchecked'>;

/** The name itself, and each name that the engine may derive from it, given the properties that have it. */
export function spellingsOf(
  name: string,
  properties: readonly Property[],
  programs: readonly Program[],
): Map<string, Spelling> {
  const spellings = new Map<string, Spelling>([[name, {}]]);
  if (
    properties.some(({ type }) => isTexture(type)) ||
    programs.some((program) => namesTexture(program, name))
  ) {
    for (const affix of TEXTURE_AFFIXES) spellings.set(affix.prefix + name + affix.suffix, { affix });
  }
  for (const suffix of properties.flatMap(keywordSuffixesOf)) {
    spellings.set(name.toUpperCase() + suffix, { affix: { prefix: '', suffix }, isCapitalized: true });
  }
  return spellings;
}
