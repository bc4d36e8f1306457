/** Help on a `#pragma` line. It reads the line itself, so it works in inactive and unfinished code. */
import type { FunctionSymbol } from '../../hlsl/symbols';
import { endsInComment } from '../../hlsl/written/comments';
import type { CallHelp, Explanation, ProgramAtCursor, Suggestion, Suggestions } from '../../shader/assist';
import { codeBlock, codeSpan, paragraphs } from '../../text/markdown';
import { type Span, textOf, wordAround } from '../../text/source';
import { KEYWORD_PRAGMA } from '../programs/keywords';
import type { Subject } from '../subject';
import {
  ENTRY_PRAGMAS,
  findOption,
  LIGHTING_MODELS,
  type Pragma,
  PRAGMAS,
  SURFACE_FUNCTION_OPTIONS,
} from '../vocabulary/pragmas';
import { single } from './call-help';
import { describePragma } from './describe';
import { keywordsOfProperties, keywordsOfPrograms } from './keywords';
import { distinct, suggest } from './suggestions';

export interface PragmaAtCursor {
  /** Undefined while the cursor is on the pragma's name, and for an unknown one. */
  readonly pragma: Pragma | undefined;
  /** 0 for the name. */
  readonly index: number;
  readonly word: Span;
}

export function pragmaAt(code: Span, offset: number): PragmaAtCursor | undefined {
  const line = code.file.lineAround(offset);
  const before = code.file.text.slice(Math.max(line.start, code.start), offset);
  const typed = /^\s*#\s*pragma\s+(.*)$/.exec(before)?.[1];
  if (typed === undefined || endsInComment({ ...line, end: offset })) return undefined;
  const words = typed.split(/\s+/);
  const pragma = words.length > 1 ? PRAGMAS.find(({ name }) => name === words[0]) : undefined;
  return { pragma, index: words.length - 1, word: wordAround(line, offset, /[\w.:]/) };
}

function userFunctions(program: ProgramAtCursor): FunctionSymbol[] {
  return (program()?.globals ?? [])
    .filter((symbol) => symbol.kind === 'function')
    .filter(({ token }) => token.file.origin === 'user');
}

const asFunction = (label: string): Suggestion => ({ label, kind: 'function' });

export function completePragma(
  subject: Subject,
  { pragma, index, word }: PragmaAtCursor,
  program: ProgramAtCursor,
): Suggestions {
  const offer = (items: readonly Suggestion[], span = word) => ({
    items: distinct(items),
    span,
    exclusive: true,
  });
  const offerNames = (items: readonly Suggestion[], span = word) => ({
    ...offer(items, span),
    mayBeNew: true,
  });
  const functions = () => userFunctions(program).map(({ name }) => asFunction(name));
  if (index === 0)
    return offer(
      suggest(
        PRAGMAS.filter(({ name }) => fitsFile(name, subject)),
        'keyword',
      ),
    );
  if (!pragma) return offer([]);
  if (index === 1 && ENTRY_PRAGMAS.has(pragma.name)) return offerNames(functions());
  if (index === 2 && pragma.name === 'surface') {
    const custom = userFunctions(program).flatMap(
      ({ name }) => /^Lighting(\w+?)(?:_GI|_Deferred|_PrePass)?$/.exec(name)?.[1] ?? [],
    );
    return offerNames([...custom.map(asFunction), ...suggest(LIGHTING_MODELS)]);
  }
  if (KEYWORD_PRAGMA.test(pragma.name))
    return offerNames(keywordsOfProperties(subject).map((label) => ({ label, kind: 'value' })));
  if (pragma.name === 'skip_variants')
    return offerNames(keywordsOfPrograms(subject, word.start).map((label) => ({ label, kind: 'value' })));

  const option = findOption(pragma.options ?? [], textOf(word));
  if (!option?.name.endsWith(':'))
    return offer(index > 1 && pragma.name === 'target' ? [] : suggest(pragma.options ?? []));
  const value = word.file.span(word.start + option.name.length, word.end);
  if (SURFACE_FUNCTION_OPTIONS.includes(option) || option.name === 'procedural:')
    return offerNames(functions(), value);
  const numbers =
    pragma.name === 'surface'
      ? (subject.document?.properties ?? []).filter(({ type }) => type === 'float' || type === 'range')
      : [];
  return offerNames(
    numbers.map(({ name }) => ({ label: name, kind: 'property' })),
    value,
  );
}

function fitsFile(pragma: string, { kind }: Subject): boolean {
  if (pragma === 'kernel') return kind === 'compute';
  return (
    kind !== 'compute' ||
    !(ENTRY_PRAGMAS.has(pragma) || /^multi_compile_(?!local$)|raytracing|recursion|instancing/.test(pragma))
  );
}

export function explainPragma({ pragma, index, word }: PragmaAtCursor): Explanation | undefined {
  const text = textOf(word);
  const explain = (markdown: string | undefined, span = word, exclusive = true) =>
    markdown ? { span, markdown, exclusive } : undefined;
  if (index === 0) {
    const named = PRAGMAS.find(({ name }) => name === text);
    return explain(named && describePragma(named));
  }
  if (!pragma || text === '') return undefined;
  if (index === 1 && ENTRY_PRAGMAS.has(pragma.name))
    return explain(`The entry point named by ${codeSpan(`#pragma ${pragma.name}`)}.`, word, false);
  if (index === 2 && pragma.name === 'surface') {
    const model = LIGHTING_MODELS.find(({ name }) => name === text);
    return explain(
      paragraphs(
        codeBlock(text),
        model?.doc ??
          `A lighting model of your own, worked out by the function ${codeSpan(`Lighting${text}`)}.`,
      ),
    );
  }
  if (KEYWORD_PRAGMA.test(pragma.name) && /^_+$/.test(text))
    return explain('Stands for the variant in which none of these keywords is on.');
  const option = findOption(pragma.options ?? [], text);
  if (option)
    return explain(paragraphs(codeBlock(option.name), option.doc), word, !option.name.endsWith(':'));
  return KEYWORD_PRAGMA.test(pragma.name) || pragma.name === 'skip_variants'
    ? undefined
    : explain(describePragma(pragma));
}

export function pragmaCallHelp({ pragma, index }: PragmaAtCursor): CallHelp | undefined {
  if (!pragma || pragma.parameters.length === 0) return undefined;
  return single(
    ['#pragma', pragma.name, ...pragma.parameters].join(' '),
    pragma.parameters,
    index - 1,
    pragma.doc,
  );
}
