// Reads from the user's repository, and never writes to it.
import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

type Env = Record<string, string | undefined>;

/** A hook is given these, for the folder that git started it in. Anywhere else they name the wrong tree. */
const PLACE_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_INDEX_FILE', 'GIT_PREFIX'];

export function envOutsideGit(): Env {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !PLACE_VARIABLES.includes(name)));
}

/** `output` is there if git succeeds, and `reason` is what it says if not. */
function git(
  cwd: string,
  args: string[],
  env: Env = {},
  options?: SpawnSyncOptions,
): { output?: string; reason: string } {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    ...options,
    cwd,
    encoding: 'utf8',
    env: { ...envOutsideGit(), GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...env },
    maxBuffer: 1e9,
  });
  const reason = error ? 'git is not installed' : `git says: ${stderr.replace(/\s+/g, ' ').trim()}`;
  return { output: status === 0 ? (stdout ?? '').replace(/\r?\n$/, '') : undefined, reason };
}

export class Repository {
  constructor(
    readonly root: string,
    private readonly env: Env = {},
  ) {}

  /** The one that holds the working folder, or why there is none. */
  static find(): Repository | string {
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    const named = GIT_DIR && { GIT_DIR: resolve(GIT_DIR), GIT_WORK_TREE: resolve(GIT_WORK_TREE ?? '.') };
    // A work tree that is named too is meant, as where the repository is kept elsewhere.
    const places = !named ? [{}] : GIT_WORK_TREE ? [named, {}] : [{}, named];
    const reasons: string[] = [];
    for (const env of places) {
      const { output, reason } = git('.', ['rev-parse', '--show-toplevel'], env);
      if (output) return new Repository(realpathSync.native(output), env);
      reasons.push(
        /not a git repository \(or any/.test(reason) ? 'this folder is not in a git repository' : reason,
      );
    }
    return reasons[0] as string;
  }

  /** The output, or nothing if git refuses. */
  read(...args: string[]): string | undefined {
    return git(this.root, args, this.env).output;
  }

  commitOf(ref: string): string | undefined {
    return this.read('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  }

  /** For a command whose output is split by NUL. */
  list(...args: string[]): string[] {
    return (
      this.read(...args)
        ?.split('\0')
        .filter(Boolean) ?? []
    );
  }

  /** Asked from the file's own folder, which may be in a submodule. */
  ignores(path: string): boolean {
    return git(dirname(path), ['check-ignore', '--quiet', '--', path], this.env).output !== undefined;
  }

  /** Throws git's reason if it refuses. */
  run(args: string[], env?: Env, options?: SpawnSyncOptions): void {
    const { output, reason } = git(this.root, args, { ...this.env, ...env }, options);
    if (output === undefined) throw new Error(reason);
  }
}
