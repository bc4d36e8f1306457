import {
  type Assist,
  type EngineName,
  type Explanation,
  type ProgramAtCursor,
  spellChannels,
} from '../../shader/assist';
import { type Span, textOf, touches, wordAround } from '../../text/source';
import type { Subject } from '../subject';
import { type CodeBlock, codeBlocksOf, type ShaderLabDocument } from '../syntax/document';
import { ENGINE_TEXTURES } from '../vocabulary/glossary';
import { shaderLabCallHelp } from './call-help';
import { completeBlockEnd, completeShaderLab } from './complete';
import { blockAround, isInComment, pathTo } from './cursor';
import { describeToken } from './hover';
import { describeKeyword, keywordNames } from './keywords';
import { completePragma, explainPragma, pragmaCallHelp, pragmaAt } from './pragmas';
import { completeSampler, explainSampler } from './samplers';

export function assistFor(subject: Subject): Assist {
  const { file, document } = subject;
  let names: EngineName[] | undefined;

  /** Routes a question to the HLSL that holds the offset, or else to ShaderLab. GLSL gets no answer. */
  function ask<Answer>(
    offset: number,
    inCode: (code: Span, block?: CodeBlock) => Answer | undefined,
    inShaderLab: (document: ShaderLabDocument) => Answer | undefined,
  ) {
    if (!document) return inCode(file.span());
    const block = codeBlocksOf(document.root).find(
      ({ body }) => touches(body, offset) && offset > body.start,
    );
    if (!block) return inShaderLab(document);
    return block.dialect === 'glsl' ? undefined : inCode(block.body, block);
  }

  return {
    complete: (offset, program) =>
      ask(
        offset,
        (code, block) => {
          const pragma = pragmaAt(code, offset);
          if (pragma) return completePragma(subject, pragma, program);
          const word = wordAround(code, offset);
          return completeSampler(subject, word, program) ?? (block && completeBlockEnd(block, word));
        },
        (shaderLab) => completeShaderLab(shaderLab, offset, subject.project),
      ),
    snippetPlaces: (offset) =>
      ask(
        offset,
        (_, block) => (block?.dialect === 'cg' ? ['unity'] : ['unity', 'srp']),
        (shaderLab) => (isInComment(shaderLab, offset) ? [] : [blockAround(shaderLab.tree, offset).type]),
      ) ?? [],
    hover: (offset, program) =>
      ask(
        offset,
        (code) =>
          explainCode(subject, code, offset, program) ??
          (document && offset === code.end ? explainShaderLab(document, offset) : undefined),
        (shaderLab) => explainShaderLab(shaderLab, offset),
      ),
    callHelp: (offset) =>
      ask(
        offset,
        (code) => {
          const pragma = pragmaAt(code, offset);
          return pragma && pragmaCallHelp(pragma);
        },
        (shaderLab) => shaderLabCallHelp(shaderLab, offset),
      ),
    names: () => (names ??= keywordNames(subject)),
    colors: () =>
      (document?.reading.colors ?? []).map((color) => ({
        ...color,
        write: (rgba) => `(${spellChannels(rgba)})`,
      })),
  };
}

function explainShaderLab(document: ShaderLabDocument, offset: number): Explanation | undefined {
  const path = pathTo(document.tree, offset);
  const markdown = describeToken(document, path);
  return markdown ? { span: document.reading.span(path.at(-1)!), markdown, exclusive: true } : undefined;
}

function explainCode(
  subject: Subject,
  code: Span,
  offset: number,
  program: ProgramAtCursor,
): Explanation | undefined {
  const pragma = pragmaAt(code, offset);
  const word = wordAround(code, offset);
  const found = (pragma && explainPragma(pragma)) ?? explainSampler(subject, word, program);
  if (found || word.start === word.end) return found;
  const texture = ENGINE_TEXTURES.get(textOf(word));
  if (texture) return { span: word, markdown: texture, exclusive: false };
  const markdown = describeKeyword(subject, textOf(word), offset);
  return markdown ? { span: word, markdown, exclusive: true } : undefined;
}
