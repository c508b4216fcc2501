// Reads from the user's repository, and never writes to it.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { Stop } from '../errors.ts';

/** The output, or nothing if git refuses. */
export function git(cwd: string, args: string[], env: Record<string, string> = {}): string | undefined {
  const { status, stdout } = spawnSync('git', args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
    maxBuffer: 1e8,
  });
  return status === 0 ? stdout.trim() : undefined;
}

export function repositoryRoot(): string | undefined {
  const root = git('.', ['rev-parse', '--show-toplevel']);
  return root ? realpathSync(root) : undefined;
}

export function commitOf(root: string, ref: string): string | undefined {
  return git(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

export function noSuchBase(root: string | undefined, ref: string): Stop {
  const seen = `--against ${ref}: there is no such folder`;
  if (!root) {
    const why = git('.', ['--version']) ? 'this folder is not in a git repository' : 'git is not installed';
    return new Stop(
      `${seen}, and ${why}. Run it inside a repository, or name a folder that holds the other version.`,
    );
  }
  if (commitOf(root, `origin/${ref}`)) return new Stop(`${seen} or revision. Did you mean origin/${ref}?`);
  if (git(root, ['rev-parse', '--is-shallow-repository']) === 'true')
    return new Stop(
      `${seen}, and this shallow clone lacks that revision. Run "git fetch --unshallow" and fetch the branch, or set fetch-depth: 0 in actions/checkout.`,
    );
  return new Stop(`${seen} or revision. Check the name with "git log", or run "git fetch" first.`);
}

/** Writes a commit's files into `folder`, through an index of our own. */
export function checkOut(root: string, commit: string, folder: string, index: string): void {
  const settings = [
    'core.splitIndex=false',
    'core.sparseCheckout=false',
    'core.fsmonitor=false',
    `core.hooksPath=${index}.none`,
  ].flatMap((setting) => ['-c', setting]);
  for (const command of [
    ['read-tree', commit],
    ['checkout-index', '--all', `--prefix=${folder}/`],
  ]) {
    if (git(root, [...settings, ...command], { GIT_INDEX_FILE: index }) === undefined)
      throw new Stop(
        `git ${command[0]} could not write out ${commit}. Check the clone with "git fsck", and the free space for temporary files.`,
        1,
      );
  }
}
