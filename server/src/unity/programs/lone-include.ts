/** The program of an include file that is read without a shader around it. */
import { writtenView } from '../../hlsl/written/view';
import type { Project } from '../../shader/engine';
import { generatedFile } from '../../text/generated';
import { SourceFile, type Span } from '../../text/source';
import { installationOf } from '../includes/installation';
import { surroundingsOf } from '../includes/preludes';
import { IN_BUILT_IN, IN_URP } from '../vocabulary/equivalents';
import { wholeFile } from './files';
import { ShaderProgram } from './program';

/** The result's type is left undeclared, so that any `return` fits it. */
const FUNCTION_FRAME = [
  generatedFile('unity/Function start', 'sconce_Result sconce_Includer() {\n').span(),
  generatedFile('unity/Function end', '\n}\n').span(),
] as const;

export function includeProgram(file: SourceFile, project: Project): ShaderProgram {
  const parts = { ...wholeFile(file), only: { stage: undefined, entry: undefined } };
  const alone = new ShaderProgram({ ...parts, incomplete: true }, project);
  // An engine's header leans on whatever is included before it.
  if (file.origin !== 'user') return alone;
  if (isPartOfFunction(file))
    return new ShaderProgram({ ...parts, frame: FUNCTION_FRAME, incomplete: true }, project);
  const surroundings = surroundingsOf(file, installationOf(file.uri, project));
  const guessed = new ShaderProgram({ ...parts, ...surroundings }, project);
  return clashes(alone, surroundings.prelude, project) || headersWantOtherPipeline(guessed, project)
    ? alone
    : guessed;
}

const STATEMENT_WORDS = new Set(['if', 'for', 'while', 'do', 'switch', 'return']);

/** Statements outside all braces. Where the braces do not pair up, one of them is the fault. */
function isPartOfFunction(file: SourceFile): boolean {
  let depth = 0;
  let hasStatement = false;
  for (const { text } of writtenView(file.span()).codeTokens) {
    if (text === '{') depth++;
    else if (text === '}' && --depth < 0) return false;
    else if (depth === 0 && STATEMENT_WORDS.has(text)) hasStatement = true;
  }
  return hasStatement && depth === 0;
}

const inputOf = (program: ShaderProgram) => program.input(undefined, { keywords: [], headers: 'best' });

/**
 * A file that declares what the pipeline has as a macro, type or variable was written for other surroundings,
 * as a library that stands in for the engine's is. Functions of one name can live side by side.
 */
function clashes(alone: ShaderProgram, prelude: Span, project: Project): boolean {
  const input = inputOf(alone);
  const pipeline = project.compile({ ...input, segments: [prelude] });
  return project.compile(input).globals.some(({ name, kind, token }) => {
    const isTaken =
      pipeline.macros.has(name) ||
      pipeline.lookup(name).some((other) => other.kind !== 'function' || kind !== 'function');
    return token.file.origin === 'user' && isTaken;
  });
}

/** Headers that serve several pipelines are told which one by a macro, which the shader would have defined. */
function headersWantOtherPipeline(guessed: ShaderProgram, project: Project): boolean {
  const { file } = guessed.body;
  const program = project.compile(inputOf(guessed));
  return (
    program.includes.some(({ target }) => target?.origin === 'user') &&
    program.diagnostics.some(
      ({ span, subject = '' }) => span.file !== file && (IN_URP.has(subject) || IN_BUILT_IN.has(subject)),
    )
  );
}
