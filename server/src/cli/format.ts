import { type Command, InvalidArgumentError } from 'commander';
import { messageOf } from '../../../renderer/src/report';
import { applyChanges, format, type FormatOptions, indentationOf } from '../features/format';
import { counted } from '../text/wording';
import { decode, encode } from '../workspace/encoding';
import { diskPath, nodeFileSystem } from '../node/file-system';
import { writeWholeFile } from '../node/write-whole-file';
import type { Workspace } from '../workspace/workspace';
import { EXIT_FAULTY_INPUT } from './failure';
import {
  addIncludeOptions,
  cannotBeRead,
  displayPath,
  type IncludeOptions,
  isFolder,
  openWorkspace,
  shaderFilesIn,
} from './open-workspace';
import { withProgress } from './progress';
import { prefixOf } from './report';
import { expandWildcards } from './wildcards';

interface FormatCommandOptions extends IncludeOptions {
  check?: boolean;
  indent?: FormatOptions;
}

function parseIndent(text: string): FormatOptions {
  if (text === 'tab') return { tabSize: 4, insertSpaces: false };
  if (/^[1-8]$/.test(text)) return { tabSize: Number(text), insertSpaces: true };
  throw new InvalidArgumentError("Give a number of spaces from 1 to 8, or 'tab'.");
}

export function addFormatCommand(program: Command): void {
  const command = program
    .command('format')
    .description("format shader files in place, keeping each file's encoding and line ends")
    .argument('<PATH...>', 'files, folders of them, or patterns with *, ? and **')
    .option('--check', 'change nothing, and fail if a file would change')
    .option(
      '--indent <N|tab>',
      'the indentation; by default tabs where a file has them, or else 4',
      parseIndent,
    );
  addIncludeOptions(command).action(run);
}

/** Gives whether the file needed changes. */
function formatFile(workspace: Workspace, uri: string, { check, indent }: FormatCommandOptions): boolean {
  const bytes = nodeFileSystem.readBytes(uri);
  if (!bytes) throw new Error(`It ${cannotBeRead(uri)}`);
  const { text, encoding } = decode(bytes);
  const model = workspace.model(uri);
  if (model?.file.text !== text) throw new Error('It could not be read as a shader.');
  const { changes, obstacles } = format(model, indent ?? indentationOf(text));
  for (const { span, reason } of obstacles)
    process.stderr.write(`${prefixOf(span)}: left as it is, because ${reason}\n`);
  if (changes.length === 0) return false;
  if (Buffer.compare(bytes, encode(text, encoding)) !== 0) {
    throw new Error(`It has bytes that are not ${encoding.name}, which writing it would lose.`);
  }
  if (!check) writeWholeFile(diskPath(uri)!, encode(applyChanges(text, changes), encoding));
  return true;
}

async function run(written: string[], options: FormatCommandOptions): Promise<void> {
  const paths = expandWildcards(written);
  const workspace = await openWorkspace(paths, options);
  const uris = shaderFilesIn(workspace, paths);
  let changed = 0;
  for (const uri of withProgress('Formatting', uris)) {
    try {
      if (!formatFile(workspace, uri, options)) continue;
      changed++;
      process.stdout.write(`${displayPath(uri)}\n`);
    } catch (error) {
      process.stderr.write(`${displayPath(uri)}: not formatted. ${messageOf(error)}\n`);
      process.exitCode = EXIT_FAULTY_INPUT;
    }
  }
  const count = uris.filter((uri) => !isFolder(uri)).length;
  const files = counted(count, 'file');
  process.stderr.write(`${changed} of ${files} ${options.check ? 'would change' : 'changed'}.\n`);
  if (options.check && changed > 0) process.exitCode = EXIT_FAULTY_INPUT;
}
