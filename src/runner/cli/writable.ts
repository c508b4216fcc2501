// Paths are checked before the run, so that its minutes are not lost to a typo.
import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Stop } from '../errors.ts';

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
    // Replacing it needs only the folder's leave, and root has that for anything.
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
