import { getOrAdd } from '../../text/collections';
import { paragraphs } from '../../text/markdown';
import { BLOCK_ENDS, BLOCKS } from '../vocabulary/blocks';
import { COMBINER_WORDS, COMMANDS } from '../vocabulary/commands';
import { OLD_NAMES } from '../vocabulary/equivalents';
import { CONVENTIONAL_PROPERTIES, SCRIPTING_TERMS } from '../vocabulary/glossary';
import { LIGHTING_MODELS, PRAGMAS, SURFACE_OPTIONS } from '../vocabulary/pragmas';
import {
  PROPERTY_ATTRIBUTES,
  PROPERTY_KINDS,
  TEXTURE_DEFAULTS,
  TEXTURE_OPTIONS,
} from '../vocabulary/properties';
import { SHORTCUTS } from '../vocabulary/shortcuts';
import { QUEUES, TAG_KEYS } from '../vocabulary/tags';
import { RENDERING_ENUMS, type Term, TEX_GEN_MODES } from '../vocabulary/values';
import { describeConvention, describeEnum } from './describe';

let entries: Map<string, Set<string>> | undefined;

function collect(): Map<string, Set<string>> {
  const all = new Map<string, Set<string>>();
  const add = (name: string, text: string) => getOrAdd(all, name, () => new Set()).add(text);
  const addAll = (role: string, terms: readonly Term[]) =>
    terms.forEach(({ name, doc }) => add(name, `**${role}.** ${doc}`));

  addAll('ShaderLab block', [...BLOCKS, ...BLOCK_ENDS]);
  addAll('ShaderLab command', COMMANDS);
  const sets = COMMANDS.flatMap(({ forms }) => forms.flat()).flatMap((part) =>
    typeof part === 'string' ? [] : (part.values ?? []),
  );
  for (const { noun, values, enumName } of new Set([...sets, TEX_GEN_MODES])) {
    if (enumName || noun.includes('mode'))
      addAll(
        noun[0]!.toUpperCase() + noun.slice(1),
        values.filter((value) => !value.rare),
      );
  }
  add('On', '**ShaderLab value.** Turns a render state on.');
  addAll('In Combine', COMBINER_WORDS);
  addAll('Property type', PROPERTY_KINDS);
  addAll('Property attribute', PROPERTY_ATTRIBUTES);
  addAll('Texture default', TEXTURE_DEFAULTS);
  addAll('Texture option', TEXTURE_OPTIONS);
  addAll('Tag', TAG_KEYS);
  for (const queue of QUEUES) addAll(`Queue ${queue.number}`, [queue]);
  for (const key of TAG_KEYS) if (key.values !== QUEUES && !key.closed) addAll(key.name, key.values);
  addAll('Pragma', PRAGMAS);
  addAll('Lighting model', LIGHTING_MODELS);
  addAll('Surface option', SURFACE_OPTIONS);
  for (const [name, members] of RENDERING_ENUMS) add(name.split('.').at(-1)!, describeEnum(name, members));
  for (const [name, doc] of Object.entries(SCRIPTING_TERMS)) add(name, doc);
  for (const name of Object.keys(CONVENTIONAL_PROPERTIES)) add(name, describeConvention(name)!);
  for (const [name, current] of OLD_NAMES) add(name, `The name of \`${current}\` before Unity 5.4.`);
  for (const keyword of new Set(SHORTCUTS.flatMap(({ sets }) => sets.join(' ').split(' ')))) {
    const { name } = SHORTCUTS.find(({ sets }) => sets.join(' ').split(' ').includes(keyword))!;
    if (keyword !== '_')
      add(keyword, `A keyword that the engine sets. \`#pragma ${name}\` compiles its variants.`);
  }
  return all;
}

/** Every meaning of the word. A qualified name such as `Shader.Find` counts by its last part. */
export function glossary(term: string): string | undefined {
  entries ??= collect();
  const meanings = entries.get(term) ?? entries.get(term.slice(term.lastIndexOf('.') + 1));
  return meanings && paragraphs(...meanings);
}
