/** Slips that the HLSL front end reports many times over and in the wrong place, or cannot read at all. */
import type { Program } from '../../hlsl/program';
import { RULES as HLSL_RULES } from '../../hlsl/rules';
import { getOrAdd } from '../../text/collections';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import { type SourceFile } from '../../text/source';
import type { SboxDocument } from '../document';
import { RULES } from '../rules';
import { braceFaultIn } from '../syntax/braces';
import { writtenIn } from '../syntax/written';
import { BLOCKS } from '../vocabulary/blocks';

const causes = new WeakMap<SboxDocument, Diagnostic | undefined>();

/** The brace that has upset the file's blocks or the stage's code. All else that is found in them may be its echo. */
export function braceFaultOf(document: SboxDocument, programs: readonly Program[]): Diagnostic | undefined {
  const { file, structure } = document;
  const fault = structure && braceFaultIn(file);
  if (!fault) return undefined;
  const isUnbalanced = ({ diagnostics }: Program) =>
    diagnostics.some(({ code }) => code === HLSL_RULES.unbalancedBrace.code);
  const isConfirmed =
    structure.diagnostics.includes(fault) || programs.some(isUnbalanced) || unreadBlock(document) === fault;
  return isConfirmed ? fault : undefined;
}

/** Asked only when there are errors, so code that compiles is never blamed. */
export function rootCauseIn(document: SboxDocument): Diagnostic | undefined {
  return getOrAdd(causes, document, () => {
    const files = new Set(document.declarations.spans.map(({ file }) => file));
    return (
      unreadBlock(document) ??
      [...files].flatMap((file) => (file.origin === 'user' && slangSyntax(file)) || [])[0]
    );
  });
}

/** A block's name in the wrong letter case. */
function unreadBlock({ written: { tokens }, blocks, structure }: SboxDocument): Diagnostic | undefined {
  for (const [index, token] of structure ? tokens.entries() : []) {
    const next = tokens[index + 1];
    const name = token.startsLine && next?.startsLine && token.text.toUpperCase();
    const isBlockName =
      BLOCKS.some((kind) => kind.name === name) && blocks.every((block) => block.name !== name);
    if (!name || !isBlockName || !/^[;}]$/.test(tokens[index - 1]?.text ?? ';')) continue;
    if (token.text === name)
      return braceFaultIn(token.file) ?? diagnose(RULES.syntax, token, `The ${name} block has no braces.`);
    if (next.text === '{')
      return diagnose(RULES.syntax, token, `A block's name is written in capitals: ${name}.`, {
        fixes: [replacement(token, name)],
      });
  }
  return undefined;
}

/** How a statement or declaration starts that HLSL has no reading for. */
const SLANG =
  /^(?:(?:let|var) \w+ [=:]|(?:__init|__subscript) \(|property \w+ (?::|\w+ \{)|extension \w+ [{:]|import [\w".]+ [;.]|typealias \w+ =|func \w+ [(<]|(?:public|private|internal) \w+ \w|\w+ \w+ < (?:let )?\w+ : \w)/;

function slangSyntax(file: SourceFile): Diagnostic | undefined {
  const { tokens } = writtenIn(file);
  const found = tokens.find(
    ({ kind, startsLine }, index) =>
      kind === 'identifier' &&
      (startsLine || /^[;{}(]$/.test(tokens[index - 1]?.text ?? '')) &&
      SLANG.test(
        tokens
          .slice(index, index + 7)
          .map(({ text }) => text)
          .join(' '),
      ),
  );
  const message =
    'This is Slang, and Sconce reads only HLSL. Errors in the shader are not reported, and it cannot be previewed.';
  return found && diagnose(RULES.slangSyntax, found, message);
}
