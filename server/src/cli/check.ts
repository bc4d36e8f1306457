import { type Command, InvalidArgumentError } from 'commander';
import { check, type Finding, gatherAtEntries } from '../features/diagnostics/check';
import { ALL_RULES } from '../features/diagnostics/all-rules';
import { WORKSPACE_RULES } from '../features/diagnostics/rules';
import { uniqueBy } from '../text/collections';
import { type Diagnostic, diagnose, isError } from '../text/diagnostic';
import { placeKey, SourceFile } from '../text/source';
import { closestName } from '../text/spelling';
import { finish } from '../text/task';
import { type Level, LEVELS } from '../workspace/settings';
import type { Workspace } from '../workspace/workspace';
import { CommandFailure, EXIT_FAULTY_INPUT } from './failure';
import {
  addIncludeOptions,
  cannotBeRead,
  type IncludeOptions,
  isFolder,
  openWorkspace,
  shaderFilesIn,
} from './open-workspace';
import { withProgress } from './progress';
import { asRecord, asText, summary } from './report';
import { expandWildcards } from './wildcards';

interface CheckCommandOptions extends IncludeOptions {
  json?: boolean;
  allKeywords?: boolean;
  level?: Record<string, Level>;
}

function parseLevel(text: string, earlier: Record<string, Level> = {}): Record<string, Level> {
  const [code = '', written] = text.split('=');
  const level = LEVELS.find((each) => each === written);
  if (!level) throw new InvalidArgumentError(`Write it as CODE=LEVEL, with a level of ${LEVELS.join(', ')}.`);
  const codes = ALL_RULES.map((rule) => rule.code);
  if (codes.includes(code)) return { ...earlier, [code]: level };
  const guess = closestName(code, codes);
  throw new InvalidArgumentError(
    `There is no diagnostic '${code}'.${guess ? ` Did you mean '${guess}'?` : ''}`,
  );
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('report the errors and lints of shader files')
    .argument('<PATH...>', 'files, folders of them, or patterns with *, ? and **')
    .option('--json', 'print one JSON array')
    .option('--all-keywords', 'also check with each keyword on in turn')
    .option('--level <CODE=LEVEL>', "change a diagnostic's level, or turn it off (repeatable)", parseLevel);
  addIncludeOptions(command).action(run);
}

/** A fault in an include that is itself being checked is reported there, not at each shader that includes it. */
function checkFile(
  workspace: Workspace,
  uri: string,
  checked: ReadonlySet<string>,
  allKeywords: boolean,
): Diagnostic[] {
  const file = workspace.source(uri);
  if (!file) {
    const message = `This ${isFolder(uri) ? 'folder' : 'file'} ${cannotBeRead(uri)}`;
    return [diagnose(WORKSPACE_RULES.unreadableFile, new SourceFile(uri, '').span(), message)];
  }
  const findings = finish(check(workspace, file, { allKeywords }));
  const inPlace = (finding: Finding): Finding => {
    const { entry, span, related = [] } = finding;
    if (!entry || span.file.origin !== 'user' || !checked.has(span.file.uri)) return finding;
    return {
      ...finding,
      entry: undefined,
      related: [...related, { span: entry, message: 'Included from here.' }],
    };
  };
  return gatherAtEntries(findings.map(inPlace));
}

async function run(written: string[], options: CheckCommandOptions): Promise<void> {
  const paths = expandWildcards(written);
  const workspace = await openWorkspace(paths, options, options.level);
  const uris = shaderFilesIn(workspace, paths);
  const checked = new Set(uris);
  const crashes: string[] = [];
  const found: Diagnostic[] = [];
  for (const uri of withProgress('Checking', uris)) {
    try {
      found.push(...checkFile(workspace, uri, checked, options.allKeywords ?? false));
    } catch (error) {
      crashes.push(
        `Sconce failed on ${uri}, which is a bug in Sconce:\n${error instanceof Error ? error.stack : String(error)}`,
      );
    }
  }
  const order = new Map(uris.map((uri, index) => [uri, index]));
  const position = ({ span }: Diagnostic) => order.get(span.file.uri) ?? 0;
  const diagnostics = uniqueBy(found, ({ code, span }) => `${code} ${placeKey(span)}`).sort(
    (a, b) => position(a) - position(b) || a.span.start - b.span.start,
  );

  if (options.json) process.stdout.write(`${JSON.stringify(diagnostics.map(asRecord), undefined, 2)}\n`);
  else process.stdout.write(diagnostics.map(asText).join(''));
  process.stderr.write(`${summary(diagnostics, uris.filter((uri) => !isFolder(uri)).length)}\n`);
  if (crashes.length > 0) throw new CommandFailure(crashes.join('\n'), EXIT_FAULTY_INPUT);
  if (diagnostics.some(isError)) process.exitCode = EXIT_FAULTY_INPUT;
}
