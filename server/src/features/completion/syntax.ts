/** Places where only the language's own words fit. */
import { CompletionItemKind } from 'vscode-languageserver-types';
import { ATTRIBUTES } from '../../hlsl/builtins/attributes';
import { DIRECTIVES, KEYWORDS } from '../../hlsl/builtins/keywords';
import { SEMANTICS } from '../../hlsl/builtins/semantics';
import type { Directive } from '../../hlsl/program';
import type { Token } from '../../hlsl/token';
import { parameterListOf } from '../../hlsl/written/pieces';
import type { DocumentView } from '../code/document-view';
import { openCallAt } from '../code/tokens';
import { type Candidate, RANK } from './candidate';
import { ownerAt } from './declaration';

const word = (
  label: string,
  doc: string,
  kind: CompletionItemKind = CompletionItemKind.Keyword,
): Candidate => ({
  label,
  kind,
  rank: RANK.local,
  describe: () => ({ doc }),
});

export const DIRECTIVE_NAMES = [...DIRECTIVES]
  .filter(([name]) => name !== 'defined')
  .map(([name, doc]) => word(name, doc));

export const ATTRIBUTE_NAMES = [...ATTRIBUTES.values()].map(({ usage, doc }) =>
  word(usage.replace(/\(.*/, ''), doc),
);

const SEMANTIC_NAMES = [...SEMANTICS.values()].flatMap(({ name, doc, indices }) =>
  [name, ...Array.from({ length: indices }, (_, index) => `${name}${index}`)].map((label) =>
    word(label, doc, CompletionItemKind.EnumMember),
  ),
);

const RESULT_SEMANTICS = SEMANTIC_NAMES.filter(({ label }) => /^SV_(Target|Position)/.test(label)).sort(
  (a, b) => Number(b.label.startsWith('SV_Target')) - Number(a.label.startsWith('SV_Target')),
);

const BINDINGS = ['register', 'packoffset'].map((name) => word(name, KEYWORDS.get(name)?.doc ?? ''));

/** After the colon of a function, a member, a parameter or a global. */
export function semanticCandidates(tokens: readonly Token[], colon: number): Candidate[] {
  if (tokens[colon - 1]?.text === ')') return [...RESULT_SEMANTICS, ...SEMANTIC_NAMES, ...BINDINGS];
  const isGlobal = !openCallAt(tokens, colon) && ownerAt(tokens, colon) === undefined;
  return isGlobal ? [...BINDINGS, ...SEMANTIC_NAMES] : SEMANTIC_NAMES;
}

/** For a cursor in the body of a `#define`. */
export function macroParameters(directive: Directive, offset: number): Candidate[] {
  const list = parameterListOf(directive);
  const close = list.at(-1);
  return (close?.text === ')' && close.start < offset ? list : [])
    .filter(({ kind }) => kind === 'identifier')
    .map(({ text }) => word(text, 'A parameter of this macro.', CompletionItemKind.Variable));
}

/** In an `#if`: the shader's keywords, on or off. */
export function conditionWords(view: DocumentView): Candidate[] {
  const keywords = view.host.compilation.model.programs
    .flatMap((source) => source.keywordSets)
    .flatMap((set) => set.choices.flatMap((choice) => choice?.replace(/=.*/, '') ?? []));
  return [
    ...keywords.map((keyword) =>
      word(keyword, 'Selects a variant of this shader.', CompletionItemKind.Constant),
    ),
    { ...word('defined', DIRECTIVES.get('defined') ?? ''), rank: RANK.language },
  ];
}
