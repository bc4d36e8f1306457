/**
 * Features work inside an inactive `#if` branch by compiling a copy of the file whose conditions are
 * overwritten, in place, so that the branch is taken.
 */
import { scanDirectives } from '../../hlsl/directives';
import type { CompileInput, Directive, Program } from '../../hlsl/program';
import { SourceFile, type Span } from '../../text/source';
import type { Compilation } from '../../workspace/compilation';
import { type Code, inactiveBranchAt, segmentsIn } from './code';

export interface Conditional {
  /** `#if`, then each `#elif` and `#else`. */
  readonly branches: readonly Directive[];
  /** Undefined while the `#endif` is missing. */
  readonly end: Directive | undefined;
}

/** In order of their `#if`. */
export function conditionalsIn(segment: Span): Conditional[] {
  const all: { branches: Directive[]; end: Directive | undefined }[] = [];
  const open: typeof all = [];
  for (const directive of scanDirectives(segment)) {
    if (['if', 'ifdef', 'ifndef'].includes(directive.name)) {
      const conditional = { branches: [directive], end: undefined };
      all.push(conditional);
      open.push(conditional);
    } else if (directive.name === 'elif' || directive.name === 'else') {
      open.at(-1)?.branches.push(directive);
    } else if (directive.name === 'endif') {
      const closed = open.pop();
      if (closed) closed.end = directive;
    }
  }
  return all;
}

/** `#ifdef A`, `#ifndef A` and `#if !defined(A)` all test the same thing. */
function testOf({ name, tokens, span }: Directive): { key: string; negated: boolean } {
  const text = tokens.map((token) => token.text).join(' ');
  if (name === 'ifdef' || name === 'ifndef') return { key: `defined ${text}`, negated: name === 'ifndef' };
  const [, not, macro] = /^(! )?defined (?:\( )?(\w+)(?: \))?$/.exec(text) ?? [];
  if (macro) return { key: `defined ${macro}`, negated: not !== undefined };
  // One `#if 0` says nothing about another.
  return { key: /^\d*$/.test(text) ? `at ${span.start}` : text, negated: false };
}

/** The answers that the tests must give for the offset to be reached. */
function answersFor(
  conditionals: readonly Conditional[],
  inactive: Span,
  offset: number,
): Map<string, boolean> {
  const answers = new Map<string, boolean>();
  const around = conditionals.filter(
    ({ branches, end }) => branches[0]!.span.end <= offset && offset <= (end?.span.start ?? Infinity),
  );
  // Those further out are active already, and one of them may be an include guard.
  const outermost = around.findLastIndex(({ branches }) => branches[0]!.span.start < inactive.start);
  for (const { branches } of around.slice(Math.max(outermost, 0))) {
    const passed = branches.filter((branch) => branch.span.end <= offset);
    for (const branch of passed.filter(({ name }) => name !== 'else')) {
      const { key, negated } = testOf(branch);
      answers.set(key, (branch === passed.at(-1)) !== negated);
    }
  }
  return answers;
}

/** Every test of the same thing gets the same answer, so a member declared under one is there for another. */
function overwrite(
  file: SourceFile,
  conditionals: readonly Conditional[],
  answers: Map<string, boolean>,
): SourceFile {
  const tests = conditionals.flatMap(({ branches }) => branches).filter(({ name }) => name !== 'else');
  let text = '';
  for (const directive of tests.sort((a, b) => a.span.start - b.span.start)) {
    const { key, negated } = testOf(directive);
    const answer = answers.get(key);
    const { start, end } = directive.span;
    const forced = `#${directive.name === 'elif' ? 'elif' : 'if'} ${Number(answer !== negated)}`;
    if (answer === undefined || end - start < forced.length || start < text.length) continue;
    text +=
      file.text.slice(text.length, start) +
      forced +
      file.text.slice(start + forced.length, end).replace(/[^\r\n]/g, ' ');
  }
  return new SourceFile(file.uri, text + file.text.slice(text.length), file.origin);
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
  const conditionals = segmentsIn(code.program, file).flatMap(conditionalsIn);
  const answers = answersFor(conditionals, inactive, offset);
  const key = JSON.stringify([file.uri, ...answers]);

  let copy = copies.get(compilation);
  if (copy?.of !== code.program || copy.key !== key) {
    const changed = overwrite(file, conditionals, answers);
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
