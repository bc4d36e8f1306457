import { CompletionItemKind, type TextEdit } from 'vscode-languageserver-types';
import type { DeclaredSymbol } from '../../hlsl/symbols';
import type { Macro } from '../../hlsl/token';
import type { Type } from '../../hlsl/types';
import type { Span } from '../../text/source';
import type { DocumentView } from '../code/document-view';
import { documentationOf } from '../symbols/documentation';
import { signatureOf } from '../symbols/signatures';

/** Where a name comes from, the nearest first. */
export const RANK = {
  engine: 0,
  local: 1,
  ownFile: 2,
  included: 3,
  language: 4,
  library: 5,
  notIncluded: 6,
} as const;

export interface Candidate {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly rank: number;
  /** Of its value or result, to compare with what the place expects. */
  readonly type?: Type;
  /** In snippet syntax. */
  readonly insert?: string;
  /** Shown beside the label. */
  readonly note?: string;
  /** Called only for the item that the user looks at. */
  readonly describe?: () => { detail?: string; doc?: string };
  readonly edit?: () => TextEdit;
  /** Matches nothing that can be typed, and inserts nothing. */
  readonly isHidden?: boolean;
}

export interface Offer {
  /** The best first. */
  readonly candidates: readonly Candidate[];
  /** The text that a candidate replaces. Undefined where the client's own idea of the word at the cursor is right. */
  readonly span?: Span;
  /** The user may be making up a name here, and the line may end with it. */
  readonly mayBeNew?: boolean;
  /** A word is a candidate whatever the case of its letters. */
  readonly ignoresCase?: boolean;
}

const KINDS = {
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  struct: CompletionItemKind.Struct,
  buffer: CompletionItemKind.Module,
  namespace: CompletionItemKind.Module,
  typedef: CompletionItemKind.TypeParameter,
  enum: CompletionItemKind.Enum,
  enumMember: CompletionItemKind.EnumMember,
  macro: CompletionItemKind.Constant,
} as const;

export function kindOf(kind: keyof typeof KINDS): CompletionItemKind {
  return KINDS[kind];
}

export function symbolCandidate(view: DocumentView, symbol: DeclaredSymbol | Macro, rank: number): Candidate {
  const isMember = 'owner' in symbol && symbol.owner?.kind === 'struct';
  const memberKind = symbol.kind === 'function' ? CompletionItemKind.Method : CompletionItemKind.Field;
  return {
    label: symbol.name,
    kind: isMember
      ? memberKind
      : kindOf(symbol.kind === 'macro' && symbol.parameters ? 'function' : symbol.kind),
    rank,
    type:
      symbol.kind === 'variable' ? symbol.type : symbol.kind === 'function' ? symbol.returnType : undefined,
    describe: () => ({ detail: signatureOf(symbol), doc: documentationOf(view, symbol) }),
  };
}

/** As editors match: the letters in order, the first at the start of a word part. */
export function matcherFor(typed: string): (label: string) => boolean {
  const [first, ...rest] = typed.replace(/\W/g, '').toLowerCase();
  if (first === undefined) return () => true;
  // Tried on thousands of names for each keystroke. Skipping only other letters keeps it from backtracking.
  const later = rest.map((letter) => letter + letter.toUpperCase()).map((both) => `[^${both}]*[${both}]`);
  const pattern = new RegExp(`(?:(?:^|_)${first}|${first.toUpperCase()})${later.join('')}`);
  return (label) => pattern.test(label);
}
