/** A brace that is missing or extra anywhere in a shader, which makes nonsense of its blocks. */
import { RULES as HLSL_RULES } from '../../hlsl/rules';
import { closerOf, hlslBlocks } from '../../hlsl/syntax/blocks';
import { findBraceFault, unpairedBrace } from '../../hlsl/written/brace-faults';
import { reportBrace } from '../../hlsl/written/brace-repairs';
import { writtenView } from '../../hlsl/written/view';
import { diagnose, type Diagnostic } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source';
import { RULES } from '../rules';
import { BLOCKS } from '../vocabulary/blocks';

const BLOCK_NAMES = new Set(BLOCKS.map(({ name }) => name));

const faults = new WeakMap<SourceFile, Diagnostic | undefined>();

/** Report it only when something else has shown that braces are wrong, since a macro of an include may hold one. */
export function braceFaultIn(file: SourceFile): Diagnostic | undefined {
  if (!faults.has(file)) faults.set(file, findFault(file));
  return faults.get(file);
}

/** Undefined also where the count depends on an `#if` or a macro, which only the HLSL front end can follow. */
function findFault(file: SourceFile): Diagnostic | undefined {
  const { codeTokens: tokens, directives } = writtenView(file.span());
  if (unpairedBrace(tokens) === undefined) return undefined;
  const isLopsided = ({ name, role, next, line, tokens: own }: (typeof directives)[number]) =>
    (name === 'define' || (role && next)) &&
    unpairedBrace(next ? writtenView(file.span(line.end, next.line.start)).codeTokens : own) !== undefined;
  if (directives.some(isLopsided)) return undefined;

  const syntax = hlslBlocks(tokens);
  for (const [index, { text, startsLine }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (!startsLine || !BLOCK_NAMES.has(text) || !(next?.text === '{' || next?.startsLine)) continue;
    syntax.heads.set(index, { block: text, needsBrace: true });
    syntax.items.set(index, (block) => block === undefined);
  }
  const fault = findBraceFault(tokens, syntax)!;
  const head =
    fault.kind === 'extra'
      ? ''
      : (tokens[fault.kind === 'unopened' ? fault.head : fault.opener - 1]?.text ?? '');
  const { span, message, ...details } = reportBrace(tokens, fault, {
    ...(BLOCK_NAMES.has(head) && { block: head, opensOnOwnLine: true }),
    ...(fault.kind === 'unclosed' && { closer: closerOf(tokens, syntax, fault.opener, fault.before) }),
  });
  return diagnose(fault.depth === 0 ? RULES.syntax : HLSL_RULES.unbalancedBrace, span, message, details);
}
