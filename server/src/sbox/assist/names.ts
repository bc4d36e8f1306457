/** The names that the engine ties together: attributes, features and combos, and texture slots. */
import type { Token } from '../../hlsl/token';
import type { Call } from '../../hlsl/written/calls';
import type { EngineName } from '../../shader/assist';
import { type SourceFile, textOf } from '../../text/source';
import { isSlotStatement, switchOf } from '../declarations';
import type { SboxDocument } from '../document';
import { insideQuotes, loneToken, nestedCall, wordOf } from '../syntax/calls';
import { writtenIn } from '../syntax/written';

/** An include file cannot know the switches of its shader, but they go by these prefixes. */
const SWITCH_NAME = /^[FSD]_[A-Z0-9_]+$/;

/** The names in the file and in the user's files that it includes, and the engine's declarations of those in use. */
export function namesIn(document: SboxDocument): EngineName[] {
  const { file, declarations } = document;
  const included = declarations.spans.map((span) => span.file).filter(({ origin }) => origin === 'user');
  const files = new Set([...included, file]);
  const own = [...files].flatMap((each) => namesWrittenIn(each, document));
  const used = new Set(own.map(({ name }) => name));
  const supplied = [...declarations.switches.values()]
    .filter(({ name, span }) => used.has(name) && !files.has(span.file))
    .map(({ name, span }): EngineName => ({ kind: 'keyword', name, span, isDeclaration: true }));
  return [...own, ...supplied];
}

function namesWrittenIn(file: SourceFile, { declarations, structure }: SboxDocument): EngineName[] {
  const written = writtenIn(file);
  const items = written.annotationItems;
  const firstOf = (calls: readonly Call[]) => calls.flatMap((call) => loneToken(call.arguments[0]) ?? []);
  const named = (kind: EngineName['kind'], token: Token, isDeclaration: boolean): EngineName => ({
    kind,
    name: token.text,
    span: token.file.span(token.start, token.end),
    isDeclaration,
  });

  const attributes = firstOf(items.filter(({ name }) => name.text === 'Attribute'))
    .filter(({ kind }) => kind === 'string')
    .map(insideQuotes)
    .map((span): EngineName => ({ kind: 'attribute', name: textOf(span), span, isDeclaration: true }));
  const declaring = new Set(firstOf(written.statements.filter(switchOf)));
  const switches = written.tokens
    .filter(({ text }) => declarations.switches.has(text) || (!structure && SWITCH_NAME.test(text)))
    .map((token) => named('keyword', token, declaring.has(token)));
  const slots = firstOf(written.statements.filter(({ name }) => isSlotStatement(name)));
  const slotUses = items
    .filter(({ name }) => name.text === 'Channel')
    .flatMap((channel) => nestedCall(channel.arguments[1])?.arguments ?? [])
    .flatMap((argument) => loneToken(argument) ?? []);
  return [
    ...attributes,
    ...switches,
    ...slots.map((token) => named('slot', token, true)),
    // The engine matches a slot in any letter case.
    ...slotUses.map((token) => ({
      ...named('slot', token, false),
      name: wordOf(declarations.slots.get(token.text.toLowerCase())?.arguments[0]) ?? token.text,
    })),
  ];
}
