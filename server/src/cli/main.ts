import { Command, CommanderError } from 'commander';
import { packageVersion } from '../node/package-files';
import { addCheckCommand } from './check';
import { CommandFailure, EXIT_FAULTY_INPUT, EXIT_WRONG_CALL } from './failure';
import { addFormatCommand } from './format';
import { addLspCommand } from './lsp';
import { addRenderCommand } from './render';
import { addWgslCommand } from './wgsl';

const program = new Command('sconce')
  .description('Check, format and render Unity and s&box shaders.')
  .version(packageVersion())
  .showHelpAfterError("Run 'sconce help' for usage.")
  .exitOverride();

addCheckCommand(program);
addFormatCommand(program);
addWgslCommand(program);
addRenderCommand(program);
addLspCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
  } else if (error instanceof CommandFailure) {
    process.stderr.write(`sconce: ${error.message}\n`);
    process.exitCode = error.status;
  } else {
    console.error(error);
    process.exitCode = EXIT_FAULTY_INPUT;
  }
});
