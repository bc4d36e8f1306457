/** Edits that add to a shader's blocks, in the file's own line ends and indentation. */
import { indentStepOf, linesAtEndOf, lineEndOf } from '../../hlsl/written/rewriter';
import { type Fix, replacement } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source';
import type { SboxDocument } from '../document';
import type { Block } from '../syntax/structure';

/** The engine's own shaders are indented with tabs. */
export const indentStep = (file: SourceFile) => indentStepOf(file, '\t');

/** A tab at the start of a line stands for one more step of indentation. */
export function appendToBlock({ body }: Block, lines: readonly string[], title: string): Fix {
  const step = indentStep(body.file);
  return {
    title,
    edits: [
      linesAtEndOf(
        body,
        lines.map((line) => line.replace(/^\t/, step)),
        step,
      ),
    ],
  };
}

/** Makes the block first if the file has none. */
export function addEntry(
  { file, blocks }: SboxDocument,
  blockName: string,
  line: string,
  title: string,
): Fix {
  const block = blocks.find(({ name }) => name === blockName);
  if (block) return appendToBlock(block, [line], title);
  const start = blocks.find(({ name }) => name !== 'HEADER')?.extent.start ?? 0;
  const text = [blockName, '{', indentStep(file) + line, '}', '', ''].join(lineEndOf(file));
  return replacement(file.span(start, start), text, title);
}

export function addFeature(document: SboxDocument, name: string): Fix {
  return addEntry(
    document,
    'FEATURES',
    `Feature( ${name}, 0..1, "Rendering" );`,
    `Declare the feature ${name}`,
  );
}
