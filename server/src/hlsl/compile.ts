import { SourceFile } from '../text/source';
import { PRELUDE } from './builtins/prelude';
import { Checker, type Globals } from './check/context';
import { declareMember } from './check/declarations';
import { CheckedProgram } from './checked-program';
import type { DeclarationCache } from './declaration-cache';
import { Environment, HeaderCache, type Recording } from './environment';
import { findingOfLimit } from './findings';
import { Preprocessor } from './preprocess/preprocessor';
import type { CompileInput, Program } from './program';
import { mendBraces, type TokenSource } from './syntax/braces';
import { mendCharacters } from './syntax/characters';
import { Cursor } from './syntax/cursor';
import { parseMember } from './syntax/declarations';
import { comesFrom, copyToken, siteOf, type Token } from './token';

export { HeaderCache };

const prelude = new SourceFile('sconce-generated:/prelude.versioned.hlsl', PRELUDE, 'generated');

/** Preprocesses and declares the program. Function bodies are checked when something needs them. Never fails. */
export function compile(
  input: CompileInput,
  headers = new HeaderCache(),
  declarations?: DeclarationCache,
): Program {
  const environment = new Environment(input.dialect);
  const checker = new Checker(input.dialect, globalsOf(environment), environment.output);
  const segments = [prelude.span(), ...input.segments];
  const source = { segments, macros: () => environment.macros.entries.values() };
  let cutShort = false;
  try {
    new Preprocessor({ ...input, segments }, environment, headers, (tokens) => {
      const mayMove = declarations && tokens.some((token) => comesFrom(token, isUsers));
      // The lexer's tokens are shared by all stages, so declarations that may move get their own.
      if (mayMove) return declareAll(checker, source, tokens.map(copyToken), declarations);
      const isReadOnEachEdit = declarations && headers.all(siteOf(tokens[0]!).file).some(expandsUsersMacro);
      declareAll(checker, source, tokens, isReadOnEachEdit ? declarations : undefined);
    }).run();
  } catch (error) {
    const { file, start } = segments.at(-1)!;
    environment.output.findings.push(findingOfLimit(error, { file, start, end: start }));
    cutShort = true;
  }
  return new CheckedProgram(input, environment, cutShort);
}

const isUsers = ({ origin }: SourceFile) => origin === 'user';

function expandsUsersMacro({ macros: { pinned, reads } }: Recording): boolean {
  return [...pinned].some((name) => reads.get(name)?.token.file.origin === 'user');
}

function globalsOf(environment: Environment): Globals {
  const { symbols, output } = environment;
  return {
    lookup: (key) => symbols.get(key) ?? [],
    declare(key, symbol) {
      symbols.set(key, [...(symbols.get(key) ?? []), symbol]);
      output.globals.push(symbol);
    },
  };
}

function declareAll(
  checker: Checker,
  source: TokenSource,
  written: readonly Token[],
  declarations: DeclarationCache | undefined,
): void {
  const report = checker.report.bind(checker);
  const tokens = mendBraces(mendCharacters(written, report), source, report);
  if (tokens.length === 0) return;
  const cursor = new Cursor(tokens, checker);
  while (!cursor.atEnd) {
    const declaration = parseMember(cursor);
    if (!declaration) continue;
    if (declarations && declaration.kind !== 'unreadable')
      declarations.declare(checker, declaration, cursor.token);
    else declareMember(checker, declaration);
  }
}
