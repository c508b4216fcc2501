// Paths are checked before the run, so that its minutes are not lost to a typo.

import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import type { FileScan } from '../loader/scan.ts';
import { scanFile } from '../loader/scan.ts';
import type { BenchFile } from '../protocol/messages.ts';
import { SCRIPT } from '../protocol/paths.ts';

const ANY_WRITE = 0o222;

function checkFolder(path: string): void {
  let folder = path;
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is no folder`);
  accessSync(folder, constants.W_OK);
}

function checkFile(path: string): void {
  if (existsSync(path)) {
    if (!statSync(path).isFile()) throw new Error('it is no plain file');
    // A rename needs only permission for the folder, and root may write anywhere, so check the file's own mode.
    if ((statSync(path).mode & ANY_WRITE) === 0) throw new Error('it is read-only');
    accessSync(path, constants.W_OK);
  }
  checkFolder(dirname(path));
}

/** Returns the real path. */
export function writable(kind: 'file' | 'folder', flag: string, given: string): string {
  try {
    // A link to a pipe, such as /dev/stdout, has no real path.
    const hasRealPath = existsSync(given) && (kind === 'folder' || statSync(given).isFile());
    const path = hasRealPath ? realpathSync(given) : resolve(given);
    (kind === 'file' ? checkFile : checkFolder)(path);
    return path;
  } catch (error) {
    const other = kind === 'file' ? 'file, or - for standard output' : kind;
    throw new Stop(`${flag} ${given} can't be written: ${(error as Error).message}. Name another ${other}.`);
  }
}

/** Refuses a report that would replace one of `inputs`, by whatever name. */
export function checkNotInput(output: string, inputs: Iterable<string>): void {
  const identityOf = (path: string): string | undefined => {
    const stats = orElse(() => statSync(path, { bigint: true }), undefined);
    return stats && `${stats.dev} ${stats.ino}`;
  };
  const own = identityOf(output);
  if (own && [...inputs].some((path) => identityOf(path) === own))
    throw new Stop(
      `--output ${output} would replace a benchmark file, or a file that the run loads. Name another file.`,
    );
}

/** Makes that check before anything runs, from the files' imports. It also protects benchmark files that were not selected. */
export async function checkNotCode(output: string, files: BenchFile[], flags: Flags): Promise<void> {
  const read = (path: string): Promise<FileScan> =>
    scanFile(path, process.cwd(), flags.conditions ?? [], true);
  const isBenchmark =
    SCRIPT.test(output) && (/\.bench\./.test(basename(output)) || (await read(resolve(output))).tool);
  checkNotInput(output, [isBenchmark ? output : '', flags.config ?? '', flags.reporter ?? '']);
  for (const { path } of files) checkNotInput(output, (await read(path)).paths);
}
