/** Markdown about the things that a shader declares. */
import type { VariableSymbol } from '../../hlsl/symbols';
import { spell } from '../../hlsl/token';
import type { Argument, Invocation } from '../../hlsl/written/calls';
import { codeSpan, paragraphs } from '../../text/markdown';
import { type Declarations, type Switch, valuesOf } from '../declarations';
import { libraryComment } from '../project/library-comment';
import { nestedCall, stringOf, wordOf } from '../syntax/calls';
import { writtenIn } from '../syntax/written';
import { annotationsOf } from '../variables';

const spelt = (argument: Argument | undefined) =>
  codeSpan((stringOf(argument) ?? spell(argument ?? [])) || ' ');

const SWITCH_TITLES = {
  feature: 'Feature, set in the material editor',
  static: 'Static combo, fixed for each material',
  dynamic: 'Dynamic combo, set from C# with `Attributes.SetCombo`',
};

export function describeSwitch(declared: Switch, declarations: Declarations): string {
  const { kind, name, source, labels, heading, span } = declared;
  const values = valuesOf(declared, declarations);
  const shown = (declarations.switches.get(wordOf(source) ?? '') ?? { labels }).labels;
  return paragraphs(
    `${codeSpan(name)}: ${SWITCH_TITLES[kind]}. Values ${values[0]} to ${values.at(-1)}.`,
    source && `It follows ${spelt(source)}.`,
    heading && `Listed under ${codeSpan(heading)}.`,
    [...shown].map(([value, label]) => `- ${value}: ${codeSpan(label)}`).join('\n'),
    libraryComment(span),
  );
}

export function describeSlot({ name, arguments: given }: Invocation): string {
  const [slot, colorSpace, , , suffix, group, fallback] = given;
  const fills = writtenIn(name.file)
    .annotationItems.filter((item) =>
      nestedCall(item.arguments[1])?.arguments.some((each) => wordOf(each) === wordOf(slot)),
    )
    .map((channel) => spelt(channel.arguments[0]));
  const facts = [
    `Colour space: ${spelt(colorSpace)}`,
    `Default: ${spelt(fallback)}`,
    stringOf(suffix) && `Files ending in ${spelt(suffix)}`,
    stringOf(group) && `Group: ${spelt(group)}`,
    fills.length > 0 && `Fills ${fills.join(', ')}`,
  ];
  return withFacts(`${spelt(slot)}: a picture slot in the material editor.`, facts);
}

function withFacts(title: string, facts: readonly (string | false | undefined)[]): string {
  return [title, '', ...facts.flatMap((fact) => (fact ? `- ${fact}` : []))].join('\n');
}

/** Undefined for a variable without annotations. */
export function describeVariable(variable: VariableSymbol): string | undefined {
  const facts = annotationsOf(variable).map(factOf);
  return facts.length === 0 ? undefined : withFacts('', facts).trim();
}

function factOf({ name: { text: name }, arguments: given }: Invocation): string {
  const joined = (part: readonly Argument[]) =>
    codeSpan(part.map((each) => stringOf(each) ?? spell(each)).join(', ') || ' ');
  if (name === 'Attribute') return `Set from C# as ${joined(given)}`;
  if (name === 'UiGroup') return `Group: ${joined(given)}`;
  if (name === 'Channel') return `${spelt(given[0])} from ${spelt(given[1])}, as ${spelt(given[2])}`;
  if (name.startsWith('Default')) return `Default: ${joined(given)}`;
  if (!name.startsWith('Range')) return `${codeSpan(name)}: ${joined(given)}`;
  return `Range: ${joined(given.slice(0, given.length / 2))} to ${joined(given.slice(given.length / 2))}`;
}
