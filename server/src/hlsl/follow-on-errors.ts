import type { Diagnostic } from '../text/diagnostic';
import type { Finding, GlobalNames } from './findings';
import { LIMITS } from './limits';
import { RULES } from './rules';
import { looksLikeMacro } from './syntax/words';

const UNKNOWN_NAME = 2;
const SYNTAX = 3;

/** An error of a lower rank is the cause of those of a higher rank on its line. */
const CAUSE_RANK = new Map<string, number>([
  [RULES.strayCharacter.code, 0],
  [RULES.macroArguments.code, 0],
  [RULES.unbalancedBrace.code, 1],
  [RULES.undeclared.code, UNKNOWN_NAME],
  [RULES.syntax.code, SYNTAX],
  [RULES.missingSemicolon.code, SYNTAX],
]);

const MOST_PER_LINE = 50;

/** Leaves one diagnostic for each fault: those that another one, or a missing include, would explain are dropped. */
export function dropFollowOnErrors(
  findings: readonly Finding[],
  incomplete: boolean,
  globalNames: GlobalNames,
): Diagnostic[] {
  const lines = new Map<string, Diagnostic[]>();
  let errors = 0;
  // Where a brace had to be guessed the scopes are guesses too, so only that brace and sure errors are reported.
  const firstBrace = findings.find((each) => each.isBrace);
  const mayBeMacro =
    firstBrace &&
    findings.slice(0, LIMITS.errors).some((each) => unknownMacro(each.describe(globalNames)).length > 0);
  const brace = mayBeMacro ? undefined : firstBrace;
  for (const finding of findings) {
    if (incomplete && finding.doubtful) continue;
    if (brace && finding !== brace && (finding.isBrace || finding.doubtful)) continue;
    const diagnostic = finding.describe(globalNames);
    if (diagnostic.severity === 'error' && ++errors > LIMITS.errors) break;
    const key = lineKey(diagnostic);
    const line = lines.get(key) ?? [];
    if (line.length < MOST_PER_LINE) lines.set(key, [...line, diagnostic]);
  }
  const kept = [...lines.values()].flatMap((line) =>
    line
      .filter(
        (each, index) => !line.some((cause, at) => at !== index && followsFrom(each, cause, at < index)),
      )
      .map((each) => withFixesOfTwins(each, line)),
  );
  const macros = kept.flatMap(unknownMacro);
  return kept.filter((each) => !macros.some((macro) => mayFollowFromMacro(each, macro)));
}

/** A line reports a repeated fault once, so the fix has to mend each repeat. */
function withFixesOfTwins(diagnostic: Diagnostic, line: readonly Diagnostic[]): Diagnostic {
  const twins = [diagnostic];
  for (const other of line) {
    const isApart = twins.every(({ span }) => other.span.start >= span.end || other.span.end <= span.start);
    if (isApart && other.code === diagnostic.code && other.message === diagnostic.message) twins.push(other);
  }
  if (twins.length === 1 || !diagnostic.fixes) return diagnostic;
  const all = twins.flatMap(({ fixes = [] }) => fixes);
  const fixes = diagnostic.fixes.map(({ title }) => ({
    title,
    edits: all.flatMap((fix) => (fix.title === title ? fix.edits : [])),
  }));
  return { ...diagnostic, fixes };
}

function lineKey({ span: { file, start } }: Diagnostic): string {
  return `${file.lineAt(start)}:${file.uri}`;
}

function followsFrom(later: Diagnostic, cause: Diagnostic, causeIsEarlier: boolean): boolean {
  if (later.code === cause.code && later.message === cause.message) return causeIsEarlier;
  const causeRank = CAUSE_RANK.get(cause.code);
  const rank = CAUSE_RANK.get(later.code);
  if (causeRank === undefined) return false;
  if (rank === undefined) return causeRank !== UNKNOWN_NAME;
  return causeRank < rank || (causeRank === SYNTAX && rank === SYNTAX && causeIsEarlier);
}

interface UnknownMacro {
  readonly diagnostic: Diagnostic;
  /** Its arguments that are a name alone. */
  readonly names: readonly string[];
}

/** An undeclared name that starts a line and is written like a macro, such as a misspelt `TEXTURE2D(_Map)`. */
function unknownMacro(diagnostic: Diagnostic): UnknownMacro[] {
  const { code, subject = '', span } = diagnostic;
  if (code !== RULES.undeclared.code || !looksLikeMacro(subject)) return [];
  const { text } = span.file;
  const line = span.file.lineAround(span.start);
  const rest = text.slice(span.end, line.end);
  if (text.slice(line.start, span.start).trim() !== '' || !/^\s*($|[(;/])/.test(rest)) return [];
  return [{ diagnostic, names: rest.match(/(?<=[(,]\s*)[A-Za-z_]\w*(?=\s*[,)])/g) ?? [] }];
}

/** The macro that was meant may declare its arguments, drop them, or open and close a block. */
function mayFollowFromMacro(later: Diagnostic, { diagnostic, names }: UnknownMacro): boolean {
  if (later === diagnostic || later.span.file !== diagnostic.span.file) return false;
  if (later.code === RULES.unbalancedBrace.code) return true;
  if (later.code !== RULES.undeclared.code && later.code !== RULES.unknownMember.code) return false;
  if (lineKey(later) === lineKey(diagnostic)) return later.span.start > diagnostic.span.start;
  const isDerived = (name: string) =>
    later.subject === name || (name.startsWith('_') && later.subject?.includes(name));
  return later.code === RULES.undeclared.code && names.some(isDerived);
}
