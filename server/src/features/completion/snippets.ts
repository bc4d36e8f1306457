/**
 * The snippets of `syntaxes/`, each named by its prefix. They have no `prefix` field, so VS Code itself lists them only
 * under Insert Snippet. `where` has the places that one fits: all the words of one entry must describe the cursor.
 */
import { CompletionItemKind } from 'vscode-languageserver-types';
import hlsl from '../../../../syntaxes/hlsl.snippets.json';
import shaderLab from '../../../../syntaxes/shaderlab.snippets.json';
import type { Cursor } from '../code/document-view';
import { scopeOf } from '../code/scope';
import { indexBefore, isInCommentOrString, tokensOf } from '../code/tokens';
import { type Offer, RANK } from './candidate';
import { ownerAt } from './declaration';

const SNIPPETS = Object.entries({ ...hlsl, ...shaderLab });

/** Undefined unless the word at the cursor starts its line or follows a statement. */
export function snippetOffer(cursor: Cursor): Offer | undefined {
  const { file, offset, model } = cursor;
  const line = file.lineBefore(offset);
  const typed = /(?:^|[{};])\s*([\w-]*)$/.exec(line.slice(-200))?.[1];
  if (typed === undefined || /^\s*#/.test(line)) return undefined;
  const start = offset - typed.length;
  const places = [...model.snippetPlaces(start), ...hlslPlaces(cursor, start)];
  const candidates = SNIPPETS.filter(([, { where }]) =>
    where.some((entry) => entry.split(' ').every((word) => places.includes(word))),
  ).map(([label, { description, body }]) => ({
    label,
    kind: CompletionItemKind.Snippet,
    rank: RANK.engine,
    insert: body.join('\n'),
    note: description,
  }));
  return { candidates, span: file.span(start, offset) };
}

function hlslPlaces({ code, model }: Cursor, start: number): string[] {
  if (!code || isInCommentOrString(code.segment, start)) return [];
  const tokens = tokensOf(code.segment);
  if (scopeOf(code, start).function) return ['function'];
  return ownerAt(tokens, indexBefore(tokens, start)) === undefined ? ['global', model.kind] : ['struct'];
}
