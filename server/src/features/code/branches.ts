/**
 * Features work inside an inactive `#if` branch by compiling a copy of the file whose conditions are
 * overwritten, in place, so that the branch is taken.
 */
import type { CompileInput, Program } from '../../hlsl/program';
import { testOf } from '../../hlsl/written/conditions';
import type { DirectiveLine } from '../../hlsl/written/pieces';
import { rewrite } from '../../hlsl/written/rewriter';
import { scanDirectives, writtenView } from '../../hlsl/written/view';
import { SourceFile, type Span, textOf } from '../../text/source';
import type { Compilation } from '../../workspace/compilation';
import { type Code, inactiveBranchAt, segmentsIn } from './code';

/** The answers that the tests must give for the offset to be reached. */
function answersFor(segment: Span, inactive: Span, offset: number): Map<string, boolean> {
  const last = writtenView(segment).directiveBefore(offset);
  const around: DirectiveLine[] = [];
  // A cursor in a directive's own line is not yet in the branch that it starts.
  const before =
    last && offset < last.span.end ? writtenView(segment).directiveBefore(last.line.start) : last;
  for (let branch = before?.branchAfter; branch; branch = branch.enclosing) {
    around.push(branch);
    // Those further out are active already, and one of them may be an include guard.
    if (branch.opener!.line.start < inactive.start) break;
  }
  const answers = new Map<string, boolean>();
  for (const wanted of around.reverse()) {
    for (let branch = wanted.opener; branch && branch !== wanted.next; branch = branch.next) {
      const { key, negated } = testOf(branch);
      if (branch.name !== 'else') answers.set(key, (branch === wanted) !== negated);
    }
  }
  return answers;
}

/** Every test of the same thing gets the same answer, so a member declared under one is there for another. */
function overwrite(file: SourceFile, segments: readonly Span[], answers: Map<string, boolean>): SourceFile {
  const edits = [...new Set(segments.flatMap(scanDirectives))].flatMap((directive) => {
    if (directive.branchAfter !== directive || directive.name === 'else') return [];
    const { key, negated } = testOf(directive);
    const { span, role } = directive;
    const forced = `#${role === 'opens' ? 'if' : 'elif'} ${Number(answers.get(key) !== negated)}`;
    if (!answers.has(key) || span.end - span.start < forced.length) return [];
    return [
      {
        span,
        text:
          forced +
          textOf(span)
            .slice(forced.length)
            .replace(/[^\r\n]/g, ' '),
      },
    ];
  });
  return new SourceFile(file.uri, rewrite(file, edits), file.origin);
}

function substitute(
  input: CompileInput,
  file: SourceFile,
  copy: SourceFile,
  defined: string[],
): CompileInput {
  const swap = (each: SourceFile) => (each === file ? copy : each);
  return {
    ...input,
    defines: { ...Object.fromEntries(defined.map((name) => [name, '1'])), ...input.defines },
    segments: input.segments.map(({ file: each, start, end }) => swap(each).span(start, end)),
    focus: input.focus && swap(input.focus),
    resolveInclude(path, from) {
      const found = input.resolveInclude(path, from === copy ? file : from);
      return found && swap(found);
    },
  };
}

/** Only the latest is kept: it serves a cursor that stays in one branch. */
const copies = new WeakMap<Compilation, { of: Program; key: string; program: Program; file: SourceFile }>();

/** The same code in a program that takes the branch at the offset. */
export function withBranchActive(compilation: Compilation, code: Code, offset: number): Code {
  const inactive = inactiveBranchAt(code, offset);
  if (!inactive) return code;
  const { file, start, end } = code.segment;
  const answers = answersFor(code.segment, inactive, offset);
  const key = JSON.stringify([file.uri, ...answers]);

  let copy = copies.get(compilation);
  if (copy?.of !== code.program || copy.key !== key) {
    const changed = overwrite(file, segmentsIn(code.program, file), answers);
    const defined = [...answers].flatMap(
      ([test, answer]) => (answer && /^defined (\w+)$/.exec(test)?.[1]) || [],
    );
    copy = {
      of: code.program,
      key,
      file: changed,
      program: compilation.compile(substitute(code.program.input, file, changed, defined)),
    };
    copies.set(compilation, copy);
  }
  return { program: copy.program, segment: copy.file.span(start, end) };
}
