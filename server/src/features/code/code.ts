import type { Program } from '../../hlsl/program';
import type { ShaderModel } from '../../shader/model';
import { getOrAdd } from '../../text/collections';
import { countBefore } from '../../text/sorted';
import { type SourceFile, type Span, touches } from '../../text/source';

/** A stretch of HLSL with a program that read it. */
export interface Code {
  readonly program: Program;
  /** In an inactive branch, its file is a copy of the document with other conditions and the same offsets. */
  readonly segment: Span;
}

/** The parts of the file that the program read. */
export function segmentsIn(program: Program, file: SourceFile): Span[] {
  const own = program.input.segments.filter((span) => span.file === file);
  return own.length === 0 && program.includeSiteOf(file) ? [file.span()] : own;
}

const sortedBranches = new WeakMap<Program, Map<SourceFile, readonly Span[]>>();

export function inactiveBranchAt({ program, segment: { file } }: Code, offset: number): Span | undefined {
  const byFile = getOrAdd(sortedBranches, program, () => new Map());
  const branches = getOrAdd(byFile, file, () =>
    program.inactiveIn(file).toSorted((a, b) => a.start - b.start),
  );
  const branch = branches[countBefore(branches, offset + 1, ({ start }) => start) - 1];
  return branch && touches(branch, offset) ? branch : undefined;
}

/** All the HLSL in a file, each part once and in order. */
export function hlslSpansOf({ programs, file }: ShaderModel): Span[] {
  const spans = programs.flatMap((source) => source.spans).filter((span) => span.file === file);
  const outermost: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start || b.end - a.end))
    if (span.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(span);
  return outermost;
}
