import type { Hover } from 'vscode-languageserver-types';
import { ATTRIBUTES } from '../hlsl/builtins/attributes';
import { DIRECTIVES, KEYWORDS } from '../hlsl/builtins/keywords';
import { OBJECT_TYPES } from '../hlsl/builtins/objects';
import { SEMANTICS, splitSemantic } from '../hlsl/builtins/semantics';
import { describeNumericType } from '../hlsl/builtins/type-docs';
import type { StructSymbol } from '../hlsl/symbols';
import { type Macro, spell, type Token } from '../hlsl/token';
import { NUMERIC_TYPES } from '../hlsl/types';
import { writtenView } from '../hlsl/written/view';
import { uniqueBy } from '../text/collections';
import { codeBlock, codeSpan, escapeMarkdown, paragraphs } from '../text/markdown';
import { type Span, textOf, touches, wordAround } from '../text/source';
import { counted, shorten } from '../text/wording';
import type { Code } from './code/code';
import type { Cursor } from './code/document-view';
import {
  directiveAround,
  identifierIndexAt,
  indexBefore,
  introducesSemantic,
  isInCommentOrString,
  opensAttribute,
  tokensOf,
} from './code/tokens';
import { markdown, rangeOf } from './convert';
import { documentationOf, libraryDoc, propertyDoc } from './symbols/documentation';
import { isDeclared, resolveToken, type Target } from './symbols/resolve';
import { signatureOf, variableSignature } from './symbols/signatures';

const MAX_EXPANSION_LENGTH = 1200;
const MAX_FIELDS_SHOWN = 24;
const MAX_MEANINGS_SHOWN = 4;

interface Description {
  readonly span: Span;
  readonly text: string;
}

export function hover(cursor: Cursor): Hover | null {
  const explanation = cursor.model.hover(cursor.offset, cursor.program);
  const own = explanation?.exclusive ? undefined : describePlace(cursor, explanation === undefined);
  const span = own?.span ?? explanation?.span;
  return span
    ? { contents: markdown(paragraphs(own?.text, explanation?.markdown)), range: rangeOf(span) }
    : null;
}

function describePlace(cursor: Cursor, needsFallback: boolean): Description | undefined {
  const { code, offset } = cursor;
  if (!code) return undefined;
  const include = code.program.includes.find(
    ({ span }) => span.file === code.segment.file && touches(span, offset),
  );
  if (include?.target) {
    const where =
      include.target.origin === 'library' ? "Sconce's own version of the engine's header." : undefined;
    return {
      span: include.span,
      text: paragraphs(codeSpan(decodeURIComponent(include.target.uri).replace(/^[^:]+:(\/\/)?/, '')), where),
    };
  }
  const index = identifierIndexAt(tokensOf(code.segment), offset);
  if (index < 0 && isInCommentOrString(code.segment, offset)) return undefined;
  // Past the last identifier there is still the swizzle of a literal, or a word of a pragma.
  const span = tokensOf(code.segment)[index] ?? wordAround(cursor.file.span(), offset);
  const text =
    (index < 0 ? undefined : describeToken(cursor, code, index)) ??
    (needsFallback ? describeUnknown(cursor, code, index, textOf(span)) : undefined);
  return text === undefined ? undefined : { span, text };
}

function describeToken(cursor: Cursor, code: Code, index: number): string | undefined {
  const tokens = tokensOf(code.segment);
  const { text } = tokens[index]!;
  const directive = directiveAround(code.segment, index);
  if (directive && (directive.isHead(tokens[index]!) || text === 'defined')) return DIRECTIVES.get(text);

  const targets = uniqueBy(
    resolveToken(code, index).map(({ target }) => target),
    signatureOf,
  ).slice(0, MAX_MEANINGS_SHOWN);
  const [first] = targets;
  const isSemantic = !directive && introducesSemantic(tokens, index - 1);
  if (isSemantic && first?.kind !== 'macro' && !KEYWORDS.has(text)) return describeSemantic(text);
  if (isSemantic && SEMANTICS.has(splitSemantic(text).name)) return describeSemantic(text);
  const attribute = opensAttribute(code.segment, index - 1) ? ATTRIBUTES.get(text.toLowerCase()) : undefined;
  if (attribute) return paragraphs(codeBlock(`[${attribute.usage}]`), attribute.doc);
  if (!first) return describeVocabulary(text);
  return paragraphs(
    codeBlock(
      targets
        .map((target) => (target.kind === 'struct' ? structOutline(target) : signatureOf(target)))
        .join('\n'),
    ),
    documentationOf(cursor, first) ?? describeVocabulary(text),
    first.kind === 'macro' ? describeExpansion(code, index, first) : undefined,
    describeRole(code, first),
  );
}

function describeSemantic(text: string): string {
  const known = SEMANTICS.get(splitSemantic(text).name);
  return paragraphs(
    codeBlock(`: ${text}`),
    known?.doc ??
      'A semantic of your own. It pairs an output of one stage with the input of the next that has the same semantic.',
  );
}

function describeVocabulary(word: string): string | undefined {
  const numeric = NUMERIC_TYPES.get(word);
  const doc = numeric ? describeNumericType(numeric) : (OBJECT_TYPES.get(word) ?? KEYWORDS.get(word))?.doc;
  return doc && paragraphs(codeBlock(word), doc);
}

function describeUnknown(cursor: Cursor, code: Code, index: number, word: string): string | undefined {
  const directive = directiveAround(code.segment, index);
  const doc =
    propertyDoc(cursor, word) ?? libraryDoc(cursor, word) ?? cursor.compilation.engine.glossary(word);
  if (!directive?.namesMacros) return doc;
  return paragraphs(`${codeSpan(word)} is not defined in this variant.`, doc);
}

function structOutline(struct: StructSymbol): string {
  const fields = struct.fields
    .slice(0, MAX_FIELDS_SHOWN)
    .map((field) => `    ${variableSignature(field)};\n`);
  return `${signatureOf(struct)} {\n${fields.join('')}${struct.fields.length > MAX_FIELDS_SHOWN ? '    …\n' : ''}}`;
}

function describeExpansion({ program, segment }: Code, index: number, macro: Macro): string | undefined {
  const tokens = tokensOf(segment);
  const isCalled = macro.parameters !== undefined && tokens[index + 1]?.text === '(';
  if (
    directiveAround(segment, index) ||
    (macro.parameters && !isCalled) ||
    program.macros.get(macro.name) !== macro
  )
    return undefined;
  const close = isCalled ? writtenView(segment).partners.get(tokens[index + 1]!) : undefined;
  if (isCalled && !close) return undefined;
  const last = close ? indexBefore(tokens, close.end) : index;
  const expanded = program.expand(tokens.slice(index, last + 1));
  const [named] = expanded.length === 1 ? program.lookup(expanded[0]!.text) : [];
  if (named?.kind === 'struct') return codeBlock(structOutline(named));
  if (spell(expanded) === spell(macro.body)) return undefined;
  return expanded.length === 0
    ? 'Expands to nothing in this variant.'
    : `Expands to:\n${codeBlock(shorten(statementsOf(expanded), MAX_EXPANSION_LENGTH))}`;
}

/** An argument keeps the spacing of the place where it was written, so operators are evened out. */
function statementsOf(tokens: readonly Token[]): string {
  const isSpaced = (token: Token | undefined) =>
    token?.text === ',' || (token?.spaceBefore === true && /^([-+*/<>=?]|[-+*/<>=!]=)$/.test(token.text));
  const followsOperand = (index: number) =>
    /[\w),\]]$/.test(tokens[index - 2]?.text ?? '') && tokens[index - 2]?.text !== ',';
  const spaced = tokens.map((token, index) => ({
    ...token,
    spaceBefore:
      tokens[index - 1]?.text !== '(' &&
      token.text !== ')' &&
      (token.spaceBefore || (isSpaced(tokens[index - 1]) && followsOperand(index))),
  }));
  return spell(spaced).replace(/; (?=\S)/g, ';\n');
}

/** What the signature does not show: the kind of name, other overloads, and the file that it is from. */
function describeRole({ program, segment }: Code, target: Target): string | undefined {
  if (target.kind === 'macroParameter') return `A parameter of the macro ${codeSpan(target.macroName)}.`;
  if (target.kind === 'swizzle')
    return `A swizzle: it picks ${target.type.kind === 'scalar' ? 'one component' : 'these components, in this order'}.`;
  if (!isDeclared(target)) return undefined;
  const overloads =
    target.kind === 'function' && !target.owner
      ? uniqueBy(program.lookup(target.name), signatureOf).length - 1
      : 0;
  const { file } = target.token;
  const notes = [
    target.kind === 'variable' ? STORAGE_NAMES[target.storage] : undefined,
    overloads > 0 ? counted(overloads, 'more overload') : undefined,
    file.uri === segment.file.uri || file.origin === 'generated'
      ? undefined
      : `from ${escapeMarkdown(file.name)}`,
  ].filter((note) => note !== undefined);
  return notes.length > 0 ? `*${notes.join(', ')}*` : undefined;
}

const STORAGE_NAMES = {
  uniform: 'uniform',
  static: 'static variable',
  groupshared: 'shared by the thread group',
  local: 'local variable',
  parameter: 'parameter',
  field: 'member',
} as const;
