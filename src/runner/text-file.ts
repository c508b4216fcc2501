import { isUtf8 } from 'node:buffer';
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { orElse } from '../common/values/kind.ts';
import { Stop } from './errors.ts';

/** Why the bytes are not UTF-8 text, if they aren't. */
export function encodingProblem(bytes: Buffer): string | undefined {
  const wide = bytes.subarray(0, 4).includes(0) || ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));
  if (wide) return 'is saved as UTF-16 or UTF-32. Save it as UTF-8.';
  return isUtf8(bytes)
    ? undefined
    : 'is not valid UTF-8, and may be in a legacy code page. Save it as UTF-8.';
}

/** The text of a UTF-8 file, or of a UTF-16 one that has a byte-order mark. */
export function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
}

export const readText = (path: string): string => decode(readFileSync(path));

/** Zero if there is no such file. */
export const writtenAt = (path: string): number => orElse(() => statSync(path).mtimeMs, 0);

type Manifest = Record<string, unknown> & { pnpm?: { overrides?: unknown } };

/** A folder's package.json. It is empty if that is missing or broken. */
export const manifestIn = (folder: string): Manifest =>
  orElse(() => ({ ...JSON.parse(readText(join(folder, 'package.json'))) }), {});

/** Readers see the old file or the new one, never a part. */
export function writeWhole(path: string, text: string): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    const fd = openSync(draft, 'wx');
    try {
      writeFileSync(fd, text);
      fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    renameSync(draft, path);
  } catch (error) {
    orElse(() => rmSync(draft), undefined);
    throw new Stop(`${path} could not be written: ${(error as Error).message}.`, 1);
  }
}
