import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type Range,
} from 'vscode-languageserver-types';
import { uniqueBy } from '../../text/collections';
import type { SourceFile } from '../../text/source';
import type { Cursor } from '../code/document-view';
import { markdown, rangeOf } from '../convert';
import type { Candidate, Offer } from './candidate';
import { offersAt } from './offers';
import { finishedIn, whileTyping } from './typing';

/** A list this short carries its documentation, for clients that never resolve items. */
const MAX_DESCRIBED_AT_ONCE = 40;
/** An editor that suggests by itself asks sooner than this after a key, and a person asks later. */
const PROMPT_MILLISECONDS = 250;
const OPEN_NEXT_LIST = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export interface RecentEdit {
  readonly uri: string;
  readonly lines: readonly number[];
  readonly time: number;
}

/**
 * Gives lists of suggestions. A client asks in the same way for a typed letter as for the user's command, but only
 * the command may list names over a finished or a new word. The last edit and the last list tell the two apart.
 */
export class Completer {
  edit: RecentEdit | undefined;
  private last: { file: SourceFile; offset: number; offers: readonly Offer[] } | undefined;
  private listed: readonly Candidate[] = [];

  /** `time` is when the client asked. */
  complete(cursor: Cursor, followsSign: boolean, time: number): CompletionList {
    const { file, offset } = cursor;
    const earlier = this.offersForStartOfWord(cursor);
    const isTyping = !followsSign && this.isTyping(cursor, earlier !== undefined, time);
    // A finished word needs no compile, so its list closes before Enter comes.
    const offers =
      isTyping && earlier && finishedIn(cursor, earlier) ? earlier : offersAt(cursor, followsSign);
    const entries = uniqueBy(
      (isTyping ? whileTyping(cursor, offers) : offers).flatMap(({ span, candidates }) => {
        const range = span && rangeOf(span);
        return candidates.map((candidate) => ({ candidate, range }));
      }),
      ({ candidate }) => (candidate.kind === CompletionItemKind.Snippet ? candidate : candidate.label),
    );
    this.last = { file, offset, offers };
    this.listed = entries.map(({ candidate }) => candidate);
    const items = entries.map(({ candidate, range }, index) => toItem(candidate, range, index));
    // An incomplete list is asked for again with each letter, which is the only way to close it.
    return {
      isIncomplete: true,
      items: items.length <= MAX_DESCRIBED_AT_ONCE ? items.map((item) => this.resolve(item)) : items,
    };
  }

  /** Adds the documentation to an item of the last list. */
  resolve(item: CompletionItem): CompletionItem {
    const candidate = typeof item.data === 'number' ? this.listed[item.data] : undefined;
    const { detail, doc } = (candidate?.label === item.label && candidate.describe?.()) || {};
    return { ...item, ...(detail && { detail }), ...(doc && { documentation: markdown(doc) }) };
  }

  private isTyping({ file, offset }: Cursor, isSameWord: boolean, time: number): boolean {
    const { edit, last } = this;
    const isAskedAgain = last?.file === file && last.offset === offset;
    return (
      edit?.uri === file.uri &&
      edit.lines.includes(file.lineAt(offset)) &&
      /\w/.test(file.text[offset - 1] ?? '') &&
      !isAskedAgain &&
      (isSameWord || time - edit.time < PROMPT_MILLISECONDS)
    );
  }

  /** The last offers, if only more letters of their word have been typed since. */
  private offersForStartOfWord({ file: { text, uri }, offset }: Cursor): readonly Offer[] | undefined {
    const { last } = this;
    const isSameWord =
      last?.file.uri === uri &&
      /^\w+$/.test(text.slice(last.offset, offset)) &&
      text.startsWith(last.file.text.slice(0, last.offset));
    return isSameWord ? last.offers : undefined;
  }
}

function toItem(
  { label, kind, insert, note, edit, isHidden }: Candidate,
  range: Range | undefined,
  index: number,
): CompletionItem {
  const item: CompletionItem = { label, kind, sortText: String(index).padStart(5, '0'), data: index };
  if (range) item.textEdit = { range, newText: insert ?? label };
  if (insert !== undefined) item.insertTextFormat = InsertTextFormat.Snippet;
  if (note !== undefined) item.labelDetails = { description: note };
  if (edit) item.additionalTextEdits = [edit()];
  if (kind === CompletionItemKind.Folder) item.command = OPEN_NEXT_LIST;
  if (isHidden) return { ...item, filterText: '\u2205', insertText: '' };
  return item;
}
