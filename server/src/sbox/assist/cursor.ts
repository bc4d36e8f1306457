/** Where a cursor is, in the engine's terms. Read from tokens, so that it holds in unfinished code. */
import type { Token } from '../../hlsl/token';
import { type Call, readCall, endsStatement } from '../../hlsl/written/calls';
import { endsInComment } from '../../hlsl/written/comments';
import { countBefore } from '../../text/sorted';
import { type Span, touches } from '../../text/source';
import type { SboxDocument } from '../document';
import { wordOf } from '../syntax/calls';
import type { Block } from '../syntax/structure';
import type { AnnotationList } from '../syntax/written';
import { acceptedBy, findForm } from '../vocabulary';
import { type Accepts, type Form, nestedContext, type FormContext } from '../vocabulary/terms';

export interface ArgumentAtCursor {
  readonly call: Call;
  readonly form: Form;
  readonly index: number;
  readonly accepts: Accepts | undefined;
}

export interface CursorContext {
  readonly block: Block | undefined;
  /** The word or string that the cursor touches. */
  readonly token: Token | undefined;
  /** The span of `token`, or else an empty one at the cursor. */
  readonly span: Span;
  readonly previous: Token | undefined;
  readonly next: Token | undefined;
  readonly annotations: AnnotationList | undefined;
  /** The forms that may be called here. Undefined in a function or a directive, and in most arguments. */
  readonly forms: FormContext | undefined;
  /** In the innermost call of a form. */
  readonly argument: ArgumentAtCursor | undefined;
}

const LIST_FORMS: Readonly<Record<string, FormContext>> = { MODES: 'mode', FEATURES: 'features' };

/** Undefined in a comment. */
export function contextAt(document: SboxDocument, offset: number): CursorContext | undefined {
  const { file, written } = document;
  const { tokens } = written;
  const after = countBefore(tokens, offset, ({ start }) => start);
  const touched = [after - 1, after].find((index) => touchesWord(tokens[index], offset));
  const index = touched ?? after;
  const [token, previous] = [touched === undefined ? undefined : tokens[touched], tokens[index - 1]];
  if (!token && endsInComment(file.span(previous?.end ?? 0, offset))) return undefined;

  const block = document.blockAt(offset);
  const annotations = written.annotations.find(({ open, limit }) => open.end <= offset && offset <= limit);
  const isInFunction = written.functionBodies.some((body) => touches(body, offset));
  const isInDirective = /^\s*#/.test(file.lineBefore(offset));
  const codeForms = isInFunction || isInDirective ? undefined : 'statement';
  const listForms = block && !isInDirective ? LIST_FORMS[block.name] : undefined;
  let forms: FormContext | undefined = annotations ? 'annotation' : block?.entries ? listForms : codeForms;

  let start = index;
  while (start > 0 && !endsStatement(tokens[start - 1]!) && tokens[start - 1] !== annotations?.open) start--;
  let argument: ArgumentAtCursor | undefined;
  for (let at = start; at < index && forms; at++) {
    const form: Form | undefined = findForm(forms, tokens[at]!.text);
    const call: Call | undefined = form && readCall(tokens, at);
    if (!form || !call || offset < call.open.end || offset > call.limit) continue;
    const position: number = call.commas.filter(({ end }) => end <= offset).length;
    argument = {
      call,
      form,
      index: position,
      accepts: acceptedBy(form, position, wordOf(call.arguments[0])),
    };
    forms = nestedContext(argument.accepts);
  }
  const next = tokens[token ? index + 1 : index];
  return {
    block,
    token,
    span: token ?? file.span(offset, offset),
    previous,
    next,
    annotations,
    forms,
    argument,
  };
}

function touchesWord(token: Token | undefined, offset: number): boolean {
  if (token?.kind === 'identifier') return token.start <= offset && offset <= token.end;
  if (!token?.text.startsWith('"')) return false;
  const isClosed = token.text.length > 1 && token.text.endsWith('"');
  return token.start < offset && offset <= token.end - (isClosed ? 1 : 0);
}
