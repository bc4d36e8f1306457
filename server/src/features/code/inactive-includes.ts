/** Files that a program does not read, but that another variant of it would. */
import type { Program } from '../../hlsl/program';
import { includedPathsIn } from '../../hlsl/written/view';
import { type SourceFile, type Span, textOf } from '../../text/source';
import { filesOf } from '../../workspace/hosts';
import { type Code, inactiveBranchAt, segmentsIn } from './code';
import { indexBefore, tokensOf } from './tokens';

const includedBy = ({ input }: Program, path: Span) => input.resolveInclude(textOf(path), path.file);

/** The files, and all that they include in any branch. */
export function withIncludedFiles(program: Program, files: Iterable<SourceFile>): Set<SourceFile> {
  const found = new Set(files);
  for (const file of found) {
    const segments = segmentsIn(program, file);
    for (const path of (segments.length > 0 ? segments : [file.span()]).flatMap(includedPathsIn)) {
      const target = includedBy(program, path);
      if (target) found.add(target);
    }
  }
  return found;
}

/** The parts of the user's files that the program reads. */
export function userCodeOf(program: Program): Code[] {
  return [...filesOf(program)]
    .filter(({ origin }) => origin === 'user')
    .flatMap((file) => segmentsIn(program, file).map((segment) => ({ program, segment })));
}

/** The path of each `#include` in an inactive branch that would bring in a user's file with a match of the pattern. */
export function inactiveIncludesOf(program: Program, pattern: RegExp): { code: Code; index: number }[] {
  const read = new Set([...filesOf(program)].map(({ uri }) => uri));
  const isWanted = ({ uri, origin, text }: SourceFile) =>
    origin === 'user' && !read.has(uri) && text.search(pattern) >= 0;
  return userCodeOf(program).flatMap((code) =>
    includedPathsIn(code.segment).flatMap((path) => {
      const { start } = path;
      const target = inactiveBranchAt(code, start + 1) && includedBy(program, path);
      if (target?.origin !== 'user' || ![...withIncludedFiles(program, [target])].some(isWanted)) return [];
      return { code, index: indexBefore(tokensOf(code.segment), start + 1) };
    }),
  );
}
