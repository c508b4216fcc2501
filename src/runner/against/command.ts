import { once } from 'node:events';
import { startGroup } from '../cleanup.ts';
import { optionsWithoutPnp } from '../loader/pnp.ts';
import type { Print } from '../terminal.ts';
import { envOutsideGit } from './git.ts';

/** Otherwise pnpm may replace the packages that a tree has borrowed, and Yarn in CI refuses a lock file that lags. */
const MANAGER_SETTINGS = {
  npm_config_verify_deps_before_run: 'false',
  pnpm_config_verify_deps_before_run: 'false',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
};

/** Runs a shell command in a temporary tree. Returns how it failed, if it did. */
export async function runCommand(command: string, cwd: string, print: Print): Promise<string | undefined> {
  const { child, stop } = startGroup(command, [], {
    shell: true,
    cwd,
    // Under a git hook or Yarn, the command must not reach the user's repository or packages by accident.
    env: { ...envOutsideGit(), NODE_OPTIONS: optionsWithoutPnp(), ...MANAGER_SETTINGS },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', print);
  child.on('exit', stop);
  const [code, signal] = await once(child, 'close');
  return code === 0 ? undefined : (signal ?? `exit code ${code}`);
}

/** The same for a command that the user did not type, whose output is shown only if it fails. */
export async function runQuietly(command: string, cwd: string, print: Print): Promise<string | undefined> {
  const output: Buffer[] = [];
  const failure = await runCommand(command, cwd, (text) => output.push(Buffer.from(text)));
  if (failure) print(Buffer.concat(output));
  return failure && `"${command}" failed with ${failure}`;
}
