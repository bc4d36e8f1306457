import { type SemanticTokens, SemanticTokensBuilder } from 'vscode-languageserver';
import type { Reference } from '../hlsl/symbols';
import { NUMERIC_TYPES } from '../hlsl/types';
import type { Span } from '../text/source';
import type { Task } from '../text/task';
import type { DocumentView } from './code/document-view';
import { inactiveBranches } from './inactive-branches';
import { isDeclared, isWritten } from './symbols/resolve';

const TYPES = [
  'namespace',
  'type',
  'struct',
  'class',
  'enum',
  'enumMember',
  'parameter',
  'variable',
  'property',
  'function',
  'method',
  'macro',
  'comment',
] as const;
const MODIFIERS = ['declaration', 'readonly', 'static', 'modification', 'defaultLibrary'] as const;

export const SEMANTIC_LEGEND = { tokenTypes: [...TYPES], tokenModifiers: [...MODIFIERS] };

interface Classified {
  readonly span: Span;
  readonly type: (typeof TYPES)[number];
  readonly modifiers: Partial<Record<(typeof MODIFIERS)[number], boolean>>;
}

function typeOf({ target }: Reference): Classified['type'] {
  switch (target.kind) {
    case 'variable':
      return target.storage === 'parameter'
        ? 'parameter'
        : target.owner?.kind === 'struct'
          ? 'property'
          : 'variable';
    case 'function':
      return target.owner ? 'method' : 'function';
    case 'builtin':
      return target.receiver ? 'method' : 'function';
    case 'struct':
      return target.keyword === 'struct' ? 'struct' : 'class';
    case 'swizzle':
      return 'property';
    case 'buffer':
      return 'namespace';
    case 'typedef':
      return 'type';
    default:
      return target.kind;
  }
}

function classify(reference: Reference): Classified {
  const { token, target, role } = reference;
  const variable = target.kind === 'variable' ? target : undefined;
  // `fixed4` and `real` are macros, but read as types.
  const isTypeAlias =
    target.kind === 'macro' &&
    !target.parameters &&
    target.body.length === 1 &&
    NUMERIC_TYPES.has(target.body[0]!.text);
  return {
    span: token,
    type: isTypeAlias ? 'type' : typeOf(reference),
    modifiers: {
      declaration: role === 'declaration',
      modification: role === 'write',
      readonly: variable && (variable.storage === 'uniform' || variable.modifiers.includes('const')),
      static: variable?.storage === 'static' || (target.kind === 'function' && target.isStatic),
      defaultLibrary:
        target.kind === 'builtin' || (isDeclared(target) && target.token.file.origin !== 'user'),
    },
  };
}

/** A client that cannot dim inactive branches gets them as comments. */
export function* semanticTokens(view: DocumentView, marksInactive: boolean): Task<SemanticTokens> {
  const { file, model } = view;
  const byStart = new Map<number, Classified>();
  for (const { span, uses } of model.properties) {
    for (const each of [span, ...uses])
      byStart.set(each.start, {
        span: each,
        type: 'variable',
        modifiers: { declaration: each === span, readonly: true },
      });
  }
  for (const { program } of yield* view.stages()) {
    for (const reference of program.referencesIn(file)) {
      // What a name in a macro's body means differs from use to use.
      const { token } = reference;
      if (!byStart.has(token.start) && !token.expansion && isWritten(token))
        byStart.set(token.start, classify(reference));
    }
    yield;
  }
  for (const branch of marksInactive ? yield* inactiveBranches(view) : []) {
    for (let line = file.lineAt(branch.start); line <= file.lineAt(branch.end); line++) {
      const span = file.lineSpan(line);
      byStart.set(span.start, { span, type: 'comment', modifiers: {} });
    }
  }
  return { data: encode([...byStart.values()].sort((a, b) => a.span.start - b.span.start)) };
}

function encode(tokens: readonly Classified[]): number[] {
  const builder = new SemanticTokensBuilder();
  let end = 0;
  for (const { span, type, modifiers } of tokens) {
    if (span.start < end || span.end === span.start) continue;
    const { line, character } = span.file.positionAt(span.start);
    const bits = MODIFIERS.reduce((sum, modifier, bit) => sum + (modifiers[modifier] ? 1 << bit : 0), 0);
    builder.push(line, character, span.end - span.start, TYPES.indexOf(type), bits);
    end = span.end;
  }
  return builder.build().data;
}
