import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { orElse } from '../common/values/kind.ts';
import { Stop } from './errors.ts';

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
