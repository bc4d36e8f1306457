import { spawnSync } from 'node:child_process';
import { findOnPath, run, SetupError } from './run.mjs';

/** The words that run a command as root without asking, or undefined when there are none. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return findOnPath('sudo') && spawnSync('sudo', ['-n', 'true']).status === 0 ? ['sudo', '-n'] : undefined;
}

/** CI services set `CI`, and their machines are thrown away. A developer's machine is not ours to change. */
const isCi = () => !['', '0', 'false'].includes((process.env.CI ?? '').toLowerCase());

/** Installs Debian packages in CI. Elsewhere it fails with `need`, and the command that would install them. */
export function requireSystemPackages(packages, need) {
  const install = ['install', '--no-install-recommends', ...packages];
  const advice = `${need}\nOn Debian, run: sudo apt-get ${install.join(' ')}`;
  const prefix = isCi() && findOnPath('apt-get') && rootPrefix();
  if (!prefix) throw new SetupError(advice);
  console.error(`Installing ${packages.join(', ')}…`);
  const apt = (...args) => {
    const [command, ...rest] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
    run(command, rest);
  };
  try {
    apt('update');
    apt(...install, '-y');
  } catch (error) {
    throw new SetupError(`${error.message}\n${advice}`);
  }
}

/** `tools` gives the Debian packages for each command that `user` needs. */
export function requireTools(user, tools) {
  const missing = Object.keys(tools).filter((command) => !findOnPath(command));
  if (missing.length === 0) return;
  requireSystemPackages(
    missing.flatMap((command) => tools[command]),
    `${user} needs ${missing.join(', ')}.`,
  );
}
